//! A walk down the lattice that counts the ways to go on.
//!
//! The chains from the least tuple up to a tuple b are the maximal cliques of the ladder with the rows
//! \[uᵢ, bᵢ\] and bₙ₊₁ copies. So their number is a multiplicity. It follows from the number before by a few
//! small factors when the copy is lowered, and always if the shape is straight.

use super::count::Count;
use crate::arithmetic::modular::simd::WIDEST;
use crate::error::Result;
use crate::fiber::Fiber;
use crate::ladder::LadderView;
use crate::lattice::Lattice;
use crate::rows::Row;
use crate::shape::Shape;
use crate::workspace::{Arena, Control, Room, Workspace, bytes_of};
use core::ops::ControlFlow;

/// The sizes of a walk.
pub struct Plan {
    pub steps: usize,
    /// A bound on the bits of the multiplicity.
    pub bits: u64,
    /// The bits of a count, with room for the small factors of one step.
    pub room: u64,
    rows: u64,
    cells: u64,
    order: u64,
    span: u64,
}

impl Plan {
    pub fn new(lattice: &Lattice<'_>) -> Result<Self> {
        let (fiber, steps) = (lattice.fiber(), lattice.clique_len()?);
        let (shape, cells) = (fiber.shape(), fiber.exact_cells()?.into());
        let (bits, rows) = (fiber.multiplicity_sizes()?.limb_count as u64 * 32, shape.len() as u64);
        let order = shape.components().map(Shape::order).max().unwrap_or(0) as u64;
        let span = shape.components().map(Shape::span).max().unwrap_or(0).into();
        Ok(Self { steps, bits, room: bits + 32 * (rows + 1), rows, cells, order, span })
    }

    /// The bytes of arena that a walk takes.
    ///
    /// Every ladder on the way lies inside the first, but may need a determinant where the first does not.
    /// So there is room for two matrices of the largest order and two tables as long as the largest span in
    /// each lane, and for a few numbers with as many bits as the steps can have in all.
    pub fn bytes(&self, room: Room) -> u64 {
        let lane = 2 * (self.order + 4).pow(2) + 2 * self.span + 128;
        let numbers = (self.steps as u64 + 1) * u64::from((self.rows + 1).ilog2() + 2) / 2;
        let multiplicity = 4 * room.lanes.min(WIDEST) as u64 * lane + 8 * self.span + self.cells + numbers + 1024;
        bytes_of::<Row>(self.rows) + 3 * Count::bytes(self.room) + bytes_of::<u8>(multiplicity)
    }
}

pub struct Walk<'m, 'w, 'a> {
    /// The last columns of these rows are the current tuple.
    rows: &'m mut [Row],
    copies: u32,
    /// The steps that were to be taken at the start, and those that still are.
    steps: [u32; 2],
    is_straight: bool,
    /// The number of chains from the current tuple down.
    pub total: Count<'m>,
    /// The number that [`Self::count_block`] found last.
    pub block: Count<'m>,
    /// Room for the caller's own sum of blocks.
    pub left: Count<'m>,
    memory: &'m mut [u8],
    pub control: Control<'w, 'a>,
}

impl<'m, 'w, 'a> Walk<'m, 'w, 'a> {
    /// Starts at the greatest tuple.
    pub fn new(lattice: &Lattice<'_>, plan: &Plan, mut arena: Arena<'m>, control: Control<'w, 'a>) -> Result<Self> {
        let rows = arena.take::<Row>(lattice.rows().len())?;
        rows.copy_from_slice(lattice.rows());
        let mut count = || Count::zero(plan.room, &mut arena);
        let (total, block, left) = (count()?, count()?, count()?);
        let mut walk = Self {
            is_straight: rows.windows(2).all(|pair| pair[1].first - pair[0].first == 1),
            rows,
            copies: lattice.fiber().copies(),
            steps: [plan.steps as u32; 2],
            total,
            block,
            left,
            memory: arena.take(arena.len() as usize / 8 * 8)?,
            control,
        };
        walk.count_by_multiplicity()?;
        core::mem::swap(&mut walk.total, &mut walk.block);
        Ok(walk)
    }

    /// The first position, from 0, that can be lowered, or the one that follows `after`. The copy comes last.
    pub fn next_position(&self, after: Option<usize>, backwards: bool) -> Option<usize> {
        let can_fall = |&p: &usize| match self.rows.get(p) {
            Some(row) => row.delta() > 0 && (p == 0 || self.rows[p - 1].last + 1 < row.last),
            None => self.copies > 1,
        };
        let end = self.rows.len() + 1;
        if backwards {
            (0..after.unwrap_or(end)).rfind(can_fall)
        } else {
            (after.map_or(0, |p| p + 1)..end).find(can_fall)
        }
    }

    /// Counts the chains that go on by lowering `position`, into [`Self::block`].
    pub fn count_block(&mut self, position: usize) -> Result<()> {
        if position < self.rows.len() && !self.is_straight {
            self.rows[position].last -= 1;
            self.count_by_multiplicity()?;
            self.rows[position].last += 1;
            return Ok(());
        }
        let (meter, steps) = (&mut *self.control.meter, self.steps[1]);
        self.block.set(&self.total, meter)?;
        let Some(&Row { last: own, .. }) = self.rows.get(position) else {
            return self.block.scale(core::iter::once((self.copies - 1, steps)), meter);
        };
        // With lᵢ = bᵢ − u₁, the hook length formula is f = N! · Π (lₖ − lᵢ)/Π lᵢ!. Lowering one lᵢ changes only
        // the factors in which it stands, and those of a run of consecutive lₖ cancel but for the ends.
        let runs = self.rows.chunk_by(|row, next| row.last + 1 == next.last);
        let fractions =
            runs.map(|run| (run[0].last, run[run.len() - 1].last)).map(|(least, most)| match least.cmp(&own) {
                core::cmp::Ordering::Less => (own - 1 - most, own - least),
                core::cmp::Ordering::Equal => (most - own + 1, 1),
                core::cmp::Ordering::Greater => (most - own + 1, least - own),
            });
        meter.tick(2 * self.rows.len())?;
        self.block.scale(fractions.chain([(own - self.rows[0].first, steps)]), meter)
    }

    /// Lowers `position`. [`Self::block`] becomes the total.
    pub fn descend(&mut self, position: usize) -> Result<()> {
        *self.rows.get_mut(position).map_or(&mut self.copies, |row| &mut row.last) -= 1;
        core::mem::swap(&mut self.total, &mut self.block);
        self.steps[1] -= 1;
        // A step costs about as much as there are steps left.
        let [all, left] = self.steps.map(|steps| u64::from(steps).pow(2));
        self.control.meter.reach(all - left, all);
        self.control.meter.tick(self.rows.len())
    }

    /// Computes the multiplicity of the current ladder, into [`Self::block`].
    fn count_by_multiplicity(&mut self) -> Result<()> {
        let (is_watched, meter) = (self.control.meter.is_watched(), &mut *self.control.meter);
        let mut report =
            |_| if meter.tick(usize::MAX).is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
        let mut workspace = Workspace::new(self.memory).with_max_lanes(self.control.max_lanes);
        if is_watched {
            workspace = workspace.with_progress(&mut report);
        }
        Fiber::new(LadderView::normalize(self.rows)?, self.copies)?.store_multiplicity(&mut self.block, &mut workspace)
    }
}
