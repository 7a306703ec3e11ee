//! Lent threads change the time of a call, and nothing else.

use crate::support::*;
use ladder_invariants::{Error, Fiber, Join, Progress, Quantity, Workspace};
use ladder_reference::samples::Random;
use ladder_reference::{BigUint, Rows, formulas};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

#[derive(Clone, Copy)]
enum Manner {
    Threads,
    Backwards,
    /// It breaks the contract, and runs nothing.
    Idle,
}

struct Pool {
    workers: usize,
    manner: Manner,
    joins: AtomicUsize,
}

impl Pool {
    fn new(workers: usize, manner: Manner) -> Self {
        Self { workers, manner, joins: AtomicUsize::new(0) }
    }

    fn was_used(&self) -> bool {
        self.joins.load(Ordering::Relaxed) > 0
    }
}

impl Join for Pool {
    fn workers(&self) -> usize {
        self.workers
    }

    fn join(&self, here: &mut dyn FnMut(), elsewhere: &mut (dyn FnMut() + Send)) {
        self.joins.fetch_add(1, Ordering::Relaxed);
        match self.manner {
            Manner::Threads => thread::scope(|scope| {
                scope.spawn(elsewhere);
                here();
            }),
            Manner::Backwards => {
                elsewhere();
                here();
            }
            Manner::Idle => {}
        }
    }
}

fn evaluate_with(fiber: &Fiber, quantity: Quantity, pool: &Pool, room_for: usize, lanes: usize) -> Vec<BigUint> {
    let sizes = fiber.parallel_sizes(quantity, room_for).unwrap();
    let mut memory = vec![0xA5; sizes.fastest_workspace];
    let mut workspace = Workspace::new(&mut memory).with_join(pool).with_max_lanes(lanes);
    evaluate_in(fiber, quantity, sizes.limb_count, &mut workspace).unwrap()
}

/// A band with enough work to share, and a narrow enough one for the reference to be quick.
fn long_band() -> Rows {
    Random::new(50).band(150, 12, 3)
}

#[test]
fn the_answer_is_the_same_for_any_number_of_workers() {
    let (long, short) = (long_band(), Random::new(51).band(13, 14, 3));
    let cells = formulas::cells(&short);
    let function: Vec<_> = (0..=cells).map(|k| formulas::hilbert_function(&short, 2, k)).collect();
    let cases = [
        (&long, Quantity::Multiplicity, vec![formulas::multiplicity(&long, 2)]),
        (&long, Quantity::HilbertFunction(9), vec![formulas::hilbert_function(&long, 2, 9)]),
        (&short, Quantity::HVector, formulas::h_vector(&function, cells + 2)),
    ];
    for (rows, quantity, expected) in cases {
        let ladder = ladder(rows);
        for (round, workers) in [0, 1, 2, 3, 5, 8, 64, usize::MAX].into_iter().enumerate() {
            for manner in [Manner::Threads, Manner::Backwards, Manner::Idle] {
                let pool = Pool::new(workers, manner);
                let found = evaluate_with(&ladder.fiber(2).unwrap(), quantity, &pool, workers, LANES[round % 4]);
                assert_eq!((found, pool.was_used()), (expected.clone(), workers > 1), "{quantity:?} {workers}");
            }
        }
    }
}

#[test]
fn wide_ladders_agree_in_every_workspace_and_pool_and_overflow_exactly() {
    let mut random = Random::new(52);
    let [few, several, more, zigzag] =
        [(3, 9000, 2000), (8, 4000, 600), (12, 500, 90), (60, 2, 2)].map(|(n, w, step)| random.band(n, w, step));
    let mut shared = 0;
    for (rows, degree) in [(&few, 7000), (&several, 5000), (&more, 900), (&zigzag, 3)] {
        let ladder = ladder(rows);
        let fiber = ladder.fiber(3).unwrap();
        for (quantity, expected) in [
            (Quantity::Multiplicity, formulas::multiplicity(rows, 3)),
            (Quantity::HilbertFunction(degree), formulas::hilbert_function(rows, 3, degree)),
            (Quantity::ExcitedDiagrams, formulas::flagged_determinant(rows)),
        ] {
            let (sizes, needed) = (fiber.parallel_sizes(quantity, 3).unwrap(), expected.to_u32_digits().len());
            let (least, most) = (sizes.least_workspace, sizes.fastest_workspace);
            for bytes in [least, least + (most - least) / 8, least + (most - least) / 2, most] {
                for manner in [Manner::Threads, Manner::Backwards].into_iter().take(1 + usize::from(bytes == most)) {
                    let (pool, mut memory) = (Pool::new(3, manner), vec![0xA5; bytes]);
                    let mut within =
                        |limbs| evaluate_in(&fiber, quantity, limbs, &mut Workspace::new(&mut memory).with_join(&pool));
                    assert!(within(needed) == Ok(vec![expected.clone()]), "{ladder} {quantity:?} {bytes}");
                    assert!(bytes < most || within(needed - 1) == Err(Error::Overflow), "{ladder} {quantity:?}");
                    shared += usize::from(pool.was_used() && bytes == most);
                }
            }
        }
    }
    // Both pools share at least the Hilbert function of the eight rows.
    assert!(shared >= 2);
}

