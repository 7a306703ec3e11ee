//! Finds the header row and the index column of a table.
//!
//! A row or a column counts as labels only on good evidence. Where the evidence is weak it stays in the
//! table, and `doubts.rs` refuses that table or adds a note.

use super::survey::{Series, are_distinct, are_numbered};
use crate::read::copies;
use crate::read::text::before;
use crate::read::{Contents, Entry, Layout, Meaning, Table};

/// A column with one of these names holds no entries.
const INDEX_NAMES: &[&str] = &["#", "id", "idx", "index", "label", "name", "no", "row", "rows", "unnamed: 0"];

/// Labels that say what two columns or two rows hold, in the order in which they are used.
const PAIRS: &[(Meaning, [&str; 2])] = &[
    (Meaning::Intervals, ["first", "last"]),
    (Meaning::Intervals, ["u", "v"]),
    (Meaning::Intervals, ["u_i", "v_i"]),
    (Meaning::Shape, ["lambda", "mu"]),
    (Meaning::Shape, ["λ", "μ"]),
];

/// The labels that were removed from a table. Each list is empty if there were none.
#[derive(Debug, Default)]
pub struct Labels<'a> {
    /// This has the name of each column that is left.
    pub header: Vec<&'a str>,
    pub index: Vec<&'a str>,
}

impl<'a> Labels<'a> {
    pub fn remove_from(table: &mut Table<'a>, said: Option<Meaning>) -> Self {
        let (mut labels, is_known) = (Self::default(), table.layout == Layout::Labelled);
        if !table.layout.may_have_labels() || table.height() < 2 {
            return labels;
        }
        let both = is_known || has_both(table);
        if both || has_header(table, said) {
            labels.header = table.row(0).skip(usize::from(both && !is_known && !lacks_corner(table))).collect();
            table.remove_first_row();
        }
        if both || has_index(table, said) {
            labels.index = table.column(0).collect();
            table.remove_first_column();
            labels.header.drain(..usize::from(!both && !labels.header.is_empty()));
        }
        labels
    }
}

/// Gives the meaning of labels such as `first, last`, and the place of each of the two among them.
pub fn named_pair(labels: &[&str]) -> Option<(Meaning, [usize; 2])> {
    let place = |name: &str| labels.iter().position(|label| label.eq_ignore_ascii_case(name));
    let pairs = PAIRS.iter().filter(|_| labels.len() == 2);
    pairs.filter_map(|&(meaning, [one, other])| Some((meaning, [place(one)?, place(other)?]))).next()
}

/// Tells whether the labels have both words of a pair, such as `first` and `last`, among others.
pub fn include_pair(labels: &[&str]) -> bool {
    let has = |name: &&str| name.len() > 1 && labels.iter().any(|label| label.eq_ignore_ascii_case(name));
    PAIRS.iter().any(|(_, pair)| pair.iter().all(has))
}

pub fn is_index_name(label: &str) -> bool {
    INDEX_NAMES.iter().any(|name| label.eq_ignore_ascii_case(name))
}

/// Tells whether a line that looks like a title is rather the first row of `table`, which starts with it.
pub fn takes_line_above(table: &mut Table<'_>) -> bool {
    table.remove_empty_last_columns();
    if table.height() < 2 || !table.layout.may_have_labels() || table.layout == Layout::Labelled {
        return table.layout == Layout::Labelled;
    }
    let (top, below) = (table.row(0), Contents::of(table.row(1)));
    let has_own_header = table.height() > 2 && Series::of(table.row(1).skip(1)) == Series::Names && !below.marks;
    let (series, words) = (Series::of(top.clone()), Contents::of(top.clone()).words);
    if lacks_corner(table) {
        // A title can have any number of words, and a column of 0 and 1 can be entries.
        let is_evident = is_aligned(table) || are_numbered(top.clone()) || is_named_pair(top);
        has_both(table) && (is_evident || Contents::of(table.column(0).skip(1)).large)
    } else if top.len() != table.row(1).len() || (has_own_header && below.words > 0) {
        false
    } else {
        // A row of entries can have one short word by mistake, such as `xy`, or a label like the rows below it.
        let is_long = |cell: &str| Entry::of(cell) == Entry::Word && cell.chars().count() > 3;
        let is_row = !top.clone().any(is_long) || Entry::of(table.start_of(1)) == Entry::Word;
        has_both(table)
            || (series == Series::Names && !has_own_header)
            || (words <= 1 && is_row && top.skip(1).any(|cell| !cell.is_empty()))
    }
}

pub fn is_named_pair<'a>(labels: impl Iterator<Item = &'a str>) -> bool {
    named_pair(&labels.take(3).collect::<Vec<_>>()).is_some()
}

/// A printed table has nothing above its index, so its header is one cell short.
fn lacks_corner(table: &Table<'_>) -> bool {
    table.row(0).len() + 1 == table.row(1).len()
}

