//! Determinants of low order whose entries are long numbers.
//!
//! A table of factorials for each batch of primes takes time quadratic in the width of a ladder. Here each entry is
//! built once, as an integer. This file then chooses the method: [`expansion`] multiplies the entries,
//! [`reduced`] takes them modulo each prime, and [`kronecker`] cuts them into polynomials.
//!
//! Every matrix here is totally nonnegative with positive leading minors. So elimination needs no pivoting, and
//! neither the determinant nor any of its terms exceeds the product of the diagonal.

pub mod binomials;
mod expansion;
mod kronecker;
mod matrix;
mod reduced;

pub use matrix::Builder;

use super::modular::reconstruction::reconstruct;
use super::product::tree::Tree;
use crate::error::{Error, Result};
use crate::thresholds::{EXPANSION_ORDER, KRONECKER_SETUP, Shortcut};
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

#[derive(Clone, Copy)]
enum Method {
    Reduced,
    Expansion,
    /// With so many 32-bit pieces in a digit.
    Kronecker(usize),
}

impl Size {
    /// The quickest method that fits `bytes` of arena, and its work. [`reduced`] takes the least memory.
    #[inline(always)]
    fn method(&self, bytes: u64) -> (Method, u64) {
        let mut best = (Method::Reduced, reduced::dimensions(*self).total_work());
        if self.order <= EXPANSION_ORDER && expansion::bytes(self) <= bytes {
            let work = expansion::work(self);
            if Shortcut::Expansion.is_taken(work < best.1) {
                best = (Method::Expansion, work);
            }
        }
        if Shortcut::Kronecker.is_taken(best.1 > KRONECKER_SETUP)
            && let Some((pieces, work)) = Cut::quickest(self, bytes)
            && Shortcut::Kronecker.is_taken(work < best.1)
        {
            best = (Method::Kronecker(pieces), work);
        }
        best
    }

    /// The arena that [`determinant`] takes, if building an entry takes `scratch` bytes.
    pub fn bytes(&self, scratch: u64, room: Room) -> u64 {
        let quickest = match self.method(u64::MAX).0 {
            Method::Reduced => 0,
            Method::Expansion => expansion::bytes(self),
            Method::Kronecker(pieces) => Cut::new(*self, pieces).bytes(room),
        };
        let solving = reduced::dimensions(*self).bytes(room).max(quickest);
        LongMatrix::bytes(*self) + solving.max(Tree::bytes(self.entry_bits) + scratch)
    }

    /// The work of [`determinant`], if finding the factors of an entry takes `factoring`.
    pub fn work(&self, factoring: u64) -> u64 {
        (self.order as u64).pow(2) * (factoring + Tree::work(self.bits / self.order as u64)) + self.method(u64::MAX).1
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
    let matrix = LongMatrix::new(size, build, &mut arena, control)?;
    control.meter.enter(&stage, 2, size.order as u64 + 2, size.order as u64 + 2);

    let size = matrix.size();
    match size.method(arena.len()).0 {
        Method::Expansion => return expansion::determinant(&matrix, &size, arena, control),
        // Few primes have the roots of unity that it needs. If too many of them fail to serve, `reduced` is left.
        Method::Kronecker(pieces) => match Cut::new(size, pieces).determinant(&matrix, arena.scope(), control) {
            Err(Error::LimitExceeded) => {}
            len => return Ok(arena.take(len?)?),
        },
        Method::Reduced => {}
    }
    let mut values = reconstruct(&Reduced { matrix: &matrix, size }, u64::MAX, &mut arena, control)?;
    Ok(values.next().unwrap_or_default())
}
