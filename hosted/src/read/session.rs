//! Finds the ladder in a text that was copied from an interactive session.

use super::comments::is_row;
use super::text::{RULE, after, after_any, after_pattern, before, depth, filled_lines, offset, trim};
use super::{Fault, Notation, Parsed, formats, refuse_if};

/// A line that starts with one of these patterns was typed. They stand between bars.
const PROMPTS: &str = ">>>|julia>|sage:|In [#]:=|In [#]:|In [ ]:| i# :| (%i#)|gap>|octave:#>|gp >|(#:#) gp >";
/// MATLAB, Singular, Magma, Maple, R and PARI have these prompts, but an email also quotes so.
const QUOTES: &[&str] = &[">>", ">", "?"];
/// Macaulay2 puts these before a value and before its type.
const VALUE: &str = " o# =";
const TYPE: &str = " o# :";

pub const SECOND_OUTPUT: &str = "this is a second printed value; keep only one";

/// Gives what was typed on this line, if it starts with a prompt.
pub fn typed(line: &str) -> Option<&str> {
    let is_statement =
        |rest: &&str| (rest.contains(';') && rest.contains('[')) || !(is_row(rest) || Notation::parse(rest).is_ok());
    let after_prompt = PROMPTS.split('|').find_map(|prompt| after_pattern(&[prompt], line));
    after_prompt.or_else(|| after_any(QUOTES, line).filter(is_statement))
}

/// Gives the one printed value. If nothing was printed, it gives what was typed.
pub fn value(text: &str) -> Parsed<'_, &str> {
    let is_labelled = |line: &&str| typed(line).is_some() || after_pattern(&[VALUE, TYPE], line).is_some();
    let (mut statements, mut printed, mut values) = (Vec::new(), Vec::new(), Vec::new());
    // Each part runs from a labelled line to the next. The first part has no label.
    let (mut start, mut label) = (0, None);
    for next in filled_lines(text).filter(is_labelled).map(Some).chain([None]) {
        let part = &next.map_or(text, |next| before(text, next))[start..];
        let is_matrix =
            next.is_some_and(|next| next.contains("Matrix") && next.contains("<-") && typed(next).is_none());
        let part = if is_matrix { without_exponents(part) } else { part };
        if let Some((line, rest)) = label.and_then(|line| Some((line, typed(line)?))) {
            let (statement, output) = split_statement(line, part.get(offset(line, rest)..).unwrap_or(rest));
            statements.extend(Some(statement).filter(|statement| !trim(statement).is_empty()));
            printed.push(output);
        } else if label.is_none() {
            printed.push(part);
        } else {
            values.extend(after_pattern(&[VALUE], part).map(|value| (part, value)));
        }
        (start, label) = (next.map_or(0, |next| offset(text, next)), next);
    }
    // Macaulay2 also prints rings, numbers and a banner, which cannot be the ladder.
    let starts = ["|", "{", "[", "(", "$", "matrix", "map", "Partition"];
    let is_likely = |value: &str| after_any(&starts, value.trim_start()).is_some();
    printed.retain(|output| !trim(output).is_empty() && (values.is_empty() || is_likely(output)));
    let likely: Vec<_> = values.iter().filter(|(_, value)| is_likely(value)).collect();
    match (&likely[..], &printed[..], &statements[..], values.last()) {
        ([_, (second, _), ..], ..) | ([], [_, second, ..], ..) => Err(Fault::new(second.trim_start(), SECOND_OUTPUT)),
        ([], [output], ..) => Ok(output),
        ([], _, [.., last], _) if formats::is_call(last) => Ok(last),
        (&[(line, value)], ..) | (.., Some((line, value))) => check_above(text, line).map(|()| *value),
        (.., [only], _) => Ok(only),
        _ => Err(Fault::new(statements.last().unwrap_or(&text), "no printed value follows; keep only the ladder")),
    }
}

/// Splits the text after a prompt into the statement, which may go on in further lines, and what was printed.
fn split_statement<'a>(first_line: &str, text: &'a str) -> (&'a str, &'a str) {
    let first = text.split('\n').next().unwrap_or(text);
    let (mut open, is_balanced) = (depth(first), depth(text) == 0);
    // Julia indents a continued line by the width of its prompt, and R starts it with a plus.
    let starts = ["...", "   ...:", if first_line.starts_with("julia") { "       " } else { "+ " }];
    let more = filled_lines(after(text, first)).take_while(|line| {
        open += depth(line);
        (is_balanced && open > depth(line)) || after_any(&starts, line).is_some()
    });
    let output = after(text, more.last().unwrap_or(first));
    (before(text, output), output)
}

/// Refuses a value of Macaulay2 that reaches above the line with its label.
fn check_above<'a>(text: &'a str, line: &str) -> Parsed<'a> {
    let above = before(text, line).rsplit('\n').nth(1).filter(|above| above.starts_with(' ')).unwrap_or(&text[..0]);
    let is_exponent = !trim(above).is_empty() && above.chars().all(|c| c == ' ' || c.is_ascii_digit());
    refuse_if(is_exponent, trim(above), "this is an exponent, but an entry of a ladder is no power")?;
    refuse_if(trim(above).starts_with('|'), trim(above), "this row stands above its label; remove the label")
}

/// The type of a matrix has its ranks as exponents, which stand on lines of their own above it.
fn without_exponents(value: &str) -> &str {
    let last = value.rsplit('\n').find(|line| *line == RULE || line.contains(['|', '}']));
    last.map_or(value, |line| before(value, after(value, line)))
}
