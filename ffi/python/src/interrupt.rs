//! Lets Ctrl-C stop a computation that has released the GIL.

use crate::failure::Outcome;
use ladder_invariants::{Join, Workspace};
use pyo3::prelude::*;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

/// The time between two looks at the signals. Each look may have to wait for the GIL.
const INTERVAL: Duration = Duration::from_millis(50);

/// Runs `work` in a workspace that runs Python's signal handlers now and then. If one of them raises an
/// exception, the work stops with it. Call this without the GIL, on the thread that Python called.
pub fn interruptible(
    memory: &mut [u8],
    join: Option<&dyn Join>,
    work: impl FnOnce(&mut Workspace<'_>) -> ladder_invariants::Result<()>,
) -> Outcome<()> {
    let (mut raised, mut last_look) = (None, None);
    let mut watch = |_| {
        let now = Instant::now();
        if raised.is_none() && now - *last_look.get_or_insert(now) >= INTERVAL {
            // There is no interpreter to attach to while Python shuts down.
            raised = Python::try_attach(|py| py.check_signals().err()).flatten();
            last_look = None;
        }
        if raised.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let mut workspace = Workspace::new(memory).with_progress(&mut watch);
    if let Some(join) = join {
        workspace = workspace.with_join(join);
    }
    let result = work(&mut workspace);
    raised.map_or_else(|| Ok(result?), |exception| Err(exception.into()))
}
