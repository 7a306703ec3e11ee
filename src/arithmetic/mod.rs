//! Arithmetic that knows nothing of ladders. Each of `integer`, `modular`, `product` and `long` builds on those before it.

pub mod integer;
pub mod logarithm;
pub mod long;
pub mod modular;
pub mod product;
pub mod sorting;
