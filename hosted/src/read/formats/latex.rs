//! Reads LaTeX: a matrix or an array, or the boxes of a `ytableau`.

use crate::Ladder;
use crate::read::fault::{Fault, Parsed};
use crate::read::numbers::{self, Placed, Shape};
use crate::read::table::{Layout, Table};
use crate::read::text::{after_braces, before, trim, words};

fn is_matrix(name: &str) -> bool {
    name.ends_with("matrix") || name == "array"
}

/// Gives the environments whose names are `wanted`: where each begins, its name, and all that follows the name.
fn environments(text: &str, wanted: fn(&str) -> bool) -> impl Iterator<Item = (&str, &str, &str)> {
    text.match_indices(r"\begin{").filter_map(move |(at, begin)| {
        let rest = &text[at + begin.len()..];
        let body = rest.trim_start_matches(char::is_alphabetic);
        let name = before(rest, body);
        wanted(name).then_some((&text[at..], name, body.strip_prefix('}')?))
    })
}

/// Tells whether the text is a diagram of boxes. A document that also has a matrix is read for the matrix.
pub fn is_tableau(text: &str) -> bool {
    (text.contains(r"\begin{ytableau}") || text.contains(r"\none")) && environments(text, is_matrix).next().is_none()
}

/// Gives the inside of the one matrix, array or `ytableau` environment, or all of a text that has none.
pub fn body(text: &str) -> Parsed<'_, &str> {
    let mut found = environments(text, if is_tableau(text) { |name| name == "ytableau" } else { is_matrix });
    let Some((begin, name, mut body)) = found.next() else {
        let other = text.find(r"\begin{").map(|at| &text[at..]);
        let cause = "only a matrix, an array or a ytableau is read from LaTeX, and this text has none";
        return other.map_or(Ok(text), |other| Err(Fault::new(other, cause)));
    };
    if let Some((second, ..)) = found.next() {
        let kind = if name == "ytableau" { "diagram" } else { "matrix" };
        return Err(Fault::new(second, format!("this is a second {kind}; keep only one")));
    }
    if name == "array" {
        body = after_braces(body).ok_or_else(|| Fault::new(begin, "this array lacks its columns, such as {ccc}"))?;
    }
    let len = body.find(r"\end{").ok_or_else(|| Fault::new(begin, format!(r"this matrix has no \end{{{name}}}")))?;
    Ok(&body[..len])
}

/// Splits the body of an environment into its cells.
fn cells(body: &str) -> Table<'_> {
    let mut table = Table::new(body, Layout::Latex);
    body.split(r"\\").filter(|row| !trim(row).is_empty()).for_each(|row| table.push_row(row.split('&')));
    table
}

pub fn matrix(body: &str) -> Parsed<'_, Table<'_>> {
    let table = cells(body);
    let second_word = table.cells().find_map(|cell| words(cell).nth(1));
    second_word.map_or(Ok(table), |word| Err(Fault::unexpected(word, r"`&` or `\\`")))
}

/// Reads the shape of a `ytableau`, in which `\none` is a gap and every other cell is a box.
pub fn tableau(body: &str) -> Parsed<'_, Ladder> {
    let (table, mut shape) = (cells(body), Shape::default());
    if let Some(cell) = table.cells().find(|cell| cell.contains("*(")) {
        return Err(Fault::new(cell, r"a shaded box could be one of mu or not; write \none for each box of mu"));
    }
    if table.height() == 0 {
        return Err(Fault::new(body, "the diagram has no boxes"));
    }
    if let Some(row) = body.rsplit(r"\\").skip(1).find(|row| trim(row).is_empty()) {
        return Err(Fault::new(row, "this row is blank; write {} for an empty box"));
    }
    // A gap can have a label, as in `\none[1]`.
    let is_label = |rest: &str| rest.is_empty() || (rest.starts_with('[') && rest.ends_with(']'));
    let is_gap = |cell: &&str| cell.strip_prefix(r"\none").map(trim).is_some_and(is_label);
    if let Some(cell) = table.cells().find(|cell| cell.contains(r"\none") && !is_gap(cell)) {
        return Err(Fault::new(cell, r"\none must fill a cell of a ytableau by itself"));
    }
    for (i, row) in table.rows().enumerate() {
        let gaps = row.clone().take_while(is_gap).count();
        let end = gaps + row.clone().skip(gaps).take_while(|cell| !is_gap(cell)).count();
        if let Some(cell) = row.skip(end).find(|cell| !is_gap(cell)) {
            return Err(Fault::new(cell, "a row of a skew shape has no gap between its boxes"));
        }
        let place = table.start_of(i);
        numbers::push(&mut shape.lambda, Placed { value: end as u32, place }, 1)?;
        shape.mu.push(Placed { value: gaps as u32, place });
    }
    Ok(Ladder::of_valid(shape.rows(body)?).with_notes([format!("read as {} in a ytableau", shape.describe())]))
}
