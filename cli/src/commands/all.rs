//! `ladder all` lists the normalized ladders with a variable in every column, in lexicographic order.

use super::stream::Stream;
use crate::failure::{Failure, Result};
use crate::output::joined;
use ladder_invariants::{Row, rows};
use std::io::Write;

pub fn run(count: usize, columns: u32, mut stream: Stream<'_, impl Write>) -> Result {
    let generic = rows::generic(count, columns);
    let mut rows: Vec<Row> = generic
        .map_err(|error| Failure::Refused(format!("cannot list {count} x {columns} ladders: {error}")))?
        .collect();
    reset(&mut rows, 0, columns);
    let mut found = true;
    while found && stream.wants_more() {
        stream.line(joined(&rows, " "))?;
        found = advance(&mut rows, columns);
    }
    Ok(())
}

fn above(rows: &[Row], i: usize) -> Row {
    rows[..i].last().copied().unwrap_or_default()
}

/// Gives the least column in which row `i` can end. The last row has to reach the last column.
fn least_end(rows: &[Row], i: usize, columns: u32) -> u32 {
    if i + 1 == rows.len() { columns } else { above(rows, i).last + 1 }
}

/// Sets each row from `start` on to the least interval that can follow the row above it.
fn reset(rows: &mut [Row], start: usize, columns: u32) {
    for i in start..rows.len() {
        rows[i] = Row::new(above(rows, i).first + 1, least_end(rows, i, columns));
    }
}

/// Steps to the next ladder, and tells whether there is one.
fn advance(rows: &mut [Row], columns: u32) -> bool {
    for (i, rows_below) in (0..rows.len()).rev().zip(0..) {
        if rows[i].last < columns - rows_below {
            rows[i].last += 1;
        } else if rows[i].first <= above(rows, i).last {
            rows[i] = Row::new(rows[i].first + 1, least_end(rows, i, columns));
        } else {
            continue;
        }
        reset(rows, i + 1, columns);
        return true;
    }
    false
}
