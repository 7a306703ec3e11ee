//! Reads the records that the command itself writes: a JSON object, or a line of CSV.

use super::delimited;
use crate::Ladder;
use crate::read::fault::{Fault, Parsed};
use crate::read::notation::Notation;
use crate::read::numbers::{self, Placed};
use crate::read::table::entry::Entry;
use crate::read::text::trim;
use ladder_invariants::{Error, Row};
use serde::Deserialize;
use serde_json::error::Category;

/// Tells whether the text starts with the key of an object, perhaps inside a list.
pub fn is_json(text: &str) -> bool {
    let inside = text.trim_start_matches(|c: char| c == '[' || c.is_whitespace()).strip_prefix('{');
    let key = inside.and_then(|inside| inside.trim_start().strip_prefix(['"', '\''])?.split_once(['"', '\'']));
    key.is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

/// Reads an object with the key `rows`, and perhaps `copies`. Other keys are ignored.
pub fn json(text: &str) -> Parsed<'_, Ladder> {
    const EXPECTED: &str = r#"expected an object such as {"rows": [[1,5],[3,6]]}"#;
    #[derive(Deserialize)]
    struct Record {
        rows: Vec<Vec<u32>>,
        copies: Option<u32>,
    }

    let text = text.trim();
    if text.starts_with('[') {
        return Err(Fault::new(text, format!("{EXPECTED}, not a list of objects")));
    }
    let mut objects = serde_json::Deserializer::from_str(text).into_iter::<Record>();
    let record = objects.next().ok_or_else(|| Fault::new(text, EXPECTED))?.map_err(|error| {
        let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(text);
        let place = (0..error.column()).rev().find_map(|at| line.get(at..)).unwrap_or(line);
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let cause: String = cause.chars().take(100).collect();
        match error.classify() {
            Category::Data => Fault::new(place, cause).with_advice(EXPECTED),
            _ => Fault::new(place, format!("this is not valid JSON: {cause}")),
        }
    })?;
    let rest = text[objects.byte_offset()..].trim_start();
    if is_json(rest) {
        return Err(Fault::new(rest, "this is a second ladder; use `ladder batch` for many, one on each line"));
    } else if !trim(rest).trim_matches(',').is_empty() {
        return Err(Fault::unexpected(rest, "the end of the object"));
    }
    let mut intervals = Vec::new();
    for row in record.rows {
        let [first, last] = row[..] else {
            return Err(Fault::new(
                text,
                format!("each of `rows` is [first, last], but one has {} numbers", row.len()),
            ));
        };
        numbers::push(&mut intervals, Placed { value: Row::new(first, last), place: text }, 1)?;
    }
    with_copies(Ladder::of_valid(numbers::interval_rows(intervals, text)?), record.copies, text, "a JSON object")
}

fn with_copies<'a>(given: Ladder, copies: Option<u32>, place: &'a str, format: &str) -> Parsed<'a, Ladder> {
    if copies == Some(0) {
        return Err(Fault::new(place, Error::ZeroCopies));
    }
    let keys = if copies.is_some() { "`rows` and `copies`" } else { "`rows`" };
    Ok(Ladder { copies, ..given }.with_notes([format!("read as the {keys} of {format}")]))
}

/// Where the CSV of `ladder batch` has its ladders. A spreadsheet may have moved or removed columns.
#[derive(Clone, Copy, Debug)]
pub struct Columns {
    delimiter: u8,
    count: usize,
    rows: usize,
    copies: Option<usize>,
}

impl Columns {
    /// Recognizes the header: it has `rows`, and another name that the command writes.
    pub fn of_header(line: &str) -> Option<Self> {
        const OTHERS: [&str; 5] = ["copies", "analytic_spread", "regularity", "multiplicity", "gorenstein"];
        let delimiters = [b',', b';', b'\t'].into_iter().filter(|_| line.contains("rows") && !is_json(line));
        delimiters.filter_map(|delimiter| Some((delimiter, delimited::csv(line, delimiter).ok()?))).find_map(
            |(delimiter, table)| {
                let place = |name: &str| table.cells().position(|cell| cell == name);
                OTHERS.iter().find_map(|name| place(name))?;
                Some(Self { delimiter, count: table.cells().count(), rows: place("rows")?, copies: place("copies") })
            },
        )
    }

    /// Recognizes a line as the command writes it, for when `grep` or `tail` has left out the header.
    pub fn of_record(line: &str) -> Option<Self> {
        let (_, rest) = line.strip_prefix("\"[")?.split_once("]\",")?;
        let is_own = matches!(rest.split(',').nth(7), Some("true" | "false"));
        is_own.then(|| Self { delimiter: b',', count: rest.split(',').count() + 1, rows: 0, copies: Some(1) })
    }

    pub fn read(self, line: &str) -> Parsed<'_, Ladder> {
        let table = delimited::csv(line, self.delimiter)?;
        let (count, cell) = (table.cells().count(), |j: usize| table.cells().nth(j).unwrap_or(line));
        if count != self.count {
            return Err(Fault::new(line, format!("the header has {} fields, but this line has {count}", self.count)));
        }
        let copies = self.copies.map(cell).filter(|cell| !cell.is_empty()).map(|cell| match Entry::of(cell) {
            Entry::Whole(value) => numbers::narrow(value, cell).map(|copies| copies.value),
            _ => Err(Fault::unexpected(cell, "a number of copies")),
        });
        let given = Notation::parse(cell(self.rows))?.ladder(true)?;
        with_copies(given, copies.transpose()?, self.copies.map_or(line, cell), "a CSV record")
    }
}
