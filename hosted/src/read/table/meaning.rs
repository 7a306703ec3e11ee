//! Decides whether a table holds a matrix, intervals or a shape, and reads it so.

use super::labels::{Labels, named_pair};
use super::{Cells, doubts, matrix, variables};
use crate::read::fault::excerpt;
use crate::read::numbers::Partition;
use crate::read::text::abridged;
use crate::read::{
    Contents, Entry, Fault, Ladder, Layout, Meaning, Parsed, Placed, Shape, Table, numbers, refuse_at, refuse_if,
};
use ladder_invariants::Row;

/// A ladder, and the words that say how it was read.
type Reading<'a> = Parsed<'a, (Ladder, String)>;

/// Gives the ladder in a table, with a note that names its `format`.
pub fn ladder<'a>(mut table: Table<'a>, format: &str, said: Option<Meaning>) -> Parsed<'a, Ladder> {
    refuse_if(table.height() == 0, table.text, "the matrix has no entries")?;
    table.remove_empty_last_columns();
    let labels = Labels::remove_from(&mut table, said);
    let (contents, start, mut doubt) = (table.contents(0, 0), table.start_of(0), None);
    // Variables are no bare numbers, so a meaning says nothing about them. One mark can draw a diagram.
    let are_numbers = !(contents.variables || contents.stars || contents.booleans);
    let (given, reading) = match (named_pair(&labels.header), named_pair(&labels.index), said) {
        (Some((meaning, [one, other])), ..) => {
            same_width(&table, &labels).and_then(|_| named(meaning, table.column(one), table.column(other), start))?
        }
        (_, Some((meaning, [one, other])), _) => named(meaning, table.row(one), table.row(other), start)?,
        (.., Some(Meaning::Shape)) if contents.stars || has_one_mark(&table) => picture(&table)?,
        (.., Some(Meaning::Shape)) if are_numbers => bare_shape(&table, &labels)?,
        (.., Some(Meaning::Intervals)) if are_numbers => bare_intervals(&table)?,
        _ => {
            let is_open = said != Some(Meaning::Matrix);
            is_open.then(|| doubts::check_labels(&table, &labels)).transpose()?;
            matrix::check_entries(&table, format)?;
            doubt = if is_open { second_reading(&table, &labels, contents)? } else { None };
            let width = same_width(&table, &labels)?;
            (matrix::ladder(&table)?, format!("a {} x {width} matrix", table.height()))
        }
    };
    let list = |labels: &[&str]| abridged(&labels.iter().map(|label| excerpt(label)).collect::<Vec<_>>(), ", ");
    let kinds =
        [("header", &labels.header), ("index", &labels.index)].into_iter().filter(|(_, labels)| !labels.is_empty());
    let dropped: Vec<_> = kinds.map(|(kind, labels)| format!("the {kind} ({})", list(labels))).collect();
    let without = if dropped.is_empty() { "" } else { ", without " };
    Ok(given.with_notes([format!("read as {reading} in {format}{without}{}", dropped.join(" and "))]).with_notes(doubt))
}

/// Refuses a matrix if another reading is as likely. If one is only possible, it gives a note.
fn second_reading<'a>(table: &Table<'a>, labels: &Labels<'a>, contents: Contents) -> Parsed<'a, Option<&'static str>> {
    let doubt = if contents.variables { variables::check(table, labels)? } else { doubts::check(table, labels)? };
    let is_flat = doubts::is_flattened(table) || (table.height() == 1 && variables::both_indices_vary(table.cells()));
    let cause = "this could be one row, or several that lost their line breaks; put each row on a line";
    refuse_if(is_flat && table.layout != Layout::Latex, table.start_of(0), cause)?;
    let is_list = matches!(table.layout, Layout::Entries | Layout::List) && contents.plain_digits;
    let is_shape = picture(table).is_ok() || (is_list && bare_shape(table, labels).is_ok());
    let note = is_shape.then_some("if this is a diagram or the parts of a partition, say Meaning::Shape");
    Ok(doubt.or_else(|| doubts::blocks(table)).or(note))
}

/// Checks that the rows and the header all have one length, and gives it.
fn same_width<'a>(table: &Table<'a>, labels: &Labels<'a>) -> Parsed<'a, usize> {
    let (width, names) = (matrix::width(table)?, labels.header.len());
    let first = labels.header.first().copied().filter(|_| names != width);
    refuse_at(first, format_args!("the header has {names} names for {width} columns")).map(|()| width)
}

