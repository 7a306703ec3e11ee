//! The eight primes of the [transform](super::transform), and the constants that the compiler derives from them.

/// The longest transform has 2 to this power points.
pub const LEVELS: usize = 20;
/// The largest primes below 2^28 that are 1 modulo twice that.
pub const PRIMES: [u32; 8] = [257949697, 249561089, 230686721, 211812353, 199229441, 186646529, 169869313, 167772161];
/// This number is no square modulo any of them.
const NON_SQUARE: u64 = 253;

/// The 32-bit pieces of their product M, low first.
pub const MODULUS: [u32; PER_MODULUS + 1] = product_without(usize::MAX);
pub const PER_MODULUS: usize = 7;
/// The bits after the point in the reciprocal of a prime.
pub const FRACTION: u32 = 56;

/// For each prime p, the pieces of M/p and then 1/p in fixed point.
pub static COFACTORS: [[u32; PER_MODULUS + 1]; 8] = {
    let (mut cofactors, mut i) = ([[0; _]; _], 0);
    while i < PRIMES.len() {
        cofactors[i] = product_without(i);
        cofactors[i][PER_MODULUS] = ((1 << FRACTION) / PRIMES[i] as u64) as u32;
        i += 1;
    }
    cofactors
};

/// For N = 2^n points, line n has a root of order 2N modulo each prime, in Montgomery form.
pub static ROOTS: [[u32; 8]; LEVELS + 1] = TABLES[0];
/// Line n has 1/(N × M/p) modulo each prime p, as a plain integer.
pub static SCALES: [[u32; 8]; LEVELS + 1] = TABLES[1];

const TABLES: [[[u32; 8]; LEVELS + 1]; 2] = {
    let ([mut roots, mut scales], mut i) = ([[[0; _]; _]; 2], 0);
    while i < PRIMES.len() {
        let (prime, cofactor) = (PRIMES[i] as u64, product_without(i));
        let (mut divisor, mut j, mut n) = (0, PER_MODULUS, 0);
        while j > 0 {
            (divisor, j) = ((divisor << 32 | cofactor[j - 1] as u64) % prime, j - 1);
        }
        while n <= LEVELS {
            roots[n][i] = ((power(NON_SQUARE, prime >> (n + 1), prime) << 32) % prime) as u32;
            scales[n][i] = power((divisor << n) % prime, prime - 2, prime) as u32;
            n += 1;
        }
        i += 1;
    }
    [roots, scales]
};

const fn power(base: u64, exponent: u64, prime: u64) -> u64 {
    let square = if exponent < 2 { 1 } else { power(base * base % prime, exponent / 2, prime) };
    if exponent % 2 == 1 { square * base % prime } else { square }
}

/// The pieces of the product of all primes but the one at index `skipped`.
const fn product_without(skipped: usize) -> [u32; PER_MODULUS + 1] {
    let (mut pieces, mut i) = ([1, 0, 0, 0, 0, 0, 0, 0], 0);
    while i < PRIMES.len() {
        let (mut carry, mut j) = (0, 0);
        while i != skipped && j < PER_MODULUS {
            carry += pieces[j] as u64 * PRIMES[i] as u64;
            (pieces[j], carry, j) = (carry as u32, carry >> 32, j + 1);
        }
        i += 1;
    }
    pieces
}
