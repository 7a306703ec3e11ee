//! The Hilbert function and series beyond the reach of brute force.

use crate::support::*;
use ladder_invariants::crypto_bigint::U64;
use ladder_invariants::{Error, Quantity, Workspace};
use ladder_reference::samples::Random;
use ladder_reference::{BigUint, formulas, vectors};

#[test]
fn random_functions_on_all_lanes() {
    let mut random = Random::new(10);
    for round in 0..600 {
        let (rows, copies) = (random.ladder(12, 14), [1, 2, 17][round % 3]);
        let degree =
            [random.between(0, 4).into(), random.between(0, 99).into(), u32::MAX.into(), u64::MAX - 1, u64::MAX]
                [round % 5];
        let (ladder, expected) = (ladder(&rows), formulas::hilbert_function(&rows, copies, degree));
        for lanes in LANES {
            let found = evaluate_on(&ladder.fiber(copies).unwrap(), Quantity::HilbertFunction(degree), lanes).unwrap();
            assert_eq!(found[0], expected, "{ladder} {copies} {degree}");
        }
    }
}

#[test]
fn random_series_for_any_copies() {
    let mut random = Random::new(11);
    for round in 0..150 {
        let (rows, copies) = (random.ladder(7, 8), [1, 4, 1000, MODULI[0] as u32 - 2, u32::MAX][round % 5]);
        let (ladder, cells) = (ladder(&rows), formulas::cells(&rows));
        let fiber = ladder.fiber(copies).unwrap();
        let function: Vec<_> = (0..=cells.max(2)).map(|k| formulas::hilbert_function(&rows, copies, k)).collect();
        let h = formulas::h_vector(&function, cells + u64::from(copies));
        assert_eq!(evaluate_on(&fiber, Quantity::HVector, LANES[round % 4]).unwrap(), h, "{ladder} {copies}");
        assert_eq!(values(&fiber, Quantity::BettiNumbers), formulas::betti_numbers(&h));
        assert_eq!(value(&fiber, Quantity::Codimension), &function[1] - cells - copies);
        assert_eq!(value(&fiber, Quantity::Equations), &function[1] * (&function[1] + 1u32) / 2u32 - &function[2]);
        assert_eq!(fiber.is_gorenstein(), h.iter().eq(h.iter().rev()));
    }
}

#[test]
fn a_prime_that_divides_a_leading_minor_is_passed_over() {
    // The first leading minor is C(k + 4, 4), which the prime k + 4 divides.
    for rows in [&PAPER[..], &[(1, 5), (2, 7), (4, 9), (7, 11)]] {
        for degree in MODULI.iter().flat_map(|prime| prime - 12..prime + 4) {
            let expected = formulas::hilbert_function(rows, 1, degree);
            for lanes in LANES {
                assert_eq!(
                    evaluate_on(&ladder(rows).fiber(1).unwrap(), Quantity::HilbertFunction(degree), lanes).unwrap()[0],
                    expected
                );
            }
        }
    }
}

#[test]
fn a_long_h_vector_sums_to_the_multiplicity() {
    let vector = &vectors::workloads()[2];
    let h = values(&ladder(&vector.rows()).fiber(1).unwrap(), Quantity::HVector);
    assert_eq!((h.len(), Some(h.iter().sum::<BigUint>())), (114, vector.number("multiplicity")));
}

#[test]
fn a_vector_overflows_exactly_when_an_entry_does() {
    let mut random = Random::new(12);
    for _ in 0..100 {
        let ladder = ladder(&random.band(5, 9, 3));
        let fiber = ladder.fiber(1).unwrap();
        for quantity in [Quantity::HVector, Quantity::BettiNumbers, Quantity::HilbertFunction(30)] {
            let (wide, mut memory) =
                (values(&fiber, quantity), vec![0; fiber.sizes(quantity).unwrap().fastest_workspace]);
            let needed = wide.iter().map(|value| value.bits().div_ceil(32)).max().unwrap() as usize;
            assert_eq!(evaluate_in(&fiber, quantity, needed, &mut Workspace::new(&mut memory)), Ok(wide));
            assert_eq!(
                evaluate_in(&fiber, quantity, needed - 1, &mut Workspace::new(&mut memory)),
                Err(Error::Overflow)
            );
        }
    }
}

