//! Every big integer, at any width, workspace size, alignment and lane count, against plain big integers.

#![no_main]

#[macro_use]
mod common;

use common::{UNTOUCHED, staircase};
use ladder_ffi::*;
use ladder_reference::{BigUint, formulas};
use libfuzzer_sys::arbitrary::{self, Arbitrary};

#[derive(Arbitrary, Debug)]
struct Input {
    quantity: u8,
    origin: u32,
    width: u8,
    range: u8,
    copies: u32,
    degree: u64,
    shifts: (u8, u8),
    lanes: u8,
    /// Limbs and workspace bytes more than are needed.
    spare: (i8, i16),
    is_roomy: bool,
    offset: u8,
    garbage: u8,
    steps: Vec<(u8, u8)>,
}

/// λ and μ, with columns counted from `origin`.
fn skew_shape(rows: &[(u32, u32)], origin: u32) -> (Vec<u32>, Vec<u32>) {
    (0..rows.len()).rev().map(|i| (rows[i].1 - origin - i as u32, rows[i].0 - origin - i as u32)).unzip()
}

fn expected(rows: &[(u32, u32)], copies: u32, quantity: LadderQuantity, degree: u64) -> Vec<BigUint> {
    let (function, cells) = (|k| formulas::hilbert_function(rows, copies, k), formulas::cells(rows));
    let h = || formulas::h_vector(&(0..=cells).map(function).collect::<Vec<_>>(), cells + u64::from(copies));
    let (lambda, mu) = skew_shape(rows, rows[0].0);
    match quantity {
        LADDER_QUANTITY_HILBERT_FUNCTION => vec![function(degree)],
        LADDER_QUANTITY_H_VECTOR => h(),
        LADDER_QUANTITY_GENERATORS => vec![function(1)],
        LADDER_QUANTITY_CODIMENSION => vec![function(1) - cells - copies],
        LADDER_QUANTITY_EQUATIONS => vec![function(1) * (function(1) + 1u32) / 2u32 - function(2)],
        LADDER_QUANTITY_BETTI_NUMBERS => formulas::betti_numbers(&h()),
        LADDER_QUANTITY_EXCITED_DIAGRAMS => vec![formulas::excited_count(&lambda, &mu)],
        LADDER_QUANTITY_HILBERT_POLYNOMIAL => formulas::hilbert_polynomial(&h(), cells + u64::from(copies)),
        _ => vec![formulas::multiplicity(rows, copies)],
    }
}

/// Whether the excited diagrams times the cells of μ pass the stated limit.
fn is_past_the_excited_sum(rows: &[(u32, u32)]) -> bool {
    let (lambda, mu) = skew_shape(rows, 1);
    formulas::excited_count(&lambda, &mu) * mu.iter().sum::<u32>() > BigUint::from(10_000_000u32)
}

fn check_compute(rows: &[(u32, u32)], copies: u32, multiplicity: &BigUint) {
    let mut result = LadderResult::default();
    // SAFETY: the pointers come from live Rust values.
    let status = unsafe { ladder_compute(common::c_rows(rows).as_ptr(), rows.len(), copies, &raw mut result) };
    match status {
        LADDER_OK => assert_eq!(BigUint::from_slice(&result.multiplicity.limbs), *multiplicity),
        LADDER_ERROR_TOO_MANY_ROWS => assert!(rows.len() > LADDER_MAX_ROWS),
        LADDER_ERROR_TOO_MANY_COLUMNS => assert!(rows[rows.len() - 1].1 > LADDER_MAX_COLUMNS),
        _ => assert!(status == LADDER_ERROR_OVERFLOW && multiplicity.bits() > 1024),
    }
    let mut bounds = LadderBounds::default();
    assert_eq!(call!(ladder_multiplicity_bounds(rows, copies, &raw mut bounds; &mut [0; 512])), LADDER_OK);
    assert!((bounds.lower..=bounds.upper).contains(&formulas::log2(multiplicity)), "{bounds:?}");
}

