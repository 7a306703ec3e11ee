//! The invariants that fit machine integers, in time proportional to the rows.

mod closed_forms;
mod gorenstein;

pub use closed_forms::ClosedForm;
pub use gorenstein::GorensteinCopies;

use crate::fiber::Fiber;
use crate::shape::Shape;

/// The dimension of F(M) and the invariants that follow from the sequence index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Invariants {
    /// ℓ(M) = ΣΔᵢ + r, the dimension of F(M) (Theorem 3.4).
    pub analytic_spread: u64,
    /// The Castelnuovo–Mumford regularity of F(M) (Theorem 4.13).
    pub regularity: u64,
    /// r(M), which equals the regularity (Corollary 4.14).
    pub reduction_number: u64,
    /// The sequence index of the clique 𝒜 (Definition 4.3, Corollary 4.12).
    pub sequence_index: u64,
    /// a(F(M)) (Corollary 4.14).
    pub a_invariant: i64,
}

impl Fiber<'_> {
    /// The analytic spread, regularity, reduction number, sequence index and a-invariant.
    pub fn invariants(&self) -> Invariants {
        self.invariants_from(longest_chain(self.shape()))
    }

    /// From the sequence index for one copy.
    fn invariants_from(&self, index: u64) -> Invariants {
        let analytic_spread = self.shape().cells() + u64::from(self.copies());
        let sequence_index = index.max(u64::from(self.copies() - 1));
        let regularity = analytic_spread - 1 - sequence_index;
        let a_invariant = -1 - sequence_index.cast_signed();
        Invariants { analytic_spread, regularity, reduction_number: regularity, sequence_index, a_invariant }
    }
}

/// The antidiagonal just before the first cell of row i.
fn entry_level(shape: Shape<'_>, i: usize) -> i64 {
    i64::from(shape.start(i)) - i as i64
}

/// The antidiagonal of the last cell of row i.
fn exit_level(shape: Shape<'_>, i: usize) -> i64 {
    i64::from(shape.end(i)) - i as i64
}

/// The most cells in a chain that moves right or down: si(𝒜¹).
///
/// A chain can enter row a and leave row b ≤ a exactly when they share a column. The rows are cut
/// into blocks that share one, so that the sliding window needs only running extremes.
fn longest_chain(shape: Shape<'_>) -> u64 {
    const FAR: i64 = 1 << 40;
    let shares = |a: usize, b: usize| a < shape.len() && shape.start(a) < shape.end(b);
    let (mut longest, mut block) = (0, 0);
    while block < shape.len() {
        let (mut a, mut best_exit) = (block, -FAR);
        while shares(a, block) {
            best_exit = best_exit.max(exit_level(shape, a));
            longest = longest.max(best_exit - entry_level(shape, a));
            a += 1;
        }
        let (end, mut best_entry) = (a, FAR);
        for b in block..end {
            while shares(a, b) {
                best_entry = best_entry.min(entry_level(shape, a));
                a += 1;
            }
            longest = longest.max(exit_level(shape, b) - best_entry);
        }
        block = end.max(block + 1);
    }
    longest.cast_unsigned()
}
