//! Huge input, and output that goes nowhere.

use crate::support::*;
use std::ffi::OsStr;
use std::io::{Read, Write};
use std::os::unix::ffi::OsStrExt;

#[test]
fn pictures_of_huge_ladders_fit_a_screen() {
    for text in ["1000000x4294967295", "1000000x1000000", "[4294967295,4294967295]", "[1,2] [9,4294967295]", "21x40"] {
        let report = ladder(&[text, "-r", "4294967295"]).text();
        let mut picture = report.lines().filter(|line| line.starts_with("  ")).peekable();
        assert!(picture.peek().is_some() && picture.all(|line| line.len() <= 80), "{report}");
        assert!(report.lines().count() < 60 && report.contains("Each character stands for"), "{report}");
    }
}

#[test]
fn sizes_past_the_limits_are_refused() {
    for command in ["excited", "cliques", "tableaux", "relations", "construction"] {
        ladder(&[command, "3000x4000"]).assert_fails(1, "limits");
    }
    ladder(&["cliques", "2x4", "-r", "4294967295"]).assert_fails(1, "limits");
    ladder(&["latex", "2x101"]).assert_fails(1, "100 columns");
    ladder(&["all", "0", "3"]).assert_fails(1, "no rows");
    ladder(&["all", "4", "3"]).assert_fails(1, "zero ideal");
    ladder(&["all", "4000000000", "4294967295"]).assert_fails(1, "limits");
    assert_eq!(ladder(&["all", "1", "4294967295"]).text(), "[1,4294967295]\n");
    feed(&["-"], "[1,2]".repeat(1_000_001)).assert_fails(1, "at most 1000000 rows");
    feed(&["-"], "1,".repeat(1_000_000) + "1/").assert_fails(1, "at most 1000000 rows, and a shape as many parts");
    feed(&["-", "--as", "shape"], "1,".repeat(1_000_000) + "1").assert_fails(1, "a shape as many parts");
    feed(&["-"], "1 ".repeat(1_000_001)).assert_fails(1, "at most 1000000 columns");
    feed(&["-"], "[".repeat(1_000_000)).assert_fails(1, "not `[`");
}

#[test]
fn an_overlong_line_is_one_bad_line() {
    let input = format!("{}\r\n2x4\n?", "1".repeat(40 << 20));
    let run = feed(&["batch"], &input);
    assert_eq!((run.status, run.stdout), (Some(1), ladder(&["2x4", "--json"]).text()));
    assert!(run.stderr.contains("line 1: a ladder can have at most 32 MiB") && run.stderr.contains("line 3, column 1"));
    ladder(&["/dev/zero"]).assert_fails(1, "at most 32 MiB");
}

#[test]
#[cfg(target_os = "linux")]
fn memory_that_cannot_be_had_is_a_missing_number() {
    let run = |command: &str| shell(&format!("ulimit -v 1000000; {command} -r 4294967295 --time-limit 0"));
    let cause = "too large for the memory that is available\n";
    assert!(run("ladder hilbert 1x20001").text().starts_with(&format!("h-vector          {cause}")));
    for command in ["ladder hilbert 1x20001 --json", "echo 1x20001 | ladder batch --hilbert"] {
        let run = run(command);
        assert!(run.stderr.contains(&format!("h-vector: {}", cause.trim_end())), "{}", run.stderr);
        assert_eq!(run.object().get("h_vector"), Some(&serde_json::Value::Null));
    }
}

#[test]
fn arguments_need_not_be_unicode() {
    ladder(&[OsStr::from_bytes(b"[1,\xFF]")]).assert_fails(1, "column 4: these bytes are not text");
    ladder(&[OsStr::new("batch"), OsStr::from_bytes(b"\xFF")]).assert_fails(3, "cannot read");
}

#[test]
fn a_closed_pipe_ends_endless_output_quietly() {
    let big = "40,40,40,40,40,40,40,40,40,40,40,40/9,9,9,9";
    let cases: [&[&str]; 6] = [
        &["cliques", big],
        &["tableaux", big, "--json"],
        &["relations", big],
        &["excited", big],
        &["all", "20", "4294967295"],
        &["batch"],
    ];
    for arguments in cases {
        let mut child = start(arguments);
        let mut input = child.stdin.take().unwrap();
        std::thread::spawn(move || while input.write_all(b"3x6\n").is_ok() {});
        child.stdout.take().unwrap().read_exact(&mut [0; 1000]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]), "{arguments:?}");
    }
}

// macOS has no /dev/full.
#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for command in ["ladder 3x6", "ladder 3x6 --json", "ladder cliques 9x20", "yes 3x6 | ladder batch", "ladder --help"]
    {
        shell(&format!("{command} > /dev/full")).assert_fails(3, "cannot write the output");
    }
    shell("ladder 6x3 2> /dev/full").assert_fails(1, "");
}
