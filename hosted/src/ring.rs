//! The ring that every question is about.

use crate::error::Result;
use crate::ladder::Ladder;
use crate::work::Control;
use crate::work::memory::collected;
use ladder_invariants::{Fiber, Invariants, LadderIn, Row};
use std::fmt::{self, Debug, Formatter};
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};

/// The special fiber ring F(M) of some copies of a ladder's ideal.
///
/// A call that can take long shares its work among all cores. It fails with [`Error::Limit`](crate::Error::Limit)
/// past the [`limits`](ladder_invariants::limits), and with [`Error::OutOfMemory`](crate::Error::OutOfMemory) if even
/// its slowest way needs more memory than there is. The `with_` methods bound its threads and its time.
///
/// ```
/// use ladder_hosted::{Error, Ring};
/// use std::ops::ControlFlow;
///
/// let ring = Ring::new("30x60".parse()?, 1)?.with_progress(|_, _| ControlFlow::Break(()));
/// assert_eq!(ring.invariants().analytic_spread, 901);
/// assert!(matches!(ring.h_vector(), Err(Error::Cancelled)));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone)]
pub struct Ring {
    ladder: Ladder,
    normalized: LadderIn<Vec<Row>>,
    copies: u32,
    pub(crate) control: Control,
}

impl Ring {
    /// Gives the ring of this many copies. If the ladder's text may name a number of them, pass
    /// [`Ladder::copies`] where it has one.
    ///
    /// # Errors
    /// [`Error::Invalid`](crate::Error::Invalid) for no copies.
    pub fn new(ladder: Ladder, copies: u32) -> Result<Self> {
        let normalized = LadderIn::from_storage(collected(ladder.rows().iter().copied())?)?;
        normalized.fiber(copies)?;
        Ok(Self { ladder, normalized, copies, control: Control::default() })
    }

    /// Computes on at most this many threads. The answers do not depend on it.
    #[cfg(feature = "threads")]
    #[must_use]
    pub fn with_threads(mut self, threads: std::num::NonZero<usize>) -> Self {
        self.control.threads = Some(threads);
        self
    }

    /// Gives up on big integers and ranks from this moment on, with [`Error::OutOfTime`](crate::Error::OutOfTime).
    #[cfg(feature = "threads")]
    #[must_use]
    pub fn with_deadline(mut self, deadline: std::time::Instant) -> Self {
        self.control.deadline = Some(deadline);
        self
    }

    /// Has long work call `report` many times a second, on the calling thread. It gets the name of what is being
    /// computed, and the share that is done, from 0 to 1. If it breaks, the work ends with
    /// [`Error::Cancelled`](crate::Error::Cancelled). It must not ask this ring or its clones for long work.
    #[must_use]
    pub fn with_progress(mut self, report: impl FnMut(&str, f64) -> ControlFlow<()> + Send + 'static) -> Self {
        self.control.report = Some(Arc::new(Mutex::new(report)));
        self
    }

    /// Gives the ladder as it was given.
    pub fn ladder(&self) -> &Ladder {
        &self.ladder
    }

    /// Gives the core's view of the ring, which has the copies, the normalized ladder and its skew shape, the
    /// Gorenstein property and bounds on the multiplicity.
    pub fn fiber(&self) -> Fiber<'_> {
        self.normalized.fiber(self.copies).expect("`new` has checked the copies")
    }

    /// Gives the analytic spread, the regularity and the other small invariants.
    pub fn invariants(&self) -> Invariants {
        self.fiber().invariants()
    }
}

impl Debug for Ring {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Ring").field("ladder", &self.ladder).field("copies", &self.copies).finish()
    }
}
