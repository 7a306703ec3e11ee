//! What a computation provides so that it can be run modulo primes.

use super::field::Field;
use super::lanes::Lanes;
use super::moduli::Moduli;
use super::simd::WIDEST;
use crate::arithmetic::integer::natural::{self, Natural};
use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::{BATCH_SETUP, ONE_BATCH, WORK_WORTH_A_THREAD};
use crate::workspace::{Room, bytes_of};
use crypto_bigint::Word;

/// Natural numbers that can be computed modulo all but a few primes.
pub trait Problem: Sync {
    fn dimensions(&self) -> Dimensions;

    /// The primes to work with.
    fn moduli(&self) -> Moduli {
        Moduli::new()
    }

    /// Writes the numerators and returns their common denominator, which is 0 in a lane whose
    /// prime did not serve.
    fn solve<L: Lanes>(
        &self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector>;
}

/// The sizes of a [`Problem`], from which its memory and its number of primes follow.
#[derive(Clone, Copy)]
pub struct Dimensions {
    /// How many numbers there are.
    pub values: usize,
    /// The vectors of scratch in [`Problem::solve`].
    pub scratch: usize,
    /// The number of further scratch vectors that make [`Problem::solve`] faster on wide lanes. It gets
    /// them if there is room.
    pub spare: usize,
    /// A proved bound on the bits of each number.
    pub bits: u64,
    /// An estimate of the multiplications in [`Problem::solve`].
    pub work: u64,
}

impl Dimensions {
    /// The arena that reconstruction takes to make use of `room`.
    pub fn bytes(&self, room: Room) -> u64 {
        let values = bytes_of::<Word>(self.values as u64 * natural::capacity(self.bits));
        let workers = room.workers.min(self.useful_workers()) as u64;
        values + Natural::bytes(self.bits) + workers * self.fastest_batch_bytes(room.lanes.min(WIDEST))
    }

    /// An estimate of the work for all batches of eight primes, with that of reconstruction.
    pub fn total_work(&self) -> u64 {
        let absorbing = self.values as u64 * (100 + self.bits / 12);
        self.bits.div_ceil(ONE_BATCH).saturating_mul(self.work + BATCH_SETUP + absorbing)
    }

    /// The least memory in which one batch of `lanes` primes is solved.
    pub const fn batch_bytes(&self, lanes: usize) -> u64 {
        let alignment = if lanes > 1 { 4 * lanes as u64 } else { 0 };
        bytes_of::<u32>((self.values + self.scratch) as u64 * lanes as u64) + alignment
    }

    /// The memory for one batch of `lanes` primes, with the spare vectors included.
    pub const fn fastest_batch_bytes(&self, lanes: usize) -> u64 {
        self.batch_bytes(lanes) + if lanes > 1 { 4 * self.spare as u64 * lanes as u64 } else { 0 }
    }

    /// The most workers that can gain time: one for each prime, or one in all if the work is short.
    pub fn useful_workers(&self) -> usize {
        if self.work < WORK_WORTH_A_THREAD { 1 } else { (self.bits / 27).min(u16::MAX.into()) as usize + 1 }
    }
}
