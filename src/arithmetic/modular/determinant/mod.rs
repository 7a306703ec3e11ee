//! The determinant kernel: elimination within a profile, with no pivoting.
//!
//! The result is a fraction. A leading minor that vanishes modulo a prime can make the denominator 0
//! in that lane. This file chooses the method: on vectors, [`gauss`] for a small matrix and [`panels`] for
//! a large and thick one, and otherwise [`crout`].

mod adjugate;
mod crout;
mod gauss;
mod panels;

use super::field::{Field, Fraction, apart};
use super::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::{GAUSS_ORDER, HAS_SHORTCUTS, PANEL_HEIGHT, PANEL_ORDER, Shortcut};

/// Up to this order, the scratch always has room for the whole matrix.
const SMALL_ORDER: usize = 14;

/// The entries of a matrix, which are produced when they are needed.
pub trait Matrix<L: Lanes> {
    /// An entry within the profile.
    fn entry(&self, field: &Field<L>, row: usize, column: usize) -> L::Vector;
    /// About how many more multiplications an entry takes than usual. The usual cost is at most two.
    fn extra_cost(&self) -> usize;
}

/// A square matrix in memory, column by column, with its entries `stride` places apart.
pub struct Stored<'a, V> {
    pub entries: &'a [V],
    pub order: usize,
    pub stride: usize,
}

impl<L: Lanes> Matrix<L> for Stored<'_, L::Vector> {
    #[inline(always)]
    fn entry(&self, _: &Field<L>, row: usize, column: usize) -> L::Vector {
        self.entries[(column * self.order + row) * self.stride]
    }

    #[inline(always)]
    fn extra_cost(&self) -> usize {
        0
    }
}

/// The part of a square matrix that can be nonzero.
#[derive(Clone, Copy)]
pub struct Profile<'a> {
    /// The first nonzero row of each column: weakly increasing, and never below the diagonal.
    pub tops: &'a [u32],
    /// Entries more than this far below the diagonal are zero.
    pub depth: usize,
}

impl Profile<'_> {
    /// Writes a `column` of `matrix` from its top down. `entries` has a place for each row.
    #[inline(always)]
    fn fill_column<L: Lanes>(
        &self,
        field: &Field<L>,
        matrix: &(impl Matrix<L> + ?Sized),
        column: usize,
        entries: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (within, below) = entries.split_at_mut(entries.len().min(column + self.depth + 1));
        let rows = self.tops[column] as usize..within.len();
        if matrix.extra_cost() == 0 {
            for row in rows {
                within[row] = matrix.entry(field, row, column);
            }
        } else {
            for row in rows {
                within[row] = matrix.entry(field, row, column);
                meter.tick(matrix.extra_cost())?;
            }
        }
        below.fill(field.zero());
        meter.tick(2 * entries.len())
    }

    /// The entries of `row` in `N` columns from `first` on. Past the edge of the matrix they are zero.
    #[inline(always)]
    fn row<L: Lanes, const N: usize>(
        &self,
        field: &Field<L>,
        matrix: &(impl Matrix<L> + ?Sized),
        row: usize,
        first: usize,
        meter: &mut Meter<'_>,
    ) -> Result<[L::Vector; N]> {
        let has_begun = |column: usize| self.tops.get(column).is_some_and(|&top| top as usize <= row);
        let mut entries = [field.zero(); N];
        if matrix.extra_cost() == 0 && has_begun(first + N - 1) && row <= first + self.depth {
            for (c, entry) in entries.iter_mut().enumerate() {
                *entry = matrix.entry(field, row, first + c);
            }
            return Ok(entries);
        }
        for (c, entry) in entries.iter_mut().enumerate() {
            if has_begun(first + c) && row <= first + c + self.depth {
                *entry = matrix.entry(field, row, first + c);
                meter.tick(matrix.extra_cost())?;
            }
        }
        Ok(entries)
    }
}

/// The scratch vectors for a matrix whose columns reach at most `height` above the diagonal.
pub fn scratch_len(order: usize, height: usize) -> usize {
    // A small matrix is kept whole. For a large one, the room of `crout` also does for `panels`.
    crout::scratch_len(order, if order <= SMALL_ORDER { order } else { height })
}

/// An estimate of the time for such a matrix, counted in products that are added to a sum. Producing
/// and reducing an entry costs about 12 of those.
pub fn work(order: usize, height: usize) -> u64 {
    let (n, h) = (order as u64, height.min(order) as u64);
    h * (3 * n * n - h * h) / 6 + 6 * (n * n + 2 * n * h - h * h)
}

