//! The limit on big integers counts the order of the determinants, not the rows as given.

use crate::support::*;
use ladder_invariants::{Error, Fiber, LadderView, Quantity, Row, Sizes, Workspace};
use ladder_reference::samples::Random;
use ladder_reference::{BigUint, Rows, formulas};

fn with_fiber<T>(rows: &[(u32, u32)], copies: u32, work: impl FnOnce(&Fiber) -> T) -> T {
    let mut rows: Vec<Row> = rows.iter().map(|&row| row.into()).collect();
    work(&Fiber::new(LadderView::normalize(&mut rows).unwrap(), copies).unwrap())
}

/// The ladder of the conjugate shape. Read backwards, its rows start where none of these ends.
fn transposed(rows: &[(u32, u32)]) -> Rows {
    let last = rows[rows.len() - 1].1;
    let without = |end: fn(&(u32, u32)) -> u32| {
        (1..=last).rev().filter(move |column| rows.binary_search_by_key(column, end).is_err()).map(|x| last + 1 - x)
    };
    without(|row| row.0).zip(without(|row| row.1)).collect()
}

fn sizes(rows: &[(u32, u32)], quantity: Quantity) -> Result<Sizes, Error> {
    with_fiber(rows, 1, |fiber| fiber.sizes(quantity))
}

#[test]
fn a_column_is_a_chain() {
    for cells in [2001, 20_000, 1_000_000] {
        with_fiber(&transposed(&[(1, cells + 1)]), 2, |fiber| {
            let length = u64::from(cells) + 1;
            assert_eq!(fiber.ladder().rows().len(), cells as usize);
            assert_eq!(value(fiber, Quantity::Multiplicity), length.into());
            assert_eq!(value(fiber, Quantity::Generators), (2 * length).into());
            assert_eq!(value(fiber, Quantity::ExcitedDiagrams), 1u32.into());
            if cells <= 4096 {
                assert_eq!(value(fiber, Quantity::MultiplicityByExcitedSum), length.into());
            }
            if cells <= 20_000 {
                assert_eq!(values(fiber, Quantity::HVector), numbers(&[1, cells.into()]));
            }
        });
    }
}

#[test]
fn tall_shapes_have_the_values_and_the_sizes_of_their_transposes() {
    let mut random = Random::new(60);
    for (count, width, step) in [(2, 2500, 900), (3, 20_000, 600), (5, 3000, 400), (9, 2100, 100), (20, 2001, 3)] {
        let wide = random.band(count, width, step);
        let tall = transposed(&wide);
        assert!(tall.len() > 2000);
        let expected = formulas::multiplicity(&wide, 3);
        let [of_wide, of_tall] = [&wide, &tall].map(|rows| {
            with_fiber(rows, 3, |fiber| {
                let sizes = fiber.multiplicity_sizes().unwrap();
                for bytes in [sizes.least_workspace, sizes.fastest_workspace] {
                    let mut memory = vec![0xA5; bytes];
                    let workspace = &mut Workspace::new(&mut memory);
                    assert!(
                        evaluate_in(fiber, Quantity::Multiplicity, sizes.limb_count, workspace).unwrap()[0] == expected
                    );
                }
                assert_eq!(value(fiber, Quantity::HilbertFunction(4)), formulas::hilbert_function(&wide, 3, 4));
                (fiber.multiplicity_bounds(), sizes.least_workspace, value(fiber, Quantity::ExcitedDiagrams))
            })
        });
        let ((bounds, least, excited), (tall_bounds, tall_least, tall_excited)) = (of_wide, of_tall);
        assert!((bounds.lower - tall_bounds.lower).abs() < 1.0 && (bounds.upper - tall_bounds.upper).abs() < 1.0);
        assert!(tall_least < least + least / 4 && excited == tall_excited, "{wide:?}");
    }
}

#[test]
fn a_tall_shape_has_an_h_vector() {
    let wide = [(1, 4), (3, 2600)];
    let dimension = formulas::cells(&wide) + 1;
    let function: Vec<BigUint> = (0..6).map(|degree| formulas::hilbert_function(&wide, 1, degree)).collect();
    let found = with_fiber(&transposed(&wide), 1, |fiber| values(fiber, Quantity::HVector));
    assert_eq!(found, formulas::h_vector(&function, dimension));
}

#[test]
fn empty_rows_do_not_count() {
    let rows: Rows = PAPER.into_iter().chain((10..500_000).map(|column| (column, column))).collect();
    with_fiber(&rows, 1, |fiber| {
        assert_eq!(value(fiber, Quantity::Multiplicity), 3762u32.into());
        assert_eq!(values(fiber, Quantity::HVector), numbers(&[1, 45, 424, 1271, 1390, 557, 72, 2]));
    });
}

#[test]
fn each_limit_holds_to_the_row() {
    for past in [0, 1] {
        let expected = if past == 0 { Ok(()) } else { Err(Error::LimitExceeded) };
        // A hook with 3,000 rows, and then with 3,000 columns.
        let mut hook: Rows = (1..=3000).map(|i| (i, i + 1)).collect();
        hook[2999].1 += 1999 + past;
        for quantity in [Quantity::Multiplicity, Quantity::HilbertFunction(2), Quantity::ExcitedDiagrams] {
            assert_eq!(sizes(&hook, quantity).map(drop), expected);
            assert_eq!(sizes(&transposed(&hook), quantity).map(drop), expected);
        }
        // The determinant for excited diagrams has a row for each row of μ.
        let skew = transposed(&[(1, 3000), (2002 + past, 3001)]);
        assert_eq!(sizes(&skew, Quantity::ExcitedDiagrams).map(drop), expected);
        // 1,000 columns apart from each other, with 3,000 cells in all.
        let columns: Rows = (0..3000 + past).map(|i| i + (i / 3).min(999)).map(|i| (i + 1, i + 2)).collect();
        assert_eq!(sizes(&columns, Quantity::HVector).map(drop), expected);
    }
}
