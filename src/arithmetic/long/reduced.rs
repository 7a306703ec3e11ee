//! The determinant of a matrix of long numbers, from the residues of its entries.

use super::Size;
use super::matrix::LongMatrix;
use crate::arithmetic::modular::determinant::{self, Stored};
use crate::arithmetic::modular::field::{Field, apart};
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::limbs::Weights;
use crate::arithmetic::modular::problem::{Dimensions, Problem};
use crate::error::Result;
use crate::progress::Meter;

pub struct Reduced<'a> {
    pub matrix: &'a LongMatrix<'a>,
    pub size: Size,
}

pub fn dimensions(Size { order, bits, .. }: Size) -> Dimensions {
    // An entry has about `bits`/`order` bits, and takes two units of work for each 32.
    let work = order as u64 * (bits / 16 + 24 * order as u64) + determinant::work(order, order);
    Dimensions { values: 1, scratch: order * order + determinant::scratch_len(order, order), spare: 0, bits, work }
}

impl Problem for Reduced<'_> {
    fn dimensions(&self) -> Dimensions {
        dimensions(self.size)
    }

    #[inline(always)]
    fn solve<L: Lanes>(
        &self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let order = self.size.order;
        let (entries, scratch) = scratch.split_at_mut(order * order);
        apart!(field, {
            let weights = Weights::new(field, usize::MAX);
            for (residue, entry) in entries.iter_mut().zip(self.matrix.entries()) {
                *residue = weights.residue_of_pieces(field, entry, meter)?;
            }
            Ok(())
        })?;
        let matrix = Stored { entries, order, stride: 1 };
        let result = determinant::determinant(field, &matrix, self.matrix.profile(), scratch, meter)?;
        numerators[0] = result.numerator;
        Ok(result.denominator)
    }
}
