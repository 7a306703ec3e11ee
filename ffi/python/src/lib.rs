//! The native module `ladder_invariants._native`, which is private to the Python package.
//!
//! It converts between Python's objects and those of the crate `ladder-hosted`. The package gives the answers
//! their Python types. `_native.pyi` states the signatures.

mod failure;
mod input;
mod integers;
mod ladders;
mod listings;
mod long_work;
mod words;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::input::word;
    #[pymodule_export]
    use crate::integers::{evaluate, invariants, is_gorenstein, multiplicity, multiplicity_bounds};
    #[pymodule_export]
    use crate::ladders::{
        check_pattern_size, checked, from_skew_shape, from_text, normalized, recognize, skew_shape, svg, sweep_step,
    };
    #[pymodule_export]
    use crate::listings::{clique_at, clique_of_tableau, clique_rank, listing_step, tableau_of_clique};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
    #[pymodule_export]
    const MAX_ROWS: usize = ladder_hosted::ladder_invariants::limits::ROWS;
}
