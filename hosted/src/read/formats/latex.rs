//! Reads LaTeX: a matrix or an array, or the boxes of a `ytableau`.

use crate::read::notation::LAYOUT;
use crate::read::text::{after_any, after_braces, after_pattern, before, offset, trim, words};
use crate::read::{Entry, Fault, Ladder, Layout, Parsed, Table, refuse_at, refuse_if, table};

/// These change only the look of what follows.
const STYLES: &[&str] = &[r"\mathbf", r"\mathit", r"\text", r"\it", r"\bf", r"\fi", r"\ifx\endpmatrix\undefined}\else"];
/// These show nothing of their first argument.
const HIDING: &[&str] = &[r"\textcolor", r"\color", r"\phantom", r"\hphantom", r"\vphantom", r"\hspace"];
/// One of these beside an environment makes it part of something else.
const OPERATORS: &[&str] = &["^", "/", r"\setminus", r"\oplus", r"\otimes", r"\ydiagram", r"\yng"];

fn is_matrix(name: &str) -> bool {
    name.ends_with("matrix") || name == "array"
}

/// Gives the environments whose names are `wanted`: where each begins, its name, and all that follows the name.
fn environments(text: &str, wanted: fn(&str) -> bool) -> impl Iterator<Item = (&str, &str, &str)> {
    text.match_indices(r"\begin{").filter_map(move |(at, begin)| {
        let rest = &text[at + begin.len()..];
        let body = rest.trim_start_matches(char::is_alphabetic);
        let name = before(rest, body);
        wanted(name).then_some((&text[at..], name, body.strip_prefix('}')?))
    })
}

/// Tells whether the text is a diagram of boxes. A document that also has a matrix is read for the matrix.
pub fn is_tableau(text: &str) -> bool {
    (text.contains(r"\begin{ytableau}") || text.contains(r"\none")) && environments(text, is_matrix).next().is_none()
}

/// Gives the inside of the one matrix, array or `ytableau` environment, or all of a text that has none.
pub fn body(text: &str) -> Parsed<'_, &str> {
    let mut found = environments(text, if is_tableau(text) { |name| name == "ytableau" } else { is_matrix });
    let Some((begin, name, mut body)) = found.next() else {
        let cause = "only a matrix, an array or a ytableau is read from LaTeX, and this text has none";
        let Some((start, rest)) = text.split_once(r"\pmatrix{") else {
            return refuse_at(text.matches(r"\begin{").next(), cause).map(|()| text);
        };
        let end = after_braces(&text[offset(text, rest) - 1..]).ok_or_else(|| Fault::new(rest, "this has no `}`"))?;
        return check_around(start, end).map(|()| &rest[..offset(rest, end) - 1]);
    };
    let kind = if name == "ytableau" { "diagram" } else { "matrix" };
    refuse_at(found.next().map(|(second, ..)| second), format_args!("this is a second {kind}; keep only one"))?;
    if name == "array" {
        body = after_braces(body).ok_or_else(|| Fault::new(begin, "this array lacks its columns, such as {ccc}"))?;
    }
    let len = body.find(r"\end{").ok_or_else(|| Fault::new(begin, format!(r"this matrix has no \end{{{name}}}")))?;
    let end = body[len..].split_once('}').map_or(&body[body.len()..], |(_, end)| end);
    check_around(before(text, begin), end).map(|()| &body[..len])
}

/// Refuses a text in which what stands before or after the environment could change the ladder.
fn check_around<'a>(start: &'a str, end: &'a str) -> Parsed<'a> {
    let next = end.trim_start().trim_start_matches(r"\right").trim_start_matches([')', ']', ' ', '\n', '~']);
    let operator = OPERATORS.iter().any(|sign| next.starts_with(sign) || start.trim_end().ends_with(sign));
    let second = (end.contains(r"\pmatrix") || operator).then_some(next);
    let cause = "this could be a remark, or change the ladder or its number of copies; keep only the environment";
    refuse_at(second, cause)
}

