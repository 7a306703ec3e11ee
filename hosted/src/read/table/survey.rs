//! Sums up what some cells of a table hold.

use crate::read::Entry;
use std::collections::HashSet;

/// What a row or a column holds, if it could label the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    /// The cells count up from 0 or from 1.
    Counting {
        from: u64,
    },
    /// The cells are other whole numbers, and each is greater than the one before.
    Rising,
    /// The cells are different words or letters.
    Names,
    Other,
}

impl Series {
    pub fn of<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> Self {
        // A count can be written as `1.0, 2.0`, but `0.0, 1.0` are just entries.
        let value = |cell: &str| if let Entry::Whole(value) = Entry::of(cell) { Some(value) } else { None };
        let passes_one = cells.clone().take(3).any(|cell| value(cell) > Some(1));
        let numbers = cells.clone().map(|cell| cell.parse().ok().or_else(|| value(cell).filter(|_| passes_one)));
        match numbers.clone().next() {
            None => Self::Other,
            Some(Some(from @ (0 | 1))) if numbers.clone().zip(from..).all(|(found, count)| found == Some(count)) => {
                Self::Counting { from }
            }
            Some(Some(_)) if numbers.is_sorted_by(|left, right| left < right) => Self::Rising,
            Some(None) if cells.clone().all(|cell| Entry::of(cell).is_name()) && are_distinct(cells) => Self::Names,
            Some(_) => Self::Other,
        }
    }

    pub fn counts(self) -> bool {
        matches!(self, Self::Counting { .. })
    }
}

pub fn are_distinct<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let mut seen = HashSet::new();
    cells.all(|cell| !cell.is_empty() && seen.insert(cell))
}

/// Tells whether the cells are one name with consecutive numbers, as `col1 col2 col3` are.
pub fn are_numbered<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let stem = |cell: &'a str| cell.trim_end_matches(|c: char| c.is_ascii_digit());
    let first = cells.clone().next().map(stem);
    cells.clone().all(|cell| Some(stem(cell)) == first)
        && Series::of(cells.map(|cell| &cell[stem(cell).len()..])).counts()
}

/// Which kinds of entries occur among some cells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Contents {
    /// Some cell is a nonzero number, a star or `True`.
    pub marks: bool,
    pub variables: bool,
    pub booleans: bool,
    pub stars: bool,
    /// Some number is written in plain digits, and not as `1.0` is.
    pub plain_digits: bool,
    /// Some whole number is greater than 1.
    pub large: bool,
    /// Some number is negative or has a fraction.
    pub not_whole: bool,
    /// This many cells are words that are no entries.
    pub words: usize,
}

impl Contents {
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let mut found = Self::default();
        for cell in cells {
            let entry = Entry::of(cell);
            found.marks |= entry.is_mark();
            match entry {
                Entry::Whole(value) => {
                    found.large |= value > 1;
                    found.plain_digits = found.plain_digits || cell.bytes().all(|byte| byte.is_ascii_digit());
                }
                Entry::Number => found.not_whole = true,
                Entry::Boolean(_) => found.booleans = true,
                Entry::Star => found.stars = true,
                Entry::Variable => found.variables = true,
                Entry::Word => found.words += 1,
                Entry::Blank | Entry::Invalid => {}
            }
        }
        found
    }

    /// Tells whether every number is 0 or 1.
    pub fn is_binary(self) -> bool {
        !self.large && !self.not_whole
    }

    /// Tells whether the cells hold marks, so that a name beside them cannot be an entry.
    pub fn has_only_marks(self) -> bool {
        self.marks && !self.variables
    }

    /// Tells whether the cells hold variables or booleans, so that a count beside them cannot be entries.
    pub fn excludes_counts(self) -> bool {
        (self.variables && !self.marks) || (self.booleans && !self.plain_digits)
    }
}
