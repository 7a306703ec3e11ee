//! The Hilbert function of one component, by Kreweras's determinant.
//!
//! The entry in row a and column b is C(s + d, d), with d = v_a − u_b and s = k − a + b. It is zero
//! where either is negative, so the profile ends both above and below the diagonal.

use super::pascal::{self, Pascal};
use super::roots;
use super::series::Fractions;
use crate::arithmetic::modular::binomial_matrix::{self, Extent};
use crate::arithmetic::modular::determinant::{self, Profile};
use crate::arithmetic::modular::field::Field;
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::rows::Row;
use crate::shape::Shape;
use crate::thresholds::ROOTS_ORDER;

/// The extent of a component's matrix at the degrees where its profile reaches the bottom.
pub fn extent(component: Shape<'_>) -> Extent {
    let (order, height) = (component.order(), component.profile_height());
    Extent { order, height, max_offset: order - 1 + height, max_d: component.span() as usize }
}

/// How many vectors beyond the extent's scratch make the first `degrees` values quicker to compute.
pub fn spare_len(extent: Extent, degrees: usize) -> usize {
    pascal::table_len(extent).unwrap_or(0) + if extent.order < ROOTS_ORDER { 0 } else { 2 * degrees }
}

/// Kreweras's matrix for one component, which is given in its cheaper orientation.
pub struct Kreweras<'a> {
    pub rows: &'a [Row],
    pub tops: &'a [u32],
    pub extent: Extent,
}

impl Kreweras<'_> {
    /// Multiplies `values` by H(`lowest`), H(`lowest` + 1), and so on.
    #[inline(always)]
    pub fn multiply<L: Lanes>(
        &self,
        field: &Field<L>,
        lowest: u64,
        values: &mut Fractions<'_, L::Vector>,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (shape, count) = (Shape::new(self.rows), values.len());
        let (scratch, spare) = scratch.split_at_mut(self.extent.scratch_len());
        let has_spare = const { L::COUNT > 1 } && lowest == 0 && spare.len() >= spare_len(self.extent, count);
        let table_len = pascal::table_len(self.extent).filter(|_| has_spare);
        let (table, spare) = spare.split_at_mut(table_len.unwrap_or(0));
        let pascal = table_len.map(|_| Pascal::new(self.rows, self.extent, table));

        let uses_roots = has_spare && self.extent.order >= ROOTS_ORDER;
        let known = if uses_roots { roots::values_needed(shape).min(count) } else { count };
        // The roots are those of this component's function, so it is kept apart until it is extended.
        let mut own = if known < count { Some(Fractions::ones(field, &mut spare[..2 * count])) } else { None };
        let mut first = own.as_mut().map_or_else(|| values.first(known), |own| own.first(known));
        self.multiply_by_determinants(field, lowest, &mut first, pascal, scratch, meter)?;
        if let Some(mut own) = own {
            roots::extend(field, shape, known, &mut own, meter)?;
            for k in 0..count {
                values.multiply(field, k, own.get(k));
            }
            meter.tick(4 * count)?;
        }
        Ok(())
    }

    /// Does what [`Self::multiply`] does, with one determinant for each value.
    #[inline(always)]
    fn multiply_by_determinants<L: Lanes>(
        &self,
        field: &Field<L>,
        lowest: u64,
        values: &mut Fractions<'_, L::Vector>,
        mut pascal: Option<Pascal<'_, L::Vector>>,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (rows, Extent { order, height, max_d, .. }) = (self.rows, self.extent);
        // H(0) is 1.
        for k in usize::from(lowest == 0)..values.len() {
            let degree = lowest + k as u64;
            let profile = Profile { tops: self.tops, depth: degree.min(order as u64 - 1) as usize };
            let value = if let Some(pascal) = &mut pascal {
                pascal.advance(field, k, height);
                meter.tick(max_d)?;
                let scratch = &mut scratch[..determinant::scratch_len(order, height)];
                determinant::determinant(field, pascal, profile, scratch, meter)?
            } else {
                let extent = Extent { max_offset: profile.depth + height, ..self.extent };
                let entry = |a: usize, b: usize| (profile.depth + b - a, (rows[a].last - rows[b].first) as usize);
                binomial_matrix::determinant(
                    field,
                    extent,
                    profile,
                    degree - profile.depth as u64,
                    entry,
                    scratch,
                    meter,
                )?
            };
            values.multiply(field, k, value);
            meter.reach(k as u64, values.len() as u64);
        }
        Ok(())
    }
}
