//! The many spellings of the few symbols in a ladder's notation.

use super::{Fault, is_padding};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// It saturates far above the last column.
    Number(u64),
    /// Both carry the closing bracket.
    Open(char),
    Close(char),
    Comma,
    Semicolon,
    Union,
    /// Between the ends of an interval.
    To,
    Times,
    Slash,
    EmptySet,
    Unknown,
    End,
}

/// The first that matches counts.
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
    (Kind::To, &["..", ":", "--", "-", "‐", "‑", "‒", "–", "—", "−"]),
    (Kind::Times, &["x", "X", "×", r"\times"]),
    (Kind::Slash, &["/"]),
    (Kind::EmptySet, &["∅", r"\emptyset", r"\varnothing"]),
];

/// LaTeX that changes only the look.
const LAYOUT: &[&str] =
    &["~", r"\left", r"\right", r"\quad", r"\qquad", r"\,", r"\;", r"\!", r"\ ", r"\(", r"\)", r"\[", r"\]"];

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// In bytes from the start.
    pub at: usize,
    /// A line break stands between this token and the one before.
    pub starts_line: bool,
}

impl Token<'_> {
    pub fn unexpected(&self, expected: &str) -> Fault {
        Fault::unexpected(self.at, self.text, expected)
    }

    pub fn number(&self) -> Result<u32, Fault> {
        let Kind::Number(value) = self.kind else { return Err(self.unexpected("a number")) };
        value.try_into().map_err(|_| Fault::new(self.at, format!("this number is greater than {}", u32::MAX)))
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
        // The full stop of the sentence that the ladder was copied from.
        let text = text.trim_end_matches(is_padding);
        let text = text.strip_suffix('.').unwrap_or(text);
        Self { text, previous: None, upcoming: scan(text, 0) }
    }

    /// The next token, and [`Kind::End`] ever after the last.
    pub fn take(&mut self) -> Token<'a> {
        let token = self.upcoming;
        (self.previous, self.upcoming) = (Some(token.kind), scan(self.text, token.at + token.text.len()));
        token
    }

    /// Takes the next token if it is of this kind.
    pub fn accept(&mut self, kind: Kind) -> bool {
        let found = self.upcoming.kind == kind;
        if found {
            self.take();
        }
        found
    }

    pub fn expect(&mut self, kind: Kind, name: &str) -> Result<(), Fault> {
        if self.accept(kind) { Ok(()) } else { Err(self.upcoming.unexpected(name)) }
    }
}

/// What follows the paper's `S =` or `S_1 =`. Other names could mean other things, as `λ =` does.
pub fn after_label(text: &str) -> Option<&str> {
    let rest = after_any(&["S", r"\bfS", r"\mathbf{S}"], text)?;
    rest.trim_start_matches(|c: char| c.is_numeric() || "_{} ".contains(c)).strip_prefix('=')
}

fn after_any<'a>(prefixes: &[&str], text: &'a str) -> Option<&'a str> {
    prefixes.iter().find_map(|prefix| text.strip_prefix(prefix))
}

fn scan(text: &str, from: usize) -> Token<'_> {
    let mut rest = &text[from..];
    loop {
        rest = rest.trim_start_matches(is_padding);
        let (kind, after) = symbol(rest);
        if kind == Kind::Unknown
            && let Some(later) = after_any(LAYOUT, rest).or_else(|| after_label(rest))
        {
            rest = later;
            continue;
        }
        let at = text.len() - rest.len();
        return Token { kind, text: &rest[..rest.len() - after.len()], at, starts_line: text[from..at].contains('\n') };
    }
}

/// The symbol at the start of `text`, and what follows it.
fn symbol(text: &str) -> (Kind, &str) {
    let mut characters = text.chars();
    match characters.next() {
        None => (Kind::End, text),
        Some('0'..='9') => {
            let after = text.trim_start_matches(|c: char| c.is_ascii_digit());
            (Kind::Number(text[..text.len() - after.len()].parse().unwrap_or(u64::MAX)), after)
        }
        Some(_) => SYMBOLS
            .iter()
            .find_map(|&(kind, spellings)| Some((kind, after_any(spellings, text)?)))
            .unwrap_or_else(|| (Kind::Unknown, characters.as_str().trim_start_matches(char::is_alphabetic))),
    }
}
