//! The sizes past which a request is refused at once. A later release may raise them.
//!
//! *Cells* are those of the skew shape: N = ΣΔᵢ. The *order* of a connected component of that shape is
//! the smaller of its numbers of rows and columns, and is the order of its determinants. Rows with no
//! cells are in no component.
//!
//! Past a `COMPUTE_*` bound the error is `TooManyRows` or `TooManyColumns`; past any other it is
//! `LimitExceeded`.

/// The most rows in [`Fiber::compute_multiplicity`](crate::Fiber::compute_multiplicity).
pub const COMPUTE_ROWS: usize = 16;
/// The last column in [`Fiber::compute_multiplicity`](crate::Fiber::compute_multiplicity).
pub const COMPUTE_COLUMNS: u32 = 256;

/// The most rows of any ladder.
pub const ROWS: usize = 1_000_000;
/// For the big integers, the largest order of a component; the count of excited diagrams also allows
/// μ only this many rows in each. For the objects (lattice, cliques, tableaux, diagrams), the most rows.
pub const EXACT_ROWS: usize = 2_000;
/// The most cells for the big integers.
pub const EXACT_CELLS: u64 = 2_000_000;
/// The most bits that the proved upper bound on a value of the Hilbert function may have.
pub const HILBERT_BITS: u64 = 1 << 22;
/// The most cells for the h-vector and the Betti numbers.
pub const SERIES_CELLS: u64 = 20_000;
/// The most that the cells times the sum of the components' orders may be, for the h-vector and the
/// Betti numbers.
pub const SERIES_ROWS_TIMES_CELLS: u64 = 3_000_000;
/// The most coefficients of the Hilbert polynomial, which has as many as the analytic spread. The limits
/// of the h-vector hold for it too.
pub const POLYNOMIAL_TERMS: u64 = 5_000;
/// The most Betti numbers of the ideal L, which are as many as the projective dimension of R/L.
pub const IDEAL_BETTI_NUMBERS: u64 = 10_000;
/// The most cells of λ for the sum over excited diagrams.
pub const EXCITED_SUM_CELLS: u64 = 4_096;
/// The most that the excited diagrams times the cells of μ may be, for the sum over excited diagrams.
pub const EXCITED_SUM_WORK: u64 = 10_000_000;
/// The most `u32` words of one clique, tableau or excited diagram.
pub const OBJECT_WORDS: u64 = 1 << 21;
/// The most entries, rows times columns, of a zero pattern.
pub const PATTERN_ENTRIES: u64 = 1 << 26;
/// The most bits of a number that is written in decimal.
pub const DECIMAL_BITS: u64 = 1 << 26;
