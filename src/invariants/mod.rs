//! The invariants that fit machine integers, in time proportional to the rows.

mod closed_forms;
mod gorenstein;

pub use closed_forms::ClosedForm;
pub use gorenstein::GorensteinCopies;

use crate::fiber::Fiber;

/// The dimension of F(M) and the invariants that follow from the sequence index.
///
/// ```
/// use ladder_invariants::{Invariants, Ladder};
///
/// let Invariants { analytic_spread, regularity, a_invariant, .. } = Ladder::<2>::generic(2, 4)?.fiber(1)?.invariants();
/// // The Grassmannian Gr(2, 4) is a quadric in six variables.
/// assert_eq!((analytic_spread, regularity, a_invariant), (5, 1, -4));
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Invariants {
    /// ℓ(M) = ΣΔᵢ + r, the dimension of F(M) (Theorem 3.4).
    pub analytic_spread: u64,
    /// The Castelnuovo–Mumford regularity of F(M) (Theorem 4.13).
    pub regularity: u64,
    /// The reduction number r(M), which equals the regularity (Corollary 4.14).
    pub reduction_number: u64,
    /// The sequence index of the clique 𝒜 (Definition 4.3, Corollary 4.12).
    pub sequence_index: u64,
    /// The a-invariant of F(M) (Corollary 4.14).
    pub a_invariant: i64,
}

impl Fiber<'_> {
    /// The analytic spread, regularity, reduction number, sequence index and a-invariant.
    ///
    /// ```
    /// let ladder = ladder_invariants::Ladder::<3>::new([(1, 5), (3, 6), (4, 9)])?;
    /// let invariants = ladder.fiber(2)?.invariants();
    /// assert_eq!((invariants.analytic_spread, invariants.regularity, invariants.sequence_index), (14, 8, 5));
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    pub fn invariants(&self) -> Invariants {
        self.invariants_from(self.shape().longest_chain())
    }

    /// The invariants, given the sequence `index` for one copy.
    fn invariants_from(&self, index: u64) -> Invariants {
        let analytic_spread = self.shape().cells() + u64::from(self.copies());
        let sequence_index = index.max(u64::from(self.copies() - 1));
        let regularity = analytic_spread - 1 - sequence_index;
        let a_invariant = -1 - sequence_index.cast_signed();
        Invariants { analytic_spread, regularity, reduction_number: regularity, sequence_index, a_invariant }
    }
}
