//! Tells notation from other text by its signs, and notices when it has a second likely reading.

use super::tokens;
use super::tokens::{Kind, Token, Tokens};
use crate::read::text::{after_assignment, trim_start};
use crate::read::{Placed, Shape};
use ladder_invariants::Row;

/// Gives each token together with the one that follows it.
fn neighbours(text: &str) -> impl Iterator<Item = (Token<'_>, Token<'_>)> {
    let mut tokens = Tokens::new(text);
    std::iter::repeat_with(move || (tokens.take(), tokens.upcoming)).take_while(|(token, _)| token.kind != Kind::End)
}

/// Tells whether the text starts with a name that only notation uses, such as `S =`, `λ =` or `Gr(`.
pub fn starts_with_name(text: &str) -> bool {
    let text = trim_start(text);
    tokens::after_label(text).is_some() || starts_with_equation(text) || starts_with_call(after_assignment(text))
}

pub fn starts_with_equation(text: &str) -> bool {
    let first = neighbours(text).next().map(|(name, sign)| (name.kind, sign.kind));
    matches!(first, Some((Kind::Lambda | Kind::Mu, Kind::Equals) | (Kind::Lambda, Kind::Slash)))
}

pub fn starts_with_call(text: &str) -> bool {
    let first = neighbours(text).next().map(|(name, bracket)| (name.kind, bracket.kind));
    matches!(first, Some((Kind::Grassmannian | Kind::Partition | Kind::SkewPartition | Kind::Diagram, Kind::Open(_))))
}

/// Tells whether the text has a slash or an exponent before anything that is no notation.
pub fn has_sign_of_shape(text: &str) -> bool {
    let mut known = Tokens::new(text).rest().take_while(|token| token.kind != Kind::Unknown);
    // Most texts have none of these characters, and need no second pass over their tokens.
    text.contains(|c: char| matches!(c, '/' | '^' | '\\') || !c.is_ascii())
        && known.any(|token| matches!(token.kind, Kind::Slash | Kind::Caret | Kind::Superscript(_)))
}

/// Tells whether the text is only numbers, brackets and separators, so that a [`Meaning`](crate::read::Meaning) decides what it is.
pub fn is_bare(text: &str) -> bool {
    let is_bare_token = |(token, next): (Token<'_>, Token<'_>)| {
        matches!(token.kind, Kind::Number(_) | Kind::Open(_) | Kind::Close(_) | Kind::Comma | Kind::Semicolon)
            || is_minus(token, next)
    };
    neighbours(text).all(is_bare_token) && text.contains(|c: char| c.is_ascii_digit() || c == '[' || c == '(')
}

/// Tells whether a dash is spaced like the sign of a number, as in `1 -5`.
fn is_minus(token: Token<'_>, next: Token<'_>) -> bool {
    token.text == "-" && !token.touches && next.touches
}

/// Finds an interval in prose, but no date. A colon counts only if `has_colons`, as it is also in a time.
pub fn interval_in(prose: &str, has_colons: bool) -> Option<&str> {
    let tokens: Vec<_> = Tokens::new(prose).rest().collect();
    let kind =
        |i: usize| tokens.get(i).map_or(Kind::End, |token| if token.text == "to" { Kind::To } else { token.kind });
    let starts_interval = |&i: &usize| match [i.wrapping_sub(1), i, i + 1, i + 2, i + 3].map(kind) {
        [Kind::To, _, _, _, _] if tokens[i - 1].text != ":" => false,
        [_, Kind::Number(first), Kind::To, Kind::Number(last), next] => {
            first <= last && next != Kind::To && (has_colons || tokens[i + 1].text != ":")
        }
        [Kind::Open(_), Kind::Number(_), Kind::Comma, Kind::Number(_), _] => !prose.contains("Gr("),
        _ => false,
    };
    (0..tokens.len()).find(starts_interval).map(|i| tokens[i].text)
}

/// Tells whether a text that breaks the grammar was still meant as notation, and not as a table.
pub fn looks_like_notation(text: &str) -> bool {
    let mut start = Tokens::new(text).rest().skip_while(|token| matches!(token.kind, Kind::Open(_)));
    let kinds = [(); 4].map(|()| start.next().map_or(Kind::End, |token| token.kind));
    let starts_with_pair = matches!(
        kinds,
        [Kind::Number(_), Kind::Comma | Kind::Semicolon, Kind::Number(_), Kind::Close(_)]
            | [Kind::Number(_), Kind::Number(_), Kind::Close(_), _]
    );
    let is_sign = |(token, next): (Token<'_>, Token<'_>)| match (token.kind, next.kind) {
        (Kind::Number(_), Kind::To | Kind::Times) => next.touches,
        (Kind::Close(_), Kind::Union) | (Kind::EmptySet, _) => true,
        (Kind::Number(_) | Kind::Close(_), Kind::Slash | Kind::Caret | Kind::Superscript(_)) => true,
        _ => false,
    };
    let known = |(token, _): &(Token<'_>, Token<'_>)| token.kind != Kind::Unknown;
    let is_named = starts_with_equation(text) || starts_with_call(after_assignment(trim_start(text)));
    is_named || starts_with_pair || neighbours(text).take_while(known).any(is_sign)
}

/// Finds a number that starts a line directly after another number, with no comma or bracket between them.
pub fn number_after_bare_line_break(text: &str) -> Option<&str> {
    let is_number = |token: &Token<'_>| matches!(token.kind, Kind::Number(_));
    Some(neighbours(text).find(|(token, next)| is_number(token) && is_number(next) && next.starts_line)?.1.text)
}

/// Gives a note if the intervals are as likely to be a shape or a matrix.
pub fn other_reading_of_intervals(text: &str, intervals: &[Placed<'_, Row>]) -> Option<String> {
    let is_partition = |row: Row| row.first >= row.last;
    let has_minus = || text.contains(" -") && neighbours(text).any(|(token, next)| is_minus(token, next));
    let other = match *intervals {
        [only] if only.value == Row::new(1, 1) => "a partition needs Meaning::Shape, and a matrix Meaning::Matrix",
        [only] if is_partition(only.value) => "a partition needs Meaning::Shape",
        [outer, inner] if is_partition(outer.value) && is_partition(inner.value) && inner.value <= outer.value => {
            "lambda and mu need Meaning::Shape"
        }
        _ if has_minus() => "a matrix with negative entries needs Meaning::Matrix",
        _ => return None,
    };
    is_bare(text).then(|| format!("read as intervals; {other}"))
}

/// Gives a note if the digits of a number could be parts of their own, as in `432/1` or `3^21`.
pub fn other_reading_of_shape(text: &str, shape: &Shape<'_>) -> Option<String> {
    let could_be_parts = |digits: &str| digits.len() > 1 && digits.bytes().rev().is_sorted() && !digits.ends_with('0');
    let is_one_number = shape.lambda.iter().all(|part| std::ptr::eq(part.place, shape.lambda[0].place));
    let run_together = is_one_number && shape.lambda.first().is_some_and(|part| could_be_parts(part.place));
    let is_long_exponent = |(caret, next): (Token<'_>, Token<'_>)| caret.kind == Kind::Caret && next.text.len() > 1;
    let long_exponent = text.contains('^') && !text.contains(',') && neighbours(text).any(is_long_exponent);
    (run_together || long_exponent).then(|| {
        let rows = if shape.lambda.len() == 1 { "one row".into() } else { format!("{} rows", shape.lambda.len()) };
        format!("read as a shape with {rows}; if each digit is a number of its own, put commas between the parts")
    })
}
