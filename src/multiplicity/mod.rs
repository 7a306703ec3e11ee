//! The multiplicity e = f · C(N + r − 1, r − 1), where f counts the standard tableaux of λ/μ.
//!
//! This file chooses a method: [`small`] if machine integers do, and otherwise [`factored`].

mod aitken;
mod bounds;
mod carries;
mod compact;
mod compute;
mod denominator;
pub mod excited_sum;
mod factored;
mod forecast;
mod giambelli;
mod pairs;
mod rough;
mod small;
#[cfg(test)]
mod walkthrough;

pub use bounds::Bounds;

use crate::arithmetic::integer::natural::limbs_of;
use crate::arithmetic::integer::sink::{LimbSink, Sink, UintSink, store};
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::thresholds::CHEAP_CELLS;
use crate::workspace::{Room, Sizes, Workspace};
use core::iter::once;
use crypto_bigint::Uint;
use factored::Plan;

impl Fiber<'_> {
    /// The multiplicity e(F(M)), in an integer of the caller's width.
    ///
    /// ```
    /// use ladder_invariants::{Ladder, Workspace, crypto_bigint::U256};
    ///
    /// let ladder = Ladder::<3>::new([1..=5, 3..=6, 4..=9])?;
    /// let fiber = ladder.fiber(2)?;
    /// let mut memory = vec![0; fiber.multiplicity_sizes()?.fastest_workspace];
    /// let multiplicity: U256 = fiber.multiplicity(&mut Workspace::new(&mut memory))?;
    /// assert_eq!(multiplicity, U256::from_u32(48906));
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Overflow`] exactly when it does not fit, [`Error::WorkspaceTooSmall`] below
    /// [`Self::multiplicity_sizes`], [`Error::LimitExceeded`] and [`Error::Cancelled`].
    pub fn multiplicity<const LIMBS: usize>(&self, workspace: &mut Workspace<'_>) -> Result<Uint<LIMBS>> {
        let mut value = [Uint::ZERO];
        self.store_multiplicity(&mut UintSink(&mut value), workspace)?;
        Ok(value[0])
    }

    /// The multiplicity in 32-bit `limbs`, low first, padded with zeros.
    ///
    /// ```
    /// use ladder_invariants::{Ladder, Workspace};
    ///
    /// let mut limbs = [0; 2];
    /// Ladder::<2>::generic(2, 5)?.fiber(1)?.multiplicity_into(&mut limbs, &mut Workspace::new(&mut [0; 1024]))?;
    /// assert_eq!(limbs, [5, 0]);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`Self::multiplicity`].
    pub fn multiplicity_into(&self, limbs: &mut [u32], workspace: &mut Workspace<'_>) -> Result<()> {
        self.store_multiplicity(&mut LimbSink { width: limbs.len(), limbs }, workspace)
    }

    /// The limbs and the workspace for the multiplicity. Small ladders need no workspace.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] past the [`limits`](crate::limits) on rows and cells.
    pub fn multiplicity_sizes(&self) -> Result<Sizes> {
        self.multiplicity_sizes_for(1)
    }

    /// The sizes when the fastest workspace is for this many workers.
    pub(crate) fn multiplicity_sizes_for(&self, workers: usize) -> Result<Sizes> {
        let plan = Plan::new(self, u64::MAX)?;
        if let Some(value) = small::multiplicity(self) {
            return Sizes::new(1, u64::from(value.ilog2()) + 1, 1, |_| 0);
        }
        Sizes::new(1, self.multiplicity_bits(), workers, |room| plan.bytes(room))
    }

    #[inline]
    pub(crate) fn store_multiplicity(&self, sink: &mut dyn Sink, workspace: &mut Workspace<'_>) -> Result<()> {
        if let Some(value) = small::multiplicity(self) {
            workspace.start(0)?;
            return store(sink, once(&limbs_of(value)[..]));
        }
        self.store_factored(sink, workspace)
    }

    #[inline(never)]
    fn store_factored(&self, sink: &mut dyn Sink, workspace: &mut Workspace<'_>) -> Result<()> {
        let plan = Plan::new(self, u64::MAX)?;
        if plan.cells > CHEAP_CELLS && sink.bits() < plan.bits {
            let (meter, mut heard) = (workspace.start(0)?.1.meter, Ok(()));
            let lower = self.multiplicity_lower_bound(&mut |work| {
                heard = heard.and_then(|()| meter.tick(work));
                heard.is_ok()
            });
            heard.and(ensure(lower < sink.bits() as f64, Error::Overflow))?;
        }
        plan.run(forecast::forecast, plan.bytes(Room::LEAST), sink, workspace)
    }
}
