//! Proved bounds on the logarithm of the multiplicity.

use crate::arithmetic::logarithm::{Log2, Quotient};
use crate::fiber::Fiber;
use crate::limits;
use crate::shape::Shape;

/// An interval that contains log2 of a number. Rounding errors are accounted for.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bounds {
    /// At most the logarithm, and not negative.
    pub lower: f64,
    /// At least the logarithm.
    pub upper: f64,
}

impl Fiber<'_> {
    /// Bounds on log2 of the multiplicity, for any ladder.
    ///
    /// Up to [`limits::EXACT_ROWS`] rows they take quadratic time, and meet for a generic matrix.
    /// Past that they take linear time, and are wider.
    pub fn multiplicity_bounds(&self) -> Bounds {
        Bounds { lower: self.multiplicity_lower_bound(), upper: self.upper_bound().upper() }
    }

    /// The bits of the multiplicity at most.
    pub(crate) fn multiplicity_bits(&self) -> u64 {
        self.upper_bound().bits()
    }

    fn upper_bound(&self) -> Log2 {
        self.combine(|shape, by_pairs| {
            let columns = shape.column_runs().map(|(height, count)| Log2::factorial(height.into()).times(count)).sum();
            let by_columns = Log2::ZERO - columns;
            by_columns.min(if by_pairs { Estimate::new(shape).density } else { by_rows(shape) })
        })
    }

    pub(super) fn multiplicity_lower_bound(&self) -> f64 {
        let bound = self.combine(|shape, by_pairs| {
            let (rows, last) = (shape.rows(), shape.len() - 1);
            let upright = hooks(shape.len(), by_pairs, |i| (rows[i].first, rows[i].last));
            let rotated = hooks(shape.len(), by_pairs, |i| (!rows[last - i].last, !rows[last - i].first));
            Log2::ZERO - upright.min(rotated)
        });
        bound.lower().max(0.0)
    }

    /// e = C(N + r − 1, N) · N! · Π f/N! over the components, given a bound on each f/N!.
    fn combine(&self, density: impl Fn(Shape<'_>, bool) -> Log2) -> Log2 {
        let (shape, cells) = (self.shape(), self.shape().cells());
        let densities = shape.components().map(|component| density(component, shape.len() <= limits::EXACT_ROWS));
        Log2::binomial(cells, u64::from(self.copies() - 1)) + (Log2::factorial(cells) + densities.sum())
    }
}

/// Upper bounds for a connected shape.
pub struct Estimate {
    /// At least f/N!.
    pub density: Log2,
    /// Π vᵢ!/uᵢ!, which turns f/N! into Aitken's determinant D.
    pub contents: Log2,
    /// The same after a rotation.
    pub rotated_contents: Log2,
}

impl Estimate {
    pub fn new(shape: Shape<'_>) -> Self {
        let rising = |from: u32, to: u32| Log2::factorial(to.into()) - Log2::factorial(from.into());
        let contents: Log2 = shape.shifted().map(|(u, v)| rising(u, v)).sum();
        let rotated_contents: Log2 = shape.shifted().map(|(u, v)| rising(shape.span() - v, shape.span() - u)).sum();
        let [upright, rotated] = by_straight_shapes(shape);
        let density = by_rows(shape).min(upright - contents).min(rotated - rotated_contents);
        Self { density, contents, rotated_contents }
    }
}

/// At least D, before and after a rotation.
///
/// A tableau of μ and one of λ/μ make one of λ, so f ≤ f^λ/f^μ. By Frobenius, f^λ is
/// |λ|! Π(vⱼ − vᵢ)/Π vᵢ!. Hence D ≤ C(|λ|, |μ|) Π(vⱼ − vᵢ)/(uⱼ − uᵢ).
pub fn by_straight_shapes(shape: Shape<'_>) -> [Log2; 2] {
    let mut vandermonde = Quotient::ONE;
    for (j, row) in shape.rows().iter().enumerate() {
        for earlier in shape.rows()[..j].chunks(Quotient::BATCH) {
            vandermonde.multiply(earlier.iter().map(|other| (row.last - other.last, row.first - other.first)));
        }
    }
    let (vandermonde, rows, cells) = (vandermonde.log2(), shape.len() as u64, shape.cells());
    let inner = shape.inner_cells() - rows * u64::from(shape.start(0));
    let rotated_inner = rows * u64::from(shape.width()) - inner - cells;
    [Log2::binomial(inner, cells) + vandermonde, Log2::binomial(rotated_inner, cells) - vandermonde]
}

/// At least f/N!: a tableau is fixed by the set of entries in each row.
fn by_rows(shape: Shape<'_>) -> Log2 {
    Log2::ZERO - shape.rows().iter().map(|row| Log2::factorial(row.delta().into())).sum()
}

/// At least the product of the hook lengths over λ/μ. N! over it is the first term of Theorem 5.11.
///
/// If t earlier rows share a column with row i, its hooks are 1, …, Δᵢ + t without the t numbers
/// vᵢ − vⱼ. Those are taken `by_pairs`, or else bounded below by t!.
fn hooks(count: usize, by_pairs: bool, row: impl Fn(usize) -> (u32, u32)) -> Log2 {
    let (mut product, mut gaps, mut top) = (Log2::ZERO, Quotient::ONE, 0);
    for i in 0..count {
        let (u, v) = row(i);
        while u64::from(row(top).1) + (i - top) as u64 <= u.into() {
            top += 1;
        }
        let shared = (i - top) as u64;
        product = product + Log2::factorial(u64::from(v - u) + shared);
        if by_pairs {
            for from in (top..i).step_by(Quotient::BATCH) {
                gaps.multiply((from..i.min(from + Quotient::BATCH)).map(|j| (v - row(j).1, 1)));
            }
        } else {
            product = product - Log2::factorial(shared);
        }
    }
    product - gaps.log2()
}
