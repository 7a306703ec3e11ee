//! The multiplicity of a ladder within the `COMPUTE_*` limits, with no memory but the stack.
//!
//! This file chooses a method: [`compact`] on bare metal, and elsewhere the fast ones if they fit the stack.

use super::factored::Plan;
use super::{compact, forecast, small};
use crate::arithmetic::integer::natural::limbs_of;
use crate::arithmetic::integer::sink::{LimbSink, Sink, store};
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::limits;
use crate::rows::Row;
use crate::thresholds::HAS_SHORTCUTS;
use crate::workspace::Workspace;
use core::iter::once;
use crypto_bigint::{Limb, U1024, Word};

/// The workspace of the fast methods. It is what the bound on the stack leaves.
const COMPUTE_BYTES: usize = 1696;

/// Where there is no operating system, flash and stack count for more than speed.
const IS_BARE_METAL: bool = cfg!(target_os = "none");

impl Fiber<'_> {
    /// The multiplicity with no workspace.
    ///
    /// On x86-64 a release build takes under 5 KiB of stack. On bare metal it uses a compact method,
    /// which takes under 2 KiB and cannot panic; [`Self::multiplicity`] keeps the fast methods there.
    ///
    /// ```
    /// use ladder_invariants::{Error, Ladder, crypto_bigint::U1024};
    ///
    /// let ladder = Ladder::<3>::new([(1, 5), (3, 6), (4, 9)])?;
    /// assert_eq!(ladder.fiber(2)?.compute_multiplicity()?, U1024::from_u32(48906));
    ///
    /// let large = Ladder::<16>::generic(16, 100)?;
    /// assert_eq!(large.fiber(1)?.compute_multiplicity(), Err(Error::Overflow));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::TooManyRows`] past [`limits::COMPUTE_ROWS`], [`Error::TooManyColumns`] past
    /// [`limits::COMPUTE_COLUMNS`], and [`Error::Overflow`] past 1024 bits.
    pub fn compute_multiplicity(&self) -> Result<U1024> {
        let (mut value, mut limbs) = (U1024::ZERO, [0; 32]);
        self.compute_multiplicity_into(&mut limbs)?;
        for (word, parts) in value.as_mut_words().iter_mut().zip(limbs.as_chunks::<{ Limb::BYTES / 4 }>().0) {
            *word = parts.iter().rfold(0, |high: Word, &part| high.unbounded_shl(32) | Word::from(part));
        }
        Ok(value)
    }

    /// As [`Self::compute_multiplicity`], in 32-bit `limbs`, low first.
    ///
    /// ```
    /// use ladder_invariants::Ladder;
    ///
    /// let mut limbs = [0; 32];
    /// Ladder::<3>::new([(1, 5), (3, 6), (4, 9)])?.fiber(1)?.compute_multiplicity_into(&mut limbs)?;
    /// assert_eq!(limbs[..2], [3762, 0]);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`Self::compute_multiplicity`].
    pub fn compute_multiplicity_into(&self, limbs: &mut [u32; 32]) -> Result<()> {
        let rows = self.rows_to_compute()?;
        if !IS_BARE_METAL {
            match self.store_from_the_stack(&mut LimbSink { width: limbs.len(), limbs }) {
                Err(Error::WorkspaceTooSmall) => {}
                outcome => return outcome,
            }
        }
        compact::multiplicity(rows, self.copies(), limbs)
    }

    /// The rows, if they are within the `COMPUTE_*` limits.
    fn rows_to_compute(&self) -> Result<&[Row]> {
        let rows = self.shape().rows();
        ensure(rows.len() <= limits::COMPUTE_ROWS, Error::TooManyRows)?;
        ensure(rows.last().is_none_or(|row| row.last <= limits::COMPUTE_COLUMNS), Error::TooManyColumns)?;
        Ok(rows)
    }

    /// Computes the multiplicity by the fast methods, with a workspace on the stack.
    #[inline(never)]
    fn store_from_the_stack(&self, sink: &mut dyn Sink) -> Result<()> {
        if HAS_SHORTCUTS && let Some(value) = small::multiplicity(self) {
            return store(sink, once(&limbs_of(value)[..]));
        }
        // Vectors would take more stack, and this little memory seldom has room for them.
        let mut memory = [0; COMPUTE_BYTES];
        let workspace = &mut Workspace::new(&mut memory).with_max_lanes(1);
        // Giambelli's method often takes less than the least workspace, so it is tried whatever that is.
        Plan::new(self, sink.bits())?.run(forecast::from_table, 0, sink, workspace)
    }
}
