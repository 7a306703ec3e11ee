//! Steps through listings. Python holds the current item, as packed words.

use crate::failure::{Outcome, refusal};
use crate::input::{self, with_fiber};
use crate::memory::{packed, unpacked, zeros};
use ladder_invariants::{Error, Family, Fiber};
use pyo3::marker::Ungil;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

/// Work on fewer words than this keeps the GIL, because getting it back can take far longer than the work.
const LONG_ITEM: usize = 1 << 12;

fn on_words<T: Ungil>(py: Python<'_>, len: usize, work: impl FnOnce() -> T + Ungil) -> T {
    if len < LONG_ITEM { work() } else { py.detach(work) }
}

/// The first item of the family with this name, or the one that follows `after`. It is `None` after the last.
#[pyfunction]
pub fn listing_step<'py>(
    family: &str,
    rows: &Bound<'py, PyAny>,
    copies: &Bound<'py, PyAny>,
    after: Option<&[u8]>,
) -> Outcome<Option<Bound<'py, PyBytes>>> {
    let py = rows.py();
    let family = match family {
        "elements" => Family::Elements,
        "relations" => Family::Relations,
        "join_irreducibles" => Family::JoinIrreducibles,
        "covers" => Family::Covers,
        "cliques" => Family::Cliques,
        "excited_diagrams" => Family::ExcitedDiagrams,
        "equation_terms" => Family::EquationTerms,
        _ => return Err(refusal(format_args!("there is no listing {family}"))),
    };
    with_fiber(rows, copies, |fiber| {
        let listing = fiber.listing(family)?;
        let len = listing.item_len();
        let mut item = after.map_or_else(|| zeros(len), unpacked)?;
        if item.len() != len {
            return Err(Error::InvalidItem.into());
        }
        let step = || if after.is_some() { listing.next(&mut item) } else { listing.first(&mut item) };
        on_words(py, len, step)?.then(|| packed(py, &item)).transpose()
    })
}

/// Writes one object for one copy as another with as many words.
fn converted<'py>(
    rows: &Bound<'py, PyAny>,
    words: &[u8],
    convert: fn(Fiber<'_>, &[u32], &mut [u32]) -> ladder_invariants::Result<()>,
) -> Outcome<Bound<'py, PyBytes>> {
    let (mut given, from) = (input::rows(rows)?, unpacked(words)?);
    let (fiber, mut to) = (Fiber::new(input::ladder(&mut given)?, 1)?, zeros(from.len())?);
    on_words(rows.py(), from.len(), || convert(fiber, &from, &mut to))?;
    packed(rows.py(), &to)
}

/// The entries of a clique's tableau, in reading order.
#[pyfunction]
pub fn tableau_of_clique<'py>(rows: &Bound<'py, PyAny>, changes: &[u8]) -> Outcome<Bound<'py, PyBytes>> {
    converted(rows, changes, |fiber, changes, entries| fiber.lattice()?.clique(changes)?.write_tableau(entries))
}

/// The position changes of a tableau's clique.
#[pyfunction]
pub fn clique_of_tableau<'py>(rows: &Bound<'py, PyAny>, entries: &[u8]) -> Outcome<Bound<'py, PyBytes>> {
    converted(rows, entries, |fiber, entries, changes| fiber.lattice()?.clique_from_tableau(entries, changes).map(drop))
}
