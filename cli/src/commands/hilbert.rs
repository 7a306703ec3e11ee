//! `ladder hilbert`.

use crate::arguments::Question;
use crate::exact::{Evaluator, why_missing};
use crate::failure::Result;
use crate::output::{self, field, yes_or_no};
use crate::ring::Ring;
use crate::terminal::ProgressLine;
use ladder_invariants::Quantity;
use serde::Serialize;
use std::io::Write;

#[derive(Serialize)]
struct Record<'a> {
    #[serde(flatten)]
    ring: Ring<'a>,
    h_vector: Option<Vec<String>>,
    gorenstein: bool,
    generators: Option<String>,
    equations: Option<String>,
    #[serde(flatten)]
    value: Option<Value>,
}

#[derive(Serialize)]
struct Value {
    degree: u64,
    hilbert_function: Option<String>,
}

pub fn run(ring: Ring<'_>, question: &Question, degree: Option<u64>, out: &mut impl Write) -> Result {
    // The slowest comes last, so that a time limit costs the least.
    let mut evaluator = Evaluator::new(ring.fiber, question.time.limit, ProgressLine::new());
    let generators = evaluator.number("generators", Quantity::Generators);
    let equations = evaluator.number("equations", Quantity::Equations);
    let value = degree.map(|degree| (degree, evaluator.number("Hilbert function", Quantity::HilbertFunction(degree))));
    let h_vector = evaluator.numbers("h-vector", Quantity::HVector);
    drop(evaluator);
    let gorenstein = ring.fiber.is_gorenstein();

    if question.json {
        let value = value.map(|(degree, found)| Value { degree, hilbert_function: found.ok() });
        let (h_vector, generators, equations) = (h_vector.ok(), generators.ok(), equations.ok());
        return Ok(output::json(out, &Record { ring, h_vector, gorenstein, generators, equations, value })?);
    }
    field(out, "h-vector", h_vector.map_or_else(why_missing, |entries| entries.join(" ")))?;
    field(out, "Gorenstein", yes_or_no(gorenstein))?;
    field(out, "generators", generators.unwrap_or_else(why_missing))?;
    field(out, "equations", equations.unwrap_or_else(why_missing))?;
    if let Some((degree, found)) = value {
        field(out, &format!("H({degree})"), found.unwrap_or_else(why_missing))?;
    }
    Ok(())
}
