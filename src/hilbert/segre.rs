//! The h-vector of F(M) from that of F(L), in integers. It pays if the latter is short and the copies are many.
//!
//! H_M(k) is H_L(k) · C(k + m, m) with m = r − 1, and H_L(k) is Σⱼ hⱼ C(k − j + N, N). The series of one such product
//! of two binomials has the numerator Σₖ C(N − j, k − j) C(m + j, k) tᵏ. Each term follows from the one before by a few
//! small factors.

use super::plan::Plan;
use crate::arithmetic::integer::natural::{Natural, add_multiple, capacity};
use crate::arithmetic::integer::strides::in_strides;
use crate::error::Result;
use crate::fiber::Fiber;
use crate::progress::Meter;
use crate::workspace::{Arena, Room, bytes_of};
use core::slice::ChunksExact;
use crypto_bigint::Word;

/// The sizes of the sum.
#[derive(Clone, Copy)]
pub struct Segre {
    cells: u64,
    copies: u32,
    /// The length of the h-vector of F(M), and a bound on the bits of its entries.
    len: usize,
    bits: u64,
}

impl Segre {
    pub fn new(plan: &Plan) -> Self {
        let cells = plan.spread - u64::from(plan.copies);
        Self { cells, copies: plan.copies, len: plan.value_count, bits: plan.dimensions.bits }
    }

    pub fn bytes(&self) -> u64 {
        bytes_of::<Word>(self.len as u64 * capacity(self.bits)) + 2 * Natural::bytes(self.bits + 64)
    }

    /// The work and the arena of the whole method, with those of the h-vector for one copy.
    #[inline(never)]
    pub fn work_and_bytes(fiber: &Fiber<'_>, plan: &Plan, room: Room) -> Option<(u64, u64)> {
        let (segre, inner) = (Self::new(plan), plan.for_one_copy(fiber).ok()?);
        let terms = (inner.value_count * segre.len) as u64;
        let work = inner.dimensions.total_work() + terms * (8 * capacity(segre.bits) + 60);
        Some((work, inner.bytes(room) + segre.bytes()))
    }

    /// The h-vector of F(M), given `h` for one copy.
    #[inline(never)]
    pub fn expand<'a, 'h>(
        &self,
        h: impl Iterator<Item = &'h [Word]> + Clone,
        mut arena: Arena<'a>,
        meter: &mut Meter<'_>,
    ) -> Result<ChunksExact<'a, Word>> {
        let (width, others, count) = (capacity(self.bits) as usize, u64::from(self.copies - 1), h.clone().count());
        let sums = arena.take::<Word>(self.len * width)?;
        in_strides(sums.len(), 1, meter, |piece| sums[piece].fill(0))?;
        // `first` is C(m + j, j), which times hⱼ is the term for k = j.
        let (mut first, mut term) =
            (Natural::one(self.bits + 64, &mut arena)?, Natural::one(self.bits + 64, &mut arena)?);
        for (j, entry) in (0..).zip(h) {
            term.reset_to_one();
            term.mul(first.limbs(), meter)?;
            term.mul(entry, meter)?;
            let last = self.cells.min(others + j);
            for (k, sum) in (j..=last).zip(sums.chunks_exact_mut(width).skip(j as usize)) {
                add_multiple(sum, term.limbs(), 1);
                if k < last {
                    term.mul_words([((self.cells - k) * (others + j - k)) as Word], meter)?;
                    term.div_exact(((k + 1 - j) * (k + 1)) as Word, meter)?;
                }
                meter.reach(j * self.cells + k, count as u64 * self.cells);
                meter.tick(term.limbs().len() + 16)?;
            }
            first.mul_words([(others + j + 1) as Word], meter)?;
            first.div_exact((j + 1) as Word, meter)?;
        }
        Ok(sums.chunks_exact(width))
    }
}
