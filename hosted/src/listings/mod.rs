//! The items that a [`Ring`] lists. Each displays as one line of text, and serializes as one JSON object.
//!
//! A *tuple* is an element of the lattice: a column for each row, and then a copy. A listing finds each item
//! when it is asked for, and fails only at its start, past the [`limits`].

mod cliques;
mod equations;
mod items;
mod ranks;

pub use cliques::{Clique, Step, Tableau};
pub use equations::{Equation, Term};
pub use items::{Cover, Diagram, Element, Relation};

use crate::error::{Error, Result};
use crate::ring::Ring;
use crate::work::memory::zeros;
use ladder_invariants::{Family, Lattice, Listing, limits};

impl Ring {
    /// Gives the core's listing of a family, whose items are plain words and can be resumed from.
    pub fn listing(&self, family: Family) -> Result<Listing<'_>> {
        self.lattice()?;
        let limit = || ("numbers in an item", limits::OBJECT_WORDS);
        self.fiber().listing_for_rows(family, self.ladder().rows()).map_err(|error| Error::naming(error, limit))
    }

    fn lattice(&self) -> Result<Lattice<'_>> {
        self.fiber().lattice().map_err(|error| Error::naming(error, || ("rows", limits::EXACT_ROWS as u64)))
    }

    fn cursor(&self, family: Family) -> Result<Cursor<'_>> {
        let listing = self.listing(family)?;
        let mut item = zeros(listing.item_len())?;
        let is_empty = !listing.first(&mut item)?;
        Ok(Cursor { state: if is_empty { State::Done } else { State::Fresh }, ..Cursor::at(listing, item) })
    }
}

/// A place in a listing.
#[derive(Clone)]
struct Cursor<'a> {
    listing: Listing<'a>,
    item: Vec<u32>,
    state: State,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    /// The item has not been given out yet.
    Fresh,
    Given,
    Done,
}

impl<'a> Cursor<'a> {
    /// Starts at `item`, which has to belong to the listing.
    fn at(listing: Listing<'a>, item: Vec<u32>) -> Self {
        Self { listing, item, state: State::Fresh }
    }

    /// Lends the next item.
    fn next(&mut self) -> Option<&[u32]> {
        let is_found = match self.state {
            State::Fresh => true,
            State::Given => self.listing.next(&mut self.item).expect("the item came from this listing"),
            State::Done => false,
        };
        self.state = if is_found { State::Given } else { State::Done };
        is_found.then_some(&self.item)
    }

    /// Gives what `typed` makes of each item.
    fn map<T>(mut self, mut typed: impl FnMut(&[u32]) -> T) -> impl Iterator<Item = T> {
        std::iter::from_fn(move || self.next().map(&mut typed))
    }
}

/// Serializes an iterator's items as a list, without storing them.
struct Sequence<I>(I);

impl<I: Iterator<Item: serde::Serialize> + Clone> serde::Serialize for Sequence<I> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}
