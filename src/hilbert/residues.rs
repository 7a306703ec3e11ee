//! The answer to each question about the Hilbert function, modulo one batch of primes.

use super::ideal::{Ideal, Needs};
use super::series::{self, Fractions};
use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::problem::{Dimensions, Problem};
use crate::error::Result;
use crate::progress::Meter;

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

/// A [`Question`] about one ring, as a [`Problem`] to solve modulo primes.
pub struct Hilbert<'a> {
    pub ideal: Ideal<'a>,
    pub plan: Plan,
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

impl Hilbert<'_> {
    /// Writes the numerators of H_M(k) = H_L(k) · C(k + r − 1, k) for the planned degrees, and returns
    /// their common denominator.
    #[inline(always)]
    fn function<L: Lanes>(
        &self,
        field: &Field<L>,
        mut values: Fractions<'_, L::Vector>,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let lowest = match self.plan.question {
            Question::Function(degree) => degree,
            Question::Codimension | Question::Equations => 1,
            Question::HVector | Question::BettiNumbers | Question::Polynomial => 0,
        };
        let (degree, others) = (field.residue_u64(lowest), self.plan.copies - 1);
        let mut copies = binomial(field, lowest, others.into(), meter)?;
        let mut step = Fraction { numerator: field.add(degree, field.residue(others)), denominator: degree };
        for k in 0..values.len() {
            (values.numerators[k], values.denominators[k]) = (copies.numerator, copies.denominator);
            step = field.increment(step);
            copies = field.mul_fractions(copies, step);
            meter.tick(2)?;
        }
        self.ideal.multiply(field, lowest, &mut values, scratch, meter)?;
        values.common_denominator(field, meter)
    }
}

impl Problem for Hilbert<'_> {
    fn dimensions(&self) -> Dimensions {
        self.plan.dimensions
    }

    #[inline(always)]
    fn solve<L: Lanes>(
        &self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let Plan { question, spread, degrees, h_len, .. } = self.plan;
        let h_len = h_len.min(numerators.len());
        let (spare, scratch) = scratch.split_at_mut(h_len);
        // A single number needs at most two values of the function, and they stay on the stack.
        let [mut above, mut below] = [[field.zero(); 2]; 2];
        let (values, denominators) =
            if h_len == 0 { (&mut above[..], &mut below[..]) } else { (&mut *numerators, &mut *spare) };
        let values = Fractions { numerators: &mut values[..degrees], denominators: &mut denominators[..degrees] };
        let mut denominator = self.function(field, values, scratch, meter)?;

        match question {
            Question::Function(_) => numerators[0] = above[0],
            Question::Codimension => {
                numerators[0] = field.sub(above[0], field.mul(field.residue_u64(spread), denominator));
            }
            Question::Equations => {
                let twice = field.add(denominator, denominator);
                let products = field.mul(above[0], field.add(above[0], denominator));
                numerators[0] = field.sub(products, field.mul(twice, above[1]));
                denominator = field.mul(twice, denominator);
            }
            Question::HVector | Question::BettiNumbers | Question::Polynomial => {
                let h = &mut numerators[..h_len];
                let constant = series::differences(field, spread, &mut h[..degrees], &mut spare[..degrees], meter)?;
                denominator = field.mul(denominator, constant);
                (degrees..h_len).for_each(|k| h[k] = h[h_len - 1 - k]);
                if question != Question::HVector {
                    series::shift_by_one(field, h, meter)?;
                }
                if question == Question::Polynomial {
                    spare.copy_from_slice(h);
                    series::polynomial(field, spare, numerators, meter)?;
                }
            }
        }
        Ok(denominator)
    }
}
