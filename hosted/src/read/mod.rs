//! Reads a ladder from text: a formula, a table, or what a program has printed.
//!
//! ```
//! use ladder_hosted::read::{self, Meaning};
//!
//! assert_eq!(read::text("[1,3] [2,4]", None)?.rows(), read::text("a b c 0\n0 d e f", None)?.rows());
//! assert!(read::text("6,4,4", None).is_err());
//! assert_eq!(read::text("6,4,4", Some(Meaning::Shape))?.rows().len(), 3);
//! # Ok::<(), read::Refusal>(())
//! ```

// A text is read in three steps, and the modules import only from those below them in this list:
//
// 1. `inline`, `document` and `batch` get the text, without `comments`, `decoration`, a `title`, the
//    `copies` or the prompts of a `session`. They skip only what cannot be part of the ladder.
// 2. `formats` tells the format, and reads the text strictly by the rules of that format. A formula goes to
//    `notation`, and most other formats give a table of cells.
// 3. `table` decides what that table means, whatever its format was.

mod batch;
mod comments;
mod copies;
mod decoration;
mod document;
mod encoding;
mod fault;
mod formats;
mod inline;
mod lines;
mod meaning;
mod notation;
mod numbers;
mod refusal;
mod session;
mod table;
mod text;
mod title;

use crate::Ladder;
use fault::{Fault, Parsed, refuse_at, refuse_if};
use formats::records::{self, Columns};
use notation::Notation;
use numbers::{Placed, Shape};
use table::{Contents, Layout, Table, entry::Entry};

pub use batch::{Batch, Item};
pub use document::stream;
pub use inline::{is_formula, line};
pub use meaning::Meaning;
pub use refusal::Refusal;

/// Reads any text that [`line()`] or [`stream`] reads.
pub fn text(text: &str, meaning: Option<Meaning>) -> Result<Ladder, Refusal> {
    let as_file = || document::utf8(text.strip_prefix('\u{FEFF}').unwrap_or(text).as_bytes(), meaning);
    if text.trim().contains(['\n', '\r']) || text.len() > lines::MAX_BYTES {
        as_file()
    } else {
        line(text, meaning)
            .or_else(|refusal| as_file().map_err(|other| if refusal.is_name() { other } else { refusal }))
    }
}
