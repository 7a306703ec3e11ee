//! The adjugate of a 4×4 matrix, by Laplace's expansion along two rows.

use crate::arithmetic::modular::field::Field;
use crate::arithmetic::modular::lanes::Lanes;

pub const SIDE: usize = 4;

/// A matrix, row by row.
pub type Block<V> = [[V; SIDE]; SIDE];

const PAIRS: [[usize; 2]; 6] = [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]];
/// For each column j, the other three in an order that makes (j, p, q, r) an even permutation.
const OTHERS: [[usize; 3]; SIDE] = [[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]];

/// Writes the `adjugate` of `block`, and returns its determinant. `minors` is scratch.
#[inline(always)]
pub fn adjugate<L: Lanes>(
    field: &Field<L>,
    block: &Block<L::Vector>,
    adjugate: &mut Block<L::Vector>,
    minors: &mut Block<L::Vector>,
) -> L::Vector {
    // The compiler cannot see through these tables. If it did, it would unroll the loops and fill the stack.
    let (pairs, others) = core::hint::black_box((&PAIRS[..], &OTHERS[..]));
    for i in [0, 2] {
        // The 2×2 minors of the two rows that are not i and i + 1.
        let (upper, lower) = (&block[2 - i], &block[3 - i]);
        for &[p, q] in pairs {
            minors[p][q] = field.dot([upper[p], field.neg(upper[q])], [lower[q], lower[p]]);
            minors[q][p] = field.neg(minors[p][q]);
        }
        let (this, next) = (&block[i], &block[i + 1]);
        for (cofactors, &[p, q, r]) in adjugate.iter_mut().zip(others) {
            cofactors[i] = field.dot([next[p], next[q], next[r]], [minors[q][r], minors[r][p], minors[p][q]]);
            cofactors[i + 1] = field.dot([this[p], this[q], this[r]], [minors[r][q], minors[p][r], minors[q][p]]);
        }
    }
    field.dot(block[0], [adjugate[0][0], adjugate[1][0], adjugate[2][0], adjugate[3][0]])
}
