//! Building ladders, and refusing what is none.

use crate::support::*;
use ladder_invariants::{Error, Ladder, LadderView, Row, rows};
use ladder_reference::{formulas, samples::Random};
use std::collections::BTreeSet;

#[test]
fn bad_rows_are_named_and_left_untouched() {
    let cases: [(&[(u32, u32)], _, _); 9] = [
        (&[], Error::NoRows, 0),
        (&[(0, 3)], Error::ColumnZero, 0),
        (&[(1, 3), (2, 0)], Error::ColumnZero, 1),
        (&[(1, 3), (5, 4)], Error::ReversedRow, 1),
        (&[(2, 3), (1, 4)], Error::NotALadder, 1),
        (&[(1, 3), (1, 5), (2, 4)], Error::NotALadder, 2),
        (&[(1, 2), (1, 2), (1, 2), (2, 2), (1, 5)], Error::NotALadder, 4),
        (&[(1, 2), (1, 2), (1, 2), (2, 2), (2, 5)], Error::ZeroIdeal, 2),
        (&[(u32::MAX, u32::MAX); 2], Error::ZeroIdeal, 1),
    ];
    for (pairs, error, index) in cases {
        let given: Vec<Row> = pairs.iter().map(|&pair| pair.into()).collect();
        let fault = rows::validate(&given).unwrap_err();
        assert_eq!((fault.error, fault.index), (error, index));
        assert_eq!(fault.to_string(), format!("row {}: {error}", index + 1));
        let mut copy = given.clone();
        assert_eq!(LadderView::normalize(&mut copy).unwrap_err(), error);
        assert_eq!(copy, given);
    }
    assert_eq!(Ladder::<2>::new(PAPER), Err(Error::TooManyRows));
    assert_eq!(Ladder::<2>::new(std::iter::repeat(1..=9)), Err(Error::TooManyRows));
    assert_eq!(ladder(&PAPER).fiber(0), Err(Error::ZeroCopies));
}

#[test]
fn errors_have_their_own_numbers_and_messages() {
    let errors: Vec<Error> = (-1..100).filter_map(Error::from_code).collect();
    let codes: Vec<i32> = errors.iter().map(|error| error.code()).collect();
    assert_eq!(codes, [10, 11, 12, 13, 14, 15, 16, 17, 18, 20, 21, 22, 23, 24, 25, 26, 40, 41, 42, 43, 44, 45, 60]);
    assert_eq!(errors.iter().map(Error::to_string).collect::<BTreeSet<_>>().len(), errors.len());
}

#[test]
fn skew_shapes() {
    let skew = |lambda: &[u32], mu: &[u32]| Ladder::<4>::skew(lambda, mu).map(|ladder| pairs(&ladder));
    for mu in [&[1, 1][..], &[1, 1, 0], &[1, 1, 0, 0, 0, 0]] {
        assert_eq!(skew(&[6, 4, 4], mu).unwrap(), PAPER);
    }
    assert_eq!(skew(&[2, 1, 0], &[]).unwrap(), [(1, 1), (2, 3), (3, 5)]);
    assert_eq!(skew(&[3, 2, 1], &[2, 2]).unwrap(), [(1, 2), (4, 4), (5, 6)]);
    assert_eq!(skew(&[], &[]).unwrap(), [(1, 1)]);
    assert_eq!(skew(&[], &[0]).unwrap(), [(1, 1)]);
    assert_eq!(skew(&[u32::MAX - 1], &[]).unwrap(), [(1, u32::MAX)]);
    assert_eq!(skew(&[u32::MAX - 1, 0], &[]), Err(Error::LimitExceeded));
    for (lambda, mu) in [(&[1, 2][..], &[][..]), (&[2, 2], &[0, 1]), (&[2, 1], &[2, 2]), (&[2], &[1, 1]), (&[], &[1])] {
        assert_eq!(skew(lambda, mu), Err(Error::NotASkewShape));
    }
    let mut random = Random::new(1);
    for _ in 0..500 {
        let ladder = ladder(&random.ladder(12, 9));
        assert_eq!(Ladder::skew(&ladder.lambda().collect::<Vec<_>>(), &ladder.mu().collect::<Vec<_>>()), Ok(ladder));
    }
}

#[test]
fn generic_and_sparse_matrices() {
    assert_eq!(pairs(&Ladder::<2>::generic(2, 5).unwrap()), [(1, 4), (2, 5)]);
    assert_eq!(Ladder::<4>::generic(0, 5), Err(Error::NoRows));
    assert_eq!(Ladder::<4>::generic(3, 2), Err(Error::ZeroIdeal));
    assert_eq!(Ladder::<4>::generic(5, 9), Err(Error::TooManyRows));
    let sparse = |m, epsilon, s| Ladder::<2>::sparse(m, epsilon, s).map(|ladder| pairs(&ladder));
    assert_eq!(sparse(7, 2, 3).unwrap(), [(1, 5), (3, 7)]);
    assert_eq!(sparse(7, 0, 7).unwrap(), [(1, 6), (2, 7)]);
    assert_eq!(sparse(2, 1, 0).unwrap(), [(1, 1), (2, 2)]);
    for (m, epsilon, s) in [(7, 7, 0), (7, 2, 6), (0, 0, 0), (9, 5, u32::MAX)] {
        assert_eq!(sparse(m, epsilon, s), Err(Error::NotASparseForm));
    }
    assert_eq!([rows::sparse(7, 0, 0), rows::sparse(1, 0, 1)], [Err(Error::ZeroIdeal); 2]);
}

#[test]
fn invariants_hold_for_any_columns_and_copies() {
    let mut random = Random::new(2);
    for round in 0..5000 {
        let (count, top) = (random.between(1, 40), [60, 1000, u32::MAX][round % 3]);
        let mut ends = || {
            let mut ends: Vec<u32> = (0..count).map(|_| random.between(1, top) + (u32::MAX - top)).collect();
            ends.sort_unstable();
            ends
        };
        let rows: Vec<_> = ends().into_iter().zip(ends()).map(|(a, b)| (a.min(b), a.max(b))).collect();
        let (built, normalized) = (Ladder::<40>::new(rows.clone()), formulas::normalize(&rows));
        assert_eq!(built.as_ref().map(pairs).ok(), normalized);
        if let (Ok(ladder), Some(rows)) = (built, normalized) {
            let copies = [1, random.between(1, top), u32::MAX][round / 3 % 3];
            let found = ladder.fiber(copies).unwrap().invariants();
            assert_eq!(found.analytic_spread, formulas::cells(&rows) + u64::from(copies));
            assert_eq!(found.sequence_index, formulas::sequence_index(&rows, copies), "{rows:?}");
        }
    }
}
