//! Hibi's criterion: F(M) is Gorenstein when all maximal chains of its poset have one length.
//!
//! The poset is the cells of λ/μ beside a chain of r − 1 elements.

use crate::fiber::Fiber;
use crate::ladder::LadderIn;
use crate::rows::Row;
use crate::shape::Shape;

/// The numbers of copies for which F(M) is Gorenstein.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GorensteinCopies {
    /// It is Gorenstein for no number of copies.
    Never,
    /// It is Gorenstein for one copy and for this number of copies, which is at least 2.
    OneAnd(u64),
    /// It is Gorenstein for every number of copies: L is principal, and F(M) is a polynomial ring.
    Always,
}

impl<S: AsRef<[Row]>> LadderIn<S> {
    /// For which numbers of copies the special fiber ring is Gorenstein.
    ///
    /// ```
    /// use ladder_invariants::{GorensteinCopies, Ladder};
    ///
    /// // The shape is a 2×2 square, in which every maximal chain has 3 cells.
    /// assert_eq!(Ladder::<2>::generic(2, 4)?.gorenstein_copies(), GorensteinCopies::OneAnd(4));
    /// assert_eq!(Ladder::<2>::generic(2, 2)?.gorenstein_copies(), GorensteinCopies::Always);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    pub fn gorenstein_copies(&self) -> GorensteinCopies {
        let mut lengths = self.view().shape().components().map(Shape::common_chain_length);
        match lengths.next() {
            None => GorensteinCopies::Always,
            Some(Some(length)) if lengths.all(|other| other == Some(length)) => GorensteinCopies::OneAnd(length + 1),
            Some(_) => GorensteinCopies::Never,
        }
    }
}

impl Fiber<'_> {
    /// Whether the ring is Gorenstein.
    ///
    /// ```
    /// let ladder = ladder_invariants::Ladder::<2>::generic(2, 4)?;
    /// assert!(ladder.fiber(1)?.is_gorenstein());
    /// assert!(!ladder.fiber(2)?.is_gorenstein());
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    pub fn is_gorenstein(&self) -> bool {
        match self.ladder().gorenstein_copies() {
            GorensteinCopies::Never => false,
            GorensteinCopies::OneAnd(other) => self.copies() == 1 || u64::from(self.copies()) == other,
            GorensteinCopies::Always => true,
        }
    }
}
