//! `ladder latex` writes a document with the matrix and the skew diagram.

use crate::failure::{Failure, Result};
use crate::output::joined;
use crate::ring::Ring;
use std::io::Write;

/// A page with more columns is unreadable, and soon exhausts TeX's memory.
const MAX_COLUMNS: u32 = 100;
/// The diagram fits a square with this side, in points.
const DIAGRAM_SIDE: u32 = 300;
/// A cell has at most this side, in points.
const CELL_SIDE: u32 = 15;

pub fn run(ring: Ring<'_>, out: &mut impl Write) -> Result {
    let (ladder, columns) = (ring.fiber.ladder(), ring.columns());
    if columns > MAX_COLUMNS {
        return Err(Failure::Refused(format!(
            "a LaTeX page holds {MAX_COLUMNS} columns, and this ladder has {columns}"
        )));
    }
    let matrix = ring.rows.iter().zip(ladder.rows()).zip(1..).map(|((given, kept), i)| {
        let entry = move |j| match j {
            _ if (kept.first..=kept.last).contains(&j) => format!("x_{{{i},{j}}}"),
            _ if (given.first..=given.last).contains(&j) => format!(r"\textcolor{{gray}}{{x_{{{i},{j}}}}}"),
            _ => "0".into(),
        };
        joined((1..=columns).map(entry), " & ")
    });
    let diagram = ladder.lambda().zip(ladder.mu()).map(|(outer, inner)| {
        let cell = move |j| match j {
            _ if j < inner => "*(lightgray)",
            _ if j < outer => "{}",
            _ => r"\none",
        };
        joined((0..outer.max(1)).map(cell), " & ")
    });
    let (matrix, diagram) = (joined(matrix, " \\\\\n  "), joined(diagram, " \\\\\n  "));
    let side = CELL_SIDE.min(DIAGRAM_SIDE / ladder.lambda().fold(ring.rows.len() as u32, u32::max));
    // The matrix is an array, because the matrices of amsmath stop at ten columns.
    Ok(write!(
        out,
        r"\documentclass{{article}}
\usepackage{{graphicx,xcolor,ytableau}}
\pagestyle{{empty}}
\begin{{document}}

% The matrix. Normalizing drops the gray entries.
\[ \resizebox{{\ifdim\width>\linewidth\linewidth\else\width\fi}}{{!}}{{$
\left[\begin{{array}}{{*{{{columns}}}{{c}}}}
  {matrix}
\end{{array}}\right]
$}} \]

% The skew diagram. The gray cells are those of mu.
\ytableausetup{{boxsize={side}pt}}
\[ \begin{{ytableau}}
  {diagram}
\end{{ytableau}} \]

\end{{document}}
"
    )?)
}
