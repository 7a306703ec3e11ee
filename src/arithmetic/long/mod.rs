//! Determinants of low order whose entries are long numbers.
//!
//! A table of factorials for each batch of primes takes time quadratic in the width of a ladder. Here each entry is
//! built once, as an integer. [`reduced`] then takes the entries modulo each prime, and [`kronecker`] cuts them into
//! polynomials, which takes nearly linear time.
//!
//! Every matrix here is totally nonnegative with positive leading minors. So elimination needs no pivoting, and
//! neither the determinant nor any of its terms exceeds the product of the diagonal.

pub mod binomials;
mod kronecker;
mod matrix;
mod reduced;

pub use matrix::Builder;

use super::integer::tree::Tree;
use super::modular::reconstruction::reconstruct;
use crate::error::{Error, Result};
use crate::thresholds::Shortcut;
use crate::workspace::{Arena, Control, Room};
use crypto_bigint::Word;
use kronecker::Cut;
use matrix::LongMatrix;
use reduced::Reduced;

/// The size of a matrix, from which memory and time follow.
#[derive(Clone, Copy)]
pub struct Size {
    pub order: usize,
    /// A bound on the bits of each entry.
    pub entry_bits: u64,
    /// A bound on the bits of the diagonal's entries, all together.
    pub bits: u64,
}

impl Size {
    /// The cut for Kronecker's method in `bytes` of arena, unless reducing the whole entries is quicker.
    #[inline(always)]
    fn cut(&self, bytes: u64) -> Option<Cut> {
        let plain = reduced::dimensions(*self).total_work();
        Cut::quickest(self, bytes).filter(|cut| Shortcut::Kronecker.is_taken(cut.work() < plain))
    }

    /// The arena that [`determinant`] takes, if building an entry takes `scratch` bytes.
    pub fn bytes(&self, scratch: u64, room: Room) -> u64 {
        let by_polynomials = self.cut(u64::MAX).map_or(0, |cut| cut.bytes(room));
        let solving = reduced::dimensions(*self).bytes(room).max(by_polynomials);
        LongMatrix::bytes(*self) + solving.max(Tree::bytes(self.entry_bits) + scratch)
    }

    /// The work of [`determinant`], if finding the factors of an entry takes `factoring`.
    pub fn work(&self, factoring: u64) -> u64 {
        let solving = self.cut(u64::MAX).map_or(reduced::dimensions(*self).total_work(), |cut| cut.work());
        (self.order as u64).pow(2) * (factoring + Tree::work(self.bits / self.order as u64)) + solving
    }
}

/// The determinant of the matrix whose entries `build` gives.
#[inline(never)]
pub fn determinant<'a>(
    size: Size,
    build: Builder<'_>,
    mut arena: Arena<'a>,
    control: &mut Control<'_, '_>,
) -> Result<&'a [Word]> {
    let stage = control.meter.stage();
    control.meter.enter(&stage, 0, 2, size.order as u64 + 2);
    let matrix = LongMatrix::new(size, build, &mut arena, control.meter)?;
    control.meter.enter(&stage, 2, size.order as u64 + 2, size.order as u64 + 2);

    let size = matrix.size();
    if let Some(cut) = size.cut(arena.len()) {
        // Few primes have the roots of unity that it needs. If too many of them fail to serve, the other method is left.
        match cut.determinant(&matrix, arena.scope(), control) {
            Err(Error::LimitExceeded) => {}
            len => return Ok(arena.take(len?)?),
        }
    }
    let mut values = reconstruct(&Reduced { matrix: &matrix, size }, u64::MAX, &mut arena, control)?;
    Ok(values.next().unwrap_or_default())
}
