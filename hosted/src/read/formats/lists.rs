//! Reads a matrix that is written in brackets: `[[1, 1, 0], [0, 1, 1]]`, `[1 1 0; 0 1 1]` or one
//! bracketed row a line, perhaps inside a call such as `Matrix(…)`.

use crate::read::fault::{Fault, Parsed};
use crate::read::table::{Layout, Table};
use crate::read::text::{after, after_assignment, before, entry_at, is_padding, trim_start};

/// Each opening bracket stands with its closing one. The last three are the pieces of SymPy's tall brackets.
const BRACKETS: [(char, char); 6] = [('[', ']'), ('(', ')'), ('{', '}'), ('⎡', '⎤'), ('⎢', '⎥'), ('⎣', '⎦')];
/// Julia writes the type of the entries before the bracket.
const ELEMENT_TYPES: &[&str] = &["Any", "BigInt", "Bool", "Float", "Int", "Num", "Real", "UInt"];

/// Tells whether the text is a list, after an optional assignment and call.
pub fn is_list(text: &str) -> bool {
    let text = after_assignment(trim_start(text));
    open(after_call(text).unwrap_or(text)).is_some()
}

/// Tells whether the text is a call that makes a matrix.
pub fn is_call(text: &str) -> bool {
    after_call(after_assignment(trim_start(text))).is_some_and(|rest| open(rest).is_some())
}

/// Gives what follows a name such as `matrix`, `np.array` or `Bool`.
fn after_call(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '.');
    let name = before(text, rest);
    let is_matrix = ["matrix", "Matrix", "array", "tensor"].iter().any(|end| name.ends_with(end));
    (is_matrix || ELEMENT_TYPES.contains(&name.trim_end_matches(char::is_numeric))).then(|| trim_start(rest))
}

/// If `text` starts with a bracket, this gives the one that closes it, and what follows.
fn open(text: &str) -> Option<(char, &str)> {
    BRACKETS.iter().find_map(|&(opening, closing)| Some((closing, text.strip_prefix(opening)?)))
}

fn ends_entry(c: char) -> bool {
    is_padding(c) || matches!(c, ',' | ';') || BRACKETS.iter().any(|&(opening, closing)| c == opening || c == closing)
}

pub fn read(text: &str) -> Parsed<'_, Table<'_>> {
    let start = after_assignment(trim_start(text));
    let mut reader = Reader { table: Table::new(text, Layout::Entries), rest: after_call(start).unwrap_or(start) };
    match reader.rest.strip_prefix('(').filter(|_| after_call(start).is_some()) {
        Some(arguments) => reader.call(arguments)?,
        None if open(reader.rest).is_some() => reader.matrix(Breaks::EndRows)?,
        None => reader.entries(None, Breaks::EndRows)?,
    }
    reader.rest = reader.rest.trim_start_matches(|c| is_padding(c) || matches!(c, ';' | ',' | '.' | ':'));
    match reader.rest {
        "" => Ok(reader.table),
        rest if is_list(rest) => Err(Fault::new(rest, "this is a second matrix; keep only one")),
        _ => Err(reader.unexpected("the end of the matrix")),
    }
}

/// What a line break or a semicolon does inside the innermost brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Breaks {
    /// They end a row, as in Julia and MATLAB.
    EndRows,
    /// The brackets hold one row, which may be wrapped.
    Wrap,
}

