//! The determinant of a matrix of long numbers, as a determinant of polynomials (Kronecker's substitution).
//!
//! Each entry is cut into digits of b bits, which are the coefficients of a polynomial. The determinant of those
//! polynomials has a degree below some power of two N, and its value at 2^b is the one that is wanted. Modulo each
//! prime it is found at the N roots of x^N + 1, and interpolated. Its coefficients are short, so few primes do.
//!
//! A leading minor is a polynomial of lower degree than x^N + 1, which is irreducible. So it vanishes at a root
//! modulo only a few primes.

use super::Size;
use super::matrix::LongMatrix;
use crate::arithmetic::integer::natural::PER_LIMB;
use crate::arithmetic::modular::determinant::{self, Stored};
use crate::arithmetic::modular::field::{Field, apart};
use crate::arithmetic::modular::fractions::Fractions;
use crate::arithmetic::modular::lanes::{Lanes, as_lanes_mut};
use crate::arithmetic::modular::limbs::{PIECES, Weights};
use crate::arithmetic::modular::moduli::Moduli;
use crate::arithmetic::modular::problem::{Dimensions, Problem};
use crate::arithmetic::modular::reconstruction::reconstruct;
use crate::arithmetic::modular::roots_of_unity::Twiddles;
use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::KRONECKER_VECTORS;
use crate::workspace::{Arena, Control, Room, bytes_of};
use core::slice::ChunksExact;
use crypto_bigint::Word;

/// One way to cut the entries into polynomials.
#[derive(Clone, Copy)]
pub struct Cut {
    size: Size,
    /// The 32-bit pieces in a digit.
    pieces: usize,
    /// N.
    points: usize,
    /// The number of points at which the entries are evaluated together, a power of two.
    block: usize,
    /// The most digits in an entry.
    digits: u64,
}

fn log2_above(number: u64) -> u64 {
    number.next_power_of_two().ilog2().into()
}

impl Cut {
    pub fn new(size: Size, pieces: usize) -> Self {
        let most = 1 << (KRONECKER_VECTORS / size.order.pow(2)).max(2).ilog2();
        let [points, digits] = [size.bits, size.entry_bits].map(|bits| bits.div_ceil(32 * pieces as u64));
        let points = (points as usize).next_power_of_two().max(2);
        Self { size, pieces, points, block: (digits as usize).next_power_of_two().min(most).min(points), digits }
    }

    /// The work of a cut, if there are enough primes for it and it fits `bytes` of arena.
    #[inline(never)]
    fn work_within(size: &Size, pieces: usize, bytes: u64) -> Option<u64> {
        let cut = Self::new(*size, pieces);
        let has_primes = cut.coefficient_bits() < Moduli::bits_with_roots(2 * cut.points);
        (has_primes && cut.bytes(Room::fastest(1)) <= bytes).then(|| cut.work())
    }

    /// The pieces and the work of the quickest cut that fits `bytes` of arena.
    #[inline(always)]
    pub fn quickest(size: &Size, bytes: u64) -> Option<(usize, u64)> {
        let mut best = None;
        for pieces in 2..=PIECES {
            let work = Self::work_within(size, pieces, bytes);
            if let Some(work) = work.filter(|&work| best.is_none_or(|(_, least)| work < least)) {
                best = Some((pieces, work));
            }
        }
        best
    }

    /// Each coefficient of the determinant is less than 2 to this power in size.
    ///
    /// A coefficient is at most the greatest value on the unit circle. There an entry is less than its number of
    /// digits times 2^b, and Hadamard's inequality does the rest.
    fn coefficient_bits(&self) -> u64 {
        let order = self.size.order as u64;
        order * (32 * self.pieces as u64 + log2_above(self.digits)) + (order * log2_above(order)).div_ceil(2)
    }

    fn dimensions(&self) -> Dimensions {
        let (order, points, block) = (self.size.order, self.points as u64, self.block as u64);
        let entry = self.digits.div_ceil(block) * (2 * self.pieces as u64 + 8) + 3 * log2_above(block);
        let point = (order as u64).pow(2) * entry + determinant::work(order, order) + 3 * log2_above(points) + 150;
        let scratch = 2 * self.points + order * order * (self.block + 1) + determinant::scratch_len(order, order);
        Dimensions { values: self.points, scratch, spare: 0, bits: self.coefficient_bits() + 1, work: points * point }
    }

    #[inline(never)]
    fn work(&self) -> u64 {
        self.dimensions().total_work()
    }

    fn limb_count(&self) -> usize {
        self.size.bits.div_ceil(Word::BITS.into()) as usize
    }

    #[inline(never)]
    pub fn bytes(&self, room: Room) -> u64 {
        bytes_of::<Word>(self.limb_count() as u64) + self.dimensions().bytes(room)
    }

