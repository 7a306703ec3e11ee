//! Reads a matrix as Macaulay2 prints it.
//!
//! Each row stands between two bars, after an optional degree such as `{-1}`. A wide matrix is cut into
//! blocks of columns with a rule between them, so that a row goes on in the same line of the next block.

use crate::read::fault::{Fault, Parsed};
use crate::read::table::{Layout, Table};
use crate::read::text::{RULE, filled_lines, trim, trim_start, words};

/// Gives what follows the degree and the bar that start a row.
pub fn after_left_bar(line: &str) -> Option<&str> {
    let line = trim_start(line);
    let is_in_degree = |c: char| c.is_ascii_digit() || matches!(c, '-' | ',' | ' ');
    let after_degree = || line.strip_prefix('{')?.trim_start_matches(is_in_degree).strip_prefix('}');
    trim_start(after_degree().unwrap_or(line)).strip_prefix('|')
}

pub fn read(text: &str) -> Parsed<'_, Table<'_>> {
    let lines: Vec<&str> = filled_lines(text).collect();
    let is_wrapped = after_left_bar(lines[0]).is_some_and(|rest| !rest.contains('|'));
    let height = if is_wrapped { block_height(text)? } else { lines.len() };
    let mut table = Table::new(text, Layout::Entries);
    for i in 0..height {
        let mut pieces = lines.iter().copied().skip(i).step_by(height);
        let first = pieces.next().unwrap_or(lines[i]);
        let mut piece =
            after_left_bar(first).ok_or_else(|| Fault::unexpected(trim(first), "a row that starts with `|`"))?;
        for next in pieces {
            push_entries(&mut table, piece)?;
            piece = next;
        }
        let cut_short = || Fault::new(trim(piece), "this row has no closing `|`; the printout is cut short");
        push_entries(&mut table, trim(piece).strip_suffix('|').ok_or_else(cut_short)?)?;
        table.end_row();
    }
    Ok(table)
}

/// Checks that all blocks have the same number of lines, and gives it.
fn block_height(text: &str) -> Parsed<'_, usize> {
    let mut blocks = text.split(RULE).filter(|block| !trim(block).is_empty());
    let height = blocks.next().map_or(0, |block| filled_lines(block).count());
    match blocks.find(|block| filled_lines(block).count() != height) {
        Some(block) => {
            Err(Fault::new(trim(block), format!("this block of a wrapped matrix should have {height} rows")))
        }
        None if filled_lines(text).count().is_multiple_of(height) => Ok(height),
        None => Err(Fault::new(trim(text), "the blocks of this wrapped matrix differ in height")),
    }
}

fn push_entries<'a>(table: &mut Table<'a>, piece: &'a str) -> Parsed<'a> {
    for word in words(piece) {
        if word.trim_end().ends_with(',') && word.contains(['(', '{']) {
            return Err(Fault::new(word, "the printout is wrapped inside this entry; print it with printWidth = 0"));
        }
        table.push(word);
    }
    Ok(())
}
