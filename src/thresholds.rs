//! Every figure that decides between two methods. docs/performance.md has the measurements behind them.
//!
//! No answer depends on this file. *Work* is counted in products that are added to a sum, which take about
//! one cycle of the processor each.

use crypto_bigint::Word;

/// Whether to compile the methods that only save time. On a small processor they would cost more flash than
/// their speed is worth.
pub const HAS_SHORTCUTS: bool = (usize::BITS >= 64 || cfg!(target_family = "wasm")) && Word::BITS >= 64;

/// A method that only saves time. Without it, a plainer one gives the same answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortcut {
    Gauss,
    Panels,
    Giambelli,
    ProductTree,
    Transform,
    LongEntries,
    Expansion,
    Kronecker,
    Pascal,
    SharedFactorials,
    DiagonalHooks,
    Roots,
    Horner,
    Segre,
    Strips,
    Corners,
    DecimalGroups,
}

impl Shortcut {
    /// Whether to take a shortcut that is possible. Only the tests and the benchmark overrule `is_quicker`.
    #[inline(always)]
    pub fn is_taken(self, is_quicker: bool) -> bool {
        #[cfg(test)]
        let is_quicker = crate::forcing::verdict(self, is_quicker);
        is_quicker
    }
}

// Long products.

/// A product of many factors with fewer bits than this is as quick in place as in a tree.
pub const TREE_BITS: u64 = 25_000;
/// The work of a schoolbook product for each pair of limbs, in fifths.
pub const SCHOOLBOOK_FIFTHS: u64 = 3;
/// The work of a product by a transform with n points: to begin, for each digit, and for each of n log2 n.
pub const TRANSFORM_WORK: [u64; 3] = [300, 14, 4];
/// That is with AVX2. Without it, a transform takes this many times as long.
pub const NARROW_TRANSFORM: u64 = if cfg!(any(target_feature = "neon", target_family = "wasm")) { 2 } else { 4 };
/// C(a + b, a) comes from its prime factors if a + b is at most this many times the smaller of a and b.
pub const KUMMER_RATIO: u64 = 16;

// Determinants modulo primes.

/// Up to this order, bookkeeping costs more than reductions, so Gauss's elimination is the quickest.
pub const GAUSS_ORDER: usize = 12;
/// From this order, the sums are long enough to pay for the inversions of elimination by panels.
pub const PANEL_ORDER: usize = 28;
/// Panels also need columns that reach this far above the diagonal.
pub const PANEL_HEIGHT: usize = 12;
/// The work of preparing Giambelli's determinant.
pub const GIAMBELLI_SETUP: u64 = 900;
/// The work of a multiplication that has to wait for the one before, as in a table of factorials.
pub const CHAINED_PRODUCT: u64 = 16;
/// The work that a batch of primes takes whatever the problem: its constants and one inversion.
pub const BATCH_SETUP: u64 = 1500;

// Determinants with long entries.

/// The excited count considers them from this span on. Its plain method has shorter tables than the others.
pub const LONG_EXCITED_SPAN: u32 = 1000;
/// The multiplicity considers them from this span on. Below it, even planning them would be felt.
pub const LONG_SPAN: u32 = 400;
/// There they win nowhere past this order, and would take gigabytes.
pub const LONG_ORDER: usize = 40;
/// The work of finding whether one prime divides one entry.
pub const PRIME_IN_ENTRY: u64 = 20;
/// The expansion by minors takes n × 2^(n − 1) products, and wins nowhere past this order.
pub const EXPANSION_ORDER: usize = 4;
/// Kronecker's method is not even planned for a determinant that takes less work than this.
pub const KRONECKER_SETUP: u64 = 40_000;
/// The most vectors in which Kronecker's method keeps values of the entries. More would not fit the caches.
pub const KRONECKER_VECTORS: usize = 1 << 16;

// The multiplicity.

/// A number of this many bits takes one batch of eight primes. For a shorter determinant, a closer bound or
/// a smaller denominator costs more time than it saves.
pub const ONE_BATCH: u64 = 223;
/// For a smaller denominator, the residue classes of a prime power are compared up to this many times the order.
pub const COMPARED_PER_ROW: usize = 8;
/// Up to this many cells, running into an overflow costs about as little as foreseeing it.
pub const CHEAP_CELLS: u32 = 4096;

// The Hilbert series.

/// From this order, the known roots of the Hilbert polynomial cost less than the determinants that they save.
pub const ROOTS_ORDER: usize = 10;
/// The determinant along the diagonal has no known roots and updates its entries, so it pays only if it takes this
/// many times less work than Kreweras's.
pub const DIAGONAL_GAIN: u64 = 2;
/// The most vectors in a table of Pascal's triangle. A larger one would not fit the caches.
pub const PASCAL_VECTORS: usize = 1 << 15;
/// A line of that table pays if it is at most this many times as long as the matrix has entries.
pub const PASCAL_LINE_PER_ENTRY: usize = 3;
/// From this many terms, the Hilbert polynomial is quicker to multiply out in integers than modulo primes.
pub const HORNER_TERMS: u64 = 160;

// Ranks.

/// From this many rows, one elimination for half of them is quicker than a multiplicity for each.
pub const CORNER_ROWS: u64 = 16;
/// It ignores zeros, so the rows may be at most this many times the height of the columns above the diagonal.
pub const CORNER_THINNESS: u64 = 4;
/// That needs a table as long as the span, which may be this many times the square of the rows.
pub const CORNER_SPAN: u64 = 2;

// Threads.

/// The work in a batch below which waking another thread costs more than it saves.
pub const WORK_WORTH_A_THREAD: u64 = 100_000;
/// The work that a worker should have in a round: some milliseconds of it.
pub const WORK_PER_ROUND: u64 = 1 << 23;