    /// Leaves the determinant at the start of `arena`, and returns its number of limbs.
    #[inline(never)]
    pub fn determinant(
        self,
        matrix: &LongMatrix<'_>,
        mut arena: Arena<'_>,
        control: &mut Control<'_, '_>,
    ) -> Result<usize> {
        let limbs = arena.take::<Word>(self.limb_count())?;
        let coefficients = reconstruct(&Polynomials { matrix, cut: self }, u64::MAX, &mut arena, control)?;
        self.substitute(coefficients, limbs, control.meter)?;
        Ok(limbs.len())
    }

    /// Writes the value at 2^b of the polynomial whose coefficients are each 2^`coefficient_bits` less than `raised`.
    #[inline(never)]
    fn substitute(&self, raised: ChunksExact<'_, Word>, limbs: &mut [Word], meter: &mut Meter<'_>) -> Result<()> {
        let (top, excess) = (self.coefficient_bits() as usize / 32, 1 << (self.coefficient_bits() % 32));
        let mut carry = 0i64;
        for place in 0..limbs.len() * PER_LIMB {
            // Piece i of coefficient k belongs to the place k × `pieces` + i.
            let (first, end) = (place.saturating_sub(top).div_ceil(self.pieces), place / self.pieces + 1);
            for (k, coefficient) in raised.clone().enumerate().take(end).skip(first) {
                let i = place - k * self.pieces;
                let piece = (coefficient[i / PER_LIMB] >> (32 * (i % PER_LIMB))) as u32;
                carry += i64::from(piece) - if i == top { excess } else { 0 };
            }
            let (limb, shift) = (&mut limbs[place / PER_LIMB], 32 * (place % PER_LIMB));
            *limb = (if shift == 0 { 0 } else { *limb }) | (Word::from(carry as u32) << shift);
            carry >>= 32;
            meter.tick(4 * (end - first) + 8)?;
        }
        Ok(())
    }
}

/// The problem of finding the determinant's coefficients. Each is raised by 2^`coefficient_bits`, so that it is positive.
struct Polynomials<'a> {
    matrix: &'a LongMatrix<'a>,
    cut: Cut,
}

impl Polynomials<'_> {
    /// Writes the values of each entry at the points of one `node`. One spare place follows each entry's, since
    /// a stride that is a power of two would crowd them into a few lines of the cache.
    #[inline(always)]
    fn evaluate<L: Lanes>(
        &self,
        field: &Field<L>,
        twiddles: &Twiddles<'_, L>,
        node: usize,
        values: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let Cut { pieces, block, .. } = self.cut;
        let (weights, constant) = (Weights::new(field, usize::MAX), twiddles.constant(field, node));
        for (values, entry) in values.chunks_exact_mut(block + 1).zip(self.matrix.entries()) {
            // The remainder modulo x^`block` − `constant`, by Horner's rule.
            values.fill(field.zero());
            for digits in entry.chunks(block * pieces).rev() {
                for (value, digit) in values.iter_mut().zip(digits.chunks(pieces)) {
                    *value = weights.step(field, *value, constant, digit);
                    meter.tick(pieces + 4)?;
                }
            }
            twiddles.evaluate(field, node, &mut values[..block], meter)?;
            for value in values {
                *value = field.mul(*value, field.one());
            }
        }
        Ok(())
    }
}

impl Problem for Polynomials<'_> {
    fn dimensions(&self) -> Dimensions {
        self.cut.dimensions()
    }

    fn moduli(&self) -> Moduli {
        Moduli::with_roots(2 * self.cut.points)
    }

    #[inline(always)]
    fn solve<L: Lanes>(
        &self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let Cut { size: Size { order, .. }, points, block, .. } = self.cut;
        let (denominators, scratch) = scratch.split_at_mut(points);
        let (table, scratch) = scratch.split_at_mut(points);
        let (values, scratch) = scratch.split_at_mut(order * order * (block + 1));
        let twiddles = apart!(field, {
            // The number 3 is no square modulo these primes, so its power (p − 1)/2N has the order 2N.
            let mut exponents = field.lanes().load(field.primes());
            as_lanes_mut(&mut exponents).iter_mut().for_each(|prime| *prime >>= points.ilog2() + 1);
            Twiddles::new(field, field.pow_each(field.residue(3), exponents), table, meter)
        })?;
        for point in 0..points {
            if point % block == 0 {
                apart!(field, self.evaluate(field, &twiddles, (points + point) / block, values, meter))?;
                meter.reach(point as u64, points as u64);
            }
            let matrix = Stored { entries: &values[point % block..], order, stride: block + 1 };
            let value = determinant::determinant(field, &matrix, self.matrix.profile(), scratch, meter)?;
            (numerators[point], denominators[point]) = (value.numerator, value.denominator);
        }
        apart!(field, {
            let common = Fractions { numerators, denominators }.common_denominator(field, meter)?;
            twiddles.interpolate(field, numerators, meter)?;
            let denominator = field.mul(common, field.residue(points as u32));
            let raise = field.mul(denominator, field.pow(field.residue(2), self.cut.coefficient_bits() as u32));
            for numerator in numerators {
                *numerator = field.add(*numerator, raise);
                meter.tick(1)?;
            }
            Ok(denominator)
        })
    }
}
