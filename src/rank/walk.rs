//! A walk down the lattice that counts the ways to go on.
//!
//! The chains from the least tuple up to a tuple b are the maximal cliques of the ladder with the rows
//! \[uᵢ, bᵢ\] and bₙ₊₁ copies. So their number is a multiplicity. It follows from the number before by a few
//! small factors when the copy is lowered, and always if the shape is straight. With many rows, [`corners`] finds
//! several of these numbers at once.

use super::corners::{self, Corners};
use super::count::Count;
use crate::arithmetic::integer::natural::{bit_length, capacity};
use crate::arithmetic::modular::reconstruction::reconstruct;
use crate::arithmetic::modular::simd::WIDEST;
use crate::error::Result;
use crate::fiber::Fiber;
use crate::ladder::LadderView;
use crate::lattice::Lattice;
use crate::progress::Meter;
use crate::rows::Row;
use crate::shape::Shape;
use crate::thresholds::{CORNER_ROWS, CORNER_SPAN, CORNER_THINNESS, HAS_SHORTCUTS, Shortcut};
use crate::workspace::{Arena, Control, Room, Workspace, bytes_of};
use core::ops::ControlFlow;
use crypto_bigint::Word;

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
    /// If [`corners`] is the quicker way, a bound on the bits of its numbers throughout the walk.
    corner_bits: Option<u64>,
}

impl Plan {
    pub fn new(lattice: &Lattice<'_>) -> Result<Self> {
        let (fiber, steps) = (lattice.fiber(), lattice.clique_len()?);
        let (shape, cells) = (fiber.shape(), fiber.exact_cells()?.into());
        let (bits, rows) = (fiber.multiplicity_sizes()?.limb_count as u64 * 32, shape.len() as u64);
        let order = shape.components().map(Shape::order).max().unwrap_or(0) as u64;
        let span = shape.components().map(Shape::span).max().unwrap_or(0).into();
        let is_possible = HAS_SHORTCUTS && order == rows && !shape.is_straight();
        let is_quicker = is_possible
            && rows >= CORNER_ROWS
            && span <= CORNER_SPAN * rows * rows
            && rows <= CORNER_THINNESS * shape.profile_height() as u64;
        // D is at most the product of its diagonal, which is below 2^span in each row. The rest is for the cells.
        let corner_bits = (is_possible && Shortcut::Corners.is_taken(is_quicker)).then_some(rows * span + 32);
        Ok(Self { steps, bits, room: bits + 32 * (rows + 1), rows, cells, order, span, corner_bits })
    }

    /// The limbs that keep the numbers of [`corners`], and the bytes for finding them and making blocks of them.
    fn for_corners(&self, room: Room) -> Option<(usize, u64)> {
        let dimensions = corners::dimensions(self.rows as usize, self.span as usize, self.corner_bits?);
        let scratch = Count::bytes(self.room) + 2 * Count::bytes(dimensions.bits);
        Some((dimensions.values * capacity(dimensions.bits) as usize, dimensions.bytes(room).max(scratch)))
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
        let (kept, solving) = self.for_corners(room).filter(|_| room.is_ample).unwrap_or_default();
        let counts = 3 * Count::bytes(self.room) + bytes_of::<Word>(kept as u64);
        bytes_of::<Row>(self.rows) + counts + bytes_of::<u8>(multiplicity.max(solving))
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
    /// The numbers of [`corners`], each in as many limbs. It is empty if that method is not used.
    shares: &'m mut [Word],
    /// Whether they are those of the first half of the rows, if they belong to the current tuple.
    shared_half: Option<bool>,
    memory: &'m mut [u8],
    pub control: Control<'w, 'a>,
}

impl<'m, 'w, 'a> Walk<'m, 'w, 'a> {
    /// Starts at the greatest tuple.
    pub fn new(lattice: &Lattice<'_>, plan: &Plan, mut arena: Arena<'m>, control: Control<'w, 'a>) -> Result<Self> {
        let has_room = HAS_SHORTCUTS && plan.bytes(Room::fastest(1)) <= arena.len();
        let shares = arena.take(plan.for_corners(Room::LEAST).filter(|_| has_room).unwrap_or_default().0)?;
        let rows = arena.take::<Row>(lattice.rows().len())?;
        rows.copy_from_slice(lattice.rows());
        let mut count = || Count::zero(plan.room, &mut arena);
        let (total, block, left) = (count()?, count()?, count()?);
        let mut walk = Self {
            is_straight: Shape::new(rows).is_straight(),
            rows,
            copies: lattice.fiber().copies(),
            steps: [plan.steps as u32; 2],
            total,
            block,
            left,
            shares,
            shared_half: None,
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
        if HAS_SHORTCUTS && position < self.rows.len() && !self.shares.is_empty() {
            return self.count_by_corners(position);
        }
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
        self.shared_half = None;
        // A step costs about as much as there are steps left.
        let [all, left] = self.steps.map(|steps| u64::from(steps).pow(2));
        self.control.meter.reach(all - left, all);
        self.control.meter.tick(self.rows.len())
    }

    /// Finds the block of a row as its share of the total.
    #[inline(never)]
    fn count_by_corners(&mut self, position: usize) -> Result<()> {
        let (rows, half) = (&*self.rows, self.rows.len().div_ceil(2));
        let (is_first_half, width) = (position < half, self.shares.len() / (half + 1));
        let mut arena = Arena::new(self.memory);
        if self.shared_half.replace(is_first_half) != Some(is_first_half) {
            let bits = corners::bits(rows, self.copies, bit_length(self.total.limbs()));
            let problem = Corners { rows, is_first_half, bits: bits.min((width as u64 - 2) * u64::from(Word::BITS)) };
            // A meter of its own keeps the reconstruction from moving the reported share.
            let meter = &mut *self.control.meter;
            let mut report = |_| meter.report().map_or(ControlFlow::Break(()), ControlFlow::Continue);
            let meter = &mut Meter::new(Some(&mut report));
            let mut control = Control { meter, max_lanes: self.control.max_lanes, join: None };
            let values = reconstruct(&problem, u64::MAX, &mut arena.scope(), &mut control)?;
            for (place, value) in self.shares.chunks_exact_mut(width).zip(values) {
                place.fill(0);
                place[..value.len()].copy_from_slice(value);
                control.meter.tick(width)?;
            }
            self.control.meter.report()?;
        }
        let index = if is_first_half { position + 1 } else { rows.len() - position };
        let share = [index, 0].map(|index| &self.shares[index * width..][..width]);
        self.block.set_share(&self.total, share, arena, self.control.meter)?;
        self.block.scale(core::iter::once((1, self.steps[1])), self.control.meter)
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
