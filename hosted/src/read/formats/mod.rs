//! Tells the format of a text, and hands the text to the one reader of that format.

mod alignment;
mod blocks;
mod delimited;
mod latex;
mod lists;
mod macaulay2;
mod printed;
pub mod records;
mod separators;
mod singular;

pub use lists::is_call;

use super::fault::CUT_SHORT;
use super::meaning::Said;
use super::text::{DOTS, after_assignment, before, filled_lines, offset, trim_start};
use super::{Fault, Ladder, Layout, Meaning, Notation, Parsed, Table, notation, refuse_at, table};
use printed::BARS;

const SINGULAR: &str = "Singular's printout";
const WITH_BARS: &str = "a table with bars";

/// Reads a text as a table of cells, by the rules of the format that `sample` has. Gives also the format's name.
fn cells<'a>(text: &'a str, sample: &str, said: Option<Meaning>) -> Parsed<'a, (Table<'a>, &'static str)> {
    let first_line = filled_lines(sample).next().unwrap_or_default();
    let has_inner_bars = || filled_lines(sample).any(|line| line.matches(BARS).count() > 2);
    if is_latex(sample) {
        return Ok((latex::matrix(complete(latex::body(text)?)?)?, "LaTeX"));
    }
    complete(text)?;
    Ok(if macaulay2::after_left_bar(first_line).is_some() && !has_inner_bars() {
        (macaulay2::read(text)?, "rows between bars")
    } else if singular::is_assignment(first_line) {
        (singular::assignments(text)?, SINGULAR)
    } else if blocks::is_printout(text) {
        (blocks::read(text)?, "a table with headings")
    } else if lists::is_list(sample) {
        (lists::read(text)?, "lists")
    } else if first_line.contains(BARS) {
        (printed::bars(text), WITH_BARS)
    } else {
        match separators::between_cells(sample, said) {
            None => (lists::read(text)?, "lists"),
            Some((b' ', _)) => (printed::blanks(text), "a table with blanks"),
            Some((b',', _)) if said != Some(Meaning::Shape) && singular::is_printout(sample) => {
                (singular::read(text), SINGULAR)
            }
            Some((b'\t', _)) => (delimited::csv(text, b'\t')?, "TSV"),
            Some((separator, true)) => (delimited::indexed(text, separator.into()), "a list of entries"),
            Some((b';', _)) => (delimited::csv(text, b';')?, "CSV with semicolons"),
            Some(_) => (delimited::csv(text, b',')?, "CSV"),
        }
    })
}

fn is_latex(text: &str) -> bool {
    ["&", r"\\", r"\begin", r"\cr"].iter().any(|sign| text.contains(sign))
}

/// Refuses a printout from which entries were left out.
fn complete(text: &str) -> Parsed<'_, &str> {
    let dots = DOTS.iter().filter_map(|dots| text.find(dots)).min();
    dots.map_or(Ok(text), |at| Err(Fault::new(&text[at..], CUT_SHORT)))
}

/// Tells whether the text says by itself that it is a matrix, a diagram or a record.
pub fn names_its_format(text: &str) -> bool {
    lists::is_call(text) || text.contains(r"\begin{") || text.contains(r"\pmatrix") || records::is_json(text)
}

/// Tells whether a line that has words is the start of a matrix, and so no title.
pub fn starts_a_matrix(line: &str) -> bool {
    lists::is_call(line) || blocks::column_range(line).is_some_and(|(first, last)| first < last)
}

/// Parses the text as notation, unless the user has `said` that its bare numbers are something else.
pub fn as_notation(text: &str, said: Option<Meaning>) -> Option<Parsed<'_, Notation<'_>>> {
    if let Some(formula) = Notation::parse_labelled(text, said) {
        return Some(Ok(formula));
    }
    let has_brackets = || text.contains(['(', '[', '{']) && (text.contains(',') || !text.contains(';'));
    match said.filter(|_| notation::is_bare(text)) {
        Some(Meaning::Shape) => has_brackets().then(|| Notation::parse_as_shape(text)),
        Some(Meaning::Matrix) => None,
        Some(Meaning::Intervals) => Notation::parse(text).ok().filter(Notation::is_intervals).map(Ok),
        None => Some(Notation::parse(text)),
    }
}

