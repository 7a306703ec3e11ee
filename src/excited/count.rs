//! The number of excited diagrams, as a product of determinants over the components.
//!
//! The rows that the cells of μ move to form a flagged tableau (Morales, Pak and Panova): row i of μ
//! has entries up to the last row of λ that meets the diagonal of its last cell. With that flag, the
//! Jacobi–Trudi entry is C(flag − 1 + d, d), where d = μᵢ − i + j.

use crate::arithmetic::integer::sink::{Sink, store};
use crate::arithmetic::logarithm::Log2;
use crate::arithmetic::modular::binomial_matrix::{self, Extent};
use crate::arithmetic::modular::determinant::Profile;
use crate::arithmetic::modular::field::Field;
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::problem::{Dimensions, Problem};
use crate::arithmetic::modular::reconstruction::reconstruct;
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::limits;
use crate::progress::Meter;
use crate::shape::Shape;
use crate::workspace::{Arena, Control, Room, Sizes, Workspace, bytes_of};

/// The sizes of the count, which are worked out before any memory is taken.
pub struct Plan<'a> {
    shape: Shape<'a>,
    dimensions: Dimensions,
}

/// Part i, from 0, of a component's own μ.
fn part(component: Shape<'_>, i: usize) -> usize {
    (component.start(component.len() - 1 - i) - component.start(0)) as usize
}

/// The dimensions of a component's Jacobi–Trudi matrix.
fn extent(component: Shape<'_>) -> Extent {
    let order = (0..component.len()).take_while(|&i| part(component, i) > 0).count();
    let height = (0..order).map(|i| i.min(part(component, i))).max().unwrap_or(0);
    Extent { order, height, max_offset: component.len(), max_d: part(component, 0) + order }
}

/// The components whose μ is not empty. The others have one diagram.
fn components(shape: Shape<'_>) -> impl Iterator<Item = Shape<'_>> {
    shape.components().filter(|component| !component.is_straight())
}

impl<'a> Plan<'a> {
    pub fn new(fiber: &Fiber<'a>) -> Result<Self> {
        fiber.exact_cells()?;
        let shape = fiber.shape();
        ensure(components(shape).all(|part| extent(part).order <= limits::EXACT_ROWS), Error::LimitExceeded)?;
        let scratch = components(shape).map(|component| extent(component).scratch_len()).max().unwrap_or(0);
        let work = components(shape).map(|component| extent(component).work()).sum();
        // For an upper bound, count the fillings in which only the rows have to increase.
        let bound: Log2 = components(shape)
            .flat_map(|component| {
                let row = move |(a, top): (usize, usize)| {
                    Log2::binomial((a - top) as u64, (component.start(a) - component.start(0)).into())
                };
                component.tops().enumerate().map(row)
            })
            .sum();
        Ok(Self { shape, dimensions: Dimensions { values: 1, scratch, spare: 0, bits: bound.bits(), work } })
    }

    pub fn bytes(&self, room: Room) -> u64 {
        2 * bytes_of::<u32>(self.shape.len() as u64) + self.dimensions.bytes(room)
    }

    pub fn run(&self, sink: &mut dyn Sink, mut arena: Arena<'_>, control: &mut Control<'_, '_>) -> Result<()> {
        let problem = Flagged::new(self, &mut arena)?;
        let values = reconstruct(&problem, sink.bits(), &mut arena, control)?;
        store(sink, values)
    }
}

pub fn sizes(fiber: &Fiber<'_>, workers: usize) -> Result<Sizes> {
    let plan = Plan::new(fiber)?;
    Sizes::new(1, plan.dimensions.bits, workers, |room| plan.bytes(room))
}

pub fn evaluate(fiber: &Fiber<'_>, sink: &mut dyn Sink, workspace: &mut Workspace<'_>) -> Result<()> {
    let plan = Plan::new(fiber)?;
    let (arena, mut control) = workspace.start(plan.bytes(Room::LEAST))?;
    plan.run(sink, arena, &mut control)
}

/// The determinants of all components. Their rows follow one another in `tops` and `flags`.
struct Flagged<'a> {
    plan: &'a Plan<'a>,
    tops: &'a [u32],
    flags: &'a [u32],
}

impl<'a> Flagged<'a> {
    fn new<'m: 'a>(plan: &'a Plan<'a>, arena: &mut Arena<'m>) -> Result<Self> {
        let (tops, flags) = (arena.take(plan.shape.len())?, arena.take(plan.shape.len())?);
        let mut at = 0;
        for component in components(plan.shape) {
            let rows = component.len();
            for (i, top) in (0..rows).rev().zip(component.tops()) {
                (tops[at + i], flags[at + i]) = (i.saturating_sub(part(component, i)) as u32, (rows - top) as u32);
            }
            at += rows;
        }
        Ok(Self { plan, tops, flags })
    }
}

impl Problem for Flagged<'_> {
    fn dimensions(&self) -> Dimensions {
        self.plan.dimensions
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
        for component in components(self.plan.shape) {
            let (extent, flags) = (extent(component), &self.flags[at..]);
            let profile = Profile { tops: &self.tops[at..][..extent.order], depth: extent.order };
            let entry = |j: usize, i: usize| (flags[i] as usize - 1, part(component, i) + j - i);
            let count = binomial_matrix::determinant(field, extent, profile, 0, entry, scratch, meter)?;
            (product, at) = (field.mul_fractions(product, count), at + component.len());
        }
        numerators[0] = product.numerator;
        Ok(product.denominator)
    }
}
