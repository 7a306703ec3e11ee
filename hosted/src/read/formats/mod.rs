//! Tells the format of a text, and hands the text to the one reader of that format.

mod delimited;
mod latex;
mod lists;
mod macaulay2;
mod printed;
pub mod records;
mod separators;
mod singular;

use super::Meaning;
use super::fault::{CUT_SHORT, Fault, Parsed};
use super::notation::{self, Notation};
use super::table::{self, Table};
use super::text::{DOTS, after_assignment, filled_lines, offset, trim_start};
use crate::Ladder;
use printed::{BARS, JuliaHeading};
use separators::Separators;

/// The formats that are read into a table of cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Format {
    Latex,
    Macaulay2,
    Singular,
    Bars,
    Lists,
    WrappedFrame,
    /// CSV or TSV has this delimiter.
    Delimited(u8),
    /// The entries have this separator between them, and also in their indices.
    Indexed(char),
    Blanks,
}

impl Format {
    fn of(text: &str, said: Option<Meaning>) -> Self {
        let first_line = filled_lines(text).next().unwrap_or_default();
        let has_inner_bars = || filled_lines(text).any(|line| line.matches('|').count() > 2);
        if is_latex(text) {
            return Self::Latex;
        } else if macaulay2::after_left_bar(first_line).is_some() && !has_inner_bars() {
            return Self::Macaulay2;
        } else if lists::is_list(text) {
            return Self::Lists;
        } else if first_line.contains(BARS) {
            return Self::Bars;
        } else if first_line.trim_end().ends_with(" \\") {
            return Self::WrappedFrame;
        }
        let found = Separators::of(text);
        let delimited = |c: u8| if found.in_index { Self::Indexed(c.into()) } else { Self::Delimited(c) };
        // Between the numbers of a shape or of intervals, a comma is no decimal comma.
        let are_whole = said.is_some_and(|said| said != Meaning::Matrix) && filled_lines(text).count() == 1;
        match found {
            Separators { tab: true, blank: false, .. } => Self::Delimited(b'\t'),
            Separators { semicolon: true, .. } if found.blank || found.listing_comma || (found.comma && are_whole) => {
                Self::Lists
            }
            Separators { semicolon: true, .. } => delimited(b';'),
            Separators { blank: true, .. } => Self::Blanks,
            Separators { comma: true, .. } if said != Some(Meaning::Shape) && singular::is_printout(text) => {
                Self::Singular
            }
            Separators { comma: true, .. } => delimited(b','),
            _ if text.contains('\t') && filled_lines(text).all(|line| !line.trim().contains(' ')) => {
                Self::Delimited(b'\t')
            }
            _ => Self::Blanks,
        }
    }

    /// Names the format in a note.
    fn name(self) -> &'static str {
        match self {
            Self::Latex => "LaTeX",
            Self::Macaulay2 => "Macaulay2's printout",
            Self::Singular => "Singular's printout",
            Self::Bars => "a table with bars",
            Self::Lists => "lists",
            Self::WrappedFrame => "a wrapped table",
            Self::Delimited(b'\t') => "TSV",
            Self::Delimited(b';') => "CSV with semicolons",
            Self::Delimited(_) => "CSV",
            Self::Indexed(_) => "a list of entries",
            Self::Blanks => "a table with blanks",
        }
    }

    fn read(self, text: &str) -> Parsed<'_, Table<'_>> {
        match self {
            Self::Latex => latex::matrix(complete(latex::body(text)?)?),
            Self::Macaulay2 => macaulay2::read(complete(text)?),
            Self::Singular => complete(text).map(singular::read),
            Self::Bars => complete(text).map(printed::bars),
            Self::Lists => lists::read(complete(text)?),
            Self::WrappedFrame => printed::wrapped_frame(complete(text)?),
            Self::Delimited(delimiter) => delimited::csv(complete(text)?, delimiter),
            Self::Indexed(separator) => complete(text).map(|text| delimited::indexed(text, separator)),
            Self::Blanks => complete(text).map(printed::blanks),
        }
    }
}