/// Tells whether the first labels end directly above the second and third cells, as pandas prints them.
fn is_aligned(table: &Table<'_>) -> bool {
    let end = |cell: &str| before(table.text, cell).rsplit('\n').next().unwrap_or_default().len() + cell.len();
    table.row(0).zip(table.row(1).skip(1)).take(2).all(|(label, cell)| end(label) == end(cell))
}

/// Tells whether the table has a header and an index, which meet in a corner that is empty or names the index.
fn has_both(table: &Table<'_>) -> bool {
    let (is_short, corner, side) = (lacks_corner(table), table.start_of(0), table.column(0).skip(1));
    let names = table.row(0).skip(usize::from(!is_short));
    if names.len() + 1 != table.row(1).len() || !heads_columns(table, names.clone()) {
        false
    } else if is_short {
        is_usual_index(table) || (is_aligned(table) && are_distinct(side))
    } else if corner.is_empty() {
        Series::of(names) == Series::Names || side.clone().all(str::is_empty) || are_distinct(side)
    } else {
        corner_names_index(table) && are_distinct(side)
    }
}

/// Tells whether the first column counts or names the rows below the first.
fn is_usual_index(table: &Table<'_>) -> bool {
    matches!(Series::of(table.column(0).skip(1)), Series::Counting { .. } | Series::Names)
}

/// Tells whether the `names` beside the corner would be a header, if the first column were an index.
fn heads_columns<'a>(table: &Table<'a>, names: impl ExactSizeIterator<Item = &'a str> + Clone) -> bool {
    match Series::of(names.clone()) {
        Series::Other => false,
        Series::Counting { from: 0 } => true,
        Series::Names => {
            let counts_rows = Series::of(table.column(0).skip(1)).counts() && table.height() > 2;
            table.contents(1, 1).has_only_marks() || counts_rows || Contents::of(names.clone()).words == names.len()
        }
        numbers => names.len() > 1 && (is_usual_index(table) || (numbers.counts() && table.contents(1, 1).is_binary())),
    }
}

/// Tells whether the name in the corner is that of an index.
fn corner_names_index(table: &Table<'_>) -> bool {
    let (corner, names, side) = (table.start_of(0), table.row(0).skip(1), table.column(0).skip(1));
    // In `first,1,2` above `last,2,3` the corner labels a row, and in `copies,first,last` it heads data.
    let is_other = is_named_pair(table.column(0))
        || are_numbered(table.column(0))
        || (copies::is_name(corner) && (corner.len() > 1 || !Series::of(side.clone()).counts()));
    let is_before_pair = (corner.len() > 1 || table.contents(1, 1).large) && is_named_pair(names.clone());
    let is_evident = is_index_name(corner) || Series::of(names.clone()).counts() || is_before_pair;
    let stands_out = are_numbered(names) && !are_numbered(table.row(0));
    let is_unlike_entries = is_usual_index(table) || Contents::of(side).large;
    Entry::of(corner).is_name() && !is_other && (is_evident || (stands_out && is_unlike_entries))
}

fn has_header(table: &Table<'_>, said: Option<Meaning>) -> bool {
    let (top, series) = (table.row(0), Series::of(table.row(0)));
    if top.len() != table.row(1).len() || matches!(series, Series::Other | Series::Rising) {
        return false;
    }
    let body = table.contents(1, 0);
    let Series::Counting { from } = series else {
        return body.has_only_marks() || table.contents(1, 1).has_only_marks() || Contents::of(top).words > 1;
    };
    // A count that has a 2 in it stands out above 0 and 1, and plain digits do above `1.0`.
    let stands_out = body.is_binary() && (Contents::of(top.clone()).large || (body.marks && !body.plain_digits));
    let from_program = from == 0 && table.layout != Layout::Printed;
    let is_evident = body.excludes_counts()
        || (from_program && (stands_out || (body.not_whole && !body.plain_digits && table.start_of(0) == "0")))
        || (table.layout == Layout::Ruled && (stands_out || (from == 0 && table.height() > 2)));
    top.len() > 1 && (is_evident || (said.is_none() && stands_out && table.height() > 2))
}

/// Tells whether the first column is an index, although no corner says so.
fn has_index(table: &Table<'_>, said: Option<Meaning>) -> bool {
    match Series::of(table.column(0)) {
        // No interval has a column 0.
        Series::Counting { from: 0 } if said == Some(Meaning::Intervals) => table.row(0).len() == 3,
        Series::Counting { .. } => table.height() > 1 && table.contents(0, 1).excludes_counts(),
        Series::Names => {
            let are_letters = table.column(0).any(|name| name.chars().count() == 1) && !is_named_pair(table.column(0));
            table.height() > 1 && !are_letters && table.contents(0, 1).has_only_marks()
        }
        Series::Rising | Series::Other => false,
    }
}
