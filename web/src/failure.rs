//! Why there is no answer, in words for the page.

use ladder_hosted::read::{Meaning, Refusal};
use std::fmt::Display;

/// A message, and the place in the input that it is about.
#[derive(serde::Serialize)]
pub struct Failure {
    message: String,
    /// This names the part of the input that is at fault, if one is.
    field: Option<&'static str>,
    line: Option<u64>,
    column: Option<usize>,
}

impl Failure {
    pub fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), field: None, line: None, column: None }
    }

    pub fn in_field(field: &'static str, message: impl Display) -> Self {
        Self { field: Some(field), ..Self::new(message) }
    }

    pub fn in_text(refusal: &Refusal) -> Self {
        Self { line: refusal.line(), column: refusal.column(), ..Self::in_field("text", reworded(refusal.cause())) }
    }
}

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::new(error)
    }
}

/// Makes the advice in a reader's message name the page's control for the meaning.
pub fn reworded(message: &str) -> String {
    Meaning::reword(message, |meaning| format!("“Read as {}”", meaning.name()))
}
