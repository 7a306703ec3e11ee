//! What a table means: its labels, its second readings, and the notes about them.

use crate::support::*;

/// Checks the rows that a text gives, and that standard error has the note.
#[track_caller]
fn assert_reads(options: &[&str], text: &str, rows: &str, note: &str) {
    let run = feed(&[&["-", "--json"], options].concat(), text);
    assert!(run.stderr.contains(note), "no {note:?} for {text:?} in {}", run.stderr);
    assert_eq!(run.object()["rows"].to_string(), rows, "{text}");
}

#[test]
fn labels_are_dropped_and_named() {
    let cases = [
        (",0,1,2\n0,1,1,0\n1,0,1,1", "in CSV, without the header (0, 1, 2) and the index (0, 1)\n"),
        ("\tcol1\tcol2\tcol3\n0\t1\t1\t0\n1\t0\t1\t1", "in TSV, without the header (col1, col2, col3) and the index"),
        ("c1,c2,c3\n1,1,0\n0,1,1", "without the header (c1, c2, c3)\n"),
        ("id,a,b,c\n10,1,1,0\n20,0,1,1", "the index (10, 20)"),
        ("   0  1  2\n5  1  1  0\n9  0  1  1", "the index (5, 9)"),
        ("\"V1\" \"V2\" \"V3\"\n\"1\" 1 1 0\n\"2\" 0 1 1", "the index (1, 2)"),
        ("row1 1 1 0\nrow2 0 1 1", "without the index (row1, row2)"),
        (",A,B,C\n0,a,b,0\n1,0,c,d", "the header (A, B, C)"),
        ("|   |   |   |\n|-|-|-|\n| 1 | 1 |   |\n|   | 1 | 1 |", "a table with bars\n"),
        (",0.0,1.0,2.0\n0.0,1.0,1.0,0.0\n1.0,0.0,1.0,1.0", "and the index (0.0, 1.0)"),
        ("0,1,2\n0,1,1,\n1,1,0,", "without the header (0, 1, 2)\n"),
        ("last,first\n2,1\n3,2", "the intervals [1,2] [2,3]"),
        ("first,1,2\nlast,2,3", "the index (first, last)"),
        ("| # | u | v |\n|-|-|-|\n| 1 | 1 | 2 |\n| 2 | 2 | 3 |", "the index (1, 2)"),
        ("My ladder\nfirst last\n1 2\n2 3", "line 1: skipped as a title"),
        ("lambda,mu\n1,0\n1,", "the shape (1,1)/(0)"),
    ];
    cases.iter().for_each(|(text, note)| assert_reads(&[], text, "[[1,2],[2,3]]", note));
}

#[test]
fn entries_that_look_like_labels_stay() {
    let cases = [
        (",a,b,c\nd,e,f,", "[[1,3],[2,4]]"),
        (",1,1,1\n1,1,1,", "[[1,3],[2,4]]"),
        (",a,b\nc,0,0", "[[1,2],[3,3]]"),
        ("My ladder matrix\n0 1 1 1\n1 1 1 0", "[[1,3],[2,4]]"),
        ("Example 1\n1 1\n0 1", "[[1,2],[2,2]]"),
        ("True True True\nFalse True True", "[[1,3],[2,3]]"),
        ("| a | b | c |\n| --- | --- | --- |\n| d | e | f |", "[[1,3],[1,3]]"),
        ("1 2 3 0\n0 4 5 6", "[[1,3],[2,4]]"),
        ("7 -2 0\n0 0.5 7", "[[1,2],[2,3]]"),
        ("1,5;2,5;1\n2;1,5;2,5", "[[1,3],[1,3]]"),
        ("1,1,\n1,1,1", "[[1,2],[1,3]]"),
    ];
    for (text, rows) in cases {
        assert_reads(&[], text, rows, "read as a 2 x ");
    }
}

#[test]
fn a_second_reading_is_refused_and_the_option_decides() {
    let cases = [
        ("[[6,4,3],[2,1,1]]", "the parts of a shape (--as shape)"),
        ("[[1. 4.]\n [2. 5.]]", "the ends of intervals (--as intervals)"),
        ("1 2 4\n3 5 6", "sets, a tableau"),
        ("1 5 3 6", "the ends of intervals"),
        ("0,1,1,0\n1,0,1,1\n2,0,0,1", "an index that counts the rows"),
        ("0,1.0,1.0,0.0\n1,0.0,1.0,1.0", "an index that counts the rows"),
        ("0,1,2,3\n5,3,7,0\n0,2,9,1", "a header that numbers the columns"),
        (",,0,1,2\n0,0,1,1,0\n0,1,0,1,1", "a header that numbers the columns"),
        ("c1,c2,c3\nx11,x12,0\n0,x22,x23", "a header or variables"),
        ("| A | B | C |\n|---|---|---|\n| a | b | 0 |", "a header or variables"),
        ("a,b,c,total\n1,1,0,2\n0,1,1,2", "seems to name no entries"),
        ("first,last,copies\n1,4,2\n3,5,2", "more than its intervals"),
        ("n,m,r\n3,6,2\n2,5,1", "a table of data"),
    ];
    for (text, cause) in cases {
        let run = feed(&["-"], text);
        run.assert_fails(1, cause);
        run.assert_fails(1, "--as matrix");
        assert!(feed(&["-", "--as", "matrix", "--json"], text).object()["row_order"].is_array(), "{text}");
    }
}

