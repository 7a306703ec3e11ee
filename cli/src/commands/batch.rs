//! `ladder batch` answers for one ladder on each line.

use super::values::{self, HILBERT};
use crate::arguments::Batch;
use crate::failure::{Failure, Result};
use crate::input::{self, Source};
use crate::ordered_map::OrderedResults;
use crate::terminal::{self, ProgressLine};
use ladder_hosted::read::{Item, Refusal};
use ladder_hosted::{Error, Keys, Ring};
use std::collections::HashSet;
use std::io::{self, IsTerminal, Write};
use std::num::NonZero;
use std::time::Instant;

/// What becomes of a line that is not refused.
enum Outcome {
    Title { line: u64 },
    Answer { line: u64, text: Vec<u8>, notes: Vec<String> },
}

pub fn run(options: &Batch, out: &mut impl Write) -> Result {
    let usual = [Keys::INVARIANTS, if options.hilbert { HILBERT } else { &[] }].concat();
    let (keys, source) = (values::keys(&usual, options.extras, &options.only)?, Source(&options.file));
    let items = source.batch()?;
    if options.csv {
        writeln!(out, "{}", keys.csv_header())?;
    }
    let shared = options.clone();
    let threads = options.threads.threads.or_else(|| std::thread::available_parallelism().ok());
    let outcomes = OrderedResults::map(threads.map_or(1, NonZero::get), items, move |item| {
        let outcome = process(item, &shared, &keys);
        let bytes = match &outcome {
            Ok(Outcome::Answer { text, notes, .. }) => text.capacity() + notes.iter().map(String::len).sum::<usize>(),
            Err(Failure::Refused(message) | Failure::Usage(message) | Failure::Read(message)) => message.len(),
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

fn process(item: Result<Item, Refusal>, options: &Batch, keys: &Keys) -> Result<Outcome> {
    let source = Source(&options.file);
    let item = item.map_err(|error| source.failure(&error))?;
    let line = item.line();
    let given = item.read(options.numbers.meaning).map_err(|refusal| source.failure(&refusal))?;
    let Some(given) = given else { return Ok(Outcome::Title { line }) };
    let mut notes: Vec<_> = given.notes().iter().map(|note| input::with_flags(note)).collect();
    let own = match given.copies() {
        Err(error) if options.module.copies.is_none() => return Err(Failure::Refused(source.on_line(line, error))),
        own => own.unwrap_or_default(),
    };
    if own.zip(options.module.copies).is_some_and(|(own, asked)| own != asked) {
        notes.push("this line keeps its own `copies`, as -r is for lines that have none".into());
    }
    let copies = own.or(options.module.copies).unwrap_or(1);
    // The lines are already spread over all the threads.
    let ring = Ring::new(given, copies)?.with_threads(NonZero::<usize>::MIN);
    let record = values::within(ring, options.time.limit).record(keys);
    notes.extend(values::memory_notes(&record));
    // A line can have gigabytes, so its memory is asked for in a way that can fail. The last term is for the bounds.
    let most = record.iter().map(|(key, value)| key.len() + 8 + value.map_or(0, json_len)).sum::<usize>() + 100;
    let mut text = Vec::new();
    text.try_reserve_exact(most).map_err(|_| Failure::Refused(source.on_line(line, Error::OutOfMemory)))?;
    if options.csv { record.write_csv(&mut text) } else { record.write_json(&mut text) }?;
    text.push(b'\n');
    Ok(Outcome::Answer { line, text, notes })
}

/// Bounds the length of a value in JSON, where each blank of a list may become `","`.
fn json_len(value: &str) -> usize {
    value.len() + 2 * value.bytes().filter(|&byte| byte == b' ').count()
}
