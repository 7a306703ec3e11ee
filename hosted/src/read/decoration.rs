//! Takes from a text what programs and people put around a ladder: comments, labels of output, continued lines
//! and the number of copies. What is left keeps its line and its column, so that a fault has its true place.

use super::text::{after_pattern, before, depth, filled_lines};
use super::{Parsed, comments, copies, refuse_if, session, title};

/// IPython, Mathematica, Maxima and PARI label their output so. Maxima does it beside the middle row.
const LABELS: &[&str] = &[" Out[#]:", " Out[#] =", " Out[#]//@ =", " (%o#)", "%# ="];

/// Gives the rest of the text, and the number of copies if a line such as `copies = 2` gave one.
pub fn remove(text: &str) -> Parsed<'_, (String, Option<u32>)> {
    let filled = filled_lines(text).skip(title::first_line(text).is_some().into());
    let is_alone = filled.filter(|line| copies::on_line(line).is_none()).nth(1).is_none();
    let (mut kept, mut copies, mut has_label, mut open_brackets, mut line_breaks) = (String::new(), None, false, 0, 0);
    for line in text.split('\n') {
        let mut line = comments::without_comment(line, is_alone);
        if let Some(rest) = after_pattern(LABELS, line) {
            refuse_if(std::mem::replace(&mut has_label, true), line, session::SECOND_OUTPUT)?;
            kept.extend(before(line, rest).chars().map(|_| ' '));
            line = rest;
        } else if let Some(number) = copies::on_line(line) {
            let cause = "a ladder has one number of copies, which is at least 1";
            refuse_if(number == 0 || *copies.get_or_insert(number) != number, line, cause)?;
            line = "";
        }
        (open_brackets, line_breaks) = (open_brackets + depth(line), line_breaks + 1);
        // GAP cuts a long list anywhere, even inside an entry, and ends the line with a backslash.
        match line.strip_suffix('\\').filter(|rest| open_brackets > 0 && !rest.ends_with('\\') && rest.contains(',')) {
            Some(start) => kept.push_str(start),
            None => kept.extend([line, &"\n".repeat(std::mem::take(&mut line_breaks))]),
        }
    }
    kept.truncate(kept.trim_end_matches('\n').len());
    Ok((kept, copies))
}
