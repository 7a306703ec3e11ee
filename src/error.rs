//! The one error type.

use core::ffi::CStr;
use core::fmt;

/// The result of every fallible call in this crate.
pub type Result<T, E = Error> = core::result::Result<T, E>;

macro_rules! errors {
    ($($name:ident = $code:literal, $message:literal, $doc:literal;)*) => {
        /// Why a call gave no answer. The outputs of a failed call are untouched.
        ///
        /// Each variant has a fixed number, which is also its status code in C.
        /// From 10 to 39 the input is wrong; from 40 to 59 it exceeds a capacity.
        ///
        /// ```
        /// use ladder_invariants::{Error, Ladder};
        ///
        /// // The second row ends left of the first.
        /// let error = Ladder::<2>::new([1..=5, 3..=4]).unwrap_err();
        /// assert_eq!((error, error.code()), (Error::NotALadder, 13));
        /// assert_eq!(Error::from_code(13), Some(error));
        /// assert_eq!(Error::NoRows.to_string(), "the ladder has no rows");
        /// # Ok::<(), ladder_invariants::Error>(())
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Error {
            $(#[doc = $doc] $name = $code,)*
        }

        impl Error {
            /// The error with this number, if there is one.
            pub const fn from_code(code: i32) -> Option<Self> {
                match code {
                    $($code => Some(Self::$name),)*
                    _ => None,
                }
            }

            /// A sentence that names the cause.
            pub const fn message(self) -> &'static CStr {
                match self {
                    $(Self::$name => $message,)*
                }
            }
        }
    };
}

errors! {
    NoRows = 10, c"the ladder has no rows",
        "The ladder has no rows.";
    ColumnZero = 11, c"a row uses column 0, but columns are numbered from 1",
        "A row uses column 0.";
    ReversedRow = 12, c"a row's first column is greater than its last",
        "A row has `first > last`.";
    NotALadder = 13, c"the rows are no ladder: a row starts or ends left of the row above it",
        "The first or the last columns decrease somewhere.";
    ZeroIdeal = 14, c"every maximal minor vanishes, so the ideal is the zero ideal",
        "Every maximal minor vanishes.";
    ZeroCopies = 15, c"the number of copies must be at least 1",
        "The number of copies is 0.";
    NotASkewShape = 16, c"no skew shape: lambda and mu must weakly decrease, with mu inside lambda",
        "λ or μ increases, or μ is not inside λ.";
    NotASparseForm = 17, c"no sparse form: it needs epsilon < columns and epsilon + overlap <= columns",
        "The blocks of a 2×m sparse form do not fit its columns.";
    NotALadderPattern = 18, c"no permutation of rows and columns turns the zero pattern into a ladder",
        "No row and column permutations turn a zero pattern into a ladder.";
    InvalidElement = 20, c"the tuple is not an element of the lattice",
        "A tuple is not in 𝓛 × \\[r\\].";
    InvalidClique = 21, c"the sequence is not a maximal clique of this ladder",
        "A sequence of tuples or of position changes is no maximal clique.";
    InvalidTableau = 22, c"the entries are not a standard tableau of this ladder's skew shape",
        "The entries are no standard tableau of shape λ/μ.";
    InvalidCell = 23, c"the cell is outside the Young diagram of lambda",
        "A cell is outside λ.";
    InvalidItem = 24, c"the item does not belong to this listing",
        "A listing or a sweep was asked to go on from an item that is not its own.";
    HypothesisFails = 25, c"the ladder or the number of copies does not meet the hypothesis of this result",
        "A closed form, or the bijection with tableaux, was asked for outside its hypothesis.";
    InvalidRank = 26, c"the rank is not less than the number of cliques, which is the multiplicity",
        "A clique was asked for by a rank that is not less than the multiplicity.";
    TooManyRows = 40, c"too many rows for the fixed capacity",
        "There are more rows than a fixed capacity holds.";
    TooManyColumns = 41, c"too many columns for the fixed capacity",
        "A column is past a fixed capacity.";
    Overflow = 42, c"overflow: the result does not fit the integer's width",
        "The true value does not fit the caller's integer.";
    WorkspaceTooSmall = 43, c"the workspace is too small",
        "The workspace is smaller than its size query says.";
    BufferTooSmall = 44, c"an output buffer is too small",
        "An output buffer is smaller than its size query says.";
    LimitExceeded = 45, c"the size of the request is past the library's limits",
        "The request is past one of the [`limits`](crate::limits).";
    Cancelled = 60, c"cancelled by the progress callback",
        "The progress callback asked to stop.";
}

impl Error {
    /// The fixed number of this error.
    pub const fn code(self) -> i32 {
        self as i32
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.message().to_str().map_err(|_| fmt::Error)?)
    }
}

impl core::error::Error for Error {}

/// Fails with `error` unless `condition` holds.
#[inline]
pub(crate) fn ensure(condition: bool, error: Error) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}
