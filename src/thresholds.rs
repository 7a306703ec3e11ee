//! Every figure that decides between two methods. docs/performance.md has the measurements behind them.
//!
//! No answer depends on this file.

/// Whether to compile methods that only save time. On a small processor they would cost more flash than
/// their speed is worth.
pub const HAS_SHORTCUTS: bool = usize::BITS >= 64 || cfg!(target_family = "wasm");

/// Up to this order, bookkeeping costs more than reductions, so Gauss's elimination is the quickest.
pub const GAUSS_ORDER: usize = 18;
/// From this order, the sums are long enough to pay for the inversions of elimination by panels.
pub const PANEL_ORDER: usize = 28;
/// Panels also need columns that reach this far above the diagonal.
pub const PANEL_HEIGHT: usize = 12;
/// The work of preparing Giambelli's determinant, in products that are added to a sum.
pub const GIAMBELLI_SETUP: u64 = 900;

/// A number of this many bits takes one batch of eight primes. For a shorter determinant, a closer bound or
/// a smaller denominator costs more time than it saves.
pub const ONE_BATCH: u64 = 223;
/// For a smaller denominator, the residue classes of a prime power are compared up to this many times the order.
pub const COMPARED_PER_ROW: usize = 8;
/// Up to this many cells, running into an overflow costs about as little as foreseeing it.
pub const CHEAP_CELLS: u32 = 4096;

/// From this order, the known roots of the Hilbert polynomial cost less than the determinants that they save.
pub const ROOTS_ORDER: usize = 10;
/// The most vectors in a table of Pascal's triangle. A larger one would not fit the processor's caches.
pub const PASCAL_VECTORS: usize = 1 << 15;

/// The multiplications in a batch below which waking another thread costs more than it saves.
pub const WORK_WORTH_A_THREAD: u64 = 100_000;
/// The multiplications that a worker should have in a round: some milliseconds of them.
pub const WORK_PER_ROUND: u64 = 1 << 23;
