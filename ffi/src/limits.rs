//! The limits, written out so that cbindgen can put them in the header.

use ladder_invariants::limits;

/// The most rows in `ladder_compute`, and the most that need no workspace elsewhere.
pub const LADDER_MAX_ROWS: usize = 16;
/// The last column in `ladder_compute`.
pub const LADDER_MAX_COLUMNS: u32 = 256;
/// The most rows of any ladder.
pub const LADDER_LIMIT_ROWS: usize = 1000000;
/// The most rows for listings, tuples and cliques. For big integers, each connected component of the
/// skew shape must have at most this many rows or at most this many columns.
pub const LADDER_LIMIT_EXACT_ROWS: usize = 2000;
/// The most cells for big integers. The cells are the sum of last - first over the normalized rows.
pub const LADDER_LIMIT_EXACT_CELLS: u32 = 2000000;

const _: () = assert!(LADDER_MAX_ROWS == limits::COMPUTE_ROWS && LADDER_MAX_COLUMNS == limits::COMPUTE_COLUMNS);
const _: () = assert!(LADDER_LIMIT_ROWS == limits::ROWS && LADDER_LIMIT_EXACT_ROWS == limits::EXACT_ROWS);
const _: () = assert!(LADDER_LIMIT_EXACT_CELLS as u64 == limits::EXACT_CELLS);
