//! Packs 32-bit words into `bytes`, in the machine's byte order, which is how lists pass to and from Python.

use crate::failure::Outcome;
use bytemuck::Pod;
use ladder_hosted::Error;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

pub type Packed<'py> = Bound<'py, PyBytes>;

/// Gives `len` zeros, or raises `MemoryError` where Rust's usual way would end the interpreter.
pub fn zeros<T: Pod>(len: usize) -> Outcome<Vec<T>> {
    Ok(bytemuck::try_zeroed_vec(len).map_err(|()| Error::OutOfMemory)?)
}

/// Copies the words out of `bytes`, which may have any alignment.
pub fn unpacked(bytes: &[u8]) -> Outcome<Vec<u32>> {
    let mut words = zeros(bytes.len() / 4)?;
    words.iter_mut().zip(bytes.as_chunks().0).for_each(|(word, chunk)| *word = u32::from_ne_bytes(*chunk));
    Ok(words)
}

/// Copies words or rows into a `bytes` object.
pub fn packed<'py, T: Pod>(py: Python<'py>, values: impl ExactSizeIterator<Item = T>) -> Outcome<Packed<'py>> {
    Ok(PyBytes::new_with(py, values.len() * size_of::<T>(), |bytes| {
        let places = bytes.chunks_exact_mut(size_of::<T>());
        places.zip(values).for_each(|(place, value)| place.copy_from_slice(bytemuck::bytes_of(&value)));
        Ok(())
    })?)
}
