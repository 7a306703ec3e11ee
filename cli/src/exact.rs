//! Computes the library's big integers as decimal text, with a deadline and a progress line.

use crate::arguments::Threads;
use crate::memory::{self, OutOfMemory};
use crate::polynomial;
use crate::terminal::ProgressLine;
use crate::workers::{self, Workers};
use ladder_invariants::{Error, Fiber, Progress, Quantity, Sizes, Workspace};
use num_bigint::BigUint;
use std::fmt::{self, Display};
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

/// Writing a number takes at most this many bytes for each of its limbs: under 10 digits, which a batch
/// copies into a growing buffer.
const TEXT_PER_LIMB: usize = 40;

pub struct Evaluator<'a> {
    fiber: Fiber<'a>,
    deadline: Option<Instant>,
    progress: ProgressLine,
    threads: Threads,
    /// These start with the first work that is long enough to share.
    workers: Option<Workers>,
    /// These are the names of the numbers for which there was no memory.
    starved: Vec<&'static str>,
}

impl<'a> Evaluator<'a> {
    /// The time limit starts now, and is shared by all that is evaluated.
    pub fn new(fiber: Fiber<'a>, time_limit: Option<Duration>, threads: Threads, progress: ProgressLine) -> Self {
        Self {
            fiber,
            deadline: time_limit.and_then(|limit| Instant::now().checked_add(limit)),
            progress,
            threads,
            workers: None,
            starved: Vec::new(),
        }
    }

    pub fn number(&mut self, name: &'static str, quantity: Quantity) -> Result<String, Missing> {
        self.numbers(name, quantity).map(|mut numbers| numbers.swap_remove(0))
    }

    /// The coefficients of the Hilbert polynomial come as fractions, and all else as integers.
    pub fn numbers(&mut self, name: &'static str, quantity: Quantity) -> Result<Vec<String>, Missing> {
        let found = self.evaluate(name, quantity);
        self.starved.extend((found == Err(Missing::Memory)).then_some(name));
        found
    }

    /// Ends the work, and gives a note for each number that had no memory. JSON and CSV have no place for
    /// that cause, and unlike the others it does not follow from the question.
    pub fn finish(self) -> Vec<String> {
        self.starved.iter().map(|name| format!("{name}: {}", Missing::Memory)).collect()
    }

    /// Gives the fastest workspace that there is memory for, and starts the workers that it has room for.
    fn workspace(&mut self, quantity: Quantity, alone: Sizes) -> Result<Vec<u8>, OutOfMemory> {
        let room = |count| Some(self.fiber.parallel_sizes(quantity, count).ok()?.fastest_workspace);
        if room(2) > Some(alone.fastest_workspace) {
            for count in workers::fewer_and_fewer(self.threads.count()) {
                if let Some(Ok(bytes)) = room(count).map(memory::zeros) {
                    self.workers = self.workers.take().or_else(|| Workers::start(count));
                    return Ok(bytes);
                }
            }
        }
        memory::zeros(alone.fastest_workspace).or_else(|_| memory::zeros(alone.least_workspace))
    }

    fn evaluate(&mut self, name: &str, quantity: Quantity) -> Result<Vec<String>, Missing> {
        let sizes = self.fiber.sizes(quantity)?;
        let mut limbs = memory::zeros(sizes.value_count.saturating_mul(sizes.limb_count))?;
        let mut bytes = self.workspace(quantity, sizes)?;
        let mut watch = |Progress { done, total, .. }| {
            self.progress.show(format_args!("{name}: {:.1}%", 100.0 * f64::from(done) / f64::from(total)));
            let late = self.deadline.is_some_and(|deadline| Instant::now() >= deadline);
            if late { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let mut workspace = Workspace::new(&mut bytes).with_progress(&mut watch);
        if let Some(workers) = &self.workers {
            workspace = workspace.with_join(workers);
        }
        self.fiber.evaluate_into(quantity, &mut limbs, sizes.limb_count, &mut workspace)?;
        drop(bytes);
        let used = |number: &[u32]| number.iter().rposition(|&limb| limb != 0).unwrap_or(0);
        memory::check::<u8>(limbs.chunks(sizes.limb_count).map(used).sum::<usize>().saturating_mul(TEXT_PER_LIMB))?;
        if quantity == Quantity::HilbertPolynomial {
            return Ok(polynomial::over_first(&limbs, sizes.limb_count));
        }
        // The library's own conversion has no allocator, and so takes quadratic time.
        Ok(limbs.chunks(sizes.limb_count).map(|number| BigUint::from_slice(number).to_string()).collect())
    }
}

/// Why a number is missing. It is displayed in place of the number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Missing {
    Library(Error),
    Memory,
}

impl From<Error> for Missing {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

impl From<OutOfMemory> for Missing {
    fn from(_: OutOfMemory) -> Self {
        Self::Memory
    }
}

impl Display for Missing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Library(Error::Cancelled) => formatter.write_str("not found within the time limit"),
            Self::Library(Error::LimitExceeded) => formatter.write_str("past the limits for an exact value"),
            Self::Library(other) => other.fmt(formatter),
            Self::Memory => formatter.write_str("too large for the memory that is available"),
        }
    }
}
