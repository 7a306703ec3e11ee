//! Big natural numbers in borrowed memory: their products, their prime factors and their digits.

pub mod decimal;
pub mod natural;
pub mod sieve;
pub mod sink;
pub mod two_adic;
