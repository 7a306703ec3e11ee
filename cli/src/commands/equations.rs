//! `ladder equations` lists the quadrics that define the ring. One equation can have very many terms, so each
//! term is written as it is found.

use super::stream::Stream;
use crate::failure::Result;
use crate::ring::Ring;
use ladder_invariants::Family;
use std::io::{self, Write};

/// One term of an equation.
struct Term<'a> {
    factors: [&'a [u32]; 2],
    leads: bool,
    negative: bool,
}

impl<'a> Term<'a> {
    /// An item has the factors of the leading term, then those of this term, and then its sign.
    fn new(item: &'a [u32]) -> Self {
        let (leading, rest) = item.split_at(item.len() / 2);
        let (own, sign) = rest.split_at(leading.len());
        Self { factors: own.split_at(own.len() / 2).into(), leads: own == leading, negative: sign != [0] }
    }

    fn write(&self, json: bool, out: &mut impl Write) -> io::Result<()> {
        let before = match (json, self.leads, self.negative) {
            (false, true, _) => "T_(",
            (false, false, false) => " + T_(",
            (false, false, true) => " - T_(",
            (true, true, _) => r#"{"terms":[{"sign":1,"a":["#,
            (true, false, false) => r#",{"sign":1,"a":["#,
            (true, false, true) => r#",{"sign":-1,"a":["#,
        };
        let (between, after) = if json { (r#"],"b":["#, "]}") } else { (")*T_(", ")") };
        for (mut separator, tuple) in [before, between].into_iter().zip(self.factors) {
            for entry in tuple {
                out.write_all(std::mem::replace(&mut separator, ",").as_bytes())?;
                // This is quicker than `write!`, and gives the same digits.
                serde_json::to_writer(&mut *out, entry)?;
            }
        }
        out.write_all(after.as_bytes())
    }
}

pub fn run(ring: Ring<'_>, mut stream: Stream<'_, impl Write>) -> Result {
    let listing = ring.fiber.listing(Family::EquationTerms)?;
    let mut item = vec![0; listing.item_len()];
    let mut found = listing.first(&mut item)?;
    while found && stream.wants_more() {
        stream.line_in_pieces(|out, json| {
            loop {
                Term::new(&item).write(json, out)?;
                found = listing.next(&mut item)?;
                if !found || Term::new(&item).leads {
                    return Ok(out.write_all(if json { b"]}" } else { b"" })?);
                }
            }
        })?;
    }
    Ok(())
}
