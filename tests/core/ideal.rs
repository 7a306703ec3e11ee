//! The ideal L and the linear equations of its Rees algebra, against Macaulay2, the definitions and random
//! matrices.

use crate::support::*;
use ladder_invariants::{Error, Family, Quantity, Row};
use ladder_reference::samples::{self, Random};
use ladder_reference::{BigInt, BigUint, Rows, definitions, formulas, vectors};
use std::collections::BTreeSet;

/// The ladders with up to this many columns, normalized or not.
fn staircases(columns: u32) -> Vec<Rows> {
    let mut all = Vec::new();
    samples::each_staircase(columns, false, &mut |rows| all.extend(formulas::normalize(rows).map(|_| rows.to_vec())));
    all
}

/// The free places of a tuple, as (row, column) from 1.
fn free_places(rows: &[(u32, u32)], a: &[u32]) -> Vec<(u32, u32)> {
    let in_row =
        |i: usize| (rows[i].0.max(if i == 0 { 0 } else { a[i - 1] + 1 })..a[i]).map(move |j| (i as u32 + 1, j));
    (0..rows.len()).flat_map(in_row).collect()
}

fn linear_terms(rows: &[(u32, u32)], copies: u32) -> Vec<Vec<u32>> {
    let (ladder, given) = (ladder(rows), rows.iter().map(|&row| row.into()).collect::<Vec<Row>>());
    list_from(|| ladder.fiber(copies).unwrap().listing_for_rows(Family::LinearTerms, &given).unwrap())
}

fn equations(items: &[Vec<u32>]) -> impl Iterator<Item = &[Vec<u32>]> {
    items.chunk_by(|item, next| item[..item.len() / 2] == next[..next.len() / 2])
}

#[test]
fn macaulay2_has_the_same_resolutions_and_as_many_equations() {
    for vector in vectors::rees() {
        let (rows, betti) = (vector.rows(), vector.numbers("ideal_betti_numbers").unwrap());
        let ladder = ladder(&rows);
        let fiber = ladder.fiber(vector.copies()).unwrap();
        assert_eq!(values(&fiber, Quantity::IdealBettiNumbers), betti, "{ladder}");
        assert_eq!(Some(value(&fiber, Quantity::Height)), vector.number("height"), "{ladder}");
        assert_eq!(value(&fiber, Quantity::ProjectiveDimension), betti.len().into(), "{ladder}");
        let count = equations(&linear_terms(&rows, vector.copies())).count();
        assert_eq!(Some(count.into()), vector.number("linear_equations"), "{ladder}");
    }
}

#[test]
fn the_betti_numbers_sum_over_the_free_places() {
    let mut random = Random::new(5);
    let far_apart = vec![(7, 9), (8, 11), (4_000_000_000, 4_000_000_000), (u32::MAX - 2, u32::MAX)];
    for rows in samples::normalized(8).into_iter().chain((0..200).map(|_| random.ladder(5, 7))).chain([far_apart]) {
        let counts: Vec<usize> = definitions::elements(&rows, 1).iter().map(|a| free_places(&rows, a).len()).collect();
        let betti = |k| counts.iter().map(|&q| formulas::binomial(q as i128, k as i128)).sum::<BigUint>();
        let expected: Vec<BigUint> = (0..=*counts.iter().max().unwrap()).map(betti).collect();
        assert_eq!(values(&ladder(&rows).fiber(1).unwrap(), Quantity::IdealBettiNumbers), expected, "{rows:?}");
    }
}

#[test]
fn a_generic_matrix_has_the_eagon_northcott_complex() {
    for (n, m) in [(1, 700), (70, 200), (250, 260)] {
        let rank = |k| formulas::binomial(m, n + k) * formulas::binomial(n + k - 1, k);
        let ladder = ladder(&vec![(1, m as u32); n as usize]);
        let found = values(&ladder.fiber(3).unwrap(), Quantity::IdealBettiNumbers);
        assert_eq!(found, (0..=m - n).map(rank).collect::<Vec<_>>());
    }
}

