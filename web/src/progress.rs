//! Tells the worker how far long work has come.

use ladder_hosted::Ring;
use std::ops::ControlFlow;
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    /// The worker defines this function. It takes the share of the work that is done, from 0 to 1.
    #[wasm_bindgen(js_name = reportProgress)]
    fn report_progress(share: f64);
}

/// Has a ring report its progress. The page stops a computation by ending its worker, so this never breaks.
pub fn watched(ring: Ring) -> Ring {
    ring.with_progress(|_, share| {
        report_progress(share);
        ControlFlow::Continue(())
    })
}
