//! The quadrics that define F(M), one term at a time.
//!
//! Each incomparable pair (a, i), (b, j) of the lattice leads one equation. If only the copies make
//! them incomparable, it is T(a, i) T(b, j) − T(a, j) T(b, i). Otherwise it is the [`Shuffle`] relation
//! of a and b, and in every later term the first factor gets the lesser copy.

use super::relations::{Relations, split};
use super::shuffle::Shuffle;
use crate::enumerate::Enumerate;
use crate::error::{Error, Result, ensure};

/// Lists the terms of all equations. An item is the leading pair a, b, then the factors c, d of one term,
/// then 1 for a minus sign or 0.
#[derive(Clone, Copy, Debug)]
pub struct EquationTerms<'a>(pub Relations<'a>);

/// The copies of the two factors in every term but the leading one: the lesser comes first.
fn later_copies(i: u32, j: u32) -> (u32, u32) {
    (i.min(j), i.max(j))
}

/// Whether two tuples are equal. `==` on slices would call `bcmp`, which the C library must not need.
fn same(a: &[u32], b: &[u32]) -> bool {
    a.iter().eq(b)
}

impl EquationTerms<'_> {
    /// The shuffle relation of two tuples, or none if only their copies make them incomparable.
    fn shuffle<'i>(&'i self, a: &'i [u32], b: &'i [u32]) -> Option<Shuffle<'i>> {
        let rows = self.0.0.rows();
        Shuffle::new(rows, &a[..rows.len()], &b[..rows.len()])
    }

    /// Given the columns in `c` of a term after the first, writes its copy and all of `d`. Returns the
    /// term's sign word.
    fn complete(&self, a: &[u32], b: &[u32], c: &mut [u32], d: &mut [u32]) -> u32 {
        let n = a.len() - 1;
        d.copy_from_slice(b);
        (c[n], d[n]) = later_copies(a[n], b[n]);
        self.shuffle(a, b).map_or(1, |shuffle| {
            d.iter_mut().zip(shuffle.partner(&c[..n])).for_each(|(place, column)| *place = column);
            shuffle.is_negative(&c[..n]).into()
        })
    }

    /// Whether `c`, `d` and `sign` are a term after the first in the equation of `a` and `b`.
    fn is_later_term(&self, [a, b, c, d]: [&[u32]; 4], sign: u32) -> bool {
        let (lattice, n) = (self.0.0, a.len() - 1);
        let (first, second) = (&c[..n], &d[..n]);
        lattice.contains(c)
            && lattice.contains(d)
            && (c[n], d[n]) == later_copies(a[n], b[n])
            && match self.shuffle(a, b) {
                None => same(first, &a[..n]) && same(second, &b[..n]) && sign == 1,
                Some(shuffle) => {
                    !same(first, &a[..n])
                        && shuffle.allows(first)
                        && shuffle.partner(first).eq(second.iter().copied())
                        && sign == u32::from(shuffle.is_negative(first))
                }
            }
    }
}

/// Makes the item the leading term of its pair.
fn lead(item: &mut [u32]) {
    let pair = item.len() / 2;
    item.copy_within(..pair, pair);
    item[2 * pair] = 0;
}

impl Enumerate for EquationTerms<'_> {
    fn item_len(&self) -> usize {
        self.0.item_len() + 1
    }

    fn check(&self, item: &[u32]) -> Result<()> {
        let (len, sign) = (self.0.0.tuple_len(), item[item.len() - 1]);
        let tuples @ [a, b, c, d] = core::array::from_fn(|i| &item[i * len..][..len]);
        let is_leading = same(c, a) && same(d, b) && sign == 0;
        let is_term = self.0.is_pair(a, b) && (is_leading || self.is_later_term(tuples, sign));
        ensure(is_term, Error::InvalidItem)
    }

    fn first(&self, item: &mut [u32]) -> bool {
        let found = self.0.first(&mut item[..self.0.item_len()]);
        if found {
            lead(item);
        }
        found
    }

    fn advance(&self, item: &mut [u32]) -> bool {
        let (tuples, sign) = item.split_at_mut(self.0.item_len());
        let [a, b, c, d] = split(tuples);
        let columns = a.len() - 1;
        let has_more = self.shuffle(a, b).map_or(same(c, a), |shuffle| shuffle.advance(&mut c[..columns]));
        if !has_more && self.0.advance_pair(a, b, d) {
            lead(item);
            return true;
        }
        // At the very end this restores d, which the search for a pair has overwritten. The last term
        // never leads, because a product of two minors that do not vanish is not zero.
        sign[0] = self.complete(a, b, c, d);
        has_more
    }
}
