//! What is wrong with a text, and where.

use super::text::DOTS;
use std::fmt::Display;

/// This many characters of the line are shown on each side of the place.
pub const CONTEXT: usize = 40;

pub const CUT_SHORT: &str = "dots leave the size open; write out every entry";
pub const NO_LADDER: &str = "no ladder follows this header";

pub type Parsed<'a, T = ()> = Result<T, Fault<'a>>;

#[derive(Clone, Debug)]
pub struct Fault<'a> {
    /// The part of the text that is at fault. It must be a slice of that text, even if it is empty.
    pub place: &'a str,
    pub cause: String,
}

impl<'a> Fault<'a> {
    pub fn new(place: &'a str, cause: impl Display) -> Self {
        Self { place, cause: cause.to_string() }
    }

    /// Says that `expected` should stand where `found` does. An empty `found` is the end of the text.
    pub fn unexpected(found: &'a str, expected: &str) -> Self {
        let is_binary = found.contains([char::REPLACEMENT_CHARACTER, '\0']);
        match found {
            "" => Self::new(found, format!("expected {expected}, but the text ends")),
            _ if is_binary => Self::new(found, "these bytes are not text in UTF-8 or UTF-16; save the input as UTF-8"),
            _ if DOTS.contains(&found) => Self::new(found, CUT_SHORT),
            _ => Self::new(found, format!("expected {expected}, not `{}`", excerpt(found))),
        }
    }

    /// Adds what the user can do about the fault.
    pub fn with_advice(self, advice: &str) -> Self {
        Self { cause: format!("{}; {advice}", self.cause), ..self }
    }
}

/// Gives as much of the first line of `text` as a message can show.
pub fn excerpt(text: &str) -> String {
    printable(text.chars().take_while(|&c| c != '\n').take(CONTEXT))
}

/// Replaces control characters, which would move the caret or steer the terminal.
pub fn printable(characters: impl Iterator<Item = char>) -> String {
    characters.map(|c| if c.is_control() { ' ' } else { c }).collect()
}

/// Gives a fault at `place` if the condition holds.
pub fn refuse_if(condition: bool, place: &str, cause: impl Display) -> Parsed<'_> {
    refuse_at(condition.then_some(place), cause)
}

/// Gives a fault at the place, if one was found.
pub fn refuse_at(place: Option<&str>, cause: impl Display) -> Parsed<'_> {
    place.map_or(Ok(()), |place| Err(Fault::new(place, cause)))
}
