//! Which rotation of a component has the shorter determinant D, and how long that can be.
//!
//! Aitken's matrix is totally nonnegative, so D is at most the product Π C(vᵢ, uᵢ) of its diagonal.

use super::bounds::{by_straight_shapes, contents, vandermonde};
use super::pairs::BLOCK;
use crate::arithmetic::logarithm::Log2;
use crate::arithmetic::logarithm::fixed_point::{SHIFT, log2_factorial_above, log2_factorial_below};
use crate::error::Result;
use crate::limits;
use crate::progress::Meter;
use crate::shape::Shape;
use crate::thresholds::ONE_BATCH;

/// For a span below this, the logarithms of the factorials come from a table.
const TABULATED_SPANS: u32 = 256;
const _: () = assert!(limits::COMPUTE_COLUMNS <= TABULATED_SPANS);

/// The better rotation of a component, and a bound on its determinant D.
pub struct Forecast {
    /// Whether to turn the shape by 180°.
    pub rotate: bool,
    /// D is then less than 2 to this power.
    pub bits: u64,
}

/// [`forecast`] or [`from_table`]. Both take a connected shape that has no more rows than columns.
pub type Forecaster = fn(Shape<'_>, &mut Meter<'_>) -> Result<Forecast>;

/// Chooses the rotation and bounds D. Each 28 bits less in the bound save one determinant, so it tries
/// closer bounds than the diagonal's unless D already fits [`ONE_BATCH`].
pub fn forecast(shape: Shape<'_>, meter: &mut Meter<'_>) -> Result<Forecast> {
    let diagonals = if shape.span() < TABULATED_SPANS {
        let quick = from_table(shape, meter)?;
        if quick.bits <= ONE_BATCH {
            return Ok(quick);
        }
        // Each of a row's three factorials is rounded by less than the table's width.
        let error = 3 * shape.len() as u32 * log2_factorial_above(0);
        let real = |fixed: u32| f64::from(fixed) / f64::from(1 << SHIFT);
        tabulated_diagonals(shape).map(|above| Log2::between(real(above) - real(error), real(above)))
    } else {
        let lengths: Log2 = shape.rows().iter().map(|row| Log2::factorial(row.delta().into())).sum();
        contents(shape).map(|contents| contents - lengths)
    };
    let ratio =
        vandermonde(shape).try_fold(Log2::ZERO, |sum, part| meter.tick(2 * BLOCK * shape.len()).map(|()| sum + part));
    let straight = by_straight_shapes(shape, ratio?);

    // The two determinants have the same ratio as their diagonals, so a bound on either serves both.
    let rotate = diagonals[1].upper() < diagonals[0].upper();
    let (chosen, other) = (usize::from(rotate), usize::from(!rotate));
    let by_other = straight[other] - diagonals[other] + diagonals[chosen];
    Ok(Forecast { rotate, bits: diagonals[chosen].min(straight[chosen]).min(by_other).bits() })
}

/// Chooses the rotation and bounds D by the diagonal alone, for a span below [`TABULATED_SPANS`]. It uses
/// no floating-point code.
pub fn from_table(shape: Shape<'_>, _: &mut Meter<'_>) -> Result<Forecast> {
    let [upright, rotated] = tabulated_diagonals(shape);
    Ok(Forecast { rotate: rotated < upright, bits: u64::from(upright.min(rotated) >> SHIFT) + 1 })
}

/// Upper bounds in fixed point on the logarithm of the diagonal's product, before and after a rotation.
fn tabulated_diagonals(shape: Shape<'_>) -> [u32; 2] {
    let binomial = |v: u32, u: u32| {
        log2_factorial_above(v as u8) - log2_factorial_below(u as u8) - log2_factorial_below((v - u) as u8)
    };
    let span = shape.span();
    shape
        .shifted()
        .fold([0; 2], |[upright, rotated], (u, v)| [upright + binomial(v, u), rotated + binomial(span - u, span - v)])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rows::Row;
    use ladder_reference::samples::Random;
    use ladder_reference::{BigUint, Rows, formulas};
    use std::vec::Vec;

    fn predict(method: Forecaster, rows: &[(u32, u32)]) -> Forecast {
        method(Shape::new(&rows.iter().map(|&row| row.into()).collect::<Vec<Row>>()), &mut Meter::new(None)).unwrap()
    }

    fn turned(rows: &[(u32, u32)], rotate: bool) -> Rows {
        let mirror = rows[rows.len() - 1].1 + 1;
        if rotate { rows.iter().rev().map(|&(u, v)| (mirror - v, mirror - u)).collect() } else { rows.to_vec() }
    }

    fn diagonal_bits(rows: &[(u32, u32)]) -> u64 {
        let entry = |&(u, v): &(u32, u32)| formulas::binomial((v - 1).into(), (u - 1).into());
        rows.iter().map(entry).product::<BigUint>().bits()
    }

    #[test]
    fn the_table_gives_the_smaller_diagonal() {
        let mut random = Random::new(1);
        for round in 0..300 {
            let rows = random.band(2 + round % 15, 10 + round / 2, 5);
            let Forecast { rotate, bits } = predict(from_table, &rows);
            let (chosen, other) = (diagonal_bits(&turned(&rows, rotate)), diagonal_bits(&turned(&rows, !rotate)));
            assert!((chosen..=chosen + 3).contains(&bits) && chosen <= other + 3, "{rows:?}");
        }
    }

    #[test]
    fn the_determinant_fits_on_both_sides_of_the_table() {
        let mut random = Random::new(2);
        for (count, span) in (2..=18).flat_map(|count| [110, 254, 255, 256, 257].map(|span| (count, span))) {
            let mut rows = random.band(count, 12, 4);
            let wider = span + 1 - rows[rows.len() - 1].1;
            rows.iter_mut().for_each(|row| row.1 += wider);
            let Forecast { rotate, bits } = predict(forecast, &rows);
            let exact = formulas::aitken_determinant(&turned(&rows, rotate)).bits();
            assert!(exact <= bits && bits <= diagonal_bits(&turned(&rows, rotate)) + 3, "{rows:?}");
        }
    }

    /// When μ is one cell, f = f^λ/f^μ.
    #[test]
    fn a_nearly_straight_shape_gets_its_shorter_determinant_exactly() {
        for (count, width) in [(12, 30), (16, 200), (17, 30), (30, 100), (40, 300)] {
            let upright: Rows = (1..=count).map(|i| (i + i / count, 2 * i + width)).collect();
            for rows in [turned(&upright, true), upright] {
                let Forecast { rotate, bits } = predict(forecast, &rows);
                let [chosen, other] = [rotate, !rotate].map(|way| formulas::aitken_determinant(&turned(&rows, way)));
                assert!(
                    chosen < other && (chosen.bits()..=ONE_BATCH.max(chosen.bits() + 1)).contains(&bits),
                    "{rows:?}"
                );
            }
        }
    }
}
