//! Aitken's determinant through a smaller one, whose order is the length of the diagonal of μ.
//!
//! Write (x)ₘ = x(x − 1)⋯(x − m + 1), so that D = det\[(vᵢ)ₘ\]/Π m! with m running over the uⱼ. No entry
//! changes when (x)ₘ is replaced by its remainder modulo Π(x − vᵢ). In the basis (x)₀, …, (x)ₙ₋₁, those
//! remainders are the columns of a matrix R, and so D = det R · Π(vᵢ − vⱼ)/Π uⱼ!. A column with uⱼ < n is
//! a unit vector. What is left of R without them is Giambelli's determinant for a factorial Schur function.
//!
//! On a wide band that halves the order. Each minor of the rest is, up to sign, det R for a partition
//! inside μ, so it is not zero and elimination needs no pivoting.

use crate::arithmetic::integer::factors::Factors;
use crate::arithmetic::integer::natural::Natural;
use crate::arithmetic::modular::determinant::{self, Band, Matrix};
use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::shape::Shape;
use crate::workspace::Arena;

/// The order of the smaller determinant: how many uⱼ are at least n.
pub fn order(shape: Shape<'_>) -> usize {
    shape.shifted().filter(|&(u, _)| u as usize >= shape.len()).count()
}

/// The scratch vectors of [`determinant`].
pub fn scratch_len(shape: Shape<'_>) -> usize {
    let order = order(shape);
    2 * shape.len() + order * order + determinant::scratch_len(order, order)
}

/// An estimate of its time, in the unit of [`determinant::work`].
pub fn work(shape: Shape<'_>) -> u64 {
    let (rows, inner_width) = (shape.len() as u64, u64::from(shape.start(shape.len() - 1) - shape.start(0)));
    2 * rows * (rows + 2 * inner_width) + determinant::work(order(shape), order(shape))
}

/// A square matrix in memory, column by column.
struct Stored<'a, V> {
    entries: &'a [V],
    order: usize,
}

impl<L: Lanes> Matrix<L> for Stored<'_, L::Vector> {
    #[inline(always)]
    fn entry(&self, _: &Field<L>, row: usize, column: usize) -> L::Vector {
        self.entries[column * self.order + row]
    }

    #[inline(always)]
    fn extra_cost(&self) -> usize {
        0
    }
}

/// At least the bits of Π(vᵢ − vⱼ).
fn vandermonde_bits(shape: Shape<'_>) -> u64 {
    (shape.len() * (shape.len() - 1) / 2) as u64 * u64::from(shape.span().ilog2() + 1) + 1
}

/// What [`vandermonde`] takes from its arena.
pub fn bytes(shape: Shape<'_>) -> u64 {
    Natural::bytes(vandermonde_bits(shape))
}

/// Π(vᵢ − vⱼ) over j < i. It is found once, since its residues cost far less than its factors do.
pub fn vandermonde<'a>(shape: Shape<'_>, arena: &mut Arena<'a>, meter: &mut Meter<'_>) -> Result<Natural<'a>> {
    let (rows, mut product) = (shape.rows(), Natural::one(vandermonde_bits(shape), arena)?);
    let mut factors = Factors::new(&mut product, 0);
    for (i, row) in rows.iter().enumerate() {
        rows[..i].iter().try_for_each(|earlier| factors.push(row.last - earlier.last, 1, meter))?;
    }
    factors.finish(meter)?;
    Ok(product)
}

/// Multiplies a polynomial by x − `root`, which takes (x)ᵣ to (x)ᵣ₊₁ + (r − `root`)·(x)ᵣ, and drops the new
/// leading term. With `top` it adds that term's coefficient times `top` instead.
#[inline(always)]
fn mul_linear<L: Lanes>(field: &Field<L>, root: L::Vector, polynomial: &mut [L::Vector], top: Option<&[L::Vector]>) {
    let (leading, mut lower, mut factor) = (polynomial[polynomial.len() - 1], field.zero(), field.neg(root));
    // Each coefficient is stored one step late, so that the processor overlaps its reduction with the next product.
    let lanes = field.lanes();
    let mut pending = lanes.mul(factor, polynomial[0]);
    if let Some(top) = top {
        pending = lanes.mul_add(pending, leading, top[0]);
    }
    for r in 1..polynomial.len() {
        factor = field.add(factor, field.one());
        let finished = field.add(lower, field.reduce_short(pending));
        pending = lanes.mul(factor, polynomial[r]);
        if let Some(top) = top {
            pending = lanes.mul_add(pending, leading, top[r]);
        }
        (polynomial[r - 1], lower) = (finished, polynomial[r - 1]);
    }
    polynomial[polynomial.len() - 1] = field.add(lower, field.reduce_short(pending));
}

