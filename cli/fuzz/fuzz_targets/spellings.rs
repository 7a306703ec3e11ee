//! A known ladder, spelled and saved in a random way, reads back as itself.
#![no_main]

#[path = "../../tests/command/writers.rs"]
mod writers;

use ladder_hosted::read::{self, Meaning};
use ladder_invariants::Row;
use libfuzzer_sys::arbitrary::{Result, Unstructured};

/// Gives a normalized ladder, so that it has a skew shape.
fn ladder(dice: &mut Unstructured<'_>) -> Result<Vec<Row>> {
    let mut row = Row::default();
    let next = |_| {
        row.first += dice.int_in_range(1..=3)?;
        row.last = row.first.max(row.last + dice.int_in_range(1..=4)?);
        Ok(row)
    };
    (0..6).map(next).collect::<Result<Vec<_>>>().and_then(|rows| Ok(rows[..dice.int_in_range(1..=6)?].to_vec()))
}

fn intervals(rows: &[Row], dice: &mut Unstructured<'_>) -> Result<String> {
    let mut texts = Vec::new();
    for Row { first, last } in rows {
        let form = dice.choose(&["[a,b]", "(a, b)", "{a,b}", "[a;b]", "a:b", "a..b", "a-b", "a – b", "a--b"])?;
        let text = form.replace('a', &first.to_string()).replace('b', &last.to_string());
        texts.insert(dice.int_in_range(0..=texts.len())?, text);
    }
    let list = texts.join(dice.choose(&[" ", ",", "; ", r"\cup", " ∪\n", "\n"])?);
    Ok(dice.choose(&["@", "[@]", "$@$.", r"S=\{@\}"])?.replace('@', &list))
}

fn shape(rows: &[Row], dice: &mut Unstructured<'_>) -> Result<String> {
    let mut partition = |end: fn(&Row) -> u32| {
        let parts: Vec<_> = (0..rows.len()).rev().map(|i| (end(&rows[i]) - 1 - i as u32).to_string()).collect();
        Ok(dice.choose(&["@", "(@)", "[@] "])?.replace('@', &parts.join(dice.choose(&[",", ", "])?)))
    };
    Ok(format!("{}/{}", partition(|row| row.last)?, partition(|row| row.first)?))
}

fn save(text: &str, dice: &mut Unstructured<'_>) -> Result<Vec<u8>> {
    let start = dice.choose(&["", "\u{FEFF}", "\n", "A title: ladders\n", "% 1-2\n"])?;
    let text = format!("{start}{text}\n").replace('\n', dice.choose(&["\n", "\r\n", "\r", " # 3x6\n\n"])?);
    Ok(match dice.int_in_range(0..=2)? {
        0 => text.into(),
        1 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    })
}

fn check(dice: &mut Unstructured<'_>) -> Result<()> {
    let rows = ladder(dice)?;
    let pairs: Vec<_> = rows.iter().map(|row| (row.first, row.last)).collect();
    let (option, text) = match dice.int_in_range(0..=7)? {
        0 => (None, intervals(&rows, dice)?),
        1 => (None, shape(&rows, dice)?),
        _ => {
            let width = dice.int_in_range(2..=12)?;
            dice.choose(&writers::every_format(&pairs, width))?.clone()
        }
    };
    let said = option.and_then(Meaning::from_name);
    let given = read::stream(&save(&text, dice)?[..], said);
    assert_eq!(given.expect(&text).rows(), rows, "{text}");
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| check(&mut Unstructured::new(bytes)).expect("the dice never run out"));