/// Reads the ladder in `body`, which is the end of `text` or all of it. Gives also whether the `title` above
/// the body was used, because it turned out to be the first row of a table.
pub fn read<'a>(text: &'a str, title: Option<&'a str>, mut body: &'a str, said: Said) -> Parsed<'a, (Ladder, bool)> {
    if records::is_json(body) {
        return Ok((records::json(body)?, false));
    }
    match printed::under_heading(after_assignment(trim_start(body)))? {
        Some((size, rest)) if size.len() == 2 => {
            return Ok((table::ladder(printed::sized(rest, &size)?, "a display with its size", said)?, false));
        }
        vector => body = vector.map_or(body, |(_, rest)| rest),
    }
    match as_notation(body, said) {
        Some(Ok(notation)) => Ok((notation.ladder(said.is_some())?, false)),
        Some(Err(fault)) if is_meant_as_notation(body, said) => Err(fault),
        _ if latex::is_tableau(body) => Ok((latex::tableau(complete(latex::body(body)?)?)?, false)),
        _ => match after_assignment(trim_start(body)) {
            value if value.len() < trim_start(body).len() && !is_latex(body) => read_table(text, None, value, said),
            _ => read_table(text, title, body, said),
        },
    }
}

fn read_table<'a>(text: &'a str, title: Option<&'a str>, body: &'a str, said: Said) -> Parsed<'a, (Ladder, bool)> {
    let starts_line = body.starts_with('\n') || before(text, body).chars().next_back().is_none_or(|c| c == '\n');
    if said == Some(Meaning::Shape) && starts_line && alignment::is_picture(body) {
        return Ok((table::ladder(alignment::picture(body), "a picture", said)?, false));
    }
    let with_title = title.map(|title| &text[offset(text, title)..offset(text, body) + body.len()]);
    let mut taller = with_title.and_then(|lines| cells(lines, body, said).ok());
    let taller = taller.take_if(|(table, _)| table::takes_line_above(table));
    let has_title = taller.is_some();
    let (mut table, format) = taller.map_or_else(|| cells(body, body, said), Ok)?;
    table.remove_empty_last_columns();
    let is_free = table.layout == Layout::Latex || (format == "lists" && (body.contains("],") || body.contains(';')));
    let stagger = alignment::stagger(text, &table, format == WITH_BARS).filter(|_| !is_free);
    let given = table::ladder(table, format, said)?;
    let cause = "the rows are not aligned, so the blanks could be zeros or spacing; write each zero, or align the rows";
    refuse_at(stagger.filter(|_| given.permutation.is_some() || said == Some(Meaning::Shape)), cause)?;
    Ok((given, has_title))
}

/// Tells whether the fault that matters in this text is the one that it has as notation.
fn is_meant_as_notation(text: &str, said: Said) -> bool {
    // If the first lines are a ladder each, the text was meant for `ladder batch`.
    let are_ladders = || filled_lines(text).take(8).map(Notation::is_ladder);
    // A slash between two numbers can also make a fraction.
    let has_rows = filled_lines(text).nth(1).is_some() || text.contains(';') || text.matches(['[', '{']).count() > 2;
    let has_fractions =
        has_rows && text.contains('/') && !notation::starts_with_name(text) && !are_ladders().any(|is| is);
    let is_table = is_latex(text) || text.contains(BARS) || trim_start(text).is_empty() || has_fractions;
    (said == Some(Meaning::Shape) && notation::is_bare(text))
        || (!is_table && (notation::looks_like_notation(text) || are_ladders().all(|is| is)))
}
