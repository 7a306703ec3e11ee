//! Reads a ladder that is written as a formula: intervals, the size of a generic matrix, or a skew shape.

mod intervals;
mod shapes;
mod signs;
mod tokens;

pub use signs::{is_bare, looks_like_notation, starts_with_name};

use super::fault::{Fault, Parsed};
use super::numbers::{self, Placed, Shape};
use super::text::after_assignment;
use crate::Ladder;
use ladder_invariants::{Row, rows};
use tokens::{Kind, Tokens};

/// A text that follows the grammar. Its numbers may still be no ladder.
#[derive(Debug)]
pub struct Notation<'a> {
    text: &'a str,
    form: Form<'a>,
    /// The text is none of the three plain forms, so a note says how it was read.
    needs_note: bool,
}

#[derive(Debug)]
enum Form<'a> {
    Intervals(Vec<Placed<'a, Row>>),
    Generic { rows: Placed<'a, u32>, columns: u32 },
    Shape(Shape<'a>),
}

impl<'a> Notation<'a> {
    pub fn parse(text: &'a str) -> Parsed<'a, Self> {
        let text = if signs::starts_with_call(after_assignment(text)) && !signs::starts_with_equation(text) {
            after_assignment(text)
        } else {
            text
        };
        let mut tokens = Tokens::new(text);
        let first = tokens.upcoming;
        let form = match first.kind {
            Kind::Lambda | Kind::Mu if signs::starts_with_equation(text) => {
                Form::Shape(shapes::equations(&mut tokens)?)
            }
            Kind::Diagram => Form::Shape(shapes::diagram(&mut tokens)?),
            Kind::Partition if signs::starts_with_call(text) => Form::Shape(shapes::quotient(&mut tokens)?),
            Kind::SkewPartition if signs::starts_with_call(text) => {
                tokens.take();
                Form::Shape(shapes::pair(&mut tokens)?)
            }
            Kind::Grassmannian if signs::starts_with_call(text) => grassmannian(&mut tokens)?,
            Kind::Number(_) | Kind::Open(_) | Kind::EmptySet => plain(text, &mut tokens)?,
            _ => return Err(first.unexpected("a ladder such as [1,5] [3,6], 3x6 or 6,4/1")),
        };
        finish(&mut tokens)?;
        Ok(Self { text, form, needs_note: !matches!(first.kind, Kind::Number(_) | Kind::Open(_) | Kind::EmptySet) })
    }

    /// Reads one partition or two in brackets, which the user has said to be a shape.
    pub fn parse_as_shape(text: &'a str) -> Parsed<'a, Self> {
        let mut tokens = Tokens::new(text);
        if let Some(number) = signs::number_after_bare_line_break(text) {
            return Err(Fault::new(number, "this line could continue lambda or start mu; put brackets around each"));
        }
        let shape = shapes::pair(&mut tokens)?;
        finish(&mut tokens)?;
        Ok(Self { text, form: Form::Shape(shape), needs_note: true })
    }

    pub fn is_shape(&self) -> bool {
        matches!(self.form, Form::Shape(_))
    }

    /// Tells whether this is a size, a shape, or intervals that make a ladder.
    pub fn makes_ladder(self) -> bool {
        let Form::Intervals(intervals) = self.form else { return true };
        numbers::interval_rows(intervals, self.text).is_ok()
    }

    /// Gives the ladder, with a note on any other likely reading unless the user has `said` what the numbers are.
    pub fn ladder(self, said: bool) -> Parsed<'a, Ladder> {
        let start = Tokens::new(self.text).upcoming.text;
        let (rows, reading, other) = match self.form {
            Form::Intervals(intervals) => {
                let other = signs::other_reading_of_intervals(self.text, &intervals).filter(|_| !said);
                let rows = numbers::interval_rows(intervals, start).map_err(|fault| {
                    let ask = !said && is_bare(self.text);
                    if ask { fault.with_advice(signs::IF_NO_INTERVALS) } else { fault }
                })?;
                (rows, None, other)
            }
            Form::Generic { rows: Placed { value, place }, columns } => {
                let rows = rows::generic(value as usize, columns).map_err(|error| Fault::new(place, error))?;
                (rows.collect(), self.needs_note.then(|| format!("the generic {value} x {columns} matrix")), None)
            }
            Form::Shape(shape) => {
                let other = signs::other_reading_of_shape(self.text, &shape);
                (shape.rows(start)?, self.needs_note.then(|| shape.describe()), other)
            }
        };
        Ok(Ladder::of_valid(rows).with_notes(reading.map(|reading| format!("read as {reading}"))).with_notes(other))
    }
}

/// Adds advice on meanings to the fault in a text that could be bare numbers with another meaning.
pub fn with_option<'a>(fault: Fault<'a>, text: &str) -> Fault<'a> {
    if is_bare(text) && signs::has_matching_brackets(text) {
        fault.with_advice("Meaning::Intervals, shape or matrix says what bare numbers are")
    } else {
        fault
    }
}

/// Reads one of the forms that start with a number or a bracket.
fn plain<'a>(text: &str, tokens: &mut Tokens<'a>) -> Parsed<'a, Form<'a>> {
    let mut ahead = tokens.clone();
    if signs::has_sign_of_shape(text) {
        shapes::quotient(tokens).map(Form::Shape)
    } else if matches!((ahead.take().kind, ahead.take().kind), (Kind::Number(_), Kind::Times)) {
        let rows = tokens.number()?;
        tokens.take();
        Ok(Form::Generic { rows, columns: tokens.number()?.value })
    } else {
        intervals::list(tokens).map(Form::Intervals)
    }
}

/// Reads `Gr(3,6)`, whose coordinate ring is the fiber ring of the generic 3×6 matrix.
fn grassmannian<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Form<'a>> {
    tokens.take();
    let (closing, rows) = (tokens.open(), tokens.number()?);
    tokens.expect(Kind::Comma, "`,`")?;
    let columns = tokens.number()?.value;
    tokens.close(closing)?;
    Ok(Form::Generic { rows, columns })
}

/// Checks that only separators follow the ladder, as a spreadsheet leaves them.
fn finish<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a> {
    while tokens.accept(Kind::Comma) || tokens.accept(Kind::Semicolon) {}
    tokens.expect(Kind::End, "the end of the ladder")
}
