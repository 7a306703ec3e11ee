//! Ladders, valid and normalized by construction.

pub mod pattern;

use crate::error::{Error, Result};
use crate::rows::{self, Row};
use crate::shape::Shape;
use core::fmt;

/// A normalized ladder whose rows live in `S`. Use it as [`Ladder`] or [`LadderView`].
///
/// Normalizing drops the entries that lie on the diagonal of no maximal minor (Remark 3.1, repeated
/// until nothing changes), so that the first and the last columns rise strictly. Columns keep their
/// numbers, and zero columns may remain.
///
/// ```
/// let ladder = ladder_invariants::Ladder::<3>::new([(1, 4), (1, 4), (1, 4)])?;
/// assert_eq!(ladder.to_string(), "[1,2] [2,3] [3,4]");
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LadderIn<S> {
    rows: S,
}

/// A ladder that owns up to `CAP` rows.
///
/// ```
/// let ladder = ladder_invariants::Ladder::<8>::new([(1, 5), (3, 6), (4, 9)])?;
/// assert!(ladder.deltas().eq([4, 3, 5]) && ladder.epsilons().eq([2, 1]));
/// assert_eq!(ladder.cells(), 12);
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
pub type Ladder<const CAP: usize> = LadderIn<heapless::Vec<Row, CAP>>;

/// A ladder that borrows its rows, however many.
pub type LadderView<'a> = LadderIn<&'a [Row]>;

impl<const CAP: usize> Ladder<CAP> {
    /// The ladder with these rows, from the top: [`Row`]s, pairs or inclusive ranges.
    ///
    /// ```
    /// use ladder_invariants::{Error, Ladder};
    ///
    /// assert_eq!(Ladder::<2>::new([1..=5, 3..=6])?, Ladder::<2>::new([(1, 5), (3, 6)])?);
    /// assert_eq!(Ladder::<1>::new([1..=5, 3..=6]), Err(Error::TooManyRows));
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::TooManyRows`] past `CAP`, and those of [`rows::validate`].
    pub fn new(rows: impl IntoIterator<Item = impl Into<Row>>) -> Result<Self> {
        let mut stored = heapless::Vec::new();
        for row in rows {
            stored.push(row.into()).map_err(|_| Error::TooManyRows)?;
        }
        Self::from_storage(stored)
    }

    /// The generic matrix.
    ///
    /// ```
    /// assert_eq!(ladder_invariants::Ladder::<2>::generic(2, 4)?.to_string(), "[1,3] [2,4]");
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`rows::generic`] and [`Self::new`].
    pub fn generic(rows: usize, columns: u32) -> Result<Self> {
        Self::new(rows::generic(rows, columns)?)
    }

    /// The 2×m sparse form of Corollary 4.18.
    ///
    /// ```
    /// assert_eq!(ladder_invariants::Ladder::<2>::sparse(7, 2, 3)?.to_string(), "[1,5] [3,7]");
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`rows::sparse`] and [`Self::new`].
    pub fn sparse(columns: u32, epsilon: u32, overlap: u32) -> Result<Self> {
        Self::new(rows::sparse(columns, epsilon, overlap)?)
    }

    /// The ladder with skew shape λ/μ.
    ///
    /// ```
    /// let ladder = ladder_invariants::Ladder::<3>::skew(&[6, 4, 4], &[1, 1])?;
    /// assert_eq!(ladder.to_string(), "[1,5] [3,6] [4,9]");
    /// assert!(ladder.lambda().eq([6, 4, 4]) && ladder.mu().eq([1, 1, 0]));
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`rows::skew`] and [`Self::new`].
    pub fn skew(lambda: &[u32], mu: &[u32]) -> Result<Self> {
        Self::new(rows::skew(lambda, mu)?)
    }
}

