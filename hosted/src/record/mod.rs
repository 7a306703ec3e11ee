//! Answers under their keys, as text, JSON and CSV.

mod compute;
mod decimal;
mod formats;
mod keys;

pub use keys::Keys;

use crate::error::{Error, Result};
use ladder_invariants::Bounds;
use std::ops::Range;

/// The values of some [`Keys`] for one ring. It also repeats the question, as `rows` and `copies`, and for a
/// matrix as `row_order` and `column_order`. A value that cannot be had leaves the others as they are.
///
/// ```
/// use ladder_hosted::{Keys, Ring};
///
/// let record = Ring::new("2x4".parse()?, 1)?.record(&Keys::new(&["regularity", "h_vector"], None)?);
/// assert_eq!(record.get("h_vector").unwrap().unwrap(), "1 1");
/// let mut json = Vec::new();
/// record.write_json(&mut json)?;
/// assert_eq!(json, br#"{"rows":[[1,4],[1,4]],"copies":1,"regularity":1,"h_vector":["1","1"]}"#);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Record {
    /// This holds the text of all values, end to end.
    text: String,
    fields: Vec<Field>,
    bounds: Option<Bounds>,
}

#[derive(Debug)]
struct Field {
    key: &'static str,
    form: Form,
    /// This is the place of the value in the record's text.
    value: Result<Range<usize>>,
}

/// How a value is written. In its text, a list has blanks between its entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Form {
    /// The text is JSON as it stands.
    Plain,
    Rows,
    /// This is a list of small numbers, which CSV leaves out.
    Order,
    /// The number may pass 2⁵³, so JSON has it as a string.
    Big,
    BigList,
    /// The value is in [`Record::bounds`].
    Bounds,
}

impl Record {
    /// Gives the value of a key as text, or the reason why it is missing. A list has blanks between its entries.
    /// The answer is `None` if the record has no such key.
    pub fn get(&self, key: &str) -> Option<Result<&str, &Error>> {
        self.fields.iter().find(|field| field.key == key && field.form != Form::Bounds).map(|field| self.value(field))
    }

    /// Gives every key with what [`Self::get`] gives for it.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, Result<&str, &Error>)> {
        self.fields.iter().filter(|field| field.form != Form::Bounds).map(|field| (field.key, self.value(field)))
    }

    /// Gives the value of the key `multiplicity_log2`, which a record has only in place of the multiplicity.
    pub fn multiplicity_log2(&self) -> Option<Bounds> {
        self.bounds
    }

    fn value<'a>(&'a self, field: &'a Field) -> Result<&'a str, &'a Error> {
        field.value.as_ref().map(|place| &self.text[place.clone()])
    }
}
