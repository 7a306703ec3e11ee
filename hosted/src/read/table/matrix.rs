//! Reads a table as the matrix itself.

use super::entry::{is_run_together, variable_name};
use crate::Permutation;
use crate::read::{Entry, Fault, Ladder, Parsed, Table, refuse_at, refuse_if};
use ladder_invariants::{Error, Pattern, Row, Workspace, limits, rows};
use std::collections::HashSet;

/// Checks that every cell is an entry, and that the nonzero ones are all marks or all different variables.
pub fn check_entries<'a>(table: &Table<'a>, format: &str) -> Parsed<'a> {
    let of_kind = |wanted: fn(Entry) -> bool| table.cells().filter(move |cell| wanted(Entry::of(cell)));
    let mut strange = of_kind(|entry| matches!(entry, Entry::Word | Entry::Invalid));
    if let Some(cell) = strange.next() {
        let is_matrix = table.height() > 1 && width(table).is_ok() && 2 * strange.count() < table.cells().count();
        return Err(refuse(cell, (!is_matrix).then(|| look(table).unwrap_or(format))));
    }
    let Some(first) = of_kind(|entry| entry == Entry::Variable).next() else { return Ok(()) };
    let cause = "this entry is no variable, though others are; name all nonzero entries, or none";
    refuse_at(of_kind(Entry::is_mark).next(), cause)?;
    // One letter in every place, as in `x x 0`, is a mark and names nothing.
    let (mut seen, variables) = (HashSet::new(), of_kind(|entry| entry == Entry::Variable));
    let is_mark = first.chars().count() == 1 && variables.clone().all(|cell| cell == first);
    let repeat = variables.filter(|_| !is_mark).find(|cell| !seen.insert(variable_name(cell)));
    refuse_at(repeat, "the matrix repeats this variable, but the entries of a ladder are distinct")
}

/// Says why a cell is no entry. `look` is what the text looks like, if it is hardly a matrix at all.
fn refuse<'a>(cell: &'a str, look: Option<&str>) -> Fault<'a> {
    const SIMPLEST: &str = "the simplest way to type a ladder is as intervals, such as [1,5] [3,6] [4,9]";
    match look {
        _ if is_run_together(cell) => Fault::new(cell, "put spaces or commas between the entries of a matrix"),
        _ if cell == "↪" || cell == ">" => Fault::new(cell, "the printout is wrapped; print it without wrapping"),
        Some(look) => Fault::unexpected(cell, &format!("an entry in what looks like {look}")).with_advice(SIMPLEST),
        None => Fault::unexpected(cell, "0, a decimal number, a fraction, * or a variable such as x_{1,2}"),
    }
}

fn look(table: &Table<'_>) -> Option<&'static str> {
    let (first, are_words) = (table.start_of(0), table.row(0).take(2).all(|cell| Entry::of(cell) == Entry::Word));
    let is_call = Entry::of(first) == Entry::Word && first.contains(['(', '[', '{']);
    let looks = [
        (first.starts_with('<'), "markup"),
        (first.starts_with('\\'), "LaTeX"),
        (is_call, "code"),
        (are_words, "prose"),
    ];
    looks.into_iter().find_map(|(fits, look)| fits.then_some(look))
}

/// Checks that all rows are as long as the first, and gives that length.
pub fn width<'a>(table: &Table<'a>) -> Parsed<'a, usize> {
    let expected = table.row(0).len();
    let Some(i) = table.rows().position(|row| row.len() != expected) else { return Ok(expected) };
    let (found, place) = (table.row(i).len(), table.start_of(i));
    Err(Fault::new(place, format!("the rows differ in length: {found} here, and {expected} above; write each zero")))
}

/// Permutes the rows and columns into a ladder. The entries have been checked.
pub fn ladder<'a>(table: &Table<'a>) -> Parsed<'a, Ladder> {
    let (height, width) = (table.height(), width(table)?);
    let cause = format_args!("the matrix is {height} x {width}, but a ladder has no more rows than columns");
    refuse_at(table.column(0).nth(width), format_args!("{cause}; transpose it if its columns are the rows"))?;
    let cause = format_args!("a matrix can have at most {} columns", limits::ROWS);
    refuse_if(width > limits::ROWS, table.start_of(0), cause)?;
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
