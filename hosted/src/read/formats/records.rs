//! Reads the records that the command itself writes: a JSON object, or a line of CSV.

use super::delimited;
use crate::read::text::{mentions, trim};
use crate::read::{Entry, Fault, Ladder, Notation, Parsed, Placed, copies, fault, numbers, refuse_at, refuse_if};
use ladder_invariants::{Error, Row};
use serde::Deserialize;
use serde_json::{Map, Value, error::Category};

/// Tells whether the text starts with the key of an object, perhaps inside a list.
pub fn is_json(text: &str) -> bool {
    let inside = text.trim_start_matches(|c: char| c == '[' || c.is_whitespace()).strip_prefix('{');
    let key = inside.and_then(|inside| inside.trim_start().strip_prefix(['"', '\''])?.split_once(['"', '\'']));
    key.is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

/// Reads an object with the key `rows`, and perhaps `copies` or `r`. Other keys are ignored, unless they could
/// say more about the ladder.
pub fn json(text: &str) -> Parsed<'_, Ladder> {
    const EXPECTED: &str = r#"expected an object such as {"rows": [[1,5],[3,6]]}"#;
    #[derive(Deserialize)]
    struct Record {
        rows: Vec<Vec<u32>>,
        copies: Option<u32>,
        #[serde(flatten)]
        others: Map<String, Value>,
    }

    let text = text.trim();
    refuse_if(text.starts_with('['), text, format_args!("{EXPECTED}, not a list of objects"))?;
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
    refuse_if(is_json(rest), rest, "this is a second ladder; use `ladder batch` for many, one on each line")?;
    refuse_if(!trim(rest).trim_matches(',').is_empty(), rest, "expected the end of the object")?;
    let copies = record.copies.or_else(|| record.others.get("r")?.as_u64()?.try_into().ok());
    let has_rows = |key: &str, value: &Value| {
        mentions(key, &["rows", "intervals"]) && !key.contains("normal") && value[0].is_array()
    };
    let key = find_key(&record.others, &has_rows).map(|key| text.matches(key).next().unwrap_or(text));
    refuse_at(key, "this key could be a remark or belong to the ladder; use `rows` and `copies`")?;
    let has_other_copies = |key: &str, value: &Value| {
        let number = value.as_f64().or_else(|| value.as_str()?.trim().parse().ok());
        copies::is_name(key) && number.is_some_and(|number| number != f64::from(copies.unwrap_or(1)))
    };
    let remark = find_key(&record.others, &has_other_copies).map(fault::excerpt);
    let mut intervals = Vec::new();
    for row in record.rows {
        let len = row.len();
        let cause = format_args!("each of `rows` is [first, last], but one has {len} numbers");
        refuse_if(len != 2, text, cause)?;
        numbers::push(&mut intervals, Placed { value: Row::new(row[0], row[1]), place: text }, 1)?;
    }
    let given = Ladder { remark, ..Ladder::of_valid(numbers::interval_rows(intervals, text)?) };
    with_copies(given, copies, text, "a JSON object")
}

/// Finds a key that is `wanted` with its value, at any depth.
fn find_key<'a>(object: &'a Map<String, Value>, wanted: &dyn Fn(&str, &Value) -> bool) -> Option<&'a str> {
    object
        .iter()
        .find_map(|(key, value)| if wanted(key, value) { Some(&**key) } else { find_key(value.as_object()?, wanted) })
}

fn with_copies<'a>(given: Ladder, copies: Option<u32>, place: &'a str, format: &str) -> Parsed<'a, Ladder> {
    refuse_if(copies == Some(0), place, Error::ZeroCopies)?;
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
        const OTHERS: [&str; 4] = ["analytic_spread", "regularity", "multiplicity", "gorenstein"];
        let mut delimiters = [b',', b';', b'\t'].into_iter().filter(|_| line.contains("rows") && !is_json(line));
        delimiters.find_map(|delimiter| {
            let table = delimited::csv(line, delimiter).ok()?;
            let place = |name: &str| table.cells().position(|cell| cell == name);
            let copies = place("copies").or_else(|| table.cells().position(copies::is_name));
            copies.or_else(|| OTHERS.into_iter().find_map(place))?;
            Some(Self { delimiter, count: table.cells().count(), rows: place("rows")?, copies })
        })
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
        let cause = format_args!("the header has {} fields, but this line has {count}", self.count);
        refuse_if(count != self.count, line, cause)?;
        let copies = self.copies.map(cell).filter(|cell| !cell.is_empty()).map(|cell| match Entry::of(cell) {
            Entry::Whole(value) => numbers::narrow(value, cell).map(|copies| copies.value),
            _ => Err(Fault::unexpected(cell, "a number of copies")),
        });
        let given = Notation::parse(cell(self.rows))?.ladder(true)?;
        with_copies(given, copies.transpose()?, self.copies.map_or(line, cell), "a CSV record")
    }
}
