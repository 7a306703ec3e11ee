//! Looks for a second reading of a table that is about to be read as a matrix.

use super::entry::Entry;
use super::labels::{Labels, include_pair, is_index_name};
use super::survey::{Contents, Series, are_numbered};
use super::{Layout, Table};
use crate::read::fault::{Fault, Parsed};
use crate::read::text::{RULE, trim};

const ALL_ENTRIES: &str = "or say Meaning::Matrix if every cell is an entry";

/// Refuses the table if another reading is as likely. If one is only possible, it gives a note.
pub fn check<'a>(table: &Table<'a>, labels: &Labels<'a>) -> Parsed<'a, Option<&'static str>> {
    let contents = Contents::of(table.cells());
    let may_have_labels = !matches!(table.layout, Layout::Entries | Layout::Latex);

    if contents.variables {
        return check_variables(table, may_have_labels && labels.header.is_empty());
    }
    check_numbers(table, contents)?;
    if has_likely_index(table, contents, may_have_labels) {
        let cause = format!("this column could be an index that counts the rows, or entries; remove it, {ALL_ENTRIES}");
        return Err(Fault::new(table.start_of(0), cause));
    }
    let has_likely_header = has_likely_header(table);
    if has_likely_header && (may_have_labels || table.start_of(0).is_empty()) {
        let cause =
            format!("this row could be a header that numbers the columns, or entries; remove it, {ALL_ENTRIES}");
        return Err(Fault::new(table.start_of(0), cause));
    }
    let are_digits = contents.plain_digits && !contents.stars && contents.is_binary() && table.height() <= 2;
    let counts = |series: Series| may_have_labels && are_digits && series == Series::Counting { from: 0 };
    Ok(if labels.index.is_empty() && table.height() == 2 && counts(Series::of(table.column(0))) {
        Some("the first column was read as entries; if it is an index, remove it")
    } else if has_likely_header || (labels.header.is_empty() && table.height() == 2 && counts(Series::of(table.row(0))))
    {
        Some("the first row was read as entries; if it is a header, remove it")
    } else if table.layout == Layout::Entries && are_digits && all_rows(table, |left, right| left >= right) {
        Some("if the numbers are parts of a partition, say Meaning::Shape")
    } else {
        None
    })
}

/// Refuses a table whose labels suggest that it lists other things than the entries of a matrix.
pub fn check_labels<'a>(table: &Table<'a>, labels: &Labels<'a>) -> Parsed<'a> {
    let is_total = |label: &str| ["total", "sum"].iter().any(|name| label.eq_ignore_ascii_case(name));
    let refuse = |place, cause: &str| Err(Fault::new(place, format!("{cause}, {ALL_ENTRIES}")));
    for names in [&labels.header, &labels.index] {
        if let Some(name) = names.iter().find(|name| is_total(name) || is_index_name(name)) {
            return refuse(name, "this label seems to name no entries; remove its cells");
        } else if include_pair(names) {
            return refuse(names[0], "the table has more than its intervals or its shape; remove the rest");
        }
    }
    // A table of data, such as one with the columns `n, m, r`, would pass for a generic matrix.
    let has_own_names = labels.header.len() > 2 && !are_numbered(labels.header.iter().copied());
    let is_full = || table.cells().all(|cell| matches!(Entry::of(cell), Entry::Whole(1..)));
    if has_own_names && is_full() && Contents::of(table.cells()).large {
        return refuse(labels.header[0], "these names suggest a table of data; head intervals with first and last");
    }
    Ok(())
}

