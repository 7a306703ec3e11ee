//! Exact and modular arithmetic. Nothing here knows of ladders.

pub mod binomial_matrix;
pub mod decimal;
pub mod determinant;
pub mod field;
pub mod fixed_point;
pub mod lanes;
pub mod logarithm;
pub mod moduli;
pub mod natural;
pub mod products;
pub mod reconstruction;
pub mod sieve;
#[allow(unsafe_code)]
pub mod simd;
pub mod sink;
pub mod sorting;
pub mod two_adic;
