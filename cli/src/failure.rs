//! Why the command ends without its whole answer.

use crate::terminal;
use ladder_hosted::Error;
use std::io;
use std::process::ExitCode;

pub type Result<T = (), E = Failure> = std::result::Result<T, E>;

#[derive(Debug)]
pub enum Failure {
    /// The input is wrong, or past a limit.
    Refused(String),
    /// The options are wrong, in a way that clap cannot see.
    Usage(String),
    Read(String),
    Write(io::Error),
}

impl Failure {
    /// Says what happened, and gives the exit status.
    pub fn report(self) -> ExitCode {
        let (status, message) = match self {
            // A program such as `head` closed the pipe, because it has all that it wants.
            Self::Write(error) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
            Self::Refused(message) => (1, message),
            Self::Usage(message) => (2, message),
            Self::Read(message) => (3, message),
            Self::Write(error) => (3, format!("cannot write the output: {error}")),
        };
        terminal::error(message);
        ExitCode::from(status)
    }
}

impl From<ladder_invariants::Error> for Failure {
    fn from(error: ladder_invariants::Error) -> Self {
        Self::Refused(error.to_string())
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        if let Error::Key(reason) = error { Self::Usage(reason) } else { Self::Refused(error.to_string()) }
    }
}

/// An I/O error that reaches `?` comes from writing. Code that reads makes its own failure, which names the file.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Write(error)
    }
}
