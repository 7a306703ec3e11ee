//! The answer to each question about the Hilbert function, modulo one batch of primes.

use super::given::Given;
use super::ideal::Ideal;
use super::plan::{Plan, Question};
use super::series;
use crate::arithmetic::modular::field::{Field, Fraction, apart};
use crate::arithmetic::modular::fractions::Fractions;
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::problem::{Dimensions, Problem};
use crate::error::Result;
use crate::progress::Meter;

/// A [`Question`] about one ring, as a [`Problem`] to solve modulo primes.
pub struct Hilbert<'a> {
    pub ideal: Ideal<'a>,
    pub plan: &'a Plan,
    pub given: Option<Given<'a>>,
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
            // An h-vector that is given is checked in its last degree.
            _ => self.given.map_or(0, |given| given.len() as u64 - 1),
        };
        apart!(field, {
            let (degree, others) = (field.residue_u64(lowest), self.plan.copies - 1);
            let mut copies = binomial(field, lowest, others.into(), meter)?;
            let mut step = Fraction { numerator: field.add(degree, field.residue(others)), denominator: degree };
            for k in 0..values.len() {
                (values.numerators[k], values.denominators[k]) = (copies.numerator, copies.denominator);
                step = field.increment(step);
                copies = field.mul_fractions(copies, step);
                meter.tick(2)?;
            }
            Ok(())
        })?;
        self.ideal.multiply(field, lowest, &mut values, scratch, meter)?;
        apart!(field, values.common_denominator(field, meter))
    }

    /// Turns the values of the function, which stand over `denominator`, into the vector that is asked for. It
    /// returns the new denominator. `spare` is as long as the part of the h-vector that is needed.
    #[inline(always)]
    fn vector<L: Lanes>(
        &self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        mut denominator: L::Vector,
        spare: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let (Plan { question, spread, degrees, .. }, h) = (*self.plan, &mut numerators[..spare.len()]);
        if let Some(given) = self.given {
            apart!(field, given.residues(field, spread, Fraction { numerator: h[0], denominator }, h, meter))?;
            // A lane that could not be checked does not serve.
            for entry in &mut *h {
                *entry = field.mul(*entry, denominator);
            }
        } else {
            let weights = &mut spare[..degrees];
            series::signed_binomials(field, spread, weights, meter)?;
            series::multiply(field, &mut h[..degrees], weights, meter)?;
            denominator = field.mul(denominator, weights[degrees - 1]);
            (degrees..h.len()).for_each(|k| h[k] = h[h.len() - 1 - k]);
        }
        if question != Question::HVector {
            series::shift_by_one(field, h, meter)?;
        }
        if question == Question::Polynomial {
            spare.copy_from_slice(h);
            series::polynomial(field, spare, numerators, meter)?;
        }
        Ok(denominator)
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
        let Plan { question, spread, degrees, h_len, .. } = *self.plan;
        let (h_len, degrees) = (h_len.min(numerators.len()), if self.given.is_some() { 1 } else { degrees });
        let (spare, scratch) = scratch.split_at_mut(h_len);
        // A single number needs at most two values of the function, and they stay on the stack.
        let [mut above, mut below] = [[field.zero(); 2]; 2];
        let (values, denominators) =
            if h_len == 0 { (&mut above[..], &mut below[..]) } else { (&mut *numerators, &mut *spare) };
        let values = Fractions { numerators: &mut values[..degrees], denominators: &mut denominators[..degrees] };
        let denominator = self.function(field, values, scratch, meter)?;

        match question {
            Question::Function(_) => numerators[0] = above[0],
            Question::Codimension => {
                numerators[0] = field.sub(above[0], field.mul(field.residue_u64(spread), denominator));
            }
            Question::Equations => {
                let twice = field.add(denominator, denominator);
                let products = field.mul(above[0], field.add(above[0], denominator));
                numerators[0] = field.sub(products, field.mul(twice, above[1]));
                return Ok(field.mul(twice, denominator));
            }
            Question::HVector | Question::BettiNumbers | Question::Polynomial => {
                return apart!(field, self.vector(field, numerators, denominator, spare, meter));
            }
        }
        Ok(denominator)
    }
}
