//! Every ladder of one size: the normalized ladders with a variable in each column, in the
//! lexicographic order of their rows. The whole state is the current ladder, which the caller holds.
//!
//! ```
//! use ladder_invariants::{Row, sweep};
//!
//! let mut rows = [Row::default(); 2];
//! sweep::first(&mut rows, 3)?;
//! let mut ladders = vec![format!("{} {}", rows[0], rows[1])];
//! while sweep::next(&mut rows, 3)? {
//!     ladders.push(format!("{} {}", rows[0], rows[1]));
//! }
//! assert_eq!(ladders, ["[1,1] [2,3]", "[1,2] [2,3]", "[1,2] [3,3]"]);
//! # Ok::<(), ladder_invariants::Error>(())
//! ```

use crate::error::{Error, Result, ensure};
use crate::rows::{Row, generic};

/// Writes the first ladder with as many rows as `rows` has, and `columns` columns.
///
/// # Errors
/// As [`generic`], when there is no ladder of this size.
pub fn first(rows: &mut [Row], columns: u32) -> Result<()> {
    generic(rows.len(), columns).map(drop)?;
    reset(rows, 0, columns);
    Ok(())
}

/// Replaces a ladder of the sweep by the next, or leaves the last and returns `false`.
///
/// # Errors
/// As [`first`], and [`Error::InvalidItem`] for rows that are not in the sweep.
pub fn next(rows: &mut [Row], columns: u32) -> Result<bool> {
    generic(rows.len(), columns).map(drop)?;
    let follows = |(i, row): (usize, &Row)| {
        let above = above(rows, i);
        above.first < row.first && above.last < row.last && row.first - 1 <= above.last && row.first <= row.last
    };
    ensure(rows.iter().enumerate().all(follows) && rows[rows.len() - 1].last == columns, Error::InvalidItem)?;

    for (i, rows_below) in (0..rows.len()).rev().zip(0..) {
        if rows[i].last < columns - rows_below {
            rows[i].last += 1;
        } else if rows[i].first <= above(rows, i).last {
            rows[i] = Row::new(rows[i].first + 1, least_end(rows, i, columns));
        } else {
            continue;
        }
        reset(rows, i + 1, columns);
        return Ok(true);
    }
    Ok(false)
}

/// The row before row `i`, which is \[0, 0\] for the first.
fn above(rows: &[Row], i: usize) -> Row {
    rows[..i].last().copied().unwrap_or_default()
}

/// The least column in which row `i` can end. The last row has to reach the last column.
fn least_end(rows: &[Row], i: usize, columns: u32) -> u32 {
    if i + 1 == rows.len() { columns } else { above(rows, i).last + 1 }
}

/// Makes the rows from `start` on the least that can follow those above.
fn reset(rows: &mut [Row], start: usize, columns: u32) {
    for i in start..rows.len() {
        rows[i] = Row::new(above(rows, i).first + 1, least_end(rows, i, columns));
    }
}
