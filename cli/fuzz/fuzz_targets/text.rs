//! Any bytes are refused, or give a valid ladder that reads back from its own text.
#![no_main]

use ladder_cli::input::{Given, lines::Lines};
use ladder_invariants::{Row, rows};
use std::io::Cursor;

fn read(bytes: Vec<u8>) -> Option<Given> {
    Given::from_lines(Lines::new(Cursor::new(bytes)).ok()?, "-".as_ref()).ok()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let given = read(bytes.into());
    if let Some(given) = &given {
        assert_eq!(rows::validate(&given.rows), Ok(()));
        // A short text such as 999999x999999 would take all the time.
        let top = &given.rows[..given.rows.len().min(50)];
        assert_eq!(Given::from_notation(&top.iter().map(Row::to_string).collect::<String>()).unwrap().rows, top);
    }
    // A NUL near the start is the sign of another encoding.
    if let Ok(text) = str::from_utf8(bytes)
        && !text.contains('\0')
    {
        let utf16 = "\u{FEFF}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_be_bytes);
        assert_eq!(read(utf16.collect()), given);
    }
});