impl<'a> LadderView<'a> {
    /// Normalizes `rows` in place, and borrows them.
    ///
    /// ```
    /// use ladder_invariants::{LadderView, Row};
    ///
    /// let mut rows = vec![Row::new(1, 1000); 100];
    /// assert_eq!(LadderView::normalize(&mut rows)?.cells(), 100 * 900);
    /// assert_eq!(rows[0], Row::new(1, 901));
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`rows::validate`], with `rows` untouched.
    pub fn normalize(rows: &'a mut [Row]) -> Result<Self> {
        rows::validate(rows)?;
        let mut taken = 0;
        for row in rows.iter_mut() {
            row.first = row.first.max(taken + 1);
            taken = row.first;
        }
        let mut free = u32::MAX;
        for row in rows.iter_mut().rev() {
            row.last = row.last.min(free);
            free = row.last - 1;
        }
        Ok(Self { rows })
    }

    /// Whether `given` are valid rows that normalize to this ladder.
    pub(crate) fn is_normal_form_of(self, given: &[Row]) -> bool {
        let rows = self.rows;
        let first = |i: usize| given[i].first.max(if i == 0 { 0 } else { rows[i - 1].first.saturating_add(1) });
        let last = |i: usize| given[i].last.min(rows.get(i + 1).map_or(u32::MAX, |below| below.last - 1));
        given.len() == rows.len()
            && rows::validate(given).is_ok()
            && (0..rows.len()).all(|i| rows[i] == Row::new(first(i), last(i)))
    }

    pub(crate) fn shape(self) -> Shape<'a> {
        Shape::new(self.rows)
    }
}

impl<S: AsMut<[Row]>> LadderIn<S> {
    /// Normalizes `rows` in place, and keeps them. With a `Vec`, this is a ladder that owns any number of rows.
    ///
    /// # Errors
    /// Those of [`rows::validate`].
    pub fn from_storage(mut rows: S) -> Result<Self> {
        LadderView::normalize(rows.as_mut())?;
        Ok(Self { rows })
    }
}

impl<S: AsRef<[Row]>> LadderIn<S> {
    /// The same ladder, borrowed.
    pub fn view(&self) -> LadderView<'_> {
        LadderIn { rows: self.rows() }
    }

    /// The normalized rows; there is at least one.
    pub fn rows(&self) -> &[Row] {
        self.rows.as_ref()
    }

    /// Δᵢ = vᵢ − uᵢ, for each row.
    pub fn deltas(&self) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + Clone {
        self.rows().iter().map(|row| row.delta())
    }

    /// εᵢ = uᵢ₊₁ − uᵢ, for each row but the last.
    pub fn epsilons(&self) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + Clone {
        self.rows().windows(2).map(|pair| pair[1].first - pair[0].first)
    }

    /// The outer partition of Theorem 5.5, one part for each row: λₙ₊₁₋ᵢ = vᵢ − i.
    pub fn lambda(&self) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + Clone {
        let shape = self.view().shape();
        (0..shape.len()).rev().map(move |i| shape.end(i))
    }

    /// The inner partition of Theorem 5.5, one part for each row: μₙ₊₁₋ᵢ = uᵢ − i.
    pub fn mu(&self) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + Clone {
        let shape = self.view().shape();
        (0..shape.len()).rev().map(move |i| shape.start(i))
    }

    /// The number of cells of λ/μ: N = ΣΔᵢ.
    pub fn cells(&self) -> u64 {
        self.view().shape().cells()
    }

    /// The hook length in λ of the cell in `row` and `column`, both from 1.
    ///
    /// ```
    /// assert_eq!(ladder_invariants::Ladder::<3>::skew(&[6, 4, 4], &[])?.hook_length(1, 1)?, 8);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::InvalidCell`] outside λ.
    pub fn hook_length(&self, row: u32, column: u32) -> Result<u32> {
        self.view().shape().hook_length(row, column).ok_or(Error::InvalidCell)
    }
}

/// The rows, as `[1,5] [3,6] [4,9]`.
impl<S: AsRef<[Row]>> fmt::Display for LadderIn<S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separators = core::iter::once("").chain(core::iter::repeat(" "));
        separators.zip(self.rows()).try_for_each(|(separator, row)| write!(formatter, "{separator}{row}"))
    }
}
