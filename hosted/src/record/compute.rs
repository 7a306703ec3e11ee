//! Computes the values of a record, and writes each as text.

use super::keys::Source;
use super::{Field, Form, Keys, Record, decimal};
use crate::error::Result;
use crate::joined::joined;
use crate::numbers::{Limbs, over_first};
use crate::ring::Ring;
use dashu_int::UBig;
use ladder_invariants::Quantity;
use std::ops::Range;

impl Ring {
    /// Computes the values of these keys, and no others.
    pub fn record(&self, keys: &Keys) -> Record {
        let (fiber, invariants, mut digits) = (self.fiber(), self.invariants(), itoa::Buffer::new());
        let mut draft = Draft {
            ring: self,
            text: Vec::with_capacity(128),
            fields: Vec::with_capacity(keys.0.len() + 4),
            h_vector: None,
        };
        draft.push_rows();
        draft.push("copies", Form::Plain, digits.format(fiber.copies()));
        if let Some(found) = self.ladder().permutation() {
            draft.push("row_order", Form::Order, &joined(&found.row_order, " ").to_string());
            draft.push("column_order", Form::Order, &joined(&found.column_order, " ").to_string());
        }
        let mut vectors = Vec::new();
        for &(key, source) in &keys.0 {
            match source {
                Source::Number(value) => draft.push(key, Form::Plain, digits.format(value(&fiber, &invariants))),
                Source::Gorenstein => {
                    draft.push(key, Form::Plain, if fiber.is_gorenstein() { "true" } else { "false" })
                }
                Source::Degree(degree) => draft.push(key, Form::Plain, digits.format(degree)),
                Source::Bounds => draft.push(key, Form::Bounds, ""),
                Source::Big(quantity) if quantity.is_vector() => {
                    vectors.push((draft.fields.len(), quantity));
                    draft.push(key, Form::BigList, "");
                }
                Source::Big(quantity) => {
                    let value = draft.compute(quantity);
                    draft.fields.push(Field { key, form: Form::Big, value });
                }
            }
        }
        // Vectors are the slowest. They come last, so that a deadline costs the fewest values. The h-vector is
        // their first, since others follow from it.
        vectors.sort_by_key(|&(_, quantity)| quantity != Quantity::HVector);
        for (place, quantity) in vectors {
            draft.fields[place].value = draft.compute(quantity);
        }
        let Draft { text, fields, .. } = draft;
        let wants_bounds = fields.iter().any(|field| field.form == Form::Bounds);
        let is_exact = fields.iter().any(|field| field.key == "multiplicity" && field.value.is_ok());
        let bounds = (wants_bounds && !is_exact).then(|| fiber.multiplicity_bounds());
        Record { text: String::from_utf8(text).expect("all values are ASCII"), fields, bounds }
    }
}

/// A record that is being written.
struct Draft<'a> {
    ring: &'a Ring,
    text: Vec<u8>,
    fields: Vec<Field>,
    /// The h-vector, once it has been computed.
    h_vector: Option<Limbs>,
}

impl Draft<'_> {
    fn push(&mut self, key: &'static str, form: Form, value: &str) {
        self.fields.push(Field { key, form, value: Ok(self.text.len()..self.text.len() + value.len()) });
        self.text.extend(value.as_bytes());
    }

    /// Writes the rows first, as the ladder displays them. `write!` would take a tenth of a sweep's time.
    fn push_rows(&mut self) {
        let mut digits = itoa::Buffer::new();
        for row in self.ring.ladder().rows() {
            for (before, column) in [(b'[', row.first), (b',', row.last)] {
                self.text.push(before);
                self.text.extend(digits.format(column).as_bytes());
            }
            self.text.extend(b"] ");
        }
        self.fields.push(Field { key: "rows", form: Form::Rows, value: Ok(0..self.text.len() - 1) });
    }

    /// Appends the text of a quantity, and gives its place.
    fn compute(&mut self, quantity: Quantity) -> Result<Range<usize>> {
        let (ring, start) = (self.ring, self.text.len());
        let mut numbers = || -> Result<_> {
            let limbs = ring.limbs(quantity, self.h_vector.as_ref())?;
            if quantity == Quantity::HVector {
                self.h_vector = Some(limbs.clone());
            }
            Ok(limbs.numbers())
        };
        let mut append = |number: UBig, separator: u8| {
            decimal::append(&mut self.text, number, ring.control.workers()).map(|()| self.text.push(separator))
        };
        let outcome = match quantity {
            Quantity::Multiplicity => append(ring.multiplicity()?, b' '),
            Quantity::HilbertPolynomial => over_first(numbers()?).try_for_each(|fraction| {
                let (numerator, denominator) = fraction.into_parts();
                let is_whole = denominator.is_one();
                append(numerator.into_parts().1, if is_whole { b' ' } else { b'/' })?;
                if is_whole { Ok(()) } else { append(denominator, b' ') }
            }),
            _ => numbers()?.try_for_each(|number| append(number, b' ')),
        };
        if outcome.is_err() {
            self.text.truncate(start);
            self.text.shrink_to_fit();
        }
        outcome.map(|()| start..self.text.len() - 1)
    }
}
