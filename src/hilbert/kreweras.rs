//! H_L(k) as a product over the components of Kreweras's determinant.
//!
//! The entry in row a and column b is C(s + d, d), with d = v_a − u_b and s = k − a + b. It is zero
//! where either is negative, so the matrix is a band on both sides.

use crate::arithmetic::modular::binomial_matrix::{self, Extent};
use crate::arithmetic::modular::determinant::Band;
use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::rows::Row;
use crate::shape::Shape;
use crate::workspace::{Arena, bytes_of};

pub struct Kreweras<'a> {
    shape: Shape<'a>,
    /// The rows of each component in turn, in its cheaper orientation.
    rows: &'a [Row],
    tops: &'a [u32],
}

/// For a degree at which the band reaches `depth` below the diagonal.
fn extent(component: Shape<'_>, depth: usize) -> Extent {
    let height = component.band_height();
    Extent { order: component.order(), height, max_offset: depth + height, max_d: component.span() as usize }
}

fn total_order(shape: Shape<'_>) -> usize {
    shape.components().map(Shape::order).sum()
}

impl<'a> Kreweras<'a> {
    /// What [`Self::new`] takes from its arena.
    pub fn bytes(shape: Shape<'_>) -> u64 {
        let order = total_order(shape) as u64;
        bytes_of::<Row>(order) + bytes_of::<u32>(order)
    }

    /// The scratch vectors of [`Self::function`].
    pub fn scratch(shape: Shape<'_>) -> usize {
        shape.components().map(|component| extent(component, component.order() - 1).vectors()).max().unwrap_or(0)
    }

    pub fn new<'m: 'a>(shape: Shape<'a>, arena: &mut Arena<'m>) -> Result<Self> {
        let (rows, tops) = (arena.take::<Row>(total_order(shape))?, arena.take::<u32>(total_order(shape))?);
        let mut at = 0;
        for component in shape.components() {
            let rows = &mut rows[at..][..component.order()];
            component.orient(rows);
            tops[at..].iter_mut().zip(Shape::new(rows).tops()).for_each(|(place, top)| *place = top as u32);
            at += rows.len();
        }
        Ok(Self { shape, rows, tops })
    }

    #[inline(always)]
    pub fn function<L: Lanes>(
        &self,
        field: &Field<L>,
        degree: u64,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<Fraction<L::Vector>> {
        let (mut product, mut at) = (field.unit(), 0);
        for component in self.shape.components() {
            let order = component.order();
            let depth = degree.min(order as u64 - 1) as usize;
            let (rows, band) = (&self.rows[at..][..order], Band { tops: &self.tops[at..][..order], depth });
            let entry = |a: usize, b: usize| (depth + b - a, (rows[a].last - rows[b].first) as usize);
            let base = degree - depth as u64;
            let factor =
                binomial_matrix::determinant(field, extent(component, depth), band, base, entry, scratch, meter)?;
            (product, at) = (field.mul_fractions(product, factor), at + order);
        }
        Ok(product)
    }
}
