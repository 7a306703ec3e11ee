//! The bijection between maximal cliques and standard tableaux (Theorem 5.5).
//!
//! A tableau is its entries in reading order: the rows from the top, each from the left. Entry s
//! lies in the diagram's row n + 1 − pₛ.

use crate::buffer::output;
use crate::clique::{Clique, Window};
use crate::error::{Error, Result, ensure};
use crate::lattice::Lattice;
use crate::shape::Shape;

/// The length of the bit set in [`is_permutation`]. One pass checks 32 entries for each of its words.
const SEEN_WORDS: usize = 32;

impl Clique<'_> {
    /// Writes the clique's standard tableau in reading order, at the start of `entries`.
    ///
    /// ```
    /// let ladder = ladder_invariants::Ladder::<2>::generic(2, 4)?;
    /// let mut entries = [0; 4];
    /// ladder.fiber(1)?.lattice()?.clique(&[2, 1, 2, 1])?.write_tableau(&mut entries)?;
    /// // The top row holds the steps at which position 2 rises, and the next row those of position 1.
    /// assert_eq!(entries, [1, 3, 2, 4]);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::HypothesisFails`] for more than one copy, and [`Error::BufferTooSmall`].
    pub fn write_tableau(&self, entries: &mut [u32]) -> Result<()> {
        let lattice = self.lattice();
        let entries = output(entries, lattice.tableau_len()?)?;
        let mut at = 0;
        for window in Window::all(lattice).rev() {
            let positions = window.positions();
            let mut cursors = [0; Window::WIDTH];
            for p in positions.clone().rev() {
                cursors[p - positions.start] = at;
                at += lattice.range(p).delta() as usize;
            }
            for (&change, entry) in self.position_changes().iter().zip(1..) {
                if let Some(cursor) = cursors.get_mut((change as usize - 1).wrapping_sub(positions.start)) {
                    entries[*cursor] = entry;
                    *cursor += 1;
                }
            }
        }
        Ok(())
    }
}

impl<'a> Lattice<'a> {
    /// The maximal clique of the standard tableau with these `entries`, in reading order. Its
    /// position changes go to the start of `changes`.
    ///
    /// ```
    /// let ladder = ladder_invariants::Ladder::<2>::generic(2, 4)?;
    /// let mut changes = [0; 4];
    /// let clique = ladder.fiber(1)?.lattice()?.clique_from_tableau(&[1, 2, 3, 4], &mut changes)?;
    /// assert_eq!(clique.position_changes(), [2, 2, 1, 1]);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::HypothesisFails`] for more than one copy, [`Error::InvalidTableau`],
    /// [`Error::BufferTooSmall`], and that of [`Self::clique_len`].
    pub fn clique_from_tableau(&self, entries: &[u32], changes: &'a mut [u32]) -> Result<Clique<'a>> {
        let shape = Shape::new(self.rows());
        let valid = entries.len() == self.tableau_len()? && increases(shape, entries) && is_permutation(shape, entries);
        ensure(valid, Error::InvalidTableau)?;
        let changes = output(changes, entries.len())?;
        for (i, row) in rows(shape, entries) {
            row.iter().for_each(|&entry| changes[entry as usize - 1] = i as u32 + 1);
        }
        Ok(Clique::trusted(*self, changes))
    }

    /// The number of entries in a tableau. Only a lattice with one copy has tableaux.
    fn tableau_len(&self) -> Result<usize> {
        ensure(self.range(self.rows().len()).last == 1, Error::HypothesisFails)?;
        self.clique_len()
    }
}

/// The rows of a tableau from the top, each with its index in the ladder.
fn rows<'e>(shape: Shape<'_>, mut entries: &'e [u32]) -> impl Iterator<Item = (usize, &'e [u32])> {
    shape
        .rows()
        .iter()
        .enumerate()
        .rev()
        .map_while(move |(i, row)| Some((i, entries.split_off(..row.delta() as usize)?)))
}

/// Whether the entries increase along each row and down each column.
fn increases(shape: Shape<'_>, entries: &[u32]) -> bool {
    let down = rows(shape, entries).zip(rows(shape, entries).skip(1)).all(|((i, upper), (_, lower))| {
        let indent = (shape.start(i) - shape.start(i - 1)) as usize;
        upper.iter().zip(lower.iter().skip(indent)).all(|(above, below)| above < below)
    });
    down && rows(shape, entries).all(|(_, row)| row.is_sorted_by(|left, right| left < right))
}

/// Whether entries that increase along rows are 1, …, N in some order.
fn is_permutation(shape: Shape<'_>, entries: &[u32]) -> bool {
    let (count, stretch) = (entries.len() as u32, 32 * SEEN_WORDS as u32);
    (0..count).step_by(stretch as usize).all(|before| {
        let (mut seen, last) = ([0u32; SEEN_WORDS], count.min(before + stretch));
        for (_, row) in rows(shape, entries) {
            let later = &row[row.partition_point(|&entry| entry <= before)..];
            for bit in later.iter().take_while(|&&entry| entry <= last).map(|entry| entry - before - 1) {
                seen[bit as usize / 32] |= 1 << (bit % 32);
            }
        }
        seen.iter().map(|word| word.count_ones()).sum::<u32>() == last - before
    })
}
