//! H_L(k) as a product over the components: Kreweras's determinant, or [`macmahon`] for a rectangle.
//!
//! The entry in row a and column b is C(s + d, d), with d = v_a − u_b and s = k − a + b. It is zero
//! where either is negative, so the matrix is a band on both sides.

use super::macmahon;
use super::pascal::{self, Pascal};
use super::series::Fractions;
use crate::arithmetic::modular::binomial_matrix::{self, Extent};
use crate::arithmetic::modular::determinant::{self, Band};
use crate::arithmetic::modular::field::Field;
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::rows::Row;
use crate::shape::Shape;
use crate::workspace::{Arena, bytes_of};

pub struct Kreweras<'a> {
    shape: Shape<'a>,
    /// The rows of each component that is no rectangle, in its cheaper orientation.
    rows: &'a [Row],
    tops: &'a [u32],
}

/// What [`Kreweras::multiply`] takes.
#[derive(Default)]
pub struct Needs {
    /// The vectors of scratch.
    pub scratch: usize,
    /// Further vectors with which it can use [`pascal`] for the degrees from 0.
    pub table: usize,
    /// About how many multiplications it does for each degree.
    pub work: u64,
}

fn is_rectangle(component: Shape<'_>) -> bool {
    component.is_straight() && component.is_straight_when_rotated()
}

/// The components that need a determinant.
fn irregular(shape: Shape<'_>) -> impl Iterator<Item = Shape<'_>> {
    shape.components().filter(|&component| !is_rectangle(component))
}

/// The extent of a component's matrix at the degrees where its band reaches the bottom.
fn extent(component: Shape<'_>) -> Extent {
    let (order, height) = (component.order(), component.band_height());
    Extent { order, height, max_offset: order - 1 + height, max_d: component.span() as usize }
}

fn total_order(shape: Shape<'_>) -> usize {
    irregular(shape).map(Shape::order).sum()
}

impl<'a> Kreweras<'a> {
    /// What [`Self::new`] takes from its arena.
    pub fn bytes(shape: Shape<'_>) -> u64 {
        let order = total_order(shape) as u64;
        bytes_of::<Row>(order) + bytes_of::<u32>(order)
    }

    pub fn needs(shape: Shape<'_>) -> Needs {
        irregular(shape).map(extent).fold(Needs::default(), |needs, extent| Needs {
            scratch: needs.scratch.max(extent.scratch_len()),
            table: needs.table.max(pascal::table_len(extent).unwrap_or(0)),
            work: needs.work + extent.work(),
        })
    }

    pub fn new<'m: 'a>(shape: Shape<'a>, arena: &mut Arena<'m>, meter: &mut Meter<'_>) -> Result<Self> {
        let (rows, tops) = (arena.take::<Row>(total_order(shape))?, arena.take::<u32>(total_order(shape))?);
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
        let (mut at, count) = (0, values.len());
        for component in self.shape.components() {
            if is_rectangle(component) {
                macmahon::multiply(field, (component.len() as u32, component.width()), lowest, values, meter)?;
                continue;
            }
            let full = extent(component);
            let (order, rows, tops) = (full.order, &self.rows[at..][..full.order], &self.tops[at..][..full.order]);
            let (scratch, room) = scratch.split_at_mut(full.scratch_len());
            let table = pascal::table_len(full).filter(|_| lowest == 0).and_then(|len| room.get_mut(..len));
            let mut pascal = table.map(|table| Pascal::new(rows, full, table));
            // H(0) is 1.
            for k in usize::from(lowest == 0)..count {
                let degree = lowest + k as u64;
                let band = Band { tops, depth: degree.min(order as u64 - 1) as usize };
                let value = match &mut pascal {
                    Some(pascal) if const { L::COUNT > 1 } => {
                        pascal.advance(field, k, full.height);
                        meter.tick(full.max_d)?;
                        let scratch = &mut scratch[..determinant::scratch_len(order, full.height)];
                        determinant::determinant(field, pascal, band, scratch, meter)?
                    }
                    _ => {
                        let extent = Extent { max_offset: band.depth + full.height, ..full };
                        let entry = |a: usize, b: usize| (band.depth + b - a, (rows[a].last - rows[b].first) as usize);
                        let base = degree - band.depth as u64;
                        binomial_matrix::determinant(field, extent, band, base, entry, scratch, meter)?
                    }
                };
                values.multiply(field, k, value);
                meter.reach((at * count + order * k) as u64, (self.rows.len() * count) as u64);
            }
            at += order;
        }
        Ok(())
    }
}
