//! Sizes, alignment, progress and cancellation.

use crate::support::*;
use ladder_invariants::crypto_bigint::U64;
use ladder_invariants::{Error, Progress, Quantity, Workspace};
use ladder_reference::samples::Random;
use ladder_reference::vectors;
use std::ops::ControlFlow;

#[test]
fn every_size_from_the_least_works_at_any_alignment() {
    let mut random = Random::new(21);
    let mut checked = 0;
    for round in 0..400 {
        let ladder = ladder(&random.ladder([4, 10][round % 2], [4, 9, 14][round % 3]));
        let fiber = ladder.fiber(random.between(1, 3)).unwrap();
        for quantity in QUANTITIES {
            let expected = evaluate_on(&fiber, quantity, 16);
            if quantity == Quantity::MultiplicityByExcitedSum && expected == Err(Error::LimitExceeded) {
                continue;
            }
            let sizes = fiber.sizes(quantity).unwrap();
            let (least, fastest) = (sizes.least_workspace, sizes.fastest_workspace);
            let mut run = |size: usize| {
                let offset = random.between(0, 64) as usize;
                let mut memory: Vec<u8> = (0..offset + size).map(|_| random.between(0, 255) as u8).collect();
                evaluate_in(&fiber, quantity, sizes.limb_count, &mut Workspace::new(&mut memory[offset..]))
            };
            for size in [least, least + (fastest - least) / 3, least + (fastest - least) * 2 / 3] {
                assert_eq!(run(size).unwrap(), expected.clone().unwrap(), "{ladder} {quantity:?}");
            }
            if least > 0 {
                assert_eq!(run(least - 1), Err(Error::WorkspaceTooSmall));
                checked += 1;
            }
        }
    }
    assert!(checked > 3000);
}

#[test]
fn the_bands_run_fastest_within_16_mib() {
    for vector in vectors::workloads() {
        assert!(ladder(&vector.rows()).fiber(1).unwrap().multiplicity_sizes().unwrap().fastest_workspace <= 16 << 20);
    }
}

#[test]
fn a_thin_band_keeps_only_its_band() {
    let ladder = ladder(&(0..200).map(|i| (2 * i + 1, 2 * i + 11)).collect::<Vec<_>>());
    let sizes = ladder.fiber(1).unwrap().multiplicity_sizes().unwrap();
    assert!(sizes.least_workspace < 200 * 200 * size_of::<u32>() / 4, "{sizes:?}");
}

#[test]
fn a_vector_needs_a_place_for_each_entry() {
    let (ladder, mut memory, mut h) = (ladder(&PAPER), [0; 1024], [U64::MAX; 9]);
    let mut run = |h: &mut [U64]| ladder.fiber(1)?.evaluate(Quantity::HVector, h, &mut Workspace::new(&mut memory));
    assert_eq!((run(&mut h[..7]), h), (Err(Error::BufferTooSmall), [U64::MAX; 9]));
    assert_eq!((run(&mut h), h), (Ok(()), [1, 45, 424, 1271, 1390, 557, 72, 2, u64::MAX].map(U64::from_u64)));
}

#[test]
fn progress_keeps_pace_with_the_work() {
    let ladder = ladder(&vectors::workloads()[4].rows());
    let fiber = ladder.fiber(1).unwrap();
    let sizes = fiber.multiplicity_sizes().unwrap();
    let (mut shares, mut memory) = (Vec::new(), vec![0; sizes.least_workspace]);
    let mut callback = |progress: Progress| {
        shares.push(f64::from(progress.done) / f64::from(progress.total));
        ControlFlow::Continue(())
    };
    let mut workspace = Workspace::new(&mut memory).with_progress(&mut callback);
    fiber.multiplicity_into(&mut vec![0; sizes.limb_count], &mut workspace).unwrap();
    // Reports come at even intervals of work.
    for (i, share) in shares.iter().enumerate() {
        assert!((share - i as f64 / shares.len() as f64).abs() < 0.15, "{share} at {i} of {}", shares.len());
    }
}

#[test]
fn progress_rises_to_the_end_and_any_report_can_cancel() {
    let cases = [
        (vectors::workloads()[4].rows(), Quantity::Multiplicity),
        (vec![(1, 400); 200], Quantity::Multiplicity),
        (vectors::workloads()[2].rows(), Quantity::BettiNumbers),
        (vectors::workloads()[4].rows(), Quantity::HilbertFunction(50)),
        (vectors::workloads()[4].rows(), Quantity::ExcitedDiagrams),
        ((0..10).map(|i| (2 * i + 1, 2 * i + 3)).collect(), Quantity::MultiplicityByExcitedSum),
    ];
    for (rows, quantity) in cases {
        let ladder = ladder(&rows);
        let fiber = ladder.fiber(1).unwrap();
        let sizes = fiber.sizes(quantity).unwrap();
        let run = |stop_at: usize| {
            let (mut reports, mut memory) = (Vec::<Progress>::new(), vec![0; sizes.least_workspace]);
            let mut callback = |progress| {
                reports.push(progress);
                if reports.len() == stop_at { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            };
            let result = evaluate_in(
                &fiber,
                quantity,
                sizes.limb_count,
                &mut Workspace::new(&mut memory).with_progress(&mut callback),
            );
            (result, reports)
        };
        let (result, reports) = run(0);
        assert_eq!(result, Ok(values(&fiber, quantity)));
        assert!(reports.len() > 5 && reports.is_sorted_by_key(|report| report.done), "{quantity:?}");
        let last = reports[reports.len() - 1];
        assert!(reports[0].done == 0 && last.total / 2 < last.done && last.done <= last.total, "{quantity:?} {last:?}");
        for stop_at in [1, 2, reports.len() / 2, reports.len()] {
            assert_eq!(run(stop_at), (Err(Error::Cancelled), reports[..stop_at].to_vec()));
        }
    }
}
