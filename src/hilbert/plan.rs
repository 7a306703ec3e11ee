//! The limits, the bounds on the answers and the memory for the questions about the Hilbert function.

use super::ideal::Needs;
use crate::arithmetic::logarithm::Log2;
use crate::arithmetic::modular::problem::Dimensions;
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::limits;
use crate::thresholds::CHAINED_PRODUCT;
use crate::workspace::Room;

/// What is asked about the Hilbert function H.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Question {
    /// The value H(k) in this degree.
    Function(u64),
    /// The codimension of the defining ideal, H(1) − ℓ.
    Codimension,
    /// The number of its minimal generators, C(H(1) + 1, 2) − H(2).
    Equations,
    HVector,
    BettiNumbers,
    /// The coefficients of (ℓ − 1)! times the Hilbert polynomial.
    Polynomial,
}

/// The sizes of the computation for one [`Question`].
#[derive(Clone, Copy)]
pub struct Plan {
    pub question: Question,
    pub copies: u32,
    /// The analytic spread ℓ.
    pub spread: u64,
    /// How many consecutive values of the Hilbert function are computed.
    pub degrees: usize,
    /// The length of the h-vector, or 0 if the question does not need it. If it is more than `degrees`,
    /// the h-vector is symmetric.
    pub h_len: usize,
    /// How many numbers the caller gets.
    pub value_count: usize,
    pub needs: Needs,
    pub dimensions: Dimensions,
}

impl Plan {
    #[inline(always)]
    pub fn new(fiber: &Fiber<'_>, question: Question) -> Result<Self> {
        let cells = u64::from(fiber.exact_cells()?);
        match question {
            Question::Function(degree) => return Self::single(fiber, question, degree, 1),
            Question::Codimension => return Self::single(fiber, question, 1, 1),
            // The number of quadrics is at most H(1)².
            Question::Equations => return Self::single(fiber, question, 1, 2),
            Question::Polynomial | Question::HVector | Question::BettiNumbers => {}
        }
        let (is_polynomial, spread) = (question == Question::Polynomial, cells + u64::from(fiber.copies()));
        let within = cells <= limits::SERIES_CELLS
            && cells * fiber.shape().total_order() as u64 <= limits::SERIES_ROWS_TIMES_CELLS
            && (!is_polynomial || spread <= limits::POLYNOMIAL_TERMS);
        ensure(within, Error::LimitExceeded)?;
        Ok(Self::series(fiber, question, if is_polynomial { 0 } else { fiber.multiplicity_bits() }))
    }

    /// Given the plan for an h-vector, the same for one copy.
    #[inline(always)]
    pub fn for_one_copy(&self, fiber: &Fiber<'_>) -> Result<Self> {
        let copies = Log2::binomial(self.spread - u64::from(self.copies), (self.copies - 1).into());
        let bits = self.dimensions.bits - copies.lower() as u64;
        Ok(Self::series(&Fiber::new(fiber.ladder(), 1)?, Question::HVector, bits))
    }

    /// Given the plan for the polynomial, that for the Hilbert coefficients. They are the Betti numbers.
    #[inline(always)]
    pub fn for_coefficients(&self, fiber: &Fiber<'_>) -> Self {
        Self::series(fiber, Question::BettiNumbers, fiber.multiplicity_bits())
    }

    /// For one number, which follows from so many values of the function from `degree` on.
    #[inline(never)]
    fn single(fiber: &Fiber<'_>, question: Question, degree: u64, degrees: usize) -> Result<Self> {
        let (copies, spread) = (fiber.copies(), fiber.shape().cells() + u64::from(fiber.copies()));
        let bits = function_bound(fiber, degree).bits().saturating_mul(degrees as u64);
        ensure(bits <= limits::HILBERT_BITS, Error::LimitExceeded)?;
        let needs = Needs::single(fiber.shape(), degrees);
        let work = needs.work + CHAINED_PRODUCT * degree.min((copies - 1).into());
        let dimensions = Dimensions { values: 1, scratch: needs.scratch, spare: 0, bits, work };
        Ok(Self { question, copies, spread, degrees, h_len: 0, value_count: 1, needs, dimensions })
    }

    /// For a vector. The polynomial does not need the bound on the bits of the multiplicity.
    #[inline(never)]
    fn series(fiber: &Fiber<'_>, question: Question, multiplicity_bits: u64) -> Self {
        let (shape, copies) = (fiber.shape(), fiber.copies());
        let spread = shape.cells() + u64::from(copies);
        let regularity = fiber.invariants().regularity;
        let h_len = regularity as usize + 1;
        let degrees = if fiber.is_gorenstein() { h_len.div_ceil(2) } else { h_len };
        let (value_count, values, bits) = match question {
            // The coefficients are not negative (Ferroni, Morales and Panova), and sum to (ℓ − 1)! · H(1).
            Question::Polynomial => {
                (spread as usize, spread as usize, (Log2::factorial(spread - 1) + function_bound(fiber, 1)).bits())
            }
            // The hₖ are not negative and sum to e, so Σ hₖ C(k, i) ≤ e · 2^reg.
            Question::BettiNumbers => (h_len, h_len, multiplicity_bits + regularity),
            _ => (h_len, degrees, multiplicity_bits),
        };
        let needs = Needs::series(shape, degrees);
        let (scratch, work) = (values.min(h_len) + needs.scratch, needs.work + (values as u64).pow(2) / 2);
        let dimensions = Dimensions { values, scratch, spare: needs.spare, bits, work };
        Self { question, copies, spread, degrees, h_len, value_count, needs, dimensions }
    }

    /// The bytes of arena that the computation takes to make use of `room`.
    pub fn bytes(&self, room: Room) -> u64 {
        self.needs.bytes() + self.dimensions.bytes(room)
    }
}

/// An upper bound on H(k). H_L(k) counts the fillings of λ/μ with 0, …, k that weakly increase, and
/// there are more if only the rows, or only the columns, have to.
#[inline(never)]
fn function_bound(fiber: &Fiber<'_>, degree: u64) -> Log2 {
    let fillings = |cells: u32| Log2::binomial(cells.into(), degree);
    let by_rows: Log2 = fiber.ladder().deltas().map(fillings).sum();
    let by_columns = fiber.shape().column_runs().map(|(height, count)| fillings(height).times(count)).sum();
    by_rows.min(by_columns) + fillings(fiber.copies() - 1)
}
