//! Reads a matrix that is written in brackets: `[[1, 1, 0], [0, 1, 1]]`, `[1 1 0; 0 1 1]` or one
//! bracketed row a line, perhaps inside a call such as `Matrix(…)`.

use crate::read::text::{
    after, after_assignment, after_pattern, before, empty_string, entry_at, is_padding, is_separator, matched,
    trim_start,
};
use crate::read::{Fault, Layout, Parsed, Table, refuse_if};

/// The opening brackets include the pieces of tall ones, and each has its closing one at the same place.
const OPENING: &str = "[({⎡⎢⎣⎛⎜⎝";
const CLOSING: &str = "])}⎤⎥⎦⎞⎟⎠";
/// Julia writes the type of the entries before the bracket.
const ELEMENT_TYPES: &[&str] = &["Any", "BigInt", "Bool", "Float", "Int", "Num", "Real", "UInt"];
/// A call with one of these in its name builds another matrix than its arguments show.
const BUILDERS: &[&str] = &["diag", "block", "band", "column", "transpose", "toeplitz", "hankel", "permut", "vander"];
/// Singular declares a matrix so, and lists its entries row by row.
const DECLARATIONS: [&str; 2] = [" matrix @[#][#] =", " intmat @[#][#] ="];

/// Tells whether the text is a list, after an optional assignment and call.
pub fn is_list(text: &str) -> bool {
    open(after_assignment(trim_start(text))).is_some() || is_call(text)
}

/// Tells whether the text is a call that makes a matrix.
pub fn is_call(text: &str) -> bool {
    after_call(after_assignment(trim_start(text))).is_some_and(|rest| open(rest).is_some())
        || after_pattern(&DECLARATIONS, text).is_some()
}

/// Gives what follows a name such as `matrix`, `np.array` or `Bool`.
fn after_call(text: &str) -> Option<&str> {
    // Maxima assigns with a colon.
    let text = after_pattern(&["@ : "], text).unwrap_or(text);
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '.');
    let name = before(text, rest);
    let is_matrix = ["matrix", "Matrix", "array", "tensor"].iter().any(|end| name.ends_with(end))
        && !BUILDERS.iter().any(|builder| name.to_lowercase().contains(builder));
    // OSCAR writes the ring there, but `QQ[x,y]` is itself a ring.
    let is_ring = matches!(name, "ZZ" | "QQ") && rest.trim_end_matches(is_separator).contains(';');
    (is_matrix || is_ring || ELEMENT_TYPES.contains(&name.trim_end_matches(char::is_numeric))).then(|| trim_start(rest))
}

/// If `text` starts with a bracket, this gives the one that closes it, and what follows.
fn open(text: &str) -> Option<(char, &str)> {
    OPENING.chars().zip(CLOSING.chars()).find_map(|(opening, closing)| Some((closing, text.strip_prefix(opening)?)))
}

fn ends_entry(c: char) -> bool {
    !c.is_ascii_alphanumeric() && (is_separator(c) || OPENING.contains(c) || CLOSING.contains(c))
}

