//! A wide component's X as the determinant of a matrix of long integers.
//!
//! For each prime power q = p^e, take the shift s that [`super::denominator`] describes. Multiply row i of
//! \[1/(vᵢ − uⱼ)!\] by p^⌊(vᵢ + s)/q⌋, and divide column j by p^⌊(uⱼ + s)/q⌋. That multiplies the determinant by G, and
//! so makes it X. An entry is left with one factor p for each q at which adding vᵢ − uⱼ to uⱼ + s has a carry.

use crate::arithmetic::integer::sieve::{Sieve, prime_count_bound};
use crate::arithmetic::long::{self, Size};
use crate::arithmetic::product::binomial::{multiply_by_carries, powers, primes_up_to};
use crate::error::Result;
use crate::progress::Meter;
use crate::shape::Shape;
use crate::thresholds::PRIME_IN_ENTRY;
use crate::workspace::{Arena, Control, Room, bytes_of};
use crypto_bigint::Word;

/// An entry divides the least common multiple of 1, …, span, which is less than e^(1.039 × span) (Rosser and
/// Schoenfeld).
fn size(component: Shape<'_>) -> Size {
    let entry_bits = u64::from(component.span()) * 3 / 2 + 1;
    Size { order: component.order(), entry_bits, bits: component.order() as u64 * entry_bits }
}

/// A bound on the number of prime powers up to `span`. There are at most twice its square root that are no primes.
fn power_count(span: u32) -> u32 {
    prime_count_bound(span) + 2 * span.isqrt()
}

/// The arena that [`determinant`] takes. The component may be in any orientation.
pub fn bytes(component: Shape<'_>, room: Room) -> u64 {
    let residues = bytes_of::<[u32; 2]>(component.order() as u64);
    bytes_of::<u32>(power_count(component.span()).into()) + residues + size(component).bytes(0, room)
}

/// The work of [`determinant`], if X has about `bits`.
pub fn work(shape: Shape<'_>, bits: u64) -> u64 {
    let order = shape.len();
    Size { order, entry_bits: 2 * bits / order as u64, bits }.work(PRIME_IN_ENTRY * primes_up_to(shape.span().into()))
}

/// Returns X, and adds the exponent of each prime in G to `divisors`.
#[inline(never)]
pub fn determinant<'a>(
    shape: Shape<'_>,
    sieve: Sieve<'_>,
    divisors: &mut [u32],
    mut arena: Arena<'a>,
    control: &mut Control<'_, '_>,
) -> Result<&'a [Word]> {
    let (rows, span) = (shape.rows(), shape.span());
    let (shifts, residues) = (arena.take::<u32>(power_count(span) as usize)?, arena.take(rows.len())?);
    let mut places = shifts.iter_mut();
    for (prime, divisor) in sieve.up_to(span).zip(divisors) {
        for (power, place) in powers(prime, span).zip(&mut places) {
            let (cells, shift) = smallest_class(shape, power, residues, control.meter)?;
            (*divisor, *place) = (*divisor + cells, shift);
        }
    }
    let build: long::Builder<'_> = &mut |[i, j], tree, _, meter| {
        let Some(difference) = rows[i].last.checked_sub(rows[j].first) else { return Ok(false) };
        let mut shifts = shifts.iter();
        let shifted = || rows[j].first + shifts.next().unwrap_or(&0);
        multiply_by_carries(tree, difference, shifted, sieve.up_to(span), span, meter).map(|()| true)
    };
    long::determinant(size(shape), build, arena, control)
}

/// The fewest cells in a residue class modulo `power`, and a shift s for which that is the class of −s.
fn smallest_class(
    shape: Shape<'_>,
    power: u32,
    residues: &mut [[u32; 2]],
    meter: &mut Meter<'_>,
) -> Result<(u32, u32)> {
    let mut whole_turns = 0;
    for (place, row) in residues.iter_mut().zip(shape.rows()) {
        *place = [row.first % power, row.delta() % power];
        whole_turns += row.delta() / power;
    }
    // From one class to the next, the count rises only after a class that holds a uⱼ. So one of those is smallest.
    let class = |&[own, _]: &[u32; 2]| {
        let carries = |&[first, delta]: &[u32; 2]| {
            let distance = first.wrapping_sub(own);
            u32::from(distance.min(distance.wrapping_add(power)) + delta >= power)
        };
        (whole_turns + residues.iter().map(carries).sum::<u32>(), power - own)
    };
    meter.tick(residues.len() * (residues.len() + 8))?;
    Ok(residues.iter().map(class).min().unwrap_or_default())
}
