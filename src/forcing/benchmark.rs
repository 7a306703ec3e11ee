//! The time without each shortcut over the time with it, on inputs around its threshold.
//!
//! Only the core's own test build can force a method, so this lives here. `make bench BENCH=methods` runs it.

use super::{FORCED, Job, draw, set_of, was_met};
use crate::Quantity::{self, ExcitedDiagrams, HVector, HilbertFunction, HilbertPolynomial, Multiplicity};
use crate::thresholds::CORNER_ROWS;
use crate::thresholds::Shortcut::{self, *};
use ladder_reference::samples::Random;
use ladder_reference::{Rows, formulas};
use std::string::String;
use std::time::Instant;
use std::{format, println, vec, vec::Vec};

/// The seconds of the quickest run of each side, in rounds that take turns.
fn race(mut run: impl FnMut(usize)) -> [f64; 2] {
    let (start, mut best, mut rounds) = (Instant::now(), [f64::MAX; 2], 0);
    while rounds < 3 || start.elapsed().as_millis() < 150 {
        for (side, best) in best.iter_mut().enumerate() {
            let start = Instant::now();
            run(side);
            *best = best.min(start.elapsed().as_secs_f64());
        }
        rounds += 1;
    }
    best
}

/// Prints one line of the table. A star marks the inputs on which the library takes the shortcut by itself.
fn compare(
    shortcut: Shortcut,
    with: &[Shortcut],
    input: &str,
    sizes: &[u32],
    case: impl Fn(u32) -> (Rows, u32, Quantity),
) {
    let cell = |&size: &u32| {
        let (rows, copies, quantity) = case(size);
        let job = |always: &[Shortcut], never: &[Shortcut]| Job::new(&rows, copies, quantity, always, never);
        job(with, &[]).run(usize::MAX);
        let star = match was_met(shortcut) {
            [true, false] => "*",
            [true, true] => "†",
            _ => "",
        };
        // The transform is chosen anew for each pair of numbers, so forcing it would mean nothing.
        let forced = if shortcut == Transform { with.to_vec() } else { [with, &[shortcut]].concat() };
        let mut jobs = [job(with, &[shortcut]), job(&forced, &[])];
        let [without, with] = race(|side| jobs[side].run(usize::MAX));
        assert!(jobs[0].values() == jobs[1].values());
        format!("{size}: {:.2}{star}", without / with)
    };
    println!("| {shortcut:?} | {input} | {} |", sizes.iter().map(cell).collect::<Vec<String>>().join(", "));
}

fn band(count: u32) -> Rows {
    Random::new(1).band(count, count + count / 12, 3)
}

/// Rows whose ends are spread over `width` columns.
fn wide(count: u32, width: u32) -> Rows {
    Random::new(1).band(count, width / 2, width / count)
}

fn generic(count: u32, width: u32) -> Rows {
    (1..=count).map(|i| (i, i + width)).collect()
}

#[test]
#[ignore = "a benchmark"]
fn methods() {
    println!("\n| Shortcut | Input of size n | n: ratio |\n|---|---|---|");
    let [e, h] = [Multiplicity, HVector].map(|quantity| move |n: u32| (band(n), 1, quantity));
    compare(Gauss, &[], "h-vector, band of n rows", &[4, 9, 12, 18], h);
    compare(Panels, &[], "H(n), band of n rows", &[24, 40, 128], |n| (band(n), 1, HilbertFunction(n.into())));
    compare(Panels, &[], "e, band of n rows", &[128, 256, 448], e);
    compare(Giambelli, &[], "e, band of n rows", &[8, 12, 32, 128], e);
    compare(ProductTree, &[], "e, generic n×2n", &[60, 75, 100, 300], |n| (generic(n, n), 1, Multiplicity));
    let binomial = |n: u32| (generic(1, n), 1, HilbertFunction(n.into()));
    compare(Transform, &[], "C(2n, n)", &[3000, 10_000, 30_000, 300_000], binomial);
    let function = |count| move |n: u32| (wide(count, n), 1, HilbertFunction(n.into()));
    compare(LongEntries, &[], "e, 3 rows n wide", &[300, 600, 1000, 10_000], |n| (wide(3, n), 1, Multiplicity));
    compare(LongEntries, &[], "H(n), 8 rows n wide", &[100, 300, 1000, 3000], function(8));
    compare(LongEntries, &[], "excited, 8 rows n wide", &[100, 1000, 3000], |n| (wide(8, n), 1, ExcitedDiagrams));
    compare(Expansion, &[LongEntries], "H(n), 2 rows n wide", &[300, 3000, 30_000], function(2));
    compare(Expansion, &[LongEntries], "H(n), 4 rows n wide", &[300, 1000, 3000, 30_000], function(4));
    compare(Kronecker, &[LongEntries], "H(n), 8 rows n wide", &[1000, 3000, 10_000, 30_000], function(8));
    let thin = |n| ((0..128).map(|i| (2 * i + 1, 2 * i + 1 + n)).collect(), 1, ExcitedDiagrams);
    compare(Strips, &[], "excited, 128 rows n long", &[2, 10, 30, 60, 120], thin);
    compare(Pascal, &[], "h-vector, band of n rows", &[4, 8, 12, 20], h);
    compare(Pascal, &[], "h-vector, 4 rows n wide", &[40, 80, 300], |n| (wide(4, n), 1, HVector));
    compare(SharedFactorials, &[], "h-vector, 4 rows n wide", &[100, 300], |n| (wide(4, n), 1, HVector));
    compare(Roots, &[], "h-vector, band of n rows", &[6, 10, 14, 20], h);
    let staircase = |n: u32| ((1..=n).map(|i| (i, 2 * i)).collect(), 1, HVector);
    compare(DiagonalHooks, &[], "h-vector, staircase of n rows", &[3, 6, 12, 24], staircase);
    compare(Horner, &[], "polynomial, 1×n", &[100, 200, 1000], |n| (generic(1, n), 1, HilbertPolynomial));
    compare(Horner, &[], "polynomial, 4 rows n wide", &[60, 100, 150], |n| (wide(4, n), 1, HilbertPolynomial));
    compare(Segre, &[], "h-vector, 1×n, 2³⁰ copies", &[10, 100, 1000], |n| (generic(1, n), 1 << 30, HVector));
    compare(Segre, &[], "h-vector, 3 rows n wide, 2³⁰ copies", &[10, 100], |n| (wide(3, n), 1 << 30, HVector));

    let draws = [12, 16, 24, 32].map(|count| {
        let rank = formulas::multiplicity(&band(count), 1) / 3u32;
        let [without, with] = race(|side| drop(draw(&band(count), 1, &rank, side == 1, usize::MAX)));
        format!("{count}: {:.2}{}", without / with, if u64::from(count) >= CORNER_ROWS { "*" } else { "" })
    });
    println!("| Corners | a draw and its rank, band of n rows | {} |", draws.join(", "));

    let decimal = [64, 256, 4096].map(|len| {
        let (limbs, mut text) = (vec![u32::MAX; len], vec![0; 10 * len + 1]);
        let [without, with] = race(|side| {
            FORCED.set([0, if side == 0 { set_of(&[DecimalGroups]) } else { 0 }]);
            crate::write_decimal(&limbs, &mut text).unwrap();
        });
        format!("{len}: {:.2}*", without / with)
    });
    println!("| DecimalGroups | decimal text, n limbs | {} |", decimal.join(", "));
}
