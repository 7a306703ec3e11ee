//! The linear equations of the Rees algebra R(M), one term at a time.
//!
//! There is one equation for each tuple a and each of its free places (i, j). Let c be the columns of a
//! together with j. The square matrix on the columns c that has row i twice has the determinant 0, and
//! expanding along that row gives Σₛ ± x(i, cₛ) T(c without cₛ) = 0. An entry that normalizing drops still
//! occurs here, so the listing needs the rows as they were given.

use crate::enumerate::Enumerate;
use crate::error::{Error, Result, ensure};
use crate::lattice::{Elements, Lattice};
use crate::rows::Row;

/// Lists the terms of all linear equations. An item is the leading term, then one term, and then 1 for a
/// minus sign or 0. A term is a tuple, followed by the row and the column of an entry.
#[derive(Clone, Copy, Debug)]
pub struct LinearTerms<'a> {
    pub lattice: Lattice<'a>,
    pub given: &'a [Row],
}

/// One equation. Its n + 1 columns are numbered from 0, and the free place has the number `row`.
#[derive(Clone, Copy)]
struct Equation<'a> {
    terms: LinearTerms<'a>,
    tuple: &'a [u32],
    /// The row of the free place, from 0.
    row: usize,
    free: u32,
}

impl<'a> Equation<'a> {
    fn new(terms: LinearTerms<'a>, leading: &'a [u32]) -> Self {
        let (tuple, place) = leading.split_at(terms.lattice.tuple_len());
        Self { terms, tuple, row: (place[0] as usize).wrapping_sub(1), free: place[1] }
    }

    /// Column s of the equation. The copy follows the last column.
    fn column(self, s: usize) -> u32 {
        if s == self.row { self.free } else { self.tuple[s - usize::from(s > self.row)] }
    }

    /// The numbers of the columns whose terms do not vanish, with that of the leading term first.
    ///
    /// Going outwards from the free place, each step moves one more column into a neighbouring row. Once a
    /// column or the entry is outside its row, all further terms on that side vanish too.
    fn columns(self) -> impl Iterator<Item = usize> {
        let (rows, own) = (self.terms.lattice.rows(), self.terms.given[self.row]);
        let lives_left = |&s: &usize| self.column(s) >= own.first && self.column(s + 1) <= rows[s].last;
        let lives_right = move |&s: &usize| self.column(s) <= own.last && self.column(s - 1) >= rows[s - 1].first;
        let least = (0..self.row).rev().take_while(lives_left).last().unwrap_or(self.row);
        core::iter::once(self.row).chain(least..self.row).chain((self.row + 1..=rows.len()).take_while(lives_right))
    }

    /// The words of the term of column s, and its sign word.
    fn term(self, s: usize) -> impl Iterator<Item = u32> {
        let tuple = (0..=self.tuple.len()).filter(move |&t| t != s).map(move |t| self.column(t));
        tuple.chain([self.row as u32 + 1, self.column(s), ((s + self.row) % 2) as u32])
    }
}

impl LinearTerms<'_> {
    /// The least column of a free place in row `i`, if that is less than the tuple's own.
    fn least_column(&self, tuple: &[u32], i: usize) -> u32 {
        self.given[i].first.max(if i == 0 { 0 } else { tuple[i - 1] + 1 })
    }

    /// The first free place of `tuple` in row `from` or a later one, with its row counted from 1.
    fn first_free(&self, tuple: &[u32], from: usize) -> Option<[u32; 2]> {
        let row = (from..self.given.len()).find(|&i| self.least_column(tuple, i) < tuple[i])?;
        Some([row as u32 + 1, self.least_column(tuple, row)])
    }

    /// Moves on to the next leading term, or leaves the last and returns `false`.
    fn advance_equation(&self, leading: &mut [u32]) -> bool {
        let (tuple, place) = leading.split_at_mut(self.lattice.tuple_len());
        let (row, column) = (place[0], place[1] + 1);
        let next = (column < tuple[row as usize - 1])
            .then_some([row, column])
            .or_else(|| self.first_free(tuple, row as usize))
            .or_else(|| Elements(self.lattice).advance(tuple).then(|| self.first_free(tuple, 0))?);
        next.map(|next| place.copy_from_slice(&next)).is_some()
    }

    /// Writes the term of column `s` behind the leading term, or else the leading term itself.
    fn write_term(&self, item: &mut [u32], s: Option<usize>) {
        let (leading, rest) = item.split_at_mut(item.len() / 2);
        let equation = Equation::new(*self, leading);
        rest.iter_mut().zip(equation.term(s.unwrap_or(equation.row))).for_each(|(place, word)| *place = word);
    }
}

impl Enumerate for LinearTerms<'_> {
    fn item_len(&self) -> usize {
        2 * (self.lattice.tuple_len() + 2) + 1
    }

    fn check(&self, item: &[u32]) -> Result<()> {
        let (leading, rest) = item.split_at(item.len() / 2);
        let equation @ Equation { tuple, row, free, .. } = Equation::new(*self, leading);
        let is_term = self.lattice.contains(tuple)
            && row < self.given.len()
            && (self.least_column(tuple, row)..tuple[row]).contains(&free)
            && equation
                .columns()
                .find(|&s| equation.column(s) == rest[tuple.len() + 1])
                .is_some_and(|s| equation.term(s).eq(rest.iter().copied()));
        ensure(is_term, Error::InvalidItem)
    }

    fn first(&self, item: &mut [u32]) -> bool {
        // The least columns have no free place. Their successor rises in the last row that has a choice.
        let rows = self.lattice.rows();
        let Some(row) = rows.iter().rposition(|row| row.delta() > 0) else { return false };
        let (tuple, place) = item.split_at_mut(self.lattice.tuple_len());
        Elements(self.lattice).first(tuple);
        tuple[row] += 1;
        place[..2].copy_from_slice(&[row as u32 + 1, rows[row].first]);
        self.write_term(item, None);
        true
    }

    fn advance(&self, item: &mut [u32]) -> bool {
        let (half, column) = (item.len() / 2, item[item.len() - 2]);
        let equation = Equation::new(*self, &item[..half]);
        let next = equation.columns().skip_while(|&s| equation.column(s) != column).nth(1);
        let found = next.is_some() || self.advance_equation(&mut item[..half]);
        if found {
            self.write_term(item, next);
        }
        found
    }
}
