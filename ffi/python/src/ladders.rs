//! Makes and reads ladders. Rows go back to Python as packed words: first, last, first, last and so on.

use crate::failure::Outcome;
use crate::input::{self, narrow};
use crate::interrupt::interruptible;
use crate::memory::{packed, push, unpacked, zeros};
use ladder_invariants::{Error, Pattern, Row, rows, sweep};
use pyo3::prelude::*;
use pyo3::types::PyBytes;

type Packed<'py> = Bound<'py, PyBytes>;

fn collected<'py, T: bytemuck::Pod>(py: Python<'py>, mut values: impl Iterator<Item = T>) -> Outcome<Packed<'py>> {
    let mut all = Vec::new();
    values.try_for_each(|value| push(&mut all, value))?;
    packed(py, &all)
}

/// The rows as they are given, if they are a ladder.
#[pyfunction]
pub fn checked<'py>(rows: &Bound<'py, PyAny>) -> Outcome<Packed<'py>> {
    let given = input::rows(rows)?;
    rows::validate(&given)?;
    packed(rows.py(), &given)
}

#[pyfunction]
pub fn normalized<'py>(rows: &Bound<'py, PyAny>) -> Outcome<Packed<'py>> {
    packed(rows.py(), input::ladder(&mut input::rows(rows)?)?.rows())
}

/// The outer and the inner partition.
#[pyfunction]
pub fn skew_shape<'py>(rows: &Bound<'py, PyAny>) -> Outcome<(Packed<'py>, Packed<'py>)> {
    let mut given = input::rows(rows)?;
    let ladder = input::ladder(&mut given)?;
    Ok((collected(rows.py(), ladder.lambda())?, collected(rows.py(), ladder.mu())?))
}

#[pyfunction]
pub fn from_skew_shape<'py>(py: Python<'py>, outer: &[u8], inner: &[u8]) -> Outcome<Packed<'py>> {
    collected(py, rows::skew(&unpacked(outer)?, &unpacked(inner)?)?)
}

/// Refuses a matrix by its size, before Python goes through its entries.
#[pyfunction]
pub fn check_pattern_size(rows: usize, columns: usize) -> Outcome<()> {
    Ok(Pattern::workspace_size(rows, columns).map(drop)?)
}

/// The ladder, the order of the rows and the order of the columns, given a byte for each entry.
#[pyfunction]
pub fn recognize<'py>(
    py: Python<'py>,
    entries: &[u8],
    rows: usize,
    columns: usize,
) -> Outcome<(Packed<'py>, Packed<'py>, Packed<'py>)> {
    let pattern = Pattern::new(entries, rows, columns)?;
    let mut memory = zeros(Pattern::workspace_size(rows, columns)?)?;
    let (mut ladder, mut row_order, mut column_order) = (zeros::<Row>(rows)?, zeros(rows)?, zeros(columns)?);
    py.detach(|| {
        interruptible(&mut memory, None, |workspace| {
            pattern.recognize(&mut ladder, &mut row_order, &mut column_order, workspace)
        })
    })?;
    rows::validate(&ladder).map_err(Error::from)?;
    Ok((packed(py, &ladder)?, packed(py, &row_order)?, packed(py, &column_order)?))
}

/// The first ladder of a sweep, or the one that follows `after`. It is `None` after the last.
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
        return Err(Error::InvalidItem.into());
    }
    if after.is_none() {
        sweep::first(&mut ladder, columns)?;
    } else if !sweep::next(&mut ladder, columns)? {
        return Ok(None);
    }
    packed(py, &ladder).map(Some)
}
