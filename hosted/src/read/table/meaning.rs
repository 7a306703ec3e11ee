//! Decides whether a table holds a matrix, intervals or a shape, and reads it so.

use super::entry::Entry;
use super::labels::{Labels, named_pair};
use super::survey::Contents;
use super::{Layout, Table, doubts, matrix};
use crate::Ladder;
use crate::read::Meaning;
use crate::read::fault::{Fault, Parsed, excerpt};
use crate::read::numbers::{self, Partition, Placed, Shape};
use crate::read::text::abridged;
use ladder_invariants::Row;

/// Gives the ladder in a table, with a note that names its `format`. `said` is what the user says that bare numbers are.
pub fn ladder<'a>(mut table: Table<'a>, format: &str, said: Option<Meaning>) -> Parsed<'a, Ladder> {
    if table.height() == 0 {
        return Err(Fault::new(table.text, "the matrix has no entries"));
    }
    table.remove_empty_last_columns();
    let labels = Labels::remove_from(&mut table, said);
    let mut doubt = None;
    let (given, reading) = if let Some((meaning, [one, other])) = named_pair(&labels.header) {
        same_width(&table, &labels)?;
        named(meaning, table.column(one), table.column(other), table.start_of(0))?
    } else if let Some((meaning, [one, other])) = named_pair(&labels.index) {
        named(meaning, table.row(one), table.row(other), table.start_of(0))?
    } else {
        // Variables and stars are no bare numbers, so a meaning says nothing about them.
        let are_numbers = |contents: Contents| !(contents.variables || contents.stars || contents.booleans);
        match said.filter(|&said| said == Meaning::Matrix || are_numbers(Contents::of(table.cells()))) {
            Some(Meaning::Intervals) => bare_intervals(&table)?,
            Some(Meaning::Shape) => bare_shape(&table, &labels)?,
            said => {
                if said.is_none() {
                    doubts::check_labels(&table, &labels)?;
                }
                matrix::check_entries(&table)?;
                if said.is_none() {
                    doubt = doubts::check(&table, &labels)?.or_else(|| doubts::blocks(&table));
                }
                let width = same_width(&table, &labels)?;
                (matrix::ladder(&table)?, format!("a {} x {width} matrix", table.height()))
            }
        }
    };
    let list = |labels: &[&str]| abridged(&labels.iter().map(|label| excerpt(label)).collect::<Vec<_>>(), ", ");
    let dropped = match (&labels.header[..], &labels.index[..]) {
        ([], []) => String::new(),
        (header, []) => format!(", without the header ({})", list(header)),
        ([], index) => format!(", without the index ({})", list(index)),
        (header, index) => format!(", without the header ({}) and the index ({})", list(header), list(index)),
    };
    Ok(given.with_notes([format!("read as {reading} in {format}{dropped}")]).with_notes(doubt))
}

/// Checks that the rows and the header all have one length, and gives it.
fn same_width<'a>(table: &Table<'a>, labels: &Labels<'a>) -> Parsed<'a, usize> {
    let width = matrix::width(table)?;
    match labels.header.len() {
        0 => Ok(width),
        names if names == width => Ok(width),
        names => Err(Fault::new(labels.header[0], format!("the header has {names} names for {width} columns"))),
    }
}

/// Reads two columns or two rows whose labels say what they are.
fn named<'a>(
    meaning: Meaning,
    one: impl Iterator<Item = &'a str> + Clone,
    other: impl Iterator<Item = &'a str> + Clone,
    start: &'a str,
) -> Parsed<'a, (Ladder, String)> {
    if meaning == Meaning::Shape {
        return shape(Shape { lambda: partition(one)?, mu: partition(other)? }, start);
    }
    if one.clone().count() != other.clone().count() {
        return Err(Fault::new(start, "there must be as many first columns as last columns"));
    }
    intervals(one.zip(other), start)
}

/// Reads two numbers from each row, or pairs of numbers from the only row.
fn bare_intervals<'a>(table: &Table<'a>) -> Parsed<'a, (Ladder, String)> {
    let is_one_list = table.height() == 1 && table.row(0).len().is_multiple_of(2);
    if let Some(i) = table.rows().position(|row| row.len() != 2 && !is_one_list) {
        let cause = format!("an interval is two numbers, but this row has {}", table.row(i).len());
        return Err(Fault::new(table.start_of(i), cause));
    }
    intervals(table.cells().step_by(2).zip(table.cells().skip(1).step_by(2)), table.start_of(0))
}

/// Reads λ from the only row or the only column, or λ and μ from two rows.
fn bare_shape<'a>(table: &Table<'a>, labels: &Labels<'a>) -> Parsed<'a, (Ladder, String)> {
    let (start, is_column) = (table.start_of(0), table.rows().all(|row| row.len() == 1));
    let refuse = |cause| Err(Fault::new(start, cause));
    match table.height() {
        1 => shape(Shape { lambda: partition(table.row(0))?, mu: Vec::new() }, start),
        2 if is_column => refuse("two lone numbers could be one partition or two; write 4,1/ or 4/1"),
        _ if is_column => shape(Shape { lambda: partition(table.column(0))?, mu: Vec::new() }, start),
        2 if !labels.header.is_empty() && table.row(0).len() == 2 => {
            refuse("the partitions could be the rows or the columns; name them lambda and mu")
        }
        2 if table.layout == Layout::Delimited && table.text.contains(",\n") => {
            refuse("the next line could continue lambda or start mu; put brackets around each")
        }
        2 => shape(Shape { lambda: partition(table.row(0))?, mu: partition(table.row(1))? }, start),
        _ => Err(Fault::new(table.start_of(2), "a shape is at most two rows, lambda and mu, but this is a third")),
    }
}

fn intervals<'a>(ends: impl Iterator<Item = (&'a str, &'a str)>, start: &'a str) -> Parsed<'a, (Ladder, String)> {
    let mut intervals = Vec::new();
    for (first, last) in ends {
        let value = Row::new(whole(first)?.value, whole(last)?.value);
        numbers::push(&mut intervals, Placed { value, place: first }, 1)?;
    }
    let rows = numbers::interval_rows(intervals, start)?;
    let reading = format!("the intervals {}", abridged(&rows, " "));
    Ok((Ladder::of_valid(rows), reading))
}

fn shape<'a>(shape: Shape<'a>, start: &'a str) -> Parsed<'a, (Ladder, String)> {
    Ok((Ladder::of_valid(shape.rows(start)?), shape.describe()))
}

/// Reads the parts of a partition. Empty cells may fill up its end.
fn partition<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> Parsed<'a, Partition<'a>> {
    let len = cells.clone().enumerate().filter(|(_, cell)| !cell.is_empty()).last().map_or(0, |(i, _)| i + 1);
    let mut parts = Vec::new();
    for cell in cells.take(len) {
        numbers::push(&mut parts, whole(cell)?, 1)?;
    }
    Ok(parts)
}

fn whole(cell: &str) -> Parsed<'_, Placed<'_, u32>> {
    match Entry::of(cell) {
        Entry::Whole(value) => numbers::narrow(value, cell),
        _ if cell.is_empty() => Err(Fault::new(cell, "expected a whole number, but the cell is empty")),
        _ => Err(Fault::unexpected(cell, "a whole number")),
    }
}
