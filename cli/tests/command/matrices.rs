//! Files with the matrix itself.

use crate::support::*;
use ladder_reference::{Rows, definitions, samples::Random};
use serde_json::{from_value, json};

#[test]
fn spellings_of_a_matrix() {
    let spellings = [
        "1 1 1 0\n0 1 1 1",
        "1,1,1,0\n0,1,1,1",
        "1,1,1,0,\n0,1,1,1,",
        "```text\n1 1 1 0\n0 1 1 1\n```",
        "1;1;1;0\n0;1;1;1",
        "1\t1\t1\t\n\t1\t1\t1",
        "\"1\",\t\"1\",\t\"1\",\t\"\"\n,1,1,1",
        "7 -2 1e-999 0.0\n-0 0.5 7 7",
        "* * * .\n. * * *",
        "x x x 0\n0 x x x",
        "a b c 0\n0 d e f",
        "| x_(1,1) x_(1,2) x_(1,3) 0 |\n| 0 x_(2,2) x_(2,3) x_(2,4) |",
        "X = matrix{{a,b,c,0},{0,d,e,f}};",
        "[[1, 1, 1, 0],\n [0, 1, 1, 1]]",
        "[x[1,1] x[1,2] x[1,3] 0; 0 x[2,2] x[2,3] x[2,4]]",
        "[1 1 1 0]\n[0 1 1 1]",
        r"x_{11} & x_{12} & \alpha & \\ & x_{2, 2} & \beta_1 & x_{24}",
        "$$X=\\left[\\begin{array}{*{4}{c}}\na & b &\n c & 0\\\\\n0&d&e&f\\\\\n\\end{array}\\right]$$",
        r"\begin{equation}\begin{pmatrix}\ast&\ast&\ast&0\\0&\ast&\ast&\ast\end{pmatrix}.\end{equation}",
    ];
    let mut expected = ladder(&["[1,3] [2,4]", "--json"]).object();
    (expected["row_order"], expected["column_order"]) = (json!([1, 2]), json!([1, 2, 3, 4]));
    for text in spellings {
        assert_eq!(feed(&["-", "--json"], text).object(), expected, "{text}");
    }
}

#[test]
fn recognition_agrees_with_brute_force() {
    let (mut random, mut ladders, mut others) = (Random::new(5), 0, 0);
    for _ in 0..300 {
        let height = random.between(2, 4);
        let pattern: Vec<Vec<bool>> =
            (0..height).map(|_| (0..6).map(|_| random.between(0, 1) == 1).collect()).collect();
        let line =
            |row: &Vec<bool>| row.iter().map(|&entry| if entry { "1 " } else { "0 " }).collect::<String>() + "\n";
        let run = feed(&["-", "--json"], pattern.iter().map(line).collect::<String>());
        if pattern.iter().all(|row| row.contains(&true)) && !definitions::is_ladder_pattern(&pattern) {
            run.assert_fails(1, "no permutation");
            others += 1;
        } else if definitions::elements(&[(1, 6)].repeat(height as usize), 1)
            .iter()
            .all(|columns| vanishes(&pattern, &columns[..height as usize]))
        {
            run.assert_fails(1, "zero ideal");
        } else {
            let found = run.object();
            let rows: Rows = from_value(found["rows"].clone()).unwrap();
            let [down, across] =
                ["row_order", "column_order"].map(|key| from_value::<Vec<usize>>(found[key].clone()).unwrap());
            for (&(first, last), i) in rows.iter().zip(down) {
                assert!(across.iter().map(|j| pattern[i - 1][j - 1]).eq((1..=6).map(|j| first <= j && j <= last)));
            }
            ladders += 1;
        }
    }
    assert!(ladders > 50 && others > 50, "{ladders} ladders and {others} others");
}

/// Whether every term of the minor on these columns has a zero.
fn vanishes(pattern: &[Vec<bool>], columns: &[u32]) -> bool {
    let Some((row, below)) = pattern.split_first() else { return false };
    let without = |i: usize| [&columns[..i], &columns[i + 1..]].concat();
    (0..columns.len()).all(|i| !row[columns[i] as usize - 1] || vanishes(below, &without(i)))
}

#[test]
fn subcommands_tell_of_a_permutation() {
    let run = feed(&["cliques", "-"], "1 0 1\n0 1 1");
    assert!(run.stderr.contains("note: the ladder has the matrix's rows"), "{}", run.stderr);
    assert_eq!(run.text(), ladder(&["cliques", "[1,2] [2,3]"]).text());
    assert!(!feed(&["cliques", "-"], "1 1 0\n0 1 1").stderr.contains("in this order"));
}

#[test]
fn refusals_name_the_place_and_the_cause() {
    let cases = [
        ("a b 0\n0 c a", "line 2, column 5: the matrix repeats this variable"),
        (r"x_1 & x_2 \\ 0 & x_{1}", "line 1, column 18: the matrix repeats this variable"),
        ("1 1 0\n0 1", "line 2, column 1: the rows differ in length: 2 here, and 3 above"),
        ("1 1 0\n0 0 0", "line 2, column 1: every maximal minor vanishes"),
        ("a,b,0\n0,1,1", "line 2, column 3: this entry is no variable"),
        ("1 5\n3 6", "line 1, column 1: these numbers are ambiguous"),
        ("1,5\n3,6\n4,9", "line 1, column 1: these numbers are ambiguous"),
        ("6,4,4", "line 1, column 1: these numbers are ambiguous"),
        ("#N/A,1,0\n0,1,1", "line 1, column 1: expected 0, a decimal number"),
        ("0 x 0", "line 1, column 1: the ladder has no rows"),
        ("1100\n0111", "line 2, column 1: put spaces or commas"),
        ("1 1 nan\n0 1 1", "line 1, column 5: expected 0, a decimal number"),
        (r"a & \cdots & b", "line 1, column 5: dots leave the size open"),
        (r"a & b c \\ 0 & d", "line 1, column 7: expected `&`"),
        (r"a & b^2 \\ 0 & d", "line 1, column 5: expected 0, a decimal number"),
        (r"a & b \\ & ", "line 1, column 10: every maximal minor vanishes"),
        (r"\begin{pmatrix} a & b", r"line 1, column 1: this matrix has no \end{pmatrix}"),
        (r"\begin{matrix}\end{matrix}", "line 1, column 15: the matrix has no entries"),
        (r"\begin{matrix}a\end{matrix} \begin{matrix}b\end{matrix}", "line 1, column 29: this is a second matrix"),
    ];
    cases.iter().for_each(|(text, message)| feed(&["-"], text).assert_fails(1, message));
}
