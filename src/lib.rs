//! Exact invariants of the special fiber ring of a ladder determinantal module, with no `std` and
//! no allocator.
//!
//! A [`Ladder`] is a matrix with variables in a staircase. Its maximal minors generate an ideal L, M is r
//! copies of L, and a [`Fiber`] is the special fiber ring F(M). Every call returns the exact value or an
//! [`Error`]. On a machine with a heap, the crate `ladder-hosted` gives the same answers with no buffers to size.
//!
//! ```
//! use ladder_invariants::{Ladder, Workspace, crypto_bigint::U256, to_decimal};
//!
//! let ladder = Ladder::<8>::new([(1, 5), (3, 6), (4, 9)])?;
//! let fiber = ladder.fiber(2)?;
//! assert_eq!(fiber.invariants().analytic_spread, 14);
//! assert_eq!(fiber.invariants().regularity, 8);
//!
//! let mut memory = [0; 4096];
//! let multiplicity: U256 = fiber.multiplicity(&mut Workspace::new(&mut memory))?;
//! assert_eq!(&to_decimal::<80, _>(&multiplicity)?, "48906");
//! # Ok::<(), ladder_invariants::Error>(())
//! ```
//!
//! | To get | Call |
//! |---|---|
//! | analytic spread, regularity, reduction number, a-invariant | [`Fiber::invariants`] |
//! | the multiplicity | [`Fiber::multiplicity`], [`Fiber::multiplicity_bounds`] |
//! | the Hilbert function, the h-vector and other big integers | [`Fiber::evaluate`] with a [`Quantity`] |
//! | the equations, elements, relations, cliques, excited diagrams | [`Fiber::listing`] with a [`Family`] |
//! | the linear equations of the Rees algebra | [`Fiber::listing_for_rows`] |
//! | joins, meets, single cliques and tableaux, also by their rank | [`Fiber::lattice`] |
//! | every ladder of one size | [`sweep`] |
//! | the ladder behind a pattern of zeros | [`Pattern`] |
//!
//! Theorem numbers refer to Costantini, Fouli, Goel, Lin, Lindo, Liske and Mostafazadehfard,
//! *Algebraic invariants of the special fiber ring of ladder determinantal modules* (arXiv:2507.22167).

#![no_std]
#![deny(unsafe_code)]

#[cfg(test)]
extern crate std;

mod arithmetic;
mod buffer;
mod clique;
mod enumerate;
mod error;
mod excited;
mod fiber;
#[cfg(test)]
mod forcing;
mod hilbert;
mod ideal;
mod invariants;
mod join;
mod ladder;
mod lattice;
pub mod limits;
mod listing;
mod multiplicity;
mod progress;
mod quantity;
mod rank;
pub mod rows;
mod shape;
pub mod sweep;
mod tableau;
mod thresholds;
mod workspace;

pub use arithmetic::integer::decimal::{decimal_len, to_decimal, write_decimal};
pub use clique::Clique;
pub use error::{Error, Result};
pub use fiber::Fiber;
pub use invariants::{ClosedForm, GorensteinCopies, Invariants};
pub use join::Join;
pub use ladder::pattern::Pattern;
pub use ladder::{Ladder, LadderIn, LadderView};
pub use lattice::Lattice;
pub use listing::{Family, Items, Listing};
pub use multiplicity::Bounds;
pub use progress::Progress;
pub use quantity::Quantity;
pub use rows::Row;
pub use workspace::{Sizes, Workspace};
pub use {arrayvec, crypto_bigint, heapless};
