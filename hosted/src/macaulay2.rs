//! Writes a Macaulay2 script that takes only the rows and the copies from this library.

use crate::joined::{Tuple, joined};
use crate::ring::Ring;

impl Ring {
    /// Gives a Macaulay2 script that computes the invariants from their definition, which suits small ladders.
    pub fn macaulay2(&self) -> String {
        let rows = joined(self.ladder().rows().iter().map(|row| Tuple([row.first, row.last])), ", ");
        let (copies, rest) = (self.fiber().copies(), include_str!("fiber.m2"));
        format!("-- Run this with: M2 --script FILE\nintervals = {{{rows}}};\nr = {copies};\n{rest}")
    }
}
