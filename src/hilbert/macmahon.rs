//! The Hilbert function of a rectangle, which is a generic matrix, by MacMahon's product.
//!
//! With n rows and w columns, H(k) = Π (k + i + j − 1)/(i + j − 1) over the cells (i, j).

use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::fractions::Fractions;
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::shape::Shape;
use crate::thresholds::CHAINED_PRODUCT;

/// The work of [`multiply`] for one value.
pub fn work(rectangle: Shape<'_>) -> u64 {
    CHAINED_PRODUCT * u64::from(rectangle.span() * (rectangle.order().ilog2() + 2))
}

/// Multiplies `values` by H(`lowest`), H(`lowest` + 1), and so on.
#[inline(always)]
pub fn multiply<L: Lanes>(
    field: &Field<L>,
    (rows, columns): (u32, u32),
    lowest: u64,
    values: &mut Fractions<'_, L::Vector>,
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (short, long, degree) = (rows.min(columns), rows.max(columns), field.residue_u64(lowest));
    // The cells with i + j − 1 = x are a diagonal, and share their factor.
    let (mut value, mut factor) = (field.unit(), Fraction { numerator: degree, denominator: field.zero() });
    for x in (1..short + long).filter(|_| lowest > 0) {
        let cells = x.min(short).min(short + long - x);
        factor = field.increment(factor);
        value.numerator = field.mul(value.numerator, field.pow(factor.numerator, cells));
        value.denominator = field.mul(value.denominator, field.pow(factor.denominator, cells));
        meter.tick(4 * cells.ilog2() as usize + 6)?;
    }

    // H(k + 1)/H(k) is the product of (k + long + i)/(k + i) for i = 1, …, short. From one k to the
    // next, this `ratio` gains the factor after its `last` and loses its `first`.
    let mut last = Fraction { numerator: field.add(degree, field.residue(long)), denominator: degree };
    let (mut first, mut ratio) = (last, field.unit());
    for _ in 0..short {
        last = field.increment(last);
        ratio = field.mul_fractions(ratio, last);
    }
    for k in 0..values.len() {
        values.multiply(field, k, value);
        value = field.mul_fractions(value, ratio);
        (first, last) = (field.increment(first), field.increment(last));
        let lost = Fraction { numerator: first.denominator, denominator: first.numerator };
        ratio = field.mul_fractions(ratio, field.mul_fractions(last, lost));
        meter.tick(8)?;
    }
    Ok(())
}
