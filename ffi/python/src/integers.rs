//! The invariants and the big integers.

use crate::failure::{Outcome, refusal};
use crate::input::{integer, ring};
use crate::long_work::{Settings, detached, limited};
use crate::words::packed;
use ladder_hosted::UBig;
use ladder_hosted::ladder_invariants::Quantity;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList};

/// Gives the five invariants, in the order of the Python class's fields.
#[pyfunction]
pub fn invariants(rows: &Bound<'_, PyAny>, copies: &Bound<'_, PyAny>) -> Outcome<(u64, u64, u64, u64, i64)> {
    let found = ring(rows, Some(copies))?.invariants();
    Ok((found.analytic_spread, found.regularity, found.reduction_number, found.sequence_index, found.a_invariant))
}

#[pyfunction]
pub fn is_gorenstein(rows: &Bound<'_, PyAny>, copies: &Bound<'_, PyAny>) -> Outcome<bool> {
    Ok(ring(rows, Some(copies))?.fiber().is_gorenstein())
}

#[pyfunction]
pub fn multiplicity_bounds(rows: &Bound<'_, PyAny>, copies: &Bound<'_, PyAny>) -> Outcome<(f64, f64)> {
    let bounds = detached(rows.py(), ring(rows, Some(copies))?, |ring| Ok(ring.fiber().multiplicity_bounds()))?;
    Ok((bounds.lower, bounds.upper))
}

/// Gives the multiplicity. It has a function of its own because callers loop over many small ladders, for which
/// releasing the GIL would take longer than the answer.
#[pyfunction]
pub fn multiplicity<'py>(
    rows: &Bound<'py, PyAny>,
    copies: &Bound<'py, PyAny>,
    settings: Settings<'py>,
) -> Outcome<Bound<'py, PyAny>> {
    const FEW_CELLS: u64 = 64;
    let (py, ring) = (rows.py(), limited(ring(rows, Some(copies))?, &settings)?);
    let is_small = ring.fiber().ladder().cells() <= FEW_CELLS;
    python_int(py, &if is_small { ring.multiplicity()? } else { detached(py, ring, |ring| ring.multiplicity())? })
}

/// Gives the numbers of the quantity with this name. Only the Hilbert function looks at `degree`.
#[pyfunction]
pub fn evaluate<'py>(
    name: &str,
    rows: &Bound<'py, PyAny>,
    copies: &Bound<'py, PyAny>,
    settings: Settings<'py>,
    degree: &Bound<'py, PyAny>,
) -> Outcome<Bound<'py, PyList>> {
    let quantity = match Quantity::NAMED.iter().find(|(known, _)| *known == name) {
        Some((_, Quantity::HilbertFunction(_))) => Quantity::HilbertFunction(integer(degree, "degree", u64::MAX)?),
        Some(&(_, quantity)) => quantity,
        None => return Err(refusal(format_args!("there is no quantity {name}"))),
    };
    let (py, ring) = (rows.py(), limited(ring(rows, Some(copies))?, &settings)?);
    let list = PyList::empty(py);
    for number in detached(py, ring, |ring| ring.evaluate(quantity))? {
        list.append(python_int(py, &number)?)?;
    }
    Ok(list)
}

pub fn python_int<'py>(py: Python<'py>, number: &UBig) -> Outcome<Bound<'py, PyAny>> {
    if let Ok(value) = u64::try_from(number) {
        return Ok(PyInt::new(py, value).into_any());
    }
    let bytes = packed(py, number.as_words().iter().map(|word| word.to_le()))?;
    Ok(py.get_type::<PyInt>().call_method1(intern!(py, "from_bytes"), (bytes, intern!(py, "little")))?)
}
