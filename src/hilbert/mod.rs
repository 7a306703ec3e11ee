//! The Hilbert function and what follows from it, all modulo primes and reconstructed once.

mod kreweras;
mod series;

use crate::arithmetic::integer::sink::{Sink, store};
use crate::arithmetic::logarithm::Log2;
use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::reconstruction::{Dimensions, Problem, reconstruct};
use crate::arithmetic::modular::simd::WIDEST;
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::limits;
use crate::progress::Meter;
use crate::workspace::{Sizes, Workspace};
use kreweras::Kreweras;

#[derive(Clone, Copy)]
pub enum Question {
    /// H(k).
    Function(u64),
    /// H(1) − ℓ.
    Codimension,
    /// C(H(1) + 1, 2) − H(2).
    Equations,
    HVector,
    BettiNumbers,
}

pub fn sizes(fiber: &Fiber<'_>, question: Question) -> Result<Sizes> {
    let dimensions = dimensions(fiber, question)?;
    Sizes::new(dimensions.values, dimensions.bits, WIDEST, |lanes| {
        Kreweras::bytes(fiber.shape()) + dimensions.bytes(lanes)
    })
}

pub fn evaluate(
    fiber: &Fiber<'_>,
    question: Question,
    sink: &mut dyn Sink,
    workspace: &mut Workspace<'_>,
) -> Result<()> {
    let dimensions = dimensions(fiber, question)?;
    ensure(dimensions.values <= sink.len(), Error::BufferTooSmall)?;
    let (mut arena, mut control) = workspace.start(Kreweras::bytes(fiber.shape()) + dimensions.bytes(1))?;
    let ideal = Kreweras::new(fiber.shape(), &mut arena)?;
    let spread = fiber.invariants().analytic_spread;
    let mut problem = Hilbert { ideal, copies: fiber.copies(), spread, question, dimensions };
    let values = reconstruct(&mut problem, sink.bits(), &mut arena, &mut control)?;
    store(sink, values)
}

fn dimensions(fiber: &Fiber<'_>, question: Question) -> Result<Dimensions> {
    let (shape, cells) = (fiber.shape(), u64::from(fiber.exact_cells()?));
    let scratch = Kreweras::scratch(shape);
    let bits = match question {
        Question::Function(degree) => function_bound(fiber, degree).bits(),
        Question::Codimension => function_bound(fiber, 1).bits(),
        Question::Equations => 2 * function_bound(fiber, 1).bits(),
        Question::HVector | Question::BettiNumbers => {
            let within =
                cells <= limits::SERIES_CELLS && cells * shape.total_order() as u64 <= limits::SERIES_ROWS_TIMES_CELLS;
            ensure(within, Error::LimitExceeded)?;
            // The hₖ are nonnegative and sum to e, and Σ hₖ C(k, i) ≤ e · 2^reg.
            let regularity = fiber.invariants().regularity;
            let bits = fiber.multiplicity_bits() + if matches!(question, Question::HVector) { 0 } else { regularity };
            let values = regularity as usize + 1;
            return Ok(Dimensions { values, scratch: values + scratch, bits });
        }
    };
    ensure(bits <= limits::HILBERT_BITS, Error::LimitExceeded)?;
    Ok(Dimensions { values: 1, scratch, bits })
}

/// At least H(k). H_L(k) counts the fillings of λ/μ with 0, …, k that weakly increase, and there are
/// more if only the rows, or only the columns, have to.
fn function_bound(fiber: &Fiber<'_>, degree: u64) -> Log2 {
    let fillings = |cells: u32| Log2::binomial(cells.into(), degree);
    let by_rows: Log2 = fiber.ladder().deltas().map(fillings).sum();
    let by_columns = fiber.shape().column_runs().map(|(height, count)| fillings(height).times(count)).sum();
    by_rows.min(by_columns) + fillings(fiber.copies() - 1)
}

struct Hilbert<'a> {
    ideal: Kreweras<'a>,
    copies: u32,
    spread: u64,
    question: Question,
    dimensions: Dimensions,
}

/// C(a + b, a), where the smaller of the two is less than every modulus.
#[inline(always)]
fn binomial<L: Lanes>(field: &Field<L>, a: u64, b: u64, meter: &mut Meter<'_>) -> Result<Fraction<L::Vector>> {
    let mut product = field.unit();
    let mut factor = Fraction { numerator: field.residue_u64(a.max(b)), denominator: field.zero() };
    for _ in 0..a.min(b) {
        factor = field.increment(factor);
        product = field.mul_fractions(product, factor);
        meter.tick(2)?;
    }
    Ok(product)
}

impl Problem for Hilbert<'_> {
    fn dimensions(&self) -> Dimensions {
        self.dimensions
    }

    #[inline(always)]
    fn solve<L: Lanes>(
        &mut self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let (lowest, count) = match self.question {
            Question::Function(degree) => (degree, 1),
            Question::Codimension => (1, 1),
            Question::Equations => (1, 2),
            Question::HVector | Question::BettiNumbers => (0, numerators.len()),
        };
        let mut few = [field.zero(); 4];
        let (values, spare, scratch) = if count <= 2 {
            let (values, spare) = few.split_at_mut(2);
            (&mut values[..count], &mut spare[..count], scratch)
        } else {
            let (spare, scratch) = scratch.split_at_mut(count);
            (&mut *numerators, spare, scratch)
        };

        // H_M(k) = H_L(k) · C(k + r − 1, k), for `count` degrees from the lowest.
        let mut copies = binomial(field, lowest, u64::from(self.copies - 1), meter)?;
        let degree = field.residue_u64(lowest);
        let mut step = Fraction { numerator: field.add(degree, field.residue(self.copies - 1)), denominator: degree };
        for k in 0..count {
            let value = field.mul_fractions(self.ideal.function(field, lowest + k as u64, scratch, meter)?, copies);
            (values[k], spare[k]) = (value.numerator, value.denominator);
            step = field.increment(step);
            copies = field.mul_fractions(copies, step);
            meter.reach(k as u64, count as u64);
        }
        let mut denominator = series::common_denominator(field, values, spare);

        match self.question {
            Question::Function(_) => {}
            Question::Codimension => {
                values[0] = field.sub(values[0], field.mul(field.residue_u64(self.spread), denominator))
            }
            Question::Equations => {
                let twice = field.add(denominator, denominator);
                let products = field.mul(values[0], field.add(values[0], denominator));
                values[0] = field.sub(products, field.mul(twice, values[1]));
                denominator = field.mul(twice, denominator);
            }
            Question::HVector | Question::BettiNumbers => {
                denominator = field.mul(denominator, series::differences(field, self.spread, values, spare, meter)?);
                if matches!(self.question, Question::BettiNumbers) {
                    series::shift_by_one(field, values, meter)?;
                }
            }
        }
        if count <= 2 {
            numerators.copy_from_slice(&few[..numerators.len()]);
        }
        Ok(denominator)
    }
}
