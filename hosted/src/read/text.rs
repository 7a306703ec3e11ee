//! Helpers for slices of a text. Every reader works on slices, so that a fault can point into the text.

use std::fmt::Display;

/// A line that holds only this character stands for a horizontal rule, such as `-----` or `|---|---|`.
/// It is white space to every reader that gives rules no meaning.
pub const RULE: &str = "\u{C}";

/// These say that entries were left out.
pub const DOTS: &[&str] = &["...", "…", "⋯", "⋮", "⋱", r"\dots", r"\cdots", r"\ldots", r"\vdots", r"\ddots"];

/// Tells whether `c` is a blank, or what copying leaves around a formula: a quote, a dollar or an invisible mark.
pub fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '"' | '\'' | '“' | '”' | '‘' | '’' | '$' | '\u{1A}' | '\u{200B}' | '\u{FEFF}')
}

pub fn trim(text: &str) -> &str {
    text.trim_start_matches(is_padding).trim_end_matches(is_padding)
}

pub fn trim_start(text: &str) -> &str {
    text.trim_start_matches(is_padding)
}

/// Gives the place at which the slice `part` starts in `text`, in bytes.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// Gives what stands in `text` before its slice `part`.
pub fn before<'a>(text: &'a str, part: &str) -> &'a str {
    &text[..offset(text, part)]
}

/// Gives what stands in `text` after its slice `part`.
pub fn after<'a>(text: &'a str, part: &str) -> &'a str {
    &text[offset(text, part) + part.len()..]
}

/// Gives what follows the first of `prefixes` that `text` starts with.
pub fn after_any<'a>(prefixes: &[&str], text: &'a str) -> Option<&'a str> {
    prefixes.iter().find_map(|prefix| text.strip_prefix(prefix))
}

/// Gives what follows the braces that `text` starts with, which may hold further braces.
pub fn after_braces(text: &str) -> Option<&str> {
    let (inside, mut depth) = (text.trim_start().strip_prefix('{')?, 1);
    let closes = |c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    };
    inside.split_once(closes).map(|(_, after)| after)
}

/// Gives what follows an assignment such as `X =` or `X :=`, or else all of `text`.
pub fn after_assignment(text: &str) -> &str {
    let rest = text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
    after_any(&["=", ":="], rest.trim_start()).map_or(text, trim_start)
}

/// Gives the lines that are neither blank nor rules.
pub fn filled_lines(text: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    text.split('\n').filter(|line| !trim_start(line).is_empty())
}

/// Gives the entry that `text` starts with, which runs up to a character that `ends` it. The index of a
/// variable, as in `x_{1, 2}` or `x(1)(2)`, belongs to the entry whatever it holds.
pub fn entry_at(text: &str, ends: impl Fn(char) -> bool) -> &str {
    let (mut in_index, mut may_open) = (false, false);
    let is_end = |c: char| {
        let was_in_index = in_index;
        in_index =
            if in_index { !matches!(c, ']' | ')' | '}' | '\n') } else { may_open && matches!(c, '[' | '(' | '{') };
        may_open = c == '_' || c.is_alphabetic() || (was_in_index && c == ')');
        (c == '\n' || !(in_index || was_in_index)) && ends(c)
    };
    text.find(is_end).map_or(text, |end| &text[..end])
}

/// Gives the entries of a line that has blanks between them.
pub fn words(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let word = entry_at(trim_start(line), is_padding);
        line = after(line, word);
        (!word.is_empty()).then_some(word)
    })
}

/// Joins the items with a separator, and leaves out the middle of a long list.
pub fn abridged(items: &[impl Display], separator: &str) -> String {
    let words = match items {
        [a, b, c, .., y, z] if items.len() > 12 => {
            [a as &dyn Display, b, c, &"...", y, z].map(ToString::to_string).into()
        }
        _ => items.iter().map(ToString::to_string).collect::<Vec<_>>(),
    };
    words.join(separator)
}
