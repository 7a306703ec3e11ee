//! Finds the ladder behind a pattern of zeros.
//!
//! Rows and columns are the two sides of a graph. In a connected ladder, a breadth-first search from
//! the top row meets rows and columns in consecutive blocks, and the numbers of neighbours in the
//! blocks before and after order each block. A first search, from any row, ends at a row that can be
//! the top one. The order is then checked entry by entry.

use crate::arithmetic::sorting::sort_by_key;
use crate::buffer::output;
use crate::error::{Error, Result, ensure};
use crate::limits;
use crate::progress::Meter;
use crate::rows::Row;
use crate::workspace::{Workspace, bytes_of, unaligned};
use bytemuck::{Pod, Zeroable};
use core::cmp::Reverse;

/// A matrix of which only the places of the variables and the zeros are known.
///
/// ```
/// use ladder_invariants::{Pattern, Row, Workspace};
///
/// let entries = [[1, 0, 1], [0, 1, 1]];
/// let pattern = Pattern::new(entries.as_flattened(), 2, 3)?;
/// let mut memory = vec![0; Pattern::workspace_size(2, 3)?];
/// let (mut rows, mut row_order, mut column_order) = ([Row::default(); 2], [0; 2], [0; 3]);
/// pattern.recognize(&mut rows, &mut row_order, &mut column_order, &mut Workspace::new(&mut memory))?;
/// assert_eq!(rows, [Row::new(1, 2), Row::new(2, 3)]);
/// // The column that both rows share has moved to the middle.
/// assert_eq!(column_order[1], 2);
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Pattern<'a> {
    entries: &'a [u8],
    rows: usize,
    columns: usize,
}

/// A row or a column in a search. Rows are numbered first.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Vertex {
    /// The distance from the start, plus 1; or 0 if not reached.
    layer: u32,
    /// The number of its neighbours in the layer before.
    before: u32,
    /// The number of its neighbours in the layer after.
    after: u32,
}

impl<'a> Pattern<'a> {
    /// The matrix with these `entries`, row after row. A nonzero byte is a variable.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`] if there are fewer than `rows` × `columns` entries, and those of
    /// [`Self::workspace_size`].
    pub fn new(entries: &'a [u8], rows: usize, columns: usize) -> Result<Self> {
        Self::workspace_size(rows, columns)?;
        Ok(Self { entries: entries.get(..rows * columns).ok_or(Error::BufferTooSmall)?, rows, columns })
    }

    /// The bytes of workspace that [`Self::recognize`] needs.
    ///
    /// # Errors
    /// [`Error::NoRows`], [`Error::ZeroIdeal`] for no columns, and [`Error::LimitExceeded`] past
    /// [`limits::PATTERN_ENTRIES`] or past [`limits::ROWS`] rows or columns.
    pub fn workspace_size(rows: usize, columns: usize) -> Result<usize> {
        ensure(rows > 0, Error::NoRows)?;
        ensure(columns > 0, Error::ZeroIdeal)?;
        let within = rows.max(columns) <= limits::ROWS && rows as u64 * columns as u64 <= limits::PATTERN_ENTRIES;
        ensure(within, Error::LimitExceeded)?;
        Ok(unaligned(Self::bytes(rows + columns)) as usize)
    }

    const fn bytes(vertices: usize) -> u64 {
        bytes_of::<Vertex>(vertices as u64) + 2 * bytes_of::<u32>(vertices as u64)
    }

