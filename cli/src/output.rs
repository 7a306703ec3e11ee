//! The pieces that all output is made of.

use serde::Serialize;
use std::fmt::{self, Display};
use std::io::{self, Write};

/// One JSON object on a line.
pub fn json(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

/// One line of a two-column table.
pub fn field(out: &mut impl Write, name: &str, value: impl Display) -> io::Result<()> {
    writeln!(out, "{name:<17} {value}")
}

pub fn yes_or_no(answer: bool) -> &'static str {
    if answer { "yes" } else { "no" }
}

/// Items with a separator between them, written as they come.
pub fn joined(items: impl IntoIterator<Item: Display> + Clone, separator: &str) -> impl Display {
    struct Joined<'a, I>(I, &'a str);

    impl<I: IntoIterator<Item: Display> + Clone> Display for Joined<'_, I> {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            let mut separator = "";
            self.0.clone().into_iter().try_for_each(|item| {
                formatter.write_str(std::mem::replace(&mut separator, self.1))?;
                item.fmt(formatter)
            })
        }
    }

    Joined(items, separator)
}
