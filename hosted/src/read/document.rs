//! Reads a text of any number of lines that holds one ladder.

use super::fault::{Fault, Parsed};
use super::formats::{self, records::Columns};
use super::lines::{Lines, MAX_BYTES};
use super::text::{RULE, before, filled_lines, offset};
use super::{Meaning, Refusal, prose, session};
use crate::Ladder;
use std::io::Read;

/// Reads the one ladder in a stream of UTF-8 or UTF-16, which may have comments and a title.
pub fn stream(bytes: impl Read, meaning: Option<Meaning>) -> Result<Ladder, Refusal> {
    let text = without_comments(Lines::new(bytes)?)?;
    let (mut given, title) = read(&text, meaning).map_err(|fault| Refusal::at(fault, &text, Some(1)))?;
    if let Some(title) = title {
        given.notes.insert(0, format!("line {}: skipped as a title", 1 + before(&text, title).matches('\n').count()));
    }
    Ok(given)
}

/// Joins the lines. Those that are skipped stay as empty ones, so that a fault has its true line number.
fn without_comments(lines: Lines<impl Read>) -> Result<String, Refusal> {
    let (mut text, mut number, mut filled) = (String::new(), 1, 0);
    // If the first filled line stays the only one, more of it may belong to the ladder.
    let mut alone = (0, String::new());
    for line in lines {
        let line = line?;
        let whole = line.text.ok_or_else(|| Refusal::too_long(line.number))?;
        if whole.starts_with("%%MatrixMarket") {
            let cause = "the Matrix Market format is not read; write the matrix as a table or as nested lists";
            return Err(Refusal::new(Some(line.number), cause));
        }
        let kept = if prose::is_rule(&whole) { RULE } else { prose::without_comment(&whole) };
        if kept != RULE && prose::is_blank(kept) {
            continue;
        }
        let breaks = line.number - number;
        if (text.len() + kept.len()) as u64 + breaks > MAX_BYTES as u64 {
            return Err(Refusal::too_long(line.number));
        }
        text.extend((0..breaks).map(|_| '\n'));
        text.push_str(kept);
        number = line.number;
        if kept != RULE && !(filled == 0 && alone.0 == 0 && prose::is_title(kept)) {
            filled += 1;
        }
        if kept != RULE && filled <= 1 {
            alone = (text.len(), prose::without_comment_alone(&whole)[kept.len()..].to_owned());
        }
    }
    if filled <= 1 {
        text.insert_str(alone.0, &alone.1);
    }
    if filled_lines(&text).next().is_none() {
        return Err(Refusal::new(None, "the text holds no ladder, only blank lines or comments"));
    }
    Ok(text)
}

/// Gives the ladder, and the line that was skipped as a title.
fn read(text: &str, said: Option<Meaning>) -> Parsed<'_, (Ladder, Option<&str>)> {
    let (title, rest) = match prose::split_title(text) {
        (Some(line), _) if session::is_prompt(line) || Columns::of_header(line).is_some() => (None, text),
        split => split,
    };
    if let Some(record) = only_record(rest) {
        return Ok((record?, title));
    }
    let body = session::printed_value(rest)?;
    let is_directly_above = offset(text, body) == offset(text, rest);
    let (given, has_title) = formats::read(text, title.filter(|_| is_directly_above), body, said)?;
    Ok((given, title.filter(|_| !has_title)))
}

/// Reads the CSV of `ladder batch`, if the text is that.
fn only_record(text: &str) -> Option<Parsed<'_, Ladder>> {
    let mut lines = filled_lines(text).peekable();
    let first = *lines.peek()?;
    let columns = Columns::of_record(first).or_else(|| Columns::of_header(lines.next()?))?;
    Some(match (lines.next(), lines.next()) {
        (Some(record), None) => columns.read(record),
        (_, Some(second)) => Err(Fault::new(second, "this is a second ladder; use `ladder batch` for many")),
        (None, None) => Err(Fault::new(first, "no ladder follows this header")),
    })
}
