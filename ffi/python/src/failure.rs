//! Turns the library's errors into Python's exceptions.

use ladder_hosted::{Error, ladder_invariants, read::Meaning};
use pyo3::exceptions::{PyMemoryError, PyTimeoutError};
use pyo3::prelude::*;
use std::fmt::Display;

pyo3::import_exception!(ladder_invariants._errors, LadderError);

/// The result of every function in this module tree.
pub type Outcome<T> = Result<T, Failure>;

/// An exception. It is a type of our own so that `?` can convert the library's errors.
pub struct Failure(PyErr);

/// Gives a `LadderError` with this message.
pub fn refusal(message: impl Display) -> Failure {
    Failure(LadderError::new_err(message.to_string()))
}

/// Makes the advice in a reader's message name Python's way to say what bare numbers are.
pub fn reworded(message: impl Display) -> String {
    Meaning::reword(&message.to_string(), |meaning| format!("Ladder(text, meaning=\"{}\")", meaning.name()))
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::OutOfMemory => Self(PyMemoryError::new_err("the computation needs more memory than is available")),
            Error::OutOfTime => Self(PyTimeoutError::new_err(error.to_string())),
            // Only a signal handler cancels, and it has left its exception with the interpreter.
            Error::Cancelled => Self(Python::attach(PyErr::fetch)),
            _ => refusal(reworded(error)),
        }
    }
}

impl From<ladder_invariants::Error> for Failure {
    fn from(error: ladder_invariants::Error) -> Self {
        refusal(error)
    }
}

impl From<PyErr> for Failure {
    fn from(exception: PyErr) -> Self {
        Self(exception)
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}
