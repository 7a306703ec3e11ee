//! Maximal cliques of the graph 𝒢, which are the maximal chains of the lattice.
//!
//! A clique is held as its position changes (Definition 3.10): ℓ − 1 numbers from 1 to n + 1.

mod order;
mod replay;
mod witness;

pub use order::Cliques;
pub use replay::Window;

use crate::buffer::output;
use crate::error::{Error, Result, ensure};
use crate::lattice::Lattice;
use crate::limits;

/// A maximal clique, checked against its lattice.
///
/// ```
/// let ladder = ladder_invariants::Ladder::<2>::generic(2, 4)?;
/// let clique = ladder.fiber(1)?.lattice()?.clique(&[2, 1, 2, 1])?;
/// // The increasing runs are (2), (1, 2) and (1).
/// assert_eq!(clique.sequence_index(), 3);
///
/// let mut tuples = [[0; 3]; 5];
/// clique.write_tuples(tuples.as_flattened_mut())?;
/// assert_eq!(tuples, [[1, 2, 1], [1, 3, 1], [2, 3, 1], [2, 4, 1], [3, 4, 1]]);
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Clique<'a> {
    lattice: Lattice<'a>,
    changes: &'a [u32],
}

impl<'a> Lattice<'a> {
    /// The number of position changes in a maximal clique: ℓ − 1.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] past [`limits::OBJECT_WORDS`].
    pub fn clique_len(&self) -> Result<usize> {
        ensure(self.poset_size() <= limits::OBJECT_WORDS, Error::LimitExceeded)?;
        Ok(self.poset_size() as usize)
    }

    /// The maximal clique with these position changes (Remark 4.7).
    ///
    /// # Errors
    /// [`Error::InvalidClique`], and that of [`Self::clique_len`].
    pub fn clique(&self, changes: &'a [u32]) -> Result<Clique<'a>> {
        // No position can pass its greatest value, so with the right length all reach it.
        let valid = changes.len() == self.clique_len()?
            && changes.iter().all(|&change| (1..=self.tuple_len()).contains(&(change as usize)))
            && Window::all(*self).all(|mut window| changes.iter().all(|&change| window.apply(change)));
        ensure(valid, Error::InvalidClique)?;
        Ok(Clique { lattice: *self, changes })
    }

    /// The maximal clique with these ℓ `tuples`, end to end from the least. Its position changes go
    /// to the start of `changes`.
    ///
    /// # Errors
    /// [`Error::InvalidClique`], [`Error::BufferTooSmall`], and that of [`Self::clique_len`].
    pub fn clique_from_tuples(&self, tuples: &[u32], changes: &'a mut [u32]) -> Result<Clique<'a>> {
        let (len, width) = (self.clique_len()?, self.tuple_len());
        let steps = || tuples.chunks(width).zip(tuples.chunks(width).skip(1));
        // A chain that rises ℓ − 1 times can only rise by 1 each time.
        let valid = tuples.len() as u64 == (len as u64 + 1) * width as u64
            && tuples.chunks(width).all(|tuple| self.contains(tuple))
            && steps().all(|(lower, upper)| lower < upper && self.are_adjacent(lower, upper) == Ok(true));
        ensure(valid, Error::InvalidClique)?;
        let changes = output(changes, len)?;
        for (change, (lower, upper)) in changes.iter_mut().zip(steps()) {
            *change = lower.iter().zip(upper).take_while(|(a, b)| a == b).count() as u32 + 1;
        }
        Ok(Clique { lattice: *self, changes })
    }
}

impl<'a> Clique<'a> {
    /// The position changes p₁, …, p_{ℓ−1}. Tuple s + 1 is tuple s with 1 added in position pₛ.
    pub const fn position_changes(&self) -> &'a [u32] {
        self.changes
    }

    /// The maximal increasing runs P₁, P₂, … of the position changes (Definition 4.3).
    pub fn runs(&self) -> impl DoubleEndedIterator<Item = &'a [u32]> + Clone + use<'a> {
        self.changes.chunk_by(|change, next| change < next)
    }

    /// The number of runs.
    pub fn sequence_index(&self) -> usize {
        self.runs().count()
    }

    /// The numbers s, from 1, of the tuples whose variables generate the linear quotient: those with
    /// pₛ₋₁ < pₛ (Corollary 3.16).
    pub fn linear_quotient(&self) -> impl Iterator<Item = u32> + Clone + use<'a> {
        self.changes.windows(2).zip(2..).filter_map(|(pair, s)| (pair[0] < pair[1]).then_some(s))
    }

    /// Writes the ℓ tuples end to end, from the least, at the start of `tuples`.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`] for fewer than ℓ(n + 1) words.
    pub fn write_tuples(&self, tuples: &mut [u32]) -> Result<()> {
        let width = self.lattice.tuple_len();
        let tuples = output(tuples, (self.changes.len() + 1).saturating_mul(width))?;
        tuples[..width].iter_mut().enumerate().for_each(|(p, entry)| *entry = self.lattice.range(p).first);
        for (at, &change) in (width..).step_by(width).zip(self.changes) {
            tuples.copy_within(at - width..at, at);
            tuples[at + change as usize - 1] += 1;
        }
        Ok(())
    }

    /// Makes a clique without checking it. The `changes` must be those of a maximal clique.
    pub(crate) const fn trusted(lattice: Lattice<'a>, changes: &'a [u32]) -> Self {
        Self { lattice, changes }
    }

    pub(crate) const fn lattice(&self) -> Lattice<'a> {
        self.lattice
    }
}