/// Gives a note if blank lines divide the table into blocks of one height, which could be separate matrices.
pub fn blocks(table: &Table<'_>) -> Option<&'static str> {
    let lines = || trim(table.text).split('\n').filter(|line| *line != RULE);
    let height = lines().position(str::is_empty).filter(|&height| height > 1)?;
    let is_divided = lines().enumerate().all(|(i, line)| line.is_empty() == (i % (height + 1) == height));
    (is_divided && table.height() >= 2 * height)
        .then_some("blocks with a blank line between them were read as one matrix")
}

/// Tells whether the whole numbers of every row are in this order.
fn all_rows(table: &Table<'_>, order: fn(&u64, &u64) -> bool) -> bool {
    let whole = |cell| if let Entry::Whole(value) = Entry::of(cell) { Some(value) } else { None };
    table.rows().all(|row| row.filter_map(whole).is_sorted_by(order))
}

/// Refuses numbers that could be partitions, sets, a tableau or the ends of intervals.
fn check_numbers<'a>(table: &Table<'a>, contents: Contents) -> Parsed<'a> {
    if contents.is_binary() {
        return Ok(());
    }
    let are_whole = !contents.not_whole && !contents.stars && !contents.booleans;
    let (falls, rises) = (are_whole && all_rows(table, u64::ge), are_whole && all_rows(table, u64::le));
    let is_narrow = table.height() == 1 || table.rows().all(|row| row.len() <= 2);
    let readings = if table.rows().all(|row| row.len() == 1) || (falls && !rises) {
        "the parts of a shape (Meaning::Shape)"
    } else if falls {
        "the parts of a shape (Meaning::Shape), the ends of intervals (Meaning::Intervals)"
    } else if rises && table.rows().all(|row| row.len() == 2) {
        "the ends of intervals (Meaning::Intervals)"
    } else if rises {
        "sets, a tableau, the ends of intervals (Meaning::Intervals, two in each row)"
    } else if is_narrow && table.layout != Layout::Latex {
        "the ends of intervals (Meaning::Intervals)"
    } else {
        return Ok(());
    };
    let cause =
        format!("these numbers are ambiguous: they could be {readings} or entries of a matrix (Meaning::Matrix)");
    Err(Fault::new(table.start_of(0), cause))
}

fn has_likely_index(table: &Table<'_>, contents: Contents, may_have_labels: bool) -> bool {
    let values = table.column(0).map(Entry::of);
    let counts_from = |from: u64| values.clone().zip(from..).all(|(entry, count)| entry == Entry::Whole(count));
    let rest = || Contents::of(table.rows().flat_map(|row| row.skip(1)));
    if table.height() < 2 {
        false
    } else if (counts_from(0) || counts_from(1)) && contents.large && !contents.not_whole {
        true
    } else {
        may_have_labels
            && match Series::of(table.column(0)) {
                Series::Counting { .. } => table.height() > 2 || (rest().marks && !rest().plain_digits),
                // This is what is left of an index after some rows were filtered out.
                Series::Rising => rest().is_binary(),
                _ => false,
            }
    }
}

fn has_likely_header(table: &Table<'_>) -> bool {
    let gap = table.row(0).take_while(|cell| cell.is_empty()).count();
    let (top, below) = (table.row(0).skip(gap), || Contents::of(table.rows().skip(1).flat_map(|row| row.skip(gap))));
    table.height() > 1
        && top.len() > 1
        && match Series::of(top.clone()) {
            Series::Counting { .. } => Contents::of(top).large || gap > 0 || (below().marks && !below().plain_digits),
            Series::Rising => below().is_binary(),
            _ => false,
        }
}

fn check_variables<'a>(table: &Table<'a>, may_have_header: bool) -> Parsed<'a, Option<&'static str>> {
    let first = table.start_of(0);
    if may_have_header && table.cells().nth(1).is_none() && first.contains(['(', '[', '{']) {
        let cause = "a lone name with arguments is no variable; write a shape as 4,3,1/ or a size as 3x6";
        return Err(Fault::new(first, cause));
    }
    // Names of columns, such as `A B C` or `c1 c2 c3`, are spelled unlike the variables under them.
    let spelling = |cell: &str| (cell.starts_with(char::is_uppercase), cell.matches(char::is_numeric).count().min(2));
    let variable_below = table.rows().skip(1).flatten().find(|cell| Entry::of(cell) == Entry::Variable);
    let names = table.row(0).skip(usize::from(first.is_empty()));
    let is_unlike = |name: &str| {
        variable_below
            .is_some_and(|below| spelling(below) != spelling(name) && below.chars().next() != name.chars().next())
    };
    let is_usual_header = are_numbered(names.clone()) || names.clone().all(|name| name.starts_with(char::is_uppercase));
    if !may_have_header || Series::of(names.clone()) != Series::Names || !names.clone().all(is_unlike) {
        Ok(None)
    } else if table.layout == Layout::Ruled
        || (is_usual_header && (first.is_empty() || table.layout == Layout::Delimited))
    {
        Err(Fault::new(first, format!("this row could be a header or variables; remove it, {ALL_ENTRIES}")))
    } else {
        Ok(Some("the first row was read as variables; if it is a header, remove it"))
    }
}
