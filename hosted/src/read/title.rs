//! Recognizes a title, and checks that skipping it loses no part of the ladder.

use super::text::{after, fields, filled_lines, mentions, names, trim, trim_start};
use super::{Contents, Entry, Meaning, Notation, Parsed, comments, formats, notation, refuse_at};

/// Tells whether the line is prose, with none of the signs of a mistyped ladder or row of a matrix.
pub fn is_title(line: &str) -> bool {
    // One letter, however often it is repeated, could be a row of a diagram.
    let is_word = |name: &str| name.chars().any(|c| !name.starts_with(c));
    trim_start(line).starts_with(char::is_alphabetic)
        && names(line).any(is_word)
        && fields(line).any(|field| Entry::of(field) == Entry::Word)
        && !fields(line).any(|field| field == "0")
        && !line.contains(['[', '{', '&', '\\'])
        && !notation::starts_with_name(line)
        && !formats::starts_a_matrix(line)
}

/// Tells the same of the first line of a batch, which could also be a label and a formula.
pub fn is_title_of_batch(line: &str) -> bool {
    is_title(line)
        && !Notation::parse_labelled(line, None).is_some_and(|formula| formula.is_shape() || formula.is_intervals())
}

/// Gives the first line of a text if it could be a title, and more follows.
pub fn first_line(text: &str) -> Option<&str> {
    filled_lines(text).next().filter(|line| is_title(line) && !trim(after(text, line)).is_empty())
}

/// Refuses a title of which some part could belong to the ladder in `body`.
pub fn check<'a>(title: &'a str, body: &str, is_matrix: bool, said: Option<Meaning>) -> Parsed<'a> {
    // No part of a table stands above its header.
    let is_header = |line| fields(line).nth(1).is_some() && fields(line).all(|field| Entry::of(field) == Entry::Word);
    if filled_lines(body).next().is_some_and(|line| is_header(line) && !line.contains(char::is_numeric)) {
        return Ok(());
    }
    let formula = Notation::parse(body).ok();
    let is_shape = said == Some(Meaning::Shape) || formula.as_ref().is_some_and(Notation::is_shape);
    let are_intervals = !is_matrix && formula.is_none_or(|formula| formula.is_intervals());
    let names_a_partition = || mentions(title, &["lambda", "λ", "outer", "mu", "μ", "inner", "minus", "without"]);
    let is_part = (is_shape || body.contains('=')) && title.contains(char::is_numeric) && names_a_partition();
    // The first row of a picture can have another letter for the boxes of μ.
    let is_drawn =
        is_shape && trim(body).chars().next_back().is_some_and(|mark| mark.is_alphabetic() && title.ends_with(mark));
    let part = (is_part || is_drawn).then_some(title);
    let interval = || notation::interval_in(title, body.contains(':')).filter(|_| are_intervals);
    refuse(part.or_else(interval).or_else(|| row_in(title, body)))
}

/// Refuses the first line of a batch if it could be a ladder with words before it.
pub fn check_in_batch(title: &str, said: Option<Meaning>) -> Parsed<'_> {
    let end = names(title).filter(|name| name.len() > 1).last().map_or(title, |word| after(title, word));
    let end = end.rsplit([':', '=']).next().unwrap_or(end);
    let is_shape = Notation::parse(end).is_ok_and(|formula| formula.is_shape()) && Notation::is_ladder(end);
    let are_numbers = said.is_some() && comments::is_row(end);
    refuse(notation::interval_in(title, false).or((is_shape || are_numbers).then_some(end)))
}

fn refuse(data: Option<&str>) -> Parsed<'_> {
    refuse_at(data, "this could belong to a title or to the ladder; start a title with #, or remove the words")
}

/// Finds neighbouring words in the title that are like the entries in `body`. Above one column, one is enough.
fn row_in<'a>(title: &'a str, body: &str) -> Option<&'a str> {
    let below = Contents::of(filled_lines(body).flat_map(fields));
    let is_alike = |field: &&str| match Entry::of(field) {
        Entry::Word | Entry::Invalid => false,
        Entry::Variable => below.variables,
        Entry::Whole(2..) | Entry::Number => !below.is_binary(),
        _ => below.marks,
    };
    let len = if filled_lines(body).all(|line| fields(line).nth(1).is_none()) { 1 } else { 2 };
    title.split([':', '=']).find_map(|piece| {
        let fields: Vec<_> = fields(piece).map(|field| field.trim_start_matches('(')).collect();
        let is_variable = |field| Entry::of(field) == Entry::Variable;
        fields
            .windows(len)
            .find(|run| run.iter().all(is_alike) && is_variable(run[0]) == is_variable(run[len - 1]))
            .map(|run| run[0])
    })
}
