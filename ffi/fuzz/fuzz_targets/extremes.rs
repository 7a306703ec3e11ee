//! Any rows at all, with any columns and copies: the right error, or the right invariants, and sizes
//! that suffice.

#![no_main]

#[macro_use]
#[allow(dead_code, reason = "the rows here are arbitrary")]
mod common;

use common::UNTOUCHED;
use ladder_ffi::*;
use ladder_reference::{definitions, formulas};
use libfuzzer_sys::arbitrary::{self, Arbitrary};
use std::ffi::c_void;

#[derive(Arbitrary, Debug)]
struct Input {
    copies: u32,
    quantity: u8,
    degree: u64,
    form: u8,
    shift: u8,
    sorted: bool,
    rows: Vec<(u32, u32)>,
}

/// Lets a computation get under way, and cancels it.
unsafe extern "C" fn stop_soon(reports: *mut c_void, _: u32, _: u32) -> i32 {
    // SAFETY: the context is the counter below.
    let reports = unsafe { &mut *reports.cast::<u32>() };
    *reports += 1;
    i32::from(*reports > 3)
}

fn check_sizes(rows: &[(u32, u32)], copies: u32, quantity: u32, degree: u64) {
    let mut sizes = LadderSizes::default();
    let status = call!(ladder_sizes(rows, copies, quantity, degree, &raw mut sizes; &mut [0; 512]));
    assert!(status == LADDER_OK || status == LADDER_ERROR_LIMIT_EXCEEDED);
    if status == LADDER_OK && sizes.least_workspace + 4 * sizes.limb_count * sizes.value_count < 1 << 22 {
        let (width, count, mut reports) = (sizes.limb_count as usize, sizes.value_count as usize, 0u32);
        let mut limbs = vec![UNTOUCHED; width * count];
        let status = call!(ladder_evaluate_with_control(
            rows, copies, quantity, degree, 0, Some(stop_soon), (&raw mut reports).cast(), limbs.as_mut_ptr(), width, count;
            &mut vec![0xFF; sizes.least_workspace as usize]
        ));
        let refused = status == LADDER_ERROR_LIMIT_EXCEEDED && quantity == LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM;
        assert!(
            status == LADDER_OK
                || (status == LADDER_ERROR_CANCELLED || refused) && limbs.iter().all(|&limb| limb == UNTOUCHED)
        );
    }
}

libfuzzer_sys::fuzz_target!(|input: Input| {
    let (shift, copies) = (input.shift % 32, input.copies);
    let mut rows: Vec<(u32, u32)> = input.rows.iter().take(40).map(|&(u, v)| (u >> shift, v >> shift)).collect();
    if input.sorted {
        let (mut firsts, mut lasts): (Vec<u32>, Vec<u32>) = rows.iter().map(|&(u, v)| (u.min(v), u.max(v))).unzip();
        firsts.sort_unstable();
        lasts.sort_unstable();
        rows = firsts.into_iter().zip(lasts).collect();
    }
    let (workspace, mut found) = (&mut [0; 512], LadderInvariants::default());
    let status = call!(ladder_invariants(&rows, copies, &raw mut found; workspace));
    if rows.is_empty() || !definitions::is_staircase(&rows) {
        return assert!((LADDER_ERROR_NO_ROWS..=LADDER_ERROR_NOT_A_LADDER).contains(&status));
    }
    let Some(normalized) = formulas::normalize(&rows) else { return assert_eq!(status, LADDER_ERROR_ZERO_IDEAL) };
    if copies == 0 {
        return assert_eq!(status, LADDER_ERROR_ZERO_COPIES);
    }
    assert_eq!(found.analytic_spread, formulas::cells(&normalized) + u64::from(copies));
    assert_eq!(found.sequence_index, formulas::sequence_index(&normalized, copies));

    let mut by_form = found;
    let status = call!(ladder_closed_form(&rows, copies, u32::from(input.form % 5) + 1, &raw mut by_form; workspace));
    assert!((status == LADDER_OK || status == LADDER_ERROR_HYPOTHESIS_FAILS) && by_form == found);
    let (mut bounds, mut gorenstein) = (LadderBounds::default(), 0);
    assert_eq!(call!(ladder_gorenstein_copies(&rows, &raw mut gorenstein; workspace)), LADDER_OK);
    assert!(gorenstein < 2 || gorenstein == formulas::sequence_index(&normalized, 1) + 1);
    assert_eq!(call!(ladder_multiplicity_bounds(&rows, copies, &raw mut bounds; workspace)), LADDER_OK);
    assert!(0.0 <= bounds.lower && bounds.lower <= bounds.upper && bounds.upper.is_finite());
    check_sizes(&rows, copies, u32::from(input.quantity % 10) + 1, input.degree);
});
