//! What the targets share.

use ladder_ffi::LadderRow;
use ladder_reference::Rows;

/// Evaluates to the status of a C function that takes `rows` first and a workspace last.
macro_rules! call {
    ($function:ident($rows:expr $(, $argument:expr)*; $workspace:expr)) => {{
        let (rows, workspace): (Vec<_>, &mut [u8]) = (common::c_rows($rows), $workspace);
        // SAFETY: every pointer and its length come from one live Rust buffer.
        unsafe { $function(rows.as_ptr(), rows.len(), $($argument,)* workspace.as_mut_ptr().cast(), workspace.len()) }
    }};
}

/// Fills outputs, to show whether a call wrote to them.
pub const UNTOUCHED: u32 = 0xDEAD_BEEF;

pub fn c_rows(rows: &[(u32, u32)]) -> Vec<LadderRow> {
    rows.iter().map(|&(first, last)| LadderRow { first, last }).collect()
}

/// A staircase from column `origin` on, whose ends advance by these steps modulo `range`.
pub fn staircase(origin: u32, width: u32, steps: &[(u8, u8)], range: u8) -> Rows {
    let mut rows = vec![(origin.max(1), origin.max(1).saturating_add(width))];
    for &(left, right) in steps {
        let (u, v) = rows[rows.len() - 1];
        let first = u.saturating_add((left % range).into());
        rows.push((first, first.max(v.saturating_add((right % range).into()))));
    }
    rows
}
