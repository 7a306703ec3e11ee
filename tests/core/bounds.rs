//! The bounds on the logarithm of the multiplicity.

use crate::support::*;
use ladder_invariants::{Error, Ladder, LadderView, Row, Workspace};
use ladder_reference::samples::Random;
use ladder_reference::{formulas, vectors};

fn bounds_of(rows: &[(u32, u32)], copies: u32) -> (f64, f64) {
    let mut rows: Vec<Row> = rows.iter().map(|&row| row.into()).collect();
    let bounds = LadderView::normalize(&mut rows).unwrap().fiber(copies).unwrap().multiplicity_bounds();
    (bounds.lower, bounds.upper)
}

/// The bounds by their linear route. A hook of order 2,001 beside the shape forces that route, and its
/// share is taken out again.
fn linear_bounds_of(rows: &[(u32, u32)]) -> (f64, f64) {
    let last = rows[rows.len() - 1].1;
    let hook: Vec<_> = (1..=2001).map(|i| (last + i, last + i + if i < 2001 { 1 } else { 2001 })).collect();
    // So many copies lift the hook's own lower bound above 0, where it is not cut off.
    let copies = 1 << 20;
    let (both, alone) = (bounds_of(&[rows, &hook].concat(), copies), bounds_of(&hook, copies));
    let added = |k: u64| (f64::from(copies + 4000) + k as f64).log2() - (k as f64).log2();
    let shuffles: f64 = (1..=formulas::cells(rows)).map(added).sum();
    (both.0 - alone.0 - shuffles, both.1 - alone.1 - shuffles)
}

#[test]
fn bounds_hold_on_random_ladders() {
    let mut random = Random::new(7);
    for round in 0..2000 {
        let (rows, copies) =
            (random.ladder([5, 18, 40][round % 3], [4, 30][round % 2]), [1, 2, 90, 1 << 25, u32::MAX][round % 5]);
        let exact = formulas::log2(&formulas::multiplicity(&rows, copies));
        let (lower, upper) = bounds_of(&rows, copies);
        assert!(lower <= exact && exact <= upper, "{rows:?} {copies}: {lower} {exact} {upper}");
        if copies == 1 {
            let (lower, upper) = linear_bounds_of(&rows);
            assert!(lower - 1e-6 <= exact && exact <= upper + 1e-6, "{rows:?}: {lower} {exact} {upper}");
        }
    }
}

#[test]
fn bounds_meet_on_straight_shapes_and_their_rotations() {
    let mut random = Random::new(8);
    for round in 0..200 {
        let mut lambda: Vec<u32> = (0..random.between(1, 40)).map(|_| random.between(1, 50)).collect();
        lambda.sort_by(|a, b| b.cmp(a));
        let inner = complement(&lambda, 50);
        for shape in [Ladder::<40>::skew(&lambda, &[]), Ladder::skew(&vec![50; lambda.len()], &inner)] {
            let (lower, upper) = bounds_of(&pairs(&shape.unwrap()), [1, 7, u32::MAX][round % 3]);
            assert!(upper - lower < 0.5, "{lambda:?}: {lower} {upper}");
        }
    }
}

/// log2 of the product of λ's hook lengths over λ/μ.
fn log2_hooks(lambda: &[u32], mu: &[u32]) -> f64 {
    let leg = |row: usize, column: u32| lambda[row..].iter().filter(|&&part| part > column).count() as u32;
    let cells = (0..lambda.len()).flat_map(|row| (*mu.get(row).unwrap_or(&0)..lambda[row]).map(move |at| (row, at)));
    cells.map(|(row, column)| f64::from(lambda[row] - column - 1 + leg(row, column)).log2()).sum()
}

#[test]
fn bounds_are_as_good_as_their_formulas() {
    let factorial = |n: u32| (1..=n).map(|k| f64::from(k).log2()).sum::<f64>();
    let tableaux = |parts: &[u32]| factorial(parts.iter().sum()) - log2_hooks(parts, &[]);
    let mut random = Random::new(10);
    for round in 0..300 {
        let rows = random.band(2 + round % 40, 1 + round % 23, 1 + round % 4);
        if rows.windows(2).any(|pair| pair[1].0 > pair[0].1) {
            continue;
        }
        let (lambda, mu): (Vec<u32>, Vec<u32>) = (ladder(&rows).lambda().collect(), ladder(&rows).mu().collect());
        let rotated = (complement(&mu, lambda[0]), complement(&lambda, lambda[0]));
        let orientations = [(lambda.clone(), mu.clone()), rotated];
        let all = factorial(formulas::cells(&rows) as u32);
        let height =
            |column: u32| lambda.iter().zip(&mu).filter(|&(&end, &start)| (start..end).contains(&column)).count();
        let by_columns: f64 = (0..lambda[0]).map(|column| factorial(height(column) as u32)).sum();
        let by_lines = all - by_columns.max(rows.iter().map(|&(u, v)| factorial(v - u)).sum());

        let (lower, upper) = bounds_of(&rows, 1);
        for (outer, inner) in &orientations {
            assert!(lower > all - log2_hooks(outer, inner) - 0.3, "{rows:?}");
            assert!(upper < by_lines.min(tableaux(outer) - tableaux(inner)) + 0.3, "{rows:?}");
        }
        // The linear route takes a row's hooks to be the largest that they can be.
        let sharing = |i: usize| (i + 1..lambda.len()).filter(|&j| lambda[j] > mu[i]).count() as u32;
        let hooks = (0..lambda.len()).map(|i| factorial(lambda[i] - mu[i] + sharing(i)) - factorial(sharing(i)));
        let (lower, upper) = linear_bounds_of(&rows);
        assert!(lower > all - hooks.sum::<f64>() - 0.3 && upper < by_lines + 0.3, "{rows:?}");
    }
}

#[test]
fn bounds_are_close_on_the_workloads() {
    for vector in vectors::workloads().iter().skip(2) {
        let (exact, (lower, upper)) =
            (formulas::log2(&vector.number("multiplicity").unwrap()), bounds_of(&vector.rows(), 1));
        assert!(
            0.8 * exact < lower && lower <= exact && exact <= upper && upper < 1.25 * exact,
            "{lower} {exact} {upper}"
        );
    }
}

#[test]
fn bounds_reach_where_the_value_does_not() {
    // The Catalan number Cₙ is 4ⁿ/(√π n^1.5), to within a factor 1 − 9/(8n).
    let n = f64::from(u32::MAX - 2);
    let catalan = 2.0 * n - 1.5 * n.log2() - std::f64::consts::PI.log2() / 2.0;
    let (lower, upper) = bounds_of(&[(1, u32::MAX); 2], 1);
    assert!(lower <= catalan && catalan <= upper && upper - lower < 1.0, "{lower} {catalan} {upper}");
    // One row, and one column of 100,000 cells, have one tableau each.
    for rows in [vec![(1, u32::MAX)], vec![(1, 100_001); 100_000]] {
        let (lower, upper) = bounds_of(&rows, 1);
        assert!(lower == 0.0 && (0.0..0.1).contains(&upper), "{lower} {upper}");
    }
}

#[test]
fn a_hopeless_width_is_refused_before_any_work() {
    let ladder = Ladder::<1000>::new(Random::new(9).band(1000, 1000, 3)).unwrap();
    assert_eq!(
        ladder.fiber(1).unwrap().multiplicity_into(&mut [0; 1000], &mut Workspace::new(&mut [])),
        Err(Error::Overflow)
    );
}
