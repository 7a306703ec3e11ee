//! Splits a stream of UTF-8 into lines, whatever its line ends.

use std::io::{self, BufRead};

/// The text of one ladder has at most this many bytes. The longest that the library takes, a million
/// rows, has 24 MB.
pub const MAX_BYTES: usize = 32 << 20;

/// An iterator that gives each line with its number, counted from 1. A line that is too long is `None`.
pub struct Lines<R> {
    reader: R,
    number: u64,
    /// The last line ended in CR, so an LF that follows belongs to it.
    after_return: bool,
    /// The rest of a line that was too long is still to be skipped.
    overflowing: bool,
}

impl<R: BufRead> Lines<R> {
    pub fn new(reader: R) -> Self {
        Self { reader, number: 0, after_return: false, overflowing: false }
    }

    /// Reads the bytes up to the next LF, CR or CRLF. It stops early once there are more than [`MAX_BYTES`].
    fn read_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        while line.len() <= MAX_BYTES {
            let buffer = self.reader.fill_buf()?;
            if buffer.is_empty() {
                return Ok((!line.is_empty()).then_some(line));
            }
            if std::mem::take(&mut self.after_return) && buffer[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            if !self.overflowing {
                line.extend_from_slice(&buffer[..end.unwrap_or(buffer.len())]);
            }
            self.after_return = end.is_some_and(|end| buffer[end] == b'\r');
            let used = end.map_or(buffer.len(), |end| end + 1);
            self.reader.consume(used);
            if end.is_some() && !std::mem::take(&mut self.overflowing) {
                return Ok(Some(line));
            }
        }
        self.overflowing = true;
        Ok(Some(line))
    }
}

impl<R: BufRead> Iterator for Lines<R> {
    type Item = io::Result<(u64, Option<String>)>;

    fn next(&mut self) -> Option<Self::Item> {
        let bytes = self.read_line().transpose()?;
        self.number += 1;
        // Bytes of another code page do no harm in a comment, and are refused elsewhere.
        let text = |bytes: Vec<u8>| (bytes.len() <= MAX_BYTES).then(|| String::from_utf8_lossy(&bytes).into());
        Some(bytes.map(|bytes| (self.number, text(bytes))))
    }
}
