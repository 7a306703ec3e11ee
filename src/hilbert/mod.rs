//! The Hilbert function and what follows from it, all modulo primes and reconstructed once.
//!
//! This file bounds the answers and plans the memory. [`residues`] computes them.

mod ideal;
mod kreweras;
mod macmahon;
mod pascal;
mod residues;
mod roots;
mod series;

pub use residues::Question;

use crate::arithmetic::integer::sink::{Sink, store};
use crate::arithmetic::logarithm::Log2;
use crate::arithmetic::modular::problem::Dimensions;
use crate::arithmetic::modular::reconstruction::reconstruct;
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::limits;
use crate::workspace::{Room, Sizes, Workspace};
use ideal::{Ideal, Needs};
use residues::{Hilbert, Plan};

pub fn sizes(fiber: &Fiber<'_>, question: Question, workers: usize) -> Result<Sizes> {
    let plan = plan(fiber, question)?;
    Sizes::new(plan.value_count, plan.dimensions.bits, workers, |room| plan.needs.bytes() + plan.dimensions.bytes(room))
}

pub fn evaluate(
    fiber: &Fiber<'_>,
    question: Question,
    sink: &mut dyn Sink,
    workspace: &mut Workspace<'_>,
) -> Result<()> {
    let plan = plan(fiber, question)?;
    ensure(plan.value_count <= sink.len(), Error::BufferTooSmall)?;
    let (mut arena, mut control) = workspace.start(plan.needs.bytes() + plan.dimensions.bytes(Room::LEAST))?;
    let problem = Hilbert { ideal: Ideal::new(fiber.shape(), plan.needs, &mut arena, control.meter)?, plan };
    let values = reconstruct(&problem, sink.bits(), &mut arena, &mut control)?;
    // Of a symmetric h-vector, only the first half is reconstructed.
    let mirrored = values.clone().take(plan.value_count - values.len()).rev();
    store(sink, values.chain(mirrored))
}

/// Checks the limits, bounds the answer and works out the memory for `question`.
fn plan(fiber: &Fiber<'_>, question: Question) -> Result<Plan> {
    let (shape, cells) = (fiber.shape(), u64::from(fiber.exact_cells()?));
    let (copies, spread) = (fiber.copies(), cells + u64::from(fiber.copies()));
    let single = |degrees: usize, bits: u64| {
        ensure(bits <= limits::HILBERT_BITS, Error::LimitExceeded)?;
        let needs = Needs::new(shape, degrees);
        let dimensions = Dimensions { values: 1, scratch: needs.scratch, spare: 0, bits, work: needs.work };
        Ok(Plan { question, copies, spread, degrees, h_len: 0, value_count: 1, needs, dimensions })
    };
    match question {
        Question::Function(degree) => return single(1, function_bound(fiber, degree).bits()),
        Question::Codimension => return single(1, function_bound(fiber, 1).bits()),
        Question::Equations => return single(2, 2 * function_bound(fiber, 1).bits()),
        Question::Polynomial => ensure(spread <= limits::POLYNOMIAL_TERMS, Error::LimitExceeded)?,
        Question::HVector | Question::BettiNumbers => {}
    }
    let within = cells <= limits::SERIES_CELLS && cells * shape.total_order() as u64 <= limits::SERIES_ROWS_TIMES_CELLS;
    ensure(within, Error::LimitExceeded)?;

    let regularity = fiber.invariants().regularity;
    let h_len = regularity as usize + 1;
    let degrees = if fiber.is_gorenstein() { h_len.div_ceil(2) } else { h_len };
    let (value_count, values, bits) = match question {
        // The coefficients are not negative (Ferroni, Morales and Panova), and sum to (ℓ − 1)! · H(1).
        Question::Polynomial => {
            (spread as usize, spread as usize, (Log2::factorial(spread - 1) + function_bound(fiber, 1)).bits())
        }
        // The hₖ are not negative and sum to e, so Σ hₖ C(k, i) ≤ e · 2^reg.
        Question::BettiNumbers => (h_len, h_len, fiber.multiplicity_bits() + regularity),
        _ => (h_len, degrees, fiber.multiplicity_bits()),
    };
    let needs = Needs::new(shape, degrees);
    let (scratch, work) = (values.min(h_len) + needs.scratch, needs.work + (values as u64).pow(2) / 2);
    let dimensions = Dimensions { values, scratch, spare: needs.spare, bits, work };
    Ok(Plan { question, copies, spread, degrees, h_len, value_count, needs, dimensions })
}

/// An upper bound on H(k). H_L(k) counts the fillings of λ/μ with 0, …, k that weakly increase, and
/// there are more if only the rows, or only the columns, have to.
fn function_bound(fiber: &Fiber<'_>, degree: u64) -> Log2 {
    let fillings = |cells: u32| Log2::binomial(cells.into(), degree);
    let by_rows: Log2 = fiber.ladder().deltas().map(fillings).sum();
    let by_columns = fiber.shape().column_runs().map(|(height, count)| fillings(height).times(count)).sum();
    by_rows.min(by_columns) + fillings(fiber.copies() - 1)
}
