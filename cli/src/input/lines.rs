//! From the bytes of a file to its lines: encodings, line ends, comments and the title.

use super::{is_padding, tokens};
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::io::{self, BufRead, BufReader, Cursor, Read};

/// The most bytes in one ladder. The longest that the library takes, a million rows, has 24 MB.
pub const MAX_BYTES: usize = 32 << 20;

/// These are no comments: skipping one would silently drop a row of a matrix.
const SPREADSHEET_ERRORS: &[&str] = &["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

/// A line that is more than blanks and a comment.
#[derive(Debug)]
pub struct Line {
    /// From 1, with the skipped lines counted.
    pub number: u64,
    pub content: Content,
}

#[derive(Debug)]
pub enum Content {
    /// The line without its comment.
    Text(String),
    Title,
    /// Over [`MAX_BYTES`].
    TooLong,
}

pub struct Lines {
    reader: BufReader<Box<dyn Read + Send>>,
    number: u64,
    /// The last line ended in CR, so an LF that follows belongs to it.
    after_return: bool,
    /// The rest of a line that was too long is still to be skipped.
    overflowing: bool,
    title_allowed: bool,
}

impl Lines {
    pub fn new(mut bytes: impl Read + Send + 'static) -> io::Result<Self> {
        let mut start = Vec::new();
        bytes.by_ref().take(4).read_to_end(&mut start)?;
        // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
        let encoding = match start[..] {
            [0xFF, 0xFE, 0, 0] | [0, 0, 0xFE, 0xFF] => {
                return Err(io::Error::new(io::ErrorKind::InvalidData, "the text is in UTF-32; save it as UTF-8"));
            }
            [1..=0xFF, 0, ..] => Some(UTF_16LE),
            [0, 1..=0xFF, ..] => Some(UTF_16BE),
            _ => None,
        };
        let mut builder = DecodeReaderBytesBuilder::new();
        let decoded = builder.encoding(encoding).strip_bom(true).build(Cursor::new(start).chain(bytes));
        let reader = BufReader::new(Box::new(decoded) as _);
        Ok(Self { reader, number: 0, after_return: false, overflowing: false, title_allowed: true })
    }

    /// The bytes up to the next LF, CR or CRLF. It stops early once they are over [`MAX_BYTES`].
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

    fn next_line(&mut self) -> io::Result<Option<Line>> {
        while let Some(bytes) = self.read_line()? {
            self.number += 1;
            let content = if bytes.len() > MAX_BYTES {
                Content::TooLong
            } else {
                // Bytes of another code page do no harm in a comment, and are an error elsewhere.
                match without_comment(&String::from_utf8_lossy(&bytes)) {
                    text if is_blank(text) => continue,
                    text if self.title_allowed && is_title(text) => Content::Title,
                    text => Content::Text(text.into()),
                }
            };
            self.title_allowed = false;
            return Ok(Some(Line { number: self.number, content }));
        }
        Ok(None)
    }
}

impl Iterator for Lines {
    type Item = io::Result<Line>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_line().transpose()
    }
}

/// `--` and `//` start a comment only as a word's beginning, because `1--5` is an interval in LaTeX.
/// The fence of a Markdown block counts as a comment too.
fn without_comment(line: &str) -> &str {
    let starts = |&(at, c): &(usize, char)| match c {
        '#' => !SPREADSHEET_ERRORS.iter().any(|error| line[at..].starts_with(error)),
        '%' => true,
        '`' => line[at..].starts_with("```"),
        '-' | '/' => line[at + 1..].starts_with(c) && line[..at].chars().next_back().is_none_or(is_padding),
        _ => false,
    };
    line.char_indices().find(starts).map_or(line, |(at, _)| &line[..at])
}

/// A spreadsheet saves an empty row as its separators.
fn is_blank(text: &str) -> bool {
    text.chars().all(|c| is_padding(c) || matches!(c, ',' | ';'))
}

/// Prose, with none of the signs of a mistyped ladder or matrix row.
fn is_title(text: &str) -> bool {
    let mut words = text.split(|c: char| !c.is_alphabetic());
    let mut fields = text.split(|c| is_padding(c) || matches!(c, ',' | ';'));
    text.trim_start_matches(is_padding).starts_with(char::is_alphabetic)
        && words.any(|word| word.chars().count() > 1)
        && !fields.any(|field| field == "0")
        && !text.contains(['[', '{', '&', '\\'])
        && tokens::after_label(text.trim_start_matches(is_padding)).is_none()
}
