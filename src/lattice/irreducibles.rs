//! The poset of join-irreducibles (Corollary 4.24): the cells of λ/μ beside a chain of r − 1.

use super::Lattice;
use crate::enumerate::Enumerate;
use crate::error::{Error, Result, ensure};

/// A join-irreducible. It is the least tuple that has `value` in `position`, and `value` is more than the
/// least entry that this position can have.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Irreducible {
    position: usize,
    value: u32,
}

impl Lattice<'_> {
    /// The entry in position `p` of the tuple that `irreducible` stands for.
    fn entry_of(&self, irreducible: Irreducible, p: usize) -> u32 {
        let Irreducible { position, value } = irreducible;
        let pushed = p == position || (position..self.rows().len()).contains(&p);
        self.range(p).first.max(if pushed { value + (p - position) as u32 } else { 0 })
    }

    fn write_irreducible(&self, irreducible: Irreducible, tuple: &mut [u32]) {
        tuple.iter_mut().enumerate().for_each(|(p, entry)| *entry = self.entry_of(irreducible, p));
    }

    /// The join-irreducible that `tuple` is, if it is one.
    fn read_irreducible(&self, tuple: &[u32]) -> Option<Irreducible> {
        let position = (0..tuple.len()).find(|&p| tuple[p] != self.range(p).first)?;
        let irreducible = Irreducible { position, value: tuple[position] };
        let valid = self.contains(tuple) && (0..tuple.len()).all(|p| tuple[p] == self.entry_of(irreducible, p));
        valid.then_some(irreducible)
    }

    /// The irreducibles from `position` on, in order.
    fn irreducibles_from(&self, position: usize) -> impl Iterator<Item = Irreducible> {
        (position..self.tuple_len()).flat_map(|position| self.above(position, self.range(position).first))
    }

    /// The irreducibles of one position with more than `value`.
    fn above(&self, position: usize, value: u32) -> impl Iterator<Item = Irreducible> + use<> {
        (value..self.range(position).last).map(move |value| Irreducible { position, value: value + 1 })
    }

    fn irreducibles_after(&self, Irreducible { position, value }: Irreducible) -> impl Iterator<Item = Irreducible> {
        self.above(position, value).chain(self.irreducibles_from(position + 1))
    }

    /// The pairs of `lower` and an element that covers it. Those are the cells below it and to its right.
    fn covers_of(&self, lower: Irreducible) -> impl Iterator<Item = [Irreducible; 2]> + use<> {
        let Irreducible { position, value } = lower;
        let below = (1..self.rows().len()).contains(&position) && value - 1 <= self.range(position - 1).last;
        let below = below.then(|| Irreducible { position: position - 1, value: value - 1 });
        below.into_iter().chain(self.above(position, value).next()).map(move |upper| [lower, upper])
    }
}

/// Lists the join-irreducible tuples.
#[derive(Clone, Copy, Debug)]
pub struct JoinIrreducibles<'a>(pub Lattice<'a>);

impl JoinIrreducibles<'_> {
    fn write(&self, found: Option<Irreducible>, item: &mut [u32]) -> bool {
        found.map(|irreducible| self.0.write_irreducible(irreducible, item)).is_some()
    }
}

impl Enumerate for JoinIrreducibles<'_> {
    fn item_len(&self) -> usize {
        self.0.tuple_len()
    }

    fn check(&self, item: &[u32]) -> Result<()> {
        ensure(self.0.read_irreducible(item).is_some(), Error::InvalidItem)
    }

    fn first(&self, item: &mut [u32]) -> bool {
        self.write(self.0.irreducibles_from(0).next(), item)
    }

    fn advance(&self, item: &mut [u32]) -> bool {
        self.write(self.0.read_irreducible(item).and_then(|current| self.0.irreducibles_after(current).next()), item)
    }
}

/// Lists the cover relations among the join-irreducibles.
#[derive(Clone, Copy, Debug)]
pub struct Covers<'a>(pub Lattice<'a>);

impl Covers<'_> {
    fn read(&self, item: &[u32]) -> Option<[Irreducible; 2]> {
        let (lower, upper) = item.split_at(self.0.tuple_len());
        let cover = [self.0.read_irreducible(lower)?, self.0.read_irreducible(upper)?];
        self.0.covers_of(cover[0]).find(|&other| other == cover)
    }

    fn write(&self, found: Option<[Irreducible; 2]>, item: &mut [u32]) -> bool {
        let tuples = item.chunks_exact_mut(self.0.tuple_len());
        tuples.zip(found.into_iter().flatten()).for_each(|(tuple, end)| self.0.write_irreducible(end, tuple));
        found.is_some()
    }
}

impl Enumerate for Covers<'_> {
    fn item_len(&self) -> usize {
        2 * self.0.tuple_len()
    }

    fn check(&self, item: &[u32]) -> Result<()> {
        ensure(self.read(item).is_some(), Error::InvalidItem)
    }

    fn first(&self, item: &mut [u32]) -> bool {
        self.write(self.0.irreducibles_from(0).find_map(|lower| self.0.covers_of(lower).next()), item)
    }

    fn advance(&self, item: &mut [u32]) -> bool {
        let next = self.read(item).and_then(|cover| {
            let same_lower = self.0.covers_of(cover[0]).skip_while(|&other| other != cover).nth(1);
            same_lower.or_else(|| self.0.irreducibles_after(cover[0]).find_map(|lower| self.0.covers_of(lower).next()))
        });
        self.write(next, item)
    }
}