fn is_latex(text: &str) -> bool {
    text.contains('&') || text.contains(r"\\") || text.contains(r"\begin")
}

/// Refuses a printout from which entries were left out.
fn complete(text: &str) -> Parsed<'_, &str> {
    let dots = DOTS.iter().filter_map(|dots| text.find(dots)).min();
    dots.map_or(Ok(text), |at| Err(Fault::new(&text[at..], CUT_SHORT)))
}

/// Tells whether the text says by itself that it is a matrix, a diagram or a record.
pub fn names_its_format(text: &str) -> bool {
    lists::is_call(text) || text.contains(r"\begin{") || records::is_json(text)
}

/// Parses the text as notation, unless the user has `said` that its bare numbers are something else.
pub fn as_notation(text: &str, said: Option<Meaning>) -> Option<Parsed<'_, Notation<'_>>> {
    match said {
        Some(Meaning::Shape) if notation::is_bare(text) => {
            let has_brackets = text.contains(['(', '[', '{']) && (text.contains(',') || !text.contains(';'));
            has_brackets.then(|| Notation::parse_as_shape(text))
        }
        Some(Meaning::Matrix) if notation::is_bare(text) => None,
        Some(Meaning::Intervals) if notation::is_bare(text) => Notation::parse(text).ok().map(Ok),
        _ => Some(Notation::parse(text)),
    }
}

/// Reads the ladder in `body`, which is the end of `text` or all of it. Gives also whether the `title` above
/// the body was used, because it turned out to be the first row of a table.
pub fn read<'a>(
    text: &'a str,
    title: Option<&'a str>,
    body: &'a str,
    said: Option<Meaning>,
) -> Parsed<'a, (Ladder, bool)> {
    let (mut title, mut body) = (title, body);
    if records::is_json(body) {
        return Ok((records::json(body)?, false));
    }
    if let Some((heading, rest)) = JuliaHeading::split(body) {
        if !heading.is_vector() {
            return Ok((table::ladder(heading.matrix(complete(rest)?)?, "Julia's display", said)?, false));
        }
        heading.check_height(complete(rest)?)?;
        body = rest;
    }
    match as_notation(body, said) {
        Some(Ok(notation)) => return Ok((notation.ladder(said.is_some())?, false)),
        Some(Err(fault)) if is_meant_as_notation(body, said) => {
            return Err(if said.is_none() { notation::with_option(fault, body) } else { fault });
        }
        _ => {}
    }
    if latex::is_tableau(body) {
        return Ok((latex::tableau(complete(latex::body(body)?)?)?, false));
    }
    if !is_latex(body) && after_assignment(trim_start(body)).len() < trim_start(body).len() {
        (title, body) = (None, after_assignment(trim_start(body)));
    }
    let format = Format::of(body, said);
    let has_lines = !matches!(format, Format::Latex | Format::Macaulay2 | Format::Singular | Format::Lists);
    let with_title =
        title.filter(|_| has_lines).map(|title| &text[offset(text, title)..offset(text, body) + body.len()]);
    let taller = with_title.and_then(|lines| format.read(lines).ok()).filter(table::takes_line_above);
    let has_title = taller.is_some();
    let table = taller.map_or_else(|| format.read(body), Ok)?;
    Ok((table::ladder(table, format.name(), said)?, has_title))
}

/// Tells whether the fault that matters in this text is the one that it has as notation.
fn is_meant_as_notation(text: &str, said: Option<Meaning>) -> bool {
    // If the first lines are a ladder each, the text was meant for `ladder batch`.
    const LINES_TRIED: usize = 8;
    let is_ladder = |line| Notation::parse(line).is_ok_and(Notation::makes_ladder);
    let is_table = is_latex(text) || text.contains(BARS) || trim_start(text).is_empty();
    (said == Some(Meaning::Shape) && notation::is_bare(text))
        || (!is_table && (notation::looks_like_notation(text) || filled_lines(text).take(LINES_TRIED).all(is_ladder)))
}
