//! The library's big integers as decimal text, with a deadline and a progress line.

use crate::terminal::ProgressLine;
use ladder_invariants::{Error, Fiber, Progress, Quantity, Workspace};
use num_bigint::BigUint;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

pub struct Evaluator<'a> {
    fiber: Fiber<'a>,
    deadline: Option<Instant>,
    progress: ProgressLine,
}

impl<'a> Evaluator<'a> {
    /// The time limit starts now, and is shared by all that is evaluated.
    pub fn new(fiber: Fiber<'a>, time_limit: Option<Duration>, progress: ProgressLine) -> Self {
        Self { fiber, deadline: time_limit.and_then(|limit| Instant::now().checked_add(limit)), progress }
    }

    pub fn number(&mut self, name: &str, quantity: Quantity) -> Result<String, Error> {
        self.numbers(name, quantity).map(|mut numbers| numbers.swap_remove(0))
    }

    pub fn numbers(&mut self, name: &str, quantity: Quantity) -> Result<Vec<String>, Error> {
        let sizes = self.fiber.sizes(quantity)?;
        let (mut limbs, mut memory) = (vec![0; sizes.value_count * sizes.limb_count], vec![0; sizes.fastest_workspace]);
        let mut watch = |Progress { done, total, .. }| {
            self.progress.show(format_args!("{name}: {:.1}%", 100.0 * f64::from(done) / f64::from(total)));
            let late = self.deadline.is_some_and(|deadline| Instant::now() >= deadline);
            if late { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let mut workspace = Workspace::new(&mut memory).with_progress(&mut watch);
        self.fiber.evaluate_into(quantity, &mut limbs, sizes.limb_count, &mut workspace)?;
        // The library's own conversion has no allocator, and so takes quadratic time.
        Ok(limbs.chunks(sizes.limb_count).map(|number| BigUint::from_slice(number).to_string()).collect())
    }
}

/// Why a number is missing.
pub fn why_missing(error: Error) -> String {
    match error {
        Error::Cancelled => "not found within the time limit".into(),
        Error::LimitExceeded => "past the limits for an exact value".into(),
        other => other.to_string(),
    }
}
