//! A determinant of very low order, expanded by minors with long products and no division.
//!
//! Each set of r columns has a minor on the first r rows. Expanding it along its last row gives it from smaller ones.

use super::Size;
use super::matrix::LongMatrix;
use crate::arithmetic::integer::natural::{join_halves, significant};
use crate::arithmetic::integer::strides::{copy, in_strides};
use crate::arithmetic::product::long_product::{self, Multiplier};
use crate::error::Result;
use crate::workspace::{Arena, Control, bytes_of};
use crypto_bigint::{Limb, Word};

/// The limbs of each minor, with one more for the sum of its positive terms.
fn width(size: &Size) -> usize {
    size.order * size.entry_bits.div_ceil(Word::BITS.into()) as usize + 1
}

pub fn bytes(size: &Size) -> u64 {
    let width = width(size);
    bytes_of::<Word>((width as u64) << size.order) + bytes_of::<Word>(width as u64) + Multiplier::bytes(width)
}

#[inline(never)]
pub fn work(size: &Size) -> u64 {
    let len = (size.bits / size.order as u64 / u64::from(Word::BITS)) as usize;
    let (mut work, mut terms) = (0, size.order as u64);
    for rows in 1..size.order {
        terms = terms * (size.order - rows) as u64 / rows as u64;
        work += terms * (2 * long_product::work(len, rows * len) + 4 * width(size) as u64 + 100);
    }
    work
}

/// The determinant of a matrix that has this `size`.
#[inline(never)]
pub fn determinant<'a>(
    matrix: &LongMatrix<'_>,
    size: &Size,
    mut arena: Arena<'a>,
    Control { meter, max_lanes, .. }: &mut Control<'_, '_>,
) -> Result<&'a [Word]> {
    let (width, sets) = (width(size), 1usize << size.order);
    let (minors, term) = (arena.take::<Word>(sets * width)?, arena.take::<Word>(width)?);
    let mut multiplier = Multiplier::new(width, *max_lanes, &mut arena)?;
    in_strides(minors.len(), 1, meter, |piece| minors[piece].fill(0))?;
    minors[0] = 1;
    for set in 1..sets {
        let (smaller, minor) = minors[..(set + 1) * width].split_at_mut(set * width);
        let (row, columns) = (set.count_ones() as usize - 1, (0..size.order).rev().filter(|j| set >> j & 1 == 1));
        // The signs alternate from the last column back. No minor is negative, so the positive terms come first.
        for (place, column) in columns.clone().enumerate().step_by(2).chain(columns.enumerate().skip(1).step_by(2)) {
            let cofactor = significant(&smaller[(set ^ 1 << column) * width..][..width]);
            let (entry, split) = (join_halves(matrix.entry(row, column)), cofactor.len());
            if split == 0 || entry.len() == 0 {
                continue;
            }
            let term = &mut term[..split + entry.len()];
            copy(cofactor, term, meter)?;
            term[split..].iter_mut().zip(entry).for_each(|(place, limb)| *place = limb);
            multiplier.multiply(term, split, false, meter)?;
            (if place % 2 == 0 { add } else { subtract })(minor, significant(term));
            meter.tick(2 * width)?;
        }
        meter.reach(set as u64, sets as u64);
    }
    Ok(&minors[(sets - 1) * width..])
}

/// Adds `addend` to `sum`, whose limbs hold the result.
#[inline(never)]
fn add(sum: &mut [Word], addend: &[Word]) {
    ripple(sum, addend, Limb::carrying_add);
}

/// Subtracts a number that is not greater.
#[inline(never)]
fn subtract(rest: &mut [Word], subtrahend: &[Word]) {
    // crypto-bigint's borrow is a mask, which takes twice as long.
    ripple(rest, subtrahend, |Limb(a), Limb(b), Limb(borrow)| {
        let (difference, is_below) = a.overflowing_sub(b);
        (Limb(difference.wrapping_sub(borrow)), Limb((is_below | (difference < borrow)).into()))
    });
}

/// Combines `other` into `limbs` by a `step` that takes and gives a carry.
#[inline(always)]
fn ripple(limbs: &mut [Word], other: &[Word], step: impl Fn(Limb, Limb, Limb) -> (Limb, Limb)) {
    let ((low, high), mut carry) = (limbs.split_at_mut(other.len()), Limb::ZERO);
    for (limb, &term) in low.iter_mut().zip(other) {
        (Limb(*limb), carry) = step(Limb(*limb), Limb(term), carry);
    }
    for limb in high {
        if carry.0 == 0 {
            break;
        }
        (Limb(*limb), carry) = step(Limb(*limb), Limb::ZERO, carry);
    }
}
