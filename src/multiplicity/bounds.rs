//! Proved bounds on the logarithm of the multiplicity.

use super::pairs::{BLOCK, Ends, over_pairs};
use crate::arithmetic::logarithm::Log2;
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
    /// They meet for a generic matrix. That takes time quadratic in the order of each connected
    /// component, which is the smaller of its numbers of rows and columns. If the squares of the orders
    /// sum to more than the square of [`limits::EXACT_ROWS`], the bounds take linear time and are wider.
    ///
    /// ```
    /// let ladder = ladder_invariants::Ladder::<3>::new([1..=5, 3..=6, 4..=9])?;
    /// let bounds = ladder.fiber(2)?.multiplicity_bounds();
    /// assert!((bounds.lower..=bounds.upper).contains(&48906_f64.log2()));
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    pub fn multiplicity_bounds(&self) -> Bounds {
        Bounds { lower: self.multiplicity_lower_bound(&mut |_| true), upper: self.upper_bound().upper() }
    }

    /// An upper bound on the number of bits of the multiplicity.
    pub(crate) fn multiplicity_bits(&self) -> u64 {
        self.upper_bound().bits()
    }

    /// A tableau is fixed by the set of entries in each row, or in each column. That gives two bounds,
    /// and [`by_straight_shapes`] gives two more.
    fn upper_bound(&self) -> Log2 {
        self.combine(|shape, by_pairs| {
            let rows = shape.rows().iter().map(|row| Log2::factorial(row.delta().into())).sum();
            let columns = shape.column_runs().map(|(height, count)| Log2::factorial(height.into()).times(count)).sum();
            let by_lines = (Log2::ZERO - rows).min(Log2::ZERO - columns);
            if !by_pairs {
                return by_lines;
            }
            let [upright, rotated] = by_straight_shapes(shape, vandermonde(shape).sum());
            let [upright_contents, rotated_contents] = contents(shape);
            by_lines.min(upright - upright_contents).min(rotated - rotated_contents)
        })
    }

    /// N! over the product of the hook lengths is the first term of the sum in Theorem 5.11.
    ///
    /// `goes_on` hears how many multiplications were done. If it ever says no, the result means nothing.
    pub(super) fn multiplicity_lower_bound(&self, goes_on: &mut dyn FnMut(usize) -> bool) -> f64 {
        let bound = self.combine(|shape, by_pairs| {
            let count = if by_pairs { shape.order() } else { shape.len() };
            let row =
                |i: usize| if by_pairs { shape.oriented_row(i) } else { (shape.rows()[i].first, shape.rows()[i].last) };
            let rotated_row = |i: usize| {
                let (u, v) = row(count - 1 - i);
                (!v, !u)
            };
            let upright = hooks(count, by_pairs, row, goes_on);
            // The hook length formula is exact for a Young diagram, so no rotation can improve on it.
            let is_exact = by_pairs && (row(count - 1).0 - row(0).0) as usize == count - 1;
            Log2::ZERO - if is_exact { upright } else { upright.min(hooks(count, by_pairs, rotated_row, goes_on)) }
        });
        bound.lower().max(0.0)
    }

    /// Bounds e = C(N + r − 1, N) · N! · Π f/N′!, given a bound on f/N′! for a component with N′ cells and
    /// f tableaux. `density` is told whether there is time to visit all pairs of rows.
    fn combine(&self, mut density: impl FnMut(Shape<'_>, bool) -> Log2) -> Log2 {
        let (shape, cells) = (self.shape(), self.shape().cells());
        let pairs: u64 = shape.components().map(|component| (component.order() as u64).pow(2)).sum();
        let by_pairs = pairs <= (limits::EXACT_ROWS as u64).pow(2);
        let densities = shape.components().map(|component| density(component, by_pairs));
        Log2::binomial(cells, u64::from(self.copies() - 1)) + (Log2::factorial(cells) + densities.sum())
    }
}

// The functions below take a connected shape in the orientation that has the fewest rows. Where they
// return two logarithms, the second is for that shape turned by 180°.

/// The logarithm of Π vᵢ!/uᵢ!, which turns f/N! into Aitken's determinant D.
pub fn contents(shape: Shape<'_>) -> [Log2; 2] {
    let rising = |from: u32, to: u32| Log2::factorial(to.into()) - Log2::factorial(from.into());
    let (rows, span) = ((0..shape.order()).map(|i| shape.oriented_row(i)), shape.span());
    rows.fold([Log2::ZERO; 2], |[upright, rotated], (u, v)| {
        [upright + rising(u, v), rotated + rising(span - v, span - u)]
    })
}

/// The logarithm of Π (vⱼ − vᵢ)/(uⱼ − uᵢ) over i < j, in parts that are to be summed.
pub fn vandermonde(shape: Shape<'_>) -> impl Iterator<Item = Log2> {
    over_pairs(
        shape.order(),
        move |i| shape.oriented_row(i),
        |(u, v), (later_u, later_v), _| (later_v - v, later_u - u),
    )
}

/// An upper bound on the logarithm of D, given the sum of [`vandermonde`].
///
/// A tableau of μ and one of λ/μ make one of λ, so f ≤ f^λ/f^μ. By Frobenius, f^λ is
/// |λ|! Π(vⱼ − vᵢ)/Π vᵢ!. Hence D ≤ C(|λ|, |μ|) Π(vⱼ − vᵢ)/(uⱼ − uᵢ).
pub fn by_straight_shapes(shape: Shape<'_>, vandermonde: Log2) -> [Log2; 2] {
    let inner: u64 = (0..shape.order()).map(|i| u64::from(shape.oriented_row(i).0) - i as u64).sum();
    let cells = shape.cells();
    let rotated_inner = shape.len() as u64 * u64::from(shape.width()) - inner - cells;
    [Log2::binomial(inner, cells) + vandermonde, Log2::binomial(rotated_inner, cells) - vandermonde]
}

/// An upper bound on the logarithm of the product of λ's hook lengths over λ/μ.
///
/// If t earlier rows share a column with row i, its hooks are 1, …, Δᵢ + t without the t numbers
/// vᵢ − vⱼ. Those are taken `by_pairs`, or else their product is bounded below by t!.
fn hooks(count: usize, by_pairs: bool, row: impl Fn(usize) -> Ends, goes_on: &mut dyn FnMut(usize) -> bool) -> Log2 {
    let shares = |(_, v): Ends, (later_u, _): Ends, distance: usize| u64::from(v) + distance as u64 > later_u.into();
    let (mut product, mut top) = (Log2::ZERO, 0);
    for i in 0..count {
        let (u, v) = row(i);
        while !shares(row(top), (u, v), i - top) {
            top += 1;
        }
        let shared = (i - top) as u64;
        product = product + Log2::factorial(u64::from(v - u) + shared);
        if !by_pairs {
            product = product - Log2::factorial(shared);
        }
    }
    let gap =
        |earlier: Ends, later: Ends, distance| if shares(earlier, later, distance) { later.1 - earlier.1 } else { 1 };
    let gaps = over_pairs(if by_pairs { count } else { 1 }, row, |a, b, distance| (gap(a, b, distance), 1));
    product - gaps.take_while(|_| goes_on(2 * BLOCK * count)).sum()
}
