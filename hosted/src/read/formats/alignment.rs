//! Reads and checks texts in which the place of an entry on its line matters.

use super::printed::BARS;
use crate::read::text::{before, filled_lines, is_padding, trim};
use crate::read::{Entry, Layout, Table};

/// Tells whether the text is drawn with one character, between blanks or dots.
pub fn is_picture(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !" \n.·⋅".contains(*c));
    let is_mark = |c: char| !c.is_numeric() && !is_padding(c) && !"#[](){},;|&-".contains(c);
    marks.next().is_some_and(|mark| is_mark(mark) && marks.all(|c| c == mark))
}

/// Reads a picture, whose cells stand side by side or at equal distances.
pub fn picture(text: &str) -> Table<'_> {
    let places = || filled_lines(text).flat_map(|line| line.chars().enumerate().filter(|(_, c)| *c != ' '));
    let left = places().map(|(column, _)| column).min().unwrap_or(0);
    let fits = |&step: &usize| places().all(|(column, _)| (column - left).is_multiple_of(step));
    let (mut table, step) = (Table::new(text, Layout::Picture), (2..=5).rev().find(fits).unwrap_or(1));
    filled_lines(text).for_each(|line| table.push_row(line.split_inclusive(|_| true).skip(left).step_by(step)));
    table
}

/// Finds the row in which blanks could stand for zeros, in a table that has no others. The table is part of `text`.
pub fn stagger<'a>(text: &str, table: &Table<'a>, has_bars: bool) -> Option<&'a str> {
    let is_frame = |c: char| c.is_whitespace() || BARS.contains(&c) || "[]()⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠,".contains(c);
    let lines: Vec<_> = filled_lines(table.text).filter(|line| !line.chars().all(is_frame)).collect();
    let label = before(text, lines.get(1).and(lines.first())?).rsplit('\n').next()?;
    // Each line becomes a mask, which says of each column whether it is blank.
    let mask = |i: usize| -> Vec<bool> {
        let inside = if has_bars { lines[i].trim() } else { lines[i].trim_matches(is_frame) };
        let indent = [if i == 0 { label } else { "" }, before(lines[i], inside)].concat().replace('\t', "    ");
        indent.chars().map(|_| true).chain(inside.chars().map(|c| c.is_whitespace() || c == ',')).collect()
    };
    let indent = |mask: &[bool]| mask.iter().take_while(|&&blank| blank).count();
    let has_hole = |one: &[bool], other: &[bool]| {
        if has_bars { indent(one) + 1 < indent(other) } else { faces_blanks(one, other) }
    };
    // An index or a header can start with 0, and a line that starts after a label need not be aligned.
    let labels = [0, if indent(&mask(0)) > indent(&mask(1)) { table.rows().next()?.len() } else { 0 }];
    let has_zeros = table
        .cells()
        .enumerate()
        .any(|(i, cell)| cell.is_empty() || (!labels.contains(&i) && Entry::of(cell).is_zero()));
    let is_staggered = |&i: &usize| {
        let is_left = (i > 1 || trim(label).is_empty()) && has_hole(&mask(i), &mask(i - 1));
        table.row(i - 1).len() == table.row(i).len() && (is_left || has_hole(&mask(i - 1), &mask(i)))
    };
    (!has_zeros && lines.len() == table.height()).then(|| (1..lines.len()).find(is_staggered))?.map(|i| lines[i])
}

/// Tells whether some entry of one line, with the column on each side of it, faces a gap in the other line.
fn faces_blanks(one: &[bool], other: &[bool]) -> bool {
    let mut end = 0;
    one.chunk_by(bool::eq).any(|run| {
        let start: usize = end;
        end = start + run.len();
        !run[0] && other.get(start.saturating_sub(1)..=end).is_some_and(|gap| gap.iter().all(|&blank| blank))
    })
}
