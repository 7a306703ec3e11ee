//! Recognizes what surrounds a ladder in a file: comments, blank lines, rules and the title.

use super::notation::{self, Notation};
use super::table::entry::Entry;
use super::text::{after, filled_lines, is_padding, offset, trim, trim_start};

/// These are no comments: skipping one would silently drop a row of a matrix.
const SPREADSHEET_ERRORS: &[&str] = &["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

/// Gives the line up to its comment. The fence of a Markdown block counts as a comment too.
pub fn without_comment(line: &str) -> &str {
    comment_starts(line).next().map_or(line, |at| &line[..at])
}

/// Does the same for a line that is a whole ladder. There, `//` between two partitions is their slash.
pub fn without_comment_alone(line: &str) -> &str {
    let mut starts = comment_starts(line);
    let Some(first) = starts.next() else { return line };
    let longer = &line[..starts.find(|&at| at > first + 1).unwrap_or(line.len())];
    let is_slash = longer[first..].strip_prefix("//").is_some_and(|mu| {
        let has_numbers_only = !trim(mu).is_empty() && !mu.contains(char::is_alphabetic);
        !trim(&line[..first]).is_empty()
            && match Notation::parse(longer) {
                Ok(notation) => notation.is_shape() && !trim(mu).is_empty(),
                // A mistake in mu must not turn it into a comment.
                Err(fault) => has_numbers_only && offset(line, fault.place) > first,
            }
    });
    if is_slash { longer } else { &line[..first] }
}

fn comment_starts(line: &str) -> impl Iterator<Item = usize> {
    // The signs are plain characters in a string of JSON, and `#` is a cell in a diagram such as `. # #`.
    let is_json = line.contains("\":");
    let is_diagram = line.trim_start().starts_with('.') && line.chars().all(|c| matches!(c, '.' | '#' | ' '));
    let mut in_string = false;
    let starts = move |&(at, c): &(usize, char)| {
        let (left, right) = line.split_at(at);
        in_string ^= is_json && c == '"' && !left.ends_with('\\');
        match c {
            _ if in_string || is_diagram => false,
            '#' => {
                let is_column_name = left.trim_end().ends_with('|') && right[1..].trim_start().starts_with('|');
                !is_column_name && !SPREADSHEET_ERRORS.iter().any(|error| right.starts_with(error))
            }
            '%' => true,
            '`' => right.starts_with("```"),
            // These count only at the start of a word, because `1--5` is an interval in LaTeX.
            '-' | '/' => right[1..].starts_with(c) && left.chars().next_back().is_none_or(is_padding),
            _ => false,
        }
    };
    line.char_indices().filter(starts).map(|(at, _)| at)
}

/// Tells whether the line holds nothing. A spreadsheet saves an empty row as its separators.
pub fn is_blank(line: &str) -> bool {
    line.chars().all(|c| is_padding(c) || matches!(c, ',' | ';'))
}

/// Tells whether the line is a horizontal rule, such as `-----`, `|:--|--:|` or `+---+---+`.
pub fn is_rule(line: &str) -> bool {
    let line = line.split(['#', '%']).next().unwrap_or(line);
    let is_drawing = |c: char| matches!(c, '-' | '=' | '|' | ':' | '+' | '\u{2500}'..='\u{257F}');
    let has_stroke = || ["---", "==", "─", "═", "|-", "-|", ":-", "+-"].iter().any(|stroke| line.contains(stroke));
    line.chars().all(|c| is_padding(c) || is_drawing(c)) && has_stroke()
}

/// Tells whether the line is prose, with none of the signs of a mistyped ladder or row of a matrix.
pub fn is_title(line: &str) -> bool {
    let mut words = line.split(|c: char| !c.is_alphabetic());
    let mut fields = line.split(|c| is_padding(c) || matches!(c, ',' | ';'));
    trim_start(line).starts_with(char::is_alphabetic)
        && words.any(|word| word.chars().count() > 1)
        && fields.clone().any(|field| Entry::of(field) == Entry::Word)
        && !fields.any(|field| field == "0")
        && !line.contains(['[', '{', '&', '\\'])
        && !notation::starts_with_name(line)
}

/// Splits off the first line of a text if it could be a title, and more follows.
pub fn split_title(text: &str) -> (Option<&str>, &str) {
    match filled_lines(text).next() {
        Some(line) if is_title(line) && !trim(after(text, line)).is_empty() => (Some(line), after(text, line)),
        _ => (None, text),
    }
}
