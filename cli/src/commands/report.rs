//! `ladder LADDER` without options gives people the pictures and the paper's invariants.

use super::values::{self, field};
use crate::arguments::Question;
use crate::failure::Result;
use ladder_hosted::{Keys, Permutation, Picture, Ring};
use std::fmt::{Display, Write as _};
use std::io::Write;

/// A list that is longer than this is shown without its middle.
const MAX_ITEMS: usize = 12;

pub fn run(ring: &Ring, question: &Question, out: &mut impl Write) -> Result {
    if let Some(found) = rearrangement(ring) {
        writeln!(out, "The matrix is a ladder with its rows and columns in this order:")?;
        field(out, "rows", joined(&found.row_order, " "))?;
        field(out, "columns", joined(&found.column_order, " "))?;
        writeln!(out)?;
    }
    let (given, ladder) = (ring.ladder().rows(), ring.fiber().ladder());
    writeln!(out, "{} x {} ladder {}", given.len(), given[given.len() - 1].last, abridged(given, " "))?;
    if given != ladder.rows() {
        writeln!(out, "Normalizing drops the entries o, and leaves {}", abridged(ladder.rows(), " "))?;
    }
    writeln!(out, "{}", Picture::ladder(ring))?;

    let [lambda, mu] = [ladder.lambda().collect(), ladder.mu().collect()].map(|parts: Vec<_>| abridged(&parts, ","));
    let cells = ladder.cells();
    writeln!(out, "Skew shape ({lambda})/({mu}) with {cells} cell{}", if cells == 1 { "" } else { "s" })?;
    writeln!(out, "{}", Picture::shape(ring))?;

    field(out, "copies", ring.fiber().copies())?;
    let (slow, quick): (Vec<&str>, _) = Keys::INVARIANTS.iter().partition(|key| key.starts_with("multiplicity"));
    values::run(ring, &Keys::new(&quick, None)?, question, out)?;
    // All else is on the screen while the one slow number is computed.
    out.flush()?;
    values::run(ring, &Keys::new(&slow, None)?, question, out)
}

/// Gives the permutation of the input matrix, unless it moves nothing.
pub fn rearrangement(ring: &Ring) -> Option<&Permutation> {
    ring.ladder().permutation().filter(|found| !(found.row_order.is_sorted() && found.column_order.is_sorted()))
}

pub fn joined(items: &[impl Display], separator: &str) -> String {
    let mut text = String::with_capacity(8 * items.len());
    for (place, item) in items.iter().enumerate() {
        text += if place == 0 { "" } else { separator };
        write!(text, "{item}").expect("a string takes any text");
    }
    text
}

fn abridged(items: &[impl Display], separator: &str) -> String {
    match items {
        [a, b, c, .., y, z] if items.len() > MAX_ITEMS => joined(&[a as &dyn Display, b, c, &"...", y, z], separator),
        _ => joined(items, separator),
    }
}
