//! Turns an argument, a file or a line of a batch into the valid rows of a ladder.
//!
//! A text is read in three steps, and the modules import only from those below them in this list:
//!
//! 1. `inline`, `file` and `sweep` get the text, without its comments (`prose`) and prompts (`session`).
//! 2. `formats` tells the format, and reads the text strictly by the rules of that format. A formula goes to
//!    `notation`, and most other formats give a table of cells.
//! 3. `table` decides what that table means, whatever its format was.

mod encoding;
mod fault;
mod file;
mod formats;
mod given;
mod inline;
mod lines;
mod notation;
mod numbers;
mod prose;
mod session;
mod source;
mod sweep;
mod table;
mod text;

pub use given::{Given, Meaning, Permutation};
pub use lines::Lines;
pub use source::Source;
pub use sweep::{Item, Sweep};
