//! Each shortcut gives the reference's values whether it is forced, forbidden or left to its threshold.

use super::{Job, draw, was_met};
use crate::Quantity;
use crate::thresholds::Shortcut::{self, *};
use ladder_reference::samples::{self, Random};
use ladder_reference::{BigUint, Rows, formulas};
use std::{vec, vec::Vec};

type Case = (Rows, u32, Quantity);

fn reference((rows, copies, quantity): &Case) -> Vec<BigUint> {
    let (cells, function) = (formulas::cells(rows), |k| formulas::hilbert_function(rows, *copies, k));
    let spread = cells + u64::from(*copies);
    let h = || formulas::h_vector(&(0..=cells).map(function).collect::<Vec<_>>(), spread);
    match *quantity {
        Quantity::Multiplicity => vec![formulas::multiplicity(rows, *copies)],
        Quantity::HilbertFunction(degree) => vec![function(degree)],
        Quantity::HVector => h(),
        Quantity::HilbertPolynomial => formulas::hilbert_polynomial(&h(), spread),
        _ => vec![formulas::flagged_determinant(rows)],
    }
}

/// Checks `shortcut` with the others `always` and `never` taken. The cases must lie on both sides of its threshold,
/// if it has one.
fn check(
    shortcut: Shortcut,
    [always, never]: [&[Shortcut]; 2],
    has_threshold: bool,
    cases: impl Iterator<Item = Case>,
) {
    let (with, without) = ([always, &[shortcut]].concat(), [never, &[shortcut]].concat());
    let mut sides = [false; 2];
    for (round, case) in cases.enumerate() {
        let expected = reference(&case);
        for (always, never) in [(&with[..], never), (always, &without[..]), (always, never)] {
            let mut job = Job::new(&case.0, case.1, case.2, always, never);
            job.run([16, 4, 8, 1][round % 4]);
            assert!(job.values() == expected, "{case:?} with {always:?} and without {never:?}");
        }
        sides = [0, 1].map(|side| sides[side] || was_met(shortcut)[side]);
    }
    assert_eq!(sides, [true, has_threshold], "{shortcut:?}");
}

/// Seeded ladders of every kind, with up to so many rows and about so many columns.
fn ladders(count: usize, rows: u32, width: u32) -> impl Iterator<Item = Rows> {
    let mut random = Random::new(u64::from(rows * width));
    (0..count).map(move |_| random.ladder(rows, width))
}

fn bands(counts: impl Iterator<Item = u32>) -> impl Iterator<Item = Rows> {
    counts.map(|count| Random::new(count.into()).band(count, count + 2, 3))
}

fn asking(quantity: Quantity, ladders: impl Iterator<Item = Rows>) -> impl Iterator<Item = Case> {
    ladders.zip([1, 1, 3].into_iter().cycle()).map(move |(rows, copies)| (rows, copies, quantity))
}

/// The three single numbers of each ladder.
fn singles(ladders: impl Iterator<Item = Rows>) -> impl Iterator<Item = Case> {
    ladders.enumerate().flat_map(|(round, rows)| {
        let width = u64::from(rows[rows.len() - 1].1);
        let degree = if round % 7 == 6 && width < 300 && rows.len() < 5 {
            1 << 60
        } else {
            [width, 0, 1, width / 9, 3, 20 * width][round % 6]
        };
        let copies = [1, 2, 1, 700, 1][round % 5];
        [Quantity::Multiplicity, Quantity::HilbertFunction(degree), Quantity::ExcitedDiagrams]
            .map(|quantity| (rows.clone(), copies, quantity))
    })
}

#[test]
fn the_eliminations_agree() {
    check(Gauss, [&[], &[Giambelli]], true, singles(bands(9..24)));
    check(Panels, [&[], &[Giambelli, Gauss]], true, singles(bands(22..34)));
    check(Giambelli, [&[], &[]], true, asking(Quantity::Multiplicity, bands(9..30).chain(ladders(80, 24, 20))));
}

#[test]
fn the_long_products_agree() {
    let long = |copies| (vec![(1, 5000), (2, 5001), (3, 5002)], copies, Quantity::Multiplicity);
    let cases = || asking(Quantity::Multiplicity, ladders(30, 8, 600)).chain([1, u32::MAX].map(long));
    check(ProductTree, [&[], &[]], true, cases());
    check(
        Transform,
        [&[ProductTree], &[]],
        true,
        cases().chain([(vec![(1, 40_000)], u32::MAX, Quantity::Multiplicity)]),
    );
}

#[test]
fn long_entries_agree() {
    let cases = || singles(samples::normalized(7).into_iter().chain(ladders(100, 9, 30)).chain(ladders(14, 6, 300)));
    check(LongEntries, [&[], &[Kronecker, Expansion]], true, cases());
    check(Expansion, [&[LongEntries], &[Kronecker]], true, cases().chain(singles(ladders(9, 4, 3000))));
    check(Kronecker, [&[LongEntries], &[]], true, cases());
    check(Kronecker, [&[LongEntries], &[]], true, singles(ladders(6, 30, 20).chain(ladders(6, 3, 5000))));
}

#[test]
fn the_methods_for_series_agree() {
    let cases = || asking(Quantity::HVector, ladders(120, 7, 9).chain(bands(8..12)).chain(ladders(12, 3, 60)));
    check(Pascal, [&[], &[DiagonalHooks]], true, cases());
    check(SharedFactorials, [&[], &[DiagonalHooks, Pascal]], false, cases());
    check(Roots, [&[], &[DiagonalHooks]], true, cases());
    let hook: Rows = (1..=24).map(|i| (i, if i < 24 { i + 1 } else { 50 })).collect();
    let staircase: Rows = (1..=14).map(|i| (i, 2 * i)).collect();
    check(
        DiagonalHooks,
        [&[], &[]],
        true,
        asking(
            Quantity::HVector,
            samples::normalized(8).into_iter().chain(ladders(200, 12, 8)).chain([hook, staircase]),
        ),
    );
    check(Horner, [&[], &[]], true, asking(Quantity::HilbertPolynomial, ladders(40, 3, 90)));
    let many = ladders(150, 5, 14).zip([2, 3, 9, 1000, u32::MAX].into_iter().cycle());
    check(Segre, [&[], &[]], true, many.map(|(rows, copies)| (rows, copies, Quantity::HVector)));
}

#[test]
fn strips_agree() {
    let all =
        samples::normalized(9).into_iter().chain(ladders(300, 30, 12)).chain(ladders(40, 8, 300)).chain(bands(20..44));
    check(Strips, [&[], &[LongEntries]], true, asking(Quantity::ExcitedDiagrams, all));
}

#[test]
fn one_elimination_gives_the_blocks_that_multiplicities_give() {
    let all = samples::normalized(7).into_iter().chain(ladders(60, 9, 14)).chain(bands(8..15));
    for (round, rows) in all.enumerate() {
        let (copies, lanes) = ([1, 2, 7][round % 3], [16, 4, 8, 1][round % 4]);
        let rank = formulas::multiplicity(&rows, copies) * (round % 97) / 97u32;
        let [with, without] = [true, false].map(|is_forced| draw(&rows, copies, &rank, is_forced, lanes));
        assert!(with == without && with.1 == rank, "{rows:?}");
    }
    assert_eq!(was_met(Corners), [true; 2]);
}
