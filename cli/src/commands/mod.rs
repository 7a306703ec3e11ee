//! Runs the command that the arguments name.

mod algebra;
mod batch;
mod cliques;
mod report;
mod stream;
mod values;

use crate::arguments::{self, Arguments, Command, Extras, List, ModuleList, Question, Threads};
use crate::failure::{Failure, Result};
use crate::input;
use crate::terminal;
use cliques::Form;
use ladder_hosted::{Keys, Ladder, Picture, Ring};
use ladder_invariants::{Row, limits, rows, sweep};
use report::joined;
use std::io::Write;
use std::time::Duration;
use stream::Stream;

pub fn run(Arguments { command, question }: Arguments, out: &mut impl Write) -> Result {
    let Some(command) = command else {
        let keys = values::keys(Keys::INVARIANTS, Extras::default(), &question.only)?;
        let ring = read(&question.ladder, question.module.copies)?;
        let is_plain = !question.json && question.only.keys.is_empty();
        return if is_plain { report::run(&ring, &question, out) } else { values::run(&ring, &keys, &question, out) };
    };
    match command {
        Command::Hilbert { question, extras } => answer(values::HILBERT, extras, &question, out),
        Command::Ideal(question) => answer(values::IDEAL, Extras::default(), &question, out),
        Command::Excited { list, count: true, time_limit, threads, .. } => count(&list, time_limit, threads, out),
        Command::Excited { list, sheet, .. } => {
            let ring = ring(&list.ladder, Some(1))?;
            let (diagrams, stream) = (ring.excited_diagrams()?, stream(&list, out));
            if sheet.svg {
                stream.sheet(diagrams.map(|cells| Ok(Picture::diagram(&ring, &cells))))
            } else {
                stream.all(diagrams)
            }
        }
        Command::Cliques { list, choice } => cliques::run(list.ring()?, &choice, Form::Clique, stream(&list.list, out)),
        Command::Tableaux { list, choice, sheet } => {
            let form = if sheet.svg { Form::Picture } else { Form::Tableau };
            cliques::run(ring(&list.ladder, Some(1))?, &choice, form, stream(&list, out))
        }
        Command::Equations(of) => stream(&of.list, out).all(of.ring()?.equations()?),
        Command::Rees(of) => stream(&of.list, out).all(of.ring()?.rees_equations()?),
        Command::Elements(of) => stream(&of.list, out).all(of.ring()?.elements()?),
        Command::JoinIrreducibles(of) => stream(&of.list, out).all(of.ring()?.join_irreducibles()?),
        Command::Covers(of) => stream(&of.list, out).all(of.ring()?.covers()?),
        Command::Relations(of) => stream(&of.list, out).all(of.ring()?.relations()?),
        Command::Construction(of) => stream(&of.list, out).all(of.ring()?.construction()?),
        Command::Latex(ladder) => Ok(write!(out, "{}", ring(&ladder, Some(1))?.latex()?)?),
        Command::Svg(ladder) => {
            let ring = ring(&ladder, Some(1))?;
            Ok(writeln!(out, "{}", Picture::sheet(&[Picture::ladder(&ring), Picture::shape(&ring)]))?)
        }
        Command::Macaulay2 { ladder, module } => Ok(write!(out, "{}", ring(&ladder, module.copies)?.macaulay2())?),
        Command::Batch(options) => batch::run(&options, out),
        Command::All { rows, columns, length } => all(rows, columns, Stream { out, json: false, length }),
    }
}

/// Reads the ladder, and tells the user how it was read. Its text's own copies count unless `copies` are given.
fn read(ladder: &arguments::Ladder, copies: Option<u32>) -> Result<Ring> {
    let (given, notes): (Ladder, _) = input::from_arguments(&ladder.words, ladder.numbers.meaning)?;
    let copies = copies.map_or_else(|| given.copies().map(|own| own.unwrap_or(1)), Ok)?;
    notes.iter().for_each(terminal::note);
    Ok(Ring::new(given, copies)?)
}

/// Reads a ring whose output refers to the ladder's rows and columns. A matrix that had to be permuted gets a note.
fn ring(ladder: &arguments::Ladder, copies: Option<u32>) -> Result<Ring> {
    let ring = read(ladder, copies)?;
    if let Some(found) = report::rearrangement(&ring) {
        let (rows, columns) = (joined(&found.row_order, " "), joined(&found.column_order, " "));
        terminal::note(format_args!("the ladder has the matrix's rows {rows} and columns {columns}, in this order"));
    }
    Ok(ring)
}

impl ModuleList {
    fn ring(&self) -> Result<Ring> {
        ring(&self.list.ladder, self.module.copies)
    }
}

fn stream<'a, W>(list: &List, out: &'a mut W) -> Stream<'a, W> {
    Stream { out, json: list.json, length: list.length }
}

fn answer(usual: &[&str], extras: Extras, question: &Question, out: &mut impl Write) -> Result {
    let keys = values::keys(usual, extras, &question.only)?;
    values::run(&ring(&question.ladder, question.module.copies)?, &keys, question, out)
}

/// Counts the excited diagrams.
fn count(list: &List, limit: Option<Duration>, threads: Threads, out: &mut impl Write) -> Result {
    const KEY: &str = "excited_diagrams";
    let record = values::compute(&ring(&list.ladder, Some(1))?, &Keys::new(&[KEY], None)?, limit, threads);
    let count = record.get(KEY).expect("the record has the key that it was asked for");
    let count = count.map_err(|why| Failure::Refused(format!("the number of excited diagrams is {why}")))?;
    Ok(if list.json { writeln!(out, r#"{{"count":"{count}"}}"#) } else { writeln!(out, "{count}") }?)
}

/// Lists the normalized ladders with a variable in every column, in lexicographic order.
fn all(count: usize, columns: u32, stream: Stream<'_, impl Write>) -> Result {
    let generic = rows::generic(count, columns).map_err(|error| {
        let limit = if count > limits::ROWS { format!(", which allow {} rows", limits::ROWS) } else { String::new() };
        Failure::Refused(format!("cannot list {count} x {columns} ladders: {error}{limit}"))
    });
    let mut rows: Vec<Row> = generic?.collect();
    sweep::first(&mut rows, columns)?;
    let mut found = Ok(true);
    stream.lines(std::iter::from_fn(|| {
        let line = found.map(|is_found| is_found.then(|| joined(&rows, " "))).transpose()?;
        found = sweep::next(&mut rows, columns);
        Some(line.map_err(Failure::from))
    }))
}
