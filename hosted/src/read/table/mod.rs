//! The table of cells that every format is read into, and the one place that says what it means.

mod doubts;
pub mod entry;
mod labels;
mod matrix;
mod meaning;
mod survey;
mod variables;

pub use labels::takes_line_above;
pub use meaning::{diagram, ladder};
pub use survey::{Contents, are_distinct};

use super::text::{offset, trim};
use super::{Parsed, refuse_at, refuse_if};

/// Some cells of a table.
pub trait Cells<'a>: Iterator<Item = &'a str> + Clone {}
impl<'a, T: Iterator<Item = &'a str> + Clone> Cells<'a> for T {}

/// What the format of a table says about its cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// The cells stand between blanks or bars. The first row and the first column may be labels.
    Printed,
    /// The same holds for CSV and TSV, which programs usually write with a header.
    Delimited,
    /// A rule sets the first row apart, as in Markdown. That row may still hold entries.
    Ruled,
    /// The first row and the first column are labels, and no cell stands in their corner.
    Labelled,
    /// The cells stand in nested lists or in a printed matrix, and none is a label.
    Entries,
    /// The same holds for LaTeX, in which nobody writes a list of intervals as one row.
    Latex,
    /// The same holds for plain lists, of which a single one could be a whole matrix.
    List,
    /// The same holds for the picture of a diagram, whose rows end with their last box.
    Picture,
}

impl Layout {
    fn may_have_labels(self) -> bool {
        matches!(self, Self::Printed | Self::Delimited | Self::Ruled | Self::Labelled)
    }
}

/// Rows of cells, which may differ in length. Each cell is a slice of the text, without its padding.
#[derive(Debug)]
pub struct Table<'a> {
    pub text: &'a str,
    pub layout: Layout,
    /// Each cell is stored as its start and its end in the text, which has far fewer than 2³² bytes.
    cells: Vec<[u32; 2]>,
    /// Each row is stored as its start and its end in `cells`.
    rows: Vec<[u32; 2]>,
    /// The row that is being read starts here in `cells`.
    open_row: usize,
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str, layout: Layout) -> Self {
        Self { text, layout, cells: Vec::new(), rows: Vec::new(), open_row: 0 }
    }

    /// Adds a slice of the text to the row that is being read.
    pub fn push(&mut self, cell: &'a str) {
        let cell = trim(cell);
        let start = offset(self.text, cell);
        self.cells.push([start as u32, (start + cell.len()) as u32]);
    }

    /// Ends the row that is being read, unless it has no cell.
    pub fn end_row(&mut self) {
        if self.open_row < self.cells.len() {
            self.rows.push([self.open_row as u32, self.cells.len() as u32]);
            self.open_row = self.cells.len();
        }
    }

    pub fn push_row(&mut self, cells: impl IntoIterator<Item = &'a str>) {
        cells.into_iter().for_each(|cell| self.push(cell));
        self.end_row();
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, i: usize) -> impl ExactSizeIterator<Item = &'a str> + DoubleEndedIterator + Clone {
        let ([start, end], text) = (self.rows[i], self.text);
        self.cells[start as usize..end as usize].iter().map(move |&[start, end]| &text[start as usize..end as usize])
    }

    pub fn rows(&self) -> impl Iterator<Item = impl ExactSizeIterator<Item = &'a str> + Clone> + Clone {
        (0..self.height()).map(|i| self.row(i))
    }

    pub fn cells(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.rows().flatten()
    }

    /// Gives the cell in column `j` of each row that has one.
    pub fn column(&self, j: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.rows().filter_map(move |mut row| row.nth(j))
    }

    /// Sums up the cells that are left without this many rows at the top and columns on the left.
    pub fn contents(&self, top: usize, left: usize) -> Contents {
        Contents::of(self.rows().skip(top).flat_map(|row| row.skip(left)))
    }

    /// Gives the first cell of a row, where a fault in that row is shown.
    pub fn start_of(&self, i: usize) -> &'a str {
        self.row(i).next().unwrap_or(self.text)
    }

    /// Checks that the cells are the entries of a matrix of this size. One plain list is cut into its rows.
    pub fn check_size(&mut self, height: usize, width: usize) -> Parsed<'a> {
        if self.layout == Layout::List && self.height() == 1 && height.checked_mul(width) == Some(self.cells.len()) {
            self.rows = (0..height).map(|i| [(i * width) as u32, ((i + 1) * width) as u32]).collect();
        }
        self.layout = Layout::Entries;
        let odd = self.rows().find(|row| row.len() != width).map_or(width, |row| row.len());
        let place = self.rows().position(|row| row.len() != width).map(|i| self.start_of(i));
        refuse_at(place, format_args!("this row has {odd} entries, but the size is {height} x {width}"))?;
        refuse_if(self.height() != height, self.text, format_args!("the size says that there are {height} rows"))
    }

    pub fn remove_first_row(&mut self) {
        self.rows.remove(0);
    }

    pub fn remove_first_column(&mut self) {
        self.rows.iter_mut().for_each(|[start, end]| *start = (*start + 1).min(*end));
    }

    /// A separator at the end of every row starts no column, so this removes the cells after it. A header
    /// may lack that separator.
    pub fn remove_empty_last_columns(&mut self) {
        loop {
            let ends_empty = |i| self.row(i).len() > 1 && self.row(i).next_back() == Some("");
            let start = usize::from(self.height() > 1 && self.row(0).len() < self.row(1).len() && !ends_empty(0));
            if start == self.height() || !(start..self.height()).all(ends_empty) {
                return;
            }
            self.rows[start..].iter_mut().for_each(|[_, end]| *end -= 1);
        }
    }
}
