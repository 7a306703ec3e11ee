//! Files as editors and spreadsheets save them.

use crate::support::*;

/// The same lines, saved in many ways.
fn savings(clean: &str) -> Vec<Vec<u8>> {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{FEFF}{}", clean.replace('\n', "\r\n"));
    vec![
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(clean, u16::to_le_bytes),
        utf16(clean, u16::to_be_bytes),
        marked.into(),
        clean.trim_end().into(),
        clean.replace('\n', "\r").into(),
        clean.replace('\n', "  \n\n,,,\n").into(),
        clean.replace('\n', " # 1-2\n% [1,2]\n// 3x6\n  -- 0 1\n").into(),
        format!("# From a talk\n\nLadders of size 3x9, part 2\n{clean}").into(),
        [b"# Gr\xF6bner\n", clean.as_bytes()].concat(),
    ]
}

#[test]
fn the_way_of_saving_changes_nothing() {
    let cases = [
        (["batch", "--csv"], "[1,5] ∪ [3,6]\n3×6\n1--4\n"),
        (["-", "--json"], "[1,5]\n[3,6]\n[4,9]\n"),
        (["-", "--json"], "0 1 1 1\n1 1 1 0\n"),
        (["-", "--json"], "α β 0\n0 γ δ\n"),
        (["-", "--json"], "λ=(4,3)\nμ=(1)\n"),
        (["-", "--json"], "\"1,5\",\"2\",\"0\"\n\"0\",\"1,5\",\"2\"\n"),
        (["-", "--json"], ",first,last\n0,1,4\n1,2,5\n"),
        (["-", "--json"], "| a | b |   |\n|---|---|---|\n|   | c | d |\n"),
        (["-", "--json"], "a & b & 0 \\\\\n0 & c & d\n"),
    ];
    for (arguments, clean) in cases {
        let expected = feed(&arguments, clean).text();
        for bytes in savings(clean) {
            assert_eq!(feed(&arguments, &bytes).text(), expected, "{}", bytes.escape_ascii());
        }
    }
}

#[test]
fn a_title_is_announced_and_a_mistake_is_no_title() {
    assert_eq!(feed(&["-"], "\nMy ladder\n3x6").stderr, "note: standard input, line 2: skipped as a title\n");
    feed(&["-"], "rows [1,5]\n[3,6]").assert_fails(1, "line 1, column 1");
    feed(&["-"], "xy z 0\n0 a b").assert_fails(1, "line 1, column 1");
    feed(&["-"], "One title\nAnother\n3x6").assert_fails(1, "line 2, column 1");
    assert_eq!(feed(&["-"], "S = 1-5 U 3-6 U 4-9").text(), ladder(&[PAPER]).text());
}

#[test]
fn refusals_count_the_skipped_lines() {
    feed(&["-"], "# one\r\n\r\n[1,5]\r\n[3,6\r\n").assert_fails(1, "standard input, line 4, column 5: expected `]`");
    feed(&["-"], "# nothing\n").assert_fails(1, "holds no ladder");
    feed(&["-"], b"1\x965").assert_fails(1, "save the input as UTF-8");
    feed(&["-"], b"\xFF\xFE\0\0[\0\0\0").assert_fails(3, "UTF-32");
}

#[test]
fn several_ladders_are_not_run_together() {
    feed(&["-"], "[1,3] [2,4]\n[3,7] [4,8]\n").assert_fails(1, "line 2, column 1: this line could start a second");
    feed(&["-"], "3x6\n3x7\n").assert_fails(1, "line 2, column 1");
    feed(&["-"], "3,3/\n1\n").assert_fails(1, "line 2, column 1");
}

#[test]
fn an_argument_is_a_file_only_if_it_is_no_ladder() {
    let found = shell("echo 1x2 > 1x3; ladder 1x3 --json; ladder ./1x3 --json; ladder batch 1x3").objects();
    assert_eq!(found.iter().map(|object| &object["rows"][0][1]).collect::<Vec<_>>(), [3, 2, 2]);
    ladder(&["/"]).assert_fails(3, "cannot read /");
    ladder(&["batch", "no-such-file"]).assert_fails(3, "cannot read no-such-file");
}
