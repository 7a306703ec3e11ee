//! The number of excited diagrams, which is a product over the components. This file chooses the method.

use super::flagged::{self, Flagged};
use super::strips::{self, Strips};
use crate::arithmetic::integer::sink::{Sink, store};
use crate::arithmetic::logarithm::Log2;
use crate::arithmetic::modular::problem::Dimensions;
use crate::arithmetic::modular::reconstruction::reconstruct;
use crate::arithmetic::sorting::first_index;
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::limits;
use crate::shape::Shape;
use crate::thresholds::{HAS_SHORTCUTS, LONG_EXCITED_SPAN, Shortcut};
use crate::workspace::{Arena, Control, Room, Sizes, Workspace};

#[derive(Clone, Copy)]
enum Method {
    /// The Jacobi–Trudi determinant modulo primes. It takes the least memory.
    Flagged,
    /// The same determinant with its entries as integers, for a wide shape.
    LongEntries,
    /// Kreiman's paths, for a thin or a tall shape.
    Strips,
}

/// The sizes of the count, which are worked out before any memory is taken.
pub struct Plan<'a> {
    shape: Shape<'a>,
    flagged: Dimensions,
    quickest: Method,
}

impl<'a> Plan<'a> {
    pub fn new(fiber: &Fiber<'a>) -> Result<Self> {
        let (shape, cells) = (fiber.shape(), fiber.exact_cells()?);
        let fits = |component| flagged::extent(component).order <= limits::EXACT_ROWS;
        ensure(shape.skew_components().all(fits), Error::LimitExceeded)?;
        // Each step of one of Kreiman's paths is a choice between two, so the cells bound the bits too.
        let bits = shape.skew_components().map(bound).sum::<Log2>().bits().min(u64::from(cells) + 1);
        let mut plan = Self { shape, flagged: flagged::dimensions(shape, bits), quickest: Method::Flagged };
        if HAS_SHORTCUTS {
            let (plain, strips) = (plan.flagged.total_work(), strips::dimensions(shape, bits).total_work());
            let is_wide = shape.skew_components().any(|component| component.span() >= LONG_EXCITED_SPAN);
            let long = || flagged::long_needs(shape, bits, Room::LEAST).0;
            if Shortcut::LongEntries.is_taken(is_wide && long() < plain.min(strips)) {
                plan.quickest = Method::LongEntries;
            } else if Shortcut::Strips.is_taken(strips < plain) {
                plan.quickest = Method::Strips;
            }
        }
        Ok(plan)
    }

    /// The bytes of arena that the count takes to make use of `room`.
    pub fn bytes(&self, room: Room) -> u64 {
        let least = self.bytes_for(Method::Flagged, Room::LEAST);
        least.max(self.bytes_for(if room.is_ample { self.quickest } else { Method::Flagged }, room))
    }

    fn bytes_for(&self, method: Method, room: Room) -> u64 {
        let (shape, bits) = (self.shape, self.flagged.bits);
        match method {
            Method::LongEntries if HAS_SHORTCUTS => flagged::bytes(shape) + flagged::long_needs(shape, bits, room).1,
            Method::Strips if HAS_SHORTCUTS => strips::bytes(shape) + strips::dimensions(shape, bits).bytes(room),
            _ => flagged::bytes(shape) + self.flagged.bytes(room),
        }
    }

    pub fn run(&self, sink: &mut dyn Sink, mut arena: Arena<'_>, control: &mut Control<'_, '_>) -> Result<()> {
        let has_room = HAS_SHORTCUTS && self.bytes_for(self.quickest, Room::fastest(1)) <= arena.len();
        let values = match self.quickest {
            Method::LongEntries if has_room => {
                return Flagged::new(self.shape, self.flagged, &mut arena)?.by_long_entries(sink, arena, control);
            }
            Method::Strips if has_room => {
                let problem = Strips::new(self.shape, strips::dimensions(self.shape, self.flagged.bits), &mut arena)?;
                reconstruct(&problem, sink.bits(), &mut arena, control)?
            }
            _ => reconstruct(&Flagged::new(self.shape, self.flagged, &mut arena)?, sink.bits(), &mut arena, control)?,
        };
        store(sink, values)
    }
}

/// An upper bound on a component's count. The distances that the cells of μ slide weakly increase along its rows and
/// its columns, and there are more choices if only the rows, or only the columns, have to.
fn bound(component: Shape<'_>) -> Log2 {
    let (rows, left) = (component.rows(), component.start(0));
    // The last cell of a line slides at most as far as the diagonal of λ/μ after it is long.
    let row = |(a, top): (usize, usize)| Log2::binomial((a - top) as u64, (component.start(a) - left).into());
    let by_rows: Log2 = component.tops().enumerate().map(row).sum();
    if component.order() == rows.len() {
        return by_rows;
    }
    let column = |x: u32| {
        let lowest = first_index(rows.len(), |i| component.start(i) >= x);
        let ended = first_index(lowest, |i| rows[i].last > x + lowest as u32);
        Log2::binomial((lowest - ended) as u64, (rows.len() - lowest) as u64)
    };
    by_rows.min((left + 1..=component.start(rows.len() - 1)).map(column).sum())
}

#[inline(never)]
pub fn sizes(fiber: &Fiber<'_>, workers: usize) -> Result<Sizes> {
    let plan = Plan::new(fiber)?;
    Sizes::new(1, plan.flagged.bits, workers, |room| plan.bytes(room))
}

#[inline(never)]
pub fn evaluate(fiber: &Fiber<'_>, sink: &mut dyn Sink, workspace: &mut Workspace<'_>) -> Result<()> {
    let plan = Plan::new(fiber)?;
    let (arena, mut control) = workspace.start(plan.bytes(Room::LEAST))?;
    plan.run(sink, arena, &mut control)
}
