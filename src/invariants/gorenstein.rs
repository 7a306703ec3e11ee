//! Hibi's criterion: F(M) is Gorenstein when all maximal chains of its poset have one length.
//!
//! The poset is the cells of λ/μ beside a chain of r − 1 elements.

use super::{entry_level, exit_level};
use crate::fiber::Fiber;
use crate::ladder::LadderIn;
use crate::ladder::rows::Row;
use crate::shape::Shape;

/// The numbers of copies for which F(M) is Gorenstein.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GorensteinCopies {
    /// None.
    Never,
    /// 1 and this one, which is at least 2.
    OneAnd(u64),
    /// All: L is principal, and F(M) is a polynomial ring.
    Always,
}

impl<S: AsRef<[Row]>> LadderIn<S> {
    /// For which numbers of copies the special fiber ring is Gorenstein.
    pub fn gorenstein_copies(&self) -> GorensteinCopies {
        let mut lengths = self.view().shape().components().map(chain_length);
        match lengths.next() {
            None => GorensteinCopies::Always,
            Some(Some(length)) if lengths.all(|other| other == Some(length)) => GorensteinCopies::OneAnd(length + 1),
            Some(_) => GorensteinCopies::Never,
        }
    }
}

impl Fiber<'_> {
    /// Whether the ring is Gorenstein.
    pub fn is_gorenstein(&self) -> bool {
        match self.ladder().gorenstein_copies() {
            GorensteinCopies::Never => false,
            GorensteinCopies::OneAnd(other) => self.copies() == 1 || u64::from(self.copies()) == other,
            GorensteinCopies::Always => true,
        }
    }
}

/// The cells in every maximal chain of a connected shape, if they agree: then all minimal cells lie
/// on one antidiagonal, and all maximal cells on another.
fn chain_length(shape: Shape<'_>) -> Option<u64> {
    let (entry, exit) = (entry_level(shape, shape.len() - 1), exit_level(shape, 0));
    let level = (1..shape.len()).all(|i| {
        (shape.start(i - 1) == shape.start(i) || entry_level(shape, i - 1) == entry)
            && (shape.end(i - 1) == shape.end(i) || exit_level(shape, i) == exit)
    });
    level.then(|| (exit - entry).cast_unsigned())
}
