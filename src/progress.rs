//! Progress reports and cancellation.

use crate::error::{Error, Result};
use core::ops::{ControlFlow, Range};

/// How far a call has come: `done` parts of `total`. The share is an estimate that never falls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The parts done, at most `total`.
    pub done: u32,
    /// The parts in all; the same throughout a call.
    pub total: u32,
}

pub(crate) type Callback<'a> = &'a mut dyn FnMut(Progress) -> ControlFlow<()>;

/// The range of [`Progress::done`] over a whole call. A *stage* is a part of this range.
pub(crate) const WHOLE: Range<u32> = 0..1 << 20;

/// About this many multiplications pass between two reports.
const WORK_PER_REPORT: usize = 1 << 16;

/// The part of `stage` that lies between `from` and `to` out of `total`.
fn share(stage: &Range<u32>, from: u64, to: u64, total: u64) -> Range<u32> {
    let length = u64::from(stage.end - stage.start);
    let at = |done: u64| stage.start + (length * done.min(total) / total.max(1)) as u32;
    at(from)..at(to)
}

/// Counts work, and calls the callback at even intervals of it.
pub(crate) struct Meter<'a> {
    callback: Option<Callback<'a>>,
    stage: Range<u32>,
    done: u32,
    work: usize,
}

impl<'a> Meter<'a> {
    pub fn new(callback: Option<Callback<'a>>) -> Self {
        Self { callback, stage: WHOLE, done: 0, work: 0 }
    }

    /// Begins a call, with one report so that even the shortest can be cancelled.
    pub fn start(&mut self) -> Result<()> {
        (self.stage, self.done) = (WHOLE, 0);
        self.report()
    }

    /// Whether the caller has set a callback.
    pub fn is_watched(&self) -> bool {
        self.callback.is_some()
    }

    /// The part of [`WHOLE`] that the current work fills.
    pub fn stage(&self) -> Range<u32> {
        self.stage.clone()
    }

    /// Begins a new stage. If `stage` is cut into `total` equal parts, the new one runs from part `from` to
    /// part `to`.
    #[inline]
    pub fn enter(&mut self, stage: &Range<u32>, from: u64, to: u64, total: u64) {
        if self.is_watched() {
            self.stage = share(stage, from, to, total);
            self.done = self.done.max(self.stage.start);
        }
    }

    /// Notes that `done` of the stage's `total` steps are over.
    #[inline]
    pub fn reach(&mut self, done: u64, total: u64) {
        if self.is_watched() {
            self.done = self.done.max(share(&self.stage, done, done, total).end);
        }
    }

    /// Adds about `work` multiplications, and reports if it is time.
    #[inline]
    pub fn tick(&mut self, work: usize) -> Result<()> {
        self.work += work.min(WORK_PER_REPORT);
        if self.work < WORK_PER_REPORT { Ok(()) } else { self.report() }
    }

    /// Reports now.
    pub fn report(&mut self) -> Result<()> {
        self.work = 0;
        let progress = Progress { done: self.done, total: WHOLE.end };
        match self.callback.as_mut().map(|callback| callback(progress)) {
            Some(ControlFlow::Break(())) => Err(Error::Cancelled),
            _ => Ok(()),
        }
    }
}
