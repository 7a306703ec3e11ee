//! Reads a text of any number of lines that holds one ladder.

use super::encoding::decoded;
use super::fault::NO_LADDER;
use super::lines::{Lines, MAX_BYTES};
use super::meaning::with_options;
use super::text::{RULE, after, before, fields, filled_lines, mentions, offset};
use super::{
    Columns, Fault, Ladder, Meaning, Parsed, Refusal, comments, copies, decoration, formats, notation, refuse_if,
    session, title,
};
use std::io::{BufRead, Read};

/// Reads the one ladder in a stream of UTF-8 or UTF-16, which may have comments and a title.
pub fn stream(bytes: impl Read, meaning: Option<Meaning>) -> Result<Ladder, Refusal> {
    utf8(decoded(bytes)?, meaning)
}

/// Does the same for UTF-8 alone, so that a program that reads only strings links no decoder.
pub fn utf8(bytes: impl BufRead, meaning: Option<Meaning>) -> Result<Ladder, Refusal> {
    let whole = join(Lines::new(bytes))?;
    let (text, copies) = decoration::remove(&whole).map_err(|fault| Refusal::at(fault, &whole, Some(1)))?;
    if filled_lines(&text).next().is_none() {
        return Err(Refusal::new(None, "the text holds no ladder, only blank lines or comments"));
    }
    let given =
        with_options(meaning, |said| read(&text, copies, said)).map_err(|fault| Refusal::at(fault, &text, Some(1)))?;
    match (copies, given.copies) {
        (Some(one), Some(other)) if one != other => Err(Refusal::new(None, "the text gives two numbers of copies")),
        (Some(number), _) => Ok(Ladder { copies, ..given }.with_notes([format!("the text gives copies = {number}")])),
        (None, _) => Ok(given),
    }
}

/// Joins the lines. One that is only a comment stays as an empty line, and every rule becomes a [`RULE`].
fn join(lines: Lines<impl BufRead>) -> Result<String, Refusal> {
    let (mut text, mut previous) = (String::new(), 1);
    for line in lines {
        let (number, line) = line?;
        let line = line.ok_or_else(|| Refusal::too_long(number))?;
        if line.starts_with("%%MatrixMarket") {
            return Err(Refusal::new(Some(number), "the Matrix Market format is not read; write the matrix in full"));
        }
        let kept = if comments::is_rule(&line) { RULE } else { &line };
        if kept == RULE || !comments::is_blank(comments::without_comment(kept, false)) {
            let breaks = number - std::mem::replace(&mut previous, number);
            if (text.len() + kept.len()) as u64 + breaks > MAX_BYTES as u64 {
                return Err(Refusal::too_long(number));
            }
            text.extend([&"\n".repeat(breaks as usize), kept]);
        }
    }
    Ok(text)
}

/// Reads a text whose decoration is gone, and had `stated` the number of copies or not.
fn read(text: &str, stated: Option<u32>, said: Option<Meaning>) -> Parsed<'_, Ladder> {
    // A line that looks like a title can also start a formula, as `rows: 1-3` does.
    let is_formula = || formats::as_notation(text, said).is_some_and(|formula| formula.is_ok());
    let is_title = |line: &&str| session::typed(line).is_none() && Columns::of_header(line).is_none() && !is_formula();
    let title = title::first_line(text).filter(is_title);
    let rest = title.map_or(text, |title| after(text, title));
    let body = session::value(rest)?;
    let (mut given, has_title) = match only_record(rest) {
        Some(record) => (record?, false),
        None => formats::read(text, title.filter(|_| offset(text, body) == offset(text, rest)), body, said)?,
    };
    if let Some(title) = title.filter(|_| !has_title) {
        title::check(title, body, given.permutation.is_some(), said)?;
        given.notes.insert(0, format!("line {}: skipped as a title", 1 + before(text, title).matches('\n').count()));
    }
    let cause = "this could be a matrix or intervals, but the text before it suggests a shape, a size or a name";
    refuse_if(said.is_none() && is_contradicted(before(text, body), body, &given), body.trim_start(), cause)?;
    let prose = if has_title { rest } else { text };
    given.remark = given.remark.or_else(|| copies::remark_around(prose, body, stated.or(given.copies)));
    Ok(given)
}

/// Tells whether the title or the typed lines `above` the body speak for another reading.
fn is_contradicted(above: &str, body: &str, given: &Ladder) -> bool {
    const SHAPES: &[&str] = &["shape", "partition", "skewpartition", "diagram", "young", "ferrers", "tableau"];
    let is_one_pair =
        given.rows.len() == 1 && given.permutation.is_none() && notation::is_bare(body) && !body.contains('[');
    let is_one_cell = given.permutation.is_some() && fields(body).nth(1).is_none() && !body.contains(['[', '{', '&']);
    (given.notes.iter().any(|note| note.contains("Meaning::Shape")) && mentions(above, SHAPES))
        || (is_one_pair && mentions(above, &["shape", "size", "dim", "dimensions", "nrows"]))
        || (is_one_cell && above.contains(char::is_alphabetic))
}

/// Reads the CSV of `ladder batch`, if the text is that.
fn only_record(text: &str) -> Option<Parsed<'_, Ladder>> {
    let mut lines = filled_lines(text).peekable();
    let first = *lines.peek()?;
    let columns = Columns::of_record(first).or_else(|| Columns::of_header(lines.next()?))?;
    Some(match (lines.next(), lines.next()) {
        (Some(record), None) => columns.read(record),
        (_, Some(second)) => Err(Fault::new(second, "this is a second ladder; use `ladder batch` for many")),
        (None, None) => Err(Fault::new(first, NO_LADDER)),
    })
}
