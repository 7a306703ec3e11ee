//! Helpers for slices of a text. Every reader works on slices, so that a fault can point into the text.

use std::fmt::Display;

/// A line that holds only this character stands for a horizontal rule, such as `-----` or `|---|---|`.
/// It is white space to every reader that gives rules no meaning.
pub const RULE: &str = "\u{C}";

/// These say that entries were left out.
pub const DOTS: &[&str] = &["...", "…", "⋯", "⋮", "⋱", r"\dots", r"\cdots", r"\ldots", r"\vdots", r"\ddots"];

/// Tells whether `c` is a blank, or what copying leaves around a formula: a quote, a dollar or an invisible mark.
pub fn is_padding(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '"' | '\'' | '“' | '”' | '‘' | '’' | '$' | '`' | '\u{1A}' | '\u{200B}' | '\u{FEFF}')
}

pub fn is_separator(c: char) -> bool {
    is_padding(c) || matches!(c, ',' | ';')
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

/// Matches the start of `text` with a pattern, in which `#` is a number, `@` is a name and a blank is any number
/// of blanks. Gives the numbers, and what follows.
pub fn matched<'a>(pattern: &str, mut text: &'a str) -> Option<(Vec<usize>, &'a str)> {
    let (mut numbers, is_in_name) = (Vec::new(), |c: char| c.is_alphanumeric() || c == '_');
    for sign in pattern.chars() {
        let rest = match sign {
            ' ' => text.trim_start(),
            '#' => text.trim_start_matches(|c: char| c.is_ascii_digit()),
            '@' => text.strip_prefix(is_in_name)?.trim_start_matches(is_in_name),
            _ => text.strip_prefix(sign)?,
        };
        if sign == '#' {
            numbers.push(before(text, rest).parse().ok()?);
        }
        text = rest;
    }
    Some((numbers, text))
}

/// Gives what follows the first of `patterns` that is [`matched`].
pub fn after_pattern<'a>(patterns: &[&str], text: &'a str) -> Option<&'a str> {
    patterns.iter().find_map(|pattern| Some(matched(pattern, text)?.1))
}

/// Counts the brackets that the text leaves open.
pub fn depth(text: &str) -> i32 {
    text.chars().map(nesting).sum()
}

/// Gives 1 for an opening bracket, and −1 for a closing one.
pub fn nesting(c: char) -> i32 {
    i32::from(matches!(c, '[' | '(' | '{')) - i32::from(matches!(c, ']' | ')' | '}'))
}

/// Gives the runs of letters.
pub fn names(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|name| !name.is_empty())
}

/// Tells whether the text has one of these words, in any case.
pub fn mentions(text: &str, words: &[&str]) -> bool {
    names(text).any(|name| words.iter().any(|word| name.eq_ignore_ascii_case(word)))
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

/// Gives what follows an assignment such as `X =`, `X :=` or `X <-`, or else all of `text`.
pub fn after_assignment(text: &str) -> &str {
    after_pattern(&["@ =", "@ :=", "@ <-"], text).map_or(text, trim_start)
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
        in_index = if in_index { nesting(c) >= 0 && c != '\n' } else { may_open && nesting(c) > 0 };
        may_open = c == '_' || c.is_alphabetic() || (was_in_index && c == ')');
        (c == '\n' || !(in_index || was_in_index)) && ends(c)
    };
    text.find(is_end).map_or(text, |end| &text[..end])
}

/// Gives the string with no entry in it, such as `""`, that `text` starts with. It is an empty cell.
pub fn empty_string(text: &str) -> Option<&str> {
    let rest = after_any(&["\"\"", "''", "\" \"", "' '"], text.trim_start_matches(' '))?;
    rest.chars().next().is_none_or(|c| c.is_whitespace() || ",]".contains(c)).then(|| before(text, rest))
}

/// Gives the entries of a line that has blanks between them.
pub fn words(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let word = empty_string(line).unwrap_or_else(|| entry_at(trim_start(line), is_padding));
        line = after(line, word);
        line = line.trim_start_matches(|c: char| is_padding(c) && !c.is_whitespace());
        (!word.is_empty()).then_some(word)
    })
}

/// Gives what stands between blanks, commas and semicolons.
pub fn fields(mut text: &str) -> impl Iterator<Item = &str> + Clone {
    std::iter::from_fn(move || {
        let field = entry_at(text.trim_start_matches(is_separator), is_separator);
        text = after(text, field);
        (!field.is_empty()).then_some(field)
    })
}

/// Joins the items with a separator, and leaves out the middle of a long list.
pub fn abridged(items: &[impl Display], separator: &str) -> String {
    let join = |items: &[_]| items.iter().map(ToString::to_string).collect::<Vec<_>>().join(separator);
    let len = items.len();
    if len > 12 { [&join(&items[..3]), "...", &join(&items[len - 2..])].join(separator) } else { join(items) }
}
