//! Tells what separates the cells of a table that has no brackets or bars around them.

use crate::read::text::{filled_lines, is_padding};

/// Which separators occur, outside quotes and the indices of variables.
#[derive(Debug, Default)]
pub struct Separators {
    /// A tab stands between two entries, and does not just pad a comma or a semicolon.
    pub tab: bool,
    pub semicolon: bool,
    pub comma: bool,
    /// Only blanks stand between two entries.
    pub blank: bool,
    /// Some comma cannot be the decimal comma of a number between semicolons.
    pub listing_comma: bool,
    /// Some comma or semicolon stands inside the index of a variable.
    pub in_index: bool,
}

impl Separators {
    pub fn of(text: &str) -> Self {
        let (mut found, mut lines) = (Self::default(), filled_lines(text));
        lines.next().into_iter().for_each(|line| found.scan(line));
        // The names in a header can have blanks and commas in them.
        if lines.clone().next().is_some() && (found.tab || found.semicolon || found.comma) && !text.contains(";\n") {
            (found.blank, found.listing_comma) = (false, false);
        }
        lines.for_each(|line| found.scan(line));
        found
    }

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
                    let is_digit = |c: char| c.is_ascii_digit();
                    commas += 1;
                    self.comma = true;
                    self.listing_comma |=
                        commas > 1 || !line[..at].ends_with(is_digit) || !line[at + 1..].starts_with(is_digit);
                    (previous, gap, letters) = (None, None, 0);
                }
                ';' if !in_quotes => (self.semicolon, previous, gap, commas, letters) = (true, None, None, 0, 0),
                _ => {
                    // A blank after a word belongs to a label such as `row 1`.
                    let is_in_label = letters > 1 && !line[..at].trim_end().ends_with(['e', 'E']);
                    self.tab |= previous.is_some() && gap == Some('\t');
                    self.blank |= previous.is_some() && gap == Some(' ') && !is_in_label;
                    depth +=
                        i32::from(matches!(c, '(' | '[' | '{')) - i32::from(depth > 0 && matches!(c, ')' | ']' | '}'));
                    letters = if c.is_alphabetic() { if gap.is_some() { 1 } else { letters + 1 } } else { 0 };
                    (previous, gap) = (Some(c), None);
                }
            }
        }
    }
}
