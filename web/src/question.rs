//! What the page can ask about a ring.

use crate::failure::{Failure, reworded};
use crate::progress::watched;
use ladder_hosted::ladder_invariants::Row;
use ladder_hosted::listings::Equation;
use ladder_hosted::{Keys, Picture, Ring};
use serde_json::{Value, json};

#[derive(serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Question {
    /// This asks for all that comes at once: how the text was read, the shape, the invariants and the bounds.
    Overview {},
    /// This asks for the values of some keys, as the command's JSON has them.
    Record {
        keys: Vec<String>,
    },
    /// This asks for the first equations of F(M) or R(M), and for the first terms of each.
    Equations {
        rees: bool,
        most: usize,
        most_terms: usize,
    },
    /// This asks for a step of Construction 4.1, counted from 0.
    Step {
        index: usize,
    },
    /// This asks for the picture of an excited diagram, counted from 0.
    Diagram {
        index: usize,
    },
    /// This asks for the picture of a random tableau.
    Tableau {
        seed: u32,
    },
    Latex {},
    Macaulay2 {},
}

impl Question {
    /// Gives the answer as JSON. An item past the end of its listing is `null`.
    pub fn answer(self, ring: &Ring) -> Result<String, Failure> {
        let value = match self {
            Self::Overview {} => overview(ring)?,
            Self::Record { keys } => return record(ring, &keys),
            Self::Equations { rees: true, most, most_terms } => {
                first_terms(ring.rees_equations()?.take(most), most_terms)
            }
            Self::Equations { rees: false, most, most_terms } => first_terms(ring.equations()?.take(most), most_terms),
            Self::Step { index } => json!(ring.construction()?.nth(index)),
            Self::Diagram { index } => {
                let mut rest = ring.excited_diagrams()?.skip(index);
                let svg = rest.next().map(|diagram| Picture::diagram(ring, &diagram).svg());
                json!(svg.map(|svg| json!({ "svg": svg, "is_last": rest.next().is_none() })))
            }
            Self::Tableau { seed } => json!(tableau(ring, seed)?.svg()),
            Self::Latex {} => json!(ring.latex()?),
            Self::Macaulay2 {} => json!(ring.macaulay2()),
        };
        Ok(value.to_string())
    }
}

fn overview(ring: &Ring) -> Result<Value, Failure> {
    let quick: Vec<&str> = Keys::INVARIANTS.iter().copied().filter(|&key| key != "multiplicity").collect();
    let normalized = ring.fiber().ladder();
    let ends = |row: &Row| [row.first, row.last];
    Ok(json!({
        "record": serde_json::from_str::<Value>(&record(ring, &quick)?)?,
        "notes": ring.ladder().notes().iter().map(|note| reworded(note)).collect::<Vec<_>>(),
        "names_copies": matches!(ring.ladder().copies(), Ok(Some(_))),
        "hints_at_copies": ring.ladder().copies().is_err(),
        "normalized": normalized.rows().iter().map(ends).collect::<Vec<_>>(),
        "lambda": normalized.lambda().collect::<Vec<_>>(),
        "mu": normalized.mu().collect::<Vec<_>>(),
        "cells": normalized.cells(),
        "shape": Picture::shape(ring).svg(),
    }))
}

/// Gives a record as JSON, or the reason why one of its values is missing.
fn record(ring: &Ring, keys: &[impl AsRef<str>]) -> Result<String, Failure> {
    let (record, mut json) = (ring.record(&Keys::new(keys, None)?), Vec::new());
    record.iter().try_for_each(|(_, value)| value.map(drop))?;
    record.write_json(&mut json)?;
    Ok(String::from_utf8(json)?)
}

fn first_terms<'a>(equations: impl Iterator<Item = Equation<'a>>, most: usize) -> Value {
    equations.map(|equation| json!(equation.terms().take(most).collect::<Vec<_>>())).collect()
}

/// Draws a tableau of the skew shape. Tableaux belong to one copy, whatever the ring has.
fn tableau(ring: &Ring, seed: u32) -> Result<Picture, Failure> {
    let ring = watched(Ring::new(ring.ladder().clone(), 1)?);
    let clique = ring.random_cliques(seed.into())?.next().expect("the draws have no end")?;
    Ok(Picture::tableau(&ring, &clique.tableau()?))
}
