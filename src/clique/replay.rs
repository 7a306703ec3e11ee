//! Follows a clique's tuples a few positions at a time, so that no memory grows with the rows.

use crate::lattice::Lattice;
use core::ops::Range;

const WIDTH: usize = 32;

/// A part of the current tuple: its entries in `WIDTH` consecutive positions, and one more entry to compare
/// the last of them with.
pub struct Window<'a> {
    lattice: Lattice<'a>,
    start: usize,
    entries: [u32; WIDTH + 1],
}

impl<'a> Window<'a> {
    pub const WIDTH: usize = WIDTH;

    /// Windows that cover all positions, each at the least tuple.
    pub fn all(lattice: Lattice<'a>) -> impl DoubleEndedIterator<Item = Self> {
        (0..lattice.tuple_len()).step_by(WIDTH).map(move |start| Self {
            lattice,
            start,
            entries: core::array::from_fn(|i| lattice.range(start + i).first),
        })
    }

    /// The positions, from 0, that this window answers for.
    pub fn positions(&self) -> Range<usize> {
        self.start..self.lattice.tuple_len().min(self.start + WIDTH)
    }

    /// The entry in one of [`Self::positions`] or the next.
    pub fn entry(&self, p: usize) -> u32 {
        self.entries[p - self.start]
    }

    /// How far the column in one of [`Self::positions`] is from the next, if both are columns.
    pub fn gap(&self, p: usize) -> Option<u32> {
        (p + 1 < self.lattice.rows().len()).then(|| self.entry(p + 1) - self.entry(p))
    }

    /// Adds 1 in position `change`, which is from 1 to n + 1. If this window sees that the tuple would
    /// leave the lattice, it changes nothing and returns `false`.
    pub fn apply(&mut self, change: u32) -> bool {
        let p = change as usize - 1;
        if !(self.start..=self.start + WIDTH).contains(&p) {
            return true;
        }
        let blocked = self.positions().contains(&p) && self.gap(p) == Some(1);
        let allowed = self.entry(p) < self.lattice.range(p).last && !blocked;
        self.entries[p - self.start] += u32::from(allowed);
        allowed
    }
}
