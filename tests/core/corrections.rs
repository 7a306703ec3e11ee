//! Where the printed statements fail, and the closed forms as corrected.

use crate::support::*;
use ladder_invariants::{ClosedForm, Error, Ladder, Quantity};
use ladder_reference::{definitions, samples};

#[test]
fn remark_3_1_has_to_cascade() {
    assert_eq!(pairs(&ladder(&[(1, 4); 3])), [(1, 2), (2, 3), (3, 4)]);
}

#[test]
fn definition_2_7_admits_the_zero_ideal() {
    assert_eq!(Ladder::<4>::new([(1, 2), (1, 2), (1, 2), (1, 5)]), Err(Error::ZeroIdeal));
}

#[test]
fn rows_of_one_variable_do_not_count_in_4_16_and_4_22() {
    let ladder = ladder(&[(1, 1), (2, 2), (3, 3), (4, 5)]);
    let fiber = ladder.fiber(1).unwrap();
    assert_eq!(fiber.invariants().sequence_index, 1);
    for form in [ClosedForm::UnitSteps, ClosedForm::Blocks] {
        assert_eq!(fiber.closed_form(form).unwrap().sequence_index, 1);
    }
}

#[test]
fn corollaries_4_17_and_4_18_exclude_square_matrices() {
    for (n, form) in [(1, ClosedForm::Generic), (4, ClosedForm::Generic), (2, ClosedForm::Sparse)] {
        let ladder = Ladder::<4>::generic(n, n as u32).unwrap();
        let fiber = ladder.fiber(1).unwrap();
        assert_eq!((fiber.invariants().regularity, fiber.invariants().a_invariant), (0, -1));
        assert_eq!(fiber.closed_form(form), Err(Error::HypothesisFails));
    }
}

#[test]
fn theorem_5_11_needs_its_factorial() {
    // The Grassmannian G(2, 5) has degree 5. Without the factorial the formula gives 6/144.
    let ladder = Ladder::<2>::generic(2, 5).unwrap();
    assert_eq!(value(&ladder.fiber(1).unwrap(), Quantity::MultiplicityByExcitedSum), 5u32.into());
}

#[test]
fn closed_forms_answer_exactly_where_their_hypotheses_hold() {
    let (mut ladders, mut blocks) = (0, 0);
    for rows in samples::normalized(11).iter().filter(|rows| rows.len() <= 7 && samples::has_no_zero_column(rows)) {
        let (ladder, n, m) = (ladder(rows), rows.len() as u32, rows[rows.len() - 1].1);
        let steps: Vec<u32> = rows.windows(2).map(|pair| pair[1].0 - pair[0].0).collect();
        for copies in [1, 4] {
            let fiber = ladder.fiber(copies).unwrap();
            assert_eq!(fiber.invariants().sequence_index, definitions::construction(rows, copies).len() as u64);
            let expect = |holds: bool| if holds { Ok(fiber.invariants()) } else { Err(Error::HypothesisFails) };
            let generic = n < m && *rows == pairs(&Ladder::<8>::generic(n as usize, m).unwrap());
            assert_eq!(fiber.closed_form(ClosedForm::WideSteps), expect(steps.iter().all(|&step| step >= 2)));
            assert_eq!(fiber.closed_form(ClosedForm::UnitSteps), expect(steps.iter().all(|&step| step == 1)));
            assert_eq!(fiber.closed_form(ClosedForm::Generic), expect(copies == 1 && generic));
            assert_eq!(fiber.closed_form(ClosedForm::Sparse), expect(copies == 1 && n == 2 && m >= 3));
            let by_blocks = fiber.closed_form(ClosedForm::Blocks);
            assert_eq!(by_blocks, expect(by_blocks.is_ok()));
            blocks += usize::from(copies == 1 && by_blocks.is_ok());
        }
        ladders += 1;
    }
    assert_eq!((ladders, blocks), (76_044, 53_499));
}

#[test]
fn closed_forms_pass_over_zero_columns() {
    let forms =
        [ClosedForm::WideSteps, ClosedForm::UnitSteps, ClosedForm::Generic, ClosedForm::Sparse, ClosedForm::Blocks];
    for rows in samples::normalized(8) {
        let place =
            |column: u32| (1..=column).filter(|used| rows.iter().any(|&(u, v)| (u..=v).contains(used))).count() as u32;
        let packed: Vec<_> = rows.iter().map(|&(u, v)| (place(u), place(v))).collect();
        let [with, without] =
            [&rows, &packed].map(|rows| forms.map(|form| ladder(rows).fiber(1).unwrap().closed_form(form)));
        assert_eq!(with, without, "{rows:?}");
    }
}
