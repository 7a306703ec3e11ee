//! Hands arguments, files and standard input to the readers, and words their messages for the command.

use crate::failure::{Failure, Result};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use ladder_hosted::Ladder;
use ladder_hosted::read::{self, Batch, Meaning, Refusal};
use std::ffi::OsString;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Parses the value of the option `--as`.
pub fn meanings() -> impl TypedValueParser<Value = Meaning> {
    let values = Meaning::ALL.map(|meaning| {
        PossibleValue::new(meaning.name()).help(match meaning {
            Meaning::Intervals => "The first and the last column of each row",
            Meaning::Shape => "A partition, or the two partitions lambda and mu",
            Meaning::Matrix => "The entries of the matrix",
        })
    });
    PossibleValuesParser::new(values).try_map(|name| Meaning::from_name(&name).ok_or("this is no meaning"))
}

/// Makes the advice in a reader's message name the option `--as`.
pub fn with_flags(message: &str) -> String {
    Meaning::reword(message, |meaning| format!("--as {}", meaning.name()))
}

/// Reads the words as a ladder, and gives it with the notes for the user. If there is one word and it is no
/// formula, this reads the file that it names.
pub fn from_arguments(words: &[OsString], meaning: Option<Meaning>) -> Result<(Ladder, Vec<String>)> {
    const NO_NAME: &str = "expected a ladder, a file that exists, or a command as the first argument";
    let text = words.iter().map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ");
    if let [word] = words
        && let source = Source(Path::new(word))
        && (source.is_stdin() || source.0.exists())
        && !read::is_formula(&text, meaning)
    {
        let ladder = read::stream(source.open()?, meaning).map_err(|refusal| source.failure(&refusal))?;
        let notes = ladder.notes().iter().map(|note| source.named(note)).collect();
        return Ok((ladder, notes));
    }
    let ladder = read::line(&text, meaning).map_err(|refusal| {
        let message = with_flags(&refusal.to_string());
        Failure::Refused(if refusal.is_name() { message.replacen(refusal.cause(), NO_NAME, 1) } else { message })
    })?;
    let notes = ladder.notes().iter().map(|note| with_flags(note)).collect();
    Ok((ladder, notes))
}

/// The path of a file, or `-` for standard input.
#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a Path);

impl Source<'_> {
    pub fn batch(self) -> Result<Batch<Box<dyn Read + Send>>> {
        Batch::new(self.open()?).map_err(|refusal| self.failure(&refusal))
    }

    pub fn on_line(self, line: u64, message: impl Display) -> String {
        format!("{}, line {line}: {message}", self.name())
    }

    pub fn failure(self, refusal: &Refusal) -> Failure {
        match refusal.io_error() {
            Some(error) => Failure::Read(format!("cannot read {}: {error}", self.name())),
            None => Failure::Refused(self.named(&refusal.to_string())),
        }
    }

    fn open(self) -> Result<Box<dyn Read + Send>> {
        if self.is_stdin() {
            return Ok(Box::new(io::stdin()));
        }
        Ok(Box::new(File::open(self.0).map_err(|error| self.failure(&error.into()))?))
    }

    fn is_stdin(self) -> bool {
        self.0 == Path::new("-")
    }

    fn name(self) -> String {
        if self.is_stdin() { "standard input".into() } else { self.0.display().to_string() }
    }

    /// Puts the name of the file in front of a reader's message.
    fn named(self, message: &str) -> String {
        let (name, message) = (self.name(), with_flags(message));
        match message.strip_prefix("the text ") {
            Some(rest) => format!("{name} {rest}"),
            None if message.starts_with("line ") => format!("{name}, {message}"),
            None => format!("{name}: {message}"),
        }
    }
}
