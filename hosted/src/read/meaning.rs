//! What the user says that bare numbers are.

use super::{Ladder, Parsed};

/// What bare numbers such as `6,4,4` are, where they have several readings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// They are the first and the last column of each row.
    Intervals,
    /// They are a partition, or the two partitions λ and μ.
    Shape,
    /// They are the entries of the matrix.
    Matrix,
}

impl Meaning {
    /// These are all the meanings.
    pub const ALL: [Self; 3] = [Self::Intervals, Self::Shape, Self::Matrix];

    /// Gives `intervals`, `shape` or `matrix`.
    pub fn name(self) -> &'static str {
        ["intervals", "shape", "matrix"][self as usize]
    }

    /// Gives the meaning that has this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|meaning| meaning.name() == name)
    }

    /// Adapts a note or a refusal to a front end. Their advice spells a meaning as Rust does, such as
    /// `Meaning::Shape`, and this puts what `spell` gives in its place.
    pub fn reword(message: &str, spell: impl Fn(Self) -> String) -> String {
        let replace = |message: String, meaning| message.replace(&format!("Meaning::{meaning:?}"), &spell(meaning));
        Self::ALL.into_iter().fold(message.into(), replace)
    }
}

/// The meaning that the user has given, if any.
pub type Said = Option<Meaning>;

/// Runs a reader. If it refuses the text, the fault names each meaning with which it would not.
pub fn with_options<'a>(said: Said, read: impl Fn(Said) -> Parsed<'a, Ladder>) -> Parsed<'a, Ladder> {
    read(said).map_err(|fault| {
        let readings = ["the ends of intervals", "the parts of a shape", "entries of a matrix"];
        let working = Meaning::ALL.into_iter().filter(|&meaning| said.is_none() && read(Some(meaning)).is_ok());
        let options: Vec<_> = working.map(|one| format!("{} (Meaning::{one:?})", readings[one as usize])).collect();
        let advice = format!("the text can be read as {}", options.join(" or "));
        if options.is_empty() { fault } else { fault.with_advice(&advice) }
    })
}
