//! The native module `ladder_invariants._native`, which is private to the Python package.
//!
//! It checks integers and rows, lends memory and threads, and calls the core. The package gives the
//! answers their Python types. `_native.pyi` states the signatures.

mod failure;
mod input;
mod integers;
mod interrupt;
mod ladders;
mod listings;
mod memory;
mod pool;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::input::word;
    #[pymodule_export]
    use crate::integers::{evaluate, invariants, is_gorenstein, multiplicity, multiplicity_bounds};
    #[pymodule_export]
    use crate::ladders::{check_pattern_size, checked, from_skew_shape, normalized, recognize, skew_shape, sweep_step};
    #[pymodule_export]
    use crate::listings::{clique_of_tableau, listing_step, tableau_of_clique};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
    #[pymodule_export]
    const MAX_ROWS: usize = ladder_invariants::limits::ROWS;
}
