//! Decodes the bytes of a stream into UTF-8.

use super::Refusal;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};
use std::io::{self, BufReader, Chain, Cursor, ErrorKind, Read};

/// The encoding is told from at most this many bytes.
const SAMPLE: usize = 4096;

pub type Decoded<R> = BufReader<DecodeReaderBytes<Chain<Cursor<Vec<u8>>, R>, Vec<u8>>>;

pub fn decoded<R: Read>(mut bytes: R) -> Result<Decoded<R>, Refusal> {
    let start = sample(&mut bytes)?;
    // A workbook is a ZIP archive, or else in the older format of Microsoft Office.
    if let [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] = start[..] {
        return Err(Refusal::new(None, "this is a spreadsheet or an archive, and no text; export the sheet as CSV"));
    } else if let [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] = start[..] {
        return Err(io::Error::new(ErrorKind::InvalidData, "the text is in UTF-32; save it as UTF-8").into());
    }
    // The decoder follows a byte-order mark by itself.
    let encoding = unmarked_utf16(&start).filter(|_| Encoding::for_bom(&start).is_none());
    let whole = Cursor::new(start).chain(bytes);
    Ok(BufReader::new(DecodeReaderBytesBuilder::new().encoding(encoding).strip_bom(true).build(whole)))
}

/// Reads the start of the stream. It waits for no more than one line, because a program that feeds
/// a batch may want an answer before it sends the next.
fn sample(bytes: &mut impl Read) -> io::Result<Vec<u8>> {
    let (mut start, mut len) = (vec![0; SAMPLE], 0);
    while len < 4 || (len < SAMPLE && !start[..len].iter().any(|byte| matches!(byte, b'\n' | b'\r'))) {
        match bytes.read(&mut start[len..]) {
            Ok(0) => break,
            Ok(more) => len += more,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    start.truncate(len);
    Ok(start)
}

/// Recognizes UTF-16 that has no byte-order mark. The high byte of a Latin, Greek or Cyrillic character
/// is below 9, and text in UTF-8 has no such byte.
fn unmarked_utf16(start: &[u8]) -> Option<&'static Encoding> {
    let pairs = start.as_chunks().0;
    let count = |unit: fn([u8; 2]) -> u16| pairs.iter().filter(|&&pair| (9..0x900).contains(&unit(pair))).count();
    let (little, big) = (count(u16::from_le_bytes), count(u16::from_be_bytes));
    (4 * little.max(big) > pairs.len()).then_some(if little >= big { UTF_16LE } else { UTF_16BE })
}
