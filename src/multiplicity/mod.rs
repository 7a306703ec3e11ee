//! The multiplicity e = f · C(N + r − 1, r − 1), where f counts the standard tableaux of λ/μ.
//!
//! This file chooses a method: [`small`] if machine integers do, and otherwise [`factored`].

mod aitken;
mod bounds;
pub mod excited_sum;
mod factored;
mod forecast;
mod small;

pub use bounds::Bounds;

use crate::arithmetic::natural::limbs_of;
use crate::arithmetic::simd::WIDEST;
use crate::arithmetic::sink::{LimbSink, Sink, UintSink, store};
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::limits;
use crate::workspace::{Sizes, Workspace};
use core::iter::once;
use crypto_bigint::{U1024, Uint};
use factored::Plan;

/// Up to this many cells, running into an overflow costs about as little as foreseeing it.
const CHEAP_CELLS: u32 = 4096;

/// The workspace for any ladder within the `COMPUTE_*` limits, at 1024 bits.
const COMPUTE_BYTES: usize = 2376;

impl Fiber<'_> {
    /// The multiplicity e(F(M)), in an integer of the caller's width.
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
    /// # Errors
    /// As [`Self::multiplicity`].
    pub fn multiplicity_into(&self, limbs: &mut [u32], workspace: &mut Workspace<'_>) -> Result<()> {
        self.store_multiplicity(&mut LimbSink { width: limbs.len(), limbs }, workspace)
    }

    /// The limbs and the workspace for the multiplicity. Small ladders need no workspace.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] past [`limits::EXACT_ROWS`] or [`limits::EXACT_CELLS`].
    pub fn multiplicity_sizes(&self) -> Result<Sizes> {
        let plan = Plan::new(self, u64::MAX)?;
        if let Some(value) = small::multiplicity(self) {
            return Sizes::new(1, u64::from(value.ilog2()) + 1, 1, |_| 0);
        }
        Sizes::new(1, self.multiplicity_bits(), WIDEST, |lanes| plan.bytes(lanes))
    }

    /// The multiplicity with no workspace. It takes about 3.5 KiB of stack.
    ///
    /// # Errors
    /// [`Error::TooManyRows`] past [`limits::COMPUTE_ROWS`], [`Error::TooManyColumns`] past
    /// [`limits::COMPUTE_COLUMNS`], and [`Error::Overflow`] past 1024 bits.
    pub fn compute_multiplicity(&self) -> Result<U1024> {
        let mut value = U1024::ZERO;
        self.store_from_the_stack(&mut UintSink(core::slice::from_mut(&mut value)))?;
        Ok(value)
    }

    /// As [`Self::compute_multiplicity`], in 32-bit `limbs`, low first.
    ///
    /// # Errors
    /// As [`Self::compute_multiplicity`].
    pub fn compute_multiplicity_into(&self, limbs: &mut [u32; 32]) -> Result<()> {
        self.store_from_the_stack(&mut LimbSink { width: limbs.len(), limbs })
    }

    fn store_from_the_stack(&self, sink: &mut dyn Sink) -> Result<()> {
        let rows = self.shape().rows();
        ensure(rows.len() <= limits::COMPUTE_ROWS, Error::TooManyRows)?;
        ensure(rows[rows.len() - 1].last <= limits::COMPUTE_COLUMNS, Error::TooManyColumns)?;
        if small::AS_A_SHORTCUT
            && let Some(value) = small::multiplicity(self)
        {
            return store(sink, once(&limbs_of(value)[..]));
        }
        Plan::new(self, sink.bits())?.run(forecast::from_table, sink, &mut Workspace::new(&mut [0; COMPUTE_BYTES]))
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
            ensure(self.multiplicity_lower_bound() < sink.bits() as f64, Error::Overflow)?;
        }
        plan.run(forecast::forecast, sink, workspace)
    }
}

/// The bits of e at most, from integers alone. A clique is a word in which each of N letters names
/// one of n rows, and C(N + r − 1, N) is at most both r^N and (N + 1)^(r − 1).
fn rough_bits(rows: usize, cells: u32, copies: u32) -> u64 {
    let power = |base: u32, exponent: u32| u64::from(u32::BITS - (base - 1).leading_zeros()) * u64::from(exponent);
    power(rows as u32, cells) + power(copies, cells).min(power(cells + 1, copies - 1)) + 1
}
