//! Tells what separates the cells of a table that has no brackets or bars around them.

use crate::read::Meaning;
use crate::read::text::{filled_lines, is_padding, nesting};

/// Which separators occur, outside quotes and the indices of variables.
#[derive(Default)]
struct Separators {
    /// A tab stands between two entries, and does not just pad a comma or a semicolon.
    tab: bool,
    semicolon: bool,
    comma: bool,
    /// Only blanks stand between two entries.
    blank: bool,
    /// Some comma cannot be the decimal comma of a number between semicolons.
    listing_comma: bool,
    /// Some comma or semicolon stands inside the index of a variable.
    in_index: bool,
}

/// Gives the separator of the cells, and whether it also stands in indices. A list such as `1 1; 0 1` has none.
pub fn between_cells(text: &str, said: Option<Meaning>) -> Option<(u8, bool)> {
    let (mut found, mut lines) = (Separators::default(), filled_lines(text));
    found.scan(lines.next().unwrap_or_default());
    let is_one_line = lines.clone().next().is_none();
    // The names in a header can have blanks and commas in them.
    if !is_one_line && (found.tab || found.semicolon || found.comma) && !text.contains(";\n") {
        (found.blank, found.listing_comma) = (false, false);
    }
    lines.for_each(|line| found.scan(line));
    // Between the numbers of a shape or of intervals, a comma is no decimal comma.
    let are_whole = said.is_some_and(|said| said != Meaning::Matrix) && is_one_line;
    let has_only_tabs = text.contains('\t') && filled_lines(text).all(|line| !line.trim().contains(' '));
    let separator = match found {
        Separators { tab: true, blank: false, .. } => b'\t',
        Separators { semicolon: true, .. } if found.blank || found.listing_comma || (found.comma && are_whole) => {
            return None;
        }
        Separators { semicolon: true, .. } => b';',
        Separators { blank: false, comma: true, .. } => b',',
        Separators { blank: false, .. } if has_only_tabs => b'\t',
        _ => b' ',
    };
    Some((separator, found.in_index))
}

impl Separators {
    fn scan(&mut self, line: &str) {
        let (mut in_quotes, mut depth, mut commas) = (false, 0, 0);
        // `previous` is the last character that is no padding, and `gap` is the padding since then.
        let (mut previous, mut gap, mut letters) = (None, None, 0);
        for (at, c) in line.char_indices() {
            in_quotes ^= c == '"';
            match c {
                '\t' if !in_quotes && depth == 0 => gap = Some('\t'),
                _ if is_padding(c) => gap = gap.or((c.is_whitespace() && !in_quotes && depth == 0).then_some(' ')),
                ',' | ';' if !in_quotes && depth > 0 => self.in_index = true,
                ',' if !in_quotes => {
                    let is_decimal =
                        line[..at].ends_with(char::is_numeric) && line[at + 1..].starts_with(char::is_numeric);
                    (self.comma, commas) = (true, commas + 1);
                    self.listing_comma |= commas > 1 || !is_decimal;
                    (previous, gap, letters) = (None, None, 0);
                }
                ';' if !in_quotes => (self.semicolon, previous, gap, commas, letters) = (true, None, None, 0, 0),
                _ => {
                    // A blank after a word belongs to a label such as `row 1`.
                    let is_in_label = letters > 1 && !line[..at].trim_end().ends_with(['e', 'E']);
                    self.tab |= previous.is_some() && gap == Some('\t');
                    self.blank |= previous.is_some() && gap == Some(' ') && !is_in_label;
                    depth = 0.max(depth + nesting(c));
                    letters = if c.is_alphabetic() { if gap.is_some() { 1 } else { letters + 1 } } else { 0 };
                    (previous, gap) = (Some(c), None);
                }
            }
        }
    }
}
