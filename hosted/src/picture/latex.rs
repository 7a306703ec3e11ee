//! Draws a picture in LaTeX.

use super::{Ink, Picture};
use crate::error::{Error, Result};
use crate::joined::joined;
use crate::ring::Ring;

/// A page with more columns is unreadable, and soon exhausts TeX's memory.
const MAX_COLUMNS: u32 = 100;
/// A diagram fits a square with this side, in points.
const DIAGRAM_SIDE: u32 = 300;
/// A cell has at most this side, in points.
const CELL_SIDE: u32 = 15;

impl Picture {
    /// Gives the picture as a displayed formula, which needs the packages `graphicx`, `xcolor` and `ytableau`.
    ///
    /// # Errors
    /// [`Error::Limit`] past 100 rows or columns.
    pub fn latex(&self) -> Result<String> {
        let (width, extent) = (self.width, self.width.max(self.outline.len() as u32));
        if extent > MAX_COLUMNS {
            return Err(Error::Limit { what: "columns or rows on a LaTeX page", most: MAX_COLUMNS.into() });
        }
        let inks = self.raster(1, 1);
        let line = |i: usize| {
            let ink = |j: usize| inks[i].get(j).copied().flatten();
            let cells = (0..self.outline[i].max(1) as usize).map(|j| self.latex_cell(ink(j), i, j));
            joined(cells, " & ").to_string()
        };
        let lines = joined((0..inks.len()).map(line), " \\\\\n  ");
        let side = CELL_SIDE.min(DIAGRAM_SIDE / extent);
        // The matrix is an array, because the matrices of amsmath stop at ten columns.
        Ok(if self.is_matrix {
            format!(
                r"\[ \resizebox{{\ifdim\width>\linewidth\linewidth\else\width\fi}}{{!}}{{$
\left[\begin{{array}}{{*{{{width}}}{{c}}}}
  {lines}
\end{{array}}\right]
$}} \]"
            )
        } else {
            format!("\\ytableausetup{{boxsize={side}pt}}\n\\[ \\begin{{ytableau}}\n  {lines}\n\\end{{ytableau}} \\]")
        })
    }

    fn latex_cell(&self, ink: Option<Ink>, row: usize, column: usize) -> String {
        let variable = || format!("x_{{{},{}}}", row + 1, column + 1);
        match ink {
            None if self.is_matrix => "0".into(),
            None => r"\none".into(),
            Some(Ink::Variable) => variable(),
            Some(Ink::Dropped) => format!(r"\textcolor{{gray}}{{{}}}", variable()),
            Some(Ink::Inner | Ink::Excited) => "*(lightgray)".into(),
            Some(Ink::Cell) => self.entry(row, column).map_or_else(|| "{}".into(), |entry| entry.to_string()),
        }
    }
}

impl Ring {
    /// Gives a LaTeX document with the matrix and the skew diagram.
    ///
    /// # Errors
    /// [`Error::Limit`] past 100 columns.
    pub fn latex(&self) -> Result<String> {
        let (matrix, diagram) = (Picture::ladder(self).latex()?, Picture::shape(self).latex()?);
        Ok(format!(
            r"\documentclass{{article}}
\usepackage{{graphicx,xcolor,ytableau}}
\pagestyle{{empty}}
\begin{{document}}

% The matrix. Normalizing drops the gray entries.
{matrix}

% The skew diagram. The gray cells are those of mu.
{diagram}

\end{{document}}
"
        ))
    }
}
