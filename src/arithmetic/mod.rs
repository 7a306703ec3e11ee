//! Arithmetic that knows nothing of ladders. `modular` builds on `integer`, and `long` on both.

pub mod integer;
pub mod logarithm;
pub mod long;
pub mod modular;
pub mod sorting;
