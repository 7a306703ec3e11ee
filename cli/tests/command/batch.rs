//! `ladder batch`.

use crate::support::*;
use ladder_reference::{Rows, formulas};
use serde_json::{Value, from_value};
use std::io::{BufRead, BufReader, Write};

#[test]
fn all_pipes_into_batch_and_keeps_its_order() {
    let (listed, found) = (shell("ladder all 5 11").text(), shell("ladder all 5 11 | ladder batch -r 2").objects());
    assert_eq!(found.len(), listed.lines().count());
    for (line, object) in listed.lines().zip(found) {
        let rows: Rows = from_value(object["rows"].clone()).unwrap();
        assert_eq!(intervals(&rows), line);
        assert_eq!(object["multiplicity"], formulas::multiplicity(&rows, 2).to_string());
        assert_eq!(object["sequence_index"], formulas::sequence_index(&rows, 2));
    }
}

#[test]
fn bad_lines_are_reported_and_the_others_go_on() {
    let run = feed(&["batch"], b"2x4\n\n[1,5] [3\n=1+1\n1\xFF2\n2x5\n");
    assert_eq!((run.status, &run.stdout), (Some(1), &feed(&["batch"], "2x4\n2x5").text()));
    let errors: Vec<_> =
        run.stderr.lines().filter_map(|line| line.strip_prefix("error: ")?.split(':').next()).collect();
    let places = ["line 3, column 9", "line 4, column 1", "line 5, column 2"].map(|at| format!("standard input, {at}"));
    assert_eq!(errors[..3], places);
    assert!(run.stderr.ends_with("error: bad lines: 3 of 5\n"));
}

#[test]
fn csv_has_the_values_of_json_and_no_input_as_typed() {
    let input = "1-5\n3/1\n\"[1,5] [3,6]\",,\n2001x4002\n";
    let (csv, objects) = (feed(&["batch", "--csv"], input).text(), feed(&["batch", "--json"], input).objects());
    let (header, body) = csv.split_once('\n').unwrap();
    assert_eq!((body.lines().count(), objects.len()), (4, 4));
    for (line, object) in body.lines().zip(objects) {
        let (rows, rest) = line.strip_prefix('"').unwrap().split_once("\",").unwrap();
        assert_eq!(rows, intervals(&from_value::<Rows>(object["rows"].clone()).unwrap()));
        assert_eq!(rest.split(',').count() + 1, header.split(',').count());
        for (key, cell) in header.split(',').skip(1).zip(rest.split(',')) {
            match key.strip_prefix("multiplicity_log2_").map_or(&object[key], |end| &object["multiplicity_log2"][end]) {
                Value::Null => assert_eq!(cell, ""),
                Value::Number(number) => assert_eq!(cell.parse().ok(), number.as_f64()),
                other => assert_eq!(cell, other.to_string().trim_matches('"')),
            }
        }
    }
}

#[test]
fn each_answer_comes_before_the_input_ends() {
    let mut child = start(&["batch"]);
    let (mut input, mut answers) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (size, catalan) in [("2x4", 2), ("2x5", 5), ("2x6", 14)] {
        writeln!(input, "{size}").unwrap();
        assert!(answers.next().unwrap().unwrap().contains(&format!(r#""multiplicity":"{catalan}""#)));
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_time_limit_holds_for_each_line() {
    let found = feed(&["batch", "--time-limit", "1"], format!("{0}\n{0}\n{PAPER}", slow_ladder())).objects();
    assert_eq!(
        found.iter().map(|object| object["multiplicity"].as_str()).collect::<Vec<_>>(),
        [None, None, Some("3762")]
    );
}
