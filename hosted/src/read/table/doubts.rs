//! Looks for a second reading of a table that is about to be read as a matrix.

use super::labels::{Labels, include_pair, is_index_name};
use super::survey::{Series, are_numbered};
use crate::read::text::{RULE, trim};
use crate::read::{Contents, Entry, Fault, Layout, Parsed, Table, refuse_at, refuse_if};

/// Refuses the table if another reading is as likely. If one is only possible, it gives a note.
pub fn check<'a>(table: &Table<'a>, labels: &Labels<'a>) -> Parsed<'a, Option<&'static str>> {
    let (contents, start, may_have_labels) = (table.contents(0, 0), table.start_of(0), table.layout.may_have_labels());
    check_numbers(table, contents)?;
    let cause = "this column could be an index that counts the rows, or entries; remove an index";
    refuse_if(has_likely_index(table, contents), start, cause)?;
    let has_likely_header = has_likely_header(table);
    let is_above_digits = has_likely_header && table.height() > 2 && table.contents(1, 0).is_binary();
    let cause = "this row could be a header that numbers the columns, or entries; remove a header";
    refuse_if(has_likely_header && (may_have_labels || start.is_empty() || is_above_digits), start, cause)?;
    let stars = || table.cells().filter(|cell| Entry::of(cell) == Entry::Star);
    let is_full = || !table.cells().any(|cell| Entry::of(cell).is_zero());
    let other = stars().next().and_then(|first| stars().find(|star| *star != first)).filter(|_| is_full());
    refuse_at(other, "this second kind of mark could be an entry or a zero; write each zero as 0")?;
    let rest = table.contents(0, 1);
    let are_bullets = may_have_labels && table.column(0).all(|cell| Entry::of(cell) == Entry::Star);
    let cause = "this column could be the bullets of a list, or entries; remove bullets";
    refuse_if(are_bullets && rest.marks && !rest.stars, start, cause)?;
    let are_digits = contents.plain_digits && !contents.stars && contents.is_binary() && table.height() == 2;
    let counts = |series: Series| may_have_labels && are_digits && series == Series::Counting { from: 0 };
    if labels.index.is_empty() && counts(Series::of(table.column(0))) {
        return Ok(Some("the first column was read as entries; if it is an index, remove it"));
    }
    let may_be_header = has_likely_header || (labels.header.is_empty() && counts(Series::of(table.row(0))));
    Ok(may_be_header.then_some("the first row was read as entries; if it is a header, remove it"))
}

/// Refuses a table whose labels suggest that it lists other things than the entries of a matrix.
pub fn check_labels<'a>(table: &Table<'a>, labels: &Labels<'a>) -> Parsed<'a> {
    let is_odd = |name: &&str| is_index_name(name) || ["total", "sum"].iter().any(|sum| name.eq_ignore_ascii_case(sum));
    for names in [&labels.header, &labels.index] {
        refuse_at(names.iter().copied().find(is_odd), "this label seems to name no entries; remove its cells")?;
        let first = names.first().copied().filter(|_| include_pair(names) || names.contains(&"copies"));
        refuse_at(first, "the table has more than its intervals or its shape; remove the rest")?;
    }
    // A table of data, such as one with the columns `n, m, r`, would pass for a generic matrix.
    let has_own_names = labels.header.len() > 2 && !are_numbered(labels.header.iter().copied());
    let is_full = || table.cells().all(|cell| matches!(Entry::of(cell), Entry::Whole(1..)));
    let first = labels.header.first().copied().filter(|_| has_own_names && is_full() && table.contents(0, 0).large);
    refuse_at(first, "these names suggest a table of data; head intervals with first and last")
}

/// Tells whether a single row has zeros between its entries, and could be a matrix that has lost its line breaks.
pub fn is_flattened(table: &Table<'_>) -> bool {
    let entries: Vec<_> = table.row(0).map(|cell| !Entry::of(cell).is_zero()).collect();
    let (len, runs) = (entries.len(), entries.chunk_by(bool::eq).filter(|run| run[0]).count());
    let folds = |rows: usize| len.is_multiple_of(rows) && entries.chunks(len / rows).all(|row| row.contains(&true));
    table.height() == 1 && runs > 1 && (2..=len.isqrt()).any(folds)
}

/// Gives a note if blank lines divide the table into blocks of one height, which could be separate matrices.
pub fn blocks(table: &Table<'_>) -> Option<&'static str> {
    let lines = || trim(table.text).split('\n').filter(|line| *line != RULE);
    let height = lines().position(str::is_empty).filter(|&height| height > 1)?;
    let is_divided = lines().enumerate().all(|(i, line)| line.is_empty() == (i % (height + 1) == height));
    (is_divided && table.height() >= 2 * height)
        .then_some("blocks with a blank line between them were read as one matrix")
}

/// Refuses numbers that could be partitions, sets, a tableau or the ends of intervals.
fn check_numbers<'a>(table: &Table<'a>, contents: Contents) -> Parsed<'a> {
    let whole = |cell| if let Entry::Whole(value) = Entry::of(cell) { Some(value) } else { None };
    let are_whole = !contents.not_whole && !contents.stars && !contents.booleans;
    let all_rows =
        |order: fn(&u64, &u64) -> bool| are_whole && table.rows().all(|row| row.filter_map(whole).is_sorted_by(order));
    let width = table.rows().map(|row| row.len()).max().unwrap_or(0);
    let readings = match (all_rows(u64::ge), all_rows(u64::le)) {
        _ if contents.is_binary() => return Ok(()),
        (falls, rises) if width == 1 || (falls && !rises) => "partitions",
        (_, true) if width > 2 => "sets, a tableau",
        (_, rises) if rises || ((table.height() == 1 || width == 2) && table.layout != Layout::Latex) => "intervals",
        _ => return Ok(()),
    };
    Err(Fault::new(table.start_of(0), format!("these numbers are ambiguous: they could be {readings} or a matrix")))
}

fn has_likely_index(table: &Table<'_>, contents: Contents) -> bool {
    let counts_from =
        |from: u64| table.column(0).zip(from..).all(|(cell, count)| Entry::of(cell) == Entry::Whole(count));
    let (is_count, rest) =
        ((counts_from(0) || counts_from(1)) && contents.large && !contents.not_whole, table.contents(0, 1));
    let stands_out = match Series::of(table.column(0)) {
        Series::Counting { .. } => table.height() > 2 || (rest.marks && !rest.plain_digits),
        // This is what is left of an index after some rows were filtered out.
        series => series == Series::Rising && rest.is_binary(),
    };
    table.height() > 1 && (is_count || (stands_out && table.layout.may_have_labels()))
}

fn has_likely_header(table: &Table<'_>) -> bool {
    let gap = table.row(0).take_while(|cell| cell.is_empty()).count();
    let (top, below) = (table.row(0).skip(gap), || table.contents(1, gap));
    let stands_out = match Series::of(top.clone()) {
        Series::Counting { .. } => {
            Contents::of(top.clone()).large || gap > 0 || (below().marks && !below().plain_digits)
        }
        series => series == Series::Rising && below().is_binary(),
    };
    table.height() > 1 && top.len() > 1 && stands_out
}
