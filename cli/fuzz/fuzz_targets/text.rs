//! Any bytes are refused, or give a valid ladder that reads back from its own text.
#![no_main]

use ladder_hosted::Ladder;
use ladder_hosted::read::{self, Batch, Meaning};
use ladder_invariants::{Row, rows};

fn read(bytes: Vec<u8>, said: Option<Meaning>) -> Option<Ladder> {
    read::stream(&bytes[..], said).ok()
}

fn check(given: &Ladder) {
    assert_eq!(rows::validate(given.rows()), Ok(()));
    // A short text such as 999999x999999 would take all the time.
    let top = &given.rows()[..given.rows().len().min(50)];
    assert_eq!(read::line(&top.iter().map(Row::to_string).collect::<String>(), None).unwrap().rows(), top);
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length chooses the meaning, so that every byte can be part of the text.
    let said = [None, None, Some(Meaning::Intervals), Some(Meaning::Shape), Some(Meaning::Matrix)][bytes.len() % 5];
    let given = read(bytes.into(), said);
    given.iter().for_each(check);
    for item in Batch::new(bytes).into_iter().flatten().take(4) {
        item.unwrap().read(said).iter().flatten().for_each(check);
    }
    // A byte below 9 is the sign of another encoding, and a second byte-order mark is part of the text.
    if let Ok(text) = str::from_utf8(bytes)
        && !text.contains(|c| c < '\t' || c == '\u{FEFF}')
    {
        let utf16 = "\u{FEFF}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_be_bytes);
        assert_eq!(read(utf16.collect(), said), given);
    }
});
