//! The multiplicity of a ladder within the `COMPUTE_*` limits, with no memory but the stack.

use super::factored::Plan;
use super::{forecast, small};
use crate::arithmetic::integer::natural::limbs_of;
use crate::arithmetic::integer::sink::{LimbSink, Sink, UintSink, store};
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::limits;
use crate::workspace::Workspace;
use core::iter::once;
use crypto_bigint::U1024;

/// The workspace for any ladder within the `COMPUTE_*` limits, at 1024 bits.
const COMPUTE_BYTES: usize = 2376;

impl Fiber<'_> {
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
        if small::IS_WORTH_ITS_CODE
            && let Some(value) = small::multiplicity(self)
        {
            return store(sink, once(&limbs_of(value)[..]));
        }
        Plan::new(self, sink.bits())?.run(forecast::from_table, sink, &mut Workspace::new(&mut [0; COMPUTE_BYTES]))
    }
}
