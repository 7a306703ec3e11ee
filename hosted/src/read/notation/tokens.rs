//! Reduces the many spellings in a ladder's notation to a few symbols.

use crate::read::text::{DOTS, after, after_any, after_braces, before, is_padding, trim_start};
use crate::read::{Fault, Parsed, Placed, numbers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A number that is too great for `u64` has the greatest value.
    Number(u64),
    /// An opening bracket carries the character that closes it, as a closing bracket does.
    Open(char),
    Close(char),
    Comma,
    Semicolon,
    Union,
    /// This stands between the ends of an interval.
    To,
    Times,
    Slash,
    EmptySet,
    Caret,
    /// This is an exponent in raised digits.
    Superscript(u64),
    Plus,
    Equals,
    Lambda,
    Mu,
    And,
    Grassmannian,
    Partition,
    SkewPartition,
    /// This is a LaTeX command that draws a Young diagram from the lengths of its rows.
    Diagram,
    Unknown,
    End,
}

/// The first spelling that matches counts.
const SYMBOLS: &[(Kind, &[&str])] = &[
    (Kind::Comma, &[","]),
    (Kind::Open(']'), &["["]),
    (Kind::Close(']'), &["]"]),
    (Kind::Open(')'), &["("]),
    (Kind::Close(')'), &[")"]),
    (Kind::Open('}'), &["{", r"\{"]),
    (Kind::Close('}'), &["}", r"\}"]),
    (Kind::Semicolon, &[";"]),
    (Kind::Union, &[r"\cup", "∪", "⋃", "U"]),
    (Kind::Unknown, DOTS),
    (Kind::To, &["..", ":", "--", "-", "‐", "‑", "‒", "–", "—", "−"]),
    (Kind::Times, &["x", "X", "𝑥", "×", r"\times"]),
    (Kind::Slash, &["//", "/", r"\setminus", r"\smallsetminus", r"\backslash", "∖"]),
    (Kind::EmptySet, &["∅", r"\emptyset", r"\varnothing"]),
    (Kind::Caret, &["^"]),
    (Kind::Plus, &["+"]),
    (Kind::Equals, &["="]),
];

/// These count only as whole words.
const NAMES: &[(Kind, &[&str])] = &[
    (Kind::Lambda, &["λ", "𝜆", "𝛌", "𝝀", "lambda", r"\lambda"]),
    (Kind::Mu, &["μ", "µ", "𝜇", "𝛍", "𝝁", "mu", r"\mu"]),
    (Kind::And, &["and"]),
    (Kind::Grassmannian, &["Gr", "𝐺𝑟", r"\Gr", r"\mathrm{Gr}", r"\operatorname{Gr}", r"\text{Gr}"]),
    (Kind::Partition, &["Partition"]),
    (Kind::SkewPartition, &["SkewPartition"]),
    (Kind::Diagram, &[r"\ydiagram", r"\yng"]),
];

/// This LaTeX changes only the look.
pub const LAYOUT: &[&str] =
    &["~", r"\left", r"\right", r"\quad", r"\qquad", r"\,", r"\;", r"\!", r"\ ", r"\(", r"\)", r"\[", r"\]"];

const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// A line break stands between this token and the one before.
    pub starts_line: bool,
    /// Nothing stands between this token and the one before.
    pub touches: bool,
}

impl<'a> Token<'a> {
    pub fn unexpected(&self, expected: &str) -> Fault<'a> {
        Fault::unexpected(self.text, expected)
    }
}

