//! The Hilbert function and what follows from it.
//!
//! This file chooses the method. The plain one is [`residues`], which works modulo primes and answers every question.

mod function;
mod given;
mod hooks;
mod horner;
mod ideal;
mod kreweras;
mod macmahon;
mod pascal;
mod plan;
mod residues;
mod roots;
mod segre;
mod series;

pub use given::Given;
pub use plan::Question;

use crate::arithmetic::integer::sink::{Sink, store};
use crate::arithmetic::modular::reconstruction::reconstruct;
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::progress::WHOLE;
use crate::shape::Shape;
use crate::thresholds::{BATCH_SETUP, HAS_SHORTCUTS, HORNER_TERMS, Shortcut};
use crate::workspace::{Arena, Control, Room, Sizes, Workspace};
use crypto_bigint::Word;
use function::Function;
use horner::Horner;
use ideal::Ideal;
use plan::Plan;
use residues::Hilbert;
use segre::Segre;

/// A method that takes more memory than the plain one.
#[derive(Clone, Copy)]
enum Method {
    /// One value, as a product of long integers.
    LongEntries,
    /// The h-vector, from that for one copy.
    Segre,
    /// The polynomial, from the Hilbert coefficients.
    Horner,
}

/// The method that is quicker than the plain `plan`, if there is one, and the arena that it takes to make use of `room`.
#[inline(always)]
fn shortcut(fiber: &Fiber<'_>, plan: &Plan, room: Room) -> Option<(Method, u64)> {
    let plain = plan.dimensions.total_work();
    let (method, shortcut, (work, bytes)) = match plan.question {
        // Planning takes about as long as a batch does, so it is left out where the plain method is that quick.
        Question::Function(_) if Shortcut::LongEntries.is_taken(plain > 4 * BATCH_SETUP) => {
            (Method::LongEntries, Shortcut::LongEntries, Function::new(fiber, plan)?.work_and_bytes(room))
        }
        Question::HVector if fiber.copies() > 1 => {
            (Method::Segre, Shortcut::Segre, Segre::work_and_bytes(fiber, plan, room)?)
        }
        Question::Polynomial if Shortcut::Horner.is_taken(plan.spread >= HORNER_TERMS) => {
            let inner = plan.for_coefficients(fiber);
            return Some((Method::Horner, inner.bytes(room) + Horner::new(&inner).bytes()));
        }
        _ => return None,
    };
    shortcut.is_taken(work < plain).then_some((method, bytes))
}

#[inline(never)]
pub fn sizes(fiber: &Fiber<'_>, question: Question, workers: usize) -> Result<Sizes> {
    let plan = Plan::new(fiber, question)?;
    Sizes::new(plan.value_count, plan.dimensions.bits, workers, |room| {
        let ample = if HAS_SHORTCUTS && room.is_ample { shortcut(fiber, &plan, room) } else { None };
        plan.bytes(room).max(ample.map_or(0, |(_, bytes)| bytes))
    })
}

/// Answers `question`. An h-vector that is `given` takes the place of the determinants.
#[inline(never)]
pub fn evaluate(
    fiber: &Fiber<'_>,
    question: Question,
    given: Option<Given<'_>>,
    sink: &mut dyn Sink,
    workspace: &mut Workspace<'_>,
) -> Result<()> {
    let plan = Plan::new(fiber, question)?;
    ensure(plan.value_count <= sink.len(), Error::BufferTooSmall)?;
    ensure(given.is_none_or(|given| given.len() == plan.h_len), Error::InvalidItem)?;
    let (mut arena, mut control) = workspace.start(plan.bytes(Room::LEAST))?;
    // Only the plain method meets an overflow early.
    let max_bits = sink.bits();
    let may_fit = plan.dimensions.bits / 4 <= max_bits;
    let may_gain = given.is_none() || question == Question::Polynomial;
    let method = if HAS_SHORTCUTS && may_fit && may_gain { shortcut(fiber, &plan, Room::fastest(1)) } else { None };
    match method.filter(|&(_, bytes)| bytes <= arena.len()) {
        Some((Method::LongEntries, _)) => {
            Function::new(fiber, &plan).ok_or(Error::LimitExceeded)?.evaluate(sink, arena, &mut control)
        }
        Some((Method::Segre, _)) => {
            let (segre, inner) = (Segre::new(&plan), plan.for_one_copy(fiber)?);
            let own = arena.split_off(segre.bytes())?;
            control.meter.enter(&WHOLE, 0, 1, 4);
            let h = by_residues(fiber.shape(), &inner, None, u64::MAX, arena, &mut control)?;
            control.meter.enter(&WHOLE, 1, 4, 4);
            store(sink, segre.expand(h, own, control.meter)?)
        }
        Some((Method::Horner, _)) => {
            let inner = plan.for_coefficients(fiber);
            let horner = Horner::new(&inner);
            let (own, first) = (arena.split_off(horner.bytes())?, inner.dimensions.total_work() >> 10);
            let all = first + (horner.work() >> 10) + 1;
            control.meter.enter(&WHOLE, 0, first, all);
            let coefficients = by_residues(fiber.shape(), &inner, given, u64::MAX, arena, &mut control)?;
            control.meter.enter(&WHOLE, first, all, all);
            store(sink, horner.expand(coefficients, own, &mut control)?)
        }
        None => store(sink, by_residues(fiber.shape(), &plan, given, max_bits, arena, &mut control)?),
    }
}

/// The plain method.
fn by_residues<'a>(
    shape: Shape<'_>,
    plan: &Plan,
    given: Option<Given<'_>>,
    max_bits: u64,
    mut arena: Arena<'a>,
    control: &mut Control<'_, '_>,
) -> Result<impl Iterator<Item = &'a [Word]> + Clone + use<'a>> {
    let problem = Hilbert { ideal: Ideal::new(shape, plan.needs, &mut arena, control.meter)?, plan, given };
    let values = reconstruct(&problem, max_bits, &mut arena, control)?;
    // Of a symmetric h-vector, only the first half is reconstructed.
    let mirrored = values.clone().take(plan.value_count - values.len()).rev();
    Ok(values.chain(mirrored))
}
