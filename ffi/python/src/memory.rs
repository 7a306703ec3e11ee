//! Allocations that raise `MemoryError`, where Rust's usual ones would end the interpreter.

use crate::failure::{Failure, Outcome};
use bytemuck::{Pod, Zeroable};
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

fn out_of_memory() -> Failure {
    PyMemoryError::new_err("the computation needs more memory than is available").into()
}

/// Gives `len` zeros. The system supplies their pages only when they are used.
pub fn zeros<T: Zeroable>(len: usize) -> Outcome<Vec<T>> {
    bytemuck::try_zeroed_vec(len).map_err(|()| out_of_memory())
}

/// Appends `value`.
pub fn push<T>(values: &mut Vec<T>, value: T) -> Outcome<()> {
    values.try_reserve(1).map_err(|_| out_of_memory())?;
    values.push(value);
    Ok(())
}

/// Copies the 32-bit words that Python has packed into `bytes`, which may have any alignment.
pub fn unpacked(bytes: &[u8]) -> Outcome<Vec<u32>> {
    let mut words = zeros(bytes.len() / 4)?;
    words.iter_mut().zip(bytes.as_chunks().0).for_each(|(word, chunk)| *word = u32::from_ne_bytes(*chunk));
    Ok(words)
}

/// Copies words or rows into a `bytes` object, in the machine's byte order.
pub fn packed<'py, T: Pod>(py: Python<'py>, values: &[T]) -> Outcome<Bound<'py, PyBytes>> {
    let fill = |bytes: &mut [u8]| {
        bytes.copy_from_slice(bytemuck::cast_slice(values));
        Ok(())
    };
    Ok(PyBytes::new_with(py, size_of_val(values), fill)?)
}
