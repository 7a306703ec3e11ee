//! Kreweras's determinants in the degrees 0, 1, 2, …, with their entries from Pascal's triangle.
//!
//! The entries C(s + d, d) of one degree have s in a window around it, and the next degree moves that
//! window by one. So a table of the window gains one line of additions a degree, and no entry takes a
//! multiplication. It is used when the workspace has room for the table.

use crate::arithmetic::modular::binomial_matrix::Extent;
use crate::arithmetic::modular::determinant::Matrix;
use crate::arithmetic::modular::field::Field;
use crate::arithmetic::modular::lanes::Lanes;
use crate::rows::Row;
use crate::thresholds::PASCAL_VECTORS;

/// Kreweras's matrix in one degree, with the lines of Pascal's triangle that hold its entries.
pub struct Pascal<'a, V> {
    rows: &'a [Row],
    /// Line s, at the place s modulo `lines`, has C(s + d, d) for d below `line_len`.
    table: &'a mut [V],
    lines: usize,
    line_len: usize,
    /// How many lines have been made.
    made: usize,
    degree: usize,
}

/// The number of lines that the table keeps. It is a power of two, so that a mask finds a line's place.
fn lines(extent: Extent) -> usize {
    (extent.max_offset + 1).next_power_of_two()
}

/// The vectors in the table for a matrix of this extent, unless that is too many to be of use.
pub fn table_len(extent: Extent) -> Option<usize> {
    lines(extent).checked_mul(extent.max_d + 1).filter(|&len| len <= PASCAL_VECTORS)
}

impl<'a, V: Copy> Pascal<'a, V> {
    /// `table` has the length that [`table_len`] gives.
    #[inline(always)]
    pub fn new(rows: &'a [Row], extent: Extent, table: &'a mut [V]) -> Self {
        Self { rows, table, lines: lines(extent), line_len: extent.max_d + 1, made: 0, degree: 0 }
    }

    #[inline(always)]
    fn start(&self, s: usize) -> usize {
        (s & (self.lines - 1)) * self.line_len
    }

    /// Moves on to the matrix of `degree`, whose columns reach `height` above the diagonal.
    #[inline(always)]
    pub fn advance<L: Lanes<Vector = V>>(&mut self, field: &Field<L>, degree: usize, height: usize) {
        for s in self.made..=degree + height {
            let (line, above, mut entry) = (self.start(s), self.start(s.saturating_sub(1)), field.one());
            self.table[line] = entry;
            for d in 1..self.line_len {
                if s > 0 {
                    entry = field.add(entry, self.table[above + d]);
                }
                self.table[line + d] = entry;
            }
        }
        (self.made, self.degree) = (degree + height + 1, degree);
    }
}

impl<L: Lanes> Matrix<L> for Pascal<'_, L::Vector> {
    #[inline(always)]
    fn entry(&self, _: &Field<L>, a: usize, b: usize) -> L::Vector {
        self.table[self.start(self.degree + b - a) + (self.rows[a].last - self.rows[b].first) as usize]
    }

    #[inline(always)]
    fn extra_cost(&self) -> usize {
        0
    }
}
