//! The pieces that all output is made of.

use serde::Serialize;
use std::fmt::{self, Display};
use std::io::{self, Write};

/// A list that is longer than this is shown without its middle.
const MAX_ITEMS: usize = 12;

/// Writes one JSON object on a line.
pub fn json(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

/// Writes one line of a table of names and values.
pub fn field(out: &mut impl Write, name: &str, value: impl Display) -> io::Result<()> {
    writeln!(out, "{name:<17} {value}")
}

pub fn yes_or_no(answer: bool) -> &'static str {
    if answer { "yes" } else { "no" }
}

/// Joins the items with a separator, and leaves out the middle of a long list.
pub fn abridged(items: &[impl Display], separator: &str) -> String {
    match items {
        [a, b, c, .., y, z] if items.len() > MAX_ITEMS => {
            joined([a as &dyn Display, b, c, &"...", y, z], separator).to_string()
        }
        _ => joined(items, separator).to_string(),
    }
}

/// Displays the items with a separator between them. It writes each as it comes, and stores none.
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
