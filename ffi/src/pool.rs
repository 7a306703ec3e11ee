//! The threads that a C caller lends, as the core's [`Join`].

use crate::call::{Failure, Outcome};
use crate::*;
use core::ffi::c_void;
use ladder_invariants::Join;

/// A piece of the library's work. The caller's `LadderJoin` runs it with an argument that it was given.
pub type LadderTask = unsafe extern "C" fn(argument: *mut c_void);

/// Runs `task(here)` on the thread that called it and `task(elsewhere)` on any thread, once each, and
/// returns when both are done. If no thread is free, it may run one after the other. With more than two
/// workers, the tasks call it in turn, so it has to be safe on several threads at once.
pub type LadderJoin =
    Option<unsafe extern "C" fn(context: *mut c_void, task: LadderTask, here: *mut c_void, elsewhere: *mut c_void)>;

/// Threads that a caller lends. The library starts none of its own.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct LadderPool {
    /// How many tasks can run at once, counting the calling thread. At most 64 are used.
    pub workers: u32,
    /// It must not be NULL.
    pub join: LadderJoin,
    /// The first argument of `join`.
    pub context: *mut c_void,
}

/// A pool that has a `join`, for the length of one call.
pub(crate) struct Threads<'a>(&'a LadderPool);

// SAFETY: the pool is only read, and the contract of `LadderJoin` lets any thread call it with its context.
unsafe impl Sync for Threads<'_> {}

impl<'a> Threads<'a> {
    pub(crate) fn new(pool: &'a LadderPool) -> Outcome<Self> {
        pool.join.map(|_| Self(pool)).ok_or(Failure(LADDER_ERROR_NULL_POINTER))
    }
}

/// # Safety
/// `argument` points to a `&mut dyn FnMut()` that nothing else uses meanwhile, and that may run on this thread.
unsafe extern "C" fn run(argument: *mut c_void) {
    // SAFETY: the caller's promise.
    unsafe { (*argument.cast::<&mut dyn FnMut()>())() }
}

impl Join for Threads<'_> {
    fn workers(&self) -> usize {
        self.0.workers as usize
    }

    fn join(&self, mut here: &mut dyn FnMut(), elsewhere: &mut (dyn FnMut() + Send)) {
        let mut elsewhere: &mut dyn FnMut() = elsewhere;
        if let Some(join) = self.0.join {
            // SAFETY: by its contract, `join` runs each task once and before it returns, so both closures
            // are alive. It keeps `here` on this thread, and `elsewhere` is `Send`.
            unsafe { join(self.0.context, run, (&raw mut here).cast(), (&raw mut elsewhere).cast()) }
        }
    }
}
