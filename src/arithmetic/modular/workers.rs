//! Solves batches on the threads of a [`Join`].

use super::batch::Batch;
use super::problem::Problem;
use crate::error::{Error, Result, ensure};
use crate::join::Join;
use crate::progress::Meter;
use crate::workspace::Arena;
use core::ops::ControlFlow;
use core::sync::atomic::{AtomicBool, Ordering};

/// One worker's part of a round: batches that it solves one after another, and its own memory.
pub struct Share<'a> {
    pub batches: &'a mut [Batch],
    pub memory: Arena<'a>,
}

/// Solves the shares at the same time. The first stays on this thread and reports to `meter`. If it is
/// cancelled, the others stop at their next report. After any other error a batch stays unsolved, so
/// finishing it meets that error again.
pub fn solve(join: &dyn Join, problem: &impl Problem, shares: &mut [Share<'_>], meter: &mut Meter<'_>) -> Result<()> {
    let is_cancelled = AtomicBool::new(false);
    split(join, problem, shares, meter, &is_cancelled);
    ensure(!is_cancelled.into_inner(), Error::Cancelled)
}

fn split(
    join: &dyn Join,
    problem: &impl Problem,
    shares: &mut [Share<'_>],
    meter: &mut Meter<'_>,
    is_cancelled: &AtomicBool,
) {
    if let [Share { batches, memory }] = shares {
        let (stage, count) = (meter.stage(), batches.len() as u64);
        let outcome = batches.iter_mut().zip(0..).try_for_each(|(batch, done)| {
            meter.enter(&stage, done, done + 1, count);
            batch.solve(problem, memory.scope(), meter)
        });
        if outcome == Err(Error::Cancelled) {
            is_cancelled.store(true, Ordering::Relaxed);
        }
        return;
    }
    let (near, far) = shares.split_at_mut(shares.len() / 2);
    join.join(&mut || split(join, problem, near, meter, is_cancelled), &mut || {
        let mut listen = |_| match is_cancelled.load(Ordering::Relaxed) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        };
        split(join, problem, far, &mut Meter::new(Some(&mut listen)), is_cancelled);
    });
}
