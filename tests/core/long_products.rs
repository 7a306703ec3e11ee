//! Multiplicities of many limbs, in the least workspace and in the fastest.

use crate::support::*;
use ladder_invariants::{Error, Fiber, Ladder, LadderView, Progress, Quantity, Result, Row, Workspace};
use ladder_reference::samples::Random;
use ladder_reference::{BigUint, formulas};
use std::ops::ControlFlow;

/// The product of `factors`, by halves, since plain big integers are quick only that way.
fn product(factors: &[u64]) -> BigUint {
    match factors {
        [] => 1u32.into(),
        &[factor] => factor.into(),
        _ => product(&factors[..factors.len() / 2]) * product(&factors[factors.len() / 2..]),
    }
}

/// r(r + 1)⋯(r + N − 1), which is e times N!/f.
fn numerator(cells: u32, copies: u32) -> BigUint {
    product(&(0..cells).map(|k| u64::from(copies) + u64::from(k)).collect::<Vec<_>>())
}

fn multiplicity_in(fiber: &Fiber, bytes: usize, width: usize) -> Result<BigUint> {
    let mut memory = vec![0xA5; bytes];
    Ok(evaluate_in(fiber, Quantity::Multiplicity, width, &mut Workspace::new(&mut memory))?.remove(0))
}

/// Both workspaces give `expected` in just enough limbs, and overflow in fewer.
fn check(fiber: &Fiber, expected: &BigUint) {
    let (sizes, needed) = (fiber.multiplicity_sizes().unwrap(), expected.bits().div_ceil(32) as usize);
    for bytes in [sizes.least_workspace, sizes.fastest_workspace] {
        assert!(multiplicity_in(fiber, bytes, needed).unwrap() == *expected, "{fiber:?} in {bytes} bytes");
        for width in [needed - 1, needed * 9 / 10, needed / 2] {
            assert_eq!(multiplicity_in(fiber, bytes, width), Err(Error::Overflow), "{fiber:?} in {bytes} bytes");
        }
    }
}

#[test]
fn rectangles_meet_the_hook_length_formula() {
    let cases = [(100, 100, 1), (300, 300, 1), (1000, 1000, 1), (2, 300_000, 9), (1, 200_000, 150_001)];
    for (rows, width, copies) in cases.into_iter().chain([(200, 250, 40_000), (3, 30_000, u32::MAX)]) {
        let ladder = Ladder::<1000>::generic(rows, rows as u32 + width).unwrap();
        let hooks: Vec<u64> = (0..rows as u64).flat_map(|i| i + 1..=i + u64::from(width)).collect();
        let found = value(&ladder.fiber(copies).unwrap(), Quantity::Multiplicity);
        assert!(found * product(&hooks) == numerator(hooks.len() as u32, copies), "{rows} {width} {copies}");
    }
}

#[test]
fn overflow_is_exact_in_long_products() {
    let mut random = Random::new(50);
    for round in 0..150 {
        let rows = random.ladder([4, 12, 30][round % 3], [900, 300, 60][round % 3]);
        let copies = [1, 2, random.between(1, 4000), u32::MAX][round % 4];
        check(&ladder(&rows).fiber(copies).unwrap(), &formulas::multiplicity(&rows, copies));
    }
}

#[test]
fn many_components_multiply() {
    let mut random = Random::new(51);
    let pieces = [(3, 4), (6, 30), (24, 26)].map(|(count, width)| random.band(count, width, 3));
    let counts = pieces.clone().map(|piece| formulas::multiplicity(&piece, 1));
    let (mut rows, mut tableaux, mut labels) = (Vec::<Row>::new(), BigUint::from(1u32), Vec::new());
    for round in 0..1500 {
        let kind = if round % 100 == 7 { 2 } else { usize::from(round % 10 == 3) };
        let offset = rows.last().map_or(0, |row| row.last);
        rows.extend(pieces[kind].iter().map(|&(u, v)| Row::new(u + offset, v + offset)));
        tableaux *= &counts[kind];
        labels.extend(1..=formulas::cells(&pieces[kind]));
    }
    let expected = tableaux * numerator(labels.len() as u32, 3) / product(&labels);
    check(&Fiber::new(LadderView::normalize(&mut rows).unwrap(), 3).unwrap(), &expected);
}

#[test]
fn long_products_report_their_work_and_can_be_cancelled() {
    let ladder = Ladder::<300>::generic(300, 600).unwrap();
    for copies in [1, 1 << 30] {
        let fiber = ladder.fiber(copies).unwrap();
        let sizes = fiber.multiplicity_sizes().unwrap();
        let run = |stop_at: usize| {
            let (mut shares, mut memory) = (Vec::new(), vec![0; sizes.fastest_workspace]);
            let mut callback = |progress: Progress| {
                shares.push(f64::from(progress.done) / f64::from(progress.total));
                if shares.len() == stop_at { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            };
            let mut workspace = Workspace::new(&mut memory).with_progress(&mut callback);
            (evaluate_in(&fiber, Quantity::Multiplicity, sizes.limb_count, &mut workspace).map(drop), shares)
        };
        // The transforms alone take over 3.7 million multiplications.
        let (result, shares) = run(0);
        assert!(result.is_ok() && shares.len() > 56 && shares.is_sorted() && shares[shares.len() - 1] > 0.5);
        for stop_at in (1..=shares.len()).step_by(shares.len() / 20).chain([shares.len()]) {
            assert_eq!(run(stop_at), (Err(Error::Cancelled), shares[..stop_at].to_vec()));
        }
    }
}