    /// Permutes the matrix into a ladder, and writes that ladder's `rows`, not normalized.
    ///
    /// The ladder's i-th row is the matrix's row `row_order[i]`, and likewise for columns; these
    /// indices count from 0. A matrix that is a ladder already is left as it is.
    ///
    /// # Errors
    /// [`Error::NotALadderPattern`], [`Error::ZeroIdeal`] for a row of zeros,
    /// [`Error::BufferTooSmall`], [`Error::WorkspaceTooSmall`] and [`Error::Cancelled`].
    pub fn recognize(
        &self,
        rows: &mut [Row],
        row_order: &mut [u32],
        column_order: &mut [u32],
        workspace: &mut Workspace<'_>,
    ) -> Result<()> {
        let rows = output(rows, self.rows)?;
        let (row_order, column_order) = (output(row_order, self.rows)?, output(column_order, self.columns)?);
        let count = self.rows + self.columns;
        let (mut arena, control) = workspace.start(Self::bytes(count))?;
        ensure(self.entries.chunks(self.columns).all(|row| row.iter().any(|&entry| entry != 0)), Error::ZeroIdeal)?;

        let order = arena.take::<u32>(count)?;
        order.iter_mut().zip(0..).for_each(|(place, vertex)| *place = vertex);
        if !self.is_ladder(order) {
            self.arrange(order, arena.take(count)?, arena.take(count)?, control.meter)?;
            ensure(self.is_ladder(order), Error::NotALadderPattern)?;
        }
        let (found_rows, found_columns) = order.split_at(self.rows);
        for (row, &found) in rows.iter_mut().zip(found_rows) {
            *row = self.interval(found, found_columns).unwrap_or_default();
        }
        row_order.copy_from_slice(found_rows);
        column_order.iter_mut().zip(found_columns).for_each(|(place, &vertex)| *place = vertex - self.rows as u32);
        Ok(())
    }

    /// Whether a row and a column, in either order, meet in a variable.
    fn meet(&self, a: usize, b: usize) -> bool {
        self.entries[a.min(b) * self.columns + a.max(b) - self.rows] != 0
    }

    /// The places in `columns` of a row's variables, if they are consecutive.
    fn interval(&self, row: u32, columns: &[u32]) -> Option<Row> {
        let filled = |&column: &u32| self.meet(row as usize, column as usize);
        let (first, last) = (columns.iter().position(filled)?, columns.iter().rposition(filled)?);
        columns[first..last].iter().all(filled).then(|| Row::new(first as u32 + 1, last as u32 + 1))
    }

    /// Whether the matrix is a ladder when its rows and columns are put in this `order`.
    fn is_ladder(&self, order: &[u32]) -> bool {
        let (rows, columns) = order.split_at(self.rows);
        let below = |above: Row, &row: &u32| {
            self.interval(row, columns).filter(|row| above.first <= row.first && above.last <= row.last)
        };
        rows.iter().try_fold(Row::default(), below).is_some()
    }

    /// Orders rows and columns a component at a time, with the zero columns last.
    fn arrange(
        &self,
        order: &mut [u32],
        vertices: &mut [Vertex],
        queue: &mut [u32],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        vertices.fill(Vertex::zeroed());
        let mut next = [0, self.rows];
        for start in 0..vertices.len() {
            if vertices[start].layer != 0 {
                continue;
            }
            let reached = self.search(start, vertices, queue, meter)?;
            let far_row = queue[..reached].iter().map(|&vertex| vertex as usize).rfind(|&vertex| vertex < self.rows);
            queue[..reached].iter().for_each(|&vertex| vertices[vertex as usize] = Vertex::zeroed());
            self.search(far_row.unwrap_or(start), vertices, queue, meter)?;
            for &vertex in &queue[..reached] {
                let place = &mut next[usize::from(vertex as usize >= self.rows)];
                order[*place] = vertex;
                *place += 1;
            }
        }
        Ok(())
    }

    /// Puts the component of `start` into `queue`, in order, and returns its size.
    fn search(&self, start: usize, vertices: &mut [Vertex], queue: &mut [u32], meter: &mut Meter<'_>) -> Result<usize> {
        (queue[0], vertices[start].layer) = (start as u32, 1);
        let (mut done, mut reached) = (0, 1);
        while done < reached {
            let vertex = queue[done] as usize;
            let layer = vertices[vertex].layer + 1;
            let others = if vertex < self.rows { self.rows..vertices.len() } else { 0..self.rows };
            meter.tick(others.len())?;
            for other in others.filter(|&other| self.meet(vertex, other)) {
                if vertices[other].layer == 0 {
                    (queue[reached], vertices[other].layer) = (other as u32, layer);
                    reached += 1;
                }
                if vertices[other].layer == layer {
                    vertices[other].before += 1;
                    vertices[vertex].after += 1;
                }
            }
            done += 1;
        }
        sort_by_key(&mut queue[..reached], |index| {
            let vertex = vertices[index as usize];
            (vertex.layer, Reverse(vertex.before), vertex.after, index)
        });
        Ok(reached)
    }
}
