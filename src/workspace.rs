//! The memory that a caller lends, and its accounting.

use crate::error::{Error, Result, ensure};
use crate::join::{Join, MAX_WORKERS};
use crate::progress::{Meter, Progress};
use crate::thresholds::HAS_SHORTCUTS;
use bytemuck::Pod;
use core::ops::ControlFlow;

/// Every piece of an [`Arena`] starts at a multiple of this.
const GRAIN: usize = 8;

/// What an exact computation needs from its caller.
///
/// ```
/// use ladder_invariants::{Ladder, Quantity, Workspace};
///
/// let ladder = Ladder::<2>::generic(2, 5)?;
/// let fiber = ladder.fiber(1)?;
/// let sizes = fiber.sizes(Quantity::HVector)?;
/// let mut limbs = vec![0; sizes.value_count * sizes.limb_count];
/// let mut memory = vec![0; sizes.least_workspace];
/// fiber.evaluate_into(Quantity::HVector, &mut limbs, sizes.limb_count, &mut Workspace::new(&mut memory))?;
/// // These numbers are small, so each lies in its lowest limb.
/// assert!(limbs.chunks(sizes.limb_count).map(|number| number[0]).eq([1, 3, 1]));
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sizes {
    /// How many numbers the answer has: 1, or the length of a vector.
    pub value_count: usize,
    /// This many 32-bit limbs are sure to hold each number. Fewer are accepted if the number fits them.
    pub limb_count: usize,
    /// The smallest workspace that is accepted, in bytes, at any alignment.
    pub least_workspace: usize,
    /// The workspace past which more gives no speed, in bytes.
    pub fastest_workspace: usize,
}

/// What a workspace has room for. The least workspace and the fastest are the two ends.
#[derive(Clone, Copy)]
pub(crate) struct Room {
    /// The most primes that a worker takes at once.
    pub lanes: usize,
    pub workers: usize,
    /// Whether there is room for the methods that trade memory for time.
    pub is_ample: bool,
}

impl Room {
    pub const LEAST: Self = Self { lanes: 1, workers: 1, is_ample: false };

    pub fn fastest(workers: usize) -> Self {
        Self { lanes: usize::MAX, workers: workers.clamp(1, MAX_WORKERS), is_ample: HAS_SHORTCUTS }
    }
}

impl Sizes {
    /// The sizes for `value_count` numbers of up to `bits` each, which are shared among up to `workers`.
    /// `bytes` gives the arena's size.
    pub(crate) fn new(value_count: usize, bits: u64, workers: usize, bytes: impl Fn(Room) -> u64) -> Result<Self> {
        let fit = |size: u64| isize::try_from(size).map(isize::cast_unsigned).map_err(|_| Error::LimitExceeded);
        let least_workspace = fit(unaligned(bytes(Room::LEAST)))?;
        Ok(Self {
            value_count,
            limb_count: fit(bits.div_ceil(32).max(1))?,
            least_workspace,
            fastest_workspace: fit(unaligned(bytes(Room::fastest(workers)))).unwrap_or(least_workspace),
        })
    }
}

/// Scratch memory for exact computations, with the settings that steer them.
///
/// The bytes may have any alignment and any contents. One workspace serves any number of calls.
///
/// ```
/// use core::ops::ControlFlow;
/// use ladder_invariants::{Ladder, Progress, Workspace, crypto_bigint::U64};
///
/// let ladder = Ladder::<3>::new([1..=5, 3..=6, 4..=9])?;
/// let mut report = |progress: Progress| {
///     println!("{} of {}", progress.done, progress.total);
///     ControlFlow::Continue(())
/// };
/// let mut memory = [0; 4096];
/// let mut workspace = Workspace::new(&mut memory).with_progress(&mut report);
/// assert_eq!(ladder.fiber(1)?.multiplicity(&mut workspace), Ok(U64::from_u32(3762)));
/// assert_eq!(ladder.fiber(2)?.multiplicity(&mut workspace), Ok(U64::from_u32(48906)));
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
pub struct Workspace<'a> {
    memory: &'a mut [u8],
    meter: Meter<'a>,
    max_lanes: usize,
    join: Option<&'a dyn Join>,
}

impl<'a> Workspace<'a> {
    /// Lends `memory`. [`Sizes`] tells how much a computation needs.
    pub fn new(memory: &'a mut [u8]) -> Self {
        Self { memory, meter: Meter::new(None), max_lanes: usize::MAX, join: None }
    }

