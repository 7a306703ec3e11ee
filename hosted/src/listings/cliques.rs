//! The maximal cliques, their tableaux, and the steps of Construction 4.1.

use super::Cursor;
use crate::error::Result;
use crate::joined::{Tuple, joined};
use crate::ring::Ring;
use crate::work::memory::zeros;
use ladder_invariants::{Error as Cause, Family};
use serde::ser::{Serialize, SerializeStruct, Serializer};
use std::fmt::{self, Display, Formatter};

/// A maximal clique of a ring: a chain of tuples from the least to the greatest (Definition 3.7).
#[derive(Clone, Debug)]
pub struct Clique<'a> {
    pub(super) ring: &'a Ring,
    pub(super) changes: Vec<u32>,
}

/// A standard tableau of the skew shape (Theorem 5.5).
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Tableau {
    /// These are the entries of each row of λ/μ, from the top.
    pub entries: Vec<Vec<u32>>,
}

/// A step of Construction 4.1.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Step {
    /// This is the number k of the step, from 1.
    pub step: usize,
    /// This is the set Pₖ of the positions, from 1, that grow.
    pub positions: Vec<u32>,
    /// This is the tuple before the step.
    pub from: Vec<u32>,
    /// This is the tuple after it.
    pub to: Vec<u32>,
}

impl Ring {
    /// Lists the maximal cliques, which are as many as the multiplicity.
    pub fn cliques(&self) -> Result<impl Iterator<Item = Clique<'_>>> {
        Ok(self.as_cliques(self.cursor(Family::Cliques)?))
    }

    /// Lists the standard tableaux of the skew shape, in the order of their cliques.
    ///
    /// # Errors
    /// Tableaux belong to one copy. For more, this is [`Error::Invalid`](crate::Error::Invalid).
    pub fn tableaux(&self) -> Result<impl Iterator<Item = Tableau>> {
        if self.fiber().copies() != 1 {
            return Err(Cause::HypothesisFails.into());
        }
        Ok(self.cliques()?.map(|clique| clique.tableau().expect("there is one copy")))
    }

    /// Lists the steps of Construction 4.1, which are as many as the sequence index.
    pub fn construction(&self) -> Result<impl Iterator<Item = Step> + use<>> {
        let mut changes = zeros(self.listing(Family::Cliques)?.item_len())?;
        let runs: Vec<Vec<u32>> = self.lattice()?.witness(&mut changes)?.runs().map(Vec::from).collect();
        Ok(runs.into_iter().zip(1..).scan(self.least_tuple(), |tuple, (positions, step)| {
            let to = raised(tuple, &positions);
            Some(Step { step, positions, from: std::mem::replace(tuple, to.clone()), to })
        }))
    }

    pub(super) fn as_cliques<'a>(&'a self, cursor: Cursor<'a>) -> impl Iterator<Item = Clique<'a>> {
        cursor.map(|changes| Clique { ring: self, changes: changes.into() })
    }

    /// Gives the tuple where every maximal clique starts.
    fn least_tuple(&self) -> Vec<u32> {
        self.fiber().ladder().rows().iter().map(|row| row.first).chain([1]).collect()
    }
}

fn raised(tuple: &[u32], positions: &[u32]) -> Vec<u32> {
    let mut tuple = tuple.to_vec();
    positions.iter().for_each(|&position| tuple[position as usize - 1] += 1);
    tuple
}

impl Clique<'_> {
    /// Gives the position, from 1, that grows at each step (Definition 3.10).
    pub fn position_changes(&self) -> &[u32] {
        &self.changes
    }

    /// Gives the tuples one at a time, because all together can fill the memory.
    pub fn tuples(&self) -> impl Iterator<Item = Vec<u32>> + Clone {
        let mut changes = self.changes.chunks(1);
        std::iter::successors(Some(self.ring.least_tuple()), move |tuple| Some(raised(tuple, changes.next()?)))
    }

    /// Gives the tableau of this clique.
    ///
    /// # Errors
    /// [`Error::Invalid`](crate::Error::Invalid) unless the ring has one copy.
    pub fn tableau(&self) -> Result<Tableau> {
        let mut all = vec![0; self.changes.len()];
        self.in_core().write_tableau(&mut all)?;
        let (ladder, mut rest) = (self.ring.fiber().ladder(), &all[..]);
        let rows = ladder.deltas().rev().map_while(|cells| rest.split_off(..cells as usize));
        Ok(Tableau { entries: rows.map(Vec::from).collect() })
    }

    fn in_core(&self) -> ladder_invariants::Clique<'_> {
        let clique = self.ring.fiber().lattice().and_then(|lattice| lattice.clique(&self.changes));
        clique.expect("the changes came from this ring's lattice")
    }
}

impl Serialize for Clique<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Clique", 3)?;
        object.serialize_field("tuples", &super::Sequence(self.tuples()))?;
        object.serialize_field("position_changes", &self.changes)?;
        object.serialize_field("sequence_index", &self.in_core().sequence_index())?;
        object.end()
    }
}

impl Display for Clique<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        joined(self.tuples().map(Tuple), " ").fmt(formatter)
    }
}

impl Display for Tableau {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "[{}]", joined(self.entries.iter().map(|row| joined(row, ",")), "] ["))
    }
}

impl Display for Step {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self { step, positions, from, to } = self;
        write!(formatter, "{} -> {}  P_{step} = {{{}}}", Tuple(from), Tuple(to), joined(positions, ","))
    }
}
