//! Theorem 5.11 as it is printed, with its missing factorial: a sum over excited diagrams.
//!
//! e = r(r + 1)⋯(r + N − 1) · Σ_D Π_{c∈D} h(c) / Π_{c∈λ} h(c). The number of terms can be
//! exponential, so they are counted first. Here D runs over the excited diagrams, and h(c) is the hook
//! length of the cell c in λ.

use crate::arithmetic::integer::factors::Factors;
use crate::arithmetic::integer::natural::{Natural, add_multiple, capacity, limbs_of, significant};
use crate::arithmetic::integer::sink::{LimbSink, Sink, store};
use crate::enumerate::Enumerate;
use crate::error::{Error, Result, ensure};
use crate::excited::{Diagrams, count};
use crate::fiber::Fiber;
use crate::limits;
use crate::progress::WHOLE;
use crate::shape::Shape;
use crate::workspace::{Room, Sizes, Workspace, bytes_of};
use crypto_bigint::Word;

/// The sizes of the sum, and of the count of its terms that comes first.
struct Plan<'a> {
    diagrams: Diagrams<'a>,
    counting: count::Plan<'a>,
    inner_cells: u64,
    /// An upper bound on the number of bits of the numerator.
    bits: u64,
}

impl<'a> Plan<'a> {
    #[inline(always)]
    fn new(fiber: &Fiber<'a>) -> Result<Self> {
        let (shape, cells) = (fiber.shape(), u64::from(fiber.exact_cells()?));
        let inner_cells = shape.inner_cells();
        ensure(inner_cells + cells <= limits::EXCITED_SUM_CELLS, Error::LimitExceeded)?;
        let length = |value: u64| u64::from(value.ilog2()) + 1;
        let sum = length(limits::EXCITED_SUM_WORK) + inner_cells * length(limits::EXCITED_SUM_CELLS);
        let bits = sum + cells * length(cells + u64::from(fiber.copies()));
        Ok(Self { diagrams: Diagrams::new(shape)?, counting: count::Plan::new(fiber)?, inner_cells, bits })
    }

    fn bytes(&self, room: Room) -> u64 {
        self.counting.bytes(room).max(2 * Natural::bytes(self.bits) + bytes_of::<u32>(2 * self.inner_cells))
    }
}

#[inline(never)]
pub fn sizes(fiber: &Fiber<'_>) -> Result<Sizes> {
    let plan = Plan::new(fiber)?;
    Sizes::new(1, fiber.multiplicity_bits(), 1, |room| plan.bytes(room))
}

#[inline(never)]
pub fn evaluate(fiber: &Fiber<'_>, sink: &mut dyn Sink, workspace: &mut Workspace<'_>) -> Result<()> {
    let (plan, shape) = (Plan::new(fiber)?, fiber.shape());
    let (mut arena, mut control) = workspace.start(plan.bytes(Room::LEAST))?;
    let mut terms = [0];
    control.meter.enter(&WHOLE, 0, 1, 100);
    match plan.counting.run(&mut LimbSink { limbs: &mut terms, width: 1 }, arena.scope(), &mut control) {
        Err(Error::Overflow) => return Err(Error::LimitExceeded),
        counted => counted?,
    }
    let (terms, meter) = (u64::from(terms[0]), control.meter);
    ensure(terms * plan.inner_cells <= limits::EXCITED_SUM_WORK, Error::LimitExceeded)?;

    meter.enter(&WHOLE, 1, 100, 100);
    let sum = arena.take::<Word>(capacity(plan.bits) as usize)?;
    sum.fill(0);
    let mut term = Natural::one(plan.bits, &mut arena)?;
    let diagram = arena.take::<u32>(plan.diagrams.item_len())?;
    let (mut more, mut done) = (plan.diagrams.first(diagram), 0);
    while more {
        term.reset_to_one();
        let mut factors = Factors::new(&mut term, 0);
        for &[row, column] in diagram.as_chunks().0 {
            factors.push(hook(shape, row, column)?, 1, meter)?;
        }
        factors.finish(meter)?;
        add_multiple(sum, term.limbs(), 1);
        (more, done) = (plan.diagrams.advance(diagram), done + 1);
        meter.reach(done, terms);
        meter.tick(diagram.len() + term.limbs().len())?;
    }

    let len = significant(sum).len();
    let mut value = Natural::with_len(sum, len);
    for factor in (0..shape.cells()).map(|k| k + u64::from(fiber.copies())) {
        value.mul(&limbs_of(factor.into()), meter)?;
    }
    for (row, length) in (1..).zip(fiber.ladder().lambda()) {
        for column in 1..=length {
            value.div_exact(hook(shape, row, column)?.into(), meter)?;
        }
    }
    store(sink, core::iter::once(value.limbs()))
}

fn hook(shape: Shape<'_>, row: u32, column: u32) -> Result<u32> {
    shape.hook_length(row, column).ok_or(Error::InvalidCell)
}
