//! Big integers as decimal text.

use crate::LadderStatus;
use crate::call::{Place, input, output, status};
use core::ffi::c_char;
use ladder_invariants::{Error, decimal_len, write_decimal};

/// The bytes that `ladder_decimal` asks for: the digits and the final NUL, and sometimes one more.
///
/// Besides the common statuses, it returns `LADDER_ERROR_LIMIT_EXCEEDED` past 2^26 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_decimal_size(limbs: *const u32, limb_count: usize, out: *mut usize) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (limbs, out) = unsafe { (input(limbs, limb_count)?, Place::new(out)?) };
        out.set(decimal_len(limbs)? + 1)
    })
}

/// Writes a number in decimal, with a final NUL. 10 * `limb_count` + 2 bytes are always enough. The
/// time is quadratic in the length.
///
/// Besides the common statuses, it returns `LADDER_ERROR_BUFFER_TOO_SMALL` if `text_size` is less than
/// `ladder_decimal_size`, and `LADDER_ERROR_LIMIT_EXCEEDED` past 2^26 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_decimal(
    limbs: *const u32,
    limb_count: usize,
    text: *mut c_char,
    text_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (limbs, text) = unsafe { (input(limbs, limb_count)?, output(text.cast::<u8>(), text_size)?) };
        let room = text.split_last_mut().map_or(&mut [][..], |(_, room)| room);
        let len = write_decimal(limbs, room)?.len();
        *text.get_mut(len).ok_or(Error::BufferTooSmall)? = 0;
        Ok(())
    })
}
