//! The buffers that a caller lends for results.

use crate::error::{Error, Result};

/// The first `len` places of a caller's output buffer.
pub fn output<T>(buffer: &mut [T], len: usize) -> Result<&mut [T]> {
    buffer.get_mut(..len).ok_or(Error::BufferTooSmall)
}
