//! Determinants whose entries are binomials C(s + d, d), where s may be huge.

use super::determinant::{self, Matrix, Profile};
use super::field::{Field, Fraction};
use super::lanes::Lanes;
use super::products::{self, Products};
use crate::error::Result;
use crate::progress::Meter;

/// The dimensions of a matrix of binomials C(s + d, d). Each s is a common base plus an offset.
#[derive(Clone, Copy)]
pub struct Extent {
    pub order: usize,
    /// How far a column reaches above the diagonal.
    pub height: usize,
    pub max_offset: usize,
    pub max_d: usize,
}

impl Extent {
    fn table(&self, len: usize) -> usize {
        products::table_len(len, (self.order * self.order).max(256))
    }

    /// The scratch vectors of [`determinant`].
    pub fn scratch_len(&self) -> usize {
        let tables = self.table(self.max_offset + self.max_d) + self.table(self.max_offset) + self.table(self.max_d);
        tables + determinant::scratch_len(self.order, self.height)
    }

    /// An estimate of the multiplications in [`determinant`].
    pub fn work(&self) -> u64 {
        2 * (self.max_offset + self.max_d) as u64 + determinant::work(self.order, self.height)
    }
}

/// The matrix with every entry multiplied by (base + `max_offset`)!/base! × `max_d`!, so that no entry
/// takes a division.
struct Scaled<'a, L: Lanes, F> {
    extent: Extent,
    entry: F,
    sums: Products<'a, L>,
    offsets: Products<'a, L>,
    factorials: Products<'a, L>,
}

impl<L: Lanes, F: Fn(usize, usize) -> (usize, usize)> Matrix<L> for Scaled<'_, L, F> {
    #[inline(always)]
    fn entry(&self, field: &Field<L>, row: usize, column: usize) -> L::Vector {
        let (offset, d) = (self.entry)(row, column);
        let rising =
            field.mul(self.sums.of(field, offset + d), self.offsets.of(field, self.extent.max_offset - offset));
        field.mul(rising, self.factorials.of(field, self.extent.max_d - d))
    }

    #[inline(always)]
    fn extra_cost(&self) -> usize {
        // Like the greatest of the three, but the compiler sees that it is 0 only if they all are.
        self.sums.extra_cost() | self.offsets.extra_cost() | self.factorials.extra_cost()
    }
}

/// The determinant of the matrix whose entry in the profile is C(`base` + offset + d, d), where
/// `entry(row, column)` is (offset, d).
#[inline(always)]
pub fn determinant<L: Lanes>(
    field: &Field<L>,
    extent: Extent,
    profile: Profile<'_>,
    base: u64,
    entry: impl Fn(usize, usize) -> (usize, usize),
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<Fraction<L::Vector>> {
    let Extent { order, max_offset, max_d, .. } = extent;
    let (sums, scratch) = scratch[..extent.scratch_len()].split_at_mut(extent.table(max_offset + max_d));
    let (offsets, scratch) = scratch.split_at_mut(extent.table(max_offset));
    let (factorials, scratch) = scratch.split_at_mut(extent.table(max_d));
    let base = field.residue_u64(base);
    let largest = field.add(base, field.residue(max_offset as u32));
    let matrix = Scaled {
        extent,
        entry,
        sums: Products::rising(field, field.add(base, field.one()), max_offset + max_d, sums, meter)?,
        offsets: Products::falling(field, largest, max_offset, offsets, meter)?,
        factorials: Products::falling(field, field.residue(max_d as u32), max_d, factorials, meter)?,
    };
    let constant = field.mul(matrix.offsets.of(field, max_offset), matrix.factorials.of(field, max_d));
    let mut result = determinant::determinant(field, &matrix, profile, scratch, meter)?;
    result.denominator = field.mul(result.denominator, field.pow(constant, order as u32));
    Ok(result)
}
