//! Building, checking and reading ladders.

use crate::call::{Call, Outcome, Place, input, input_rows, output, status, write_all};
use crate::*;
use core::ffi::c_void;
use ladder_invariants::{LadderView, Pattern, Row, Workspace, rows};

/// The columns in which a row has variables: 1-based and inclusive.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct LadderRow {
    /// The paper's u.
    pub first: u32,
    /// The paper's v.
    pub last: u32,
}

/// The bytes of workspace that a call needs to hold its own normalized copy of the rows. It is 0 up
/// to `LADDER_MAX_ROWS` rows, and past `LADDER_LIMIT_ROWS`, where every call fails.
#[unsafe(no_mangle)]
pub extern "C" fn ladder_workspace_size(row_count: usize) -> usize {
    let needed = (LADDER_MAX_ROWS + 1..=LADDER_LIMIT_ROWS).contains(&row_count);
    if needed { row_count * size_of::<Row>() + align_of::<Row>() - 1 } else { 0 }
}

fn write_ladder(given: impl ExactSizeIterator<Item = Row> + Clone, rows: &mut [Row]) -> Outcome {
    write_all(given.clone(), rows)?;
    LadderView::normalize(&mut rows[..given.len()])?;
    Ok(())
}

/// Checks that the rows are a ladder whose ideal is not zero. If a row is at fault and `bad_row` is
/// not NULL, it receives the index of the first such row, from 0. No other output is ever written on
/// failure.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_validate(
    rows: *const LadderRow,
    row_count: usize,
    bad_row: *mut usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (rows, bad_row) = unsafe {
            (input_rows(rows, row_count)?, if bad_row.is_null() { None } else { Some(Place::new(bad_row)?) })
        };
        rows::validate(rows).or_else(|fault| {
            bad_row.filter(|_| fault.index < rows.len()).map(|place| place.set(fault.index)).transpose()?;
            Err(fault.error.into())
        })
    })
}

/// Normalizes the rows in place (Remark 3.1, repeated until nothing changes), so that the first and
/// the last columns rise strictly. Columns keep their numbers.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_normalize(rows: *mut LadderRow, row_count: usize) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let rows = unsafe { output(rows.cast(), input_rows(rows, row_count)?.len())? };
        LadderView::normalize(rows)?;
        Ok(())
    })
}

/// Writes the `row_count` normalized rows of a generic matrix.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_from_generic(row_count: usize, columns: u32, rows: *mut LadderRow) -> LadderStatus {
    status(|| {
        let given = rows::generic(row_count, columns)?;
        // SAFETY: the header's conventions bind the caller's pointers.
        let rows = unsafe { output(rows.cast(), row_count)? };
        write_ladder(given, rows)
    })
}

/// Writes the two normalized rows of the sparse form of Corollary 4.18: [1, epsilon + overlap] and
/// [epsilon + 1, columns].
///
/// Besides the common statuses, it returns `LADDER_ERROR_NOT_A_SPARSE_FORM`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_from_sparse(
    columns: u32,
    epsilon: u32,
    overlap: u32,
    rows: *mut LadderRow,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let rows = unsafe { output(rows.cast(), 2)? };
        write_ladder(rows::sparse(columns, epsilon, overlap)?.into_iter(), rows)
    })
}

/// Writes the normalized rows of the ladder with skew shape lambda/mu (Theorem 5.5), and their
/// number: `lambda_length`, or 1 if that is 0. Either partition may end in zeros, and mu may be short
/// or empty.
///
/// Besides the common statuses, it returns `LADDER_ERROR_NOT_A_SKEW_SHAPE` and
/// `LADDER_ERROR_BUFFER_TOO_SMALL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_from_skew_shape(
    lambda: *const u32,
    lambda_length: usize,
    mu: *const u32,
    mu_length: usize,
    rows: *mut LadderRow,
    capacity: usize,
    row_count: *mut usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (lambda, mu, rows, row_count) = unsafe {
            (
                input(lambda, lambda_length)?,
                input(mu, mu_length)?,
                output(rows.cast(), capacity)?,
                Place::new(row_count)?,
            )
        };
        let given = rows::skew(lambda, mu)?;
        write_ladder(given.clone(), rows)?;
        row_count.set(given.len())
    })
}

