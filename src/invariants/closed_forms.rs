//! The paper's closed forms, corrected. They are read off the ladder without its zero columns.

use super::Invariants;
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::rows::Row;

/// A closed form for the invariants, with its hypothesis on the normalized ladder.
///
/// Rows with Δ = 0 are left out of every maximum, which the printed statements fail to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ClosedForm {
    /// Corollary 4.16(a): every ε is at least 2.
    WideSteps,
    /// Corollary 4.16(b): every ε is 1.
    UnitSteps,
    /// Corollary 4.17: one copy of a generic matrix with more columns than rows.
    Generic,
    /// Corollary 4.18: one copy of a matrix with two rows and at least three columns.
    Sparse,
    /// Theorem 4.22: a row just before k rows with ε = 1 has ε ≥ k + 2 or ε = Δ + 1.
    Blocks,
}

impl Fiber<'_> {
    /// The invariants by one of the paper's closed forms. They equal [`Self::invariants`].
    ///
    /// ```
    /// use ladder_invariants::{ClosedForm, Error, Ladder};
    ///
    /// let ladder = Ladder::<3>::generic(3, 7)?;
    /// let fiber = ladder.fiber(1)?;
    /// // A generic n×m matrix has the regularity (n − 1)(m − n − 1) and the a-invariant −m.
    /// let invariants = fiber.closed_form(ClosedForm::Generic)?;
    /// assert_eq!((invariants.regularity, invariants.a_invariant), (6, -7));
    /// assert_eq!(fiber.closed_form(ClosedForm::WideSteps), Err(Error::HypothesisFails));
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::HypothesisFails`].
    pub fn closed_form(&self, form: ClosedForm) -> Result<Invariants> {
        let rows = self.shape().rows();
        let require = |holds: bool| ensure(holds, Error::HypothesisFails);
        let mut steps = rows.windows(2).map(|pair| epsilon(pair[0], pair[1]));
        let (n, one_copy) = (rows.len() as i64, self.copies() == 1);
        let delta = |i: usize| i64::from(rows[i].delta());
        let index = match form {
            ClosedForm::WideSteps => {
                require(steps.all(|step| step >= 2))?;
                rows.iter().map(|row| row.delta().into()).max().unwrap_or(0)
            }
            ClosedForm::UnitSteps => {
                require(steps.all(|step| step == 1))?;
                rows.iter().rev().zip(0..).map(|(&row, below)| reach(row, below)).max().unwrap_or(0)
            }
            ClosedForm::Blocks => blocks(rows).ok_or(Error::HypothesisFails)?,
            ClosedForm::Generic => {
                require(one_copy && steps.all(|step| step == 1) && delta(0) > 0 && delta(0) == delta(rows.len() - 1))?;
                let m = n + delta(0);
                return Ok(stated(n * (m - n) + 1, (n - 1) * (m - n - 1), -m));
            }
            ClosedForm::Sparse => {
                require(one_copy && n == 2)?;
                let epsilon = i64::from(epsilon(rows[0], rows[1]));
                let (s, m) = (delta(0) + 1 - epsilon, epsilon + delta(1) + 1);
                require(m >= 3)?;
                let regularity = (m - 3).min(epsilon + s - 1).min(m - epsilon - 1);
                return Ok(stated(m + s - 1, regularity, (-s - 2).min(epsilon - m).min(-epsilon - s)));
            }
        };
        Ok(self.invariants_from(index))
    }
}

/// The step ε from `row` to `next`, not counting zero columns.
fn epsilon(row: Row, next: Row) -> u32 {
    (next.first - row.first).min(row.delta() + 1)
}

/// The last round of Construction 4.1 that moves a row which first waits for `wait` rounds.
fn reach(row: Row, wait: u64) -> u64 {
    if row.delta() == 0 { 0 } else { u64::from(row.delta()) + wait }
}

/// The sequence index by Theorem 4.22, if its hypothesis holds.
fn blocks(rows: &[Row]) -> Option<u64> {
    let (mut index, mut unit_steps) = (reach(*rows.last()?, 0), 0);
    for pair in rows.windows(2).rev() {
        let step = epsilon(pair[0], pair[1]);
        if step == 1 {
            unit_steps += 1;
        } else if u64::from(step) >= unit_steps + 2 || step == pair[0].delta() + 1 {
            unit_steps = 0;
        } else {
            return None;
        }
        index = index.max(reach(pair[0], unit_steps));
    }
    Some(index)
}

/// Completes the three values that a corollary states to a set of [`Invariants`].
fn stated(dimension: i64, regularity: i64, a_invariant: i64) -> Invariants {
    let (analytic_spread, regularity) = (dimension.cast_unsigned(), regularity.cast_unsigned());
    let sequence_index = (-1 - a_invariant).cast_unsigned();
    Invariants { analytic_spread, regularity, reduction_number: regularity, sequence_index, a_invariant }
}
