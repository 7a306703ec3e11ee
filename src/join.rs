//! Threads that a caller lends.

/// A way to run two tasks at the same time. The core starts no thread of its own.
///
/// Lend it with [`Workspace::with_join`](crate::Workspace::with_join). The primes of a large
/// computation are then shared among the workers, and the answer is the same.
///
/// ```
/// use ladder_invariants::{Join, Ladder, Quantity, Workspace, crypto_bigint::U64};
///
/// struct TwoThreads;
///
/// impl Join for TwoThreads {
///     fn workers(&self) -> usize {
///         2
///     }
///
///     fn join(&self, here: &mut dyn FnMut(), elsewhere: &mut (dyn FnMut() + Send)) {
///         std::thread::scope(|scope| {
///             scope.spawn(elsewhere);
///             here();
///         });
///     }
/// }
///
/// let ladder = Ladder::<3>::new([1..=5, 3..=6, 4..=9])?;
/// let fiber = ladder.fiber(1)?;
/// let mut memory = vec![0; fiber.parallel_sizes(Quantity::Multiplicity, 2)?.fastest_workspace];
/// let multiplicity: U64 = fiber.multiplicity(&mut Workspace::new(&mut memory).with_join(&TwoThreads))?;
/// assert_eq!(multiplicity, U64::from_u32(3762));
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
pub trait Join: Sync {
    /// How many tasks can run at once, counting the calling thread. At most 64 are used.
    fn workers(&self) -> usize;

    /// Runs `here` on this thread and `elsewhere` on any thread, and returns when both are done.
    ///
    /// With more than two workers, each task may call `join` in turn. The two may also run one after the
    /// other, in either order. The progress callback runs on the calling thread, and `elsewhere` gives up its
    /// work rather than keep it waiting for more than 64 of its usual intervals.
    fn join(&self, here: &mut dyn FnMut(), elsewhere: &mut (dyn FnMut() + Send));
}

/// The most workers that a computation uses.
pub(crate) const MAX_WORKERS: usize = 64;
