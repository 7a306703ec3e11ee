//! Exact invariants of ladder determinantal modules, for programs that have a heap.
//!
//! A [`Ladder`] is a matrix with variables in a staircase. Its maximal minors generate an ideal L, M is r copies
//! of L, and a [`Ring`] is the special fiber ring F(M). Every call returns the exact value or an [`Error`].
//!
//! ```
//! use ladder_hosted::Ring;
//!
//! let ring = Ring::new("[1,5] [3,6] [4,9]".parse()?, 2)?;
//! assert_eq!(ring.multiplicity()?.to_string(), "48906");
//! assert_eq!(ring.h_vector()?.len(), 9);
//! assert_eq!(ring.cliques()?.count(), 48906);
//! # Ok::<(), ladder_hosted::Error>(())
//! ```
//!
//! All the mathematics is in the crate [`ladder_invariants`], which needs no heap and suits firmware. This crate
//! lends it memory and threads, reads ladders from text in [`read`], and writes the answers as a [`Record`] or a
//! [`Picture`]. Without the feature `threads` it uses no thread and no clock, and builds for WebAssembly.

#![forbid(unsafe_code)]

mod error;
mod joined;
mod ladder;
pub mod listings;
mod macaulay2;
mod numbers;
mod picture;
pub mod read;
mod record;
mod ring;
mod work;

pub use dashu_int::UBig;
pub use dashu_ratio::RBig;
pub use error::{Error, Result};
pub use ladder::{Ladder, Permutation};
pub use ladder_invariants;
pub use picture::Picture;
pub use record::{Keys, Record};
pub use ring::Ring;

/// The Rust examples of the README run as tests.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;
