//! `ladder all` lists the normalized ladders with a variable in every column, in lexicographic order.

use super::stream::Stream;
use crate::failure::{Failure, Result};
use crate::output::joined;
use ladder_invariants::{Row, rows, sweep};
use std::io::Write;

pub fn run(count: usize, columns: u32, mut stream: Stream<'_, impl Write>) -> Result {
    let generic = rows::generic(count, columns);
    let mut rows: Vec<Row> = generic
        .map_err(|error| Failure::Refused(format!("cannot list {count} x {columns} ladders: {error}")))?
        .collect();
    sweep::first(&mut rows, columns)?;
    let mut found = true;
    while found && stream.wants_more() {
        stream.line(joined(&rows, " "))?;
        found = sweep::next(&mut rows, columns)?;
    }
    Ok(())
}
