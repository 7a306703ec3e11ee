//! `ladder cliques` and `ladder tableaux` list from any rank, draw at random, and give the rank of an item.

use super::stream::Stream;
use crate::arguments::Choice;
use crate::failure::{Failure, Result};
use crate::terminal::{self, ProgressLine};
use ladder_hosted::listings::{Clique, Tableau};
use ladder_hosted::{Error, Picture, Ring, UBig};
use ladder_invariants::{Error as Cause, Family};
use serde_json::Value;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex, PoisonError};

/// How a clique is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Clique,
    Tableau,
    Picture,
}

pub fn run(ring: Ring, choice: &Choice, form: Form, mut stream: Stream<'_, impl Write>) -> Result {
    let line = Arc::new(Mutex::new(ProgressLine::new()));
    let (shown, wipe) = (Arc::clone(&line), || line.lock().unwrap_or_else(PoisonError::into_inner).wipe());
    let ring = &ring.with_progress(move |name, share| {
        shown.lock().unwrap_or_else(PoisonError::into_inner).show(format_args!("{name}: {:.1}%", 100.0 * share));
        ControlFlow::Continue(())
    });
    if let Some(item) = &choice.rank {
        if form == Form::Picture {
            return Err(Failure::Usage("a rank has no picture, so --rank cannot be used with --svg".into()));
        }
        return lines_of(item)?.iter().try_for_each(|item| {
            let rank = rank_of(ring, item, form).inspect(|_| wipe())?;
            Ok(if stream.json {
                writeln!(stream.out, r#"{{"rank":"{rank}"}}"#)
            } else {
                writeln!(stream.out, "{rank}")
            }?)
        });
    }
    let cliques: Box<dyn Iterator<Item = ladder_hosted::Result<Clique<'_>>>> = match &choice.at {
        Some(rank) => Box::new(ring.cliques_from(&parse_rank(ring, rank)?)?.map(Ok)),
        None if choice.random => {
            stream.length.limit.get_or_insert(1);
            Box::new(ring.random_cliques(choice.seed.unwrap_or_else(new_seed))?)
        }
        None => Box::new(ring.cliques()?.map(Ok)),
    };
    let cliques = cliques.inspect(|_| wipe());
    match form {
        Form::Clique => stream.lines(cliques.map(|clique| Ok(clique?))),
        Form::Tableau => stream.lines(cliques.map(|clique| Ok(clique?.tableau()?))),
        Form::Picture => stream.sheet(cliques.map(|clique| Ok(Picture::tableau(ring, &clique?.tableau()?)))),
    }
}

fn new_seed() -> u64 {
    // The system's randomness gives each `RandomState` its key.
    let seed = RandomState::new().hash_one(0);
    terminal::note(format_args!("--seed {seed} repeats these draws"));
    seed
}

fn parse_rank(ring: &Ring, text: &str) -> Result<UBig> {
    match text.parse() {
        Ok(rank) if text.bytes().all(|byte| byte.is_ascii_digit()) => Ok(rank),
        _ => Err(Error::Rank(ring.multiplicity()?).into()),
    }
}

/// Gives the item itself, or for `-` the lines of standard input.
fn lines_of(item: &str) -> Result<Vec<String>> {
    let lines = if item == "-" { io::stdin().lines().collect() } else { Ok(vec![item.into()]) };
    lines.map_err(|error| Failure::Read(format!("cannot read standard input: {error}")))
}

/// Gives the rank of a line of the listing, in text or JSON. A clique may also be its position changes, as `2,1,2,1`.
fn rank_of(ring: &Ring, item: &str, form: Form) -> Result<UBig> {
    let key = if form == Form::Clique { "tuples" } else { "entries" };
    let refused = || Failure::Refused("expected an item as the listing writes it, in text or in JSON".into());
    let Some(lists) = lists_in(item, key) else { return Err(refused()) };
    if form != Form::Clique {
        return Ok(ring.tableau_rank(&Tableau { entries: lists })?);
    }
    let mut changes = vec![0; ring.listing(Family::Cliques)?.item_len()];
    let lattice = ring.fiber().lattice()?;
    match &lists[..] {
        [only] if only.len() == changes.len() && !item.contains('(') => changes.clone_from(only),
        _ if lists.iter().any(|tuple| tuple.len() != lattice.tuple_len()) => return Err(Cause::InvalidClique.into()),
        _ => drop(lattice.clique_from_tuples(&lists.concat(), &mut changes)?),
    }
    Ok(ring.clique_rank(&changes)?)
}

/// Reads `(1,2) (3,4)`, `[1,2] [3,4]`, `[[1,2],[3,4]]`, `1,2`, or a JSON object that has such lists at `key`.
fn lists_in(item: &str, key: &str) -> Option<Vec<Vec<u32>>> {
    if let Ok(Value::Object(mut object)) = serde_json::from_str(item) {
        return serde_json::from_value(object.remove(key)?).ok();
    }
    let text = item.replace('(', "[").replace(')', "]").replace("] [", "],[").replace("][", "],[");
    [format!("[[{text}]]"), format!("[{text}]"), text].iter().find_map(|text| serde_json::from_str(text).ok())
}
