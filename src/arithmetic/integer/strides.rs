//! Long loops, cut into pieces between which progress can be reported.

use crate::error::Result;
use crate::progress::Meter;
use core::ops::Range;

/// The steps in one piece.
pub const STRIDE: usize = 2048;

/// Calls `work` on consecutive pieces of `0..len`, and counts `cost` multiplications for each step.
#[inline]
pub fn in_strides(len: usize, cost: usize, meter: &mut Meter<'_>, mut work: impl FnMut(Range<usize>)) -> Result<()> {
    let mut done = 0;
    while done < len {
        let end = len.min(done + STRIDE);
        work(done..end);
        meter.tick(cost * (end - done))?;
        done = end;
    }
    Ok(())
}

/// Copies `source` to the start of `target`.
pub fn copy<T: Copy>(source: &[T], target: &mut [T], meter: &mut Meter<'_>) -> Result<()> {
    in_strides(source.len(), 1, meter, |piece| target[piece.clone()].copy_from_slice(&source[piece]))
}
