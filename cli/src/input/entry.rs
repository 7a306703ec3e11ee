//! One entry of a matrix.

use super::{Fault, is_padding};

const ZEROS: &[&str] = &[".", "·", "⋅", r"\cdot"];
const MARKS: &[&str] = &["*", "∗", "•", "×", r"\ast", r"\star", r"\bullet", r"\times"];
const GREEK: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho \
                     sigma tau upsilon phi varphi chi psi omega";

#[derive(Debug, PartialEq, Eq)]
pub enum Entry {
    Zero,
    /// A 1 or a star.
    Mark,
    /// Any other number. It marks a variable too, unless it could be a column.
    Number,
    /// The name without its brackets, so that `x_1` and `x_{1}` are equal.
    Variable(String),
}

/// The entry that `text` starts with, which is not empty. An index such as `_{1, 2}` belongs to it.
pub fn word(text: &str) -> &str {
    let (mut in_index, mut previous) = (false, ' ');
    let ends = |&(at, c): &(usize, char)| {
        let may_open = previous == '_' || previous.is_alphabetic();
        previous = c;
        match c {
            '[' | '(' | '{' if may_open => in_index = true,
            ']' | ')' | '}' if in_index => in_index = false,
            ',' | ' ' if in_index => {}
            _ => return at > 0 && (is_padding(c) || ",;&|[](){}".contains(c) || text[at..].starts_with(r"\\")),
        }
        false
    };
    text.char_indices().find(ends).map_or(text, |(at, _)| &text[..at])
}

impl Entry {
    pub fn parse(word: &str, at: usize) -> Result<Self, Fault> {
        if word == "0" || ZEROS.contains(&word) {
            Ok(Self::Zero)
        } else if word == "1" || MARKS.contains(&word) {
            Ok(Self::Mark)
        } else if word.starts_with('0') && word.bytes().all(|byte| byte.is_ascii_digit()) {
            Err(Fault::new(at, "put spaces or commas between the entries"))
        } else if word.contains("dots") || word.contains("...") || word.contains(['…', '⋯', '⋮', '⋱']) {
            Err(Fault::new(at, "dots leave the size open; write out every entry"))
        } else {
            let entry = number(word).or_else(|| variable(word));
            entry.ok_or_else(|| Fault::unexpected(at, word, "0, a number, * or a variable such as x_{1,2}"))
        }
    }
}

fn number(word: &str) -> Option<Entry> {
    let value: f64 = word.parse().ok()?;
    // The digits tell a zero, as a tiny number rounds to one. `inf` and `nan` have none.
    let greatest_digit = word.split(['e', 'E']).next()?.chars().filter(char::is_ascii_digit).max()?;
    Some(match greatest_digit {
        '0' => Entry::Zero,
        _ if value == 1.0 => Entry::Mark,
        _ => Entry::Number,
    })
}

/// One letter with an index of numbers. Longer names are refused: `xy` could be a product.
fn variable(word: &str) -> Option<Entry> {
    let index = match word.strip_prefix('\\') {
        Some(command) => GREEK.split(' ').find_map(|letter| command.strip_prefix(letter))?,
        None => word.strip_prefix(char::is_alphabetic)?,
    };
    let is_layout = |c: char| "_ [](){}".contains(c);
    let valid = index.chars().all(|c| c.is_ascii_digit() || ('₀'..='₉').contains(&c) || c == ',' || is_layout(c));
    valid.then(|| Entry::Variable(word.replace(is_layout, "")))
}