/// Computes the determinant by the method that suits the matrix. `scratch` has the length that
/// [`scratch_len`] gives.
#[inline(always)]
pub fn determinant<L: Lanes>(
    field: &Field<L>,
    matrix: &impl Matrix<L>,
    profile: Profile<'_>,
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<Fraction<L::Vector>> {
    let (order, is_wide) = (profile.tops.len(), const { L::COUNT > 1 });
    let is_tall = |(j, &top): (usize, &u32)| j - top as usize >= PANEL_HEIGHT;
    let is_large = || order >= PANEL_ORDER && profile.tops.iter().enumerate().any(is_tall);
    if is_wide && scratch.len() >= order * (order + 1) && Shortcut::Gauss.is_taken(order <= GAUSS_ORDER) {
        apart!(field, gauss::determinant(field, matrix, profile, scratch, meter))
    } else if is_wide && panels::fits(profile, scratch.len()) && Shortcut::Panels.is_taken(is_large()) {
        apart!(field, panels::determinant(field, matrix, profile, scratch, meter))
    } else if const { L::COUNT > 1 || HAS_SHORTCUTS } {
        apart!(field, crout::determinant(field, matrix, profile, scratch, meter))
    } else {
        for_any_matrix(field, matrix, profile, scratch, meter)
    }
}

/// On a small processor, this one copy of [`crout`] serves every kind of matrix, to save flash.
#[inline(never)]
fn for_any_matrix<L: Lanes>(
    field: &Field<L>,
    matrix: &dyn Matrix<L>,
    profile: Profile<'_>,
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<Fraction<L::Vector>> {
    crout::determinant(field, matrix, profile, scratch, meter)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::modular::field::Constants;
    use crate::arithmetic::modular::lanes::{Portable, as_lanes};
    use crate::arithmetic::modular::moduli::Moduli;
    use ladder_reference::formulas;
    use ladder_reference::samples::Random;
    use std::{vec, vec::Vec};

    struct Plain(Vec<Vec<u32>>);

    impl<L: Lanes> Matrix<L> for Plain {
        fn entry(&self, field: &Field<L>, row: usize, column: usize) -> L::Vector {
            field.residue(self.0[row][column])
        }

        fn extra_cost(&self) -> usize {
            1
        }
    }

    /// Checks each lane that served against the exact determinant, and returns how many did.
    fn check<const N: usize>(matrix: &Plain, profile: Profile<'_>) -> usize
    where
        [u32; N]: bytemuck::Pod,
        [u64; N]: bytemuck::Pod,
    {
        let mut moduli = Moduli::new();
        let primes = [(); N].map(|()| moduli.next().unwrap());
        let field = Constants::new(&primes).field(Portable::<N>);
        let height = profile.tops.iter().enumerate().map(|(j, &top)| j - top as usize).max().unwrap();
        let mut scratch = vec![[0xFFF_0000; N]; scratch_len(profile.tops.len(), height)];
        let result = determinant(&field, matrix, profile, &mut scratch, &mut Meter::new(None)).unwrap();
        let [above, below] = [result.numerator, result.denominator].map(|part| field.integer(part));
        let served: Vec<usize> = (0..N).filter(|&lane| as_lanes(&below)[lane] != 0).collect();
        let exact = formulas::signed_determinant(profile.tops.len(), |i, j| matrix.0[i][j].into());
        for &lane in &served {
            let prime = i64::from(primes[lane]);
            assert_eq!(
                i64::try_from(&exact % prime).unwrap().rem_euclid(prime) * i64::from(below[lane]) % prime,
                i64::from(above[lane])
            );
        }
        served.len()
    }

    fn served_lanes(matrix: &Plain, profile: Profile<'_>) -> [usize; 2] {
        [check::<1>(matrix, profile), check::<4>(matrix, profile)]
    }

    #[test]
    fn profiles_of_every_outline_agree_with_big_integers() {
        let mut random = Random::new(1);
        for order in (1..=PANEL_ORDER as u32 + 17).flat_map(|order| [order; 6]) {
            let (pace, depth) = (random.between(0, 3), random.between(0, order) as usize);
            let mut tops = vec![0];
            (1..order).for_each(|j| tops.push(j.min(tops[tops.len() - 1] + random.between(0, pace))));
            let mut entry = |i: usize, j: usize| {
                if (tops[j] as usize..=j + depth).contains(&i) { random.between(1, u32::MAX) } else { 0 }
            };
            let rows = (0..tops.len()).map(|i| (0..tops.len()).map(|j| entry(i, j)).collect());
            assert_eq!(served_lanes(&Plain(rows.collect()), Profile { tops: &tops, depth }), [1, 4]);
        }
    }

    #[test]
    fn only_the_lane_with_a_vanishing_minor_is_lost() {
        let mut random = Random::new(2);
        for order in [3, SMALL_ORDER, SMALL_ORDER + 1, PANEL_ORDER] {
            let mut rows: Vec<Vec<u32>> =
                (0..order).map(|_| (0..order).map(|_| random.between(1, u32::MAX)).collect()).collect();
            // The first prime divides every leading minor up to order 4.
            rows[0].iter_mut().take(4).for_each(|entry| *entry = Moduli::new().next().unwrap());
            assert_eq!(served_lanes(&Plain(rows), Profile { tops: &vec![0; order], depth: order }), [0, 3]);
        }
    }
}