/// The Hilbert series of R/L has a zero at 1 whose order is the height.
#[test]
fn long_betti_numbers_agree_with_the_height_and_the_generators() {
    let rows = Random::new(6).band(90, 70, 3);
    let ladder = ladder(&rows);
    let betti = values(&ladder.fiber(1).unwrap(), Quantity::IdealBettiNumbers);
    assert_eq!(betti[0], formulas::hilbert_function(&rows, 1, 1));
    let derivative = |order: i128| {
        let term =
            |(k, beta): (i128, &BigUint)| BigInt::from(beta * formulas::binomial(90 + k, order)) * (k % 2 * 2 - 1);
        (0..).zip(&betti).map(term).sum::<BigInt>() + i32::from(order == 0)
    };
    assert_eq!((0..).find(|&order| derivative(order) != BigInt::ZERO), Some(ladder.height().into()));
}

#[test]
fn the_terms_are_those_of_the_expansion_that_do_not_vanish() {
    for (rows, copies) in
        staircases(5).into_iter().map(|rows| (rows, 2)).chain(staircases(6).into_iter().map(|rows| (rows, 1)))
    {
        let elements: BTreeSet<Vec<u32>> = definitions::elements(&rows, copies).into_iter().collect();
        let mut expected = Vec::new();
        for (a, (i, j)) in elements.iter().flat_map(|a| free_places(&rows, a).into_iter().map(move |place| (a, place)))
        {
            let (own, mut columns) = (i as usize - 1, a.clone());
            columns.insert(own, j);
            for s in [own].into_iter().chain((0..=rows.len()).filter(|&s| s != own)) {
                let mut b = columns.clone();
                let column = b.remove(s);
                if elements.contains(&b) && (rows[own].0..=rows[own].1).contains(&column) {
                    expected.push([a, &[i, j][..], &b, &[i, column, (s + own) as u32 % 2]].concat());
                }
            }
        }
        assert_eq!(linear_terms(&rows, copies), expected, "{rows:?}");
    }
}

#[test]
fn the_equations_vanish_on_a_random_matrix() {
    let mut random = Random::new(7);
    for rows in staircases(5).into_iter().chain([PAPER.to_vec(), vec![(2, 7), (2, 7), (4, 7), (9, 11)]]) {
        let mut entry = |(u, v), j| if (u..=v).contains(&j) { random.between(1, 1 << 30) } else { 0 };
        let matrix: Vec<Vec<u32>> = rows.iter().map(|&row| (0..=11).map(|j| entry(row, j)).collect()).collect();
        for equation in equations(&linear_terms(&rows, 1)) {
            let term = |item: &Vec<u32>| {
                let [columns @ .., _, i, j, sign] = &item[item.len() / 2..] else { panic!("{item:?}") };
                let minor = formulas::signed_determinant(rows.len(), |i, k| matrix[i][columns[k] as usize].into());
                minor * matrix[*i as usize - 1][*j as usize] * (1 - 2 * *sign as i32)
            };
            assert!(equation.iter().all(|item| term(item) != BigInt::ZERO), "{rows:?}");
            assert_eq!(equation.iter().map(term).sum::<BigInt>(), BigInt::ZERO, "{rows:?}");
        }
    }
}

#[test]
fn only_the_ladders_own_rows_and_items_are_taken() {
    let (rows, given) = ([(1, 4), (1, 4)], [Row::new(1, 4); 2]);
    let ladder = ladder(&rows);
    let fiber = ladder.fiber(2).unwrap();
    assert_eq!(fiber.listing(Family::LinearTerms).err(), Some(Error::HypothesisFails));
    for other in [&[Row::new(1, 4)][..], &[Row::new(1, 4), Row::new(1, 5)], &[Row::new(1, 9), Row::new(2, 4)]] {
        assert_eq!(fiber.listing_for_rows(Family::LinearTerms, other).err(), Some(Error::HypothesisFails));
    }
    let (listing, items) = (fiber.listing_for_rows(Family::LinearTerms, &given).unwrap(), linear_terms(&rows, 2));
    for (item, at) in items.iter().flat_map(|item| (0..item.len()).map(move |at| (item, at))) {
        for word in [0, 1, 2, 3, 4, 5, u32::MAX] {
            let mut changed = item.clone();
            changed[at] = word;
            let expected = if items.contains(&changed) { None } else { Some(Error::InvalidItem) };
            assert_eq!(listing.next(&mut changed).err(), expected, "{changed:?}");
        }
    }
}
