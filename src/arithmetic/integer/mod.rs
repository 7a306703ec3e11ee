//! Big natural numbers in borrowed memory: their products, their prime factors and their digits.

pub mod binomial;
pub mod decimal;
pub mod factors;
pub mod karatsuba;
pub mod long_product;
pub mod natural;
pub mod product;
mod radix;
pub mod sieve;
pub mod sink;
pub mod strides;
mod transform;
pub mod tree;
pub mod two_adic;
