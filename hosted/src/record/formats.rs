//! Writes a record as JSON or CSV. Users keep both, so a key or a column never changes.

use super::{Form, Record};
use std::io::{self, Write};

impl Record {
    /// Writes one JSON object, with no line end. A value that is missing is `null`.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        let mut before_key = "{\"";
        for field in self.fields.iter().filter(|field| field.form != Form::Bounds || self.bounds.is_some()) {
            write_all(out, [std::mem::replace(&mut before_key, ",\""), field.key, "\":"])?;
            let Ok(text) = self.value(field) else {
                out.write_all(b"null")?;
                continue;
            };
            // No key or value has a character that JSON would escape.
            let [mut before, between, after] = match field.form {
                Form::Plain | Form::Bounds => ["", "", ""],
                Form::Rows | Form::Order => ["[", ",", "]"],
                Form::Big => ["\"", "", "\""],
                Form::BigList => ["[\"", "\",\"", "\"]"],
            };
            for entry in text.as_bytes().split(|&byte| byte == b' ') {
                out.write_all(std::mem::replace(&mut before, between).as_bytes())?;
                out.write_all(entry)?;
            }
            out.write_all(after.as_bytes())?;
            if let (Form::Bounds, Some(bounds)) = (field.form, self.bounds) {
                serde_json::to_writer(&mut *out, &serde_json::json!({"lower": bounds.lower, "upper": bounds.upper}))?;
            }
        }
        out.write_all(b"}")
    }

    /// Writes one line of CSV, with no line end. A value that is missing is empty.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write_csv(&self, out: &mut impl Write) -> io::Result<()> {
        self.fields.iter().try_for_each(|field| match (field.form, self.bounds) {
            // The rows keep their brackets, because a spreadsheet turns `1-5` and `3/1` into dates.
            (Form::Rows, _) => write_all(out, ["\"", self.value(field).unwrap_or_default(), "\""]),
            (Form::Order, _) => Ok(()),
            (Form::Bounds, Some(bounds)) => write!(out, ",{},{}", bounds.lower, bounds.upper),
            (Form::Bounds, None) => out.write_all(b",,"),
            _ => write_all(out, [",", self.value(field).unwrap_or_default()]),
        })
    }
}

#[inline]
fn write_all<const N: usize>(out: &mut impl Write, pieces: [&str; N]) -> io::Result<()> {
    pieces.iter().try_for_each(|piece| out.write_all(piece.as_bytes()))
}
