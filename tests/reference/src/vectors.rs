//! The values that other systems computed; `tests/data/README.md` says how.

use crate::{BigUint, Rows};
use serde_json::Value;

/// One line of a vector file.
#[derive(Debug)]
pub struct Vector(pub Value);

impl Vector {
    /// The rows, mostly not normalized.
    pub fn rows(&self) -> Rows {
        serde_json::from_value(self.0["rows"].clone()).unwrap()
    }

    /// r.
    pub fn copies(&self) -> u32 {
        self.0["copies"].as_u64().map_or(1, |copies| copies as u32)
    }

    /// A number, if the line has it.
    pub fn number(&self, key: &str) -> Option<BigUint> {
        self.0.get(key).map(parse)
    }

    /// A list of numbers, if the line has it.
    pub fn numbers(&self, key: &str) -> Option<Vec<BigUint>> {
        self.0.get(key).map(|list| list.as_array().unwrap().iter().map(parse).collect())
    }
}

fn parse(value: &Value) -> BigUint {
    value.to_string().trim_matches('"').parse().unwrap()
}

fn load(text: &str) -> Vec<Vector> {
    text.lines().map(|line| Vector(serde_json::from_str(line).unwrap())).collect()
}

/// Rings computed by Macaulay2 from the definition.
pub fn macaulay2() -> Vec<Vector> {
    load(include_str!("../../data/macaulay2.jsonl"))
}

/// Ladders of up to 24 rows, computed with FLINT.
pub fn medium() -> Vec<Vector> {
    load(include_str!("../../data/medium.jsonl"))
}

/// The benchmark's ladders, computed with FLINT.
pub fn workloads() -> Vec<Vector> {
    load(include_str!("../../data/workloads.jsonl"))
}

/// Resolutions of the ideal L, and Rees algebras, confirmed by Macaulay2.
pub fn rees() -> Vec<Vector> {
    load(include_str!("../../data/rees.jsonl"))
}
