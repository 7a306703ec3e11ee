//! `ladder`, `ladder hilbert` and `ladder ideal` compute a record, and write it as JSON or for people.

use super::algebra::{self, BettiTable, Polynomial};
use crate::arguments::{Extras, Only, Question, Threads};
use crate::failure::Result;
use crate::terminal::{self, ProgressLine};
use ladder_hosted::{Error, Keys, Record, Ring};
use std::fmt::Display;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

pub const HILBERT: &[&str] = &["h_vector", "gorenstein", "generators", "equations"];
pub const IDEAL: &[&str] = &["height", "projective_dimension", "ideal_betti_numbers"];

/// Gives the keys that the options ask for, in a command that has these `usual` ones.
pub fn keys(usual: &[&str], extras: Extras, only: &Only) -> Result<Keys> {
    if !only.keys.is_empty() {
        if extras.degree.is_none() && only.keys.iter().any(|key| key == "hilbert_function") {
            return Err(
                Error::Key("`hilbert_function` needs the option --degree of `hilbert` or `batch`".into()).into()
            );
        }
        return Ok(Keys::new(&only.keys, extras.degree)?);
    }
    let more = [
        extras.degree.map(|_| "hilbert_function"),
        extras.betti.then_some("betti_numbers"),
        extras.polynomial.then_some("hilbert_polynomial"),
    ];
    Ok(Keys::new(&usual.iter().copied().chain(more.into_iter().flatten()).collect::<Vec<_>>(), extras.degree)?)
}

/// Starts a time limit, which all the ring's work then shares.
pub fn within(ring: Ring, limit: Option<Duration>) -> Ring {
    limit.and_then(|limit| Instant::now().checked_add(limit)).into_iter().fold(ring, Ring::with_deadline)
}

/// Computes a record, with a progress line that is gone when this returns.
pub fn compute(ring: &Ring, keys: &Keys, limit: Option<Duration>, threads: Threads) -> Record {
    let mut line = ProgressLine::new();
    let ring = threads.threads.into_iter().fold(ring.clone(), Ring::with_threads).with_progress(move |key, share| {
        line.show(format_args!("{}: {:.1}%", Label(key), 100.0 * share));
        ControlFlow::Continue(())
    });
    within(ring, limit).record(keys)
}

/// Gives a note for each value that had no memory. JSON and CSV have no place for that cause, and unlike the
/// others it does not follow from the question.
pub fn memory_notes(record: &Record) -> impl Iterator<Item = String> {
    let starved = record.iter().filter(|(_, value)| matches!(value, Err(Error::OutOfMemory)));
    starved.map(|(key, _)| format!("{}: {}", Label(key), Error::OutOfMemory))
}

pub fn run(ring: &Ring, keys: &Keys, question: &Question, out: &mut impl Write) -> Result {
    let record = compute(ring, keys, question.time.limit, question.threads);
    if !question.json {
        return Ok(for_people(ring, &record, out)?);
    }
    memory_notes(&record).for_each(terminal::note);
    record.write_json(out)?;
    Ok(writeln!(out)?)
}

/// Writes a line with each value, or with the reason why it is missing.
fn for_people(ring: &Ring, record: &Record, out: &mut impl Write) -> io::Result<()> {
    let bounds =
        record.multiplicity_log2().map(|log| format!("between 2^{} and 2^{}", log.lower.floor(), log.upper.ceil()));
    for (key, value) in record.iter() {
        let name = match (key, record.get("degree")) {
            ("rows" | "copies" | "row_order" | "column_order" | "degree", _) => continue,
            ("hilbert_function", Some(Ok(degree))) => format!("H({degree})"),
            ("hilbert_polynomial", _) => "P(k)".into(),
            _ => Label(key).to_string(),
        };
        match (key, value, &bounds) {
            ("multiplicity", Err(Error::Limit { what, most }), Some(bounds)) => {
                field(out, name, format_args!("{bounds}, with over {most} {what} (past the limits for an exact value)"))
            }
            ("multiplicity", Err(why), Some(bounds)) => field(out, name, format_args!("{bounds} ({why})")),
            (_, Err(why), _) => field(out, name, why),
            (_, Ok("true"), _) => field(out, name, "yes"),
            (_, Ok("false"), _) => field(out, name, "no"),
            ("hilbert_polynomial", Ok(text), _) => field(out, name, Polynomial('k', text)),
            ("ideal_betti_numbers", Ok(text), _) => {
                write!(out, "\nBetti table of R/L\n{}", BettiTable(text, ring.ladder().rows().len()))
            }
            (_, Ok(text), _) => field(out, name, text),
        }?;
        if let ("h_vector", Ok(text)) = (key, value)
            && let Some(series) = algebra::series(text, ring.invariants().analytic_spread)
        {
            field(out, "Hilbert series", series)?;
        }
    }
    bounds.filter(|_| record.get("multiplicity").is_none()).map_or(Ok(()), |bounds| field(out, "multiplicity", bounds))
}

/// Writes one line of a table of names and values.
pub fn field(out: &mut impl Write, name: impl Display, value: impl Display) -> io::Result<()> {
    writeln!(out, "{:<17} {value}", name.to_string())
}

/// Displays a key as people write it.
struct Label<'a>(&'a str);

impl Display for Label<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&match self.0 {
            "a_invariant" | "h_vector" => self.0.replace('_', "-"),
            "betti_numbers" => "Betti numbers e_i".into(),
            "projective_dimension" => "proj. dim. of R/L".into(),
            key => key.replace('_', " ").replace("gor", "Gor").replace("hilbert", "Hilbert").replace("betti", "Betti"),
        })
    }
}
