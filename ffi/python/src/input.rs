//! Reads integers and rows from Python objects. This is in Rust because a small ladder takes less time
//! to compute than Python would take to look at it.

use crate::failure::{Outcome, refusal};
use ladder_hosted::ladder_invariants::{Row, limits};
use ladder_hosted::{Error, Ladder, Ring};
use pyo3::exceptions::{PyOverflowError, PyTypeError};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyByteArray, PyBytes, PyList, PyMapping, PyRange, PyTuple};
use std::fmt::Display;

/// Reads any object with `__index__` but a `bool`, if it is at most `max`. Messages call it `name`.
pub fn integer(value: &Bound<'_, PyAny>, name: impl Display, max: u64) -> Outcome<u64> {
    let py = value.py();
    match value.extract::<u64>() {
        Ok(number) if !value.is_instance_of::<PyBool>() && number <= max => return Ok(number),
        Ok(_) if !value.is_instance_of::<PyBool>() => {}
        Err(error) if error.is_instance_of::<PyOverflowError>(py) => {}
        Err(error) if !error.is_instance_of::<PyTypeError>(py) => return Err(error.into()),
        _ => return Err(refusal(format_args!("{name} must be an integer, not {}", value.get_type().name()?))),
    }
    let fault = if value.lt(0)? { "must not be negative".into() } else { format!("must be at most {max}") };
    Err(refusal(format_args!("{name} {fault}")))
}

/// Reads an integer of 32 bits.
pub fn narrow(value: &Bound<'_, PyAny>, name: impl Display) -> Outcome<u32> {
    Ok(integer(value, name, u32::MAX.into())? as u32)
}

/// Checks an integer of 32 bits for the Python side, so that all integers obey the same rules.
#[pyfunction]
pub fn word(value: &Bound<'_, PyAny>, name: &str) -> Outcome<u32> {
    narrow(value, name)
}

/// Reads the row with this `number`, from 1: a sequence of two columns, or a `range`.
fn row(given: &Bound<'_, PyAny>, number: usize) -> Outcome<Row> {
    let column = |value: Bound<'_, PyAny>| narrow(&value, format_args!("row {number}: a column"));
    let is_plain = given.is_exact_instance_of::<PyTuple>() || given.is_exact_instance_of::<PyList>();
    if !is_plain && given.is_instance_of::<PyRange>() {
        if !given.is_truthy()? || given.getattr("step")?.ne(1)? {
            return Err(refusal(format_args!("row {number}: a range must have step 1, and must not be empty")));
        }
        return Ok(Row::new(column(given.get_item(0)?)?, column(given.get_item(-1)?)?));
    }
    if !(is_plain || is_sequence(given)?) || given.len().ok() != Some(2) {
        return Err(refusal(format_args!(
            "row {number}: a row is a pair (first, last) or a range; for a matrix, use recognize(matrix)"
        )));
    }
    if let Ok(pair) = given.cast::<PyTuple>() {
        return Ok(Row::new(column(pair.get_item(0)?)?, column(pair.get_item(1)?)?));
    }
    Ok(Row::new(column(given.get_item(0)?)?, column(given.get_item(1)?)?))
}

/// Tells whether indexing gives the entries in order. NumPy's and Sage's vectors are no `Sequence` to Python.
fn is_sequence(given: &Bound<'_, PyAny>) -> PyResult<bool> {
    let is_binary = given.is_instance_of::<PyBytes>() || given.is_instance_of::<PyByteArray>();
    Ok(!is_binary && given.cast::<PyMapping>().is_err() && given.hasattr("__getitem__")?)
}

/// Reads rows without checking that they are a ladder. It stops one row past the limit, which is then
/// refused, so an endless iterator does no harm.
pub fn rows(given: &Bound<'_, PyAny>) -> Outcome<Vec<Row>> {
    let mut rows = Vec::new();
    for item in given.try_iter()?.take(limits::ROWS + 1) {
        rows.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
        rows.push(row(&item?, rows.len() + 1)?);
    }
    Ok(rows)
}

/// Reads the ring of these rows, in any order, and of these copies or else one.
pub fn ring(given: &Bound<'_, PyAny>, copies: Option<&Bound<'_, PyAny>>) -> Outcome<Ring> {
    let ladder = Ladder::new(rows(given)?)?;
    Ok(Ring::new(ladder, copies.map_or(Ok(1), |copies| narrow(copies, "copies"))?)?)
}
