//! The skew shape of a normalized ladder.
//!
//! Rows keep the ladder's order, from 0, so the Young diagram's top row comes last. Row i has its
//! cells in the columns after `start(i)` up to `end(i)`; both weakly increase.

mod chains;
mod orientation;

use crate::arithmetic::sorting::first_index;
use crate::rows::Row;

/// The skew shape λ/μ, or one component of it, as a view of normalized rows.
#[derive(Clone, Copy, Debug)]
pub struct Shape<'a>(&'a [Row]);

impl<'a> Shape<'a> {
    /// The shape of `rows`, which must be normalized.
    pub const fn new(rows: &'a [Row]) -> Self {
        Self(rows)
    }

    pub const fn rows(self) -> &'a [Row] {
        self.0
    }

    pub const fn len(self) -> usize {
        self.0.len()
    }

    /// The column just before the first cell of row `i`. It is a part of μ.
    pub fn start(self, i: usize) -> u32 {
        self.0[i].first - 1 - i as u32
    }

    /// The column of the last cell of row `i`. It is a part of λ.
    pub fn end(self, i: usize) -> u32 {
        self.0[i].last - 1 - i as u32
    }

    pub fn cells(self) -> u64 {
        self.0.iter().map(|row| u64::from(row.delta())).sum()
    }

    /// The number of cells of μ.
    pub fn inner_cells(self) -> u64 {
        (0..self.len()).map(|i| u64::from(self.start(i))).sum()
    }

    /// The pairs (u, v), shifted so that the first u is 0.
    pub fn shifted(self) -> impl DoubleEndedIterator<Item = (u32, u32)> + ExactSizeIterator + Clone + 'a {
        let origin = self.0[0].first;
        self.0.iter().map(move |row| (row.first - origin, row.last - origin))
    }

    /// The last v less the first u.
    pub fn span(self) -> u32 {
        self.0[self.len() - 1].last - self.0[0].first
    }

    /// The number of columns of the diagram, from the first row's start to the last row's end.
    pub fn width(self) -> u32 {
        self.span() - (self.len() as u32 - 1)
    }

    /// Whether all rows start in one column, as in a Young diagram.
    pub fn is_straight(self) -> bool {
        self.start(0) == self.start(self.len() - 1)
    }

    /// Whether all rows end in one column, as in a Young diagram turned by 180°.
    pub fn is_straight_when_rotated(self) -> bool {
        self.end(0) == self.end(self.len() - 1)
    }

    /// The connected components. Empty rows are in none.
    pub fn components(self) -> impl Iterator<Item = Self> + Clone {
        self.0.chunk_by(|row, next| next.first <= row.last).filter(|rows| rows[0].delta() > 0).map(Self)
    }

    /// The components whose own μ is not empty.
    pub fn skew_components(self) -> impl Iterator<Item = Self> {
        self.components().filter(|component| !component.is_straight())
    }

    pub fn is_rectangle(self) -> bool {
        self.is_straight() && self.is_straight_when_rotated()
    }

    /// For each row j, the first row i with vᵢ ≥ uⱼ.
    pub fn tops(self) -> impl Iterator<Item = usize> + 'a {
        self.0.iter().scan(0, move |top, row| {
            while self.0[*top].last < row.first {
                *top += 1;
            }
            Some(*top)
        })
    }

    /// Runs of columns of one height, as (height, number of columns).
    pub fn column_runs(self) -> impl Iterator<Item = (u32, u32)> + 'a {
        let (mut begun, mut ended, mut column) = (0, 0, 0);
        core::iter::from_fn(move || {
            let (height, from) = ((begun - ended) as u32, column);
            if begun < self.len() && self.start(begun) <= self.end(ended) {
                (column, begun) = (self.start(begun), begun + 1);
            } else if ended < self.len() {
                (column, ended) = (self.end(ended), ended + 1);
            } else {
                return None;
            }
            Some((height, column - from))
        })
    }

    /// The index of the diagram's `row`, which counts from 1 at the top.
    pub fn index_of(self, row: u32) -> Option<usize> {
        self.len().checked_sub(row as usize).filter(|_| row > 0)
    }

    /// The hook length of a cell of λ.
    pub fn hook_length(self, row: u32, column: u32) -> Option<u32> {
        let i = self.index_of(row).filter(|&i| (1..=self.end(i)).contains(&column))?;
        let leg = i - first_index(i, |below| self.end(below) >= column);
        Some(self.end(i) - column + leg as u32 + 1)
    }
}
