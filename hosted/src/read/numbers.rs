//! Checks that intervals or partitions make a ladder, and shows where they do not.

use super::text::abridged;
use super::{Fault, Parsed, refuse_if};
use ladder_invariants::{Error, Row, limits, rows};

/// A value, with the part of the text that it came from.
#[derive(Clone, Copy, Debug)]
pub struct Placed<'a, T> {
    pub value: T,
    pub place: &'a str,
}

pub type Partition<'a> = Vec<Placed<'a, u32>>;

/// Adds `count` copies of an interval or a part, each of which makes a row of the ladder.
pub fn push<'a, T: Copy>(items: &mut Vec<Placed<'a, T>>, item: Placed<'a, T>, count: usize) -> Parsed<'a> {
    let cause = format_args!("a ladder can have at most {} rows, and a shape as many parts", limits::ROWS);
    refuse_if(count > limits::ROWS - items.len(), item.place, cause)?;
    items.resize(items.len() + count, item);
    Ok(())
}

/// Checks that a column or a part fits the library's integers.
pub fn narrow(value: u64, place: &str) -> Parsed<'_, Placed<'_, u32>> {
    let value = value.try_into().map_err(|_| Fault::new(place, format!("this number is greater than {}", u32::MAX)))?;
    Ok(Placed { value, place })
}

pub fn values<T: Copy>(placed: &[Placed<'_, T>]) -> Vec<T> {
    placed.iter().map(|item| item.value).collect()
}

/// Sorts the intervals into valid rows. If there are none, the fault is shown at `start`.
pub fn interval_rows<'a>(mut intervals: Vec<Placed<'a, Row>>, start: &'a str) -> Parsed<'a, Vec<Row>> {
    intervals.sort_by_key(|interval| interval.value);
    let sorted = values(&intervals);
    let Err(fault) = rows::validate(&sorted) else { return Ok(sorted) };
    let place = intervals.get(fault.index).map_or(start, |interval| interval.place);
    // After sorting, rows can fail to be a ladder only in this way.
    refuse_if(fault.error != Error::NotALadder, place, fault.error)?;
    let (outer, inner) = (sorted[fault.index - 1], sorted[fault.index]);
    Err(Fault::new(place, format!("the rows are no ladder: {inner} lies strictly inside {outer}")))
}

/// The skew shape λ/μ. Its numbers may still be no shape.
#[derive(Debug, Default)]
pub struct Shape<'a> {
    pub lambda: Partition<'a>,
    pub mu: Partition<'a>,
}

impl<'a> Shape<'a> {
    /// Gives the rows of the ladder. If no one part is at fault, the fault is shown at `start`.
    pub fn rows(&self, start: &'a str) -> Parsed<'a, Vec<Row>> {
        let rows = rows::skew(&values(&self.lambda), &values(&self.mu)).map(Vec::from_iter);
        rows.map_err(|error| Fault::new(self.misplaced_part().unwrap_or(start), error))
    }

    /// Names the shape in a note.
    pub fn describe(&self) -> String {
        format!("the shape ({})/({})", abridged(&values(&self.lambda), ","), abridged(&values(&self.mu), ","))
    }

    /// Finds the first part that is greater than the one before it, or that takes μ outside λ.
    fn misplaced_part(&self) -> Option<&'a str> {
        let Self { lambda, mu } = self;
        let rise = |parts: &Partition<'a>| parts.windows(2).find(|two| two[0].value < two[1].value).map(|two| two[1]);
        let outside = (0..mu.len()).find(|&i| mu[i].value > lambda.get(i).map_or(0, |part| part.value));
        rise(lambda).or(rise(mu)).or(outside.map(|i| mu[i])).map(|part| part.place)
    }
}
