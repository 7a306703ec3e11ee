//! Recognizes comments, blank lines and rules. A sign starts no comment where it could be part of the ladder.

use super::text::{after_pattern, fields, is_padding, is_separator, offset, trim, trim_start};
use super::{Entry, Fault, Notation, notation};

/// These are no comments: skipping one would silently drop a row of a matrix.
const SPREADSHEET_ERRORS: &[&str] = &["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

/// Gives the line up to its comment. `is_alone` says that the line is a whole ladder.
pub fn without_comment(line: &str, is_alone: bool) -> &str {
    let mut starts = comment_starts(line);
    let Some(first) = starts.next() else { return line };
    let mut later = starts.filter(|&at| at > first + 1).peekable();
    let longer = &line[..later.peek().copied().unwrap_or(line.len())];
    let (left, rest) = longer.split_at(first);
    let is_data = match rest.split_at_checked(2) {
        Some(("--", right)) if trim(left).is_empty() => lacks_zeros(right),
        _ if trim(left).is_empty() => false,
        Some(("//", right)) => (is_alone && is_slash(longer, left, right)) || continues(left, right, is_alone),
        Some(("--", right)) if trim(right).is_empty() => lacks_zeros(left),
        Some(("--", right)) => joins_ends(left, right) || continues(left, right, is_alone),
        _ => false,
    };
    // Once a dash or a slash is data, only words make a later one a comment.
    let starts_words = |&at: &usize| {
        !line[at..].starts_with(['-', '/']) || trim_start(&line[at + 2..]).starts_with(char::is_alphabetic)
    };
    if is_data { &line[..later.find(starts_words).unwrap_or(line.len())] } else { left }
}

/// Tells whether the text could be two or more entries of a matrix.
pub fn is_row(text: &str) -> bool {
    let entries = || fields(text).map(|field| field.trim_matches(['[', ']'])).filter(|field| *field != "--");
    entries().nth(1).is_some() && entries().all(|field| !matches!(Entry::of(field), Entry::Word | Entry::Invalid))
}

/// Tells whether the text could be a row between blanks, in which dashes stand for the zeros.
fn lacks_zeros(text: &str) -> bool {
    is_row(text) && !text.contains(['[', ']', ',', ';']) && !fields(text).any(|field| field == "0")
}

/// Tells whether `//` stands between two partitions. A mistake in μ must not turn it into a comment.
fn is_slash(line: &str, lambda: &str, mu: &str) -> bool {
    let is_in_mu = |fault: Fault<'_>| !mu.contains(char::is_alphabetic) && offset(line, fault.place) > lambda.len();
    !trim(mu).is_empty() && Notation::parse(line).map_or_else(is_in_mu, |notation| notation.is_shape())
}

/// Tells whether `--` stands between the ends of an interval.
fn joins_ends(left: &str, right: &str) -> bool {
    let numbers = left.split(|c: char| !c.is_ascii_digit()).filter(|number| !number.is_empty()).count();
    let has_ends = trim(left).ends_with(char::is_numeric) && trim(right).starts_with(char::is_numeric);
    has_ends
        && !is_row(left)
        && (numbers == 1 || (!right.contains(char::is_alphabetic) && Notation::parse(left).is_err()))
}

/// Tells whether `right` could be more of the formula or the matrix in `left`.
fn continues(left: &str, right: &str, is_alone: bool) -> bool {
    let are_rows = is_row(left) && is_row(right) && fields(left).count() == fields(right).count();
    let joined = format!("{left} {right}");
    let may_continue = !trim(right).is_empty() && (is_alone || !notation::has_sign_of_shape(&joined));
    (may_continue && Notation::is_ladder(&joined)) || (are_rows && Notation::parse(left).is_err())
}

fn comment_starts(line: &str) -> impl Iterator<Item = usize> {
    // The signs are plain characters in a string of JSON, and `#` is a cell in a diagram such as `. # #`.
    let is_json = line.contains("\":");
    let is_diagram = line.chars().all(|c| "#.0 ".contains(c))
        && (line.trim_start().starts_with('.') || (line.contains("# #") && line.contains(['.', '0'])));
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
            // Maxima and PARI label their lines with this sign, and it can follow each entry of a row.
            '%' if left.ends_with(char::is_numeric) => after_pattern(&["% #%", "%, #%", "%; #%"], right).is_none(),
            '%' => after_pattern(&["%i#)", "%o#)", "%# = [", "%# = Mat("], right).is_none(),
            // A fence of Markdown may name a language. Otherwise backticks are padding.
            '`' => right.strip_prefix("```").is_some_and(|rest| {
                let name = rest.trim_start_matches(['`', '{', ' ']);
                name.starts_with(char::is_alphabetic) && !name.contains(['(', '[', '{', '=', '&']) && !is_row(name)
            }),
            // This is the command's option.
            '-' if after_pattern(&["--copies #", "--copies=#"], right).is_some() => false,
            // These count only at the start of a word, because `1--5` is an interval in LaTeX.
            '-' | '/' => right[1..].starts_with(c) && left.chars().next_back().is_none_or(is_padding),
            _ => false,
        }
    };
    line.char_indices().filter(starts).map(|(at, _)| at)
}

/// Tells whether the line holds nothing. A spreadsheet saves an empty row as its separators.
pub fn is_blank(line: &str) -> bool {
    line.chars().all(is_separator)
}

/// Tells whether the line is a horizontal rule, such as `-----` or `|:--|--:|`, or the edge of a frame.
pub fn is_rule(line: &str) -> bool {
    const STROKES: [&str; 11] = ["---", "==", "─", "━", "═", "┌", "└", "|-", "-|", ":-", "+-"];
    let line = line.split(['#', '%']).next().unwrap_or(line);
    let is_drawing = |c: char| matches!(c, '-' | '=' | '|' | ':' | '+' | '\u{2500}'..='\u{257F}');
    line.chars().all(|c| is_padding(c) || is_drawing(c)) && STROKES.iter().any(|stroke| line.contains(stroke))
}
