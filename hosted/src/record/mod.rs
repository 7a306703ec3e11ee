//! Answers under their keys, as text, JSON and CSV.

mod decimal;
mod formats;
mod keys;

pub use keys::Keys;

use crate::error::{Error, Result};
use crate::joined::joined;
use crate::numbers::over_first;
use crate::ring::Ring;
use dashu_int::UBig;
use keys::Source;
use ladder_invariants::{Bounds, Quantity};
use std::fmt::Display;
use std::io::Write;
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
    text: Vec<u8>,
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

impl Ring {
    /// Computes the values of these keys, and no others.
    pub fn record(&self, keys: &Keys) -> Record {
        let (fiber, fields) = (self.fiber(), Vec::with_capacity(keys.0.len() + 4));
        let mut record = Record { text: Vec::with_capacity(128), fields, bounds: None };
        record.push("rows", Form::Rows, self.ladder());
        record.push("copies", Form::Plain, fiber.copies());
        if let Some(found) = self.ladder().permutation() {
            record.push("row_order", Form::Order, joined(&found.row_order, " "));
            record.push("column_order", Form::Order, joined(&found.column_order, " "));
        }
        let mut vectors = Vec::new();
        for &(key, source) in &keys.0 {
            match source {
                Source::Number(value) => record.push(key, Form::Plain, itoa::Buffer::new().format(value(&fiber))),
                Source::Gorenstein => record.push(key, Form::Plain, fiber.is_gorenstein()),
                Source::Degree(degree) => record.push(key, Form::Plain, degree),
                Source::Bounds => record.push(key, Form::Bounds, ""),
                Source::Big(quantity) if quantity.is_vector() => {
                    vectors.push((record.fields.len(), quantity));
                    record.push(key, Form::BigList, "");
                }
                Source::Big(quantity) => {
                    let value = record.compute(self, quantity);
                    record.fields.push(Field { key, form: Form::Big, value });
                }
            }
        }
        // Vectors are the slowest. They come last, so that a deadline costs the fewest values.
        for (place, quantity) in vectors {
            record.fields[place].value = record.compute(self, quantity);
        }
        let wants_bounds = record.fields.iter().any(|field| field.form == Form::Bounds);
        let is_exact = record.fields.iter().any(|field| field.key == "multiplicity" && field.value.is_ok());
        record.bounds = (wants_bounds && !is_exact).then(|| fiber.multiplicity_bounds());
        record
    }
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
        field.value.as_ref().map(|place| str::from_utf8(&self.text[place.clone()]).expect("all values are ASCII"))
    }

    fn push(&mut self, key: &'static str, form: Form, value: impl Display) {
        let start = self.text.len();
        write!(self.text, "{value}").expect("a vector takes any text");
        self.fields.push(Field { key, form, value: Ok(start..self.text.len()) });
    }

    /// Appends the text of a quantity, and gives its place.
    fn compute(&mut self, ring: &Ring, quantity: Quantity) -> Result<Range<usize>> {
        let start = self.text.len();
        let mut append = |number: UBig, separator: u8| {
            decimal::append(&mut self.text, number, ring.control.workers()).map(|()| self.text.push(separator))
        };
        let outcome = match quantity {
            Quantity::Multiplicity => append(ring.multiplicity()?, b' '),
            Quantity::HilbertPolynomial => over_first(ring.evaluate(quantity)?).try_for_each(|fraction| {
                let (numerator, denominator) = fraction.into_parts();
                let is_whole = denominator.is_one();
                append(numerator.into_parts().1, if is_whole { b' ' } else { b'/' })?;
                if is_whole { Ok(()) } else { append(denominator, b' ') }
            }),
            _ => ring.evaluate(quantity)?.try_for_each(|number| append(number, b' ')),
        };
        if outcome.is_err() {
            self.text.truncate(start);
            self.text.shrink_to_fit();
        }
        outcome.map(|()| start..self.text.len() - 1)
    }
}
