//! The numbers, against the paper and against other systems.

use crate::support::*;
use ladder_reference::{BigUint, definitions, formulas, vectors};
use serde_json::json;

#[test]
fn examples_4_15_and_5_12() {
    let expected = json!({
        "rows": [[1, 5], [3, 6], [4, 9]], "copies": 2, "analytic_spread": 14, "regularity": 8, "reduction_number": 8,
        "a_invariant": -6, "sequence_index": 5, "multiplicity": "48906", "gorenstein": false,
    });
    assert_eq!(ladder(&[PAPER, "-r", "2", "--json"]).object(), expected);
}

#[test]
fn invariants_agree_with_flint() {
    for vector in vectors::medium().into_iter().chain(vectors::workloads()) {
        let found = ladder(&[&intervals(&vector.rows()), "--json", "-r", &vector.copies().to_string()]).object();
        for key in ["rows", "analytic_spread", "sequence_index", "regularity", "a_invariant", "multiplicity"] {
            assert_eq!(found[key], vector.0[key], "{key} of {}", found["rows"]);
        }
    }
}

#[test]
fn hilbert_agrees_with_macaulay2() {
    for vector in vectors::macaulay2() {
        let (rows, copies) = (vector.rows(), vector.copies());
        let found = ladder(&["hilbert", &intervals(&rows), "-r", &copies.to_string(), "--degree=3", "--json"]);
        let Some(h) = vector.numbers("h_vector") else {
            found.assert_fails(1, "zero ideal");
            continue;
        };
        let expected = json!({
            "rows": rows, "copies": copies, "h_vector": vector.0["h_vector"], "gorenstein": h.iter().eq(h.iter().rev()),
            "generators": vector.0["generators"].to_string(), "equations": vector.0["equations"].to_string(), "degree": 3,
            "hilbert_function": definitions::hilbert_function(&definitions::elements(&rows, copies), 3)[3].to_string(),
        });
        assert_eq!(found.object(), expected);
    }
}

#[test]
fn hilbert_gives_what_is_within_the_limits() {
    let found = ladder(&["hilbert", "2x30000", "--json"]).object();
    assert_eq!(found["generators"], formulas::binomial(30_000, 2).to_string());
    assert_eq!(found["equations"], formulas::binomial(30_000, 4).to_string());
    assert_eq!((found.get("h_vector"), found.get("hilbert_function")), (Some(&json!(null)), None));
    assert!(ladder(&["hilbert", "2x30000"]).text().starts_with("h-vector          past the limits"));
}

#[test]
fn bounds_stand_in_when_time_is_up() {
    let exact = formulas::log2(&BigUint::from(3762u32));
    let found = ladder(&[PAPER, "--json", "--time-limit", "0"]).object();
    let [lower, upper] = ["lower", "upper"].map(|end| found["multiplicity_log2"][end].as_f64().unwrap());
    assert!(found["multiplicity"].is_null() && lower <= exact && exact <= upper, "{found}");
    let line = format!("between 2^{} and 2^{} (not found within the time limit)\n", lower.floor(), upper.ceil());
    assert!(ladder(&[PAPER, "--time-limit", "0"]).text().ends_with(&line));
    assert_eq!(ladder(&[PAPER, "--json", "--time-limit", "1e19"]).object()["multiplicity"], "3762");
}

#[test]
fn bounds_stand_in_past_the_limits() {
    // One column of 3000 cells has order 1, and one tableau.
    assert_eq!(ladder(&["3000x3001", "--json"]).object()["multiplicity"], "1");
    // So has one row, but this one has too many cells.
    let found = ladder(&["1x3000001", "--json"]).object();
    assert_eq!((&found["analytic_spread"], &found["multiplicity"]), (&json!(3_000_001), &json!(null)));
    assert_eq!(found["multiplicity_log2"]["lower"], 0.0);
    assert!(ladder(&["1x3000001"]).text().ends_with("(past the limits for an exact value)\n"));
}

#[test]
fn exports_have_the_ladder() {
    let latex = ladder(&["latex", "[1,2] [1,4]"]).text();
    assert!(latex.contains(r"x_{1,1} & x_{1,2} & 0 & 0 \\"), "{latex}");
    assert!(latex.contains(r"\textcolor{gray}{x_{2,1}} & x_{2,2} & x_{2,3} & x_{2,4}"), "{latex}");
    assert!(ladder(&["latex", "2,1/1"]).text().contains("*(lightgray) & {} \\\\\n  {}\n"));
    assert!(ladder(&["macaulay2", PAPER, "-r2"]).text().contains("intervals = {(1,5), (3,6), (4,9)};\nr = 2;\n"));
}
