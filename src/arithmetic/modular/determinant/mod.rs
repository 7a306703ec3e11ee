//! The determinant kernel: elimination on a band, with no pivoting and no inversion.
//!
//! The result is a fraction. A leading minor that vanishes modulo a prime can make the denominator 0
//! in that lane. This file chooses the order of the work: [`gauss`] or [`crout`].

mod crout;
mod gauss;

use super::field::{Field, Fraction};
use super::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;

/// Up to this order, on 8 lanes or more, bookkeeping costs more than reductions.
const SMALL_ORDER: usize = 14;

/// Where a square matrix is zero.
#[derive(Clone, Copy)]
pub struct Band<'a> {
    /// The first nonzero row of each column: weakly increasing, and never below the diagonal.
    pub tops: &'a [u32],
    /// Entries more than this far below the diagonal are zero.
    pub depth: usize,
}

/// A matrix that is produced a column at a time.
pub trait Columns<L: Lanes> {
    /// Writes the entries of `column` from row `top` on.
    fn fill(&self, field: &Field<L>, column: usize, top: usize, entries: &mut [L::Vector]);
}

/// The scratch vectors for a matrix whose columns reach at most `height` above the diagonal.
pub const fn vectors(order: usize, height: usize) -> usize {
    // A small matrix is kept whole, for either method.
    crout::vectors(order, if order <= SMALL_ORDER { order } else { height })
}

/// `scratch` has the length that [`vectors`] gives.
#[inline(always)]
pub fn determinant<L: Lanes>(
    field: &Field<L>,
    matrix: &impl Columns<L>,
    band: Band<'_>,
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<Fraction<L::Vector>> {
    let order = band.tops.len();
    if const { L::COUNT >= 8 } && order <= SMALL_ORDER {
        gauss::determinant(field, matrix, band.tops, scratch, meter)
    } else {
        crout::determinant(field, matrix, band, scratch, meter)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::modular::lanes::{Portable, as_lanes};
    use crate::arithmetic::modular::moduli::Moduli;
    use ladder_reference::formulas;
    use ladder_reference::samples::Random;
    use std::{vec, vec::Vec};

    struct Plain(Vec<Vec<u32>>);

    impl<L: Lanes> Columns<L> for Plain {
        fn fill(&self, field: &Field<L>, column: usize, top: usize, entries: &mut [L::Vector]) {
            entries.iter_mut().zip(&self.0[top..]).for_each(|(entry, row)| *entry = field.residue(row[column]));
        }
    }

    /// Plain arrays stand in for every width, so this reaches each method on any processor.
    fn check<const N: usize>(matrix: &Plain, band: Band<'_>) -> usize
    where
        [u32; N]: bytemuck::Pod,
    {
        let mut moduli = Moduli::new();
        let primes = [(); N].map(|()| moduli.next().unwrap());
        let field = Field::new(Portable::<N>, primes);
        let height = band.tops.iter().enumerate().map(|(j, &top)| j - top as usize).max().unwrap();
        let mut scratch = vec![[0xFFF_0000; N]; vectors(band.tops.len(), height)];
        let result = determinant(&field, matrix, band, &mut scratch, &mut Meter::new(None)).unwrap();
        let [above, below] = [result.numerator, result.denominator].map(|part| field.integer(part));
        let served: Vec<usize> = (0..N).filter(|&lane| as_lanes(&below)[lane] != 0).collect();
        let exact = formulas::signed_determinant(band.tops.len(), |i, j| matrix.0[i][j].into());
        for &lane in &served {
            let prime = i64::from(primes[lane]);
            assert_eq!(
                i64::try_from(&exact % prime).unwrap().rem_euclid(prime) * i64::from(below[lane]) % prime,
                i64::from(above[lane])
            );
        }
        served.len()
    }

    fn served_lanes(matrix: &Plain, band: Band<'_>) -> [usize; 4] {
        [check::<1>(matrix, band), check::<4>(matrix, band), check::<8>(matrix, band), check::<16>(matrix, band)]
    }

    #[test]
    fn bands_of_every_outline_agree_with_big_integers() {
        let mut random = Random::new(1);
        for order in (1..=24).flat_map(|order| [order; 6]) {
            let (pace, depth) = (random.between(0, 3), random.between(0, order) as usize);
            let mut tops = vec![0];
            (1..order).for_each(|j| tops.push(j.min(tops[tops.len() - 1] + random.between(0, pace))));
            let mut entry = |i: usize, j: usize| {
                if (tops[j] as usize..=j + depth).contains(&i) { random.between(1, u32::MAX) } else { 0 }
            };
            let rows = (0..tops.len()).map(|i| (0..tops.len()).map(|j| entry(i, j)).collect());
            assert_eq!(served_lanes(&Plain(rows.collect()), Band { tops: &tops, depth }), [1, 4, 8, 16]);
        }
    }

    #[test]
    fn only_the_lane_with_a_vanishing_minor_is_lost() {
        let mut random = Random::new(2);
        for order in [3, SMALL_ORDER, SMALL_ORDER + 1] {
            let mut rows: Vec<Vec<u32>> =
                (0..order).map(|_| (0..order).map(|_| random.between(1, u32::MAX)).collect()).collect();
            rows[0][0] = Moduli::new().next().unwrap();
            assert_eq!(served_lanes(&Plain(rows), Band { tops: &vec![0; order], depth: order }), [0, 3, 7, 15]);
        }
    }
}
