//! The ideal, the Rees algebra, the lattice, chosen keys and pictures.

use crate::support::*;
use ladder_reference::{definitions, vectors};
use serde_json::{Value, json};

#[test]
fn the_ideal_and_its_rees_algebra_are_those_of_macaulay2() {
    for vector in vectors::rees().iter().step_by(5) {
        let (rows, copies) = (intervals(&vector.rows()), vector.copies().to_string());
        let Some(betti) = vector.numbers("ideal_betti_numbers") else { continue };
        let found = ladder(&["ideal", &rows, "--json"]).object();
        assert_eq!(found["ideal_betti_numbers"], json!(betti.iter().map(ToString::to_string).collect::<Vec<_>>()));
        assert_eq!(found["projective_dimension"], json!(betti.len()));
        assert_eq!(Some(found["height"].as_u64().unwrap().into()), vector.number("height"));

        let [rees, quadrics] = ["rees", "equations"].map(|name| ladder(&[name, &rows, "-r", &copies]).text());
        let linear = rees.strip_suffix(&quadrics).unwrap();
        assert!(linear.lines().all(|line| line.starts_with("x_(")));
        assert_eq!(Some(linear.lines().count().into()), vector.number("linear_equations"));
    }
}

#[test]
fn a_linear_equation_expands_a_determinant_with_a_repeated_row() {
    let terms = json!([
        {"sign": 1, "x": [1, 1], "a": [2, 3, 1]},
        {"sign": -1, "x": [1, 2], "a": [1, 3, 1]},
        {"sign": 1, "x": [1, 3], "a": [1, 2, 1]},
    ]);
    assert!(ladder(&["rees", "2x3", "--json"]).objects().contains(&json!({"terms": terms})));
    assert!(ladder(&["rees", "2x3"]).text().contains("x_(1,1)*T_(2,3,1) - x_(1,2)*T_(1,3,1) + x_(1,3)*T_(1,2,1)\n"));
}

#[test]
fn betti_tables_are_as_macaulay2_prints_them() {
    let table = |rows| ladder(&["ideal", rows]).text().split_once("R/L\n").unwrap().1.to_string();
    assert_eq!(table("1x3"), "       0 1 2 3\ntotal: 1 3 3 1\n    0: 1 3 3 1\n");
    assert_eq!(table("2x5"), "       0  1  2  3 4\ntotal: 1 10 20 15 4\n    0: 1  .  .  . .\n    1: . 10 20 15 4\n");
}

#[test]
fn the_lattice_is_that_of_the_definition() {
    let tuples = definitions::elements(&[(1, 5), (3, 6), (4, 9)], 2);
    let list = |name| ladder(&[name, PAPER, "-r2", "--json"]).objects();
    let sorted = |mut values: Vec<Value>| {
        values.sort_by_key(Value::to_string);
        values
    };
    assert_eq!(list("elements"), tuples.iter().map(|tuple| json!({"tuple": tuple})).collect::<Vec<_>>());

    let below = definitions::lower_covers(&tuples);
    let irreducible: Vec<_> = tuples.iter().zip(below).filter(|(_, b)| b.len() == 1).map(|(a, _)| a.clone()).collect();
    let expected = irreducible.iter().map(|tuple| json!({"tuple": tuple})).collect();
    assert_eq!(sorted(list("join-irreducibles")), sorted(expected));

    let is_less = |a: &Vec<u32>, b: &Vec<u32>| a != b && definitions::at_most(a, b);
    let pairs = irreducible.iter().flat_map(|a| irreducible.iter().map(move |b| (a, b)));
    let covers = pairs.filter(|(a, b)| is_less(a, b) && !irreducible.iter().any(|c| is_less(a, c) && is_less(c, b)));
    assert_eq!(sorted(list("covers")), sorted(covers.map(|(a, b)| json!({"lower": a, "upper": b})).collect()));
}

#[test]
fn only_the_keys_that_are_asked_for_are_computed() {
    // The h-vector of this ladder is past the limits, and its multiplicity would take many minutes.
    let found = ladder(&["hilbert", &slow_ladder(), "--only", "analytic_spread,height", "--json"]).object();
    assert!(found.as_object().unwrap().keys().eq(["analytic_spread", "copies", "height", "rows"]));
    assert_eq!(found["analytic_spread"], 1400 * 1399 + 1);
    assert_eq!(
        ladder(&["hilbert", "2x4", "--degree", "3", "--only", "hilbert_function"]).text(),
        "H(3)              50\n"
    );
    assert_eq!(ladder(&["3x6", "--only", "multiplicity"]).text(), "multiplicity      42\n");

    let csv =
        feed(&["batch", "--csv", "--only", "hilbert_function,h_vector,regularity", "--degree", "2"], "2x4").text();
    assert_eq!(csv, "rows,copies,degree,hilbert_function,h_vector,regularity\n\"[1,4] [1,4]\",1,2,20,1 1,1\n");
    let late = ladder(&["3x6", "--only", "multiplicity", "--time-limit", "0", "--json"]).object();
    assert!(late["multiplicity"].is_null() && late["multiplicity_log2"]["upper"].as_f64().unwrap() >= 42f64.log2());

    ladder(&["3x6", "--only", "degrees"]).assert_fails(2, "no key `degrees`; the keys are analytic_spread, ");
    ladder(&["hilbert", "3x6", "--only", "hilbert_function"]).assert_fails(2, "--degree");
}

#[test]
fn a_refusal_names_the_limit_and_its_value() {
    ladder(&["elements", "3000x4000"]).assert_fails(1, "at most 2000 rows");
    ladder(&["cliques", "2x4", "-r", "4294967295"]).assert_fails(1, "at most 2097152 numbers in an item");
    ladder(&["tableaux", "1x2050000", "--random"]).assert_fails(1, "at most 2000000 cells");
    let many = intervals(&(0..2500).map(|i| (2 * i + 1, 2 * i + 3)).collect::<Vec<_>>());
    let cases = [
        ("2x30000", "h_vector", "20000 cells"),
        ("1x5002", "hilbert_polynomial", "5000 coefficients"),
        ("1x20000", "ideal_betti_numbers", "10000 Betti numbers"),
        ("1x3000001", "multiplicity", "2000000 cells"),
        (&many, "multiplicity", "2000 rows or columns in a connected part"),
    ];
    for (rows, key, limit) in cases {
        let text = ladder(&[rows, "--only", key]).text();
        assert!(text.contains(limit), "{text}");
    }
}

#[test]
fn a_sheet_has_a_picture_of_each_item() {
    let count = |arguments: &[&str], piece| ladder(arguments).text().matches(piece).count();
    assert_eq!(count(&["svg", PAPER], "<g transform"), 2);
    assert_eq!(count(&["excited", PAPER, "--svg"], "<title>An excited diagram"), 3);
    assert_eq!(count(&["tableaux", PAPER, "--svg", "--limit", "5"], "</text>"), 5 * 12);
    assert!(ladder(&["svg", "1000000x4294967295"]).text().len() < 100_000);
    ladder(&["tableaux", PAPER, "--svg"]).assert_fails(1, "--limit");
}
