//! Runs long work without the GIL, within the user's threads and time, and lets Ctrl-C stop it.

use crate::failure::{Outcome, refusal};
use crate::input::narrow;
use ladder_hosted::Ring;
use pyo3::prelude::*;
use pyo3::types::PyBool;
use std::num::NonZero;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

/// This much time passes between two looks at the signals. Each look may have to wait for the GIL.
const INTERVAL: Duration = Duration::from_millis(50);

/// The arguments `threads` and `time_limit`.
pub type Settings<'py> = (Option<Bound<'py, PyAny>>, Option<Bound<'py, PyAny>>);

/// Applies the settings. The time limit starts now.
pub fn limited(mut ring: Ring, (threads, time_limit): &Settings<'_>) -> Outcome<Ring> {
    if let Some(threads) = threads {
        let count = NonZero::new(narrow(threads, "threads")? as usize);
        ring = ring.with_threads(count.ok_or_else(|| refusal("threads must be at least 1, or None for all cores"))?);
    }
    if let Some(limit) = time_limit {
        let seconds =
            limit.extract::<f64>().ok().filter(|&seconds| seconds >= 0.0 && !limit.is_instance_of::<PyBool>());
        let seconds = seconds.ok_or_else(|| refusal("time_limit must be a number of seconds from 0 on, or None"))?;
        // A limit that is too long for the clock is no limit.
        let deadline = Duration::try_from_secs_f64(seconds).ok().and_then(|time| Instant::now().checked_add(time));
        ring = deadline.into_iter().fold(ring, Ring::with_deadline);
    }
    Ok(ring)
}

/// Runs `work`, and now and then Python's signal handlers. If one of them raises, the work stops with its exception.
pub fn detached<T: Send>(
    py: Python<'_>,
    ring: Ring,
    work: impl FnOnce(&Ring) -> ladder_hosted::Result<T> + Send,
) -> Outcome<T> {
    let mut last_look = None;
    let ring = ring.with_progress(move |_, _| {
        let now = Instant::now();
        if now - *last_look.get_or_insert(now) < INTERVAL {
            return ControlFlow::Continue(());
        }
        last_look = None;
        // There is no interpreter to attach to while Python shuts down.
        match Python::try_attach(|py| py.check_signals().map_err(|exception| exception.restore(py))) {
            Some(Err(())) => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        }
    });
    Ok(py.detach(|| work(&ring))?)
}
