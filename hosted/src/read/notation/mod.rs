//! Reads a ladder that is written as a formula: intervals, the size of a generic matrix, or a skew shape.

mod intervals;
mod shapes;
mod signs;
mod tokens;

pub use signs::{has_sign_of_shape, interval_in, is_bare, looks_like_notation, starts_with_name};
pub use tokens::LAYOUT;

use super::text::{after_assignment, after_pattern, before, mentions};
use super::{Fault, Ladder, Meaning, Parsed, Placed, Shape, numbers, refuse_at};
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
        let is_assigned = signs::starts_with_call(after_assignment(text)) && !signs::starts_with_equation(text);
        let text = if is_assigned { after_assignment(text) } else { text };
        let pair = || Some(Self { text, form: Form::Shape(shapes::evident_pair(text)?), needs_note: true });
        Self::parse_form(text).or_else(|fault| pair().ok_or(fault))
    }

    fn parse_form(text: &'a str) -> Parsed<'a, Self> {
        let tokens = &mut Tokens::new(text);
        let (first, is_call) = (tokens.upcoming, || signs::starts_with_call(text));
        let form = match first.kind {
            Kind::Lambda | Kind::Mu if signs::starts_with_equation(text) => Form::Shape(shapes::equations(tokens)?),
            Kind::Diagram => Form::Shape(shapes::diagram(tokens)?),
            Kind::Partition if is_call() => Form::Shape(shapes::quotient(tokens)?),
            Kind::SkewPartition if is_call() && tokens.accept(first.kind) => Form::Shape(shapes::pair(tokens)?),
            Kind::Grassmannian if is_call() => grassmannian(tokens)?,
            Kind::Number(_) | Kind::Open(_) | Kind::EmptySet => plain(text, tokens)?,
            _ if intervals::ENDS[0].contains(&first.text) && tokens.second() == Kind::Equals => {
                Form::Intervals(intervals::ends(tokens)?)
            }
            _ => return Err(first.unexpected("a ladder such as [1,5] [3,6], 3x6 or 6,4/1")),
        };
        tokens.finish()?;
        Ok(Self { text, form, needs_note: !matches!(first.kind, Kind::Number(_) | Kind::Open(_) | Kind::EmptySet) })
    }

    /// Reads the formula after a label such as `rows:`. Bare numbers need a label that says they are intervals.
    pub fn parse_labelled(text: &'a str, said: Option<Meaning>) -> Option<Self> {
        const INTERVALS: &[&str] = &["rows", "intervals", "ladder", "ranges", "example", "L", "S"];
        const OTHERS: &[&str] = &["columns", "cols", "copies", "r", "u", "v", "first", "last", "mu", "μ", "inner"];
        let rest =
            after_pattern(&[" @ :=", " @ =", " @: ", " @ @ =", " @ @: "], text).filter(|_| !starts_with_name(text))?;
        let label = before(text, rest).trim_start();
        let is_label = label.starts_with(char::is_alphabetic) && !label.contains('\n') && !mentions(label, OTHERS);
        let are_intervals = mentions(label, INTERVALS) && !mentions(label, &["shape", "partition", "matrix", "size"]);
        let fits = !is_bare(rest) || (are_intervals && said.is_none_or(|said| said == Meaning::Intervals));
        (is_label && fits).then(|| Self::parse(rest).ok())?
    }

    /// Reads one partition or two in brackets, which the user has said to be a shape.
    pub fn parse_as_shape(text: &'a str) -> Parsed<'a, Self> {
        let mut tokens = Tokens::new(text);
        let cause = "this line could continue lambda or start mu; put brackets around each";
        refuse_at(signs::number_after_bare_line_break(text), cause)?;
        let shape = shapes::pair(&mut tokens)?;
        tokens.finish().map(|()| Self { text, form: Form::Shape(shape), needs_note: true })
    }

    pub fn is_shape(&self) -> bool {
        matches!(self.form, Form::Shape(_))
    }

    pub fn is_intervals(&self) -> bool {
        matches!(self.form, Form::Intervals(_))
    }

    /// Tells whether the text is a formula whose numbers make a ladder.
    pub fn is_ladder(text: &'a str) -> bool {
        Self::parse(text).is_ok_and(|formula| formula.ladder(true).is_ok())
    }

    /// Gives the ladder, with a note on any other likely reading unless the user has `said` what the numbers are.
    pub fn ladder(self, said: bool) -> Parsed<'a, Ladder> {
        let start = Tokens::new(self.text).upcoming.text;
        let (rows, reading, other) = match self.form {
            Form::Intervals(intervals) => {
                let other = signs::other_reading_of_intervals(self.text, &intervals).filter(|_| !said);
                (numbers::interval_rows(intervals, start)?, None, other)
            }
            Form::Generic { rows: Placed { value, place }, columns } => {
                let ask =
                    if self.needs_note { format!("; did you mean Gr({columns},{value})?") } else { String::new() };
                let fault = |error| Fault::new(place, format!("{error}{}", if value > columns { &ask } else { "" }));
                let rows = rows::generic(value as usize, columns).map_err(fault)?;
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

/// Reads one of the forms that start with a number or a bracket.
fn plain<'a>(text: &str, tokens: &mut Tokens<'a>) -> Parsed<'a, Form<'a>> {
    if signs::has_sign_of_shape(text) {
        shapes::quotient(tokens).map(Form::Shape)
    } else if matches!(tokens.upcoming.kind, Kind::Number(_)) && tokens.second() == Kind::Times {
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
    tokens.close(closing).map(|()| Form::Generic { rows, columns })
}
