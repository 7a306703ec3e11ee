//! The Hilbert function of a Young diagram in all degrees, by a determinant whose order is the length d of its diagonal.
//!
//! H(k) counts the plane partitions of that shape with entries up to k. Cut one along the diagonal. Given the entries
//! there, each half is a family of disjoint paths, which a determinant counts. The Cauchy–Binet formula sums over those
//! entries, and gives H(k) = det\[Σ_y A(i, y) B(j, y)\] over y < k + d. With z = y − (d − 1 − i) and the arm a of the
//! diagonal's cell i, A(i, y) is C(z + a, a). B is the same for the legs. So each degree adds one term to each entry.

use crate::arithmetic::modular::binomial_matrix::Factorials;
use crate::arithmetic::modular::determinant::{self, Profile, Stored};
use crate::arithmetic::modular::field::Field;
use crate::arithmetic::modular::fractions::Fractions;
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::sorting::first_index;
use crate::error::Result;
use crate::limits;
use crate::progress::Meter;
use crate::shape::Shape;

/// The tops of a full matrix. A diagonal of d cells takes d² cells.
static ZEROS: [u32; limits::SERIES_CELLS.isqrt() as usize] = [0; _];

/// A component that is a Young diagram, as it is or turned by 180°.
#[derive(Clone, Copy)]
pub struct Diagram<'a> {
    shape: Shape<'a>,
    diagonal: usize,
}

impl<'a> Diagram<'a> {
    pub fn new(shape: Shape<'a>) -> Option<Self> {
        let all = (shape.is_straight() || shape.is_straight_when_rotated()).then_some(Self { shape, diagonal: 0 })?;
        Some(Self { diagonal: first_index(shape.len(), |i| all.part(i) <= i), ..all })
    }

    /// The length of row i, from the longest on.
    fn part(&self, i: usize) -> usize {
        self.shape.rows()[if self.shape.is_straight() { self.shape.len() - 1 - i } else { i }].delta() as usize
    }

    pub fn scratch_len(&self) -> usize {
        self.diagonal * (self.diagonal + 1) + determinant::scratch_len(self.diagonal, self.diagonal)
    }

    /// The work for one degree.
    pub fn work(&self) -> u64 {
        determinant::work(self.diagonal, self.diagonal) + (self.diagonal * (64 + 3 * self.diagonal)) as u64
    }

    /// Multiplies `values` by H(0), H(1), and so on. The `tables` have the base 0, and offsets up to the
    /// number of values plus the order.
    #[inline(always)]
    pub fn multiply<L: Lanes>(
        &self,
        field: &Field<L>,
        tables: &Factorials<'_, L>,
        values: &mut Fractions<'_, L::Vector>,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let order = self.diagonal;
        let (entries, scratch) = scratch[..self.scratch_len()].split_at_mut(order * order);
        let (arms, scratch) = scratch.split_at_mut(order);
        let constant = field.pow(tables.constant(field), 2 * order as u32);
        entries.fill(field.zero());
        for y in 0..values.len() + order - 1 {
            // The cells of the diagonal before `first` have z < 0.
            let first = (order - 1).saturating_sub(y);
            for (i, arm) in arms.iter_mut().enumerate().skip(first) {
                *arm = tables.scaled(field, y + i + 1 - order, self.part(i) - 1 - i);
            }
            for (j, column) in entries.chunks_exact_mut(order).enumerate().skip(first) {
                let height = first_index(self.shape.len(), |i| self.part(i) <= j);
                let leg = tables.scaled(field, y + j + 1 - order, height - 1 - j);
                for (entry, &arm) in column.iter_mut().zip(&*arms).skip(first) {
                    *entry = field.add(*entry, field.mul(arm, leg));
                }
                meter.tick(2 * order + 32)?;
            }
            if first == 0 {
                let (matrix, k) = (Stored { entries, order, stride: 1 }, y + 1 - order);
                let profile = Profile { tops: &ZEROS[..order], depth: order };
                let mut value = determinant::determinant(field, &matrix, profile, scratch, meter)?;
                value.denominator = field.mul(value.denominator, constant);
                values.multiply(field, k, value);
                meter.reach(k as u64, values.len() as u64);
            }
        }
        Ok(())
    }
}
