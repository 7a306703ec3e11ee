//! The number of excited diagrams by Kreiman's paths, in a determinant whose order grows with the thickness.
//!
//! The complement in λ of an excited diagram is a family of disjoint paths that move up or right. Their ends are
//! those of the strips into which λ/μ peels from the inside. So a path starts where the diagonals of λ/μ grow longer,
//! and ends where they shrink, both on the rim of λ. Starts and ends nest like brackets, and disjoint paths can join
//! them in no other way. That also holds for any few of the pairs, so every leading minor is positive.

use crate::arithmetic::modular::determinant::{self, Profile, Stored};
use crate::arithmetic::modular::field::{Field, apart};
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::problem::{Dimensions, Problem};
use crate::error::Result;
use crate::progress::Meter;
use crate::rows::Row;
use crate::shape::Shape;
use crate::workspace::{Arena, bytes_of};

/// In a list of the path that ends in each row, this stands for none.
const NO_PATH: u32 = u32::MAX;

/// Where a path starts: the diagonal, and the row of the rim on it. Row i meets the diagonals from uᵢ to vᵢ − 1.
fn starts(component: Shape<'_>) -> impl Iterator<Item = (u32, usize)> {
    let rows = component.rows();
    rows.iter()
        .zip(component.tops())
        .filter(|&(row, top)| rows[top].last != row.first)
        .map(|(row, top)| (row.first, top))
}

/// The dimensions for a count of up to `bits`.
pub fn dimensions(shape: Shape<'_>, bits: u64) -> Dimensions {
    let (mut scratch, mut work) = (0, 0);
    for component in shape.skew_components() {
        let order = starts(component).count();
        let area: u64 = (0..component.len()).map(|i| u64::from(component.end(i) - component.start(0))).sum();
        scratch = scratch.max(component.len() + order * order + determinant::scratch_len(order, order));
        work += order as u64 * (area / 2 + 8 * u64::from(component.span())) + determinant::work(order, order);
    }
    Dimensions { values: 1, scratch, spare: 0, bits, work }
}

/// What [`Strips::new`] takes from its arena.
pub fn bytes(shape: Shape<'_>) -> u64 {
    2 * bytes_of::<u32>(shape.len() as u64)
}

/// The determinants of all components.
pub struct Strips<'a> {
    shape: Shape<'a>,
    dimensions: Dimensions,
    /// For each row of one component after another, the path that ends in its last cell.
    ends: &'a [u32],
    zeros: &'a [u32],
}

impl<'a> Strips<'a> {
    pub fn new<'m: 'a>(shape: Shape<'a>, dimensions: Dimensions, arena: &mut Arena<'m>) -> Result<Self> {
        let (ends, open) = (arena.take::<u32>(shape.len())?, arena.take::<u32>(shape.len())?);
        let mut places = ends.iter_mut();
        for component in shape.skew_components() {
            let (mut firsts, mut depth, mut paths) = (component.rows().iter().map(|row| row.first).peekable(), 0, 0);
            for (row, place) in component.rows().iter().zip(&mut places) {
                while firsts.next_if(|&first| first < row.last).is_some() {
                    (open[depth], depth, paths) = (paths, depth + 1, paths + 1);
                }
                // If another row begins where this one ends, the diagonals keep their length.
                *place = NO_PATH;
                if firsts.next_if_eq(&row.last).is_none() {
                    depth -= 1;
                    *place = open[depth];
                }
            }
        }
        open.fill(0);
        Ok(Self { shape, dimensions, ends, zeros: open })
    }
}

/// Counts the paths from one `start` to every end. `ways` has a place for each row.
#[inline(always)]
fn count_paths<L: Lanes>(
    field: &Field<L>,
    (rows, ends): (&[Row], &[u32]),
    (mut diagonal, mut lowest): (u32, usize),
    ways: &mut [L::Vector],
    counts: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<()> {
    counts.fill(field.zero());
    // The paths reach the current diagonal in the rows from `lowest` to `highest`.
    let mut highest = lowest;
    ways[lowest] = field.one();
    while lowest < rows.len() {
        diagonal += 1;
        let has_ended = diagonal == rows[lowest].last;
        if has_ended && let Some(count) = counts.get_mut(ends[lowest] as usize) {
            *count = ways[lowest];
        }
        if highest + 1 < rows.len() {
            highest += 1;
            ways[highest] = field.zero();
        }
        let mut below = field.zero();
        for way in &mut ways[lowest..=highest] {
            (*way, below) = (field.add(*way, below), *way);
        }
        meter.tick(highest - lowest + 4)?;
        lowest += usize::from(has_ended);
    }
    Ok(())
}

impl Problem for Strips<'_> {
    fn dimensions(&self) -> Dimensions {
        self.dimensions
    }

    #[inline(always)]
    fn solve<L: Lanes>(
        &self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let (mut product, mut at) = (field.unit(), 0);
        for component in self.shape.skew_components() {
            let (order, rows) = (starts(component).count(), (component.rows(), &self.ends[at..]));
            let (ways, scratch) = scratch.split_at_mut(component.len());
            let (entries, scratch) = scratch.split_at_mut(order * order);
            for (start, counts) in starts(component).zip(entries.chunks_exact_mut(order)) {
                apart!(field, count_paths(field, rows, start, ways, counts, meter))?;
            }
            let (matrix, profile) =
                (Stored { entries, order, stride: 1 }, Profile { tops: &self.zeros[..order], depth: order });
            let scratch = &mut scratch[..determinant::scratch_len(order, order)];
            product = field.mul_fractions(product, determinant::determinant(field, &matrix, profile, scratch, meter)?);
            at += component.len();
        }
        numerators[0] = product.numerator;
        Ok(product.denominator)
    }
}
