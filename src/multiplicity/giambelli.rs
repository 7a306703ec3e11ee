//! Aitken's determinant through a smaller one, whose order is the length of the diagonal of μ.
//!
//! Write (x)ₘ = x(x − 1)⋯(x − m + 1), so that D = det\[(vᵢ)ₘ\]/Π m! with m running over the uⱼ. No entry
//! changes when (x)ₘ is replaced by its remainder modulo Π(x − vᵢ). In the basis (x)₀, …, (x)ₙ₋₁, those
//! remainders are the columns of a matrix R, and so D = det R · Π(vᵢ − vⱼ)/Π uⱼ!. A column with uⱼ < n is
//! a unit vector. What is left of R without them is Giambelli's determinant for a factorial Schur function.
//!
//! On a band ladder with long rows, that halves the order. Each minor of the rest is, up to sign,
//! det R for a partition inside μ, so it is not zero and elimination needs no pivoting.

use crate::arithmetic::integer::factors::Factors;
use crate::arithmetic::integer::natural::Natural;
use crate::arithmetic::modular::determinant::{self, Profile, Stored};
use crate::arithmetic::modular::field::{Field, Fraction, apart};
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::limbs::Weights;
use crate::error::Result;
use crate::progress::Meter;
use crate::shape::Shape;
use crate::thresholds::{CHAINED_PRODUCT, GIAMBELLI_SETUP};
use crate::workspace::{Arena, bytes_of};

/// The memory and the time that the method takes for one shape.
pub struct Needs {
    /// The order of the smaller determinant: how many uⱼ are at least n.
    order: usize,
    /// An upper bound on the number of bits of Π(vᵢ − vⱼ).
    bits: u64,
    /// The scratch vectors of [`Giambelli::determinant`].
    pub scratch: usize,
    /// An estimate of its time, in the unit of [`determinant::work`].
    pub work: u64,
}

impl Needs {
    pub fn new(shape: Shape<'_>) -> Self {
        let order = shape.shifted().filter(|&(u, _)| u as usize >= shape.len()).count();
        let (rows, inner_width) = (shape.len() as u64, u64::from(shape.start(shape.len() - 1) - shape.start(0)));
        Self {
            order,
            bits: rows * (rows - 1) / 2 * u64::from(shape.span().ilog2() + 1) + 1,
            scratch: order * order + determinant::scratch_len(order, order).max(3 * shape.len()),
            work: GIAMBELLI_SETUP
                + 2 * rows * rows
                + inner_width * (4 * rows).max(2 * CHAINED_PRODUCT)
                + determinant::work(order, order),
        }
    }

    /// The arena for [`Giambelli::new`], and the scratch for one lane.
    pub const fn least_bytes(&self) -> u64 {
        Natural::bytes(self.bits) + bytes_of::<u32>(2 * self.order as u64) + bytes_of::<u32>(self.scratch as u64)
    }
}

/// The parts of the method that are the same for every prime.
pub struct Giambelli<'a> {
    shape: Shape<'a>,
    /// The rows of R that stay: the numbers below n that are no uⱼ.
    kept_rows: &'a [u32],
    /// A zero for each column, as the smaller matrix is full.
    tops: &'a [u32],
    /// Π(vᵢ − vⱼ) over j < i. Its residues cost far less than its factors would.
    vandermonde: Natural<'a>,
}

impl<'a> Giambelli<'a> {
    /// Prepares the method for a shape whose μ is not empty.
    pub fn new<'m: 'a>(shape: Shape<'a>, needs: &Needs, arena: &mut Arena<'m>, meter: &mut Meter<'_>) -> Result<Self> {
        let (kept_rows, tops) = arena.take::<u32>(2 * needs.order)?.split_at_mut(needs.order);
        let mut firsts = shape.shifted().map(|(u, _)| u).peekable();
        let missing = (0..).filter(|row| firsts.next_if_eq(row).is_none());
        kept_rows.iter_mut().zip(missing).for_each(|(place, row)| *place = row);
        tops.fill(0);

        let (rows, mut vandermonde) = (shape.rows(), Natural::one(needs.bits, arena)?);
        let mut factors = Factors::new(&mut vandermonde, 0);
        for (i, row) in rows.iter().enumerate() {
            factors.push_all(rows[..i].iter().map(|earlier| row.last - earlier.last), meter)?;
        }
        factors.finish(meter)?;
        Ok(Self { shape, kept_rows, tops, vandermonde })
    }

