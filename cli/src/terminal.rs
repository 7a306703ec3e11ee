//! Writes messages and the progress line to standard error. A failure to write there is ignored.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

const DELAY: Duration = Duration::from_secs(1);
const INTERVAL: Duration = Duration::from_millis(100);

pub fn error(message: impl Display) {
    write(&format!("error: {message}\n"));
}

pub fn note(message: impl Display) {
    write(&format!("note: {message}\n"));
}

fn write(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// A line that appears on a terminal after a second of work, and is wiped when dropped.
pub struct ProgressLine {
    /// The line is drawn again from this time on. It is never drawn if this is `None`.
    due: Option<Instant>,
    width: usize,
}

impl ProgressLine {
    pub fn new() -> Self {
        Self { due: io::stderr().is_terminal().then(|| Instant::now() + DELAY), width: 0 }
    }

    pub fn hidden() -> Self {
        Self { due: None, width: 0 }
    }

    pub fn show(&mut self, state: impl Display) {
        if self.due.is_some_and(|due| Instant::now() >= due) {
            // Blanks and a carriage return work on every terminal; escape codes do not.
            let line = format!("{:1$}", state.to_string(), self.width);
            write(&format!("{line}\r"));
            (self.due, self.width) = (Some(Instant::now() + INTERVAL), line.len());
        }
    }

    /// Erases the line, to make room for other text.
    pub fn wipe(&mut self) {
        if self.width > 0 {
            write(&format!("{}\r", " ".repeat(std::mem::take(&mut self.width))));
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        self.wipe();
    }
}
