//! Known ladders in every format.

use crate::support::*;
use crate::writers;
use ladder_hosted::read::{self, Meaning};
use ladder_reference::samples::Random;
use serde_json::Value;

#[test]
fn texts_that_people_give_are_read_or_refused() {
    let files =
        [include_str!("../../../tests/data/inputs.jsonl"), include_str!("../../../tests/data/more-inputs.jsonl")];
    let cases: Vec<Value> = files.concat().lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(cases.len() >= 118);
    for case in cases {
        let options = case["options"].as_array().into_iter().flatten().map(|option| option.as_str().unwrap());
        let run = feed(&["-", "--json"].into_iter().chain(options).collect::<Vec<_>>(), case["text"].as_str().unwrap());
        if run.status == Some(1) && case["expect"] == "read or refuse" {
            run.assert_fails(1, "error: standard input, line ");
            continue;
        }
        let found = run.object();
        for key in ["analytic_spread", "multiplicity"] {
            assert_eq!(found[key], case[key], "{key} of {}", case["name"]);
        }
    }
}

/// This calls the reader directly, because starting the command 30,000 times would take minutes.
#[test]
fn random_ladders_read_back_from_every_format() {
    let (mut random, mut failures) = (Random::new(9), Vec::new());
    for _ in 0..120 {
        let rows = random.ladder(6, 9);
        for (option, text) in writers::every_format(&rows, random.between(2, 12) as usize) {
            let said = option.map(|name| Meaning::from_name(name).unwrap());
            let given = read::stream(text.as_bytes(), said);
            if !given.as_ref().is_ok_and(|given| given.rows().iter().map(|row| (row.first, row.last)).eq(rows.clone()))
            {
                failures.push((text.len(), format!("{text}\nis {rows:?}, not {given:?}\n")));
            }
        }
    }
    failures.sort();
    let shortest: Vec<_> = failures.iter().take(8).map(|(_, message)| &**message).collect();
    assert!(failures.is_empty(), "{} failures, such as\n{}", failures.len(), shortest.join("\n"));
}

/// Every example in the manual's two tables of formats is read.
#[test]
fn the_documented_examples_are_ladders() {
    let manual = include_str!("../../../docs/input.md");
    let (tables, _) = manual.split_once("Without it,").unwrap();
    let mut count = 0;
    for line in tables.lines().filter(|line| line.starts_with("| ")) {
        let line = line.replace(r"\|", "¦");
        let columns: Vec<_> = line.split('|').collect();
        let option =
            columns[1].trim().strip_prefix("`--as ").map(|kind| format!("--as={}", kind.trim_end_matches('`')));
        for example in columns[if option.is_some() { 3 } else { 2 }].split('`').skip(1).step_by(2) {
            let run = feed(&[option.as_deref().unwrap_or("--json"), "-"], example.replace('⏎', "\n").replace('¦', "|"));
            assert_eq!(run.status, Some(0), "{example}: {}", run.stderr);
            count += 1;
        }
    }
    assert!(count > 50, "only {count} examples were found");
}

#[test]
fn sessions_are_read_for_what_they_print() {
    let texts = [
        "i1 : R = QQ[a..d]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : M\n\no2 = | a b 0 |\n     | 0 c d |\n\ni3 : ",
        "sage: M\n[1 1 0]\n[0 1 1]\nsage: ",
        ">>> print(\n...   frame)\n   first  last\n0      1     2\n1      2     3\n>>> ",
        "In [3]: a\nOut[3]: \narray([[1, 1, 0],\n       [0, 1, 1]])",
        "julia> M = [1 1 0\n            0 1 1]\n2×3 Matrix{Int64}:\n 1  1  0\n 0  1  1",
        "julia> rows\n2-element Vector{UnitRange{Int64}}:\n 1:2\n 2:3",
        "> print(M);\na,b,0,\n0,c,d \n>",
        "M =\n\n   1   1   0\n   0   1   1",
        "⎡x₁  x₂  0 ⎤\n⎢          ⎥\n⎣0   x₃  x₄⎦",
    ];
    for text in texts {
        assert_eq!(feed(&["-", "--json"], text).object()["rows"], serde_json::json!([[1, 2], [2, 3]]), "{text}");
    }
}

#[test]
fn a_format_is_read_strictly() {
    let cases = [
        ("o2 = | a b c\n     | 0 d e\n     -----", "no closing `|`"),
        ("| a b\n| 0 c\n---\nd |", "this block of a wrapped matrix should have 2 rows"),
        ("| a z_{1,\n---\n2} |", "wrapped inside this entry"),
        ("o1 = | a b |\n\no2 = | a b c |", "line 3, column 1: this is a second printed value"),
        ("        2\no1 = {{a , b, 0}}", "this is an exponent"),
        ("3×3 Matrix{Int64}:\n 1 1 0\n 0 1 1", "announces 3 rows"),
        ("2×4 Matrix{Int64}:\n 1 1 0\n 0 1 1", "this row has 3 entries"),
        ("2×40 Matrix{Int64}:\n 1 1 … 0\n 0 1   1", "dots leave the size open"),
        ("[[1 1 ... 0]\n [0 1 ... 1]]", "dots leave the size open"),
        ("   0  1  \\\n0  1  1\n1  0  1", "blocks are not all there"),
        ("\"1,5\", \"2,5\", \"0,0\"\n\"0,0\", \"1,5\", \"2,5\"", "column 7: the quotes of this field do not match"),
        ("[[1,1,0],[0,1,1]]\n[[1,1,0],[0,1,1]]", "line 2, column 1: this is a second matrix"),
        ("[[1,1 0],[0,1,1]]", "the separator before this entry differs"),
        ("[1,1,0,\n0,1,1]", "could continue this row or start another"),
        ("np.array([[1,1,0],[0,1,1]]).T", "expected the end of the matrix"),
        ("matrix(QQ, 2, [1,1,0,0,1,1])", "expected a list of rows"),
        ("1,5;3,6;4,9\n1,4;2,5;3,7", "could start a second ladder"),
        ("6,4/1,1\n5,3/1,1", "line 2, column 1: expected the end"),
        ("(4,4) // (1", "expected a number or `)`"),
        (r#"{"rows": [[1,1,0],[0,1,1]]}"#, "one has 3 numbers"),
        (r#"{"first": 1}"#, "missing field `rows`"),
        ("{\"rows\":\n[[1,4],]}", "line 2, column 8: this is not valid JSON"),
        (r"\begin{ytableau} 1 & \none & 2 \end{ytableau}", "no gap between its boxes"),
        (r"\begin{ytableau} 1 & 2 \\ \none 3 & 4 \end{ytableau}", "must fill a cell"),
        (r"\begin{tabular}{ccc}1&1&0\\0&1&1\end{tabular}", "only a matrix, an array or a ytableau"),
        (". # #\n# # #", "not `#`"),
    ];
    cases.iter().for_each(|(text, message)| feed(&["-"], text).assert_fails(1, message));
}
