//! A program that depends on the crate.

use ladder_invariants::{Error, Ladder, to_decimal};

fn main() -> Result<(), Error> {
    let multiplicity = Ladder::<3>::new([1..=5, 3..=6, 4..=9])?.fiber(2)?.compute_multiplicity()?;
    println!("multiplicity {}", to_decimal::<310, _>(&multiplicity)?);
    Ok(())
}