#[test]
fn outputs_may_be_long_but_not_short() {
    let (ladder, mut memory) = (ladder(&PAPER), [0; 4096]);
    let (fiber, workspace) = (ladder.fiber(1).unwrap(), &mut Workspace::new(&mut memory));
    let mut h = [U64::MAX; 9];
    assert_eq!(fiber.evaluate(Quantity::HVector, &mut h[..7], workspace), Err(Error::BufferTooSmall));
    assert_eq!(fiber.evaluate(Quantity::Multiplicity, &mut h[..0], workspace), Err(Error::BufferTooSmall));
    assert_eq!(fiber.evaluate_into(Quantity::HVector, &mut [0; 15], 2, workspace), Err(Error::BufferTooSmall));
    assert_eq!(h, [U64::MAX; 9]);
    assert_eq!(fiber.evaluate(Quantity::HVector, &mut h, workspace), Ok(()));
    assert_eq!(h[7..], [U64::from_u32(2), U64::MAX]);
}

/// A polynomial with ℓ coefficients is fixed by its values at ℓ points.
#[test]
fn the_polynomial_gives_the_function_in_every_degree() {
    let mut random = Random::new(12);
    let random_rings = (0..120).map(|round| (random.ladder(6, 7), [1, 2, 9][round % 3]));
    for (round, (rows, copies)) in random_rings.chain([(vec![(1, 1)], 1), (vec![(1, 4), (2, 5)], 5)]).enumerate() {
        let (ladder, spread) = (ladder(&rows), formulas::cells(&rows) + u64::from(copies));
        let fiber = ladder.fiber(copies).unwrap();
        let coefficients = evaluate_on(&fiber, Quantity::HilbertPolynomial, LANES[round % 4]).unwrap();
        assert_eq!(coefficients.len() as u64, spread);
        assert!(coefficients.iter().all(|coefficient| *coefficient > BigUint::ZERO));
        let factorial: BigUint = (1..spread).map(BigUint::from).product();
        for k in 0..spread {
            let found = coefficients.iter().rev().fold(BigUint::ZERO, |sum, coefficient| sum * k + coefficient);
            assert_eq!(found, formulas::hilbert_function(&rows, copies, k) * &factorial, "{ladder} {copies} {k}");
        }
    }
}

#[test]
fn the_polynomial_has_a_limit_on_its_terms() {
    let ladder = ladder(&PAPER);
    let terms =
        |copies| ladder.fiber(copies).unwrap().sizes(Quantity::HilbertPolynomial).map(|sizes| sizes.value_count);
    assert_eq!([4988, 4989, u32::MAX].map(terms), [Ok(5000), Err(Error::LimitExceeded), Err(Error::LimitExceeded)]);
}

/// Rectangles take MacMahon's product, alone and beside other components. The reference takes Kreweras's
/// determinant. A rectangle alone is Gorenstein for one copy and for rows + columns copies.
#[test]
fn rectangles_and_symmetric_series() {
    for (round, (count, width)) in (1..=5).flat_map(|count| (1..=6).map(move |width| (count, width))).enumerate() {
        let rectangle = |from: u32| (1..=count).map(move |i| (from + i, from + i + width));
        let beside = PAPER.into_iter().chain(rectangle(9)).chain(rectangle(30)).collect();
        for (rows, copies) in
            [(rectangle(0).collect::<Vec<_>>(), 1), (rectangle(0).collect(), count + width), (beside, 2)]
        {
            let (ladder, cells) = (ladder(&rows), formulas::cells(&rows));
            let (fiber, lanes) = (ladder.fiber(copies).unwrap(), LANES[round % 4]);
            let function: Vec<_> = (0..=cells).map(|k| formulas::hilbert_function(&rows, copies, k)).collect();
            let h = formulas::h_vector(&function, cells + u64::from(copies));
            assert_eq!(evaluate_on(&fiber, Quantity::HVector, lanes).unwrap(), h, "{ladder} {copies}");
            assert_eq!(values(&fiber, Quantity::BettiNumbers), formulas::betti_numbers(&h));
            for degree in [0, 1, 7, MODULI[0] - 3, u64::MAX] {
                let found = evaluate_on(&fiber, Quantity::HilbertFunction(degree), lanes).unwrap();
                assert_eq!(found[0], formulas::hilbert_function(&rows, copies, degree), "{ladder} {degree}");
            }
        }
    }
}

