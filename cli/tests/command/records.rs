//! The command reads back what it wrote, and what version 0.1.0 wrote.

use crate::support::*;
use serde_json::Value;

const STORED_JSON: &str = include_str!("../../../tests/data/batch-0.1.0.jsonl");
const STORED_CSV: &str = include_str!("../../../tests/data/batch-0.1.0.csv");

/// Bounds may change between releases, and a missing number may be found in a later run.
fn assert_same_answers(found: Vec<Value>) {
    assert_eq!(found.len(), STORED_JSON.lines().count());
    for (found, line) in found.iter().zip(STORED_JSON.lines()) {
        let stored: serde_json::Map<String, Value> = serde_json::from_str(line).unwrap();
        for (key, value) in stored.iter().filter(|(key, value)| !value.is_null() && *key != "multiplicity_log2") {
            assert_eq!(&found[key], value, "{key} of {}", found["rows"]);
        }
    }
}

#[test]
fn stored_output_reads_back_whole() {
    let without_header: String =
        STORED_CSV.lines().filter(|line| line.starts_with('"')).map(|line| line.to_owned() + "\n").collect();
    for stored in [STORED_JSON, STORED_CSV, &without_header] {
        assert_same_answers(feed(&["batch"], stored).objects());
        let again = feed(&["batch", "--csv", "--hilbert", "--time-limit", "0"], stored).text();
        assert_eq!(
            again.lines().next().unwrap().strip_prefix(STORED_CSV.lines().next().unwrap()),
            Some(",h_vector,generators,equations")
        );
        assert_same_answers(feed(&["batch"], again).objects());
    }
}

#[test]
fn a_line_keeps_its_copies() {
    let run = feed(
        &["batch", "-r", "3"],
        "{\"rows\":[[1,4]],\"copies\":2}\n{\"rows\":[[1,4]]}\n1x4\ncopies;rows\n5;[1,4]\n;[1,4]",
    );
    assert_eq!(run.stderr.matches("keeps its own `copies`").count(), 1, "{}", run.stderr);
    assert_eq!(run.objects().iter().map(|object| &object["copies"]).collect::<Vec<_>>(), [2, 3, 3, 5, 3]);
    for format in ["--json", "--csv"] {
        let record = feed(&["batch", "-r", "2", format], PAPER).text();
        assert_eq!(feed(&["-", "--json"], &record).object()["multiplicity"], "48906");
        assert_eq!(feed(&["-", "--json", "-r", "1"], &record).object()["multiplicity"], "3762");
    }
}

#[test]
fn a_bad_record_is_one_bad_line() {
    let run = feed(&["batch"], "rows,copies\n\"[1,4]\",0\n[1,4],2\n\"[1,4]\",x\n{\"rows\":[[1,4]\n2x4,2\n");
    for cause in ["at least 1", "has 2 fields", "a number of copies", "not valid JSON", "bad lines: 4 of 5"] {
        assert!(run.stderr.contains(cause), "{}", run.stderr);
    }
    assert_eq!(run.stdout, ladder(&["2x4", "-r", "2", "--json"]).text());
    for stored in [STORED_JSON, STORED_CSV] {
        feed(&["-"], stored).assert_fails(1, "use `ladder batch` for many");
    }
}

#[test]
fn hilbert_adds_the_keys_of_its_command() {
    let mut expected = ladder(&["3x6", "--json"]).object();
    let Value::Object(more) = ladder(&["hilbert", "3x6", "--degree", "2", "--json"]).object() else { panic!() };
    expected.as_object_mut().unwrap().extend(more);
    let run = feed(&["batch", "--hilbert", "--degree", "2"], "3x6");
    assert_eq!(run.stdout.matches("gorenstein").count(), 1);
    assert_eq!(run.object(), expected);
    // Gr(3,6) has 20 Plücker coordinates and 35 quadrics, so H(2) = 210 − 35.
    let csv = feed(&["batch", "--hilbert", "--degree", "2", "--csv"], "3x6").text();
    assert!(
        csv.contains("equations,degree,hilbert_function\n") && csv.ends_with(",1 10 20 10 1,20,35,2,175\n"),
        "{csv}"
    );
}

#[test]
fn every_line_takes_the_option_and_the_new_notation() {
    let expected = feed(&["batch"], "3x6\n4,4/1\n4,3,1/").text();
    let multiplicities = |text: String| -> Vec<Value> {
        text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()["multiplicity"].clone()).collect()
    };
    for (arguments, text) in [
        (&["batch"][..], "Gr(3,6)\n(4,4) // (1)\nλ=(4,3,1)"),
        (&["batch", "--as", "shape"], "3 3 3\n[[4,4],[1]]\n4,3,1"),
    ] {
        assert_eq!(multiplicities(feed(arguments, text).text()), multiplicities(expected.clone()));
    }
    // The rows of a matrix are not taken for a ladder each.
    feed(&["batch"], "1 1 0\n0 1 1").assert_fails(1, "bad lines: 2 of 2");
}
