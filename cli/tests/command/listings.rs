//! The listings, against brute force.

use crate::support::*;
use ladder_reference::definitions::{self, Cells};
use ladder_reference::{Rows, formulas, samples};
use serde_json::{Value, from_value, json};
use std::collections::BTreeSet;

fn list(command: &str, rows: &Rows, copies: u32) -> Vec<Value> {
    ladder(&[command, &intervals(rows), "--json", "-r", &copies.to_string()]).objects()
}

fn small_rings() -> impl Iterator<Item = (Rows, u32)> {
    samples::normalized(4).into_iter().flat_map(|rows| [(rows.clone(), 1), (rows, 3)])
}

#[test]
fn cliques_are_the_maximal_chains() {
    for (rows, copies) in small_rings() {
        let tuples = definitions::elements(&rows, copies);
        let describe = |chain: &Vec<usize>| {
            let chain: Vec<_> = chain.iter().map(|&i| &tuples[i]).collect();
            let changes: Vec<_> =
                chain.windows(2).map(|pair| (1..).find(|p| pair[0][p - 1] != pair[1][p - 1]).unwrap()).collect();
            let runs = changes.chunk_by(|a: &usize, b| a < b).count();
            json!({ "tuples": chain, "position_changes": changes, "sequence_index": runs })
        };
        assert_eq!(
            list("cliques", &rows, copies),
            definitions::chains(&tuples).iter().map(describe).collect::<Vec<_>>()
        );
    }
}

#[test]
fn relations_are_the_incomparable_pairs() {
    for (rows, copies) in small_rings() {
        let (tuples, mut expected) = (definitions::elements(&rows, copies), Vec::new());
        for a in &tuples {
            for b in tuples.iter().filter(|&b| a < b && !definitions::at_most(a, b)) {
                let (meet, join): (Vec<u32>, Vec<u32>) = a.iter().zip(b).map(|(a, b)| (a.min(b), a.max(b))).unzip();
                expected.push(json!({ "a": a, "b": b, "meet": meet, "join": join }));
            }
        }
        assert_eq!(list("relations", &rows, copies), expected);
    }
}

#[test]
fn steps_are_those_of_construction_4_1() {
    for (rows, copies) in small_rings() {
        let sets: Vec<Value> =
            list("construction", &rows, copies).iter().map(|step| step["positions"].clone()).collect();
        assert_eq!(json!(sets), json!(definitions::construction(&rows, copies)));
    }
    let last = json!({ "step": 5, "positions": [1, 3], "from": [4, 6, 8, 2], "to": [5, 6, 9, 2] });
    assert_eq!(ladder(&["construction", PAPER, "-r2", "--json"]).objects().last(), Some(&last), "Example 4.4");
}

#[test]
fn tableaux_of_examples_5_6_and_5_10() {
    let found = ladder(&["tableaux", PAPER, "--json"]).objects();
    assert_eq!((found.len(), found.iter().map(Value::to_string).collect::<BTreeSet<_>>().len()), (3762, 3762));
    assert!(found.contains(&json!({ "entries": [[2, 4, 7, 10, 12], [3, 6, 9], [1, 5, 8, 11]] })));
}

#[test]
fn excited_diagrams_are_all_that_moves_reach() {
    let shapes: [(&[u32], &[u32]); 4] =
        [(&[4, 3, 3], &[2, 1]), (&[6, 4, 4], &[1, 1]), (&[5, 5, 5, 4], &[3, 2]), (&[3, 3], &[])];
    for (lambda, mu) in shapes {
        let (shape, expected) = (format!("{lambda:?}/{mu:?}"), definitions::excited_diagrams(lambda, mu));
        let found = ladder(&["excited", &shape, "--json"]).objects();
        let mut found: Vec<Cells> = found.iter().map(|item| from_value(item["cells"].clone()).unwrap()).collect();
        found.sort();
        assert!(found.iter().eq(&expected), "{shape}");
        let count = ladder(&["excited", &shape, "--count", "--json"]).object();
        assert_eq!(count, json!({ "count": expected.len().to_string() }));
    }
    ladder(&["excited", PAPER, "--count", "--time-limit", "0"]).assert_fails(1, "time limit");
}

#[test]
fn all_lists_each_ladder_once_and_in_order() {
    for columns in 1..=7 {
        let mut ladders = samples::normalized(columns);
        ladders.retain(|rows| samples::has_no_zero_column(rows) && rows[rows.len() - 1].1 == columns);
        for count in 1..=columns as usize {
            let expected = ladders.iter().filter(|rows| rows.len() == count).map(|rows| intervals(rows) + "\n");
            assert_eq!(ladder(&["all", &count.to_string(), &columns.to_string()]).text(), expected.collect::<String>());
        }
    }
    let narayana = formulas::binomial(11, 5) * formulas::binomial(11, 4) / 11u32;
    assert_eq!(narayana, ladder(&["all", "5", "11"]).text().lines().count().into());
}

#[test]
fn a_limit_cuts_every_listing() {
    for command in ["excited", "cliques", "tableaux", "relations", "construction"] {
        let whole = ladder(&[command, PAPER]).text();
        for limit in [0, 2, 1_000_000] {
            let cut = ladder(&[command, PAPER, "--limit", &limit.to_string()]).text();
            assert!(cut.lines().eq(whole.lines().take(limit)), "{command} with a limit of {limit}");
        }
    }
}
