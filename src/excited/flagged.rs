//! The number of excited diagrams by a Jacobi–Trudi determinant, whose order is the number of rows of μ.
//!
//! The rows that the cells of μ move to form a flagged tableau (Morales, Pak and Panova): row i of μ
//! has entries up to the last row of λ that meets the diagonal of its last cell. With that flag, the
//! entry is C(flag − 1 + d, d), where d = μᵢ − i + j.

use crate::arithmetic::integer::sieve::Sieve;
use crate::arithmetic::integer::sink::{Sink, store};
use crate::arithmetic::long::binomials::Binomials;
use crate::arithmetic::modular::binomial_matrix::{Extent, Factorials};
use crate::arithmetic::modular::determinant::Profile;
use crate::arithmetic::modular::field::{Field, apart};
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::problem::{Dimensions, Problem};
use crate::arithmetic::product::Product;
use crate::arithmetic::product::binomial;
use crate::arithmetic::product::tree::Tree;
use crate::error::Result;
use crate::progress::Meter;
use crate::shape::Shape;
use crate::workspace::{Arena, Control, Room, bytes_of};

/// Part i, from 0, of a component's own μ.
fn part(component: Shape<'_>, i: usize) -> usize {
    (component.start(component.len() - 1 - i) - component.start(0)) as usize
}

/// The dimensions of a component's matrix.
pub fn extent(component: Shape<'_>) -> Extent {
    let order = (0..component.len()).take_while(|&i| part(component, i) > 0).count();
    let height = (0..order).map(|i| i.min(part(component, i))).max().unwrap_or(0);
    Extent { order, height, max_offset: component.len(), max_d: part(component, 0) + order }
}

/// The dimensions for a count of up to `bits`, modulo primes.
pub fn dimensions(shape: Shape<'_>, bits: u64) -> Dimensions {
    let extents = shape.skew_components().map(extent);
    let (scratch, work) =
        extents.fold((0, 0), |(most, sum), extent| (extent.scratch_len().max(most), sum + extent.work()));
    Dimensions { values: 1, scratch, spare: 0, bits, work }
}

/// What [`Flagged::new`] takes from its arena.
pub fn bytes(shape: Shape<'_>) -> u64 {
    2 * bytes_of::<u32>(shape.len() as u64)
}

/// The sizes of a component's matrix with its entries as integers. They are taken for the greatest flag.
fn binomials(component: Shape<'_>) -> Binomials {
    let (Extent { order, max_d, .. }, flag) = (extent(component), component.len() as u64);
    Binomials::new(order, [flag - 1, max_d as u64], (0..order).map(|i| [flag - 1, part(component, i) as u64]))
}

fn sieve_limit(shape: Shape<'_>) -> u32 {
    let limit =
        |component: Shape<'_>| binomial::sieve_limit([component.len() as u64 - 1, extent(component).max_d as u64]);
    shape.skew_components().map(limit).max().unwrap_or(0)
}

/// The work of [`Flagged::by_long_entries`], and the arena that it takes to make use of `room`.
pub fn long_needs(shape: Shape<'_>, bits: u64, room: Room) -> (u64, u64) {
    let matrices = shape.skew_components().map(binomials);
    let (work, most) = matrices.fold((0, 0), |(sum, most), matrix| (sum + matrix.work(), matrix.bytes(room).max(most)));
    (work + Tree::work(bits), Tree::bytes(bits) + Sieve::bytes(sieve_limit(shape)) + most)
}

/// The determinants of all components. Their rows follow one another in `tops` and `flags`.
pub struct Flagged<'a> {
    shape: Shape<'a>,
    dimensions: Dimensions,
    tops: &'a [u32],
    flags: &'a [u32],
}

impl<'a> Flagged<'a> {
    pub fn new<'m: 'a>(shape: Shape<'a>, dimensions: Dimensions, arena: &mut Arena<'m>) -> Result<Self> {
        let (tops, flags) = (arena.take(shape.len())?, arena.take(shape.len())?);
        let mut at = 0;
        for component in shape.skew_components() {
            let rows = component.len();
            for (i, top) in (0..rows).rev().zip(component.tops()) {
                (tops[at + i], flags[at + i]) = (i.saturating_sub(part(component, i)) as u32, (rows - top) as u32);
            }
            at += rows;
        }
        Ok(Self { shape, dimensions, tops, flags })
    }

    /// Computes the count with each entry as an integer, and writes it to `sink`.
    #[inline(never)]
    pub fn by_long_entries(
        &self,
        sink: &mut dyn Sink,
        mut arena: Arena<'_>,
        control: &mut Control<'_, '_>,
    ) -> Result<()> {
        let mut product = Tree::one(self.dimensions.bits, control.max_lanes, &mut arena)?;
        let sieve = Sieve::new(sieve_limit(self.shape), &mut arena, control.meter)?;
        let (stage, mut at) = (control.meter.stage(), 0);
        for component in self.shape.skew_components() {
            control.meter.enter(&stage, at as u64, (at + component.len()) as u64, self.shape.len() as u64);
            let parts = |j: usize, i: usize| {
                (part(component, i) + j).checked_sub(i).map(|d| [u64::from(self.flags[at + i]) - 1, d as u64])
            };
            binomials(component).multiply(&mut product, &parts, sieve, arena.scope(), control)?;
            at += component.len();
        }
        store(sink, core::iter::once(product.value(control.meter)?))
    }
}

impl Problem for Flagged<'_> {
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
            let (extent, flags) = (extent(component), &self.flags[at..]);
            let profile = Profile { tops: &self.tops[at..][..extent.order], depth: extent.order };
            let entry = |j: usize, i: usize| (flags[i] as usize - 1, part(component, i) + j - i);
            let (tables, scratch) = scratch[..extent.scratch_len()].split_at_mut(extent.tables_len());
            let factorials = apart!(field, Factorials::new(field, extent, 0, tables, meter))?;
            product = field.mul_fractions(product, factorials.determinant(field, profile, entry, scratch, meter)?);
            at += component.len();
        }
        numerators[0] = product.numerator;
        Ok(product.denominator)
    }
}
