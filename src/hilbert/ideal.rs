//! The Hilbert function H_L(k) is a product over the components. Each factor comes from [`macmahon`] for a
//! rectangle, and from [`kreweras`] for any other shape.

use super::kreweras::{self, Kreweras, Series};
use super::macmahon;
use crate::arithmetic::modular::binomial_matrix::Extent;
use crate::arithmetic::modular::field::{Field, apart};
use crate::arithmetic::modular::fractions::Fractions;
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::rows::Row;
use crate::shape::Shape;
use crate::workspace::{Arena, bytes_of};

/// The Hilbert function of F(L), for one copy of the ideal.
pub struct Ideal<'a> {
    shape: Shape<'a>,
    /// The rows of each component that is no rectangle, in its cheaper orientation.
    rows: &'a [Row],
    /// For each column of those components' matrices, the first row that is not zero.
    tops: &'a [u32],
}

/// The memory and the time that it takes to compute some values of an [`Ideal`].
#[derive(Clone, Copy, Default)]
pub struct Needs {
    /// The number of rows that the [`Ideal`] stores.
    rows: usize,
    /// The number of scratch vectors.
    pub scratch: usize,
    /// The number of further vectors that save time when the degrees start at 0.
    pub spare: usize,
    /// About how many multiplications the determinants take.
    pub work: u64,
}

impl Needs {
    /// For one or two values in any degree.
    pub fn single(shape: Shape<'_>, degrees: usize) -> Self {
        shape.components().fold(Self::default(), |needs, component| {
            if component.is_rectangle() {
                return Self { work: needs.work + macmahon::work(component), ..needs };
            }
            let extent = kreweras::extent(component);
            needs.with(extent, 0, degrees as u64 * extent.work())
        })
    }

    /// For the values from degree 0 on.
    pub fn series(shape: Shape<'_>, degrees: usize) -> Self {
        irregular(shape).fold(Self::default(), |needs, component| {
            let extent = kreweras::extent(component);
            let series = Series::new(component, extent, degrees);
            needs.with(extent, series.spare_len(), series.work())
        })
    }

    fn with(self, extent: Extent, spare: usize, work: u64) -> Self {
        let (rows, scratch) = (self.rows + extent.order, self.scratch.max(extent.scratch_len()));
        Self { rows, scratch, spare: self.spare.max(spare), work: self.work + work }
    }

    /// What [`Ideal::new`] takes from its arena.
    pub const fn bytes(&self) -> u64 {
        bytes_of::<Row>(self.rows as u64) + bytes_of::<u32>(self.rows as u64)
    }
}

/// The components that need a determinant.
fn irregular(shape: Shape<'_>) -> impl Iterator<Item = Shape<'_>> {
    shape.components().filter(|component| !component.is_rectangle())
}

impl<'a> Ideal<'a> {
    pub fn new<'m: 'a>(shape: Shape<'a>, needs: Needs, arena: &mut Arena<'m>, meter: &mut Meter<'_>) -> Result<Self> {
        let (rows, tops) = (arena.take::<Row>(needs.rows)?, arena.take::<u32>(needs.rows)?);
        let mut at = 0;
        for component in irregular(shape) {
            let rows = &mut rows[at..][..component.order()];
            component.orient(rows);
            tops[at..].iter_mut().zip(Shape::new(rows).tops()).for_each(|(place, top)| *place = top as u32);
            at += rows.len();
            meter.tick(component.len())?;
        }
        Ok(Self { shape, rows, tops })
    }

    /// Multiplies `values` by H_L(`lowest`), H_L(`lowest` + 1), and so on.
    #[inline(always)]
    pub fn multiply<L: Lanes>(
        &self,
        field: &Field<L>,
        lowest: u64,
        values: &mut Fractions<'_, L::Vector>,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (stage, mut at) = (meter.stage(), 0);
        for component in self.shape.components() {
            if component.is_rectangle() {
                apart!(
                    field,
                    macmahon::multiply(field, (component.len() as u32, component.width()), lowest, values, meter)
                )?;
                continue;
            }
            let extent = kreweras::extent(component);
            let end = at + extent.order;
            meter.enter(&stage, at as u64, end as u64, self.rows.len() as u64);
            let kreweras = Kreweras { rows: &self.rows[at..end], tops: &self.tops[at..end], extent };
            kreweras.multiply(field, lowest, values, scratch, meter)?;
            at = end;
        }
        Ok(())
    }
}
