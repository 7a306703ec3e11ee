//! The invariants and the big integers.

use crate::failure::{Outcome, refusal};
use crate::input::{integer, narrow, with_fiber};
use crate::interrupt::interruptible;
use crate::memory::{packed, zeros};
use crate::pool::{Pool, cores};
use ladder_invariants::{Fiber, Quantity, Workspace};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList};

/// The five invariants, in the order of the Python class's fields.
#[pyfunction]
pub fn invariants(rows: &Bound<'_, PyAny>, copies: &Bound<'_, PyAny>) -> Outcome<(u64, u64, u64, u64, i64)> {
    let found = with_fiber(rows, copies, |fiber| Ok(fiber.invariants()))?;
    Ok((found.analytic_spread, found.regularity, found.reduction_number, found.sequence_index, found.a_invariant))
}

#[pyfunction]
pub fn is_gorenstein(rows: &Bound<'_, PyAny>, copies: &Bound<'_, PyAny>) -> Outcome<bool> {
    with_fiber(rows, copies, |fiber| Ok(fiber.is_gorenstein()))
}

#[pyfunction]
pub fn multiplicity_bounds(rows: &Bound<'_, PyAny>, copies: &Bound<'_, PyAny>) -> Outcome<(f64, f64)> {
    let bounds = with_fiber(rows, copies, |fiber| Ok(rows.py().detach(|| fiber.multiplicity_bounds())))?;
    Ok((bounds.lower, bounds.upper))
}

/// The multiplicity. It has a function of its own because callers loop over many small ladders, for which
/// asking for sizes and releasing the GIL would take longer than the answer.
#[pyfunction]
pub fn multiplicity<'py>(
    rows: &Bound<'py, PyAny>,
    copies: &Bound<'py, PyAny>,
    threads: &Bound<'py, PyAny>,
) -> Outcome<Bound<'py, PyAny>> {
    const FEW_CELLS: u64 = 64;
    let (py, workers) = (rows.py(), workers(threads)?);
    with_fiber(rows, copies, |fiber| {
        let mut limbs = [0; 8];
        // If these buffers are too small, the general way finds the answer.
        if fiber.ladder().cells() <= FEW_CELLS
            && fiber.multiplicity_into(&mut limbs, &mut Workspace::new(&mut [0; 2048])).is_ok()
        {
            return python_int(py, &mut limbs);
        }
        python_int(py, &mut py.detach(|| compute(fiber, Quantity::Multiplicity, workers))?.0)
    })
}

/// The numbers of the quantity with this name. Only the Hilbert function looks at `degree`.
#[pyfunction]
pub fn evaluate<'py>(
    quantity: &str,
    rows: &Bound<'py, PyAny>,
    copies: &Bound<'py, PyAny>,
    threads: &Bound<'py, PyAny>,
    degree: &Bound<'py, PyAny>,
) -> Outcome<Bound<'py, PyList>> {
    let py = rows.py();
    let quantity = match quantity {
        "hilbert_function" => Quantity::HilbertFunction(integer(degree, "degree", u64::MAX)?),
        "hilbert_polynomial" => Quantity::HilbertPolynomial,
        "h_vector" => Quantity::HVector,
        "betti_numbers" => Quantity::BettiNumbers,
        "generators" => Quantity::Generators,
        "codimension" => Quantity::Codimension,
        "equations" => Quantity::Equations,
        "excited_diagrams" => Quantity::ExcitedDiagrams,
        _ => return Err(refusal(format_args!("there is no quantity {quantity}"))),
    };
    let workers = workers(threads)?;
    let (mut limbs, limb_count) = with_fiber(rows, copies, |fiber| py.detach(|| compute(fiber, quantity, workers)))?;
    let numbers = PyList::empty(py);
    for number in limbs.chunks_mut(limb_count) {
        numbers.append(python_int(py, number)?)?;
    }
    Ok(numbers)
}

fn workers(threads: &Bound<'_, PyAny>) -> Outcome<usize> {
    match if threads.is_none() { cores() } else { narrow(threads, "threads")? as usize } {
        0 => Err(refusal("threads must be at least 1, or None for all cores")),
        count => Ok(count),
    }
}

/// The limbs of all numbers end to end, and how many of them each number has.
fn compute(fiber: Fiber<'_>, quantity: Quantity, workers: usize) -> Outcome<(Vec<u32>, usize)> {
    let sizes = fiber.parallel_sizes(quantity, workers)?;
    let mut limbs = zeros(sizes.value_count.saturating_mul(sizes.limb_count))?;
    let mut memory = zeros(sizes.fastest_workspace)
        .or_else(|_| zeros(fiber.sizes(quantity)?.fastest_workspace))
        .or_else(|_| zeros(sizes.least_workspace))?;
    // A worker takes several primes at a time, and a prime gives about one limb. More threads would be idle.
    let pool = Pool::new(workers.min(sizes.limb_count.div_ceil(4)));
    interruptible(&mut memory, Some(&pool), |workspace| {
        fiber.evaluate_into(quantity, &mut limbs, sizes.limb_count, workspace)
    })?;
    Ok((limbs, sizes.limb_count))
}

/// Converts limbs, low first, which it may overwrite.
fn python_int<'py>(py: Python<'py>, limbs: &mut [u32]) -> Outcome<Bound<'py, PyAny>> {
    let used = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
    let limbs = &mut limbs[..used];
    if used <= 2 {
        let value = limbs.iter().rfold(0, |high: u64, &limb| high << 32 | u64::from(limb));
        return Ok(PyInt::new(py, value).into_any());
    }
    limbs.iter_mut().for_each(|limb| *limb = limb.to_le());
    Ok(py.get_type::<PyInt>().call_method1(intern!(py, "from_bytes"), (packed(py, limbs)?, intern!(py, "little")))?)
}
