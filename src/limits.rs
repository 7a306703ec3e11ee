//! The sizes past which a request is refused at once. A later release may raise them.
//!
//! *Cells* are those of the skew shape: N = ΣΔᵢ. Past a `COMPUTE_*` bound the error is
//! `TooManyRows` or `TooManyColumns`; past any other it is `LimitExceeded`.

/// Rows in [`Fiber::compute_multiplicity`](crate::Fiber::compute_multiplicity).
pub const COMPUTE_ROWS: usize = 16;
/// The last column in [`Fiber::compute_multiplicity`](crate::Fiber::compute_multiplicity).
pub const COMPUTE_COLUMNS: u32 = 256;

/// Rows of any ladder.
pub const ROWS: usize = 1_000_000;
/// Rows, for the big integers and for the objects (lattice, cliques, tableaux, diagrams).
pub const EXACT_ROWS: usize = 2_000;
/// Cells, for the big integers.
pub const EXACT_CELLS: u64 = 2_000_000;
/// The upper bound on the bits of a value of the Hilbert function.
pub const HILBERT_BITS: u64 = 1 << 22;
/// Cells, for the h-vector and the Betti numbers.
pub const SERIES_CELLS: u64 = 20_000;
/// Rows times cells, for the h-vector and the Betti numbers.
pub const SERIES_ROWS_TIMES_CELLS: u64 = 3_000_000;
/// Cells of λ, for the sum over excited diagrams.
pub const EXCITED_SUM_CELLS: u64 = 4_096;
/// Excited diagrams times cells of μ, for the sum over excited diagrams.
pub const EXCITED_SUM_WORK: u64 = 10_000_000;
/// The `u32` words of one clique, tableau or excited diagram.
pub const OBJECT_WORDS: u64 = 1 << 21;
/// Rows times columns of a zero pattern.
pub const PATTERN_ENTRIES: u64 = 1 << 26;
/// Bits of a number that is written in decimal.
pub const DECIMAL_BITS: u64 = 1 << 26;
