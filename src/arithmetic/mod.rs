//! Arithmetic that knows nothing of ladders. Only `modular` imports its neighbours.

pub mod integer;
pub mod logarithm;
pub mod modular;
pub mod sorting;
