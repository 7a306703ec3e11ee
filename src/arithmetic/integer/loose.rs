//! Signed integers in *loose* digits, which may pass their base a little.
//!
//! A carry then moves on by only one digit at a time, so the compiler turns a whole sum into vector instructions.

use super::digits::{BLOCK, cut, glue, limbs_per_block};
use super::natural::significant;
use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};
use crypto_bigint::Word;

/// The base is 2 to this power. A digit is at most 2^18 + 2^13 in size.
const BITS: u32 = 18;
const BASE: i32 = 1 << BITS;
/// With a factor up to this, a digit plus a multiple of another fits 32 bits.
pub const MAX_FACTOR: i32 = i32::MAX / (BASE + (1 << 13)) - 2;

/// A number is a slice of these, low first.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(32))]
pub struct Block([i32; BLOCK]);

/// The blocks that are sure to hold a number of `bits`, whatever the way to it.
pub fn capacity(bits: u64) -> usize {
    (bits / u64::from(BITS) + 2).div_ceil(BLOCK as u64) as usize
}

/// Writes `sign` × `limbs` to the start of `blocks`, and returns how many it took.
pub fn from_limbs(sign: i32, limbs: &[Word], blocks: &mut [Block]) -> usize {
    let parts = limbs.chunks(limbs_per_block(BITS));
    for (block, part) in blocks.iter_mut().zip(parts.clone()) {
        *block = Block(cut::<BITS>(part).map(|digit| sign * digit.cast_signed()));
    }
    parts.len()
}

/// Turns a number that is not negative into limbs where it lies, and returns their count.
pub fn into_limbs(blocks: &mut [Block]) -> usize {
    let (mut carry, mut len) = (0, 0);
    for at in 0..blocks.len() {
        let Block(digits) = blocks[at];
        let digit = |i: usize| {
            let whole = digits[i] + carry;
            carry = whole >> BITS;
            whole as Word
        };
        glue::<BITS>(digit, &mut cast_slice_mut(blocks)[len..]);
        len += limbs_per_block(BITS);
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
