//! The blocks of half of the rows, from one elimination.
//!
//! Let A be Aitken's matrix \[1/(vᵢ − uⱼ)!\]. Lowering vₚ replaces row p of A with a row b. That multiplies the
//! determinant by yₚ, the coefficient of row p when b is written in the rows of A. So the block of p is the share
//! yₚ/steps of the total. With D = det\[C(vᵢ, uⱼ)\], each D × yₚ is an integer, and at most D times the cells.

use crate::arithmetic::logarithm::Log2;
use crate::arithmetic::modular::field::{Field, Terms, apart};
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::problem::{Dimensions, Problem};
use crate::arithmetic::modular::products::Products;
use crate::error::Result;
use crate::progress::Meter;
use crate::rows::Row;

/// The problem of finding D, and then D × yₚ for the rows p of one half, from the outermost in.
pub struct Corners<'a> {
    pub rows: &'a [Row],
    pub is_first_half: bool,
    /// A bound on the bits of those numbers.
    pub bits: u64,
}

/// The sizes of that problem for so many rows, whose ends lie at most `span` apart.
pub fn dimensions(order: usize, span: usize, bits: u64) -> Dimensions {
    let half = order.div_ceil(2);
    let scratch = span + 1 + (order + half + 1) * order;
    Dimensions { values: half + 1, scratch, spare: 0, bits, work: (order as u64).pow(3) }
}

/// A bound for [`Corners::bits`], given one on the multiplicity. That is D × steps!/(copies − 1)! × Π uᵢ!/vᵢ!.
#[inline(never)]
pub fn bits(rows: &[Row], copies: u32, multiplicity_bits: u64) -> u64 {
    let factorial = |column: u32| Log2::factorial((column - rows[0].first).into());
    let cells: u64 = rows.iter().map(|row| u64::from(row.delta())).sum();
    let contents: Log2 = rows.iter().map(|row| factorial(row.last) - factorial(row.first)).sum();
    let steps = Log2::factorial(cells) + Log2::binomial(cells, (copies - 1).into());
    (contents - steps + Log2::between(0.0, multiplicity_bits as f64)).bits() + u64::from(cells.max(1).ilog2()) + 1
}

impl Corners<'_> {
    /// The rows and columns are in an order that puts the wanted half last.
    #[inline(always)]
    fn row(&self, place: usize) -> Row {
        self.rows[if self.is_first_half { self.rows.len() - 1 - place } else { place }]
    }

    fn span(&self) -> usize {
        (self.rows[self.rows.len() - 1].last - self.rows[0].first) as usize
    }

    /// Eliminates A with the lowered rows below it, and returns the product of the pivots. `matrix` gets the negated
    /// multipliers, column by column. Entry d of `table` is span!/d!.
    #[inline(always)]
    fn eliminate<L: Lanes>(
        &self,
        field: &Field<L>,
        table: &[L::Vector],
        matrix: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let (order, mut pivots) = (self.rows.len(), field.one());
        let height = matrix.len() / order;
        for k in 0..order {
            let (first, (before, column)) = (self.row(k).first, matrix[..(k + 1) * height].split_at_mut(k * height));
            for (i, entry) in column.iter_mut().enumerate() {
                let last = if i < order { self.row(i).last } else { self.row(2 * order - 1 - i).last - 1 };
                *entry = last.checked_sub(first).map_or(field.zero(), |d| table[d as usize]);
            }
            // Four entries at a time take in those above their block, and then each those above it in the block.
            let top = (0..k).take_while(|&i| self.row(i).last < first).count();
            for start in (top / 4 * 4..height).step_by(4) {
                let (above, known) = column.split_at_mut(start);
                let from = top.min(start);
                let terms = Across { entries: &before[from * height..], height, row: start };
                let end = height.min(start + 4);
                if end == start + 4 {
                    let own = core::array::from_fn(|i| known[i]);
                    known[..4].copy_from_slice(&field.sums::<4>(field.one(), own, &above[from..start.min(k)], terms));
                }
                for i in start..end {
                    let from = if end == start + 4 { start } else { top };
                    if from < i.min(k) {
                        let terms = Across { entries: &before[from * height..], height, row: i };
                        [column[i]] = field.sums(field.one(), [column[i]], &column[from..i.min(k)], terms);
                    }
                }
                meter.tick(4 * k + 32)?;
            }
            pivots = field.mul(pivots, column[k]);
            let factor = field.neg(field.invert(column[k]));
            for entry in &mut column[k + 1..] {
                *entry = field.mul(*entry, factor);
            }
        }
        Ok(pivots)
    }
}

/// The entries from `row` down, in one column after another.
struct Across<'a, V> {
    entries: &'a [V],
    height: usize,
    row: usize,
}

impl<V: Copy, const N: usize> Terms<V, N> for Across<'_, V> {
    #[inline(always)]
    fn next(&mut self, column: usize) -> [V; N] {
        let entries = &self.entries[column * self.height + self.row..][..N];
        core::array::from_fn(|i| entries[i])
    }
}

impl Problem for Corners<'_> {
    fn dimensions(&self) -> Dimensions {
        dimensions(self.rows.len(), self.span(), self.bits)
    }

    #[inline(always)]
    fn solve<L: Lanes>(
        &self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let (order, span, height) = (self.rows.len(), self.span(), self.rows.len() + numerators.len() - 1);
        let (table, scratch) = scratch.split_at_mut(span + 1);
        let (line, matrix) = scratch[..(height + 1) * order].split_at_mut(order);
        Products::falling(field, field.residue(span as u32), span, table, meter)?;
        table.reverse();
        let pivots = apart!(field, self.eliminate(field, table, matrix, meter))?;

        // The pivots are in the denominator too, so that a prime which divides one of them is passed over.
        let (mut numerator, mut denominator) = (field.mul(pivots, pivots), pivots);
        for row in self.rows {
            let [u, v] = [row.first, row.last].map(|end| (end - self.rows[0].first) as usize);
            numerator = field.mul(numerator, table[u]);
            denominator = field.mul(denominator, field.mul(table[v], table[0]));
        }
        numerators[0] = numerator;
        // Substituting back as far as its own row turns a lowered row's multipliers into the −y.
        for ((p, lowered), value) in (0..order).rev().zip(order..).zip(&mut numerators[1..]) {
            for (k, column) in matrix.chunks_exact(height).enumerate().skip(p).rev() {
                let terms = column[k + 1..order].as_chunks().0;
                [line[k]] = field.sums(field.one(), [column[lowered]], &line[k + 1..], terms);
                meter.tick(order - k)?;
            }
            *value = field.mul(numerator, field.neg(line[p]));
        }
        Ok(denominator)
    }
}
