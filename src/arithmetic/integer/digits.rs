//! Limbs cut into digits of fewer than 32 bits, which leave vector instructions room for carries.

use crypto_bigint::Word;

/// Digits come in blocks of so many. A block is a whole number of limbs, and of vectors.
pub const BLOCK: usize = 32;

/// The limbs in a block of digits that have so many `bits`, an even number.
pub const fn limbs_per_block(bits: u32) -> usize {
    BLOCK * bits as usize / Word::BITS as usize
}

/// The limb in which a digit starts, and its place there.
const fn place(digit: usize, bits: u32) -> (usize, u32) {
    (digit * bits as usize / Word::BITS as usize, digit as u32 * bits % Word::BITS)
}

/// The digits of at most one block of `limbs`.
#[inline(always)]
pub fn cut<const BITS: u32>(limbs: &[Word]) -> [u32; BLOCK] {
    let (mut padded, mut digits) = ([0; BLOCK], [0; BLOCK]);
    let limbs = limbs.get(..limbs_per_block(BITS)).unwrap_or_else(|| {
        padded[..limbs.len()].copy_from_slice(limbs);
        &padded[..limbs_per_block(BITS)]
    });
    for (i, digit) in digits.iter_mut().enumerate() {
        let (at, shift) = place(i, BITS);
        let rest = if shift + BITS > Word::BITS { limbs[at + 1] << (Word::BITS - shift) } else { 0 };
        *digit = (limbs[at] >> shift | rest) as u32 & ((1 << BITS) - 1);
    }
    digits
}

/// Writes at most one block of `limbs`. `digit` is asked for each digit in turn, and only its low bits count.
#[inline(always)]
pub fn glue<const BITS: u32>(mut digit: impl FnMut(usize) -> Word, limbs: &mut [Word]) {
    let mut padded = [0; BLOCK];
    for i in 0..BLOCK {
        let ((at, shift), digit) = (place(i, BITS), digit(i) & ((1 << BITS) - 1));
        padded[at] |= digit << shift;
        if shift + BITS > Word::BITS {
            padded[at + 1] = digit >> (Word::BITS - shift);
        }
    }
    match limbs.get_mut(..limbs_per_block(BITS)) {
        Some(whole) => whole.copy_from_slice(&padded[..limbs_per_block(BITS)]),
        None => limbs.copy_from_slice(&padded[..limbs.len()]),
    }
}
