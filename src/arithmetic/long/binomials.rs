//! Matrices whose long entries are binomials C(a + b, a).

use super::Size;
use crate::arithmetic::integer::sieve::Sieve;
use crate::arithmetic::logarithm::Log2;
use crate::arithmetic::product::Product;
use crate::arithmetic::product::binomial;
use crate::arithmetic::product::tree::Tree;
use crate::error::Result;
use crate::workspace::{Arena, Control, Room};

/// The pair (a, b) in a row and a column, or `None` for a zero.
pub type Parts<'p> = &'p dyn Fn(usize, usize) -> Option<[u64; 2]>;

/// The sizes of one determinant.
#[derive(Clone, Copy)]
pub struct Binomials {
    size: Size,
    /// Bounds on a and on b.
    pub largest: [u64; 2],
}

impl Binomials {
    pub fn new(order: usize, largest: [u64; 2], diagonal: impl Iterator<Item = [u64; 2]>) -> Self {
        let bits = |[a, b]: [u64; 2]| Log2::binomial(a, b).bits();
        Self { size: Size { order, entry_bits: bits(largest), bits: diagonal.map(bits).sum() }, largest }
    }

    /// What [`Self::multiply`] takes from its arena.
    pub fn bytes(&self, room: Room) -> u64 {
        let scratch = binomial::bytes(self.largest);
        if self.size.order == 1 { scratch } else { self.size.bytes(scratch, room) }
    }

    pub fn work(&self) -> u64 {
        let factoring = binomial::work(self.largest);
        if self.size.order == 1 { factoring } else { self.size.work(factoring) }
    }

    /// Multiplies `product` by the determinant. The sieve reaches the smaller of `largest`.
    pub fn multiply(
        &self,
        product: &mut Tree<'_>,
        parts: Parts<'_>,
        sieve: Sieve<'_>,
        arena: Arena<'_>,
        control: &mut Control<'_, '_>,
    ) -> Result<()> {
        let build: super::Builder<'_> = &mut |[row, column], tree, arena, meter| {
            parts(row, column)
                .map_or(Ok(false), |parts| binomial::multiply(tree, parts, sieve, arena, meter).map(|()| true))
        };
        if self.size.order == 1 {
            return build([0, 0], product, arena, control.meter).map(drop);
        }
        product.mul(super::determinant(self.size, build, arena, control)?, control.meter)
    }
}
