//! Reads a ladder from the command's arguments, or from one line of a batch.

use super::fault::{Fault, Parsed};
use super::given::{Given, Meaning};
use super::source::Source;
use super::{formats, notation};
use crate::failure::{Failure, Result};
use std::ffi::OsString;
use std::path::Path;

impl Given {
    /// Reads the words as a ladder. If there is one word and it is no ladder, this reads the file that it names.
    pub fn from_arguments(words: &[OsString], said: Option<Meaning>) -> Result<Self> {
        let text = words.iter().map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ");
        let is_ladder = formats::as_notation(&text, said).is_none_or(|parsed| parsed.is_ok());
        if let [word] = words
            && let source = Source(Path::new(word))
            && !is_ladder
            && (source.is_stdin() || source.0.exists())
        {
            return Self::from_file(source.open()?, source, said);
        }
        let is_name =
            text.starts_with(|c: char| c.is_alphabetic() || "./".contains(c)) && !notation::starts_with_name(&text);
        let is_table = formats::names_its_format(&text) || (said.is_some() && text.contains([' ', ',']));
        let given = if is_name && !is_ladder && !is_table {
            Err(Fault::new(&text, "expected a ladder, a file that exists, or a command as the first argument"))
        } else {
            Self::from_line(&text, said)
        };
        given.map_err(|fault| Failure::Refused(fault.describe(&text, None)))
    }

    /// Reads a ladder that stands on one line. Such a line is a table only if it says so or the user has `said`
    /// so, because it could also be one row of a matrix, or a mistyped formula.
    pub fn from_line(text: &str, said: Option<Meaning>) -> Parsed<'_, Self> {
        match formats::as_notation(text, said) {
            Some(Ok(notation)) => notation.ladder(said.is_some()),
            Some(Err(fault)) if said.is_none() && !formats::names_its_format(text) => {
                Err(notation::with_option(fault, text))
            }
            _ => formats::read(text, None, text, said).map(|(given, _)| given),
        }
    }
}
