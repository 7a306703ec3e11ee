//! Logarithms of products over all pairs of rows, in the orientation that has the fewest rows.

use crate::arithmetic::logarithm::{Log2, Quotient};

/// The rows that are held at one time. Finding a row of a transposed shape takes a search.
pub const BLOCK: usize = 16;
const _: () = assert!(BLOCK <= Quotient::BATCH);

/// A pair (u, v).
pub type Ends = (u32, u32);

/// The logarithm of Π `fraction(earlier, later, distance)` over all pairs of `count` rows, in parts that
/// are to be summed. Each part covers [`BLOCK`] earlier rows.
pub fn over_pairs(
    count: usize,
    row: impl Fn(usize) -> Ends,
    fraction: impl Fn(Ends, Ends, usize) -> (u32, u32),
) -> impl Iterator<Item = Log2> {
    (0..count - 1).step_by(BLOCK).map(move |from| {
        let block: [Ends; BLOCK] = core::array::from_fn(|i| row((from + i).min(count - 1)));
        let mut product = Quotient::ONE;
        for j in from + 1..count {
            let (earlier, later) = (block[..BLOCK.min(j - from)].iter().enumerate(), row(j));
            product.multiply(earlier.map(|(i, &earlier)| fraction(earlier, later, j - from - i)));
        }
        product.log2()
    })
}
