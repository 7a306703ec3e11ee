//! What is wrong with a text, and where.

use std::fmt::Display;

/// Characters of the line that are shown on each side of the place.
const CONTEXT: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The place, in bytes from the start of the text.
    pub at: usize,
    pub cause: String,
}

impl Fault {
    pub fn new(at: usize, cause: impl Display) -> Self {
        Self { at, cause: cause.to_string() }
    }

    /// Says that `expected` should stand where `found` does. An empty `found` is the end of the text.
    pub fn unexpected(at: usize, found: &str, expected: &str) -> Self {
        if found.is_empty() {
            Self::new(at, format!("expected {expected}, but the text ends"))
        } else if found.contains([char::REPLACEMENT_CHARACTER, '\0']) {
            Self::new(at, "these bytes are not text in UTF-8 or UTF-16; save the input as UTF-8")
        } else {
            Self::new(at, format!("expected {expected}, not `{}`", printable(found.chars().take(CONTEXT))))
        }
    }

    /// The place and the cause, above an excerpt with a caret. `text` starts on `first_line` of its
    /// file, if it has one.
    pub fn describe(&self, text: &str, first_line: Option<u64>) -> String {
        let (before, after) = text.split_at(self.at);
        let breaks = before.matches('\n').count() as u64;
        let before = before.rsplit('\n').next().unwrap_or_default();
        let column = before.chars().count();
        let line = first_line.or(text.contains('\n').then_some(1));
        let line = line.map(|first| format!("line {}, ", first + breaks)).unwrap_or_default();
        let left = printable(before.chars().skip(column.saturating_sub(CONTEXT)));
        let right = printable(after.chars().take_while(|&c| c != '\n').take(CONTEXT));
        let indent = " ".repeat(column.min(CONTEXT));
        format!("{line}column {}: {}\n  {left}{right}\n  {indent}^", column + 1, self.cause)
    }
}

/// Control characters would move the caret, or steer the terminal.
fn printable(characters: impl Iterator<Item = char>) -> String {
    characters.map(|c| if c.is_control() { ' ' } else { c }).collect()
}
