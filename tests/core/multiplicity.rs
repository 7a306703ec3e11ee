//! Every route to the multiplicity, against a plain determinant.

use crate::support::*;
use ladder_invariants::crypto_bigint::{U64, U128};
use ladder_invariants::{Error, Ladder, Quantity, Workspace};
use ladder_reference::samples::Random;
use ladder_reference::{BigUint, formulas};

fn check_on_all_lanes(rows: &[(u32, u32)], copies: u32, expected: &BigUint) {
    let ladder = ladder(rows);
    for lanes in LANES {
        let found = evaluate_on(&ladder.fiber(copies).unwrap(), Quantity::Multiplicity, lanes).unwrap();
        assert_eq!(found[0], *expected, "{ladder} with {copies} copies on {lanes} lanes");
    }
}

#[test]
fn random_ladders_on_all_lanes() {
    let mut random = Random::new(3);
    for round in 0..3000 {
        let rows = random.ladder([4, 9, 24][round % 3], [3, 12, 40, 90][round % 4]);
        let copies = [1, 1, random.between(1, 9), random.between(1, 5000), u32::MAX][round % 5];
        check_on_all_lanes(&rows, copies, &formulas::multiplicity(&rows, copies));
    }
}

#[test]
fn a_prime_that_divides_a_leading_minor_is_passed_over() {
    // The shape is its own rotation, so both orientations have this minor.
    let rows = [(1, 242), (77, 544), (158, 625), (460, 701)];
    assert_eq!(formulas::aitken_determinant(&rows[..2]) % MODULI[1], BigUint::ZERO);
    check_on_all_lanes(&rows, 1, &formulas::multiplicity(&rows, 1));
}

#[test]
fn transposing_and_rotating_change_nothing() {
    let mut random = Random::new(4);
    for _ in 0..300 {
        let rows = random.ladder(14, 8);
        let (lambda, mu): (Vec<u32>, Vec<u32>) = (ladder(&rows).lambda().collect(), ladder(&rows).mu().collect());
        let conjugate = |parts: &[u32]| {
            (1..=lambda[0]).map(|k| parts.iter().filter(|&&part| part >= k).count() as u32).collect::<Vec<_>>()
        };
        let rotated = (complement(&mu, lambda[0]), complement(&lambda, lambda[0]));
        for (outer, inner) in [(conjugate(&lambda), conjugate(&mu)), rotated] {
            check_on_all_lanes(
                &pairs(&Ladder::<256>::skew(&outer, &inner).unwrap()),
                2,
                &formulas::multiplicity(&rows, 2),
            );
        }
    }
}

#[test]
fn overflow_is_exact_at_every_width() {
    let mut random = Random::new(5);
    let (mut fitting, mut overflowing) = (0, 0);
    for round in 0..4000 {
        let rows = random.ladder([3, 7, 14][round % 3], [6, 20][round % 2]);
        let (ladder, copies) = (ladder(&rows), [1, 2, 300, u32::MAX][round % 4]);
        let (fiber, expected) = (ladder.fiber(copies).unwrap(), formulas::multiplicity(&rows, copies));
        let mut memory = vec![0; fiber.multiplicity_sizes().unwrap().fastest_workspace];
        let needed = expected.bits().div_ceil(32) as usize;
        for width in [0, 1, needed - 1, needed] {
            let mut limbs = vec![9; width];
            let result = fiber.multiplicity_into(&mut limbs, &mut Workspace::new(&mut memory));
            if width >= needed {
                assert_eq!((result, BigUint::new(limbs)), (Ok(()), expected.clone()), "{ladder}");
                fitting += usize::from(width == 1);
            } else {
                assert_eq!((result, limbs), (Err(Error::Overflow), vec![9; width]), "{ladder}");
                overflowing += usize::from(width == 1);
            }
        }
        let narrow = u64::try_from(&expected).map(U64::from_u64).map_err(|_| Error::Overflow);
        assert_eq!(fiber.multiplicity(&mut Workspace::new(&mut memory)), narrow);
    }
    assert!(fitting > 500 && overflowing > 500);
}

