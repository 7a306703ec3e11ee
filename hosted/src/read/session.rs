//! Finds the printed value in a text that was copied from an interactive session.

use super::fault::{Fault, Parsed};
use super::text::{RULE, after, after_any, before, filled_lines, offset, trim};

/// A line that starts with one of these was typed, and so was a line that continues it.
const PROMPTS: &[&str] = &[">>>", "julia>", "sage:", "In ["];
const CONTINUATIONS: &[&str] = &["...", "   ...:"];
/// Julia indents a continued line by the width of its prompt.
const JULIA_CONTINUATION: &str = "       ";

const SECOND_OUTPUT: &str = "this is a second printed value; keep only one";
const NO_OUTPUT: &str = "this was typed at a prompt, and no printed value follows; remove the prompt";

/// Gives the text without its prompts, the lines that were typed at them, and Macaulay2's type line.
pub fn printed_value(text: &str) -> Parsed<'_, &str> {
    if filled_lines(text).any(|line| macaulay2_label(line).is_some()) { macaulay2(text) } else { after_prompts(text) }
}

pub fn is_prompt(line: &str) -> bool {
    // Singular's prompt is also how an email quotes, so its line must be a whole statement.
    let is_singular = line.strip_prefix('>').is_some_and(|rest| rest.trim().is_empty() || rest.trim().ends_with(';'));
    is_singular || after_any(PROMPTS, line).is_some() || macaulay2_label(line).is_some()
}

fn after_prompts(text: &str) -> Parsed<'_, &str> {
    let (mut lines, mut prompt, mut value) = (filled_lines(text).peekable(), None::<&str>, text);
    let continues = |prompt: &str, line: &str| {
        after_any(CONTINUATIONS, line).is_some()
            || (prompt.starts_with("julia") && line.starts_with(JULIA_CONTINUATION))
    };
    while let Some(line) = lines.next_if(|line| is_prompt(line) || prompt.is_some_and(|prompt| continues(prompt, line)))
    {
        (prompt, value) = (if is_prompt(line) { Some(line) } else { prompt }, after(text, line));
    }
    if let (Some(prompt), None) = (prompt, lines.peek()) {
        return Err(Fault::new(prompt, NO_OUTPUT));
    }
    if let Some(later_prompt) = lines.find(|line| is_prompt(line)) {
        if let Some(second) = lines.find(|line| !is_prompt(line)) {
            return Err(Fault::new(second, SECOND_OUTPUT));
        }
        value = before(value, later_prompt);
    }
    let labelled = value.trim_start().strip_prefix("Out[").and_then(|rest| rest.split_once("]:"));
    Ok(labelled.map_or(value, |(_, rest)| rest))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Label {
    /// `i1 :` starts what was typed.
    Input,
    /// `o1 =` starts a value.
    Value,
    /// `o1 :` starts the type of that value.
    Type,
}

/// Gives the label that starts a line of Macaulay2, and the rest of the line.
fn macaulay2_label(line: &str) -> Option<(Label, &str)> {
    let line = line.trim_start();
    let number = line.strip_prefix(['i', 'o'])?;
    let sign = number.trim_start_matches(|c: char| c.is_ascii_digit());
    match (&line[..1], sign.split_at_checked(2).filter(|_| sign.len() < number.len())?) {
        ("i", (" :", rest)) => Some((Label::Input, rest)),
        ("o", (" =", rest)) => Some((Label::Value, rest)),
        ("o", (" :", rest)) => Some((Label::Type, rest)),
        _ => None,
    }
}

fn macaulay2(text: &str) -> Parsed<'_, &str> {
    let labelled = |text| filled_lines(text).filter_map(|line| Some((line, macaulay2_label(line)?)));
    let values = labelled(text).filter(|(_, (label, _))| *label == Label::Value);
    // A session also prints rings and numbers, which cannot be the ladder.
    let starts = ["|", "{", "[", "(", "$", "matrix", "map", "Partition"];
    let mut likely = values.clone().filter(|(_, (_, rest))| after_any(&starts, rest.trim_start()).is_some());
    let value = match (likely.next().or(values.clone().next_back()), likely.next()) {
        (_, Some((second, _))) => return Err(Fault::new(second, SECOND_OUTPUT)),
        (Some((line, (_, rest))), None) => {
            let above = before(text, line).rsplit('\n').nth(1).unwrap_or_default();
            if above.starts_with(' ')
                && !above.trim().is_empty()
                && above.chars().all(|c| c == ' ' || c.is_ascii_digit())
            {
                return Err(Fault::new(
                    above.trim_start(),
                    "this is an exponent, but an entry of a ladder is no power",
                ));
            }
            &text[offset(text, rest)..]
        }
        (None, None) => text,
    };
    match labelled(value).next() {
        Some((line, _)) if trim(before(value, line)).is_empty() => Err(Fault::new(line, NO_OUTPUT)),
        Some((line, (Label::Type, rest))) if rest.contains("<-") => Ok(without_exponents(before(value, line))),
        Some((line, _)) => Ok(before(value, line)),
        None => Ok(value),
    }
}

/// The type of a matrix has its ranks as exponents, which stand on lines of their own above it.
fn without_exponents(value: &str) -> &str {
    let is_above_type = |line: &&str| *line != RULE && !line.contains(['|', '}']);
    let last = value.rsplit('\n').find(|line| !is_above_type(line));
    last.map_or(value, |line| &value[..offset(value, line) + line.len()])
}