/// Gives a cell without its spacing, font and colour. White stays, because it could hide the entry.
fn plain<'a>(cell: &'a str) -> &'a str {
    let peel = |&cell: &&'a str| {
        let hidden = after_any(HIDING, cell).filter(|rest| !rest.starts_with("{white")).and_then(after_braces);
        // Before an entry, a phantom could also move it to the next column.
        let hidden = hidden.filter(|rest| rest.is_empty() || !cell.contains("phantom{") || cell.contains("phantom{-}"));
        let group = || after_braces(cell).filter(|rest| rest.is_empty()).map(|_| &cell[1..cell.len() - 1]);
        let before_space = || LAYOUT.iter().find_map(|space| cell.strip_suffix(space));
        hidden.or(after_any(STYLES, cell)).or(after_any(LAYOUT, cell)).or_else(group).or_else(before_space).map(trim)
    };
    std::iter::successors(Some(trim(cell)), peel).take(12).last().unwrap_or(cell)
}

/// Gives the rows of the body of an environment, without a distance such as `[2pt]` before them.
fn rows(body: &str) -> impl Iterator<Item = &str> {
    body.split(r"\\")
        .flat_map(|row| row.split(r"\cr"))
        .map(|row| after_pattern(&["[#@]", "[#.#@]", "[-#@]", "[.#@]"], row).unwrap_or(row))
}

pub fn matrix(body: &str) -> Parsed<'_, Table<'_>> {
    let mut table = Table::new(body, Layout::Latex);
    let is_filled = |row: &&str| row.contains('&') || !plain(row).is_empty();
    rows(body).filter(is_filled).for_each(|row| table.push_row(row.split('&').map(plain)));
    let second_word = table.cells().find_map(|cell| words(cell).nth(1));
    second_word.map_or(Ok(table), |word| Err(Fault::unexpected(word, r"`&` or `\\`")))
}

/// Reads the shape of a `ytableau`, in which `\none` is a gap and every other cell is a box.
pub fn tableau(body: &str) -> Parsed<'_, Ladder> {
    let mut table = Table::new(body, Layout::Latex);
    rows(body).filter(|row| !trim(row).is_empty()).for_each(|row| table.push_row(row.split('&')));
    refuse_if(table.height() == 0, body, "the diagram has no boxes")?;
    let cause = "this row is blank; write {} for an empty box";
    refuse_at(body.rsplit(r"\\").skip(1).find(|row| trim(row).is_empty()), cause)?;
    // A gap can have a label, as in `\none[1]`.
    let is_label = |rest: &str| rest.is_empty() || (rest.starts_with('[') && rest.ends_with(']'));
    let is_gap = |cell: &&str| cell.strip_prefix(r"\none").map(trim).is_some_and(is_label);
    let cause = r"\none must fill a cell of a ytableau by itself";
    refuse_at(table.cells().find(|cell| cell.contains(r"\none") && !is_gap(cell)), cause)?;
    // The boxes of μ start in the corner, where people draw them empty or with a mark.
    let corner = table.start_of(0);
    let is_number = corner.contains(|c| matches!(c, '1'..='9')) && !corner.contains("color");
    let bare = |cell: &str| cell.replace(['{', '}', '~', ' '], "");
    let is_letter =
        |cell: &str| Entry::of(corner) == Entry::Variable && corner != r"\mu" && cell.contains(char::is_alphabetic);
    let is_like_corner = |cell: &str| is_gap(&cell) || is_letter(cell) || bare(cell) == bare(corner);
    let marked = Some(corner).filter(|_| !is_gap(&corner) && !is_number && !table.cells().all(is_like_corner));
    let cause = r"a box that is shaded or unlike the others could be one of mu or not; write \none for those of mu";
    refuse_at(table.cells().find(|cell| cell.contains("*(")).or(marked), cause)?;
    let shape = table::diagram(&table, |cell| is_gap(&cell))?;
    Ok(Ladder::of_valid(shape.rows(body)?).with_notes([format!("read as {} in a ytableau", shape.describe())]))
}
