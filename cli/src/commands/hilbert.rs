//! `ladder hilbert` gives the h-vector and the counts that follow from it.

use crate::arguments::{Extras, Question};
use crate::exact::{Evaluator, Missing};
use crate::failure::Result;
use crate::output::{self, field, joined, yes_or_no};
use crate::polynomial::{self, Polynomial};
use crate::ring::Ring;
use crate::terminal::{self, ProgressLine};
use ladder_invariants::Quantity;
use serde::{Serialize, Serializer};
use std::fmt::Display;
use std::io::{self, Write};

/// The numbers of this command, which `ladder batch --hilbert` gives too.
#[derive(Serialize)]
pub struct Numbers {
    #[serde(serialize_with = "or_null")]
    h_vector: Result<Vec<String>, Missing>,
    /// A batch leaves this out, because its record has the key already.
    #[serde(skip_serializing_if = "Option::is_none")]
    gorenstein: Option<bool>,
    #[serde(serialize_with = "or_null")]
    generators: Result<String, Missing>,
    #[serde(serialize_with = "or_null")]
    equations: Result<String, Missing>,
    #[serde(flatten)]
    value: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    betti_numbers: Option<List>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hilbert_polynomial: Option<List>,
}

#[derive(Serialize)]
struct List(#[serde(serialize_with = "or_null")] Result<Vec<String>, Missing>);

#[derive(Serialize)]
struct Value {
    degree: u64,
    #[serde(serialize_with = "or_null")]
    hilbert_function: Result<String, Missing>,
}

fn or_null<S: Serializer>(found: &Result<impl Serialize, Missing>, serializer: S) -> Result<S::Ok, S::Error> {
    found.as_ref().ok().serialize(serializer)
}

impl Numbers {
    pub fn new(evaluator: &mut Evaluator<'_>, extras: Extras) -> Self {
        // The slowest comes last, so that a time limit costs the fewest numbers.
        let generators = evaluator.number("generators", Quantity::Generators);
        let equations = evaluator.number("equations", Quantity::Equations);
        let value = extras.degree.map(|degree| Value {
            degree,
            hilbert_function: evaluator.number("Hilbert function", Quantity::HilbertFunction(degree)),
        });
        Self {
            h_vector: evaluator.numbers("h-vector", Quantity::HVector),
            gorenstein: None,
            generators,
            equations,
            value,
            betti_numbers: extras.betti.then(|| List(evaluator.numbers("Betti numbers", Quantity::BettiNumbers))),
            hilbert_polynomial: extras
                .polynomial
                .then(|| List(evaluator.numbers("Hilbert polynomial", Quantity::HilbertPolynomial))),
        }
    }

    /// Gives the names of the columns that [`Self::write_csv`] adds to a line.
    pub fn csv_header(extras: Extras) -> String {
        let columns = [
            (true, ",h_vector,generators,equations"),
            (extras.degree.is_some(), ",degree,hilbert_function"),
            (extras.betti, ",betti_numbers"),
            (extras.polynomial, ",hilbert_polynomial"),
        ];
        columns.into_iter().filter_map(|(wanted, names)| wanted.then_some(names)).collect()
    }

    /// A list is one field, with blanks between its entries.
    pub fn write_csv(&self, out: &mut impl Write) -> io::Result<()> {
        let [generators, equations] =
            [&self.generators, &self.equations].map(|found| found.as_deref().unwrap_or_default());
        write!(out, ",{},{generators},{equations}", joined(self.h_vector.as_deref().unwrap_or_default(), " "))?;
        if let Some(Value { degree, hilbert_function }) = &self.value {
            write!(out, ",{degree},{}", hilbert_function.as_deref().unwrap_or_default())?;
        }
        let mut lists = self.betti_numbers.iter().chain(&self.hilbert_polynomial);
        lists.try_for_each(|List(found)| write!(out, ",{}", joined(found.as_deref().unwrap_or_default(), " ")))
    }
}

pub fn run(ring: Ring<'_>, question: &Question, extras: Extras, out: &mut impl Write) -> Result {
    #[derive(Serialize)]
    struct Record<'a> {
        #[serde(flatten)]
        ring: Ring<'a>,
        #[serde(flatten)]
        numbers: Numbers,
    }

    let mut evaluator = Evaluator::new(ring.fiber, question.time.limit, question.threads, ProgressLine::new());
    let (numbers, notes) = (Numbers::new(&mut evaluator, extras), evaluator.finish());
    let gorenstein = ring.fiber.is_gorenstein();
    if question.json {
        notes.iter().for_each(terminal::note);
        return Ok(output::json(out, &Record { ring, numbers: Numbers { gorenstein: Some(gorenstein), ..numbers } })?);
    }
    number(out, "h-vector", numbers.h_vector.as_ref().map(|entries| joined(entries, " ")))?;
    let dimension = ring.fiber.invariants().analytic_spread;
    if let Some(series) = numbers.h_vector.as_ref().ok().and_then(|h_vector| polynomial::series(h_vector, dimension)) {
        field(out, "Hilbert series", series)?;
    }
    field(out, "Gorenstein", yes_or_no(gorenstein))?;
    number(out, "generators", numbers.generators.as_ref())?;
    number(out, "equations", numbers.equations.as_ref())?;
    if let Some(Value { degree, hilbert_function }) = &numbers.value {
        number(out, &format!("H({degree})"), hilbert_function.as_ref())?;
    }
    if let Some(List(found)) = &numbers.betti_numbers {
        number(out, "Betti numbers e_i", found.as_ref().map(|entries| joined(entries, " ")))?;
    }
    if let Some(List(found)) = &numbers.hilbert_polynomial {
        number(out, "P(k)", found.as_ref().map(|coefficients| Polynomial('k', coefficients)))?;
    }
    Ok(())
}

/// Writes a line with the number, or with the reason why it is missing.
fn number(out: &mut impl Write, name: &str, found: Result<impl Display, &Missing>) -> io::Result<()> {
    match found {
        Ok(value) => field(out, name, value),
        Err(why) => field(out, name, why),
    }
}
