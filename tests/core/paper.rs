//! The worked examples.

use crate::support::*;
use ladder_invariants::crypto_bigint::{U64, U1024};
use ladder_invariants::{ClosedForm, Family, Ladder, Quantity, Workspace};
use ladder_reference::definitions::Cells;
use std::collections::BTreeSet;

fn diagrams(lambda: &[u32], mu: &[u32]) -> BTreeSet<Cells> {
    let items = list(&Ladder::<3>::skew(lambda, mu).unwrap().fiber(1).unwrap(), Family::ExcitedDiagrams);
    items.iter().map(|item| item.chunks(2).map(|cell| (cell[0], cell[1])).collect()).collect()
}

#[test]
fn examples_4_15_and_5_12() {
    let ladder = ladder(&PAPER);
    assert_eq!(ladder.deltas().collect::<Vec<_>>(), [4, 3, 5]);
    assert_eq!(ladder.epsilons().collect::<Vec<_>>(), [2, 1]);
    assert_eq!(ladder.lambda().collect::<Vec<_>>(), [6, 4, 4]);
    assert_eq!(ladder.mu().collect::<Vec<_>>(), [1, 1, 0]);
    assert_eq!((ladder.cells(), ladder.to_string()), (12, "[1,5] [3,6] [4,9]".into()));
    let fiber = ladder.fiber(2).unwrap();
    let found = fiber.invariants();
    assert_eq!(
        (found.analytic_spread, found.sequence_index, found.regularity, found.reduction_number, found.a_invariant),
        (14, 5, 8, 8, -6)
    );
    assert_eq!(fiber.compute_multiplicity(), Ok(U1024::from_u32(48906)));
    assert_eq!(ladder.fiber(1).unwrap().multiplicity(&mut Workspace::new(&mut [])), Ok(U64::from_u32(3762)));
}

#[test]
fn example_4_4() {
    let ladder = ladder(&PAPER);
    let (mut changes, mut tuples) = ([0; 13], [[0; 4]; 14]);
    let witness = ladder.fiber(2).unwrap().lattice().unwrap().witness(&mut changes).unwrap();
    assert_eq!(witness.runs().collect::<Vec<_>>(), [&[1, 3, 4][..], &[2, 3], &[1, 2, 3], &[1, 2, 3], &[1, 3]]);
    assert_eq!(witness.sequence_index(), 5);
    witness.write_tuples(tuples.as_flattened_mut()).unwrap();
    let digits = tuples.map(|tuple| tuple.iter().fold(0, |number, digit| 10 * number + digit));
    assert_eq!(digits, [1341, 2341, 2351, 2352, 2452, 2462, 3462, 3562, 3572, 4572, 4672, 4682, 5682, 5692]);
}

#[test]
fn example_4_23() {
    let ladder = ladder(&PAPER_LARGE);
    for r in 1..20 {
        let fiber = ladder.fiber(r).unwrap();
        assert_eq!(fiber.invariants().analytic_spread, 30 + u64::from(r));
        assert_eq!(fiber.invariants().regularity, if r <= 8 { u64::from(r) + 22 } else { 30 });
        assert_eq!(fiber.closed_form(ClosedForm::Blocks), Ok(fiber.invariants()));
    }
}

#[test]
fn example_5_6() {
    let (tableau, expected) = ([2, 4, 7, 10, 12, 3, 6, 9, 1, 5, 8, 11], [1, 3, 2, 3, 1, 2, 3, 1, 2, 3, 1, 3]);
    let ladder = Ladder::<3>::skew(&[6, 4, 4], &[1, 1, 0]).unwrap();
    assert_eq!(pairs(&ladder), PAPER);
    let lattice = ladder.fiber(1).unwrap().lattice().unwrap();
    let (mut changes, mut witness, mut entries) = ([0; 12], [0; 12], [0; 12]);
    assert_eq!(lattice.clique_from_tableau(&tableau, &mut changes).unwrap().position_changes(), expected);
    lattice.witness(&mut witness).unwrap().write_tableau(&mut entries).unwrap();
    assert_eq!((witness, entries), (expected, tableau));
}

#[test]
fn example_5_8() {
    let expected = [
        [(1, 1), (1, 2), (2, 1)],
        [(1, 1), (1, 2), (3, 2)],
        [(1, 1), (2, 3), (2, 1)],
        [(1, 1), (2, 3), (3, 2)],
        [(2, 2), (2, 3), (3, 2)],
    ];
    assert_eq!(diagrams(&[4, 3, 3], &[2, 1, 0]), expected.map(Cells::from).into());
}

#[test]
fn example_5_10() {
    assert_eq!(
        diagrams(&[6, 4, 4], &[1, 1]),
        [[(1, 1), (2, 1)], [(1, 1), (3, 2)], [(2, 2), (3, 2)]].map(Cells::from).into()
    );
    let ladder = ladder(&PAPER);
    let hooks = |row| (1..).map_while(|column| ladder.hook_length(row, column).ok()).collect::<Vec<_>>();
    assert_eq!([1, 2, 3, 4].map(hooks), [&[8, 7, 6, 5, 2, 1][..], &[5, 4, 3, 2], &[4, 3, 2, 1], &[]]);
    assert_eq!(value(&ladder.fiber(1).unwrap(), Quantity::MultiplicityByExcitedSum), 3762u32.into());
}

#[test]
fn hilbert_series_of_the_running_example() {
    let ladder = ladder(&PAPER);
    let fiber = ladder.fiber(1).unwrap();
    assert_eq!(values(&fiber, Quantity::HVector), numbers(&[1, 45, 424, 1271, 1390, 557, 72, 2]));
    let counts =
        [Quantity::Generators, Quantity::Codimension, Quantity::Equations].map(|quantity| value(&fiber, quantity));
    assert_eq!(counts.to_vec(), numbers(&[58, 45, 611]));
    assert!(!fiber.is_gorenstein());
}
