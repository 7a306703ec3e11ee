//! Transposing and rotating a connected shape. Neither changes its tableaux or its Hilbert function.

use super::Shape;
use crate::arithmetic::sorting::first_index;
use crate::rows::Row;

impl Shape<'_> {
    /// The smaller of a connected shape's numbers of rows and columns, which is the order of its
    /// determinants. Of the shape and its transpose, the *cheaper orientation* is the one with this many
    /// rows.
    pub fn order(self) -> usize {
        self.len().min(self.width() as usize)
    }

    /// The sum of the components' orders, for a shape that need not be connected.
    pub fn total_order(self) -> usize {
        self.components().map(Self::order).sum()
    }

    /// A bound on how far a column of those determinants reaches above the diagonal.
    ///
    /// Here that is the most rows through one column, less 1. After transposing it is the most rows
    /// with one column strictly inside.
    pub fn profile_height(self) -> usize {
        // Each row can raise it by one, and `top` is the row that it would have to meet for that.
        let rows = self.rows();
        let top = rows[1..].iter().fold(0, |top, row| top + usize::from(rows[top].last < row.first));
        let height = rows.len() - 1 - top;
        (height + usize::from(self.order() < self.len())).min(self.order() - 1)
    }

    /// Writes the [`Self::order`] rows of the cheaper orientation, from column 1 on.
    pub fn orient(self, rows: &mut [Row]) {
        if rows.len() == self.len() {
            rows.iter_mut().zip(self.shifted()).for_each(|(row, (u, v))| *row = Row::new(u + 1, v + 1));
            return;
        }
        // The transpose starts its rows where none ends, and ends them where none starts.
        let (mut begun, mut ended) = (0, 0);
        let origin = self.rows()[0].first;
        for column in 0..=self.span() {
            if self.rows().get(begun).is_some_and(|row| row.first - origin == column) {
                begun += 1;
            } else {
                rows[column as usize - begun].last = column + 1;
            }
            if self.rows()[ended].last - origin == column {
                ended += 1;
            } else {
                rows[column as usize - ended].first = column + 1;
            }
        }
    }

    /// Row j of those that [`Self::orient`] writes, as (u, v) from column 0 on. It needs no memory.
    #[inline]
    pub fn oriented_row(self, j: usize) -> (u32, u32) {
        let origin = self.rows()[0].first;
        if self.order() == self.len() {
            return (self.rows()[j].first - origin, self.rows()[j].last - origin);
        }
        let column = self.start(0) + j as u32;
        let ended = first_index(self.len(), |i| self.end(i) > column);
        let begun = first_index(self.len(), |i| self.start(i) > column);
        ((j + ended) as u32, (j + begun) as u32)
    }

    /// Turns rows that start in column 1 by 180°.
    pub fn rotate(rows: &mut [Row]) {
        let mirror = rows[rows.len() - 1].last + 1;
        rows.reverse();
        rows.iter_mut().for_each(|row| *row = Row::new(mirror - row.last, mirror - row.first));
    }
}
