//! From C's pointers to Rust's references, and from results to statuses.

use crate::*;
use core::mem::MaybeUninit;
use ladder_invariants::{Error, Fiber, LadderView, Lattice, Row, rows};

/// Any status but `LADDER_OK`.
pub(crate) struct Failure(pub LadderStatus);

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

pub(crate) const INVALID_ARGUMENT: Failure = Failure(LADDER_ERROR_INVALID_ARGUMENT);

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(error.code())
    }
}

#[inline]
pub(crate) fn status(body: impl FnOnce() -> Outcome) -> LadderStatus {
    body().map_or_else(|failure| failure.0, |()| LADDER_OK)
}

fn check<T>(pointer: *const T, len: usize) -> Outcome {
    if pointer.is_null() {
        return Err(Failure(LADDER_ERROR_NULL_POINTER));
    }
    let possible = pointer.is_aligned() && len <= isize::MAX.cast_unsigned() / size_of::<T>();
    if possible { Ok(()) } else { Err(INVALID_ARGUMENT) }
}

/// # Safety
/// `pointer` is null, or valid for reading `len` values that nothing changes during the call.
pub(crate) unsafe fn input<'a, T>(pointer: *const T, len: usize) -> Outcome<&'a [T]> {
    if len == 0 {
        return Ok(&[]);
    }
    check(pointer, len)?;
    // SAFETY: not null, aligned and of a possible length, as checked; the caller promises the rest.
    Ok(unsafe { core::slice::from_raw_parts(pointer, len) })
}

/// # Safety
/// `pointer` is null, or valid for `len` values that nothing else reaches during the call.
pub(crate) unsafe fn output<'a, T: bytemuck::Pod>(pointer: *mut T, len: usize) -> Outcome<&'a mut [T]> {
    if len == 0 {
        return Ok(&mut []);
    }
    check(pointer, len)?;
    // SAFETY: as in `input`. Any bits are a `T`, and the core reads no output before it writes it.
    Ok(unsafe { core::slice::from_raw_parts_mut(pointer, len) })
}

/// A `T` that needs at most 4-byte alignment. That is all that 32-bit MSVC promises a variable with
/// 64-bit fields, although Rust asks for 8 there.
#[repr(C, packed(4))]
pub(crate) struct WordAligned<T>(pub T);

/// One output whose fields are filled in place, at the alignment of [`WordAligned`].
///
/// # Safety
/// As [`output`], for one value.
pub(crate) unsafe fn output_struct<'a, T: bytemuck::Pod>(pointer: *mut T) -> Outcome<&'a mut WordAligned<T>> {
    let pointer = pointer.cast::<WordAligned<T>>();
    check(pointer, 1)?;
    // SAFETY: as in `output`. The wrapper has the size of `T`.
    Ok(unsafe { &mut *pointer })
}

/// The caller's variable for one output.
pub(crate) struct Place<'a, T>(&'a mut MaybeUninit<WordAligned<T>>);

impl<T> Place<'_, T> {
    /// # Safety
    /// `pointer` is null, or valid for a value that nothing else reaches during the call.
    pub(crate) unsafe fn new(pointer: *mut T) -> Outcome<Self> {
        let pointer = pointer.cast::<WordAligned<T>>();
        check(pointer, 1)?;
        // SAFETY: not null and aligned, as checked; the caller promises the rest, and the wrapper
        // has the size of `T`.
        Ok(Self(unsafe { &mut *pointer.cast() }))
    }

    pub(crate) fn set(self, value: T) -> Outcome {
        self.0.write(WordAligned(value));
        Ok(())
    }
}

const _: () = assert!(size_of::<LadderRow>() == size_of::<Row>() && align_of::<LadderRow>() == align_of::<Row>());

/// # Safety
/// As [`input`]. `LadderRow` and `Row` are both `repr(C)`, with the same fields.
pub(crate) unsafe fn input_rows<'a>(rows: *const LadderRow, count: usize) -> Outcome<&'a [Row]> {
    if count > LADDER_LIMIT_ROWS {
        return Err(Error::LimitExceeded.into());
    }
    // SAFETY: the caller's promise.
    unsafe { input(rows.cast(), count) }
}

/// A caller's rows, with the memory to normalize a copy of them in.
pub(crate) struct Call<'a> {
    pub(crate) rows: &'a [Row],
    workspace: &'a mut [u8],
}

impl<'a> Call<'a> {
    /// # Safety
    /// As [`input`] for the rows, and as [`output`] for the workspace.
    pub(crate) unsafe fn new(
        rows: *const LadderRow,
        count: usize,
        workspace: *mut core::ffi::c_void,
        size: usize,
    ) -> Outcome<Self> {
        // SAFETY: the caller's promise.
        unsafe { Ok(Self { rows: input_rows(rows, count)?, workspace: output(workspace.cast(), size)? }) }
    }

    /// The normalized ladder, in `few` if it fits there, and what is left of the workspace.
    fn open(self, few: &'a mut [Row]) -> Outcome<(LadderView<'a>, &'a mut [u8])> {
        let Some((memory, rest)) = self.workspace.split_at_mut_checked(ladder_workspace_size(self.rows.len())) else {
            // A larger workspace would not help rows that are no ladder.
            return Err(rows::validate(self.rows).map_or_else(Error::from, |()| Error::WorkspaceTooSmall).into());
        };
        let room = if memory.is_empty() { few } else { bytemuck::pod_align_to_mut(memory).1 };
        let copy = room.get_mut(..self.rows.len()).ok_or(Error::WorkspaceTooSmall)?;
        // Row by row: a `memcpy` would be a sixth of the smallest firmware.
        copy.iter_mut().zip(self.rows).for_each(|(place, row)| *place = *core::hint::black_box(row));
        Ok((LadderView::normalize(copy)?, rest))
    }

    #[inline]
    pub(crate) fn with_fiber(self, copies: u32, body: impl FnOnce(Fiber<'_>, &mut [u8]) -> Outcome) -> Outcome {
        let mut few = [Row::default(); LADDER_MAX_ROWS];
        let (ladder, rest) = Call { rows: self.rows, workspace: self.workspace }.open(&mut few)?;
        body(Fiber::new(ladder, copies)?, rest)
    }

    #[inline]
    pub(crate) fn with_ladder(self, body: impl FnOnce(LadderView<'_>) -> Outcome) -> Outcome {
        self.with_fiber(1, |fiber, _| body(fiber.ladder()))
    }

    #[inline]
    pub(crate) fn with_lattice(self, copies: u32, body: impl FnOnce(Lattice<'_>) -> Outcome) -> Outcome {
        self.with_fiber(copies, |fiber, _| body(fiber.lattice()?))
    }
}

/// Writes all of `values` at the start of `buffer`, or none.
pub(crate) fn write_all<T>(values: impl Iterator<Item = T> + Clone, buffer: &mut [T]) -> Outcome {
    let places = buffer.get_mut(..values.clone().count()).ok_or(Error::BufferTooSmall)?;
    places.iter_mut().zip(values).for_each(|(place, value)| *place = value);
    Ok(())
}
