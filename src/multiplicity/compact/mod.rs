//! The multiplicity in little flash and stack, with no way to panic. Firmware uses this method.
//!
//! Aitken's formula gives e = D · N!/Π (vᵢ!/uᵢ!) · C(N + r − 1, N), with D = det\[C(vᵢ, uⱼ)\].
//! [`determinant`] finds D from its residues, and this file applies the other two factors.
//!
//! Overflow is exact, because each report of it rests on one of these lower bounds on e:
//!
//! - The cells of one antidiagonal can be filled in any order, so e ≥ Π k!, where k runs over the
//!   lengths of the antidiagonals. There are at most 255 of them, and k! ≥ 24 · 4^(k − 4). So
//!   N ≥ 4 · 255 gives e ≥ 24^255 > 2^1024.
//! - e ≥ D · N!/Π (vᵢ!/uᵢ!). The divisor is at most 255^N, and 255^N/N! < exp(255) < 2^368. So
//!   e < 2^1024 needs D < 2^1392.
//! - After D, each intermediate is at most D or N · e.

mod determinant;
mod long_number;
mod primes;
mod rough_product;
#[cfg(test)]
mod tests;

use crate::error::{Error, Result, ensure};
use crate::limits;
use crate::rows::Row;
use determinant::{Digits, ShiftedRow};
use long_number::LongNumber;
use rough_product::RoughProduct;

/// The bits of the result.
const RESULT_BITS: i32 = 1024;
/// A determinant that needs more bits than these means overflow.
const DETERMINANT_BITS: usize = 1392;
/// From this many cells on, the multiplicity overflows.
const TOO_MANY_CELLS: u32 = 4 * 255;

const _: () = assert!(limits::COMPUTE_COLUMNS == 256, "the bounds of this method are proved for 256 columns");
const _: () = assert!(LongNumber::BITS >= DETERMINANT_BITS && Digits::BITS >= DETERMINANT_BITS);
const _: () = assert!(primes::SMALL_LIMIT >= TOO_MANY_CELLS);

/// Writes the multiplicity for normalized `rows` within the `COMPUTE_*` limits, or leaves `limbs` untouched.
// On a host, its frame must not lie under those of the fast methods.
#[cfg_attr(not(target_os = "none"), inline(never))]
pub fn multiplicity(rows: &[Row], copies: u32, limbs: &mut [u32; 32]) -> Result<()> {
    // Each connected component is moved so that it starts in column 0, which keeps D small.
    let mut shifted = heapless::Vec::<_, { limits::COMPUTE_ROWS }>::new();
    let (mut origin, mut last_above, mut cells) = (0, 0, 0);
    for row in rows {
        if row.first > last_above {
            origin = row.first;
        }
        (last_above, cells) = (row.last, cells + row.delta());
        let (u, v) = ((row.first - origin) as u8, (row.last - origin) as u8);
        shifted.push(ShiftedRow { u, v }).map_err(|_| Error::TooManyRows)?;
    }
    ensure(cells < TOO_MANY_CELLS, Error::Overflow)?;

    let mut digits = Digits::default();
    if is_rectangle(&shifted) {
        // The matrix of no rows has the same determinant, 1, and takes no work.
        digits.find(&[], 1, 1)?;
    } else {
        let (bound, overflow_bits) = determinant_bounds(&shifted, cells, copies);
        digits.find(&shifted, bound, overflow_bits)?;
    }
    scale(&digits, &shifted, cells, copies, limbs)
}

/// Whether u and v rise by 1 in each row, as for a generic matrix. Then D is 1, by Vandermonde's formula.
fn is_rectangle(rows: &[ShiftedRow]) -> bool {
    let width = rows.first().map_or(0, |row| row.v);
    rows.iter().enumerate().all(|(i, row)| usize::from(row.u) == i && row.v - row.u == width)
}

/// Returns two exponents a and b. D is less than 2^a, and e overflows if D is at least 2^b.
fn determinant_bounds(rows: &[ShiftedRow], cells: u32, copies: u32) -> (i32, i32) {
    // These become Π vᵢ!/uᵢ!, Π Δᵢ! and N!.
    let [mut columns, mut deltas, mut factorial] = [RoughProduct::new(1); 3];
    for &ShiftedRow { u, v } in rows {
        columns.multiply_by_range(u.into(), v.into());
        deltas.multiply_by_range(0, (v - u).into());
    }
    factorial.multiply_by_range(0, cells);
    let columns_above = columns.log2_below() + RoughProduct::SLACK;
    // The matrix is totally nonnegative, so D is at most Π C(vᵢ, uᵢ), the product of its diagonal.
    let bound = columns_above - deltas.log2_below();
    // e is D · r(r + 1)⋯(r + N − 1)/Π (vᵢ!/uᵢ!), and that rising product is at least both N! and r^N.
    let rising_below = factorial.log2_below().max(cells.cast_signed() * RoughProduct::new(copies).log2_below());
    (bound, RESULT_BITS + columns_above - rising_below)
}

/// Turns D into e. It is never inlined, so that its arrays and the matrix take turns on the stack.
#[inline(never)]
fn scale(digits: &Digits, rows: &[ShiftedRow], cells: u32, copies: u32, limbs: &mut [u32; 32]) -> Result<()> {
    let mut number = LongNumber::default();
    for (digit, modulus) in digits.high_first() {
        number.multiply_add(modulus.into(), digit)?;
    }
    multiply_by_factorials(&mut number, rows, cells)?;
    // C(a + k, k) is C(a + k − 1, k − 1) · (a + k)/k, so each division is exact.
    let (steps, larger) = (cells.min(copies - 1), cells.max(copies - 1));
    for k in 1..steps + 1 {
        number.multiply_add(u64::from(larger) + u64::from(k), 0)?;
        number.divide_exactly(k);
    }
    number.write(limbs)
}

/// Multiplies D by N!/Π (vᵢ!/uᵢ!), prime by prime. The product is an integer, so the primes with a
/// negative exponent divide D. They go first, so that no intermediate exceeds both D and the product.
fn multiply_by_factorials(number: &mut LongNumber, rows: &[ShiftedRow], cells: u32) -> Result<()> {
    // How often each number is a factor of Π vᵢ!/uᵢ!.
    let mut counts = [0u8; 256];
    let mut largest = 0;
    for &ShiftedRow { u, v } in rows {
        (u..v).for_each(|below| counts[usize::from(below + 1)] += 1);
        largest = largest.max(v.into());
    }
    // Factors wait here until they fill a limb.
    let mut pending = 1;
    for dividing in [true, false] {
        let end = if dividing { largest } else { largest.max(cells) };
        for prime in primes::small().take_while(|&prime| prime <= end) {
            let (mut exponent, mut power) = (0, prime);
            while power <= end.max(cells) {
                let mut multiple = power;
                while multiple <= end.max(cells) {
                    exponent += i32::from(multiple <= cells) - counts.get(multiple as usize).map_or(0, |&n| n.into());
                    multiple += power;
                }
                power *= prime;
            }
            if dividing {
                (exponent..0).for_each(|_| number.divide_exactly(prime));
                continue;
            }
            for _ in 0..exponent {
                if pending * prime > u16::MAX.into() {
                    number.multiply_add(core::mem::replace(&mut pending, 1).into(), 0)?;
                }
                pending *= prime;
            }
        }
    }
    number.multiply_add(pending.into(), 0)
}
