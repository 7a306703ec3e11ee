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
    /// The lengths of the runs in the three tables of [`Factorials`].
    fn runs(&self) -> [usize; 3] {
        [self.max_offset + self.max_d, self.max_offset, self.max_d]
    }

    /// The fewest vectors that each table has.
    fn tables(&self) -> [usize; 3] {
        self.runs().map(|len| products::table_len(len, (self.order * self.order).max(256)))
    }

    /// The fewest vectors for [`Factorials::new`].
    pub fn tables_len(&self) -> usize {
        self.tables().iter().sum()
    }

    /// The vectors for tables that leave out no product.
    pub fn whole_tables_len(&self) -> usize {
        self.runs().iter().sum::<usize>() + 3
    }

    /// The vectors for the least tables and [`Factorials::determinant`].
    pub fn scratch_len(&self) -> usize {
        self.tables_len() + determinant::scratch_len(self.order, self.height)
    }

    /// An estimate of the work of both.
    pub fn work(&self) -> u64 {
        let entries = self.order * (self.order + self.height) / 2;
        let tables = self.runs().into_iter().zip(self.tables()).map(|(len, kept)| products::work(len, kept, entries));
        tables.sum::<u64>() + determinant::work(self.order, self.height)
    }
}

/// Tables that give each binomial times the constant (base + `max_offset`)!/base! × `max_d`!, with no division.
pub struct Factorials<'a, L: Lanes> {
    max_offset: usize,
    max_d: usize,
    sums: Products<'a, L>,
    offsets: Products<'a, L>,
    factorials: Products<'a, L>,
}

impl<'a, L: Lanes> Factorials<'a, L> {
    /// `tables` has [`Extent::tables_len`] vectors or, for quicker entries, [`Extent::whole_tables_len`].
    #[inline(always)]
    pub fn new(
        field: &Field<L>,
        extent: Extent,
        base: u64,
        tables: &'a mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<Self> {
        let Extent { max_offset, max_d, .. } = extent;
        let lens =
            if tables.len() < extent.whole_tables_len() { extent.tables() } else { extent.runs().map(|len| len + 1) };
        let (sums, tables) = tables.split_at_mut(lens[0]);
        let (offsets, factorials) = tables.split_at_mut(lens[1]);
        let base = field.residue_u64(base);
        let largest = field.add(base, field.residue(max_offset as u32));
        Ok(Self {
            max_offset,
            max_d,
            sums: Products::rising(field, field.add(base, field.one()), max_offset + max_d, sums, meter)?,
            offsets: Products::falling(field, largest, max_offset, offsets, meter)?,
            factorials: Products::falling(field, field.residue(max_d as u32), max_d, factorials, meter)?,
        })
    }

    /// C(base + `offset` + d, d) times the constant.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn scaled(&self, field: &Field<L>, offset: usize, d: usize) -> L::Vector {
        let rising = field.mul(self.sums.of(field, offset + d), self.offsets.of(field, self.max_offset - offset));
        field.mul(rising, self.factorials.of(field, self.max_d - d))
    }

    #[inline(always)]
    pub fn constant(&self, field: &Field<L>) -> L::Vector {
        field.mul(self.offsets.of(field, self.max_offset), self.factorials.of(field, self.max_d))
    }

    /// The determinant of the matrix whose entry in the profile is C(base + offset + d, d), where
    /// `entry(row, column)` is (offset, d).
    #[inline(always)]
    pub fn determinant(
        &self,
        field: &Field<L>,
        profile: Profile<'_>,
        entry: impl Fn(usize, usize) -> (usize, usize),
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<Fraction<L::Vector>> {
        let mut result = determinant::determinant(field, &Scaled { tables: self, entry }, profile, scratch, meter)?;
        result.denominator = field.mul(result.denominator, field.pow(self.constant(field), profile.tops.len() as u32));
        Ok(result)
    }
}

/// A matrix of binomials, each times the constant of the tables.
struct Scaled<'t, 'a, L: Lanes, F> {
    tables: &'t Factorials<'a, L>,
    entry: F,
}

impl<L: Lanes, F: Fn(usize, usize) -> (usize, usize)> Matrix<L> for Scaled<'_, '_, L, F> {
    #[inline(always)]
    fn entry(&self, field: &Field<L>, row: usize, column: usize) -> L::Vector {
        let (offset, d) = (self.entry)(row, column);
        self.tables.scaled(field, offset, d)
    }

    #[inline(always)]
    fn extra_cost(&self) -> usize {
        // Like the greatest of the three, but the compiler sees that it is 0 only if they all are.
        self.tables.sums.extra_cost() | self.tables.offsets.extra_cost() | self.tables.factorials.extra_cost()
    }
}
