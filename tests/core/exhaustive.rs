//! All small ladders, against brute force from the definitions.

use crate::support::*;
use ladder_invariants::{Error, GorensteinCopies, Ladder, Quantity};
use ladder_reference::{BigUint, definitions, formulas, samples};
use std::collections::HashMap;

#[test]
fn all_ladders_up_to_8_columns_count_maximal_chains() {
    let (mut known, mut checked) = (HashMap::new(), 0);
    samples::each_staircase(8, false, &mut |rows| {
        // With zero columns too, as far as that stays cheap.
        if !samples::has_no_zero_column(rows) && rows[rows.len() - 1].1 > 6 {
            return;
        }
        let (elements, ladder) = (definitions::elements(rows, 1), Ladder::<8>::new(rows.iter().copied()));
        if elements.is_empty() {
            return assert_eq!(ladder, Err(Error::ZeroIdeal), "{rows:?}");
        }
        let ladder = ladder.unwrap();
        let extremes: Vec<_> = (0..rows.len()).map(|i| (elements[0][i], elements[elements.len() - 1][i])).collect();
        assert_eq!(pairs(&ladder), extremes);
        let (length, chains) = known.entry(elements).or_insert_with_key(|elements| definitions::count_chains(elements));
        let fiber = ladder.fiber(1).unwrap();
        assert_eq!(fiber.invariants().analytic_spread, *length, "{rows:?}");
        assert_eq!(BigUint::from_bytes_le(&fiber.compute_multiplicity().unwrap().to_le_bytes()), *chains, "{rows:?}");
        checked += 1;
    });
    assert!(checked > 100_000, "{checked}");
}

#[test]
fn all_routes_agree_up_to_8_columns_and_3_copies() {
    for rows in samples::normalized(8) {
        let ladder = ladder(&rows);
        for copies in 1..=3 {
            let (fiber, elements) = (ladder.fiber(copies).unwrap(), definitions::elements(&rows, copies));
            let (spread, chains) = definitions::count_chains(&elements);
            let function = definitions::hilbert_function(&elements, spread as usize + 1);
            let h = formulas::h_vector(&function, spread);
            let context = format!("{ladder} with {copies} copies");

            let (found, degree) = (fiber.invariants(), h.len() as u64 - 1);
            assert_eq!(
                (found.analytic_spread, found.regularity, found.reduction_number),
                (spread, degree, degree),
                "{context}"
            );
            assert_eq!((found.a_invariant, found.sequence_index), (degree as i64 - spread as i64, spread - 1 - degree));
            assert_eq!(h.iter().sum::<BigUint>(), chains);
            assert_eq!(value(&fiber, Quantity::Multiplicity), chains, "{context}");
            assert_eq!(value(&fiber, Quantity::MultiplicityByExcitedSum), chains, "{context}");
            assert_eq!(values(&fiber, Quantity::HVector), h, "{context}");
            assert_eq!(values(&fiber, Quantity::BettiNumbers), formulas::betti_numbers(&h), "{context}");
            for k in [0, 2, spread + 1] {
                assert_eq!(value(&fiber, Quantity::HilbertFunction(k)), function[k as usize], "{context}");
            }
            let incomparable: usize = (0..elements.len())
                .map(|b| elements[..b].iter().filter(|a| !definitions::at_most(a, &elements[b])).count())
                .sum();
            assert_eq!(value(&fiber, Quantity::Generators), elements.len().into());
            assert_eq!(value(&fiber, Quantity::Codimension), (elements.len() as u64 - spread).into());
            assert_eq!(value(&fiber, Quantity::Equations), incomparable.into(), "{context}");
            assert_eq!(fiber.is_gorenstein(), h.iter().eq(h.iter().rev()), "{context}");
            let (bounds, exact) = (fiber.multiplicity_bounds(), formulas::log2(&chains));
            assert!(0.0 <= bounds.lower && bounds.lower <= exact && exact <= bounds.upper, "{context}: {bounds:?}");
        }
    }
}

#[test]
fn gorenstein_copies_are_those_with_a_symmetric_h_vector() {
    for rows in samples::normalized(7) {
        let cells = formulas::cells(&rows);
        let symmetric = |&copies: &u64| {
            let function: Vec<_> = (0..=cells).map(|k| formulas::hilbert_function(&rows, copies as u32, k)).collect();
            let h = formulas::h_vector(&function, cells + copies);
            h.iter().eq(h.iter().rev())
        };
        let expected = match (1..=10).filter(symmetric).collect::<Vec<_>>()[..] {
            [] => GorensteinCopies::Never,
            [1, other] => GorensteinCopies::OneAnd(other),
            [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] => GorensteinCopies::Always,
            ref others => panic!("{rows:?} is Gorenstein for {others:?}"),
        };
        assert_eq!(ladder(&rows).gorenstein_copies(), expected, "{rows:?}");
    }
}
