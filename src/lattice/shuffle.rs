//! The shuffle relation between the minors on two incomparable sets of columns, a and b.
//!
//! Let s be the first position with aₛ > bₛ. A term deals the n + 1 columns b₁, …, bₛ, aₛ, …, aₙ out
//! again, to a minor c that keeps a₁, …, aₛ₋₁ and a minor d that keeps bₛ₊₁, …, bₙ. Most deals repeat a
//! column or leave the ladder, so that the term vanishes. This file steps straight from one term that
//! does not vanish to the next, in which c is lexicographically smaller. The first term is (a, b).

use crate::rows::Row;

/// The minors in which a column of a or b can stand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// It is in a and in b, so it is in c and in d.
    Both,
    /// It stays in c.
    First,
    /// It stays in d.
    Second,
    /// It is dealt to c or to d.
    Either,
}

/// The shuffle relation of the columns `a` and `b`. A term is named by the columns c of its first minor.
pub struct Shuffle<'i> {
    rows: &'i [Row],
    a: &'i [u32],
    b: &'i [u32],
    /// The column bₛ.
    pivot: u32,
}

fn has(columns: &[u32], column: u32) -> bool {
    columns.binary_search(&column).is_ok()
}

impl<'i> Shuffle<'i> {
    /// The relation for the columns `a` and `b`, or none if a ≤ b in every position.
    pub fn new(rows: &'i [Row], a: &'i [u32], b: &'i [u32]) -> Option<Self> {
        a.iter().zip(b).find(|(a, b)| a > b).map(|(_, &pivot)| Self { rows, a, b, pivot })
    }

    fn place(&self, column: u32, in_a: bool, in_b: bool) -> Place {
        match (in_a, in_b, column <= self.pivot) {
            (true, true, _) => Place::Both,
            (true, false, true) => Place::First,
            (false, true, false) => Place::Second,
            _ => Place::Either,
        }
    }

    /// The columns of a and b, each once, from left to right.
    fn columns(&self) -> impl Iterator<Item = (u32, Place)> {
        let (mut a, mut b) = (self.a.iter().copied().peekable(), self.b.iter().copied().peekable());
        core::iter::from_fn(move || {
            let column = *a.peek().into_iter().chain(b.peek()).min()?;
            Some((column, self.place(column, a.next_if_eq(&column).is_some(), b.next_if_eq(&column).is_some())))
        })
    }

    /// Whether some deal gives the increasing columns `c` to the first minor.
    pub fn allows(&self, c: &[u32]) -> bool {
        let is_offered = |&column: &u32| has(self.a, column) || (column <= self.pivot && has(self.b, column));
        let is_kept = |(column, place)| !matches!(place, Place::Both | Place::First) || has(c, column);
        c.iter().all(is_offered) && self.columns().all(is_kept)
    }

    /// The columns d that go with `c`.
    pub fn partner(&self, c: &[u32]) -> impl Iterator<Item = u32> {
        self.columns().filter(|&(column, place)| place == Place::Both || !has(c, column)).map(|(column, _)| column)
    }

    /// Whether the term of `c` has a minus sign: the sign of the deal, times those of sorting c and d.
    ///
    /// Before sorting, c is its kept columns and then its dealt ones, and d is its dealt columns and
    /// then its kept ones. A column that is in both minors adds an even number of inversions.
    pub fn is_negative(&self, c: &[u32]) -> bool {
        // Each flag is the parity of a count: of columns met so far, or of inversions.
        let (mut dealt_to_c, mut kept_in_d, mut inversions) = (false, false, false);
        for (column, place) in self.columns() {
            match place {
                Place::Both => {}
                Place::First => inversions ^= dealt_to_c,
                Place::Second => kept_in_d ^= true,
                Place::Either if has(c, column) => dealt_to_c ^= true,
                Place::Either => inversions ^= dealt_to_c ^ kept_in_d,
            }
        }
        inversions
    }

    /// Replaces `c` by that of the next term, or leaves it and returns `false`.
    ///
    /// The next term moves the rightmost possible column from d to c. So the scan runs from the right,
    /// and tracks how many columns c can have up to the current one if both minors are to be completed
    /// within the ladder.
    pub fn advance(&self, c: &mut [u32]) -> bool {
        // These count the columns of a and of b that are not right of the current one.
        let (mut i, mut j) = (self.a.len(), self.b.len());
        let mut most = c.len();
        while let Some(&column) = self.a[..i].last().max(self.b[..j].last()) {
            let (in_a, in_b) = (self.a[..i].last() == Some(&column), self.b[..j].last() == Some(&column));
            let place = self.place(column, in_a, in_b);
            // Each column of c needs a row that has begun.
            most = most.min(self.rows.partition_point(|row| row.first <= column));
            if place == Place::Either
                && let Err(position) = c.binary_search(&column)
                && position < most
            {
                c[position] = column;
                self.complete(&mut c[position + 1..], i, position + 1 - i);
                return true;
            }
            (i, j) = (i - usize::from(in_a), j - usize::from(in_b));
            most -= usize::from(matches!(place, Place::Both | Place::First));
            // Each row that has ended needs a column of d.
            most = most.min(i + j - self.rows.partition_point(|row| row.last < column));
        }
        false
    }

    /// Fills the `rest` of c with the greatest columns: those of a from position `from` on, without the
    /// first `excess` that can go to d.
    fn complete(&self, rest: &mut [u32], from: usize, mut excess: usize) {
        let stays = |&&column: &&u32| {
            let leaves = excess > 0 && self.place(column, true, has(self.b, column)) == Place::Either;
            excess -= usize::from(leaves);
            !leaves
        };
        rest.iter_mut().zip(self.a[from..].iter().filter(stays)).for_each(|(place, &column)| *place = column);
    }
}
