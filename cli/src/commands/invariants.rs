//! `ladder LADDER` gives the pictures and the invariants, as text, JSON or CSV.

use crate::arguments::Question;
use crate::exact::{Evaluator, Missing};
use crate::failure::Result;
use crate::output::{self, field, joined, yes_or_no};
use crate::picture;
use crate::ring::Ring;
use crate::terminal::{self, ProgressLine};
use ladder_invariants::Quantity;
use serde::Serialize;
use std::io::{self, Write};

pub const CSV_HEADER: &str = "rows,copies,analytic_spread,regularity,reduction_number,a_invariant,sequence_index,\
                              multiplicity,gorenstein,multiplicity_log2_lower,multiplicity_log2_upper";

#[derive(Serialize)]
pub struct Record<'a> {
    #[serde(flatten)]
    ring: Ring<'a>,
    analytic_spread: u64,
    regularity: u64,
    reduction_number: u64,
    a_invariant: i64,
    sequence_index: u64,
    multiplicity: Option<String>,
    gorenstein: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    multiplicity_log2: Option<Bounds>,
}

#[derive(Serialize)]
struct Bounds {
    lower: f64,
    upper: f64,
}

impl<'a> Record<'a> {
    pub fn new(ring: Ring<'a>, evaluator: &mut Evaluator<'_>) -> Self {
        let (found, multiplicity) = (ring.fiber.invariants(), multiplicity(evaluator).ok());
        let bounds = multiplicity.is_none().then(|| ring.fiber.multiplicity_bounds());
        Self {
            ring,
            analytic_spread: found.analytic_spread,
            regularity: found.regularity,
            reduction_number: found.reduction_number,
            a_invariant: found.a_invariant,
            sequence_index: found.sequence_index,
            multiplicity,
            gorenstein: ring.fiber.is_gorenstein(),
            multiplicity_log2: bounds.map(|bounds| Bounds { lower: bounds.lower, upper: bounds.upper }),
        }
    }

    /// Writes the fields without a line end. The rows are in brackets, never as they were typed, because
    /// a spreadsheet turns `1-5` and `3/1` into dates.
    pub fn write_csv(&self, out: &mut impl Write) -> io::Result<()> {
        let Self { ring, analytic_spread, regularity, reduction_number, a_invariant, sequence_index, .. } = self;
        write!(out, "\"{}\",{},", joined(ring.rows, " "), ring.copies)?;
        write!(out, "{analytic_spread},{regularity},{reduction_number},{a_invariant},{sequence_index},")?;
        write!(out, "{},{},", self.multiplicity.as_deref().unwrap_or_default(), self.gorenstein)?;
        match self.multiplicity_log2 {
            Some(Bounds { lower, upper }) => write!(out, "{lower},{upper}"),
            None => write!(out, ","),
        }
    }
}

pub fn run(ring: Ring<'_>, question: &Question, out: &mut impl Write) -> Result {
    let evaluator = || Evaluator::new(ring.fiber, question.time.limit, question.threads, ProgressLine::new());
    if question.json {
        let mut evaluator = evaluator();
        let record = Record::new(ring, &mut evaluator);
        evaluator.finish().iter().for_each(terminal::note);
        return Ok(output::json(out, &record)?);
    }
    if let Some(found) = ring.rearrangement() {
        writeln!(out, "The matrix is a ladder with its rows and columns in this order:")?;
        field(out, "rows", joined(&found.row_order, " "))?;
        field(out, "columns", joined(&found.column_order, " "))?;
        writeln!(out)?;
    }
    picture::matrix(ring, out)?;
    picture::diagram(ring.fiber.ladder(), out)?;
    let found = ring.fiber.invariants();
    field(out, "copies", ring.copies)?;
    field(out, "analytic spread", found.analytic_spread)?;
    field(out, "regularity", found.regularity)?;
    field(out, "reduction number", found.reduction_number)?;
    field(out, "a-invariant", found.a_invariant)?;
    field(out, "sequence index", found.sequence_index)?;
    field(out, "Gorenstein", yes_or_no(ring.fiber.is_gorenstein()))?;
    // All else is on the screen while the one slow number is computed.
    out.flush()?;
    let multiplicity = multiplicity(&mut evaluator()).unwrap_or_else(|why| {
        let bounds = ring.fiber.multiplicity_bounds();
        format!("between 2^{} and 2^{} ({why})", bounds.lower.floor(), bounds.upper.ceil())
    });
    Ok(field(out, "multiplicity", multiplicity)?)
}

fn multiplicity(evaluator: &mut Evaluator<'_>) -> Result<String, Missing> {
    evaluator.number("multiplicity", Quantity::Multiplicity)
}