#[test]
fn the_least_workspace_does_for_any_pool() {
    let (rows, pool) = (long_band(), Pool::new(4, Manner::Threads));
    let ladder = ladder(&rows);
    let fiber = ladder.fiber(1).unwrap();
    let (alone, shared) =
        (fiber.multiplicity_sizes().unwrap(), fiber.parallel_sizes(Quantity::Multiplicity, 4).unwrap());
    assert!(shared.least_workspace == alone.least_workspace && shared.fastest_workspace > alone.fastest_workspace);
    let mut memory = vec![0; shared.least_workspace];
    let mut workspace = Workspace::new(&mut memory).with_join(&pool);
    let found = evaluate_in(&fiber, Quantity::Multiplicity, shared.limb_count, &mut workspace);
    assert_eq!(found, Ok(vec![formulas::multiplicity(&rows, 1)]));
}

#[test]
fn short_work_is_not_shared_and_takes_no_more_memory() {
    let ladder = ladder(&PAPER_LARGE);
    let (fiber, pool) = (ladder.fiber(2).unwrap(), Pool::new(8, Manner::Threads));
    for quantity in QUANTITIES {
        assert_eq!(fiber.parallel_sizes(quantity, 8), fiber.sizes(quantity));
        evaluate_with(&fiber, quantity, &pool, 8, 1);
        assert!(!pool.was_used(), "{quantity:?}");
    }
}

#[test]
fn progress_stays_on_the_calling_thread_and_cancels_all_workers() {
    let (ladder, caller) = (ladder(&long_band()), thread::current().id());
    let fiber = ladder.fiber(1).unwrap();
    let sizes = fiber.parallel_sizes(Quantity::Multiplicity, 3).unwrap();
    let mut memory = vec![0; sizes.fastest_workspace];
    let mut run = |allowed: usize| {
        let (mut reports, pool) = (Vec::new(), Pool::new(3, Manner::Threads));
        let mut listen = |progress: Progress| {
            assert_eq!(thread::current().id(), caller);
            reports.push(progress.done * 100 / progress.total);
            if reports.len() > allowed { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let mut workspace = Workspace::new(&mut memory).with_join(&pool).with_progress(&mut listen);
        let result = evaluate_in(&fiber, Quantity::Multiplicity, sizes.limb_count, &mut workspace);
        (result.map(drop), reports)
    };
    let (result, reports) = run(usize::MAX);
    assert!(result.is_ok() && reports.is_sorted() && reports[reports.len() - 1] > 70, "{reports:?}");
    // The number of reports depends on how the threads are scheduled, so a call may end before the refusal.
    for allowed in (0..reports.len()).step_by(reports.len() / 40 + 1) {
        let (result, heard) = run(allowed);
        let is_refused = heard.len() > allowed;
        assert!(heard.len() <= allowed + 1 && (is_refused || allowed > 20));
        assert_eq!(result, if is_refused { Err(Error::Cancelled) } else { Ok(()) });
    }
}

#[test]
fn overflow_is_exact_with_workers() {
    let (rows, pool) = (long_band(), Pool::new(3, Manner::Threads));
    let (ladder, expected) = (ladder(&rows), formulas::hilbert_function(&rows, 1, 9));
    let (fiber, quantity) = (ladder.fiber(1).unwrap(), Quantity::HilbertFunction(9));
    let mut memory = vec![0; fiber.parallel_sizes(quantity, 3).unwrap().fastest_workspace];
    let mut within = |limbs| evaluate_in(&fiber, quantity, limbs, &mut Workspace::new(&mut memory).with_join(&pool));
    let needed = expected.to_u32_digits().len();
    assert_eq!(
        [1, needed - 1, needed].map(&mut within),
        [Err(Error::Overflow), Err(Error::Overflow), Ok(vec![expected])]
    );
}
