//! The equations, the Hilbert polynomial and the threads. The Macaulay2 package's tests check the first two
//! against elimination.

use crate::support::{PAPER, feed, intervals, ladder, shell, slow_ladder};
use serde_json::json;

#[test]
fn the_equation_of_lines_in_space_is_the_klein_quadric() {
    let text = ladder(&["equations", "2x4"]).text();
    assert_eq!(text, "T_(1,4,1)*T_(2,3,1) - T_(1,3,1)*T_(2,4,1) + T_(1,2,1)*T_(3,4,1)\n");
    let terms = json!([
        {"sign": 1, "a": [1, 4, 1], "b": [2, 3, 1]},
        {"sign": -1, "a": [1, 3, 1], "b": [2, 4, 1]},
        {"sign": 1, "a": [1, 2, 1], "b": [3, 4, 1]},
    ]);
    assert_eq!(ladder(&["equations", "2x4", "--json"]).object(), json!({"terms": terms}));
}

#[test]
fn each_relation_leads_one_equation() {
    let [equations, relations] =
        ["equations", "relations"].map(|name| ladder(&[name, PAPER, "-r2", "--json"]).objects());
    assert_eq!((equations.len(), relations.len()), (3486, 3486));
    for (equation, relation) in equations.iter().zip(&relations) {
        assert_eq!(equation["terms"][0], json!({"sign": 1, "a": relation["a"], "b": relation["b"]}));
    }
    assert_eq!(ladder(&["equations", PAPER, "-r2", "--json", "--limit", "7"]).objects(), equations[..7]);
    assert_eq!(ladder(&["equations", "1x5"]).text(), "");
}

#[test]
fn equations_stop_when_the_pipe_closes() {
    let run = shell("(ladder equations 30x60; echo $? >&2) | head -c 9");
    assert_eq!((&*run.stdout, &*run.stderr), ("T_(1,2,3,", "0\n"));
}

#[test]
fn the_polynomial_is_in_lowest_terms() {
    // A quadric in six variables has (k + 1)(k + 2)²(k + 3)/12.
    let found = ladder(&["hilbert", "2x4", "--polynomial", "--betti", "--json"]).object();
    assert_eq!(found["hilbert_polynomial"], json!(["1", "7/3", "23/12", "2/3", "1/12"]));
    assert_eq!(found["betti_numbers"], json!(["2", "1"]));
    let csv = feed(&["batch", "--hilbert", "--polynomial", "--betti", "--csv"], "2x4\n").text();
    assert!(
        csv.contains(",equations,betti_numbers,hilbert_polynomial\n") && csv.ends_with(",2 1,1 7/3 23/12 2/3 1/12\n")
    );
    let late = ladder(&["hilbert", "2x4", "--polynomial", "--json", "--time-limit", "0"]).object();
    assert_eq!(late.get("hilbert_polynomial"), Some(&json!(null)));
}

#[test]
fn threads_change_no_answer_and_keep_the_time_limit() {
    let rows = intervals(&(0..60).map(|i| (2 * i + 1, 2 * i + 60)).collect::<Vec<_>>());
    let alone = ladder(&[&rows, "--json", "--threads", "1"]).object();
    assert!(alone["multiplicity"].is_string());
    assert_eq!(ladder(&[&rows, "--json", "--threads", "5"]).object(), alone);
    assert_eq!(feed(&["batch", "--threads", "1"], &rows).object(), alone);
    // No system has room for such a stack, so no thread starts.
    assert_eq!(
        shell(&format!("RUST_MIN_STACK=1000000000000000000 ladder '{rows}' --json --threads 4")).object(),
        alone
    );
    assert!(
        ladder(&[&slow_ladder(), "--json", "--threads", "3", "--time-limit", "0.2"]).object()["multiplicity"].is_null()
    );
    ladder(&["3x6", "--threads", "0"]).assert_fails(2, "--threads");
}
