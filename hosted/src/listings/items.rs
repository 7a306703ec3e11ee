//! The lattice's elements, covers and relations, and the excited diagrams.

use crate::error::Result;
use crate::joined::{Tuple, joined};
use crate::ring::Ring;
use ladder_invariants::Family;
use serde::Serialize;
use std::fmt::{self, Display, Formatter};

/// An element of the lattice, which stands for a generator of M.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Element {
    /// These are the columns of a minor, and then a copy.
    pub tuple: Vec<u32>,
}

/// Two join-irreducible elements with no other between them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Cover {
    /// This is the smaller tuple.
    pub lower: Vec<u32>,
    /// This is the greater tuple.
    pub upper: Vec<u32>,
}

/// The binomial T_a T_b − T_meet T_join of Theorem 2.12.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Relation {
    /// This is the one of two incomparable tuples that is greater in the order τ.
    pub a: Vec<u32>,
    /// This is the other one.
    pub b: Vec<u32>,
    /// This is their entrywise minimum.
    pub meet: Vec<u32>,
    /// This is their entrywise maximum.
    pub join: Vec<u32>,
}

/// An excited diagram (Definition 5.7).
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Diagram {
    /// These are the row and the column, from 1, that each cell of μ has moved to.
    pub cells: Vec<[u32; 2]>,
}

impl Ring {
    /// Lists the elements of the lattice.
    pub fn elements(&self) -> Result<impl Iterator<Item = Element>> {
        Ok(self.cursor(Family::Elements)?.map(|item| Element { tuple: item.into() }))
    }

    /// Lists the join-irreducible elements of the lattice.
    pub fn join_irreducibles(&self) -> Result<impl Iterator<Item = Element>> {
        Ok(self.cursor(Family::JoinIrreducibles)?.map(|item| Element { tuple: item.into() }))
    }

    /// Lists the cover relations among the join-irreducible elements.
    pub fn covers(&self) -> Result<impl Iterator<Item = Cover>> {
        Ok(self.cursor(Family::Covers)?.map(|item| {
            let [lower, upper] = tuples(item);
            Cover { lower, upper }
        }))
    }

    /// Lists the relations among the initial terms of the generators. For those of F(M), see [`Self::equations`].
    pub fn relations(&self) -> Result<impl Iterator<Item = Relation>> {
        Ok(self.cursor(Family::Relations)?.map(|item| {
            let [a, b, meet, join] = tuples(item);
            Relation { a, b, meet, join }
        }))
    }

    /// Lists the excited diagrams of the skew shape, from μ itself on.
    pub fn excited_diagrams(&self) -> Result<impl Iterator<Item = Diagram>> {
        Ok(self.cursor(Family::ExcitedDiagrams)?.map(|item| Diagram { cells: item.as_chunks().0.into() }))
    }
}

/// Cuts an item into tuples of equal length.
fn tuples<const N: usize>(item: &[u32]) -> [Vec<u32>; N] {
    let len = item.len() / N;
    std::array::from_fn(|i| item[i * len..][..len].into())
}

impl Display for Element {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        Tuple(&self.tuple).fmt(formatter)
    }
}

impl Display for Cover {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} < {}", Tuple(&self.lower), Tuple(&self.upper))
    }
}

impl Display for Relation {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let [a, b, meet, join] = [&self.a, &self.b, &self.meet, &self.join].map(Tuple);
        write!(formatter, "T_{a}*T_{b} - T_{meet}*T_{join}")
    }
}

impl Display for Diagram {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "{{{}}}", joined(self.cells.iter().map(Tuple), ", "))
    }
}
