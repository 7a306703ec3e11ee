//! Opens a file or standard input, and names it in messages.

use super::fault::Fault;
use super::lines::{Lines, MAX_BYTES};
use crate::failure::{Failure, Result};
use std::fmt::Display;
use std::fs::File;
use std::io;
use std::path::Path;

/// The path of a file, or `-` for standard input.
#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a Path);

impl Source<'_> {
    pub fn open(self) -> Result<Lines> {
        let lines = if self.is_stdin() { Lines::new(io::stdin()) } else { File::open(self.0).and_then(Lines::new) };
        lines.map_err(|error| self.unreadable(&error))
    }

    pub fn is_stdin(self) -> bool {
        self.0 == Path::new("-")
    }

    pub fn name(self) -> String {
        if self.is_stdin() { "standard input".into() } else { self.0.display().to_string() }
    }

    pub fn on_line(self, line: u64, message: impl Display) -> String {
        format!("{}, line {line}: {message}", self.name())
    }

    pub fn title_note(self, line: u64) -> String {
        self.on_line(line, "skipped as a title")
    }

    pub fn unreadable(self, error: &io::Error) -> Failure {
        Failure::Read(format!("cannot read {}: {error}", self.name()))
    }

    pub fn too_long(self, line: u64) -> Failure {
        Failure::Refused(self.on_line(line, format_args!("a ladder can have at most {} MiB of text", MAX_BYTES >> 20)))
    }

    /// Reports a fault in `text`, which starts on this `line` of the file.
    pub fn refuse(self, text: &str, line: u64, fault: &Fault<'_>) -> Failure {
        Failure::Refused(format!("{}, {}", self.name(), fault.describe(text, Some(line))))
    }
}
