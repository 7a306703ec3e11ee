//! Runs the command.

use serde_json::Value;
use std::ffi::OsStr;
use std::io::Write;
use std::path::Path;
use std::process::{Child, Command, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_ladder");

/// The paper's running example.
pub const PAPER: &str = "[1,5] [3,6] [4,9]";

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn text(self) -> String {
        assert_eq!(self.status, Some(0), "{}", self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn objects(self) -> Vec<Value> {
        self.text().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    pub fn object(self) -> Value {
        let [object] = self.objects().try_into().unwrap();
        object
    }

    #[track_caller]
    pub fn assert_fails(&self, status: i32, message: &str) {
        assert_eq!((self.status, &*self.stdout), (Some(status), ""), "{}", self.stderr);
        assert!(self.stderr.contains(message), "no {message:?} in {}", self.stderr);
    }
}

fn piped(command: &mut Command) -> Child {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn finish(mut child: Child, input: &[u8]) -> Run {
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The command may end before it has read everything.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code(), stdout, stderr }
}

pub fn start(arguments: &[impl AsRef<OsStr>]) -> Child {
    piped(Command::new(BINARY).args(arguments))
}

pub fn ladder(arguments: &[impl AsRef<OsStr>]) -> Run {
    feed(arguments, "")
}

pub fn feed(arguments: &[impl AsRef<OsStr>], input: impl AsRef<[u8]>) -> Run {
    finish(start(arguments), input.as_ref())
}

/// Runs a script with the command on the path, in a folder that tests may write to.
pub fn shell(script: &str) -> Run {
    let path = format!("{}:{}", Path::new(BINARY).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let mut command = Command::new("sh");
    finish(piped(command.args(["-c", script]).env("PATH", path).current_dir(env!("CARGO_TARGET_TMPDIR"))), b"")
}

pub fn intervals(rows: &[(u32, u32)]) -> String {
    rows.iter().map(|(first, last)| format!("[{first},{last}]")).collect::<Vec<_>>().join(" ")
}

/// Within the limits, but many minutes of work.
pub fn slow_ladder() -> String {
    intervals(&(0..1400).map(|i| (2 * i + 1, 2 * i + 1400)).collect::<Vec<_>>())
}
