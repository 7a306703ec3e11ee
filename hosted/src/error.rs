//! The reasons why there is no answer.

use crate::read::Refusal;
use dashu_int::UBig;
use ladder_invariants::limits;
use ladder_invariants::rows::RowError;
use std::fmt::{self, Display, Formatter};

/// A value, or the reason why there is none.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call has no answer. It displays as a message for the user.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The question is wrong, as the core says.
    Invalid(ladder_invariants::Error),
    /// The rows are no ladder. The index is that of the row as it was given.
    Row(RowError),
    /// A text is no ladder.
    Text(Box<Refusal>),
    /// A record cannot have this key, for the reason that is given.
    Key(String),
    /// A rank is not one of the numbers from 0 that are less than this multiplicity.
    Rank(UBig),
    /// The question is past a limit, which allows at most `most` of `what`.
    Limit {
        /// This names what the limit counts, such as `"cells"`.
        what: &'static str,
        /// This is the value of the limit.
        most: u64,
    },
    /// The system would not give the memory.
    OutOfMemory,
    /// The deadline has passed.
    OutOfTime,
    /// The progress callback asked to stop.
    Cancelled,
}

impl Error {
    pub(crate) const TOO_MANY_ROWS: Self = Self::Limit { what: "rows", most: limits::ROWS as u64 };

    /// Converts an error of the core. If that is about a limit, `limit` says which one.
    pub(crate) fn naming(error: ladder_invariants::Error, limit: impl FnOnce() -> (&'static str, u64)) -> Self {
        if error != ladder_invariants::Error::LimitExceeded {
            return error.into();
        }
        let (what, most) = limit();
        Self::Limit { what, most }
    }
}

impl Display for Error {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        /// A number with more digits than this would bury the message.
        const LONG: usize = 1000;
        match self {
            Self::Invalid(error) => error.fmt(formatter),
            Self::Row(fault) => fault.fmt(formatter),
            Self::Text(refusal) => refusal.fmt(formatter),
            Self::Key(reason) => reason.fmt(formatter),
            Self::Rank(count) => {
                let last = (count.clone().max(UBig::ONE) - UBig::ONE).to_string();
                formatter.write_str("a rank must be a whole number from 0 to ")?;
                match last.len() {
                    ..=LONG => formatter.write_str(&last),
                    len => write!(formatter, "{}...{}, which has {len} digits", &last[..20], &last[len - 20..]),
                }
            }
            Self::Limit { what, most } => write!(formatter, "past the limits, which allow at most {most} {what}"),
            Self::OutOfMemory => formatter.write_str("too large for the memory that is available"),
            Self::OutOfTime => formatter.write_str("not found within the time limit"),
            Self::Cancelled => ladder_invariants::Error::Cancelled.fmt(formatter),
        }
    }
}

impl std::error::Error for Error {}

impl From<ladder_invariants::Error> for Error {
    fn from(error: ladder_invariants::Error) -> Self {
        Self::Invalid(error)
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self::Text(Box::new(refusal))
    }
}
