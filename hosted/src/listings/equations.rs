//! The equations of F(M) and of the Rees algebra R(M).

use super::{Cursor, Sequence};
use crate::error::Result;
use crate::joined::Tuple;
use crate::ring::Ring;
use ladder_invariants::Family;
use serde::ser::{Serialize, SerializeStruct, Serializer};
use std::fmt::{self, Debug, Display, Formatter};

/// An equation, which displays in Macaulay2's syntax. It can have too many terms to hold, so it finds them when
/// they are asked for.
#[derive(Clone)]
pub struct Equation<'a> {
    /// This stands at the leading term. An item has the factors of that term, then its own, and then its sign.
    start: Cursor<'a>,
    is_linear: bool,
}

/// A term of an equation. The variable T_a stands for the generator of M that has the tuple a.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(untagged)]
pub enum Term {
    /// This is the term ± x T_a.
    Linear {
        /// The sign is 1 or −1.
        sign: i8,
        /// These are the row and the column of the entry x of the ladder matrix.
        x: [u32; 2],
        /// This is the tuple of the variable.
        a: Vec<u32>,
    },
    /// This is the term ± T_a T_b.
    Quadratic {
        /// The sign is 1 or −1.
        sign: i8,
        /// This is the tuple of the first variable.
        a: Vec<u32>,
        /// This is the tuple of the second variable.
        b: Vec<u32>,
    },
}

impl Ring {
    /// Lists the quadrics that generate the ideal of F(M) minimally. They are a Gröbner basis, as
    /// [`Family::EquationTerms`] says.
    pub fn equations(&self) -> Result<impl Iterator<Item = Equation<'_>>> {
        let terms = self.listing(Family::EquationTerms)?;
        Ok(self.cursor(Family::Relations)?.map(move |relation| {
            let pair = &relation[..relation.len() / 2];
            Equation { start: Cursor::at(terms, [pair, pair, &[0]].concat()), is_linear: false }
        }))
    }

    /// Lists minimal generators of the ideal of R(M): first the linear equations, and then [`Self::equations`].
    ///
    /// ```
    /// let ring = ladder_hosted::Ring::new("1x2".parse()?, 1)?;
    /// let equations: Vec<String> = ring.rees_equations()?.map(|equation| equation.to_string()).collect();
    /// assert_eq!(equations, ["x_(1,1)*T_(2,1) - x_(1,2)*T_(1,1)"]);
    /// # Ok::<(), ladder_hosted::Error>(())
    /// ```
    pub fn rees_equations(&self) -> Result<impl Iterator<Item = Equation<'_>>> {
        let terms = self.listing(Family::LinearTerms)?;
        let linear = self.cursor(Family::LinearTerms)?.map(move |item| {
            let (leading, own, _) = split(item);
            (leading == own).then(|| Equation { start: Cursor::at(terms, item.into()), is_linear: true })
        });
        Ok(linear.flatten().chain(self.equations()?))
    }
}

/// Gives the factors of the leading term, those of the item's own term, and whether that is negated.
fn split(item: &[u32]) -> (&[u32], &[u32], bool) {
    let (leading, rest) = item.split_at(item.len() / 2);
    (leading, &rest[..leading.len()], rest[leading.len()] != 0)
}

impl Equation<'_> {
    /// Gives the terms, from the leading one on.
    pub fn terms(&self) -> impl Iterator<Item = Term> + Clone {
        let mut cursor = self.start.clone();
        std::iter::from_fn(move || {
            let (a, other, is_negative) = self.next_term(&mut cursor)?;
            let sign = if is_negative { -1 } else { 1 };
            Some(match *other {
                [row, column] if self.is_linear => Term::Linear { sign, x: [row, column], a: a.into() },
                _ => Term::Quadratic { sign, a: a.into(), b: other.into() },
            })
        })
    }

    /// Lends the next term: the tuple a, then the tuple b or the place of x, and whether it is negated.
    fn next_term<'c>(&self, cursor: &'c mut Cursor<'_>) -> Option<(&'c [u32], &'c [u32], bool)> {
        let (leading, own, is_negative) = split(cursor.next()?);
        let (a, other) = own.split_at(if self.is_linear { own.len() - 2 } else { own.len() / 2 });
        self.start.item.starts_with(leading).then_some((a, other, is_negative))
    }
}

impl Display for Equation<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let (mut cursor, mut plus, mut term) = (self.start.clone(), "", String::with_capacity(128));
        while let Some((a, other, is_negative)) = self.next_term(&mut cursor) {
            let (letter, first, second) = if self.is_linear { ("x_", other, a) } else { ("T_", a, other) };
            // A formatter is slow to take many short pieces, so it gets whole terms.
            term.clear();
            term.extend([if is_negative { " - " } else { plus }, letter]);
            Tuple(first).write_to(&mut term)?;
            term.push_str("*T_");
            Tuple(second).write_to(&mut term)?;
            formatter.write_str(&term)?;
            plus = " + ";
        }
        Ok(())
    }
}

impl Debug for Equation<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Equation").field("leading", &self.terms().next()).finish_non_exhaustive()
    }
}

impl Serialize for Equation<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Equation", 1)?;
        object.serialize_field("terms", &Sequence(self.terms()))?;
        object.end()
    }
}
