//! Big natural numbers in borrowed memory: their small factors and their digits.

pub mod decimal;
pub mod factors;
pub mod loose;
pub mod natural;
mod radix;
pub mod sieve;
pub mod sink;
pub mod strides;
pub mod two_adic;
