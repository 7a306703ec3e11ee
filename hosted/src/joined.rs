//! Displays lists.

use std::fmt::{self, Display, Formatter};

/// Displays the items with a separator between them. It writes each as it comes, and stores none.
pub fn joined(items: impl IntoIterator<Item: Display> + Clone, separator: &str) -> impl Display {
    struct Joined<'a, I>(I, &'a str);

    impl<I: IntoIterator<Item: Display> + Clone> Display for Joined<'_, I> {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
            let mut separator = "";
            self.0.clone().into_iter().try_for_each(|item| {
                formatter.write_str(std::mem::replace(&mut separator, self.1))?;
                item.fmt(formatter)
            })
        }
    }

    Joined(items, separator)
}

/// Displays numbers as `(1,2,3)`.
pub struct Tuple<T>(pub T);

impl<T: AsRef<[u32]>> Tuple<T> {
    /// Listings spend most of their time here, and `itoa` is quicker than `write!`.
    pub fn write_to(&self, out: &mut impl fmt::Write) -> fmt::Result {
        let (mut digits, mut separator) = (itoa::Buffer::new(), '(');
        for &entry in self.0.as_ref() {
            out.write_char(std::mem::replace(&mut separator, ','))?;
            out.write_str(digits.format(entry))?;
        }
        out.write_char(')')
    }
}

impl<T: AsRef<[u32]>> Display for Tuple<T> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.write_to(formatter)
    }
}
