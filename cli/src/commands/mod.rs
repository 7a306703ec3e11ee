//! Runs the command that the arguments name. Each command has a module of its own.

mod all;
mod batch;
mod equations;
mod hilbert;
mod invariants;
mod latex;
mod listings;
mod macaulay2;
mod stream;

use crate::arguments::{Arguments, Command, Ladder, List, ModuleList};
use crate::failure::Result;
use crate::input;
use crate::output::joined;
use crate::ring::{self, Ring};
use crate::terminal;
use std::io::Write;
use stream::Stream;

pub fn run<W: Write>(Arguments { command, question }: Arguments, out: &mut W) -> Result {
    let Some(command) = command else {
        let given = read(&question.ladder)?;
        return ring::with_ring(&given, question.module.copies.or(given.copies()), |ring| {
            invariants::run(ring, &question, out)
        });
    };
    let mut list = |list: &List, copies, items: fn(Ring<'_>, Stream<'_, W>) -> Result| {
        with_ring(&list.ladder, copies, |ring| items(ring, Stream::new(out, list.json, list.length)))
    };
    match command {
        Command::Hilbert { question, extras } => {
            with_ring(&question.ladder, question.module.copies, |ring| hilbert::run(ring, &question, extras, out))
        }
        Command::Excited { list, count: true, time_limit, threads } => {
            with_ring(&list.ladder, Some(1), |ring| listings::count_excited(ring, list.json, time_limit, threads, out))
        }
        Command::Excited { list: options, .. } => list(&options, Some(1), listings::excited),
        Command::Tableaux(options) => list(&options, Some(1), listings::tableaux),
        Command::Cliques(ModuleList { list: options, module }) => list(&options, module.copies, listings::cliques),
        Command::Equations(ModuleList { list: options, module }) => list(&options, module.copies, equations::run),
        Command::Relations(ModuleList { list: options, module }) => list(&options, module.copies, listings::relations),
        Command::Construction(ModuleList { list: options, module }) => list(&options, module.copies, listings::steps),
        Command::Latex(ladder) => with_ring(&ladder, Some(1), |ring| latex::run(ring, out)),
        Command::Macaulay2 { ladder, module } => with_ring(&ladder, module.copies, |ring| macaulay2::run(ring, out)),
        Command::Batch(options) => batch::run(&options, out),
        Command::All { rows, columns, length } => all::run(rows, columns, Stream::new(out, false, length)),
    }
}

/// Reads the ladder, and tells the user how it was read.
fn read(ladder: &Ladder) -> Result<ladder_hosted::Ladder> {
    let (given, notes) = input::from_arguments(&ladder.words, ladder.numbers.meaning)?;
    notes.iter().for_each(terminal::note);
    Ok(given)
}

/// Reads the ladder and calls `task` with its ring. The output refers to the columns of the ladder, so a
/// matrix that had to be permuted gets a note.
fn with_ring(ladder: &Ladder, copies: Option<u32>, task: impl FnOnce(Ring<'_>) -> Result) -> Result {
    let given = read(ladder)?;
    ring::with_ring(&given, copies.or(given.copies()), |ring| {
        if let Some(found) = ring.rearrangement() {
            let (rows, columns) = (joined(&found.row_order, " "), joined(&found.column_order, " "));
            terminal::note(format_args!(
                "the ladder has the matrix's rows {rows} and columns {columns}, in this order"
            ));
        }
        task(ring)
    })
}
