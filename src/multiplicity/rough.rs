//! A bound on the length of the multiplicity that takes a few integer operations.

/// An upper bound on the number of bits of e.
///
/// The cells lie in n `lines`, each a row or a column. A tableau is fixed by the line that holds each of
/// its N entries, so f ≤ n^N. The other factor, C(N + r − 1, N), is at most both r^N and (N + 1)^(r − 1).
pub fn rough_bits(lines: usize, cells: u32, copies: u32) -> u64 {
    let power = |base: u32, exponent: u32| u64::from(u32::BITS - (base - 1).leading_zeros()) * u64::from(exponent);
    power(lines.max(1) as u32, cells) + power(copies, cells).min(power(cells + 1, copies - 1)) + 1
}