/// Reads two columns or two rows whose labels say what they are.
fn named<'a>(meaning: Meaning, one: impl Cells<'a>, other: impl Cells<'a>, start: &'a str) -> Reading<'a> {
    if meaning == Meaning::Shape {
        return shape(Shape { lambda: partition(one)?, mu: partition(other)? }, start);
    }
    let cause = "there must be as many first columns as last columns";
    refuse_if(one.clone().count() != other.clone().count(), start, cause)?;
    intervals(one.zip(other), start)
}

/// Reads two numbers from each row, or pairs of numbers from the only row.
fn bare_intervals<'a>(table: &Table<'a>) -> Reading<'a> {
    let is_one_list = table.height() == 1 && table.row(0).len().is_multiple_of(2);
    let odd = table.rows().position(|row| row.len() != 2 && !is_one_list).map(|i| table.start_of(i));
    refuse_at(odd, "an interval is two numbers, but this row has more or fewer")?;
    intervals(table.cells().step_by(2).zip(table.cells().skip(1).step_by(2)), table.start_of(0))
}

/// Reads λ from the only row or the only column, or λ and μ from two rows.
fn bare_shape<'a>(table: &Table<'a>, labels: &Labels<'a>) -> Reading<'a> {
    let (start, is_column, is_pair) = (table.start_of(0), table.rows().all(|row| row.len() == 1), table.height() == 2);
    refuse_if(is_pair && is_column, start, "two lone numbers could be one partition or two; write 4,1/ or 4/1")?;
    let cause = "the partitions could be the rows or the columns; name them lambda and mu";
    refuse_if(is_pair && !labels.header.is_empty() && table.row(0).len() == 2, start, cause)?;
    let cause = "the next line could continue lambda or start mu; put brackets around each";
    refuse_if(is_pair && table.layout == Layout::Delimited && table.text.contains(",\n"), start, cause)?;
    let third = table.column(0).nth(2).filter(|_| !is_column);
    refuse_at(third, "a shape is at most two rows, lambda and mu, but this is a third")?;
    let lambda = if is_column { partition(table.column(0))? } else { partition(table.row(0))? };
    shape(Shape { lambda, mu: if is_pair { partition(table.row(1))? } else { Vec::new() } }, start)
}

/// Tells whether all cells but the zeros hold the same star or single character, which is no digit.
fn has_one_mark(table: &Table<'_>) -> bool {
    let mut marks = table.cells().filter(|cell| !Entry::of(cell).is_zero());
    let is_sign = |c: char| !c.is_numeric() && c != '#';
    let is_mark = |mark: &str| Entry::of(mark) == Entry::Star || mark.parse().is_ok_and(is_sign);
    marks.next().is_some_and(|mark| is_mark(mark) && marks.all(|cell| cell == mark))
}

/// Reads the marks of a table as the boxes of a diagram.
fn picture<'a>(table: &Table<'a>) -> Reading<'a> {
    refuse_if(!has_one_mark(table), table.start_of(0), "a diagram has one mark in every box, and dots for mu")?;
    (table.layout != Layout::Picture).then(|| matrix::width(table)).transpose()?;
    shape(diagram(table, |cell| Entry::of(cell).is_zero())?, table.start_of(0))
}

/// Gives the shape whose boxes are the cells that are no gaps.
pub fn diagram<'a>(table: &Table<'a>, is_gap: impl Fn(&str) -> bool) -> Parsed<'a, Shape<'a>> {
    let mut shape = Shape::default();
    for (i, row) in table.rows().enumerate() {
        let gaps = row.clone().take_while(|cell| is_gap(cell)).count();
        let end = gaps + row.clone().skip(gaps).take_while(|cell| !is_gap(cell)).count();
        refuse_at(row.skip(end).find(|cell| !is_gap(cell)), "a row of a skew shape has no gap between its boxes")?;
        let place = table.start_of(i);
        numbers::push(&mut shape.lambda, Placed { value: end as u32, place }, 1)?;
        shape.mu.push(Placed { value: gaps as u32, place });
    }
    Ok(shape)
}

fn intervals<'a>(ends: impl Iterator<Item = (&'a str, &'a str)>, start: &'a str) -> Reading<'a> {
    let mut intervals = Vec::new();
    for (first, last) in ends {
        let value = Row::new(whole(first)?.value, whole(last)?.value);
        numbers::push(&mut intervals, Placed { value, place: first }, 1)?;
    }
    let rows = numbers::interval_rows(intervals, start)?;
    let reading = format!("the intervals {}", abridged(&rows, " "));
    Ok((Ladder::of_valid(rows), reading))
}

fn shape<'a>(shape: Shape<'a>, start: &'a str) -> Reading<'a> {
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
