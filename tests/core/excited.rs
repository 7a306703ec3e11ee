//! Hook lengths and excited diagrams.

use crate::support::*;
use ladder_invariants::{Error, Family, Quantity};
use ladder_reference::definitions::{self, Cells};
use ladder_reference::formulas;
use ladder_reference::samples::{self, Random};
use std::collections::BTreeSet;

#[test]
fn listed_diagrams_are_those_that_excited_moves_reach() {
    for rows in samples::normalized(9) {
        let ladder = ladder(&rows);
        let (fiber, lambda, mu): (_, Vec<_>, Vec<_>) =
            (ladder.fiber(1).unwrap(), ladder.lambda().collect(), ladder.mu().collect());
        let (items, expected) = (list(&fiber, Family::ExcitedDiagrams), definitions::excited_diagrams(&lambda, &mu));
        let listed: BTreeSet<Cells> =
            items.iter().map(|item| item.chunks(2).map(|cell| (cell[0], cell[1])).collect()).collect();
        assert_eq!((items.len(), &listed), (expected.len(), &expected), "{ladder}");
        assert_eq!(value(&fiber, Quantity::ExcitedDiagrams), expected.len().into(), "{ladder}");
        assert_eq!(formulas::excited_count(&lambda, &mu), expected.len().into());
    }
}

#[test]
fn the_count_goes_beyond_listing() {
    let mut random = Random::new(16);
    let mut largest = 0;
    for round in 0..120 {
        let width = random.between(3, 12);
        let ladder = ladder(&if round % 2 == 0 { random.ladder(8, 5) } else { random.band(10, width, 2) });
        let expected = formulas::excited_count(&ladder.lambda().collect::<Vec<_>>(), &ladder.mu().collect::<Vec<_>>());
        largest = largest.max(expected.bits());
        assert_eq!(
            evaluate_on(&ladder.fiber(3).unwrap(), Quantity::ExcitedDiagrams, LANES[round / 2 % 4]),
            Ok(vec![expected]),
            "{ladder}"
        );
    }
    assert!(largest > 16, "{largest}");
}

#[test]
fn a_zigzag_has_a_catalan_number_of_diagrams() {
    let ladder = ladder(&(0..100).map(|i| (2 * i + 1, 2 * i + 3)).collect::<Vec<_>>());
    let fiber = ladder.fiber(1).unwrap();
    assert_eq!(value(&fiber, Quantity::ExcitedDiagrams), formulas::binomial(200, 100) / 101u32);
}

#[test]
fn the_sum_refuses_too_many_diagrams() {
    for count in [13, 60] {
        let ladder = ladder(&(0..count).map(|i| (2 * i + 1, 2 * i + 3)).collect::<Vec<_>>());
        assert_eq!(
            evaluate_on(&ladder.fiber(1).unwrap(), Quantity::MultiplicityByExcitedSum, 16),
            Err(Error::LimitExceeded)
        );
    }
}

#[test]
fn the_sums_limit_comes_before_overflow() {
    let ladder = ladder(&(0..6).map(|i| (3 * i + 2, 3 * i + 13)).collect::<Vec<_>>());
    assert!(formulas::excited_count(&[22, 20, 18, 16, 14, 12], &[11, 9, 7, 5, 3, 1]) * 36u32 > 10_000_000u32.into());
    let (fiber, sum) = (ladder.fiber(607_861_307).unwrap(), Quantity::MultiplicityByExcitedSum);
    let mut memory = vec![0; fiber.sizes(sum).unwrap().least_workspace];
    assert_eq!(
        evaluate_in(&fiber, sum, 1, &mut ladder_invariants::Workspace::new(&mut memory)),
        Err(Error::LimitExceeded)
    );
}

#[test]
fn hook_lengths_count_cells() {
    let mut random = Random::new(17);
    for _ in 0..100 {
        let ladder = ladder(&random.ladder(7, 6));
        let cells = definitions::young_diagram(&ladder.lambda().collect::<Vec<_>>());
        for (i, j) in
            [0, 1, 2, 3, 7, 8, u32::MAX].into_iter().flat_map(|i| (0..30).chain([u32::MAX]).map(move |j| (i, j)))
        {
            let hook =
                cells.iter().filter(|&&(row, column)| (row == i && column >= j) || (column == j && row > i)).count();
            assert_eq!(
                ladder.hook_length(i, j),
                if cells.contains(&(i, j)) { Ok(hook as u32) } else { Err(Error::InvalidCell) }
            );
        }
    }
}
