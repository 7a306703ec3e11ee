//! Reads a ladder that was typed as one line, or stands on one line of a batch.

use super::meaning::with_options;
use super::refusal::ONLY_A_NAME;
use super::{Fault, Ladder, Meaning, Parsed, Refusal, copies, formats, notation};

/// Tells whether the text follows the grammar of intervals, sizes and shapes, even if it is no valid ladder.
pub fn is_formula(text: &str, meaning: Option<Meaning>) -> bool {
    formats::as_notation(text, meaning).is_none_or(|parsed| parsed.is_ok())
}

/// Reads a ladder that was typed as one line, with no comment or title. Such a line is a table only if it says
/// so or has a `meaning`, because it could also be one row of a matrix, or a mistyped formula.
pub fn line(text: &str, meaning: Option<Meaning>) -> Result<Ladder, Refusal> {
    let is_name =
        text.starts_with(|c: char| c.is_alphabetic() || "./".contains(c)) && !notation::starts_with_name(text);
    let is_table = formats::names_its_format(text) || (meaning.is_some() && text.contains([' ', ',']));
    let given = if is_name && !is_formula(text, meaning) && !is_table {
        Err(Fault::new(text, ONLY_A_NAME))
    } else {
        read(text, meaning)
    };
    given.map_err(|fault| Refusal::at(fault, text, None))
}

pub fn read(text: &str, said: Option<Meaning>) -> Parsed<'_, Ladder> {
    with_options(said, |said| match formats::as_notation(text, said) {
        Some(Ok(notation)) => notation.ladder(said.is_some()),
        Some(Err(fault)) if said.is_none() && !formats::names_its_format(text) => Err(fault),
        _ => {
            let (given, _) = formats::read(text, None, text, said)?;
            Ok(Ladder { remark: given.remark.or_else(|| copies::remark_around(text, text, given.copies)), ..given })
        }
    })
}