/// A cursor in a text. A clone looks further ahead.
#[derive(Clone, Debug)]
pub struct Tokens<'a> {
    text: &'a str,
    pub previous: Option<Kind>,
    pub upcoming: Token<'a>,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        // A final full stop belongs to the sentence that the ladder was copied from.
        let text = text.trim_end_matches(is_padding);
        let text = text.strip_suffix('.').filter(|rest| !rest.ends_with('.')).unwrap_or(text);
        Self { text, previous: None, upcoming: scan(text) }
    }

    /// Takes the next token. After the last one, it gives [`Kind::End`] every time.
    pub fn take(&mut self) -> Token<'a> {
        let token = self.upcoming;
        (self.previous, self.upcoming) = (Some(token.kind), scan(after(self.text, token.text)));
        token
    }

    /// Takes the next token if it is of this kind.
    pub fn accept(&mut self, kind: Kind) -> bool {
        (self.upcoming.kind == kind).then(|| self.take()).is_some()
    }

    /// Gives the kind of the token after the next.
    pub fn second(&self) -> Kind {
        scan(after(self.text, self.upcoming.text)).kind
    }

    /// Takes what separates two equations.
    pub fn skip_joints(&mut self) {
        while [Kind::Comma, Kind::Semicolon, Kind::And].into_iter().any(|kind| self.accept(kind)) {}
    }

    /// Checks that only separators follow the ladder, as a spreadsheet leaves them.
    pub fn finish(&mut self) -> Parsed<'a> {
        while self.accept(Kind::Comma) || self.accept(Kind::Semicolon) {}
        self.expect(Kind::End, "the end of the ladder")
    }

    pub fn expect(&mut self, kind: Kind, name: &str) -> Parsed<'a> {
        if self.accept(kind) { Ok(()) } else { Err(self.upcoming.unexpected(name)) }
    }

    pub fn number(&mut self) -> Parsed<'a, Placed<'a, u32>> {
        let token = self.take();
        let Kind::Number(value) = token.kind else { return Err(token.unexpected("a number")) };
        numbers::narrow(value, token.text)
    }

    /// Takes an opening bracket if one comes next, and gives the character that closes it.
    pub fn open(&mut self) -> Option<char> {
        [']', ')', '}'].into_iter().find(|&closing| self.accept(Kind::Open(closing)))
    }

    /// Takes the bracket that closes what [`Self::open`] found, if it found one.
    pub fn close(&mut self, closing: Option<char>) -> Parsed<'a> {
        closing.map_or(Ok(()), |closing| self.expect(Kind::Close(closing), &format!("`{closing}`")))
    }

    /// Gives the tokens that are left.
    pub fn rest(mut self) -> impl Iterator<Item = Token<'a>> + Clone {
        std::iter::repeat_with(move || self.take()).take_while(|token| token.kind != Kind::End)
    }
}

/// Gives what follows the paper's `S =` or `S_1 =`. Another name could mean another thing, as `λ =` does.
pub fn after_label(text: &str) -> Option<&str> {
    let rest = after_any(&["S", "𝑆", "𝐒", r"\bfS", r"\mathbf{S}"], text)?;
    rest.trim_start_matches(|c: char| c.is_numeric() || "_{} ".contains(c)).strip_prefix('=')
}

/// Finds the first token of `text`.
fn scan(text: &str) -> Token<'_> {
    let mut rest = trim_start(text);
    loop {
        let (kind, after) = symbol(rest);
        // Julia prints the type of its ranges before them.
        let setup = || after_braces(after_any(&[r"\ytableausetup", "UnitRange"], rest)?);
        let later = || after_any(LAYOUT, rest).or_else(|| after_label(rest)).or_else(setup);
        let Some(later) = matches!(kind, Kind::Unknown | Kind::Union).then(later).flatten() else {
            let gap = before(text, rest);
            return Token { kind, text: before(rest, after), starts_line: gap.contains('\n'), touches: gap.is_empty() };
        };
        rest = trim_start(later);
    }
}

/// Gives the symbol at the start of `text`, and what follows it.
fn symbol(text: &str) -> (Kind, &str) {
    let mut characters = text.chars();
    match characters.next() {
        None => (Kind::End, text),
        Some('0'..='9') => {
            let after = text.trim_start_matches(|c: char| c.is_ascii_digit());
            (Kind::Number(before(text, after).parse().unwrap_or(u64::MAX)), after)
        }
        Some(first) if RAISED_DIGITS.contains(&first) => {
            let digits = text.chars().map_while(|c| RAISED_DIGITS.iter().position(|&digit| digit == c));
            let value = digits.fold(0, |value: u64, digit| value.saturating_mul(10).saturating_add(digit as u64));
            (Kind::Superscript(value), text.trim_start_matches(RAISED_DIGITS))
        }
        Some(_) => {
            let spelled = |&(kind, spellings): &(Kind, &[&str])| Some((kind, after_any(spellings, text)?));
            let name = || NAMES.iter().filter_map(spelled).find(|(_, after)| !after.starts_with(char::is_alphabetic));
            let unknown = || (Kind::Unknown, characters.as_str().trim_start_matches(char::is_alphabetic));
            SYMBOLS.iter().find_map(spelled).or_else(name).unwrap_or_else(unknown)
        }
    }
}