/// Writes `row_count` parts each of lambda and mu (Theorem 5.5).
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_skew_shape(
    rows: *const LadderRow,
    row_count: usize,
    lambda: *mut u32,
    mu: *mut u32,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, lambda, mu) = unsafe {
            (Call::new(rows, row_count, workspace, workspace_size)?, output(lambda, row_count)?, output(mu, row_count)?)
        };
        call.with_ladder(|ladder| write_all(ladder.lambda(), lambda).and(write_all(ladder.mu(), mu)))
    })
}

/// Writes, for the normalized ladder, the `row_count` numbers Delta = last - first, and the
/// `row_count` - 1 steps epsilon from one first column to the next.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_steps(
    rows: *const LadderRow,
    row_count: usize,
    deltas: *mut u32,
    epsilons: *mut u32,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, deltas, epsilons) = unsafe {
            (
                Call::new(rows, row_count, workspace, workspace_size)?,
                output(deltas, row_count)?,
                output(epsilons, row_count.saturating_sub(1))?,
            )
        };
        call.with_ladder(|ladder| write_all(ladder.deltas(), deltas).and(write_all(ladder.epsilons(), epsilons)))
    })
}

/// The hook length of a cell of lambda. Its row, from the top, and its column count from 1.
///
/// Besides the common statuses, it returns `LADDER_ERROR_INVALID_CELL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_hook_length(
    rows: *const LadderRow,
    row_count: usize,
    row: u32,
    column: u32,
    out: *mut u32,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let (call, out) = unsafe { (Call::new(rows, row_count, workspace, workspace_size)?, Place::new(out)?) };
        call.with_ladder(|ladder| out.set(ladder.hook_length(row, column)?))
    })
}

/// The bytes of workspace for `ladder_recognize`.
///
/// It returns only the common statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_recognize_workspace_size(
    row_count: usize,
    column_count: usize,
    out: *mut usize,
) -> LadderStatus {
    status(|| {
        // SAFETY: the header's conventions bind the caller's pointers.
        let out = unsafe { Place::new(out)? };
        out.set(Pattern::workspace_size(row_count, column_count)?)
    })
}

/// Permutes a matrix into a ladder. `entries` has `row_count` * `column_count` bytes, row after row,
/// and a nonzero byte is a variable.
///
/// Writes the ladder's `row_count` rows, not normalized. Its row i is the matrix's row
/// `row_order[i]`, and its column j + 1 is the matrix's column `column_order[j]`; these indices count
/// from 0. A matrix that is a ladder already is left as it is. A row of zeros is
/// `LADDER_ERROR_ZERO_IDEAL`.
///
/// Besides the common statuses, it returns `LADDER_ERROR_NOT_A_LADDER_PATTERN`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ladder_recognize(
    entries: *const u8,
    row_count: usize,
    column_count: usize,
    rows: *mut LadderRow,
    row_order: *mut u32,
    column_order: *mut u32,
    workspace: *mut c_void,
    workspace_size: usize,
) -> LadderStatus {
    status(|| {
        Pattern::workspace_size(row_count, column_count)?;
        // SAFETY: the header's conventions bind the caller's pointers.
        let (entries, rows, row_order, column_order, memory) = unsafe {
            (
                input(entries, row_count * column_count)?,
                output(rows.cast(), row_count)?,
                output(row_order, row_count)?,
                output(column_order, column_count)?,
                output(workspace.cast(), workspace_size)?,
            )
        };
        Ok(Pattern::new(entries, row_count, column_count)?.recognize(
            rows,
            row_order,
            column_order,
            &mut Workspace::new(memory),
        )?)
    })
}
