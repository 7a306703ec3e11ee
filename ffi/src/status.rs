//! Status codes.

use core::ffi::c_char;
use ladder_invariants::Error;

/// `LADDER_OK`, `LADDER_END` or an error. From 10 to 39 the input is wrong, from 40 to 59 it exceeds
/// a capacity, and from 60 on the call itself is at fault or was cancelled.
pub type LadderStatus = i32;

/// Success.
pub const LADDER_OK: LadderStatus = 0;
/// A listing has no further item. This is no error.
pub const LADDER_END: LadderStatus = 1;
/// There are no rows.
pub const LADDER_ERROR_NO_ROWS: LadderStatus = 10;
/// A row uses column 0.
pub const LADDER_ERROR_COLUMN_ZERO: LadderStatus = 11;
/// A row has first > last.
pub const LADDER_ERROR_REVERSED_ROW: LadderStatus = 12;
/// A row starts or ends left of the row above it.
pub const LADDER_ERROR_NOT_A_LADDER: LadderStatus = 13;
/// Every maximal minor vanishes.
pub const LADDER_ERROR_ZERO_IDEAL: LadderStatus = 14;
/// `copies` is 0.
pub const LADDER_ERROR_ZERO_COPIES: LadderStatus = 15;
/// lambda or mu increases, or mu is not inside lambda.
pub const LADDER_ERROR_NOT_A_SKEW_SHAPE: LadderStatus = 16;
/// The blocks of a sparse form do not fit its columns.
pub const LADDER_ERROR_NOT_A_SPARSE_FORM: LadderStatus = 17;
/// No permutation of rows and columns turns the pattern into a ladder.
pub const LADDER_ERROR_NOT_A_LADDER_PATTERN: LadderStatus = 18;
/// A tuple is not in the lattice.
pub const LADDER_ERROR_INVALID_ELEMENT: LadderStatus = 20;
/// The position changes or the tuples are no maximal clique.
pub const LADDER_ERROR_INVALID_CLIQUE: LadderStatus = 21;
/// The entries are no standard tableau of the ladder's skew shape.
pub const LADDER_ERROR_INVALID_TABLEAU: LadderStatus = 22;
/// The cell is outside lambda.
pub const LADDER_ERROR_INVALID_CELL: LadderStatus = 23;
/// A listing or a sweep was asked to go on from an item that is not its own.
pub const LADDER_ERROR_INVALID_ITEM: LadderStatus = 24;
/// The hypothesis of a closed form does not hold.
pub const LADDER_ERROR_HYPOTHESIS_FAILS: LadderStatus = 25;
/// The rank of a clique is not less than the multiplicity.
pub const LADDER_ERROR_INVALID_RANK: LadderStatus = 26;
/// `ladder_compute` got more than `LADDER_MAX_ROWS` rows.
pub const LADDER_ERROR_TOO_MANY_ROWS: LadderStatus = 40;
/// `ladder_compute` got a column past `LADDER_MAX_COLUMNS`.
pub const LADDER_ERROR_TOO_MANY_COLUMNS: LadderStatus = 41;
/// The true value does not fit the limbs.
pub const LADDER_ERROR_OVERFLOW: LadderStatus = 42;
/// The workspace is smaller than its size query says.
pub const LADDER_ERROR_WORKSPACE_TOO_SMALL: LadderStatus = 43;
/// An output buffer is smaller than its size query says.
pub const LADDER_ERROR_BUFFER_TOO_SMALL: LadderStatus = 44;
/// The request is past the library's limits.
pub const LADDER_ERROR_LIMIT_EXCEEDED: LadderStatus = 45;
/// The progress callback asked to stop.
pub const LADDER_ERROR_CANCELLED: LadderStatus = 60;
/// A pointer that is needed is NULL.
pub const LADDER_ERROR_NULL_POINTER: LadderStatus = 61;
/// A pointer is misaligned, a length exceeds the address space, or a constant is unknown.
pub const LADDER_ERROR_INVALID_ARGUMENT: LadderStatus = 62;

/// A sentence that names the cause of a status. It is static, and never NULL.
#[unsafe(no_mangle)]
pub extern "C" fn ladder_status_message(status: LadderStatus) -> *const c_char {
    let message = match status {
        LADDER_OK => c"success",
        LADDER_END => c"the listing has no further item",
        LADDER_ERROR_NULL_POINTER => c"a required pointer is null",
        LADDER_ERROR_INVALID_ARGUMENT => {
            c"invalid argument: a misaligned pointer, an impossible length or an unknown constant"
        }
        _ => Error::from_code(status).map_or(c"unknown status", Error::message),
    };
    message.as_ptr()
}
