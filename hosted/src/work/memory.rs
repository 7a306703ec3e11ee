//! Allocations that fail with an error, where Rust's usual ones would end the program.

use crate::error::{Error, Result};
use bytemuck::Zeroable;

/// Gives `len` zeros. The system supplies their pages only when they are used, so work that is given up at once
/// costs nothing.
pub fn zeros<T: Zeroable>(len: usize) -> Result<Vec<T>> {
    bytemuck::try_zeroed_vec(len).map_err(|()| Error::OutOfMemory)
}

pub fn collected<T>(items: impl Iterator<Item = T>) -> Result<Vec<T>> {
    let mut all = Vec::new();
    all.try_reserve_exact(items.size_hint().0).map_err(|_| Error::OutOfMemory)?;
    for item in items {
        all.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
        all.push(item);
    }
    Ok(all)
}
