//! The ring that all questions are about. Each module adds its own methods.

use crate::error::{Error, Result, ensure};
use crate::ladder::{LadderIn, LadderView};
use crate::limits;
use crate::rows::Row;
use crate::shape::Shape;

/// The special fiber ring F(M), where M is r copies of a ladder's ideal of maximal minors.
///
/// ```
/// use ladder_invariants::Ladder;
///
/// let ladder = Ladder::<3>::new([1..=5, 3..=6, 4..=9])?;
/// let fiber = ladder.fiber(2)?;
/// assert_eq!(fiber.copies(), 2);
/// // The dimension is the number of cells plus the number of copies.
/// assert_eq!(fiber.invariants().analytic_spread, 12 + 2);
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fiber<'a> {
    ladder: LadderView<'a>,
    copies: u32,
}

impl<S: AsRef<[Row]>> LadderIn<S> {
    /// The special fiber ring of `copies` copies of this ladder's ideal.
    ///
    /// # Errors
    /// [`Error::ZeroCopies`].
    pub fn fiber(&self, copies: u32) -> Result<Fiber<'_>> {
        Fiber::new(self.view(), copies)
    }
}

impl<'a> Fiber<'a> {
    /// As [`LadderIn::fiber`], but borrows only the rows, not the view.
    ///
    /// # Errors
    /// [`Error::ZeroCopies`].
    pub fn new(ladder: LadderView<'a>, copies: u32) -> Result<Self> {
        ensure(copies > 0, Error::ZeroCopies)?;
        Ok(Self { ladder, copies })
    }

    /// The ladder.
    pub const fn ladder(&self) -> LadderView<'a> {
        self.ladder
    }

    /// The number r of copies of the ideal in M.
    pub const fn copies(&self) -> u32 {
        self.copies
    }

    pub(crate) fn shape(&self) -> Shape<'a> {
        self.ladder.shape()
    }

    /// The number of cells, if the ladder is within the limits for big integers.
    pub(crate) fn exact_cells(&self) -> Result<u32> {
        let (shape, cells) = (self.shape(), self.shape().cells());
        let is_short = |order: usize| order <= limits::EXACT_ROWS;
        let orders_fit = is_short(shape.len()) || shape.components().map(Shape::order).all(is_short);
        ensure(orders_fit && cells <= limits::EXACT_CELLS, Error::LimitExceeded)?;
        Ok(cells as u32)
    }
}
