//! Arithmetic modulo many primes at once, and the way back from residues to an integer.

pub mod binomial_matrix;
pub mod determinant;
pub mod field;
pub mod lanes;
pub mod moduli;
pub mod products;
pub mod reconstruction;
#[allow(unsafe_code)]
pub mod simd;
