//! Two runs of primes, which the compiler finds and stores as gaps of one byte each.

/// [`small`] has every prime below this.
pub const SMALL_LIMIT: u32 = 1021;
/// The number of moduli.
pub const MODULUS_COUNT: usize = 280;
/// Every modulus is at least 2 to a quarter of this power, and less than 2^15.
pub const MODULUS_QUARTER_BITS: i32 = 59;

const MODULI_START: u32 = 1 << 15;
static SMALL_GAPS: [u8; 171] = gaps(1, 1);
static MODULUS_GAPS: [u8; MODULUS_COUNT] = gaps(MODULI_START, -1);

/// The primes below [`SMALL_LIMIT`], rising.
pub fn small() -> impl Iterator<Item = u32> {
    SMALL_GAPS.iter().scan(1, |prime, &gap| {
        *prime += u32::from(gap);
        Some(*prime)
    })
}

/// The largest primes below 2^15, falling.
pub fn moduli() -> impl Iterator<Item = u32> {
    MODULUS_GAPS.iter().scan(MODULI_START, |prime, &gap| {
        *prime -= u32::from(gap);
        Some(*prime)
    })
}

/// The distances from `start` to the next prime in the direction `step`, from there to the next, and so on.
const fn gaps<const COUNT: usize>(start: u32, step: i32) -> [u8; COUNT] {
    let (mut gaps, mut found, mut candidate) = ([0; COUNT], 0, start);
    while found < COUNT {
        candidate = candidate.wrapping_add_signed(step);
        gaps[found] += 1;
        let mut divisor = 2;
        while divisor * divisor <= candidate && !candidate.is_multiple_of(divisor) {
            divisor += 1;
        }
        if divisor * divisor > candidate {
            found += 1;
        }
    }
    gaps
}
