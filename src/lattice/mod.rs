//! The distributive lattice 𝓛 × \[r\] (Discussion 2.11).

mod equations;
mod irreducibles;
mod relations;
mod shuffle;

pub use equations::EquationTerms;
pub use irreducibles::{Covers, JoinIrreducibles};
pub use relations::Relations;

use crate::buffer::output;
use crate::enumerate::Enumerate;
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::limits;
use crate::rows::Row;
use core::ops::Range;

/// The lattice 𝓛 × \[r\]. An element is a tuple: strictly increasing columns, one from each row, and
/// then a copy from 1 to r.
///
/// ```
/// let ladder = ladder_invariants::Ladder::<2>::generic(2, 4)?;
/// let lattice = ladder.fiber(1)?.lattice()?;
/// // The minors on the columns 1, 4 and on the columns 2, 3 are not comparable.
/// let (a, b) = ([1, 4, 1], [2, 3, 1]);
/// assert!(!lattice.are_adjacent(&a, &b)?);
///
/// let (mut meet, mut join) = ([0; 3], [0; 3]);
/// lattice.meet(&a, &b, &mut meet)?;
/// lattice.join(&a, &b, &mut join)?;
/// assert_eq!((meet, join), ([1, 3, 1], [2, 4, 1]));
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Lattice<'a> {
    fiber: Fiber<'a>,
}

impl<'a> Fiber<'a> {
    /// The lattice whose elements index the generators of M.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] past [`limits::EXACT_ROWS`].
    pub fn lattice(&self) -> Result<Lattice<'a>> {
        ensure(self.shape().len() <= limits::EXACT_ROWS, Error::LimitExceeded)?;
        Ok(Lattice { fiber: *self })
    }
}

impl<'a> Lattice<'a> {
    /// The number of entries in a tuple, which is n + 1.
    pub fn tuple_len(&self) -> usize {
        self.rows().len() + 1
    }

    /// Whether `tuple` is an element.
    pub fn contains(&self, tuple: &[u32]) -> bool {
        let within = |(p, entry): (usize, &u32)| (self.range(p).first..=self.range(p).last).contains(entry);
        tuple.len() == self.tuple_len()
            && tuple.iter().enumerate().all(within)
            && tuple[..self.rows().len()].is_sorted_by(|left, right| left < right)
    }

    /// Writes a ∨ b, the entrywise maximum, at the start of `join`.
    ///
    /// # Errors
    /// [`Error::InvalidElement`] and [`Error::BufferTooSmall`].
    pub fn join(&self, a: &[u32], b: &[u32], join: &mut [u32]) -> Result<()> {
        self.check_pair(a, b)?;
        entrywise(u32::max, a, b, output(join, a.len())?);
        Ok(())
    }

    /// Writes a ∧ b, the entrywise minimum, at the start of `meet`.
    ///
    /// # Errors
    /// [`Error::InvalidElement`] and [`Error::BufferTooSmall`].
    pub fn meet(&self, a: &[u32], b: &[u32], meet: &mut [u32]) -> Result<()> {
        self.check_pair(a, b)?;
        entrywise(u32::min, a, b, output(meet, a.len())?);
        Ok(())
    }

    /// Whether {a, b} is an edge of the graph 𝒢 (Setting 3.2): they differ, and are comparable.
    ///
    /// # Errors
    /// [`Error::InvalidElement`].
    pub fn are_adjacent(&self, a: &[u32], b: &[u32]) -> Result<bool> {
        self.check_pair(a, b)?;
        Ok(is_below(a, b) != is_below(b, a))
    }

    /// The number of join-irreducibles: ℓ − 1 (Corollary 4.24).
    pub fn poset_size(&self) -> u64 {
        self.fiber.shape().cells() + u64::from(self.fiber.copies() - 1)
    }

    /// The rank of their poset: the sequence index less 1, so −1 if it is empty (Corollary 4.24).
    pub fn poset_rank(&self) -> i64 {
        self.fiber.shape().longest_chain().max(u64::from(self.fiber.copies() - 1)).cast_signed() - 1
    }

    pub(crate) fn fiber(&self) -> Fiber<'a> {
        self.fiber
    }

    pub(crate) fn rows(&self) -> &'a [Row] {
        self.fiber.shape().rows()
    }

    /// The least and the greatest entry in position `p`, from 0.
    pub(crate) fn range(&self, p: usize) -> Row {
        self.rows().get(p).copied().unwrap_or(Row::new(1, self.fiber.copies()))
    }

    fn check_pair(&self, a: &[u32], b: &[u32]) -> Result<()> {
        ensure(self.contains(a) && self.contains(b), Error::InvalidElement)
    }

    /// Gives `positions` the least entries that may follow those before.
    fn complete(&self, tuple: &mut [u32], positions: Range<usize>) {
        for p in positions {
            let after_left = if (1..self.rows().len()).contains(&p) { tuple[p - 1] + 1 } else { 0 };
            tuple[p] = self.range(p).first.max(after_left);
        }
    }

    /// Adds 1 in position `p`, and makes all later entries least.
    fn raise(&self, tuple: &mut [u32], p: usize) {
        tuple[p] += 1;
        self.complete(tuple, p + 1..self.tuple_len());
    }
}

fn entrywise(choose: fn(u32, u32) -> u32, a: &[u32], b: &[u32], result: &mut [u32]) {
    result.iter_mut().zip(a.iter().zip(b)).for_each(|(entry, (&a, &b))| *entry = choose(a, b));
}

/// Whether a ≤ b in every position.
fn is_below(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

/// Lists the tuples from the greatest in τ down, which is ascending lexicographic order.
#[derive(Clone, Copy, Debug)]
pub struct Elements<'a>(pub Lattice<'a>);

impl Enumerate for Elements<'_> {
    fn item_len(&self) -> usize {
        self.0.tuple_len()
    }

    fn check(&self, item: &[u32]) -> Result<()> {
        ensure(self.0.contains(item), Error::InvalidElement)
    }

    fn first(&self, item: &mut [u32]) -> bool {
        self.0.complete(item, 0..item.len());
        true
    }

    fn advance(&self, item: &mut [u32]) -> bool {
        (0..item.len()).rfind(|&p| item[p] < self.0.range(p).last).map(|p| self.0.raise(item, p)).is_some()
    }
}
