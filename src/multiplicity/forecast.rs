//! Which rotation of a component has the smaller determinant, and how long that can be.

use super::bounds::{Estimate, by_straight_shapes};
use crate::arithmetic::fixed_point::{SHIFT, log2_factorial_above, log2_factorial_below};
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
