//! The clique 𝒜 of Construction 4.1.
//!
//! A round moves every position that can move. So a cell's round is one more than those of the cells
//! to its left and above it, and sorting the cells by round gives the position changes.

use super::Clique;
use crate::arithmetic::sorting::sort_by_key;
use crate::buffer::output;
use crate::error::Result;
use crate::lattice::Lattice;
use crate::limits;

/// A sorting key holds a cell's position in this many low bits, and its round, from 0, in the others.
const POSITION_BITS: u32 = 11;
const _: () = assert!(limits::EXACT_ROWS + 1 < 1 << POSITION_BITS && limits::OBJECT_WORDS <= 1 << (32 - POSITION_BITS));

impl<'a> Lattice<'a> {
    /// The clique 𝒜, whose sequence index is least and so gives the regularity. Its
    /// [`runs`](Clique::runs) are the sets Pₖ. Its position changes go to the start of `changes`.
    ///
    /// ```
    /// let ladder = ladder_invariants::Ladder::<2>::generic(2, 4)?;
    /// let mut changes = [0; 4];
    /// let witness = ladder.fiber(1)?.lattice()?.witness(&mut changes)?;
    /// assert_eq!(witness.position_changes(), [2, 1, 2, 1]);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`BufferTooSmall`](crate::Error::BufferTooSmall), and that of [`Self::clique_len`].
    pub fn witness(&self, changes: &'a mut [u32]) -> Result<Clique<'a>> {
        let keys = output(changes, self.clique_len()?)?;
        let (mut at, mut row_above) = (0, 0);
        for p in (0..self.tuple_len()).rev() {
            let (range, row, mut round) = (self.range(p), at, 0);
            for value in range.first..range.last {
                // Leaving `value` waits until the next position has left `value` + 1.
                if let Some(above) = self.rows().get(p + 1).and_then(|next| (value + 1).checked_sub(next.first)) {
                    round = round.max((keys[row_above + above as usize] >> POSITION_BITS) + 1);
                }
                keys[at] = round << POSITION_BITS | (p as u32 + 1);
                (at, round) = (at + 1, round + 1);
            }
            row_above = row;
        }
        sort_by_key(keys, |key| key);
        keys.iter_mut().for_each(|key| *key &= (1 << POSITION_BITS) - 1);
        Ok(Clique::trusted(*self, keys))
    }
}
