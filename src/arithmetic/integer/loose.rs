//! Signed integers in *loose* digits, which may pass their base a little.
//!
//! A carry then moves on by only one digit at a time, so the compiler turns a whole sum into vector instructions.

use super::natural::significant;
use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};
use crypto_bigint::Word;

/// The base is 2 to this power. A digit is at most 2^18 + 2^13 in size.
const BITS: u32 = 18;
const BASE: i32 = 1 << BITS;
/// With a factor up to this, a digit plus a multiple of another fits 32 bits.
pub const MAX_FACTOR: i32 = i32::MAX / (BASE + (1 << 13)) - 2;

/// Digits come in blocks of so many. A block is a whole number of vectors, and has the bits of `LIMBS` limbs.
const BLOCK: usize = 32;
const LIMBS: usize = BLOCK * BITS as usize / Word::BITS as usize;

/// A number is a slice of these, low first.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(32))]
pub struct Block([i32; BLOCK]);

/// The blocks that are sure to hold a number of `bits`, whatever the way to it.
pub fn capacity(bits: u64) -> usize {
    (bits / u64::from(BITS) + 2).div_ceil(BLOCK as u64) as usize
}

/// The limb in which a digit of a block starts, and its place there.
const fn place(digit: usize) -> (usize, u32) {
    (digit * BITS as usize / Word::BITS as usize, digit as u32 * BITS % Word::BITS)
}

/// Writes `sign` × `limbs` to the start of `blocks`, and returns how many it took.
pub fn from_limbs(sign: i32, limbs: &[Word], blocks: &mut [Block]) -> usize {
    for (Block(digits), part) in blocks.iter_mut().zip(limbs.chunks(LIMBS)) {
        let mut padded = [0; LIMBS + 1];
        padded[..part.len()].copy_from_slice(part);
        for (i, digit) in digits.iter_mut().enumerate() {
            let (at, shift) = place(i);
            let bits = padded[at] >> shift | padded[at + 1].unbounded_shl(Word::BITS - shift);
            *digit = sign * (bits as i32 & (BASE - 1));
        }
    }
    limbs.len().div_ceil(LIMBS)
}

/// Turns a number that is not negative into limbs where it lies, and returns their count.
pub fn into_limbs(blocks: &mut [Block]) -> usize {
    let (mut carry, len) = (0, blocks.len() * LIMBS);
    for index in 0..blocks.len() {
        let mut part = [0; LIMBS + 1];
        for (i, digit) in blocks[index].0.into_iter().enumerate() {
            let ((at, shift), bits) = (place(i), ((digit + carry) & (BASE - 1)) as Word);
            carry = (digit + carry) >> BITS;
            (part[at], part[at + 1]) = (part[at] | bits << shift, bits.unbounded_shr(Word::BITS - shift));
        }
        cast_slice_mut(blocks)[index * LIMBS..][..LIMBS].copy_from_slice(&part[..LIMBS]);
    }
    let limbs = &mut cast_slice_mut(blocks)[..=len];
    limbs[len] = carry as Word;
    significant(limbs).len()
}

/// Adds `factor` × `addend` to `sum`, which has no more blocks than that and then zeros. It returns the new number of
/// blocks, which grows only if the value needs it.
#[inline(always)]
pub fn add_multiple(sum: &mut [Block], addend: &[Block], factor: i32) -> usize {
    let (digits, terms) = (cast_slice_mut::<_, i32>(sum), cast_slice::<_, i32>(addend));
    let mut below = 0;
    for (digit, &term) in digits[..terms.len()].iter_mut().zip(terms) {
        let whole = *digit + factor * term;
        (*digit, below) = ((whole & (BASE - 1)) + (below >> BITS), whole);
    }
    // The top digit keeps the sign. If it always gave a carry, a negative number would grow without end.
    if below.abs() < BASE {
        digits[terms.len() - 1] += below & -BASE;
        addend.len()
    } else {
        digits[terms.len()] = below >> BITS;
        addend.len() + 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::integer::natural::tests::{awkward, big};
    use ladder_reference::samples::Random;
    use std::{vec, vec::Vec};

    /// Runs of ones and the largest factor give the largest digits. Two numbers of one sign are added to each other in turn.
    #[test]
    fn sums_of_multiples_are_those_of_plain_big_integers() {
        let mut random = Random::new(1);
        for round in 0..400 {
            let starts = [0, 1].map(|_| if round < 40 { vec![Word::MAX; round + 1] } else { awkward(&mut random, 40) });
            let sign = [1, -1][round % 2];
            let mut expected = starts.each_ref().map(|limbs| big(limbs));
            let mut numbers = starts.map(|limbs| {
                let mut blocks = vec![Block::zeroed(); capacity(64 * 40 + 60 * 14)];
                (from_limbs(sign, &limbs, &mut blocks).max(1), blocks)
            });
            for _ in 0..60 {
                let factor = if round % 4 < 2 { MAX_FACTOR } else { random.between(0, MAX_FACTOR as u32) as i32 };
                let [(len, sum), (other_len, other)] = &mut numbers;
                *len = add_multiple(sum, &other[..*other_len.max(len)], factor);
                assert!(cast_slice::<_, i32>(sum).iter().all(|digit| digit.abs() <= BASE + (1 << 13)));
                expected = [expected[1].clone(), &expected[0] + &expected[1] * factor.cast_unsigned()];
                numbers.reverse();
            }
            let (len, blocks) = &numbers[1];
            let mut positive: Vec<Block> =
                blocks.iter().map(|block| Block(block.0.map(|digit| sign * digit))).collect();
            let count = into_limbs(&mut positive[..*len]);
            assert_eq!(big(&cast_slice(&positive)[..count]), expected[1], "{round}");
            assert!(*len <= capacity(expected[1].bits().max(64 * 40)));
        }
    }
}
