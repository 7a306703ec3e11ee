//! `ladder batch`: one ladder a line.

use super::invariants::{CSV_HEADER, Record};
use crate::arguments::Batch;
use crate::failure::{Failure, Result};
use crate::input::lines::{Content, Line};
use crate::input::{self, Given};
use crate::output;
use crate::terminal::{self, ProgressLine};
use crate::thread_pool::OrderedResults;
use std::io::{self, IsTerminal, Write};
use std::time::Instant;

/// What becomes of a line.
enum Outcome {
    Answer(Vec<u8>),
    Note(String),
    Failed(Failure),
}

pub fn run(options: Batch, out: &mut impl Write) -> Result {
    let lines = input::open(&options.file)?;
    if options.csv {
        writeln!(out, "{CSV_HEADER}")?;
    }
    let outcomes = OrderedResults::map(lines, move |line| {
        let outcome = process(line, &options).unwrap_or_else(Outcome::Failed);
        let bytes = match &outcome {
            Outcome::Answer(text) => text.capacity(),
            Outcome::Note(message) | Outcome::Failed(Failure::Refused(message) | Failure::Read(message)) => {
                message.len()
            }
            Outcome::Failed(Failure::Write(_)) => 0,
        };
        (outcome, bytes)
    });
    let outcomes = outcomes.map_err(|error| Failure::Read(format!("cannot start a thread to read with: {error}")))?;

    let (mut answered, mut bad) = (0u64, 0u64);
    let (mut progress, start, on_screen) = (ProgressLine::new(), Instant::now(), io::stdout().is_terminal());
    for ready in outcomes {
        for outcome in ready {
            if on_screen || !matches!(outcome, Outcome::Answer(_)) {
                // Messages and answers appear in their order, on a clean line.
                progress.wipe();
                out.flush()?;
            }
            match outcome {
                Outcome::Answer(text) => {
                    out.write_all(&text)?;
                    answered += 1;
                }
                Outcome::Note(message) => terminal::note(message),
                Outcome::Failed(Failure::Refused(message)) => {
                    terminal::error(message);
                    bad += 1;
                }
                Outcome::Failed(failure) => return Err(failure),
            }
        }
        out.flush()?;
        progress.show(format_args!("lines written: {answered} in {} s", start.elapsed().as_secs()));
    }
    if bad == 0 { Ok(()) } else { Err(Failure::Refused(format!("bad lines: {bad} of {}", answered + bad))) }
}

fn process(line: io::Result<Line>, options: &Batch) -> Result<Outcome> {
    let Line { number, content } = line.map_err(|error| input::unreadable(&options.file, &error))?;
    let text = match content {
        Content::Text(text) => text,
        Content::Title => return Ok(Outcome::Note(input::title_note(&options.file, number))),
        Content::TooLong => return Err(Failure::Refused(input::too_long(&options.file, number))),
    };
    let given = Given::from_notation(&text).map_err(|fault| input::refuse(&options.file, &text, number, &fault))?;
    given.with_ring(options.module.copies, |ring| {
        let (record, mut answer) = (Record::new(ring, options.time, ProgressLine::hidden()), Vec::new());
        if options.csv { record.write_csv(&mut answer) } else { output::json(&mut answer, &record) }?;
        Ok(Outcome::Answer(answer))
    })
}
