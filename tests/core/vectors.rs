//! The values that Macaulay2 and FLINT computed.

use crate::support::*;
use ladder_invariants::{Error, Ladder, Quantity};
use ladder_reference::vectors::{self, Vector};
use std::collections::BTreeMap;

/// Checks every key of every line on every lane count, and counts the keys.
fn check(vectors: &[Vector]) -> BTreeMap<&str, usize> {
    let mut seen = BTreeMap::new();
    for vector in vectors {
        for (key, expected) in vector.0.as_object().unwrap() {
            *seen.entry(key.as_str()).or_default() += 1;
            let ladder = Ladder::<128>::new(vector.rows());
            if vector.0["zero_ideal"] == true {
                assert_eq!(ladder, Err(Error::ZeroIdeal));
                continue;
            }
            let ladder = ladder.unwrap();
            let fiber = ladder.fiber(vector.copies()).unwrap();
            let on_all_lanes = |quantity, expected| {
                LANES.iter().for_each(|&lanes| {
                    assert_eq!(evaluate_on(&fiber, quantity, lanes).as_ref(), Ok(&expected), "{ladder} {key}")
                });
            };
            match key.as_str() {
                "name" | "rows" | "copies" => {}
                "analytic_spread" => assert_eq!(*expected, fiber.invariants().analytic_spread),
                "sequence_index" => assert_eq!(*expected, fiber.invariants().sequence_index),
                "regularity" => assert_eq!(*expected, fiber.invariants().regularity),
                "a_invariant" => assert_eq!(*expected, fiber.invariants().a_invariant),
                "gorenstein" => assert_eq!(*expected, fiber.is_gorenstein()),
                "multiplicity" => on_all_lanes(Quantity::Multiplicity, vec![vector.number(key).unwrap()]),
                "generators" => on_all_lanes(Quantity::Generators, vec![vector.number(key).unwrap()]),
                "equations" => on_all_lanes(Quantity::Equations, vec![vector.number(key).unwrap()]),
                "h_vector" => on_all_lanes(Quantity::HVector, vector.numbers(key).unwrap()),
                _ => panic!("no check for {key}"),
            }
        }
    }
    seen
}

#[test]
fn macaulay2() {
    let vectors = vectors::macaulay2();
    let seen = check(&vectors);
    assert_eq!(seen["h_vector"] + seen["zero_ideal"], 586);
}

#[test]
fn medium() {
    let vectors = vectors::medium();
    let seen = check(&vectors);
    assert_eq!((seen["multiplicity"], seen["h_vector"]), (120, 32));
}

#[test]
fn workloads() {
    assert_eq!(check(&vectors::workloads())["multiplicity"], 10);
}