struct Reader<'a> {
    table: Table<'a>,
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn unexpected(&self, expected: &str) -> Fault<'a> {
        let first = &self.rest[..self.rest.chars().next().map_or(0, char::len_utf8)];
        let word = entry_at(self.rest, ends_entry);
        Fault::unexpected(if word.is_empty() { first } else { word }, expected)
    }

    fn skip_separators(&mut self) {
        self.rest = self.rest.trim_start_matches(|c| is_padding(c) || matches!(c, ',' | ';'));
    }

    fn close(&mut self, closing: char) -> Parsed<'a> {
        self.rest = self.rest.strip_prefix(closing).ok_or_else(|| self.unexpected(&format!("`{closing}`")))?;
        Ok(())
    }

    /// Reads the arguments of a call. Sage names a ring before the rows, and NumPy a `dtype` after them.
    fn call(&mut self, arguments: &'a str) -> Parsed<'a> {
        self.rest = trim_start(arguments);
        if self.rest.starts_with(char::is_uppercase) {
            self.rest = after(self.rest, entry_at(self.rest, ends_entry));
            self.skip_separators();
        }
        if open(self.rest).is_none() {
            return Err(self.unexpected("a list of rows such as [[1,1,0],[0,1,1]]"));
        }
        self.matrix(if self.rest.contains(',') { Breaks::Wrap } else { Breaks::EndRows })?;
        self.skip_separators();
        if let Some(name) = self.rest.strip_prefix("dtype=") {
            self.rest = name.trim_start_matches(|c: char| c.is_alphanumeric() || is_padding(c) || "._<".contains(c));
        }
        self.close(')')
    }

    /// Reads a list of rows, or rows that follow each other, or one pair of brackets around all entries.
    fn matrix(&mut self, breaks: Breaks) -> Parsed<'a> {
        let Some((closing, inside)) = open(self.rest) else { return Ok(()) };
        if open(trim_start(inside)).is_some() {
            self.rest = trim_start(inside);
            self.rows()?;
            return self.close(closing);
        }
        self.rest = inside;
        self.entries(Some(closing), breaks)?;
        self.skip_separators();
        if self.table.height() == 1 { self.rows() } else { Ok(()) }
    }

    fn rows(&mut self) -> Parsed<'a> {
        while let Some((closing, inside)) = open(self.rest) {
            // SymPy prints blanks in brackets between its rows, but `[]` is a row that lacks its entries.
            if inside.starts_with(closing) {
                self.table.push(&inside[..0]);
            }
            self.rest = inside;
            self.entries(Some(closing), Breaks::Wrap)?;
            self.skip_separators();
        }
        Ok(())
    }

    /// Reads entries up to the closing bracket, or else to the end. All have the same separator between them.
    fn entries(&mut self, closing: Option<char>, breaks: Breaks) -> Parsed<'a> {
        // `pending` is the separator since the last entry of the row, which is a blank if there is no other.
        let (mut separator, mut pending) = (None, None);
        loop {
            let next = self.rest.chars().next();
            let ends_row = breaks == Breaks::EndRows && matches!(next, Some('\n' | ';'));
            let is_after_comma = pending.is_some_and(|pending| pending != ' ');
            if next == Some('\n') && ends_row && is_after_comma {
                let cause = "the next line could continue this row or start another; put brackets around each row";
                return Err(Fault::new(self.rest, cause));
            }
            match next {
                _ if next == closing || ends_row => {
                    if is_after_comma {
                        self.table.push(&self.rest[..0]);
                    }
                    self.table.end_row();
                    pending = None;
                }
                Some(c @ (',' | ';')) => {
                    if pending != Some(' ') {
                        self.table.push(&self.rest[..0]);
                    }
                    pending = Some(c);
                }
                Some(c) if is_padding(c) => {}
                Some(c) if !ends_entry(c) => {
                    let entry = entry_at(self.rest, ends_entry);
                    if pending.is_some_and(|pending| *separator.get_or_insert(pending) != pending) {
                        return Err(Fault::new(entry, "the separator before this entry differs from those before it"));
                    }
                    self.table.push(entry);
                    (self.rest, pending) = (after(self.rest, entry), Some(' '));
                    continue;
                }
                _ => return Err(self.unexpected(&closing.map_or("an entry".into(), |c| format!("an entry or `{c}`")))),
            }
            self.rest = &self.rest[next.map_or(0, char::len_utf8)..];
            if next == closing {
                return Ok(());
            }
        }
    }
}
