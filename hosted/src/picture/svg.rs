//! Draws a picture in SVG. Each layer names its ink in the attribute `data-ink`, so a page's style can recolour it.

use super::{Ink, Picture, Run};
use crate::joined::joined;

// These are in pixels. A picture that is too large for cells with a grid is squeezed into the frame.
const CELL: f64 = 20.0;
const LEAST_CELL_WITH_GRID: f64 = 5.0;
const LEAST_CELL_WITH_ENTRY: f64 = 14.0;
const FRAME: (f64, f64) = (600.0, 400.0);
const SHEET_WIDTH: f64 = 1080.0;
const GAP: f64 = 20.0;
const BRACKET: f64 = 6.0;

/// A tableau has at most this many colours, whose borders are the level curves of its entries.
const LEVELS: u32 = 24;
/// The colours of a tableau run through these, from its least entry to its greatest.
const RAMP: [[f64; 3]; 5] =
    [[253., 236., 176.], [246., 170., 102.], [205., 82., 92.], [108., 62., 128.], [32., 48., 92.]];

/// The size of a picture and of its cells, in pixels.
struct Scale {
    width: f64,
    height: f64,
    across: f64,
    down: f64,
}

impl Picture {
    /// Gives an SVG image of at most 600 by 400 pixels, whatever the size of the ladder.
    pub fn svg(&self) -> String {
        let scale = self.scale();
        let mut body = String::new();
        if self.is_matrix {
            body += &format!(r##"<rect width="{}" height="{}" fill="#eeeeee"/>"##, scale.width, scale.height);
        }
        body.extend(self.layers.iter().map(|(ink, runs)| path(name_and_colour(*ink), runs, &scale)));
        body += &self.levels(&scale);
        if scale.across.min(scale.down) > LEAST_CELL_WITH_GRID - 0.01 {
            body += &self.grid(&scale);
        }
        image(scale.width, scale.height, &self.title, &body)
    }

    /// Gives one SVG image with all the pictures on white, in lines from left to right.
    pub fn sheet(pictures: &[Self]) -> String {
        let (mut x, mut y, mut width, mut height) = (GAP, GAP, GAP, GAP);
        let mut body = String::from(r#"<rect width="100%" height="100%" fill="white"/>"#);
        for picture in pictures {
            let scale = picture.scale();
            if x + scale.width + GAP > SHEET_WIDTH {
                (x, y) = (GAP, height);
            }
            let (svg, brackets) = (picture.svg(), if picture.is_matrix { brackets(&scale) } else { String::new() });
            body += &format!("\n<g transform=\"translate({} {})\">{svg}{brackets}</g>", rounded(x), rounded(y));
            x += scale.width + if picture.is_matrix { GAP + BRACKET } else { GAP };
            (width, height) = (f64::max(width, x), f64::max(height, y + scale.height + GAP));
        }
        image(rounded(width), rounded(height), &format!("A sheet of {} pictures", pictures.len()), &body)
    }

    fn scale(&self) -> Scale {
        let (columns, rows) = (f64::from(self.width.max(1)), self.height().max(1) as f64);
        let cell = CELL.min(FRAME.0 / columns).min(FRAME.1 / rows);
        let is_flat = cell * columns.min(rows) < FRAME.1 / 10.0;
        // Cells stay square, unless the picture would then be a thin line.
        let cell = if is_flat { cell.max(LEAST_CELL_WITH_GRID) } else { cell };
        let (width, height) = (rounded(FRAME.0.min(cell * columns)), rounded(FRAME.1.min(cell * rows)));
        Scale { width, height, across: width / columns, down: height / rows }
    }

    /// Draws the lines between the cells.
    fn grid(&self, scale: &Scale) -> String {
        let (x, y) = (|j: u32| rounded(f64::from(j) * scale.across), |i: usize| rounded(i as f64 * scale.down));
        let column_height = |j| self.outline.partition_point(|&len| len > j);
        let down = (1..self.width).map(|j| format!("M{} 0V{}", x(j), y(column_height(j))));
        let across = (1..self.height()).map(|i| format!("M0 {}H{}", y(i), x(self.outline[i])));
        let thickness = rounded((scale.across / LEAST_CELL_WITH_ENTRY).powi(2).min(1.0));
        format!(
            r#"<path stroke="white" stroke-width="{thickness}" d="{}" data-ink="grid"/>"#,
            joined(down.chain(across), "")
        )
    }

    /// Colours a tableau, and writes its entries if there is room. The cells up to any entry are a run in each row.
    fn levels(&self, scale: &Scale) -> String {
        let count = self.entries.iter().map(Vec::len).sum::<usize>() as u32;
        let levels = count.min(LEVELS);
        let rows =
            || self.entries.iter().zip(&self.outline).map(|(row, len)| (row, len - row.len() as u32)).enumerate();
        let layer = |level: u32| {
            let len = |row: &[u32]| row.partition_point(|&entry| entry <= level * count / levels) as u32;
            let runs: Vec<Run> = rows().map(|(i, (row, start))| (i, start..start + len(row))).collect();
            path(("entry", &ramp(f64::from(level - 1) / f64::from(levels.max(2) - 1))), &runs, scale)
        };
        let mut body: String = (1..=levels).rev().map(layer).collect();
        if count > 0 && scale.across.min(scale.down) >= LEAST_CELL_WITH_ENTRY {
            let size = rounded(scale.across * if count < 100 { 0.55 } else { 0.42 });
            body += &format!(r#"<g font-family="sans-serif" font-size="{size}" text-anchor="middle">"#);
            for (i, (row, start)) in rows() {
                body.extend(row.iter().zip(start..).map(|(&entry, j)| {
                    let (x, y) = ((f64::from(j) + 0.5) * scale.across, (i as f64 + 0.5) * scale.down + 0.35 * size);
                    let fill = if 2 * (entry - 1) < count { "black" } else { "white" };
                    format!(r#"<text x="{}" y="{}" fill="{fill}">{entry}</text>"#, rounded(x), rounded(y))
                }));
            }
            body += "</g>";
        }
        body
    }
}

fn image(width: f64, height: f64, title: &str, body: &str) -> String {
    let size = format!(r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}""#);
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {size} role="img"><title>{title}</title>{body}</svg>"#)
}

/// Draws the brackets of a matrix, in the gap around it.
fn brackets(scale: &Scale) -> String {
    let bottom = rounded(scale.height + 3.0);
    let side = |x: f64, out: f64| format!("M{} -3h{out}V{bottom}h{}", rounded(x), -out);
    let (left, right) = (side(0.0, -BRACKET), side(scale.width, BRACKET));
    format!(r#"<path fill="none" stroke="black" stroke-width="1.2" d="{left}{right}" data-ink="bracket"/>"#)
}

/// Draws runs, which are sorted, as rectangles. Rows that share a line of pixels are drawn together, and no
/// rectangle is thinner than a pixel.
fn path((ink, colour): (&str, &str), runs: &[Run], scale: &Scale) -> String {
    let (step, mut outlines) = ((1.0 / scale.down).ceil() as usize, String::new());
    for line in runs.chunk_by(|(one, _), (other, _)| one / step == other / step) {
        let top = (line[0].0 / step * step) as f64 * scale.down;
        let (top, bottom) = (rounded(top), rounded(scale.height.min(top + step as f64 * scale.down)));
        let mut spans: Vec<_> = line.iter().map(|(_, columns)| columns).filter(|columns| !columns.is_empty()).collect();
        spans.sort_unstable_by_key(|columns| columns.start);
        let mut joined = Vec::<(f64, f64)>::new();
        for columns in spans {
            let left = (f64::from(columns.start) * scale.across).min(scale.width - 1.0);
            let right = (f64::from(columns.end) * scale.across).max(left + 1.0);
            match joined.last_mut() {
                Some((_, end)) if left <= *end => *end = end.max(right),
                _ => joined.push((left, right)),
            }
        }
        let rounded_spans = joined.into_iter().map(|(left, right)| (rounded(left), rounded(right)));
        outlines.extend(rounded_spans.map(|(left, right)| format!("M{left} {top}H{right}V{bottom}H{left}Z")));
    }
    // Through a smoothed edge, the layers below would show as a fringe.
    format!(r#"<path fill="{colour}" d="{outlines}" shape-rendering="crispEdges" data-ink="{ink}"/>"#)
}

fn name_and_colour(ink: Ink) -> (&'static str, &'static str) {
    match ink {
        Ink::Variable => ("variable", "#2b6cb0"),
        Ink::Dropped => ("dropped", "#c9d6e6"),
        Ink::Cell => ("cell", "#a9c7e8"),
        Ink::Inner => ("inner", "#e2e2e2"),
        Ink::Excited => ("excited", "#c2410c"),
    }
}

/// Gives the colour that lies this `share` of the way along the ramp.
fn ramp(share: f64) -> String {
    let place = share * (RAMP.len() - 1) as f64;
    let (before, after) = (RAMP[place.floor() as usize], RAMP[place.ceil() as usize]);
    let [red, green, blue] = std::array::from_fn(|k| (before[k] + (after[k] - before[k]) * place.fract()) as u8);
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn rounded(pixels: f64) -> f64 {
    (pixels * 100.0).round() / 100.0
}
