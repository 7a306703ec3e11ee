//! `ladder batch` answers for one ladder on each line.

use super::hilbert::Numbers;
use super::invariants::{CSV_HEADER, Record};
use crate::arguments::{Batch, Threads};
use crate::exact::Evaluator;
use crate::failure::{Failure, Result};
use crate::input::{self, Source};
use crate::output;
use crate::ring;
use crate::terminal::{self, ProgressLine};
use crate::thread_pool::OrderedResults;
use ladder_hosted::read::{Item, Refusal};
use serde::Serialize;
use std::collections::HashSet;
use std::io::{self, IsTerminal, Write};
use std::time::Instant;

/// What becomes of a line that is not refused.
enum Outcome {
    Title { line: u64 },
    Answer { line: u64, text: Vec<u8>, notes: Vec<String> },
}

#[derive(Serialize)]
struct Answer<'a> {
    #[serde(flatten)]
    invariants: Record<'a>,
    #[serde(flatten)]
    hilbert: Option<Numbers>,
}

pub fn run(options: &Batch, out: &mut impl Write) -> Result {
    let source = Source(&options.file);
    let items = source.batch()?;
    if options.csv {
        writeln!(
            out,
            "{CSV_HEADER}{}",
            if options.hilbert { Numbers::csv_header(options.extras) } else { String::new() }
        )?;
    }
    let shared = options.clone();
    let outcomes = OrderedResults::map(options.threads.count(), items, move |item| {
        let outcome = process(item, &shared);
        let bytes = match &outcome {
            Ok(Outcome::Answer { text, notes, .. }) => text.capacity() + notes.iter().map(String::len).sum::<usize>(),
            Err(Failure::Refused(message) | Failure::Read(message)) => message.len(),
            Ok(Outcome::Title { .. }) | Err(Failure::Write(_)) => 0,
        };
        (outcome, bytes)
    });
    let outcomes = outcomes.map_err(|error| Failure::Read(format!("cannot start a thread to read with: {error}")))?;

    let (mut answered, mut bad, mut noted) = (0u64, 0u64, HashSet::new());
    let (mut progress, start, on_screen) = (ProgressLine::new(), Instant::now(), io::stdout().is_terminal());
    for ready in outcomes {
        for mut outcome in ready {
            if let Ok(Outcome::Answer { notes, .. }) = &mut outcome {
                // A note that differs from an earlier one only in its numbers is not repeated.
                notes.retain(|note| noted.insert(note.replace(|c: char| !c.is_alphabetic(), "")));
            }
            if on_screen || !matches!(&outcome, Ok(Outcome::Answer { notes, .. }) if notes.is_empty()) {
                // Messages and answers appear in their order, on a clean line.
                progress.wipe();
                out.flush()?;
            }
            match outcome {
                Ok(Outcome::Answer { line, text, notes }) => {
                    for note in notes {
                        terminal::note(source.on_line(line, format_args!("{note} (noted only once)")));
                    }
                    out.write_all(&text)?;
                    answered += 1;
                }
                Ok(Outcome::Title { line }) => terminal::note(source.on_line(line, "skipped as a title")),
                Err(Failure::Refused(message)) => {
                    terminal::error(message);
                    bad += 1;
                }
                Err(failure) => return Err(failure),
            }
        }
        out.flush()?;
        progress.show(format_args!("lines written: {answered} in {} s", start.elapsed().as_secs()));
    }
    if bad == 0 { Ok(()) } else { Err(Failure::Refused(format!("bad lines: {bad} of {}", answered + bad))) }
}

fn process(item: Result<Item, Refusal>, options: &Batch) -> Result<Outcome> {
    let source = Source(&options.file);
    let item = item.map_err(|error| source.failure(&error))?;
    let line = item.line();
    let given = item.read(options.numbers.meaning).map_err(|refusal| source.failure(&refusal))?;
    let Some(given) = given else { return Ok(Outcome::Title { line }) };
    let mut notes: Vec<_> = given.notes().iter().map(|note| input::with_flags(note)).collect();
    if given.copies().zip(options.module.copies).is_some_and(|(own, asked)| own != asked) {
        notes.push("this line keeps its own `copies`, as -r is for lines that have none".into());
    }
    ring::with_ring(&given, given.copies().or(options.module.copies), |ring| {
        // The lines are already spread over all the threads.
        let mut evaluator = Evaluator::new(ring.fiber, options.time.limit, Threads::ONE, ProgressLine::hidden());
        let invariants = Record::new(ring, &mut evaluator);
        let answer =
            Answer { invariants, hilbert: options.hilbert.then(|| Numbers::new(&mut evaluator, options.extras)) };
        notes.extend(evaluator.finish());
        let mut text = Vec::new();
        if options.csv {
            answer.invariants.write_csv(&mut text)?;
            answer.hilbert.iter().try_for_each(|numbers| numbers.write_csv(&mut text))?;
            text.push(b'\n');
        } else {
            output::json(&mut text, &answer)?;
        }
        Ok(Outcome::Answer { line, text, notes })
    })
}