#[test]
fn the_option_says_what_bare_numbers_are() {
    let cases = [
        ("shape", "4 3 1", "[[1,2],[2,5],[3,7]]"),
        ("shape", "4\n3\n1", "[[1,2],[2,5],[3,7]]"),
        ("shape", "[[3,2],[]]", "[[1,3],[2,5]]"),
        ("shape", "3,2;1,0", "[[1,3],[3,5]]"),
        ("shape", "3,2\n1", "[[1,3],[3,5]]"),
        ("shape", "[3,\n2]", "[[1,3],[2,5]]"),
        ("shape", r"\left(3,2\right)", "[[1,3],[2,5]]"),
        ("shape", "2x4", "[[1,4],[1,4]]"),
        ("intervals", "1 5 3 6", "[[1,5],[3,6]]"),
        ("intervals", "start,end\n1,5\n3,6", "[[1,5],[3,6]]"),
        ("intervals", "0,1,5\n1,3,6", "[[1,5],[3,6]]"),
        ("matrix", "[[1,1],[1,1]]", "[[1,2],[1,2]]"),
        ("matrix", "1 -1\n1 -2", "[[1,2],[1,2]]"),
        ("matrix", "1 2 3\n1 1 0\n0 1 1", "[[1,2],[1,3],[2,3]]"),
    ];
    cases.iter().for_each(|(kind, text, rows)| assert_reads(&["--as", kind], text, rows, ""));
    let refusals = [
        ("shape", "4\n1", "one partition or two"),
        ("shape", "9,8,\n7", "could continue lambda or start mu"),
        ("shape", "[6 4 4\n 1 1 0]", "could continue lambda or start mu"),
        ("shape", "3 2\n2 1\n1 0", "this is a third"),
        ("shape", "a,b\n4,2\n3,1", "the rows or the columns"),
        ("intervals", "1 2 3\n2 3 4", "an interval is two numbers"),
        ("intervals", "1 2.5\n2 4", "expected a whole number"),
    ];
    refusals.iter().for_each(|(kind, text, cause)| feed(&["-", "--as", kind], text).assert_fails(1, cause));
    assert_eq!(ladder(&["6", "4", "4", "--as", "shape"]).text(), ladder(&["6,4,4/"]).text());
}

#[test]
fn a_documented_reading_stays_and_names_the_other() {
    let cases = [
        ("[4,4]", "[[4,4]]", "a partition needs --as shape"),
        ("[[4,4],[1,1]]", "[[1,1],[4,4]]", "lambda and mu need --as shape"),
        ("[[1 1]]", "[[1,1]]", "a matrix --as matrix"),
        ("432/1", "[[2,433]]", "put commas between the parts"),
        ("[1,1,1]", "[[1,3]]", "say --as shape"),
        ("0,1,1\n1,1,0", "[[1,2],[2,3]]", "if it is an index, remove it"),
        ("A B C\na b 0", "[[1,2],[1,3]]", "if it is a header, remove it"),
        ("1 0 0 0\n0 1 0 0\n\n0 0 1 0\n0 0 0 1", "[[1,1],[2,2],[3,3],[4,4]]", "blocks with a blank line"),
    ];
    cases.iter().for_each(|(text, rows, note)| assert_reads(&[], text, rows, note));
    for plain in [PAPER, "3x6", "6,4,4/1,1", "[1,5] // 3x6", "4-4", "15,10/"] {
        assert_eq!(feed(&["-"], plain).stderr, "", "{plain}");
    }
}

#[test]
fn refusals_give_the_true_cause() {
    let cases = [
        ("1 0\n1 1\n1 1\n0 1", "the matrix is 4 x 2, but a ladder has no more rows than columns"),
        ("nan,1,1\n0,1,1", "not `nan`"),
        ("xy b c\n0 d e", "not `xy`"),
        ("  a b\nc d e", "the rows differ in length"),
        ("s_{4,3,1}", "a lone name with arguments is no variable"),
        ("[[1,1],[0,1]]", "the text can be read as entries of a matrix (--as matrix)"),
        ("first,last,remark\n1,4,fine\n2,5,odd", "more than its intervals"),
        ("first,last\n1,4\n2,", "the cell is empty"),
        ("first,last\n1,4\n2,5,6", "the rows differ in length"),
    ];
    cases.iter().for_each(|(text, message)| feed(&["-"], text).assert_fails(1, message));
}
