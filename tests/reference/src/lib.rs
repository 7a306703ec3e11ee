//! Slow and plain answers to test against. This crate does not depend on the library.

pub mod definitions;
pub mod formulas;
pub mod samples;
pub mod vectors;

pub use num_bigint::{BigInt, BigUint};

/// The rows of a ladder, as (first, last).
pub type Rows = Vec<(u32, u32)>;
