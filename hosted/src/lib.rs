//! Exact invariants of ladder determinantal modules, for programs that have a heap.

#![forbid(unsafe_code)]

mod ladder;
pub mod read;

pub use ladder::{Ladder, Permutation};
