//! Reads CSV and TSV.

use crate::read::text::{entry_at, filled_lines, trim};
use crate::read::{Fault, Layout, Parsed, Table};

/// Reads CSV with this delimiter.
pub fn csv(text: &str, delimiter: u8) -> Parsed<'_, Table<'_>> {
    let mut table = Table::new(text, Layout::Delimited);
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true).terminator(csv::Terminator::Any(b'\n'));
    let (mut reader, mut record) = (builder.from_reader(text.as_bytes()), csv::ByteRecord::new());
    let mut rest = text.trim_start_matches('\u{FEFF}');
    while reader.read_byte_record(&mut record).map_err(|error| Fault::new(rest, error))? {
        rest = rest.trim_start_matches('\n');
        for field in &record {
            let cause = "the quotes of this field do not match; they must enclose all of it, with no blank in front";
            let (cell, after) = source_of(field, rest, delimiter).ok_or_else(|| Fault::new(rest, cause))?;
            if record.len() > 1 || !trim(cell).is_empty() {
                table.push(cell);
            }
            rest = after;
        }
        table.end_row();
    }
    Ok(table)
}

/// Splits `text` after the field that it starts with, of which the `csv` crate gives only the value.
/// That crate accepts any quoting, so this also checks that the quotes are in order.
fn source_of<'a>(field: &[u8], text: &'a str, delimiter: u8) -> Option<(&'a str, &'a str)> {
    let (quotes, is_quoted) = (field.iter().filter(|&&byte| byte == b'"').count(), text.starts_with('"'));
    let (cell, after) = text.split_at_checked(field.len() + if is_quoted { quotes + 2 } else { 0 })?;
    let in_order = if is_quoted { cell.trim_end().ends_with('"') } else { quotes.is_multiple_of(2) };
    let after = after.strip_prefix([char::from(delimiter), '\n']).or(after.is_empty().then_some(after))?;
    in_order.then_some((cell, after))
}

/// Reads lines whose entries can have the separator in their index with no quotes around it, as in `x(1,2)`.
pub fn indexed(text: &str, separator: char) -> Table<'_> {
    let mut table = Table::new(text, Layout::Delimited);
    filled_lines(text).for_each(|line| table.push_row(split(line, separator)));
    table
}

/// Splits a line at each separator that is in no index.
pub fn split(line: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut rest = Some(line);
    std::iter::from_fn(move || {
        let cell = entry_at(rest?, |c| c == separator);
        rest = rest?.get(cell.len() + 1..);
        Some(cell)
    })
}