#[test]
fn overflow_at_the_very_edge() {
    // Two cells in a row have one tableau, so e = C(r + 1, 2); it passes 2^32 after r = 92681.
    let ladder = ladder(&[(1, 3)]);
    let (mut limb, workspace) = ([0], &mut Workspace::new(&mut []));
    assert_eq!(ladder.fiber(92_681).unwrap().multiplicity_into(&mut limb, workspace), Ok(()));
    assert_eq!(ladder.fiber(92_682).unwrap().multiplicity_into(&mut limb, workspace), Err(Error::Overflow));
    assert_eq!(u64::from(limb[0]), 92_682 * 92_681 / 2);
}

#[test]
fn huge_intermediates_are_no_overflow() {
    let ladder = Ladder::<3>::skew(&[900_000, 2, 2], &[1]).unwrap();
    let fiber = ladder.fiber(1).unwrap();
    let mut memory = vec![0; fiber.multiplicity_sizes().unwrap().least_workspace];
    // Removing the first cell of (n, 2, 2) keeps the count, which the hook lengths give.
    let n = 900_000u128;
    let expected = (n + 4) * (n + 3) * n * (n - 1) / 12;
    assert_eq!(fiber.multiplicity(&mut Workspace::new(&mut memory)), Ok(U128::from_u128(expected)));
}

#[test]
fn compute_handles_everything_within_its_bounds() {
    let mut random = Random::new(6);
    let (mut long, mut overflowing) = (0, 0);
    for round in 0..1500 {
        let mut rows = random.ladder(16, [8, 30, 200][round % 3]);
        rows.retain(|row| row.1 <= 256);
        if round % 7 == 0 {
            rows.last_mut().unwrap().1 = 256;
        }
        let copies = [1, 3, 70, u32::MAX][round % 4];
        let expected = formulas::multiplicity(&rows, copies);
        let found = ladder(&rows).fiber(copies).unwrap().compute_multiplicity();
        long += usize::from((512..=1024).contains(&expected.bits()));
        overflowing += usize::from(expected.bits() > 1024);
        let expected = if expected.bits() <= 1024 { Ok(expected) } else { Err(Error::Overflow) };
        assert_eq!(found.map(|value| BigUint::from_bytes_le(&value.to_le_bytes())), expected, "{rows:?}");
    }
    assert!(long > 50 && overflowing > 50);
}

#[test]
fn compute_has_room_for_its_largest_ladder() {
    let mut rows: Vec<_> = (1..=16).map(|i| (i, 240 + i)).collect();
    (rows[0].1, rows[15].0) = (240, 17);
    assert_eq!(ladder(&rows).fiber(u32::MAX).unwrap().compute_multiplicity(), Err(Error::Overflow));
    assert_eq!(ladder(&[(1, 20); 17]).fiber(1).unwrap().compute_multiplicity(), Err(Error::TooManyRows));
    assert_eq!(ladder(&[(257, 257)]).fiber(1).unwrap().compute_multiplicity(), Err(Error::TooManyColumns));
}

#[test]
fn long_sums_of_products_do_not_wrap() {
    // More than 256 products in one entry. Removing the corner cell of a square keeps its count.
    let square = Ladder::<300>::generic(290, 580).unwrap();
    let mut rows = pairs(&square);
    (rows[289].0, rows[0].1) = (rows[289].0 + 1, rows[0].1 - 1);
    let clipped = Ladder::<300>::new(rows).unwrap();
    let hooks: BigUint = (0..290).map(|i| formulas::rising(i, i + 290)).product();
    assert_eq!(value(&clipped.fiber(1).unwrap(), Quantity::Multiplicity) * hooks, formulas::rising(0, 290 * 290));
}
