//! Asks for large amounts of memory in a way that can fail without ending the program.

use std::sync::{Mutex, PoisonError};

/// The system would not give this much memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfMemory;

/// Checks that there is room for `len` more items at this moment.
pub fn check<T>(len: usize) -> Result<(), OutOfMemory> {
    let mut trial = Vec::<T>::new();
    let outcome = trial.try_reserve_exact(len).map_err(|_| OutOfMemory);
    // The compiler may remove an allocation that nothing uses, and assume that it succeeds.
    std::hint::black_box(&mut trial);
    outcome
}

/// Gives `len` zeros. It checks first and then calls `vec!`, which leaves the pages untouched until they are
/// used. Filling the checked memory instead would cost seconds, even for work that is given up at once.
pub fn zeros<T: Clone + Default>(len: usize) -> Result<Vec<T>, OutOfMemory> {
    // No other thread may take the room between the check and its use.
    static TURN: Mutex<()> = Mutex::new(());
    const SMALL: usize = 1 << 16;
    if len < SMALL {
        return Ok(vec![T::default(); len]);
    }
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    check::<T>(len.saturating_add(len / 16))?;
    Ok(vec![T::default(); len])
}
