//! The ideal L of maximal minors itself, in the polynomial ring R of the matrix's entries.
//!
//! For a tuple a of 𝓛, the place (i, j) of the matrix is *free* if max(uᵢ, aᵢ₋₁ + 1) ≤ j < aᵢ: the tuple stays
//! in 𝓛 when aᵢ is lowered to j. The variables in the free places generate the linear quotient of the
//! minor's initial term. So the free places count the syzygies of L, and each gives one linear equation of
//! the Rees algebra.

pub mod betti;
mod linear;

pub use linear::LinearTerms;

use crate::ladder::LadderIn;
use crate::rows::Row;

impl<S: AsRef<[Row]>> LadderIn<S> {
    /// The height of L, which is 1 + min Δᵢ.
    ///
    /// ```
    /// let ladder = ladder_invariants::Ladder::<3>::new([1..=5, 3..=6, 4..=9])?;
    /// assert_eq!((ladder.height(), ladder.projective_dimension()), (4, 7));
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    pub fn height(&self) -> u32 {
        1 + self.deltas().min().unwrap_or(0)
    }

    /// The projective dimension of R/L, which is the number of Betti numbers of L.
    pub fn projective_dimension(&self) -> u32 {
        // The greatest tuple has the most free places.
        let mut above = 0;
        1 + self
            .rows()
            .iter()
            .map(|row| row.last - row.first.max(core::mem::replace(&mut above, row.last) + 1))
            .sum::<u32>()
    }
}
