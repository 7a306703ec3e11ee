//! The compact method against the fast one, which a host uses, and against plain big integers.

use super::determinant::{Field, residue};
use super::*;
use crate::ladder::Ladder;
use ladder_reference::samples::{Random, each_staircase};
use ladder_reference::{BigUint, Rows, formulas};
use std::vec::Vec;

const UNTOUCHED: [u32; 32] = [0xA5A5_A5A5; 32];

/// The value on which both methods agree.
fn agreed(rows: &[(u32, u32)], copies: u32) -> Result<BigUint> {
    let ladder = Ladder::<16>::new(rows.iter().copied()).unwrap();
    let (mut compact, mut fast) = (UNTOUCHED, UNTOUCHED);
    let outcome = multiplicity(ladder.rows(), copies, &mut compact);
    assert_eq!(outcome, ladder.fiber(copies).unwrap().compute_multiplicity_into(&mut fast), "{rows:?}, {copies}");
    assert_eq!(compact, if outcome.is_ok() { fast } else { UNTOUCHED }, "{rows:?}, {copies}");
    outcome.map(|()| BigUint::from_slice(&compact))
}

/// Checks both methods against the reference, and returns the bits of the true value.
fn check(rows: &[(u32, u32)], copies: u32) -> u64 {
    let expected = formulas::multiplicity(rows, copies);
    let bits = expected.bits();
    assert_eq!(agreed(rows, copies), if bits <= 1024 { Ok(expected) } else { Err(Error::Overflow) }, "{rows:?}");
    bits
}

fn sample(random: &mut Random, round: usize) -> Rows {
    let (count, width, step) = (random.between(1, 16), random.between(0, 60), random.between(1, 24));
    let mut rows = match round % 4 {
        3 => random.band(count, width, step),
        kind => random.ladder(16, [8, 30, 200][kind]),
    };
    rows.retain(|row| row.1 <= 256);
    if round.is_multiple_of(7) {
        rows.last_mut().unwrap().1 = 256;
    }
    rows
}

#[test]
fn the_methods_agree_on_all_small_ladders() {
    let mut count = 0;
    each_staircase(10, true, &mut |rows| {
        [1, 2, 7, u32::MAX].into_iter().for_each(|copies| assert!(agreed(rows, copies).is_ok()));
        count += 1;
    });
    // The Catalan number C(22, 11)/12 counts them, and also the ladder that has no rows.
    assert_eq!(count, 58_785);
}

#[test]
fn the_methods_agree_on_large_ladders() {
    let mut random = Random::new(40);
    let bits: Vec<_> =
        (0..4000).map(|round| check(&sample(&mut random, round), [1, 1, 3, 300, u32::MAX][round % 5])).collect();
    for range in [0..64, 64..900, 900..1025, 1025..1150, 1150..u64::MAX] {
        assert!(bits.iter().filter(|bits| range.contains(bits)).count() >= 50, "{range:?}");
    }
}

#[test]
fn the_methods_agree_on_generic_matrices() {
    for (count, width) in (1..=16).flat_map(|count| (0..=256 - count).step_by(3).map(move |width| (count, width))) {
        let rows: Rows = (1..=count).map(|i| (i, i + width)).collect();
        check(&rows, 1 + width % 2);
    }
    // In two components, the first and the last row can look like those of a rectangle.
    check(&[(1, 2), (3, 5), (5, 6)], 1);
}

#[test]
fn overflow_starts_at_the_exact_number_of_copies() {
    let (mut random, mut edges) = (Random::new(41), 0);
    for round in 0..400 {
        let rows = sample(&mut random, round);
        let (mut fits, mut overflows) = (1, u32::MAX);
        if agreed(&rows, fits).is_err() || agreed(&rows, overflows).is_ok() {
            continue;
        }
        while overflows - fits > 1 {
            let middle = fits.midpoint(overflows);
            *(if agreed(&rows, middle).is_ok() { &mut fits } else { &mut overflows }) = middle;
        }
        assert!(check(&rows, fits) <= 1024 && check(&rows, overflows) > 1024);
        edges += 1;
    }
    assert!(edges >= 100);
}

#[test]
fn overflow_starts_at_the_exact_cell() {
    let (mut random, mut edges) = (Random::new(42), 0);
    for _ in 0..150 {
        let (count, step) = (random.between(3, 16), random.between(1, 14));
        let mut rows = random.band(count, 1, step);
        // One row after another grows by a cell, from the last to the first, until the value overflows.
        for i in (0..rows.len()).rev().cycle() {
            let before = rows.clone();
            rows[i].1 += 1;
            if rows[i].1 > 256 {
                break;
            }
            if agreed(&rows, 1).is_err() {
                assert!(check(&before, 1) <= 1024 && check(&rows, 1) > 1024);
                edges += 1;
                break;
            }
        }
    }
    assert!(edges >= 100);
}

#[test]
fn a_pivot_or_the_determinant_may_vanish_modulo_a_prime() {
    // The pivots are the quotients of the minors on the last rows, so one is zero if such a minor is.
    let (mut random, mut pivots, mut determinants) = (Random::new(43), 0, 0);
    for _ in 0..1200 {
        let rows = random.band(6, 20, 3);
        let entry = |i: usize, j: usize| formulas::binomial((rows[i].1 - 1).into(), (rows[j].0 - 1).into());
        let minors: Vec<_> = (0..6).map(|k| formulas::determinant(6 - k, |i, j| entry(k + i, k + j))).collect();
        let shifted: Vec<_> = rows.iter().map(|&(u, v)| ShiftedRow { u: u as u8 - 1, v: v as u8 - 1 }).collect();
        for prime in primes::moduli() {
            let Some(k) = minors.iter().position(|minor| minor % prime == BigUint::ZERO) else { continue };
            let field = Field::new(prime);
            let (numerator, denominator) = residue(&shifted, field);
            assert_eq!(BigUint::from(field.divide(numerator, denominator)), &minors[0] % prime, "{rows:?}, {prime}");
            *(if k == 0 { &mut determinants } else { &mut pivots }) += 1;
        }
    }
    assert!(pivots >= 10 && determinants >= 3, "{pivots}, {determinants}");
}

#[test]
fn the_primes_are_as_the_bounds_assume() {
    let is_prime = |n: &u32| (2..*n).all(|divisor| !n.is_multiple_of(divisor));
    assert!(primes::small().eq((2..primes::SMALL_LIMIT).filter(is_prime)));
    assert!(primes::moduli().eq((2..1 << 15).rev().filter(is_prime).take(primes::MODULUS_COUNT)));
    assert!(primes::moduli().all(|prime| u64::from(prime).pow(4) >= 1 << primes::MODULUS_QUARTER_BITS));
}

#[test]
fn rough_products_enclose_the_factorials() {
    for to in 0..TOO_MANY_CELLS {
        let mut product = RoughProduct::new(1);
        product.multiply_by_range(0, to);
        let log2 = formulas::rising(0, to.into()).bits() as i32 - 1;
        assert!((0..RoughProduct::SLACK).contains(&(log2 - product.log2_below())), "{to}");
    }
}
