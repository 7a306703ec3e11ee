//! The join-meet relations: one for each incomparable pair (Theorem 2.12).

use super::{Elements, Lattice, entrywise, is_below};
use crate::enumerate::Enumerate;
use crate::error::{Error, Result, ensure};

/// Lists the incomparable pairs (a, b) with a before b, in the lexicographic order. Comparable pairs are
/// never visited.
#[derive(Clone, Copy, Debug)]
pub struct Relations<'a>(pub Lattice<'a>);

impl Relations<'_> {
    /// Finds the position at which to raise `b` to reach the next *partner* of `a`: a later tuple that is
    /// less than `a` in some position. `b` must not come before `a`. Raising gives the least of all tuples
    /// with that beginning.
    fn next_partner(&self, a: &[u32], b: &[u32]) -> Option<usize> {
        let (lattice, rows) = (self.0, self.0.rows().len());
        let already = a.iter().zip(b).position(|(a, b)| b < a).unwrap_or(a.len());
        // As aⱼ − j rises with j, the last column that is not least is the easiest to undercut.
        let easiest = (0..rows).rfind(|&j| a[j] > lattice.range(j).first);
        (0..a.len()).rfind(|&p| {
            let by_column = easiest.is_some_and(|j| j >= p && a[j] - (j - p) as u32 - 1 > b[p]);
            let by_copy = a[rows] - 1 > if p == rows { b[p] } else { 0 };
            b[p] < lattice.range(p).last && (already < p || by_column || by_copy)
        })
    }

    /// Moves `a` on until it has a partner, and returns where to raise it to get the first.
    fn seek(&self, a: &mut [u32]) -> Option<usize> {
        let last_free = (0..a.len()).rfind(|&p| self.0.range(p).delta() > 0)?;
        // Once only the last free position can rise, the rest of the lattice is a chain.
        while (0..last_free).any(|p| a[p] < self.0.range(p).last) {
            if let Some(p) = self.next_partner(a, a) {
                return Some(p);
            }
            Elements(self.0).advance(a);
        }
        None
    }

    /// Goes to the first relation of the tuple in `join` or of a later one. `join` is overwritten.
    fn start_from(&self, a: &mut [u32], b: &mut [u32], join: &mut [u32]) -> bool {
        self.seek(join).is_some_and(|p| {
            a.copy_from_slice(join);
            b.copy_from_slice(join);
            self.0.raise(b, p);
            true
        })
    }

    /// Whether `a` and `b` are incomparable elements, with `a` first.
    pub(super) fn is_pair(&self, a: &[u32], b: &[u32]) -> bool {
        self.0.contains(a) && self.0.contains(b) && a < b && !is_below(a, b)
    }

    /// Replaces a pair by the next, or leaves the last and returns `false`. `scratch` is overwritten.
    pub(super) fn advance_pair(&self, a: &mut [u32], b: &mut [u32], scratch: &mut [u32]) -> bool {
        self.next_partner(a, b).map(|p| self.0.raise(b, p)).is_some() || {
            scratch.copy_from_slice(a);
            Elements(self.0).advance(scratch) && self.start_from(a, b, scratch)
        }
    }

    /// Whether there is any relation. There is none if the join-irreducibles form a single chain.
    fn exist(&self) -> bool {
        self.0.poset_rank() + 1 < self.0.poset_size().cast_signed()
    }
}

/// The four tuples of an item.
pub fn split(item: &mut [u32]) -> [&mut [u32]; 4] {
    let (pair, bounds) = item.split_at_mut(item.len() / 2);
    let ((a, b), (meet, join)) = (pair.split_at_mut(pair.len() / 2), bounds.split_at_mut(bounds.len() / 2));
    [a, b, meet, join]
}

/// Writes the meet and the join of `a` and `b`.
fn write_bounds([a, b, meet, join]: [&mut [u32]; 4]) {
    entrywise(u32::min, a, b, meet);
    entrywise(u32::max, a, b, join);
}

impl Enumerate for Relations<'_> {
    fn item_len(&self) -> usize {
        4 * self.0.tuple_len()
    }

    fn check(&self, item: &[u32]) -> Result<()> {
        let [a, b, meet, join] = core::array::from_fn(|i| &item[i * item.len() / 4..][..item.len() / 4]);
        let bounds = (0..a.len()).all(|p| meet[p] == a[p].min(b[p]) && join[p] == a[p].max(b[p]));
        ensure(self.is_pair(a, b) && bounds, Error::InvalidItem)
    }

    fn first(&self, item: &mut [u32]) -> bool {
        let [a, b, meet, join] = split(item);
        let found = self.exist() && Elements(self.0).first(join) && self.start_from(a, b, join);
        if found {
            write_bounds([a, b, meet, join]);
        }
        found
    }

    fn advance(&self, item: &mut [u32]) -> bool {
        let [a, b, meet, join] = split(item);
        let found = self.advance_pair(a, b, join);
        write_bounds([a, b, meet, join]);
        found
    }
}