libfuzzer_sys::fuzz_target!(|input: Input| {
    // Sizes at which the plain formulas still take milliseconds.
    let quantity = u32::from(input.quantity % 17).saturating_sub(6).max(1);
    let (max_steps, max_width, max_range) = match quantity {
        LADDER_QUANTITY_MULTIPLICITY => (34, 255, 24),
        LADDER_QUANTITY_H_VECTOR => (11, 6, 4),
        LADDER_QUANTITY_BETTI_NUMBERS | LADDER_QUANTITY_HILBERT_POLYNOMIAL => (5, 9, 4),
        LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM | LADDER_QUANTITY_EXCITED_DIAGRAMS => (5, 12, 4),
        _ => (9, 24, 6),
    };
    let steps = &input.steps[..input.steps.len().min(max_steps)];
    let origin = if quantity == LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM { input.origin % 4 } else { input.origin };
    let rows = staircase(origin, (input.width % max_width).into(), steps, input.range % max_range + 1);
    let (copies, degree) = ((input.copies >> (input.shifts.0 % 32)).max(1), input.degree >> (input.shifts.1 % 64));
    let copies = if quantity == LADDER_QUANTITY_HILBERT_POLYNOMIAL { copies % 16 + 1 } else { copies };
    // C(degree + r − 1, degree) is long when both are large.
    let degree = if copies > 256 { degree % 256 } else { degree };

    let mut sizes = LadderSizes::default();
    let status = call!(ladder_sizes(&rows, copies, quantity, degree, &raw mut sizes; &mut [0; 512]));
    let Some(normalized) = formulas::normalize(&rows) else { return assert_eq!(status, LADDER_ERROR_ZERO_IDEAL) };
    assert_eq!(status, LADDER_OK);
    let values = expected(&normalized, copies, quantity, degree);
    let needed = values.iter().map(|value| value.bits().div_ceil(32)).max().unwrap();
    assert!(sizes.limb_count >= needed && sizes.value_count == values.len() as u64);

    let width = needed.saturating_add_signed((input.spare.0 % 3).into()) as usize;
    let around = if input.is_roomy { sizes.fastest_workspace } else { sizes.least_workspace };
    let size = around.saturating_add_signed(input.spare.1.max(-9).into());
    let mut limbs = vec![UNTOUCHED; width * values.len()];
    let mut memory = vec![input.garbage; usize::from(input.offset) + size as usize];
    let (lanes, context) = (u32::from(input.lanes % 17), std::ptr::null_mut());
    let status = call!(ladder_evaluate_with_control(
        &rows, copies, quantity, degree, lanes, None, context, limbs.as_mut_ptr(), width, values.len();
        &mut memory[input.offset.into()..]
    ));
    let (narrow, cramped) = ((width as u64) < needed, size < sizes.least_workspace);
    let refused = quantity == LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM && is_past_the_excited_sum(&normalized);
    match status {
        LADDER_OK if !narrow && !cramped && !refused => {
            assert!(
                values.iter().enumerate().all(|(i, value)| BigUint::from_slice(&limbs[i * width..][..width]) == *value)
            );
        }
        LADDER_ERROR_OVERFLOW if narrow => assert!(limbs.iter().all(|&limb| limb == UNTOUCHED)),
        LADDER_ERROR_WORKSPACE_TOO_SMALL if cramped => assert!(limbs.iter().all(|&limb| limb == UNTOUCHED)),
        LADDER_ERROR_LIMIT_EXCEEDED if refused => assert!(limbs.iter().all(|&limb| limb == UNTOUCHED)),
        _ => panic!("status {status}, too narrow: {narrow}, too cramped: {cramped}"),
    }
    if quantity == LADDER_QUANTITY_MULTIPLICITY {
        check_compute(&rows, copies, &values[0]);
    }
});
