//! Aitken's determinant D = det\[C(vᵢ, uⱼ)\], from its residues modulo one 15-bit prime at a time.

use super::primes::{MODULUS_COUNT, MODULUS_QUARTER_BITS, moduli};
use crate::error::{Error, Result, ensure};
use crate::limits::COMPUTE_ROWS;

/// The most digits that [`Digits`] stores.
const DIGITS: usize = 95;

// The bound on D is a product of binomials below 2^255, one for each row, and is rounded up by at
// most four bits. So the moduli never run out.
const _: () = assert!(MODULUS_COUNT * MODULUS_QUARTER_BITS as usize >= 4 * (255 * COMPUTE_ROWS + 4));

/// A normalized row, counted from the first column of its component. So u = 0 starts a component.
#[derive(Clone, Copy)]
pub struct ShiftedRow {
    pub u: u8,
    pub v: u8,
}

/// D = d₀ + d₁p₀ + d₂p₀p₁ + ⋯, as pairs of a digit and its modulus. Later digits are zero.
#[derive(Default)]
pub struct Digits(heapless::Vec<[u16; 2], DIGITS>);

impl Digits {
    /// A number that needs more digits than there is room for is at least 2 to this power.
    pub const BITS: usize = DIGITS * MODULUS_QUARTER_BITS as usize / 4;

    /// Finds the digits by Garner's method, given that D < 2^`bound`. It stops with
    /// [`Error::Overflow`] when a digit shows that D ≥ 2^`overflow_bits`, or D ≥ 2^[`Self::BITS`].
    pub fn find(&mut self, rows: &[ShiftedRow], bound: i32, overflow_bits: i32) -> Result<()> {
        // The product of the moduli so far has at least this many quarters of a bit.
        let mut covered = 0;
        for prime in moduli() {
            if covered >= 4 * bound {
                break;
            }
            let field = Field::new(prime);
            let (mut known, mut weight) = (0, 1);
            for &[digit, modulus] in &self.0 {
                known = field.reduce(known + weight * u32::from(digit));
                weight = field.multiply(weight, modulus.into());
            }
            let (numerator, denominator) = residue(rows, field);
            let missing = field.reduce(numerator + (prime - known) * denominator);
            let digit = field.divide(missing, field.multiply(denominator, weight));
            // Past the stored digits `weight` lacks some moduli. That cannot change whether a digit is zero.
            let stored = self.0.push([digit as u16, prime as u16]).is_ok();
            ensure(digit == 0 || (stored && covered < 4 * overflow_bits), Error::Overflow)?;
            covered += MODULUS_QUARTER_BITS;
        }
        Ok(())
    }

    /// The pairs of a digit and its modulus, in the order of Horner's rule.
    pub fn high_first(&self) -> impl Iterator<Item = (u32, u32)> {
        self.0.iter().rev().map(|&[digit, modulus]| (digit.into(), modulus.into()))
    }
}

/// D modulo a prime, as a numerator and a denominator that is not zero.
///
/// D is the product over the components of det\[vᵢ(vᵢ − 1)⋯(vᵢ − uⱼ + 1)\]/Π uⱼ!. With a prime this
/// small, any entry or pivot may vanish by chance, so nothing here reads the profile's edge from a zero.
#[inline(never)]
pub(super) fn residue(rows: &[ShiftedRow], field: Field) -> (u32, u32) {
    let mut matrix = [[0u16; COMPUTE_ROWS]; COMPUTE_ROWS];
    let (mut numerator, mut denominator) = (1, 1);
    for component in components(rows) {
        let (mut factorial, mut previous) = (1, 0);
        for (entries, row) in matrix.iter_mut().zip(component) {
            factorial = field.multiply_by_range(factorial, previous, row.u);
            (denominator, previous) = (field.multiply(denominator, factorial), row.u);
            let (mut falling, mut top) = (1, row.v);
            for (entry, column) in entries.iter_mut().zip(component) {
                *entry = row.v.checked_sub(column.u).map_or(0, |bottom| {
                    (falling, top) = (field.multiply_by_range(falling, bottom, top), bottom);
                    falling as u16
                });
            }
        }
        // Elimination starts in the last column, so that the zeros above the profile need no work.
        let mut remaining = &mut matrix[..component.len().min(COMPUTE_ROWS)];
        while let [above @ .., pivot_row] = remaining {
            let k = above.len().min(COMPUTE_ROWS - 1);
            for row in above.iter_mut().filter(|row| row[k] != 0) {
                if pivot_row[k] == 0 {
                    field.combine(&mut pivot_row[..=k], 1, row, 1);
                }
                // This scales the row, and so the determinant, by the pivot.
                let (pivot, entry) = (pivot_row[k].into(), u32::from(row[k]));
                field.combine(&mut row[..k], pivot, pivot_row, field.prime - entry);
                denominator = field.multiply(denominator, pivot);
            }
            numerator = field.multiply(numerator, pivot_row[k].into());
            remaining = above;
        }
    }
    (numerator, denominator)
}

/// The connected components. The standard `chunk_by` would link a panic.
fn components(mut rows: &[ShiftedRow]) -> impl Iterator<Item = &[ShiftedRow]> {
    core::iter::from_fn(move || {
        let joined = rows.get(1..)?.iter().take_while(|row| row.u > 0).count();
        rows.split_off(..joined + 1)
    })
}

/// Arithmetic modulo a prime between 2^14 and 2^15, by Barrett's method, in 32 bits.
#[derive(Clone, Copy)]
pub(super) struct Field {
    prime: u32,
    /// 2^31 divided by the prime, rounded down.
    reciprocal: u32,
}

impl Field {
    pub(super) fn new(prime: u32) -> Self {
        // The quotient is found bit by bit, since a division would link a routine for it.
        let with_bit =
            |found: u32, bit: u32| if (found | 1 << bit) * prime <= 1 << 31 { found | 1 << bit } else { found };
        Self { prime, reciprocal: (0..17).rev().fold(0, with_bit) }
    }

    /// The residue of a `value` below 2^16 times the prime, for which the estimate's product fits.
    #[inline(always)]
    fn reduce(self, value: u32) -> u32 {
        let mut rest = value - (((value >> 15) * self.reciprocal) >> 16) * self.prime;
        while rest >= self.prime {
            rest -= self.prime;
        }
        rest
    }

    #[inline(never)]
    fn multiply(self, a: u32, b: u32) -> u32 {
        self.reduce(a * b)
    }

    /// Multiplies `product` by the numbers after `from`, up to `to`.
    #[inline(always)]
    fn multiply_by_range(self, product: u32, from: u8, to: u8) -> u32 {
        (u32::from(from)..to.into()).fold(product, |product, below| self.reduce(product * (below + 1)))
    }

    /// Divides by a `divisor` that is not zero, whose inverse is its power p − 2 (Fermat).
    pub(super) fn divide(self, mut value: u32, mut divisor: u32) -> u32 {
        let mut exponent = self.prime - 2;
        while exponent != 0 {
            if exponent % 2 == 1 {
                value = self.multiply(value, divisor);
            }
            (divisor, exponent) = (self.multiply(divisor, divisor), exponent / 2);
        }
        value
    }

    /// Replaces `row` by `scale` · `row` + `factor` · `other`.
    #[inline(never)]
    fn combine(self, row: &mut [u16], scale: u32, other: &[u16; COMPUTE_ROWS], factor: u32) {
        for (entry, &addend) in row.iter_mut().zip(other) {
            *entry = self.reduce(u32::from(*entry) * scale + u32::from(addend) * factor) as u16;
        }
    }
}
