//! What the user has typed, or a link holds.

use crate::failure::Failure;
use ladder_hosted::Ring;
use ladder_hosted::read::{self, Meaning};
use std::num::NonZero;

/// The page's three fields. Each is text that nobody has checked.
#[derive(serde::Deserialize)]
pub struct Input {
    text: String,
    copies: Option<String>,
    meaning: Option<String>,
}

impl Input {
    /// Gives the ring. A number of copies in the text comes before that in the field, and with neither it is 1.
    pub fn ring(&self) -> Result<Ring, Failure> {
        let meaning = self.meaning.as_deref().map(meaning).transpose()?;
        let ladder = read::text(&self.text, meaning).map_err(|refusal| Failure::in_text(&refusal))?;
        let in_field = self.copies.as_deref().map(copies).transpose()?;
        let copies = match (ladder.copies(), in_field) {
            // The text has words that only might name the copies, so the field decides.
            (Err(_), Some(copies)) => copies,
            (in_text, _) => in_text.map_err(|error| Failure::in_field("copies", error))?.or(in_field).unwrap_or(1),
        };
        Ok(Ring::new(ladder, copies)?)
    }
}

fn meaning(name: &str) -> Result<Meaning, Failure> {
    let names = || Meaning::ALL.map(Meaning::name).join(", ");
    Meaning::from_name(name)
        .ok_or_else(|| Failure::in_field("meaning", format_args!("the text can be read only as: {}", names())))
}

fn copies(digits: &str) -> Result<u32, Failure> {
    let refusal = |_| {
        Failure::in_field(
            "copies",
            format_args!("the number of copies r must be a whole number from 1 to {}", u32::MAX),
        )
    };
    digits.parse().map(NonZero::get).map_err(refusal)
}
