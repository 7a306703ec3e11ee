//! Recognizing a ladder in a pattern of zeros.

use ladder_invariants::{Error, Pattern, Result, Row, Workspace};
use ladder_reference::definitions;
use ladder_reference::samples::{self, Random};

/// Recognizes a pattern and checks the answer entry by entry. Returns whether anything moved.
fn recognize(pattern: &[Vec<bool>]) -> Result<bool> {
    let (n, m) = (pattern.len(), pattern[0].len());
    let entries: Vec<u8> = pattern.iter().flatten().map(|&entry| 200 * u8::from(entry)).collect();
    let (mut rows, mut row_order, mut column_order) = (vec![Row::default(); n], vec![99; n], vec![99; m]);
    let mut memory = vec![0xFF; Pattern::workspace_size(n, m)?];
    let result = Pattern::new(&entries, n, m)?.recognize(
        &mut rows,
        &mut row_order,
        &mut column_order,
        &mut Workspace::new(&mut memory),
    );
    if let Err(error) = result {
        assert_eq!((rows, row_order, column_order), (vec![Row::default(); n], vec![99; n], vec![99; m]));
        return Err(error);
    }
    assert!(definitions::is_staircase(&rows.iter().map(|row| (row.first, row.last)).collect::<Vec<_>>()));
    for (row, &i) in rows.iter().zip(&row_order) {
        assert!(
            (1..)
                .zip(&column_order)
                .all(|(place, &j)| pattern[i as usize][j as usize] == (row.first..=row.last).contains(&place))
        );
    }
    let moved = !row_order.is_sorted() || !column_order.is_sorted();
    for mut order in [row_order, column_order] {
        order.sort_unstable();
        assert!(order.iter().copied().eq(0..order.len() as u32));
    }
    Ok(moved)
}

fn check_against_brute_force(pattern: &[Vec<bool>]) {
    let expected = if pattern.iter().any(|row| !row.contains(&true)) {
        Err(Error::ZeroIdeal)
    } else if definitions::is_ladder_pattern(pattern) {
        Ok(())
    } else {
        Err(Error::NotALadderPattern)
    };
    assert_eq!(recognize(pattern).map(drop), expected, "{pattern:?}");
}

fn pattern_of(rows: &[(u32, u32)], columns: &[u32]) -> Vec<Vec<bool>> {
    rows.iter().map(|&(u, v)| columns.iter().map(|column| (u..=v).contains(column)).collect()).collect()
}

#[test]
fn all_small_patterns_against_brute_force() {
    for (n, m) in [(1, 5), (2, 6), (3, 3), (3, 5), (4, 4), (5, 3)] {
        for bits in 0..1u32 << (n * m) {
            check_against_brute_force(
                &(0..n).map(|i| (0..m).map(|j| bits >> (i * m + j) & 1 == 1).collect()).collect::<Vec<_>>(),
            );
        }
    }
}

#[test]
fn nearly_ladders_against_brute_force() {
    let mut random = Random::new(18);
    for mut rows in samples::normalized(7).into_iter().filter(|rows| rows.len() >= 4) {
        let mut columns: Vec<u32> = (1..=7).collect();
        random.shuffle(&mut rows);
        random.shuffle(&mut columns);
        let mut pattern = pattern_of(&rows, &columns);
        pattern[0][0] ^= true;
        check_against_brute_force(&pattern);
    }
}

#[test]
fn every_ladder_is_found_after_shuffling_and_left_alone_before() {
    let mut random = Random::new(19);
    let mut all = Vec::new();
    samples::each_staircase(6, false, &mut |rows| all.push(rows.to_vec()));
    all.extend((0..3000).map(|_| random.ladder(30, 9)));
    for mut rows in all {
        let mut columns: Vec<u32> = (1..=rows[rows.len() - 1].1 + random.between(0, 1)).collect();
        assert_eq!(recognize(&pattern_of(&rows, &columns)), Ok(false));
        for _ in 0..3 {
            random.shuffle(&mut rows);
            random.shuffle(&mut columns);
            assert!(recognize(&pattern_of(&rows, &columns)).is_ok(), "{rows:?} {columns:?}");
        }
    }
}

#[test]
fn bad_sizes() {
    assert_eq!(Pattern::new(&[1; 5], 2, 3).unwrap_err(), Error::BufferTooSmall);
    assert_eq!(Pattern::new(&[], 0, 3).unwrap_err(), Error::NoRows);
    assert_eq!(Pattern::new(&[], 3, 0).unwrap_err(), Error::ZeroIdeal);
    assert_eq!(Pattern::new(&[], usize::MAX, usize::MAX).unwrap_err(), Error::LimitExceeded);
    let (pattern, size) = (Pattern::new(&[1; 6], 2, 3).unwrap(), Pattern::workspace_size(2, 3).unwrap());
    for (lengths, error) in [
        ([1, 2, 3, size], Error::BufferTooSmall),
        ([2, 1, 3, size], Error::BufferTooSmall),
        ([2, 2, 2, size], Error::BufferTooSmall),
        ([2, 2, 3, size - 1], Error::WorkspaceTooSmall),
    ] {
        let (mut rows, mut memory) = (vec![Row::default(); lengths[0]], vec![0; lengths[3]]);
        assert_eq!(
            pattern.recognize(
                &mut rows,
                &mut vec![0; lengths[1]],
                &mut vec![0; lengths[2]],
                &mut Workspace::new(&mut memory)
            ),
            Err(error)
        );
    }
}
