//! Reads a table that is printed in blocks of columns, each under its own heading.
//!
//! Octave and MATLAB head a block with the range of its columns. R and pandas head it with their labels, and
//! repeat the index in each block.

use super::lists::is_list;
use crate::read::table::are_distinct;
use crate::read::text::{after_pattern, filled_lines, matched, trim, words};
use crate::read::{Layout, Parsed, Table, refuse_if};

/// Gives the first and the last column in a heading such as `Columns 1 through 8:`.
pub fn column_range(line: &str) -> Option<(usize, usize)> {
    let patterns = [" Columns # through #", " Columns # and #", " Column #"];
    let (ends, rest) = patterns.iter().find_map(|pattern| matched(pattern, line))?;
    matches!(trim(rest), "" | ":").then(|| (ends[0], ends[ends.len() - 1]))
}

/// Tells whether the text starts with the heading of a block.
pub fn is_printout(text: &str) -> bool {
    let mut lines = filled_lines(text);
    let (first, second) = (lines.next().unwrap_or_default(), lines.next().unwrap_or_default());
    let is_r = |line| after_pattern(&[" [,#]", " [#,]"], line).is_some();
    let is_frame = !is_list(text) && is_header(first, second) && (is_r(second) || second_block(text).is_some());
    column_range(first).is_some_and(|(first, last)| first < last)
        || first.trim_end().ends_with(" \\")
        || is_r(first)
        || is_frame
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    words(line.trim_end().trim_end_matches('\\'))
}

/// A header has different labels, and none above the index.
fn is_header(line: &str, below: &str) -> bool {
    cells(line).count() + 1 == words(below).count() && are_distinct(cells(line))
}

/// Gives the number of lines before the second block. In a frame, its header stands above the first label.
fn second_block(text: &str) -> Option<usize> {
    let label = filled_lines(text).nth(1).and_then(|line| words(line).next());
    let repeats = |line: &str, below| line.starts_with(' ') && words(below).next() == label && is_header(line, below);
    let mut pairs = filled_lines(text).zip(filled_lines(text).skip(1)).skip(2);
    pairs.position(|(line, below)| column_range(line).is_some() || repeats(line, below)).map(|i| i + 2)
}

pub fn read(text: &str) -> Parsed<'_, Table<'_>> {
    let lines: Vec<&str> = filled_lines(text).collect();
    let (height, has_ranges) = (second_block(text).unwrap_or(lines.len()), column_range(lines[0]).is_some());
    let is_cut =
        lines[(lines.len() - 1) / height * height].trim_end().ends_with('\\') || (has_ranges && lines.len() == height);
    let cause = "this table is wrapped, but its blocks are not all there or differ in height";
    refuse_if(is_cut || !lines.len().is_multiple_of(height), lines[0], cause)?;
    // R numbers its rows and columns, and prints a sparse matrix with no header.
    let number = |pattern, line| matched(pattern, line).map(|(number, _)| number[0]);
    let has_header = number(" [#,]", lines[0]).is_none();
    let mut table = Table::new(text, if has_ranges || !has_header { Layout::Entries } else { Layout::Labelled });
    for i in usize::from(has_ranges)..height {
        let (label, mut width) = (words(lines[i]).next().filter(|_| !has_ranges && (i > 0 || !has_header)), 0);
        label.filter(|_| has_header).into_iter().for_each(|label| table.push(label));
        for block in lines.chunks(height) {
            let (mut cells, first) = (cells(block[i]), width + 1);
            let has_label = label.is_none() || cells.next() == label;
            width += cells.map(|cell| table.push(cell)).count();
            let fits = (!has_ranges || column_range(block[0]) == Some((first, width)))
                && number(" [,#]", block[0]).is_none_or(|column| column == first)
                && number(" [#,]", block[i]).is_none_or(|row| row == i + usize::from(!has_header));
            refuse_if(!has_label || !fits, block[i], "this row does not fit its heading or the block before it")?;
        }
        table.end_row();
    }
    Ok(table)
}