/// From 10 rows on, the fastest workspace takes fewer determinants, by the known roots. The reference
/// takes one for every degree.
#[test]
fn series_with_known_roots() {
    let mut random = Random::new(13);
    for round in 0..12 {
        let mut rows = random.band(10 + round % 4, 2 + round, 2 + round % 3);
        if round % 2 == 0 {
            let end = rows[rows.len() - 1].1;
            rows.extend(random.band(10, 4, 3).iter().map(|&(u, v)| (u + end, v + end)));
        }
        let (ladder, cells, copies) = (ladder(&rows), formulas::cells(&rows), [1, 2, 500][round as usize % 3]);
        let function: Vec<_> = (0..=cells).map(|k| formulas::hilbert_function(&rows, copies, k)).collect();
        let h = formulas::h_vector(&function, cells + u64::from(copies));
        for lanes in LANES {
            assert_eq!(evaluate_on(&ladder.fiber(copies).unwrap(), Quantity::HVector, lanes).unwrap(), h, "{ladder}");
        }
    }
}

#[test]
fn an_h_vector_at_hand_gives_what_follows_from_it_and_a_wrong_one_is_refused() {
    let mut random = Random::new(14);
    for round in 0..126 {
        // The last polynomials are long enough to be multiplied out in integers.
        let rows = if round < 120 { random.ladder(5, 9) } else { vec![(1, 85), (4, 90)] };
        let copies = [1, 2, 40][round % 3];
        let (ladder, cells) = (ladder(&rows), formulas::cells(&rows));
        let (fiber, spread) = (ladder.fiber(copies).unwrap(), cells + u64::from(copies));
        let function: Vec<_> = (0..=cells).map(|k| formulas::hilbert_function(&rows, copies, k)).collect();
        let h = formulas::h_vector(&function, spread);
        let width = h.iter().map(|entry| entry.iter_u32_digits().len()).fold(10, usize::max) + round % 9;
        let given: Vec<u32> = h.iter().flat_map(|entry| entry.iter_u32_digits().chain([0; 20]).take(width)).collect();
        let mut wrong = given.clone();
        wrong[round % h.len() * width] ^= 1;
        for (quantity, expected) in [
            (Quantity::BettiNumbers, formulas::betti_numbers(&h)),
            (Quantity::HilbertPolynomial, formulas::hilbert_polynomial(&h, spread)),
        ] {
            let sizes = fiber.sizes(quantity).unwrap();
            let mut memory = vec![0xA5; [sizes.least_workspace, sizes.fastest_workspace][round % 2]];
            let mut from = |given: &[u32], width: usize| {
                let (mut limbs, workspace) =
                    (vec![0; sizes.value_count * sizes.limb_count], &mut Workspace::new(&mut memory));
                fiber.evaluate_from_h_vector(quantity, given, width, &mut limbs, sizes.limb_count, workspace)?;
                Ok(limbs.chunks(sizes.limb_count).map(BigUint::from_slice).collect::<Vec<_>>())
            };
            assert_eq!(from(&given, width), Ok(expected), "{ladder} {copies}");
            for (given, width) in [(&wrong[..], width), (&given[width..], width), (&given[1..], width), (&given, 0)] {
                assert_eq!(from(given, width), Err(Error::InvalidItem), "{ladder} {copies}");
            }
        }
    }
}
