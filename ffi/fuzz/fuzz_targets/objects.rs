//! Listings, cliques, ranks and tableaux from altered items, on ladders of any width.

#![no_main]

#[macro_use]
mod common;

use common::{UNTOUCHED, staircase};
use ladder_ffi::*;
use ladder_reference::{BigUint, definitions, formulas};
use libfuzzer_sys::arbitrary::{self, Arbitrary};
use std::ptr::null_mut;

#[derive(Arbitrary, Debug)]
struct Input {
    family: u8,
    origin: u32,
    width: u8,
    copies: u32,
    skip: u8,
    edits: [Option<(u16, u32)>; 3],
    steps: Vec<(u8, u8)>,
}

/// The tuples that position changes lead through, if they are a maximal chain by the definition.
fn chain(rows: &[(u32, u32)], copies: u32, changes: &[u32]) -> Option<Vec<u32>> {
    let mut tuple: Vec<u32> = rows.iter().map(|row| row.0).chain([1]).collect();
    let mut tuples = tuple.clone();
    for &change in changes {
        let entry = tuple.get_mut((change as usize).checked_sub(1)?)?;
        *entry = entry.checked_add(1)?;
        tuple[..rows.len()].is_sorted_by(|a, b| a < b).then(|| tuples.extend(&tuple))?;
    }
    tuple.into_iter().eq(rows.iter().map(|row| row.1).chain([copies])).then_some(tuples)
}

fn check_clique(rows: &[(u32, u32)], copies: u32, changes: &[u32]) {
    let (workspace, len) = (&mut [0; 512], changes.len());
    let mut tuples = vec![UNTOUCHED; (len + 1) * (rows.len() + 1)];
    let status =
        call!(ladder_clique_tuples(rows, copies, changes.as_ptr(), len, tuples.as_mut_ptr(), tuples.len(); workspace));
    let expected = chain(rows, copies, changes);
    assert_eq!((status == LADDER_OK).then_some(&tuples), expected.as_ref());

    let (mut other, mut back) = (vec![0; len], vec![0; len]);
    if status == LADDER_OK {
        call!(ladder_clique_from_tuples(rows, copies, tuples.as_ptr(), tuples.len(), back.as_mut_ptr(), len; workspace));
        assert_eq!(back, changes);
        call!(ladder_witness(rows, copies, other.as_mut_ptr(), len; workspace));
        assert_eq!(other, definitions::construction(rows, copies).concat());
    }
    // The same numbers, read as a tableau.
    if call!(ladder_clique_from_tableau(rows, changes.as_ptr(), len, other.as_mut_ptr(), len; workspace)) == LADDER_OK {
        assert!(chain(rows, 1, &other).is_some());
        call!(ladder_clique_tableau(rows, other.as_ptr(), len, back.as_mut_ptr(), len; workspace));
        assert_eq!(back, changes);
    }
}

/// The rank of a clique, which is checked to lead back to it.
fn rank(rows: &[(u32, u32)], copies: u32, changes: &[u32]) -> Option<BigUint> {
    let mut sizes = LadderSizes::default();
    assert_eq!(call!(ladder_rank_sizes(rows, copies, &raw mut sizes; &mut [])), LADDER_OK);
    let (width, len) = (sizes.limb_count as usize, changes.len());
    let (mut limbs, mut back) = (vec![UNTOUCHED; width], vec![UNTOUCHED; len]);
    let [least, fastest] = &mut [sizes.least_workspace, sizes.fastest_workspace].map(|size| vec![0xA5; size as usize]);
    let status = call!(ladder_clique_rank(
        rows, copies, changes.as_ptr(), len, None, null_mut(), limbs.as_mut_ptr(), width; least
    ));
    assert_eq!(status == LADDER_OK, chain(rows, copies, changes).is_some());
    (status == LADDER_OK).then(|| {
        call!(ladder_clique_at(rows, copies, limbs.as_ptr(), width, None, null_mut(), back.as_mut_ptr(), len; fastest));
        assert_eq!(back, changes);
        BigUint::new(limbs)
    })
}

libfuzzer_sys::fuzz_target!(|input: Input| {
    let family = u32::from(input.family % 8) + 1;
    let origin = if family == LADDER_FAMILY_EXCITED_DIAGRAMS { input.origin % 4 } else { input.origin };
    let (width, copies) = match family {
        LADDER_FAMILY_CLIQUES | LADDER_FAMILY_EXCITED_DIAGRAMS => ((input.width % 8).into(), input.copies % 4 + 1),
        _ => (u32::MAX >> (input.width % 32), input.copies.max(1)),
    };
    let Some(rows) = formulas::normalize(&staircase(origin, width, &input.steps[..input.steps.len().min(40)], 4))
    else {
        return;
    };
    let (workspace, mut len) = (&mut [0; 512], 0);
    assert_eq!(call!(ladder_item_length(&rows, copies, family, &raw mut len; workspace)), LADDER_OK);

    let mut item = vec![UNTOUCHED; len];
    let mut status = call!(ladder_first(&rows, copies, family, item.as_mut_ptr(), len; workspace));
    for step in 0..input.skip % 16 + 4 {
        if step == input.skip % 16 && len > 0 {
            input.edits.iter().flatten().for_each(|&(at, value)| item[usize::from(at) % len] = value);
            status = LADDER_ERROR_INVALID_ITEM;
        }
        if family == LADDER_FAMILY_CLIQUES {
            check_clique(&rows, copies, &item);
        }
        let (before, listed) = (item.clone(), status == LADDER_OK);
        status = call!(ladder_next(&rows, copies, family, item.as_mut_ptr(), len; workspace));
        assert!(!listed || status == LADDER_OK || status == LADDER_END, "a listed item was refused");
        assert_eq!(status == LADDER_OK, item != before);
        if family == LADDER_FAMILY_CLIQUES && rows.len() <= 8 {
            let following = match status {
                LADDER_OK => rank(&rows, copies, &item),
                LADDER_END => Some(formulas::multiplicity(&rows, copies)),
                _ => None,
            };
            assert_eq!(rank(&rows, copies, &before).map(|rank| rank + 1u32), following);
        }
    }
});
