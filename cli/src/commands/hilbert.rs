//! `ladder hilbert` gives the h-vector and the counts that follow from it.

use crate::arguments::Question;
use crate::exact::{Evaluator, Missing};
use crate::failure::Result;
use crate::output::{self, field, joined, yes_or_no};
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
}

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
    pub fn new(evaluator: &mut Evaluator<'_>, degree: Option<u64>) -> Self {
        // The slowest comes last, so that a time limit costs the fewest numbers.
        let generators = evaluator.number("generators", Quantity::Generators);
        let equations = evaluator.number("equations", Quantity::Equations);
        let value = degree.map(|degree| Value {
            degree,
            hilbert_function: evaluator.number("Hilbert function", Quantity::HilbertFunction(degree)),
        });
        Self {
            h_vector: evaluator.numbers("h-vector", Quantity::HVector),
            gorenstein: None,
            generators,
            equations,
            value,
        }
    }

    /// Gives the names of the columns that [`Self::write_csv`] adds to a line.
    pub fn csv_header(degree: Option<u64>) -> String {
        format!(",h_vector,generators,equations{}", if degree.is_some() { ",degree,hilbert_function" } else { "" })
    }

    /// The h-vector is one field, with blanks between its entries.
    pub fn write_csv(&self, out: &mut impl Write) -> io::Result<()> {
        let [generators, equations] =
            [&self.generators, &self.equations].map(|found| found.as_deref().unwrap_or_default());
        write!(out, ",{},{generators},{equations}", joined(self.h_vector.as_deref().unwrap_or_default(), " "))?;
        let Some(Value { degree, hilbert_function }) = &self.value else { return Ok(()) };
        write!(out, ",{degree},{}", hilbert_function.as_deref().unwrap_or_default())
    }
}

pub fn run(ring: Ring<'_>, question: &Question, degree: Option<u64>, out: &mut impl Write) -> Result {
    #[derive(Serialize)]
    struct Record<'a> {
        #[serde(flatten)]
        ring: Ring<'a>,
        #[serde(flatten)]
        numbers: Numbers,
    }

    let mut evaluator = Evaluator::new(ring.fiber, question.time.limit, ProgressLine::new());
    let (numbers, notes) = (Numbers::new(&mut evaluator, degree), evaluator.finish());
    let gorenstein = ring.fiber.is_gorenstein();
    if question.json {
        notes.iter().for_each(terminal::note);
        return Ok(output::json(out, &Record { ring, numbers: Numbers { gorenstein: Some(gorenstein), ..numbers } })?);
    }
    number(out, "h-vector", numbers.h_vector.as_ref().map(|entries| joined(entries, " ")))?;
    field(out, "Gorenstein", yes_or_no(gorenstein))?;
    number(out, "generators", numbers.generators.as_ref())?;
    number(out, "equations", numbers.equations.as_ref())?;
    if let Some(Value { degree, hilbert_function }) = &numbers.value {
        number(out, &format!("H({degree})"), hilbert_function.as_ref())?;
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