/// D over [`vandermonde`], for a shape whose μ is not empty. `zeros` has [`order`] entries, and is the
/// tops of a full matrix.
#[inline(always)]
pub fn determinant<L: Lanes>(
    field: &Field<L>,
    shape: Shape<'_>,
    zeros: &[u32],
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<Fraction<L::Vector>> {
    let (n, order) = (shape.len(), zeros.len());
    let (top_remainder, scratch) = scratch.split_at_mut(n);
    let (remainder, scratch) = scratch.split_at_mut(n);
    let (entries, scratch) = scratch.split_at_mut(order * order);

    // The remainder of (x)ₙ is (x)ₙ − Π(x − vᵢ): the lower terms of −Π(x − vᵢ).
    for (i, (_, v)) in shape.shifted().enumerate() {
        top_remainder[i] = field.neg(field.one());
        mul_linear(field, field.residue(v), &mut top_remainder[..=i], None);
        meter.tick(i + 1)?;
    }

    // From (x)ₘ to (x)ₘ₊₁ the factor is x − m, and the (x)ₙ that arises is replaced by its remainder.
    remainder.copy_from_slice(top_remainder);
    let (mut m, mut m_residue, mut factorial, mut factorials) = (0, field.zero(), field.one(), field.one());
    let (mut columns, mut is_negative) = (entries.chunks_exact_mut(order), false);
    for (j, (u, _)) in shape.shifted().enumerate() {
        while m < u as usize {
            if m >= n {
                mul_linear(field, m_residue, remainder, Some(top_remainder));
                meter.tick(2 * n)?;
            }
            (m, m_residue) = (m + 1, field.add(m_residue, field.one()));
            factorial = field.mul(factorial, m_residue);
        }
        factorials = field.mul(factorials, factorial);
        if m < n {
            // Taking out a unit vector moves its row from place m to place j.
            is_negative ^= (m - j) % 2 == 1;
        } else if let Some(column) = columns.next() {
            copy_missing_rows(shape, remainder, column);
            meter.tick(n)?;
        }
    }

    let scratch = &mut scratch[..determinant::scratch_len(order, order)];
    let band = Band { tops: zeros, depth: order };
    let minor = determinant::determinant(field, &Stored { entries, order }, band, scratch, meter)?;
    let numerator = if is_negative { field.neg(field.one()) } else { field.one() };
    Ok(field.mul_fractions(minor, Fraction { numerator, denominator: factorials }))
}

/// Copies the entries of `remainder` whose index is no uⱼ. Before the i-th of them lie i of their own
/// kind, and the uⱼ with uⱼ − j ≤ i.
#[inline(always)]
fn copy_missing_rows<V: Copy>(shape: Shape<'_>, remainder: &[V], column: &mut [V]) {
    let mut taken = 0;
    for (i, entry) in column.iter_mut().enumerate() {
        while (shape.start(taken) - shape.start(0)) as usize <= i {
            taken += 1;
        }
        *entry = remainder[i + taken];
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::modular::field::Constants;
    use crate::arithmetic::modular::lanes::Portable;
    use crate::arithmetic::modular::moduli::Moduli;
    use crate::rows::Row;
    use ladder_reference::samples::{self, Random};
    use ladder_reference::{BigUint, formulas};
    use std::{vec, vec::Vec};

    /// This reaches the shapes for which the estimates of time would choose the band, too.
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
            let (zeros, mut scratch) = (vec![0; order(shape)], vec![[0xFFF_0000; 4]; scratch_len(shape)]);
            let found = determinant(&field, shape, &zeros, &mut scratch, &mut Meter::new(None)).unwrap();
            let found = field.integer(field.mul(found.numerator, field.invert(found.denominator)));
            let from_one: Vec<_> = shape.shifted().map(|(u, v)| (u + 1, v + 1)).collect();
            let exact = formulas::aitken_determinant(&from_one);
            let earlier = |i: usize| pairs[..i].iter().map(move |row| (i, row.1));
            let differences: BigUint = (0..pairs.len()).flat_map(earlier).map(|(i, v)| pairs[i].1 - v).product();
            let agrees = |(&prime, found): (&u32, u32)| &exact % prime == &differences * found % prime;
            assert!(primes.iter().zip(found).all(agrees), "{pairs:?}");
        }
    }
}
