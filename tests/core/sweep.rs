//! The sweep over all ladders of one size, against filtering all staircases.

use ladder_invariants::{Error, Row, sweep};
use ladder_reference::{Rows, samples};

fn swept(count: usize, columns: u32) -> Vec<Rows> {
    let (mut rows, mut ladders) = (vec![Row::new(7, 3); count], Vec::<Rows>::new());
    let pairs = |rows: &[Row]| rows.iter().map(|row| (row.first, row.last)).collect::<Rows>();
    sweep::first(&mut rows, columns).unwrap();
    loop {
        ladders.push(pairs(&rows));
        if !sweep::next(&mut rows, columns).unwrap() {
            assert_eq!(ladders.last(), Some(&pairs(&rows)));
            return ladders;
        }
    }
}

#[test]
fn the_sweep_has_each_ladder_without_a_zero_column_in_order() {
    let all = samples::normalized(8);
    for (count, columns) in (1..=8).flat_map(|columns| (1..=columns as usize).map(move |count| (count, columns))) {
        let fits = |rows: &Rows| rows.len() == count && rows[count - 1].1 == columns;
        let mut expected: Vec<Rows> =
            all.iter().filter(|rows| fits(rows) && samples::has_no_zero_column(rows)).cloned().collect();
        expected.sort();
        assert_eq!(swept(count, columns), expected);
    }
}

#[test]
fn only_its_own_ladders_resume_a_sweep() {
    let known = swept(3, 5);
    for code in 0..7u32.pow(6) {
        let digit = |i: u32| code / 7u32.pow(i) % 7;
        let pairs: Rows = (0..3).map(|i| (digit(2 * i), digit(2 * i + 1))).collect();
        let mut rows: Vec<Row> = pairs.iter().map(|&pair| pair.into()).collect();
        assert_eq!(sweep::next(&mut rows, 5).err(), (!known.contains(&pairs)).then_some(Error::InvalidItem));
    }
}

#[test]
fn the_edges_of_the_sizes() {
    assert_eq!(sweep::first(&mut [], 3), Err(Error::NoRows));
    assert_eq!(sweep::next(&mut [], 3), Err(Error::NoRows));
    assert_eq!(sweep::first(&mut [Row::default(); 4], 3), Err(Error::ZeroIdeal));
    assert_eq!(swept(1, u32::MAX), [[(1, u32::MAX)]]);
    let mut rows = [Row::new(1, u32::MAX - 1), Row::new(u32::MAX - 1, u32::MAX)];
    assert_eq!(sweep::next(&mut rows, u32::MAX), Ok(true));
    assert_eq!((rows[1], sweep::next(&mut rows, u32::MAX)), (Row::new(u32::MAX, u32::MAX), Ok(false)));
}