pub fn read(text: &str) -> Parsed<'_, Table<'_>> {
    let start = after_assignment(trim_start(text));
    let mut reader = Reader { table: Table::new(text, Layout::List), rest: after_call(start).unwrap_or(start) };
    // Mathematica copies a matrix with parentheses around its lists.
    let has_arguments = after_call(start).is_some() || after_pattern(&["( { {"], start).is_some();
    if let Some((size, entries)) = DECLARATIONS.iter().find_map(|pattern| matched(pattern, text)) {
        reader.rest = entries.trim_end().trim_end_matches(';');
        reader.entries(None, true)?;
        reader.table.check_size(size[0], size[1])?;
    } else if let Some(arguments) = reader.rest.strip_prefix('(').filter(|_| has_arguments) {
        reader.call(arguments)?;
    } else if open(reader.rest).is_some() {
        reader.matrix(false)?;
    } else {
        reader.entries(None, false)?;
    }
    reader.rest = reader.rest.trim_start_matches(|c| is_padding(c) || matches!(c, ';' | ',' | '.' | ':'));
    refuse_if(is_list(reader.rest), reader.rest, "this is a second matrix; keep only one")?;
    if reader.rest.is_empty() { Ok(reader.table) } else { Err(reader.unexpected("the end of the matrix")) }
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
        self.rest = self.rest.trim_start_matches(is_separator);
    }

    fn close(&mut self, closing: char) -> Parsed<'a> {
        self.rest = self.rest.strip_prefix(closing).ok_or_else(|| self.unexpected(&format!("`{closing}`")))?;
        Ok(())
    }

    /// Reads the arguments of a call. A ring and a size may stand before the rows, and NumPy's `dtype` after them.
    fn call(&mut self, arguments: &'a str) -> Parsed<'a> {
        self.rest = trim_start(arguments);
        if self.rest.starts_with(char::is_uppercase) {
            self.rest = after(self.rest, entry_at(self.rest, ends_entry));
            self.skip_separators();
        }
        let size = matched("# , # , ", self.rest);
        self.rest = size.as_ref().map_or(self.rest, |(_, rest)| rest);
        let cause = "R fills a matrix by columns unless told otherwise, and others by rows; give the printed matrix";
        refuse_if(self.rest.starts_with("c("), self.rest, cause)?;
        let (_, inside) = open(self.rest).ok_or_else(|| self.unexpected("a list of rows such as [[1,1,0],[0,1,1]]"))?;
        let has_commas = trim_start(after(inside, entry_at(trim_start(inside), ends_entry))).starts_with(',');
        let has_semicolons = inside.rsplit_once(')').is_some_and(|(list, _)| list.contains(';'));
        self.matrix(has_commas && !has_semicolons)?;
        size.map_or(Ok(()), |(size, _)| self.table.check_size(size[0], size[1]))?;
        self.skip_separators();
        if let Some(name) = self.rest.strip_prefix("dtype=") {
            self.rest = name.trim_start_matches(|c: char| c.is_alphanumeric() || is_padding(c) || "._<".contains(c));
        }
        self.close(')')
    }

    /// Reads a list of rows, or rows that follow each other, or one pair of brackets around all entries.
    fn matrix(&mut self, is_one_row: bool) -> Parsed<'a> {
        let Some((closing, inside)) = open(self.rest) else { return Ok(()) };
        if open(trim_start(inside)).is_some() {
            (self.rest, self.table.layout) = (inside.trim_start_matches(is_padding), Layout::Entries);
            self.rows()?;
            return self.close(closing);
        }
        self.rest = inside;
        self.entries(Some(closing), is_one_row)?;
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
            self.entries(Some(closing), true)?;
            self.skip_separators();
        }
        Ok(())
    }

    /// Reads entries up to the closing bracket, or else to the end. All have the same separator between them.
    /// A line break or a semicolon ends a row, as in Julia and MATLAB, unless the list `is_one_row`.
    fn entries(&mut self, closing: Option<char>, is_one_row: bool) -> Parsed<'a> {
        // `pending` is the separator since the last entry of the row, which is a blank if there is no other.
        let (mut separator, mut pending) = (None, None);
        loop {
            let next = self.rest.chars().next();
            let empty = next.filter(|&c| c != ' ').and_then(|_| empty_string(self.rest));
            let ends_row = !is_one_row && matches!(next, Some('\n' | ';'));
            let is_after_comma = pending.is_some_and(|pending| pending != ' ');
            let cause = "the next line could continue this row or start another; put brackets around each row";
            refuse_if(next == Some('\n') && ends_row && is_after_comma, self.rest, cause)?;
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
                Some(c) if is_padding(c) && empty.is_none() => {}
                Some(c) if !ends_entry(c) || empty.is_some() => {
                    let entry = empty.unwrap_or_else(|| entry_at(self.rest, ends_entry));
                    let differs = pending.is_some_and(|pending| *separator.get_or_insert(pending) != pending);
                    refuse_if(differs, entry, "the separator before this entry differs from those before it")?;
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
