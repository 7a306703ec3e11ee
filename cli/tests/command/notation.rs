//! The spellings of a ladder, and the refusals.

use crate::support::*;
use serde_json::{Value, json};

#[track_caller]
fn assert_rows(spellings: &[&str], rows: Value) {
    for text in spellings {
        assert_eq!(ladder(&[text, "--json"]).object()["rows"], rows, "{text}");
    }
}

#[test]
fn spellings_of_the_running_example() {
    let spellings = [
        "[1,5][3,6][4,9]",
        "[4,9], [1,5], [3,6].",
        r"[1,5]\cup[3,6]\cup [4, 9]",
        r"$\bfS=[1,5]\cup[3,6]\cup[4,9]$",
        r"$S_1=[1,5]$, $S_2=[3,6]$, $S_{3} = [4,9]$.",
        r"\(\left\{[1,5],\,[3,6],\ [4,9]\right\}\)",
        "[1, 5] ∪ [3,\u{a0}6]\n∪ [4, 9]",
        "{{1,5},{3,6},{4,9}}",
        "[(1,5),(3,6),(4,9)]",
        "[[1, 5],\n [3, 6], [4, 9]]",
        "[1:5, 3:6, 4:9]",
        "[1 5; 3 6; 4 9]",
        "1..5 3..6 4..9",
        "1-5,3-6,4-9",
        "1–5; 3—6; 4 − 9",
        "1--5, 3--6, 4--9",
        "1,5;3,6;4,9",
        "1,5 3,6 4,9",
        "[1;5];[3;6];[4;9];",
        "6,4,4/1,1",
        "(6,4,4)/(1,1,0)",
        "[6, 4, 4] / [1, 1]",
        "6 4 4 / 1 1 0 0",
        "(6,4^2)/(1^{2})",
        "6 4² // 1²",
        r"(6,4,4) \setminus (1,1)",
        "λ=6,4,4, μ=1,1",
        "mu = [1,1] and lambda = [6,4,4]",
        r"$\lambda/\mu = (6,4,4)/(1,1)$",
        "P = SkewPartition([[6, 4, 4], [1, 1]])",
        "Partition{6,4,4}/Partition([1,1])",
        r"\ytableausetup{smalltableaux} \ydiagram{1+5,1+3,4}",
        r#"{"name": "100% #1", "rows": [[4,9],[1,5],[3,6]]}"#,
    ];
    assert_rows(&spellings, json!([[1, 5], [3, 6], [4, 9]]));
    assert_eq!(ladder(&["1-5", "3-6", "4-9"]).text(), ladder(&[PAPER]).text());
}

#[test]
fn generic_matrices_and_straight_shapes() {
    assert_rows(
        &["3x6", "3×6", "3 X 6", r"$3\times 6$", "Gr(3,6)", r"\mathrm{Gr}(3, 6)"],
        json!([[1, 6], [1, 6], [1, 6]]),
    );
    assert_rows(
        &["3,3,3/", "(3,3,3)/()", "3,3,3/∅", r"(3,3,3)/\emptyset", "3^3", r"\yng(3,3,3)", "λ = (3³)"],
        json!([[1, 4], [2, 5], [3, 6]]),
    );
    assert_rows(&["[]/[]", "1x1", "[1,1]"], json!([[1, 1]]));
}

