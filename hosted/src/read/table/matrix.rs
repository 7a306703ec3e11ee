//! Reads a table as the matrix itself.

use super::Table;
use super::entry::{self, Entry};
use crate::read::fault::{Fault, Parsed};
use crate::{Ladder, Permutation};
use ladder_invariants::{Error, Pattern, Row, Workspace, limits, rows};
use std::collections::HashSet;

/// Checks that every cell is an entry, and that the nonzero ones are all marks or all different variables.
pub fn check_entries<'a>(table: &Table<'a>) -> Parsed<'a> {
    let (mut variables, mut first_repeat, mut first_mark) = (HashSet::new(), None, None);
    for cell in table.cells() {
        match Entry::of(cell) {
            Entry::Word | Entry::Invalid => return Err(entry::refuse(cell)),
            Entry::Variable if !variables.insert(entry::variable_name(cell)) => {
                first_repeat = first_repeat.or(Some(cell))
            }
            entry if entry.is_mark() => first_mark = first_mark.or(Some(cell)),
            _ => {}
        }
    }
    // One letter in every place, as in `x x 0`, is a mark and names nothing.
    let one_letter = variables.len() == 1 && variables.iter().all(|name| name.chars().count() == 1);
    if let Some(cell) = first_mark.filter(|_| !variables.is_empty()) {
        Err(Fault::new(cell, "this entry is no variable, though others are; name all nonzero entries, or none"))
    } else if let Some(cell) = first_repeat.filter(|_| !one_letter) {
        Err(Fault::new(cell, "the matrix repeats this variable, but the entries of a ladder are distinct"))
    } else {
        Ok(())
    }
}

/// Checks that all rows are as long as the first, and gives that length.
pub fn width<'a>(table: &Table<'a>) -> Parsed<'a, usize> {
    let expected = table.row(0).len();
    let Some(i) = table.rows().position(|row| row.len() != expected) else { return Ok(expected) };
    let cause = format!("the rows differ in length: {} here, and {expected} above", table.row(i).len());
    Err(Fault::new(table.start_of(i), cause))
}

/// Permutes the rows and columns into a ladder. The entries have been checked.
pub fn ladder<'a>(table: &Table<'a>) -> Parsed<'a, Ladder> {
    let (height, width) = (table.height(), width(table)?);
    if height > width {
        let cause = format!("the matrix is {height} x {width}, but a ladder has no more rows than columns");
        return Err(Fault::new(table.start_of(width), cause).with_advice("transpose it if its columns are the rows"));
    }
    if width > limits::ROWS {
        return Err(Fault::new(table.start_of(0), format!("a matrix can have at most {} columns", limits::ROWS)));
    }
    let entries: Vec<u8> = table.cells().map(|cell| u8::from(!Entry::of(cell).is_zero())).collect();
    let (mut rows, mut row_order, mut column_order) = (vec![Row::default(); height], vec![0; height], vec![0; width]);
    let mut recognize = || {
        let mut memory = vec![0; Pattern::workspace_size(height, width)?];
        let pattern = Pattern::new(&entries, height, width)?;
        pattern.recognize(&mut rows, &mut row_order, &mut column_order, &mut Workspace::new(&mut memory))
    };
    recognize().map_err(|error: Error| {
        let zero_row = entries.chunks(width).position(|row| !row.contains(&1));
        Fault::new(table.start_of(zero_row.unwrap_or(0)), error)
    })?;
    rows::validate(&rows).map_err(|fault| Fault::new(table.start_of(row_order[fault.index] as usize), fault.error))?;
    row_order.iter_mut().chain(&mut column_order).for_each(|index| *index += 1);
    Ok(Ladder { permutation: Some(Permutation { row_order, column_order }), ..Ladder::of_valid(rows) })
}