    /// Aitken's determinant D.
    #[inline(always)]
    pub fn determinant<L: Lanes>(
        &self,
        field: &Field<L>,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<Fraction<L::Vector>> {
        let (order, limbs) = (self.tops.len(), self.vandermonde.limbs());
        let (entries, scratch) = scratch.split_at_mut(order * order);
        let denominator = apart!(field, self.write_matrix(field, scratch, entries, meter))?;
        let numerator = apart!(field, Weights::new(field, limbs.len()).residue(field, limbs, meter))?;
        let (matrix, profile) = (Stored { entries, order, stride: 1 }, Profile { tops: self.tops, depth: order });
        let scratch = &mut scratch[..determinant::scratch_len(order, order)];
        let minor = determinant::determinant(field, &matrix, profile, scratch, meter)?;
        Ok(field.mul_fractions(minor, Fraction { numerator, denominator }))
    }

    /// Writes the `entries` of the smaller matrix, and returns ±Π uⱼ!. `scratch` has room for three polynomials.
    #[inline(always)]
    fn write_matrix<L: Lanes>(
        &self,
        field: &Field<L>,
        scratch: &mut [L::Vector],
        entries: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let (n, order) = (self.shape.len(), self.tops.len());
        let (degrees, scratch) = scratch.split_at_mut(n);
        let (top_remainder, remainder) = scratch[..2 * n].split_at_mut(n);
        let mut degree = field.zero();

        // The remainder of (x)ₙ is (x)ₙ − Π(x − vᵢ): the lower terms of −Π(x − vᵢ).
        for (i, (_, v)) in self.shape.shifted().enumerate() {
            (top_remainder[i], degrees[i]) = (field.neg(field.one()), degree);
            degree = field.add(degree, field.one());
            mul_linear(field, field.residue(v), degrees, &mut top_remainder[..=i], None);
            meter.tick(i + 1)?;
        }

        // From (x)ₘ to (x)ₘ₊₁ the factor is x − m, and the (x)ₙ that arises is replaced by its remainder.
        remainder.copy_from_slice(top_remainder);
        let (mut m, mut m_residue, mut factorial, mut factorials) = (0, field.zero(), field.one(), field.one());
        let mut columns = entries.chunks_exact_mut(order);
        for (j, (u, _)) in self.shape.shifted().enumerate() {
            while m < u as usize {
                if m >= n {
                    mul_linear(field, m_residue, degrees, remainder, Some(top_remainder));
                    meter.tick(2 * n)?;
                }
                (m, m_residue) = (m + 1, field.add(m_residue, field.one()));
                factorial = field.mul(factorial, m_residue);
            }
            factorials = field.mul(factorials, factorial);
            if m >= n
                && let Some(column) = columns.next()
            {
                column.iter_mut().zip(self.kept_rows).for_each(|(entry, &row)| *entry = remainder[row as usize]);
            } else if (m - j) % 2 == 1 {
                // Taking out a unit vector moves its row from place m to place j, which changes the sign.
                factorials = field.neg(factorials);
            }
        }
        Ok(factorials)
    }
}

/// Multiplies a polynomial by x − `root`, which takes (x)ᵣ to (x)ᵣ₊₁ + (r − `root`)·(x)ᵣ, and drops the new
/// leading term. With `top` it adds that term's coefficient times `top` instead. `degrees` are the residues of the r.
#[inline(always)]
fn mul_linear<L: Lanes>(
    field: &Field<L>,
    root: L::Vector,
    degrees: &[L::Vector],
    polynomial: &mut [L::Vector],
    top: Option<&[L::Vector]>,
) {
    let (lanes, len, mut lower) = (field.lanes(), polynomial.len(), field.zero());
    let (leading, shift, degrees, top) =
        (polynomial[len - 1], field.neg(root), &degrees[..len], top.map(|top| &top[..len]));
    for r in 0..len {
        let mut sum = lanes.mul(lanes.wrapping_add(degrees[r], shift), polynomial[r]);
        if let Some(top) = top {
            sum = lanes.mul_add(sum, leading, top[r]);
        }
        (polynomial[r], lower) = (field.add(lower, field.reduce_short(sum)), polynomial[r]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::modular::field::Constants;
    use crate::arithmetic::modular::lanes::Portable;
    use crate::arithmetic::modular::moduli::Moduli;
    use crate::rows::Row;
    use crate::workspace::Workspace;
    use ladder_reference::formulas;
    use ladder_reference::samples::{self, Random};
    use std::{vec, vec::Vec};

    /// This reaches the shapes for which the estimates of time would choose the profile, too.
    #[test]
    fn it_is_aitkens_determinant_on_every_shape_with_an_inner_part() {
        let primes: Vec<u32> = Moduli::new().take(4).collect();
        let field = Constants::new(&primes).field(Portable::<4>);
        let mut random = Random::new(1);
        let bands = (2..70).map(|count| random.band(count, 2 + count % 9 * 5, 2 + count % 4));
        for pairs in samples::normalized(8).into_iter().chain(bands) {
            let rows: Vec<Row> = pairs.iter().map(|&row| row.into()).collect();
            let shape = Shape::new(&rows);
            if shape.is_straight() {
                continue;
            }
            let needs = Needs::new(shape);
            let (mut memory, mut scratch) = (vec![0xA5; 8192], vec![[0xFFF_0000; 4]; needs.scratch]);
            let mut workspace = Workspace::new(&mut memory);
            let (mut arena, control) = workspace.start(0).unwrap();
            let giambelli = Giambelli::new(shape, &needs, &mut arena, control.meter).unwrap();
            let found = giambelli.determinant(&field, &mut scratch, control.meter).unwrap();
            let found = field.integer(field.mul(found.numerator, field.invert(found.denominator)));
            let from_one: Vec<_> = shape.shifted().map(|(u, v)| (u + 1, v + 1)).collect();
            let exact = formulas::aitken_determinant(&from_one);
            assert!(primes.iter().zip(found).all(|(&prime, found)| &exact % prime == found.into()), "{pairs:?}");
        }
    }
}
