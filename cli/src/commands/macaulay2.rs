//! `ladder macaulay2` writes a script that takes only the rows and the copies from this program.

use crate::failure::Result;
use crate::output::joined;
use crate::ring::Ring;
use std::io::Write;

pub fn run(ring: Ring<'_>, out: &mut impl Write) -> Result {
    let rows = ring.rows.iter().map(|row| format!("({},{})", row.first, row.last));
    writeln!(out, "-- Run this with: M2 --script FILE")?;
    writeln!(out, "intervals = {{{}}};", joined(rows, ", "))?;
    writeln!(out, "r = {};", ring.copies)?;
    Ok(out.write_all(include_bytes!("fiber.m2"))?)
}