    /// Calls `callback` when a computation starts and then at short intervals.
    /// [`ControlFlow::Break`] ends the computation with [`Error::Cancelled`].
    ///
    /// ```
    /// use core::ops::ControlFlow;
    /// use ladder_invariants::{Error, Ladder, Progress, Workspace};
    ///
    /// let ladder = Ladder::<2>::generic(2, 5)?;
    /// let (mut memory, mut stop) = ([0; 4096], |_: Progress| ControlFlow::Break(()));
    /// let mut workspace = Workspace::new(&mut memory).with_progress(&mut stop);
    /// assert_eq!(ladder.fiber(1)?.multiplicity_into(&mut [0], &mut workspace), Err(Error::Cancelled));
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    #[must_use]
    pub fn with_progress(mut self, callback: &'a mut dyn FnMut(Progress) -> ControlFlow<()>) -> Self {
        self.meter = Meter::new(Some(callback));
        self
    }

    /// Works on at most this many primes at once: 16 allows AVX-512, 8 allows AVX2, 4 allows NEON or
    /// WebAssembly's SIMD128, and fewer takes one prime at a time. Under 8, long products also do without
    /// x86-64's ADX instructions. The answer is the same.
    #[must_use]
    pub fn with_max_lanes(mut self, lanes: usize) -> Self {
        self.max_lanes = lanes;
        self
    }

    /// Shares large computations among the workers of `join`, as far as the memory allows.
    /// [`Fiber::parallel_sizes`](crate::Fiber::parallel_sizes) tells how much lets all of them work.
    #[must_use]
    pub fn with_join(mut self, join: &'a dyn Join) -> Self {
        self.join = Some(join);
        self
    }

    /// Starts a computation whose arena has at least `bytes`.
    pub(crate) fn start(&mut self, bytes: u64) -> Result<(Arena<'_>, Control<'_, 'a>)> {
        // The memory is measured as if it were badly aligned, so that acceptance never depends on the address.
        ensure(self.memory.len() as u64 >= unaligned(bytes), Error::WorkspaceTooSmall)?;
        self.meter.start()?;
        let control = Control { meter: &mut self.meter, max_lanes: self.max_lanes, join: self.join };
        Ok((Arena::new(self.memory), control))
    }
}

impl core::fmt::Debug for Workspace<'_> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        formatter.debug_struct("Workspace").field("bytes", &self.memory.len()).finish_non_exhaustive()
    }
}

/// The settings of a running computation.
pub(crate) struct Control<'w, 'a> {
    pub meter: &'w mut Meter<'a>,
    pub max_lanes: usize,
    pub join: Option<&'a dyn Join>,
}

/// The bytes that `count` values of `T` take from an [`Arena`].
pub(crate) const fn bytes_of<T>(count: u64) -> u64 {
    (count * size_of::<T>() as u64).next_multiple_of(GRAIN as u64)
}

/// The bytes of memory that hold an arena of `bytes`, whatever their alignment.
pub(crate) const fn unaligned(bytes: u64) -> u64 {
    if bytes == 0 { 0 } else { bytes + (GRAIN as u64 - 1) }
}

/// Hands out typed pieces of a byte buffer. They hold garbage until written.
pub(crate) struct Arena<'a>(&'a mut [u8]);

impl<'a> Arena<'a> {
    pub fn new(memory: &'a mut [u8]) -> Self {
        let skip = padding(memory, GRAIN).min(memory.len());
        Self(&mut memory[skip..])
    }

    /// Lends the remaining memory as a new arena. What is taken from that one is free again when it is dropped.
    pub fn scope(&mut self) -> Arena<'_> {
        Arena(self.0)
    }

    /// Takes `bytes`, rounded down to the grain, as an arena of their own.
    pub fn split_off(&mut self, bytes: u64) -> Result<Self> {
        usize::try_from(bytes).map_or(Err(Error::WorkspaceTooSmall), |bytes| self.take(bytes / GRAIN * GRAIN)).map(Self)
    }

    pub fn len(&self) -> u64 {
        self.0.len() as u64
    }

    /// Takes room for `count` values of `T`.
    pub fn take<T: Pod>(&mut self, count: usize) -> Result<&'a mut [T]> {
        let size = count.checked_mul(size_of::<T>()).ok_or(Error::WorkspaceTooSmall)?;
        let skip = padding(self.0, align_of::<T>());
        let end = skip + size.next_multiple_of(GRAIN);
        let (piece, rest) = core::mem::take(&mut self.0).split_at_mut_checked(end).ok_or(Error::WorkspaceTooSmall)?;
        self.0 = rest;
        bytemuck::try_cast_slice_mut(&mut piece[skip..skip + size]).map_err(|_| Error::WorkspaceTooSmall)
    }
}

/// The bytes to skip at the start of `memory` to reach a multiple of `alignment`.
fn padding(memory: &[u8], alignment: usize) -> usize {
    memory.as_ptr().addr().wrapping_neg() % alignment
}