#[test]
fn refusals_name_the_place_and_the_cause() {
    let cases = [
        ("", 1, "expected a ladder"),
        ("[]", 2, "expected an interval"),
        ("[1,5] [3,6", 11, "expected `]`, but the text ends"),
        ("[1,5) [3,6]", 5, "expected `]`, not `)`"),
        ("[1,5] [3,6]]", 12, "not `]`"),
        ("[1,5] ∪ [3,y]", 12, "expected a number, not `y`"),
        ("[1,5] ∪", 8, "expected an interval"),
        ("[1,5] [3]", 9, "last column"),
        ("[1,5] [3,6.5]", 11, "not `.`"),
        ("[1,5] [-3,6]", 8, "not `-`"),
        ("[1,5] r=2", 7, "not `r`"),
        ("[3,6] [0,5]", 8, "numbered from 1"),
        ("[1,5] [6,3]", 8, "greater than its last"),
        ("[3,6] [1,9]", 2, "[3,6] lies strictly inside [1,9]"),
        ("1-2 1-2 1-2 1-5", 9, "zero ideal"),
        ("[1,4294967296]", 4, "greater than 4294967295"),
        ("1x99999999999999999999999", 3, "greater than 4294967295"),
        ("3,6", 1, "ambiguous"),
        ("6,4,4", 1, "ambiguous"),
        ("1,5,3,6", 1, "ambiguous"),
        ("1 5 3 6", 1, "ambiguous"),
        ("1-5,3,6", 5, "ambiguous"),
        ("[[6,4,4],[1,1,0]]", 3, "ambiguous"),
        ("1:2:5", 4, "not `:`"),
        ("0x3", 1, "no rows"),
        ("6x3", 1, "zero ideal"),
        ("3x6x2", 4, "expected the end"),
        ("4294967295x4294967295", 1, "limits"),
        ("4,6/1", 3, "no skew shape"),
        ("6,4/1,2", 7, "no skew shape"),
        ("6,4/1,1,1", 9, "no skew shape"),
        ("6,4/1/1", 6, "expected the end"),
        ("4294967295/", 1, "limits"),
        ("lambda=[4,4] nu=[1,1]", 14, "expected the end"),
        ("(1^2,2^3)", 6, "no skew shape"),
        ("4^1000001", 1, "at most 1000000 rows"),
        ("4^{99999999999999999999999}/1", 1, "at most 1000000 rows"),
        ("(4^)", 4, "expected an exponent"),
        ("[1,5] ... [4,9]", 7, "dots leave the size open"),
        (r"\ydiagram{3,2+2}", 13, "no skew shape"),
        (r"\ydiagram[*(gray)]{3,2}", 10, "shaded boxes"),
        ("Gr(6,3)", 4, "zero ideal"),
        ("G(3,6)", 1, "a file that exists"),
        ("1 1 0", 1, "read as the parts of a shape (--as shape) or entries of a matrix (--as matrix)"),
        ("no/such/file.txt", 1, "a file that exists"),
    ];
    for (text, column, cause) in cases {
        let run = ladder(&[text]);
        run.assert_fails(1, cause);
        assert!(run.stderr.starts_with(&format!("error: column {column}: ")), "{}", run.stderr);
        assert!(run.stderr.ends_with(&format!("\n  {text}\n  {:>column$}\n", "^")), "{}", run.stderr);
    }
}

#[test]
fn options_may_come_before_the_command() {
    let cases: [[&[&str]; 2]; 4] = [
        [&["-r", "2", "hilbert", "3x6"], &["hilbert", "3x6", "-r", "2"]],
        [&["--json", "-r2", "--limit=1", "cliques", "2x4"], &["cliques", "2x4", "--json", "-r2", "--limit=1"]],
        [&["--as", "shape", "--count", "excited", "(3,3) (1)"], &["excited", "3,3/1", "--count"]],
        [&["--csv", "batch"], &["batch", "--csv"]],
    ];
    cases.iter().for_each(|[before, after]| assert_eq!(ladder(before).text(), ladder(after).text()));
    ladder(&["-r", "2", "latex", "3x6"]).assert_fails(2, "unexpected argument '-r'");
}

#[test]
fn bad_usage_has_its_own_status() {
    let cases: [&[&str]; 10] = [
        &[],
        &["--json"],
        &["hilbert"],
        &["3x6", "-r", "0"],
        &["3x6", "--time-limit", "nan"],
        &["excited", "3x6", "--count", "--limit", "1"],
        &["excited", "3x6", "--time-limit", "1"],
        &["batch", "--csv", "--json"],
        &["batch", "--degree", "2"],
        &["3x6", "--as", "tableau"],
    ];
    cases.iter().for_each(|arguments| ladder(arguments).assert_fails(2, "help"));
}
