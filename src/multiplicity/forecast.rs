//! Which rotation of a component has the smaller determinant, and how long that can be.

use super::bounds::{Estimate, by_straight_shapes};
use crate::arithmetic::logarithm::fixed_point::{SHIFT, log2_factorial_above, log2_factorial_below};
use crate::limits;
use crate::shape::Shape;

/// The bits that eight primes cover. Below that, a closer bound costs more time than it saves.
const ONE_BATCH: u64 = 223;

pub struct Forecast {
    pub rotate: bool,
    /// D is less than 2 to this power.
    pub bits: u64,
}

/// The better trade of time spent here against primes saved.
pub fn forecast(shape: Shape<'_>) -> Forecast {
    if shape.len() <= limits::COMPUTE_ROWS && shape.span() < limits::COMPUTE_COLUMNS {
        let Forecast { rotate, bits } = from_table(shape);
        let bits =
            if bits <= ONE_BATCH { bits } else { bits.min(by_straight_shapes(shape)[usize::from(rotate)].bits()) };
        return Forecast { rotate, bits };
    }
    let Estimate { density, contents, rotated_contents } = Estimate::new(shape);
    Forecast {
        rotate: rotated_contents.upper() < contents.upper(),
        bits: (density + contents.min(rotated_contents)).bits(),
    }
}

/// For a shape within the `COMPUTE_*` limits: D ≤ Π C(vᵢ, uᵢ), as the matrix is totally nonnegative.
pub fn from_table(shape: Shape<'_>) -> Forecast {
    const { assert!(limits::COMPUTE_COLUMNS <= 256) };
    let binomial = |v: u32, u: u32| {
        log2_factorial_above(v as u8) - log2_factorial_below(u as u8) - log2_factorial_below((v - u) as u8)
    };
    let (mut upright, mut rotated) = (0, 0);
    for (u, v) in shape.shifted() {
        upright += binomial(v, u);
        rotated += binomial(shape.span() - u, shape.span() - v);
    }
    Forecast { rotate: rotated < upright, bits: u64::from(upright.min(rotated) >> SHIFT) + 1 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rows::Row;
    use ladder_reference::samples::Random;
    use ladder_reference::{BigUint, Rows, formulas};
    use std::vec::Vec;

    fn predict(method: fn(Shape<'_>) -> Forecast, rows: &[(u32, u32)]) -> Forecast {
        method(Shape::new(&rows.iter().map(|&row| row.into()).collect::<Vec<Row>>()))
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
