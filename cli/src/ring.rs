//! The ring that a command is about, beside the input that it came from.

use crate::failure::Result;
use ladder_hosted::{Ladder, Permutation};
use ladder_invariants::{Fiber, LadderView, Row};
use serde::{Serialize, Serializer};

/// In JSON, a ring is the keys that repeat the question: `rows`, `copies` and the permutation.
#[derive(Clone, Copy, Serialize)]
pub struct Ring<'a> {
    #[serde(serialize_with = "pairs")]
    pub rows: &'a [Row],
    pub copies: u32,
    #[serde(flatten)]
    pub permutation: Option<&'a Permutation>,
    #[serde(skip)]
    pub fiber: Fiber<'a>,
}

/// Calls `task` with the ring of this ladder, for one copy unless `copies` says otherwise. The ring cannot
/// be returned, because it borrows a normalized copy of the rows.
pub fn with_ring<T>(given: &Ladder, copies: Option<u32>, task: impl FnOnce(Ring<'_>) -> Result<T>) -> Result<T> {
    let (mut normalized, copies) = (given.rows().to_vec(), copies.unwrap_or(1));
    let fiber = Fiber::new(LadderView::normalize(&mut normalized)?, copies)?;
    task(Ring { rows: given.rows(), copies, permutation: given.permutation(), fiber })
}

impl Ring<'_> {
    /// Gives the last column that has a variable.
    pub fn columns(&self) -> u32 {
        self.rows.last().map_or(0, |row| row.last)
    }

    /// Gives the permutation of the input matrix, unless it moves nothing.
    pub fn rearrangement(&self) -> Option<&Permutation> {
        self.permutation.filter(|found| !(found.row_order.is_sorted() && found.column_order.is_sorted()))
    }
}

fn pairs<S: Serializer>(rows: &[Row], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(rows.iter().map(|row| [row.first, row.last]))
}
