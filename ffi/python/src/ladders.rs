//! Makes, reads and draws ladders. Rows go back to Python as packed words: first, last, first, last and so on.

use crate::failure::{Outcome, refusal, reworded};
use crate::input::{self, narrow, ring};
use crate::words::{Packed, packed, unpacked, zeros};
use ladder_hosted::ladder_invariants::{Error as Cause, Row, limits, rows, sweep};
use ladder_hosted::read::{self, Meaning};
use ladder_hosted::{Error, Ladder, Picture};
use pyo3::prelude::*;

fn packed_rows<'py>(py: Python<'py>, rows: &[Row]) -> Outcome<Packed<'py>> {
    packed(py, rows.iter().copied())
}

/// Gives the rows sorted, if they are a ladder.
#[pyfunction]
pub fn checked<'py>(rows: &Bound<'py, PyAny>) -> Outcome<Packed<'py>> {
    packed_rows(rows.py(), Ladder::new(input::rows(rows)?)?.rows())
}

#[pyfunction]
pub fn normalized<'py>(rows: &Bound<'py, PyAny>) -> Outcome<Packed<'py>> {
    packed_rows(rows.py(), ring(rows, None)?.fiber().ladder().rows())
}

/// Gives the rows of a text, the copies that it names, and notes on how it was read. Words that could be a number
/// of copies are refused, unless the caller `has_copies` already.
#[pyfunction]
pub fn from_text<'py>(
    py: Python<'py>,
    text: &str,
    meaning: Option<&str>,
    has_copies: bool,
) -> Outcome<(Packed<'py>, Option<u32>, Vec<String>)> {
    let known = |name| Meaning::from_name(name).ok_or_else(|| refusal("meaning must be intervals, shape or matrix"));
    let ladder = read::text(text, meaning.map(known).transpose()?).map_err(Error::from)?;
    let copies = if has_copies { ladder.copies().unwrap_or_default() } else { ladder.copies()? };
    Ok((packed_rows(py, ladder.rows())?, copies, ladder.notes().iter().map(reworded).collect()))
}

/// Gives the outer and the inner partition.
#[pyfunction]
pub fn skew_shape<'py>(rows: &Bound<'py, PyAny>) -> Outcome<(Packed<'py>, Packed<'py>)> {
    let ring = ring(rows, None)?;
    let ladder = ring.fiber().ladder();
    Ok((packed(rows.py(), ladder.lambda())?, packed(rows.py(), ladder.mu())?))
}

#[pyfunction]
pub fn from_skew_shape<'py>(py: Python<'py>, outer: &[u8], inner: &[u8]) -> Outcome<Packed<'py>> {
    packed_rows(py, Ladder::from_shape(&unpacked(outer)?, &unpacked(inner)?)?.rows())
}

/// Refuses a matrix by its size, before Python goes through its entries.
#[pyfunction]
pub fn check_pattern_size(rows: u64, columns: u64) -> Outcome<()> {
    if rows.saturating_mul(columns) > limits::PATTERN_ENTRIES {
        return Err(Error::Limit { what: "entries", most: limits::PATTERN_ENTRIES }.into());
    }
    Ok(())
}

/// Gives the ladder, the order of the rows and the order of the columns from 0, given a byte for each entry.
#[pyfunction]
pub fn recognize<'py>(
    py: Python<'py>,
    entries: &[u8],
    rows: usize,
    columns: usize,
) -> Outcome<(Packed<'py>, Packed<'py>, Packed<'py>)> {
    let ladder = py.detach(|| Ladder::from_pattern(entries, rows, columns))?;
    let found = ladder.permutation().expect("a ladder from a pattern has a permutation");
    let from_zero = |order: &[u32]| packed(py, order.iter().map(|index| index - 1));
    Ok((packed_rows(py, ladder.rows())?, from_zero(&found.row_order)?, from_zero(&found.column_order)?))
}

/// Draws the ladder's matrix, or its skew shape.
#[pyfunction]
pub fn svg(rows: &Bound<'_, PyAny>, as_shape: bool) -> Outcome<String> {
    Ok(if as_shape { Picture::shape } else { Picture::ladder }(&ring(rows, None)?).svg())
}

/// Gives the first ladder of a sweep, or the one that follows `after`. It is `None` after the last.
#[pyfunction]
pub fn sweep_step<'py>(
    rows: &Bound<'py, PyAny>,
    columns: &Bound<'py, PyAny>,
    after: Option<&Bound<'py, PyAny>>,
) -> Outcome<Option<Packed<'py>>> {
    let (py, columns) = (rows.py(), narrow(columns, "columns")?);
    let count = rows::generic(narrow(rows, "rows")? as usize, columns)?.len();
    let mut ladder = after.map_or_else(|| zeros(count), input::rows)?;
    if ladder.len() != count {
        return Err(Cause::InvalidItem.into());
    }
    if after.is_none() {
        sweep::first(&mut ladder, columns)?;
    } else if !sweep::next(&mut ladder, columns)? {
        return Ok(None);
    }
    packed_rows(py, &ladder).map(Some)
}
