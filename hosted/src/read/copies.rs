//! Finds the number of copies in a text, or words that could be it.

use super::text::{after, before, is_padding, matched, names};
use super::{comments, fault};

/// Tells whether a key or a label stands for the number of copies, which the paper calls r.
pub fn is_name(name: &str) -> bool {
    matches!(name, "r" | "R" | "𝑟") || name.to_lowercase().contains("copies")
}

/// Gives the number on a line such as `copies = 2`.
pub fn on_line(line: &str) -> Option<u32> {
    let (number, rest) = [" @ = #", " @ : #", " @ := #"].iter().find_map(|pattern| matched(pattern, line))?;
    let is_whole_line = comments::is_blank(comments::without_comment(rest, false));
    let is_named = names(line).next().is_some_and(|name| name != "R") && names(before(line, rest)).any(is_name);
    number[0].try_into().ok().filter(|_| is_whole_line && is_named)
}

/// Quotes the words in some prose that could give other copies than those that the text has `stated`: the word
/// `copies`, or an `r` that is given a number.
pub fn remark_in(prose: &str, stated: Option<u32>) -> Option<String> {
    let differs = |name: &&str| {
        let patterns = [" = #", " : #", " := #", " <- #", " is #", " #"];
        match patterns.iter().find_map(|pattern| matched(pattern, after(prose, name))) {
            // Singular declares a ring as `ring r = 7, …`.
            Some(_) if before(prose, name).trim_end().ends_with("ring") => false,
            Some((number, _)) => number[0] != stated.unwrap_or(1) as usize,
            // The words "r copies" give no number.
            None => {
                let counted = before(prose, name).trim_end_matches(is_padding).rsplit(is_padding).next();
                stated.is_none() && name.chars().count() > 1 && counted != Some("r")
            }
        }
    };
    let name = names(prose).filter(|&name| name != "R" && is_name(name)).find(differs)?;
    Some(fault::excerpt(&prose[before(prose, name).len()..]).trim_end().into())
}

/// Does the same for what stands around the ladder's `body` in `text`. LaTeX's environment is a part of the body.
pub fn remark_around(text: &str, body: &str, stated: Option<u32>) -> Option<String> {
    let has_environment = body.contains(r"\begin{") || body.contains(r"\pmatrix");
    let parts = [before(text, body), if has_environment { body } else { "" }, after(text, body)];
    parts.into_iter().find_map(|part| remark_in(part, stated))
}
