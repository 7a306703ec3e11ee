//! Arithmetic modulo many primes at once, and the way back from residues to an integer.

mod batch;
pub mod binomial_matrix;
pub mod determinant;
pub mod field;
pub mod fractions;
mod garner;
pub mod lanes;
pub mod limbs;
pub mod moduli;
pub mod problem;
pub mod products;
pub mod reconstruction;
pub mod roots_of_unity;
#[allow(unsafe_code)]
pub mod simd;
mod workers;
