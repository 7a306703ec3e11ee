//! Steps through listings, and converts between cliques, tableaux and ranks. Python holds each as packed words.

use crate::failure::{Outcome, refusal};
use crate::input::ring;
use crate::integers::python_int;
use crate::long_work::{Settings, detached, limited};
use crate::words::{Packed, packed, unpacked, zeros};
use ladder_hosted::ladder_invariants::{self, Error as Cause, Family, Lattice};
use ladder_hosted::{Error, UBig};
use pyo3::marker::Ungil;
use pyo3::prelude::*;

/// Work on fewer words than this keeps the GIL, because getting it back can take far longer than the work.
const LONG_ITEM: usize = 1 << 12;

fn on_words<T: Ungil>(py: Python<'_>, len: usize, work: impl FnOnce() -> T + Ungil) -> T {
    if len < LONG_ITEM { work() } else { py.detach(work) }
}

/// Gives the first item of the family with this name, or the one that follows `after`. It is `None` after the last.
#[pyfunction]
pub fn listing_step<'py>(
    name: &str,
    rows: &Bound<'py, PyAny>,
    copies: &Bound<'py, PyAny>,
    after: Option<&[u8]>,
) -> Outcome<Option<Packed<'py>>> {
    let named = Family::NAMED.iter().find(|(known, _)| *known == name);
    let &(_, family) = named.ok_or_else(|| refusal(format_args!("there is no listing {name}")))?;
    let ring = ring(rows, Some(copies))?;
    let listing = ring.listing(family)?;
    let len = listing.item_len();
    let mut item = after.map_or_else(|| zeros(len), unpacked)?;
    if item.len() != len {
        return Err(Cause::InvalidItem.into());
    }
    let step = || if after.is_some() { listing.next(&mut item) } else { listing.first(&mut item) };
    on_words(rows.py(), len, step)?.then(|| packed(rows.py(), item.into_iter())).transpose()
}

/// Writes one object for one copy as another with as many words.
fn converted<'py>(
    rows: &Bound<'py, PyAny>,
    words: &[u8],
    convert: fn(Lattice<'_>, &[u32], &mut [u32]) -> ladder_invariants::Result<()>,
) -> Outcome<Packed<'py>> {
    let (ring, from) = (ring(rows, None)?, unpacked(words)?);
    let (lattice, mut to) = (ring.fiber().lattice()?, zeros(from.len())?);
    on_words(rows.py(), from.len(), || convert(lattice, &from, &mut to))?;
    packed(rows.py(), to.into_iter())
}

/// Gives the entries of a clique's tableau, in reading order.
#[pyfunction]
pub fn tableau_of_clique<'py>(rows: &Bound<'py, PyAny>, changes: &[u8]) -> Outcome<Packed<'py>> {
    converted(rows, changes, |lattice, changes, entries| lattice.clique(changes)?.write_tableau(entries))
}

/// Gives the position changes of a tableau's clique.
#[pyfunction]
pub fn clique_of_tableau<'py>(rows: &Bound<'py, PyAny>, entries: &[u8]) -> Outcome<Packed<'py>> {
    converted(rows, entries, |lattice, entries, changes| lattice.clique_from_tableau(entries, changes).map(drop))
}

/// Gives the position changes of the clique with this rank, whose bytes come low first. A rank of `None` stands
/// for one that is negative or no integer, and gets the error that gives the range.
#[pyfunction]
pub fn clique_at<'py>(
    rows: &Bound<'py, PyAny>,
    copies: &Bound<'py, PyAny>,
    settings: Settings<'py>,
    rank: Option<&[u8]>,
) -> Outcome<Packed<'py>> {
    let changes = detached(rows.py(), limited(ring(rows, Some(copies))?, &settings)?, |ring| match rank {
        Some(bytes) => Ok(ring.clique_at(&UBig::from_le_bytes(bytes))?.position_changes().to_vec()),
        None => Err(Error::Rank(ring.multiplicity()?)),
    })?;
    packed(rows.py(), changes.into_iter())
}

#[pyfunction]
pub fn clique_rank<'py>(
    rows: &Bound<'py, PyAny>,
    copies: &Bound<'py, PyAny>,
    settings: Settings<'py>,
    changes: &[u8],
) -> Outcome<Bound<'py, PyAny>> {
    let (ring, changes) = (limited(ring(rows, Some(copies))?, &settings)?, unpacked(changes)?);
    python_int(rows.py(), &detached(rows.py(), ring, |ring| ring.clique_rank(&changes))?)
}
