//! Pictures of the ladder, the skew shape, a tableau and an excited diagram.

mod latex;
mod svg;
mod text;

use crate::listings::{Diagram, Tableau};
use crate::ring::Ring;
use ladder_invariants::Row;
use std::ops::Range;

/// A grid of coloured cells. It displays in characters, and has methods for LaTeX and SVG.
///
/// ```
/// use ladder_hosted::{Picture, Ring};
///
/// let ring = Ring::new("3,2/1".parse()?, 1)?;
/// let tableau = ring.tableaux()?.next().unwrap();
/// assert_eq!(Picture::tableau(&ring, &tableau).to_string(), "  . 1 2\n  3 4\n");
/// assert!(Picture::shape(&ring).svg().starts_with("<svg"));
/// # Ok::<(), ladder_hosted::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Picture {
    title: String,
    width: u32,
    /// These are the lengths of the rows, from the top.
    outline: Vec<u32>,
    /// A later layer covers the earlier ones.
    layers: Vec<(Ink, Vec<Run>)>,
    /// These are a tableau's entries, which stand at the right end of each row.
    entries: Vec<Vec<u32>>,
    is_matrix: bool,
}

/// A row and some of its columns, all counted from 0.
type Run = (usize, Range<u32>);

/// What a cell stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Ink {
    /// The cell is a variable that normalizing drops.
    Dropped,
    Variable,
    /// The cell belongs to μ.
    Inner,
    /// The cell belongs to λ/μ, or to what an excited diagram leaves of λ.
    Cell,
    Excited,
}

impl Picture {
    /// Draws the matrix, and marks the variables that normalizing drops.
    pub fn ladder(ring: &Ring) -> Self {
        let (given, width) = (ring.ladder().rows(), ring.ladder().columns());
        let runs = |rows: &[Row]| rows.iter().map(|row| row.first - 1..row.last).enumerate().collect();
        Self {
            title: format!("A {} by {width} ladder", given.len()),
            width,
            outline: vec![width; given.len()],
            layers: vec![(Ink::Dropped, runs(given)), (Ink::Variable, runs(ring.fiber().ladder().rows()))],
            entries: Vec::new(),
            is_matrix: true,
        }
    }

    /// Draws the skew shape λ/μ.
    pub fn shape(ring: &Ring) -> Self {
        let ladder = ring.fiber().ladder();
        let outline: Vec<u32> = ladder.lambda().collect();
        let inner = ladder.mu().map(|inner| 0..inner).enumerate();
        let cells = ladder.mu().zip(&outline).map(|(inner, &outer)| inner..outer).enumerate();
        Self {
            title: format!("A skew shape with {} cells", ladder.cells()),
            width: outline[0],
            layers: vec![(Ink::Inner, inner.collect()), (Ink::Cell, cells.collect())],
            outline,
            entries: Vec::new(),
            is_matrix: false,
        }
    }

    /// Draws a tableau of this ring. In SVG its cells are coloured by their entries.
    ///
    /// # Panics
    /// This panics if the tableau has another shape than the ring.
    pub fn tableau(ring: &Ring, tableau: &Tableau) -> Self {
        let ladder = ring.fiber().ladder();
        let lengths = ladder.deltas().rev().map(|cells| cells as usize);
        assert!(tableau.entries.iter().map(Vec::len).eq(lengths), "the tableau has another shape than the ring");
        let title = format!("A standard tableau with {} cells", ladder.cells());
        Self { title, entries: tableau.entries.clone(), ..Self::shape(ring) }
    }

    /// Draws an excited diagram of this ring inside λ.
    ///
    /// # Panics
    /// This panics if a cell lies outside λ.
    pub fn diagram(ring: &Ring, diagram: &Diagram) -> Self {
        let shape = Self::shape(ring);
        let whole = shape.outline.iter().map(|&outer| 0..outer).enumerate();
        let mut excited: Vec<Run> = diagram.cells.iter().map(|&[i, j]| (i as usize - 1, j - 1..j)).collect();
        excited.sort_unstable_by_key(|(row, columns)| (*row, columns.start));
        assert!(excited.iter().all(|(row, columns)| columns.end <= shape.outline[*row]), "a cell lies outside lambda");
        let layers = vec![(Ink::Cell, whole.collect()), (Ink::Excited, excited)];
        Self { title: format!("An excited diagram with {} cells", diagram.cells.len()), layers, ..shape }
    }

    /// Gives the number of rows, less the empty ones at the bottom.
    fn height(&self) -> usize {
        self.outline.iter().take_while(|&&len| len > 0).count()
    }

    /// Gives the topmost ink of each block of this many rows and columns. A block has the ink of any of its cells.
    fn raster(&self, down: usize, across: u32) -> Vec<Vec<Option<Ink>>> {
        let mut lines = vec![vec![None; self.width.div_ceil(across) as usize]; self.outline.len().div_ceil(down)];
        for (ink, runs) in &self.layers {
            for (row, columns) in runs.iter().filter(|(_, columns)| !columns.is_empty()) {
                let blocks = (columns.start / across) as usize..columns.end.div_ceil(across) as usize;
                lines[row / down][blocks].fill(Some(*ink));
            }
        }
        lines
    }

    /// Gives the tableau's entry in a cell, if there is one.
    fn entry(&self, row: usize, column: usize) -> Option<u32> {
        let entries = self.entries.get(row)?;
        entries.get((column + entries.len()).checked_sub(self.outline[row] as usize)?).copied()
    }
}
