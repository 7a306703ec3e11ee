//! Looks for a second reading of a table of variables, in the way that they are spelled.

use super::Cells;
use super::entry::variable_name;
use super::labels::{Labels, is_named_pair};
use super::survey::{Series, are_numbered};
use crate::read::{Entry, Layout, Parsed, Table, refuse_if};

/// Refuses the table if another reading is as likely. If one is only possible, it gives a note.
pub fn check<'a>(table: &Table<'a>, labels: &Labels<'a>) -> Parsed<'a, Option<&'static str>> {
    let (first, height, is_printed) = (table.start_of(0), table.height(), table.layout.may_have_labels());
    let (corner, is_bare) = (usize::from(first.is_empty()), is_printed && labels.header.is_empty());
    let (top, side) = (table.row(0).skip(corner), table.column(0).skip(corner));
    let is_capital = top.clone().all(|name| name.starts_with(char::is_uppercase));
    if height == 1 {
        let cause = "a lone name with arguments is no variable; write a shape as 4,3,1/ or a size as 3x6";
        refuse_if(is_bare && top.len() == 1 && first.contains(['(', '[', '{']), first, cause)?;
        let lengths = || variables(table.cells()).map(|cell| variable_name(cell).1.len());
        let are_calls = first.contains(['(', '[']) && lengths().min() != lengths().max();
        let cause = "these could be variables or vectors; write intervals as [1,3] [2,4], or a shape as 3,2/1";
        refuse_if(are_calls || (first.starts_with("c(") && first.contains(',')), first, cause)?;
        let is_header = table.layout == Layout::Delimited && is_capital && Series::of(top.clone()) == Series::Names;
        let cause = "this could be a row of variables, or a header that no ladder follows";
        refuse_if(is_bare && (is_header || is_named_pair(top.clone())), first, cause)?;
    }
    let is_shifted =
        is_printed && both_indices_vary(side.clone()) && !table.cells().any(|cell| Entry::of(cell).is_zero());
    refuse_if(is_shifted, first, "the indices put these rows in different columns, but no zeros do; write each zero")?;
    let part = |top, left| table.rows().skip(top).flat_map(move |row| row.skip(left));
    // Lists and LaTeX have labels only if they are spelled as programs and people usually spell them.
    let is_usual = ["V1", "c1", "c_1", "C1", "r1", "r_1", "R1"].contains(&first);
    let may_have_index = (is_printed || corner == 1 || is_usual) && labels.index.is_empty() && height > 1;
    let cause = "this column could be labels or variables; remove labels";
    refuse_if(may_have_index && are_unlike(side, part(corner, 1), top.len() > 2), first, cause)?;
    let is_unlike = (is_bare || (is_usual && !is_printed)) && are_unlike(top.clone(), part(1, corner), height > 2);
    // Above one row, letters with no number are as likely to be variables.
    let is_set_apart = corner == 1 || table.layout == Layout::Delimited || part(1, 0).any(|cell| cell.len() > 1);
    let is_likely = height > 2 || table.layout == Layout::Ruled || are_numbered(top) || (is_capital && is_set_apart);
    refuse_if(is_unlike && is_likely, first, "this row could be a header or variables; remove a header")?;
    Ok(is_unlike.then_some("the first row was read as variables; if it is a header, remove it"))
}

fn variables<'a>(cells: impl Iterator<Item = &'a str>) -> impl Iterator<Item = &'a str> {
    cells.filter(|cell| Entry::of(cell) == Entry::Variable)
}

/// Tells whether names such as `A B C` or `c1 c2 c3` are spelled unlike the variables in the `rest` of the table.
/// If the rest `has_lines`, which all use one letter, then another letter is enough.
fn are_unlike<'a>(names: impl Cells<'a>, rest: impl Cells<'a>, has_lines: bool) -> bool {
    let spelling = |cell: &str| (cell.starts_with(char::is_uppercase), cell.matches(char::is_numeric).count().min(2));
    let mut rest = variables(rest);
    let (Some(name), Some(variable)) = (names.clone().next(), rest.next()) else { return false };
    let (letter, index) = variable_name(variable);
    let has_own_letter = names.clone().all(|name| variable_name(name).0 != letter);
    // Beside `x1 x2 x3`, only a matrix of ten columns or rows goes on with `x11`.
    let starts_anew =
        are_numbered(names.clone()) && (index.len() == 2 || (index == ["11"] && names.clone().count() != 10));
    let is_odd =
        spelling(name) != spelling(variable) || (has_lines && rest.all(|cell| variable_name(cell).0 == letter));
    Series::of(names) == Series::Names
        && ((has_own_letter && is_odd) || (starts_anew && variable_name(name).1.len() == 1))
}

/// Tells whether the variables have two indices, as `x_{1,2}` and `x12` do, and share neither of them.
pub fn both_indices_vary<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let place = |cell| match variable_name(cell).1[..] {
        [row, column] => Some((row, column)),
        // A count of variables that passes `x20` gives no places.
        [both] if both.chars().count() == 2 && !both.ends_with('0') => both.split_at_checked(both.len() / 2),
        _ => None,
    };
    let places: Vec<_> = variables(cells).map(place).collect::<Option<_>>().unwrap_or_default();
    places.iter().any(|place| place.0 != places[0].0) && places.iter().any(|place| place.1 != places[0].1)
}
