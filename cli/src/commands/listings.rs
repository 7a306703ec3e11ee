//! Lists the objects of a ring. Each object has a line of text and a JSON object.

use super::stream::Stream;
use crate::arguments::Threads;
use crate::exact::Evaluator;
use crate::failure::{Failure, Result};
use crate::output::{self, joined};
use crate::ring::Ring;
use crate::terminal::ProgressLine;
use ladder_invariants::{Family, Quantity};
use serde::{Serialize, Serializer};
use std::fmt::{self, Display, Formatter};
use std::io::Write;
use std::time::Duration;

/// Hands `write` the items of a family, for as long as the stream wants them.
fn each<W: Write>(
    ring: Ring<'_>,
    family: Family,
    mut stream: Stream<'_, W>,
    mut write: impl FnMut(&[u32], &mut Stream<'_, W>) -> Result,
) -> Result {
    let listing = ring.fiber.listing(family)?;
    let mut item = vec![0; listing.item_len()];
    let mut found = listing.first(&mut item)?;
    while found && stream.wants_more() {
        write(&item, &mut stream)?;
        found = listing.next(&mut item)?;
    }
    Ok(())
}

#[derive(Clone, Serialize)]
struct Tuple<T>(T);

impl<T: AsRef<[u32]>> Display for Tuple<T> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "({})", joined(self.0.as_ref(), ","))
    }
}

impl Tuple<Vec<u32>> {
    /// Where every maximal clique starts.
    fn least(ring: Ring<'_>) -> Result<Self> {
        let elements = ring.fiber.listing(Family::Elements)?;
        let mut tuple = vec![0; elements.item_len()];
        elements.first(&mut tuple)?;
        Ok(Self(tuple))
    }

    fn raised(&self, positions: &[u32]) -> Self {
        let mut tuple = self.clone();
        positions.iter().for_each(|&position| tuple.0[position as usize - 1] += 1);
        tuple
    }
}

#[derive(Serialize)]
struct Diagram<'a> {
    cells: &'a [[u32; 2]],
}

impl Display for Diagram<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "{{{}}}", joined(self.cells.iter().map(Tuple), ", "))
    }
}

pub fn excited(ring: Ring<'_>, stream: Stream<'_, impl Write>) -> Result {
    each(ring, Family::ExcitedDiagrams, stream, |item, stream| Ok(stream.item(&Diagram { cells: item.as_chunks().0 })?))
}

pub fn count_excited(
    ring: Ring<'_>,
    json: bool,
    time_limit: Option<Duration>,
    threads: Threads,
    out: &mut impl Write,
) -> Result {
    #[derive(Serialize)]
    struct Record<'a> {
        count: &'a str,
    }

    let count = Evaluator::new(ring.fiber, time_limit, threads, ProgressLine::new())
        .number("excited diagrams", Quantity::ExcitedDiagrams)
        .map_err(|why| Failure::Refused(format!("the number of excited diagrams is {why}")))?;
    Ok(if json { output::json(out, &Record { count: &count }) } else { writeln!(out, "{count}") }?)
}

#[derive(Serialize)]
struct Clique<'a> {
    tuples: Chain<'a>,
    position_changes: &'a [u32],
    sequence_index: usize,
}

/// The tuples of a clique. They are made one at a time, because all together can fill the memory.
struct Chain<'a> {
    least: &'a Tuple<Vec<u32>>,
    changes: &'a [u32],
}

impl Chain<'_> {
    fn tuples(&self) -> impl Iterator<Item = Tuple<Vec<u32>>> + Clone {
        let mut changes = self.changes.chunks(1);
        std::iter::successors(Some(self.least.clone()), move |tuple| Some(tuple.raised(changes.next()?)))
    }
}

impl Serialize for Chain<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.tuples())
    }
}

impl Display for Clique<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        joined(self.tuples.tuples(), " ").fmt(formatter)
    }
}

pub fn cliques(ring: Ring<'_>, stream: Stream<'_, impl Write>) -> Result {
    let (lattice, least) = (ring.fiber.lattice()?, &Tuple::least(ring)?);
    each(ring, Family::Cliques, stream, |changes, stream| {
        let sequence_index = lattice.clique(changes)?.sequence_index();
        Ok(stream.item(&Clique { tuples: Chain { least, changes }, position_changes: changes, sequence_index })?)
    })
}

#[derive(Serialize)]
struct Tableau<'a> {
    entries: Vec<&'a [u32]>,
}

impl Display for Tableau<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "[{}]", joined(self.entries.iter().map(|&row| joined(row, ",")), "] ["))
    }
}

pub fn tableaux(ring: Ring<'_>, stream: Stream<'_, impl Write>) -> Result {
    let (ladder, lattice) = (ring.fiber.ladder(), ring.fiber.lattice()?);
    let mut entries = vec![0; lattice.clique_len()?];
    each(ring, Family::Cliques, stream, |changes, stream| {
        lattice.clique(changes)?.write_tableau(&mut entries)?;
        let mut rest = &entries[..];
        let rows = ladder.deltas().rev().map_while(|cells| rest.split_off(..cells as usize));
        Ok(stream.item(&Tableau { entries: rows.collect() })?)
    })
}

#[derive(Serialize)]
struct Relation<'a> {
    a: Tuple<&'a [u32]>,
    b: Tuple<&'a [u32]>,
    meet: Tuple<&'a [u32]>,
    join: Tuple<&'a [u32]>,
}

impl Display for Relation<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self { a, b, meet, join } = self;
        write!(formatter, "T_{a}*T_{b} - T_{meet}*T_{join}")
    }
}

pub fn relations(ring: Ring<'_>, stream: Stream<'_, impl Write>) -> Result {
    let len = ring.fiber.lattice()?.tuple_len();
    each(ring, Family::Relations, stream, |item, stream| {
        let [a, b, meet, join] = std::array::from_fn(|i| Tuple(&item[i * len..][..len]));
        Ok(stream.item(&Relation { a, b, meet, join })?)
    })
}

#[derive(Serialize)]
struct Step<'a> {
    step: usize,
    positions: &'a [u32],
    from: Tuple<Vec<u32>>,
    to: &'a Tuple<Vec<u32>>,
}

impl Display for Step<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self { step, positions, from, to } = self;
        write!(formatter, "{from} -> {to}  P_{step} = {{{}}}", joined(*positions, ","))
    }
}

pub fn steps(ring: Ring<'_>, mut stream: Stream<'_, impl Write>) -> Result {
    let (lattice, mut from) = (ring.fiber.lattice()?, Tuple::least(ring)?);
    let mut changes = vec![0; lattice.clique_len()?];
    for (positions, step) in lattice.witness(&mut changes)?.runs().zip(1..) {
        if !stream.wants_more() {
            break;
        }
        let to = from.raised(positions);
        stream.item(&Step { step, positions, from, to: &to })?;
        from = to;
    }
    Ok(())
}
