//! Each limit of the big integers refuses what lies just past it, and is then named as docs/limits.md has it.

use crate::support::*;
use ladder_invariants::Quantity::{self, *};
use ladder_invariants::{Error, Fiber, LadderView, Row};

/// Rows that move right by `step`, and have `cells` each.
fn band(count: u32, cells: u32, step: u32) -> Vec<Row> {
    (0..count).map(|i| Row::new(1 + step * i, 1 + step * i + cells)).collect()
}

/// The shape (2, …, 2)/(1, …, 1), with `count` rows in μ.
fn tall_inner(count: u32) -> Vec<Row> {
    (0..=count).map(|i| Row::new(1 + i + i.min(1), 3 + i)).collect()
}

/// `rows` gives a ladder that is within the limit for 0, and past it for 1.
fn check(quantity: Quantity, limit: (&str, u64), rows: impl Fn(u32) -> Vec<Row>) {
    let (mut within, mut past) = (rows(0), rows(1));
    let [within, past] =
        [&mut within, &mut past].map(|rows| Fiber::new(LadderView::normalize(rows).unwrap(), 1).unwrap());
    assert!(within.sizes(quantity).is_ok(), "{limit:?}");
    assert_eq!((past.sizes(quantity), past.limit_passed(quantity)), (Err(Error::LimitExceeded), limit));
}

#[test]
fn the_limit_that_was_passed_is_named() {
    check(Multiplicity, ("cells", 2_000_000), |past| band(1, 2_000_000 + past, 1));
    check(Multiplicity, ("rows or columns in a connected part", 2000), |past| band(2000 + past, 3, 2));
    check(HVector, ("cells", 20_000), |past| band(1, 20_000 + past, 1));
    check(BettiNumbers, ("rows times cells", 3_000_000), |past| band(1000 + past, 3, 2));
    check(HilbertPolynomial, ("coefficients", 5000), |past| band(1, 4999 + past, 1));
    check(IdealBettiNumbers, ("Betti numbers", 10_000), |past| band(1, 9999 + past, 1));
    check(MultiplicityByExcitedSum, ("cells of lambda", 4096), |past| band(1, 4096 + past, 1));
    check(HilbertFunction(1 << 60), ("bits in the value's upper bound", 1 << 22), |past| band(1, 90_000 << past, 1));
    for quantity in [ExcitedDiagrams, MultiplicityByExcitedSum] {
        check(quantity, ("rows of mu in a connected part", 2000), |past| tall_inner(2000 + past));
    }

    let ladder = ladder(&(0..24).map(|i| (2 * i + 1, 2 * i + 9)).collect::<Vec<_>>());
    let fiber = ladder.fiber(1).unwrap();
    assert_eq!(evaluate_on(&fiber, MultiplicityByExcitedSum, 8), Err(Error::LimitExceeded));
    assert_eq!(fiber.limit_passed(MultiplicityByExcitedSum), ("excited diagrams times cells of mu", 10_000_000));
}

#[test]
fn the_fastest_workspace_of_a_long_thin_band_is_modest() {
    let mut rows = band(1500, 24, 12);
    let fiber = Fiber::new(LadderView::normalize(&mut rows).unwrap(), 1).unwrap();
    for quantity in [Multiplicity, HilbertFunction(1000), ExcitedDiagrams] {
        let sizes = fiber.sizes(quantity).unwrap();
        // It is the least workspace for each of 16 lanes, and room for a product tree.
        assert!(sizes.fastest_workspace < 20 * sizes.least_workspace, "{quantity:?} {sizes:?}");
    }
}
