//! The progress line, on a pseudo-terminal.

use crate::support::*;
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use std::ffi::OsStr;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::os::unix::ffi::OsStrExt;
use std::process::{Child, Command, Stdio};

/// Starts the command with a terminal as its standard error, and gives what that shows up to each CR.
fn on_a_terminal(arguments: &[&str]) -> (Child, impl Iterator<Item = String> + use<>) {
    let screen = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    grantpt(&screen).and_then(|()| unlockpt(&screen)).unwrap();
    let name = ptsname(&screen, []).unwrap();
    let terminal = File::options().write(true).open(OsStr::from_bytes(name.as_bytes())).unwrap();
    let mut command = Command::new(BINARY);
    let child = command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(terminal).spawn().unwrap();
    let shown = BufReader::new(File::from(screen)).split(b'\r').map_while(Result::ok);
    (child, shown.map(|bytes| String::from_utf8(bytes).unwrap()))
}

#[test]
fn long_work_shows_progress() {
    let band = slow_ladder();
    for (arguments, start) in [(&[&*band][..], "multiplicity: "), (&["cliques", "9x20"], "lines written: ")] {
        let (mut child, mut shown) = on_a_terminal(arguments);
        let first = shown.next();
        child.kill().and_then(|()| child.wait()).unwrap();
        assert!(first.as_ref().is_some_and(|line| line.starts_with(start)), "{first:?}");
    }
}

#[test]
fn the_line_is_wiped_at_the_end() {
    let (mut child, mut shown) = on_a_terminal(&["batch"]);
    std::io::Write::write_all(child.stdin.as_mut().unwrap(), b"3x6\n").unwrap();
    let first = shown.next().unwrap();
    assert!(first.starts_with("lines written: "), "{first:?}");
    assert!(child.wait().unwrap().success());
    let last = shown.last().unwrap();
    assert!(last.len() >= first.len() && last.trim().is_empty(), "{last:?}");
}

#[test]
fn a_pipe_gets_no_progress() {
    let run = ladder(&[&slow_ladder(), "--time-limit", "1.5"]);
    assert_eq!(run.stderr, "");
    assert!(run.text().ends_with("(not found within the time limit)\n"));
}
