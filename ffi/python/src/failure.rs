//! Turns the core's errors into Python's exceptions.

use ladder_invariants::{Error, rows::RowError};
use pyo3::prelude::*;
use std::fmt::Display;

pyo3::import_exception!(ladder_invariants._errors, LadderError);

/// The result of every function in this module tree.
pub type Outcome<T> = Result<T, Failure>;

/// An exception. It is a type of our own so that `?` can convert the core's errors.
pub struct Failure(PyErr);

/// A `LadderError` with this message.
pub fn refusal(message: impl Display) -> Failure {
    Failure(LadderError::new_err(message.to_string()))
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        refusal(error)
    }
}

impl From<RowError> for Failure {
    fn from(fault: RowError) -> Self {
        if matches!(fault.error, Error::NoRows | Error::LimitExceeded) { refusal(fault.error) } else { refusal(fault) }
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
