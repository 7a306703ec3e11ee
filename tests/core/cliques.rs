//! Maximal cliques, linear quotients and tableaux.

use crate::support::*;
use ladder_invariants::{Error, Family, Ladder, Quantity};
use ladder_reference::samples::{self, Random};
use ladder_reference::{BigUint, definitions, formulas};
use std::collections::{BTreeMap, BTreeSet};

/// Small ladders, and some with three components, empty rows, or rows on both sides of the 32nd.
fn cases() -> Vec<(Vec<(u32, u32)>, u32)> {
    let after_empty_rows = |count: u32| {
        (1..=count).map(|i| (i, i)).chain([(1, 3), (2, 4), (4, 5)].map(|(u, v)| (count + u, count + v))).collect()
    };
    let special = [
        vec![(1, 2), (2, 3), (4, 4), (5, 7), (9, 10)],
        after_empty_rows(29),
        after_empty_rows(30),
        after_empty_rows(31),
    ];
    let all = samples::normalized(7)
        .into_iter()
        .chain(special)
        .flat_map(|rows| [1, 2, 3].map(|copies| (rows.clone(), copies)));
    all.filter(|(rows, copies)| rows[0].0 == 1 && formulas::multiplicity(rows, *copies) < 1500u32.into()).collect()
}

#[test]
fn cliques_are_the_maximal_chains_in_sigma_order_with_their_colon_ideals() {
    for (rows, copies) in cases() {
        let (ladder, elements) = (ladder(&rows), definitions::elements(&rows, copies));
        let fiber = ladder.fiber(copies).unwrap();
        let (lattice, chains, listed) =
            (fiber.lattice().unwrap(), definitions::chains(&elements), list(&fiber, Family::Cliques));
        assert_eq!(listed.len(), chains.len(), "{ladder} {copies}");
        let mut h = vec![BigUint::ZERO; fiber.invariants().regularity as usize + 1];
        let mut least_index = usize::MAX;
        for (index, (changes, chain)) in listed.iter().zip(&chains).enumerate() {
            let clique = lattice.clique(changes).unwrap();
            let expected: Vec<u32> = chain.iter().flat_map(|&element| elements[element].clone()).collect();
            let (mut tuples, mut back) = (vec![0; expected.len()], vec![0; changes.len()]);
            clique.write_tuples(&mut tuples).unwrap();
            assert_eq!(tuples, expected, "{ladder} {copies}");
            assert_eq!(lattice.clique_from_tuples(&tuples, &mut back).unwrap().position_changes(), changes);
            let quotient: BTreeSet<_> = clique.linear_quotient().map(|s| vec![chain[s as usize - 1]]).collect();
            assert_eq!(quotient, definitions::colon_ideal(&chains, index), "{ladder} {copies}");
            assert_eq!(quotient.len(), changes.len() - clique.sequence_index());
            h[quotient.len()] += 1u32;
            least_index = least_index.min(clique.sequence_index());
        }
        assert_eq!(values(&fiber, Quantity::HVector), h);
        assert_eq!(lattice.witness(&mut vec![0; listed[0].len()]).unwrap().sequence_index(), least_index);
        assert_eq!(fiber.invariants().sequence_index, least_index as u64);
    }
}

#[test]
fn the_witness_follows_construction_4_1() {
    let mut random = Random::new(14);
    for _ in 0..1500 {
        let (rows, copies) = (random.ladder(70, 12), random.between(1, 20));
        let ladder = ladder(&rows);
        let lattice = ladder.fiber(copies).unwrap().lattice().unwrap();
        let mut changes = vec![u32::MAX; lattice.clique_len().unwrap()];
        let witness = lattice.witness(&mut changes).unwrap();
        assert_eq!(witness.runs().collect::<Vec<_>>(), definitions::construction(&rows, copies), "{ladder} {copies}");
        assert!(lattice.clique(witness.position_changes()).is_ok());
    }
}

fn is_standard<const CAP: usize>(ladder: &Ladder<CAP>, entries: &[u32]) -> bool {
    let cells = ladder
        .lambda()
        .zip(ladder.mu())
        .zip(0..)
        .flat_map(|((end, start), row)| (start..end).map(move |column| (row, column)));
    let filled: BTreeMap<(u32, u32), u32> = cells.zip(entries.iter().copied()).collect();
    let increases = filled.iter().all(|(&(i, j), entry)| {
        [(i + 1, j), (i, j + 1)].iter().all(|next| filled.get(next).is_none_or(|next| entry < next))
    });
    increases && entries.iter().copied().collect::<BTreeSet<_>>().into_iter().eq(1..=ladder.cells() as u32)
}

#[test]
fn cliques_and_standard_tableaux_correspond() {
    for (rows, _) in cases().into_iter().filter(|&(_, copies)| copies == 1) {
        let ladder = ladder(&rows);
        let fiber = ladder.fiber(1).unwrap();
        let (lattice, mut tableaux) = (fiber.lattice().unwrap(), BTreeSet::new());
        for changes in list(&fiber, Family::Cliques) {
            let (mut entries, mut back) = (changes.clone(), vec![0; changes.len()]);
            lattice.clique(&changes).unwrap().write_tableau(&mut entries).unwrap();
            assert!(is_standard(&ladder, &entries), "{ladder} {entries:?}");
            assert_eq!(lattice.clique_from_tableau(&entries, &mut back).unwrap().position_changes(), changes);
            tableaux.insert(entries);
        }
        assert_eq!(formulas::multiplicity(&rows, 1), tableaux.len().into());
    }
}

#[test]
fn a_large_tableau_is_accepted_exactly_when_standard() {
    let mut random = Random::new(15);
    let mut verdicts = [0, 0];
    for _ in 0..40 {
        let ladder = ladder(&random.band(70, 30, 3));
        let lattice = ladder.fiber(1).unwrap().lattice().unwrap();
        let len = lattice.clique_len().unwrap();
        let (mut entries, mut changes) = (vec![0; len], vec![0; len]);
        lattice.witness(&mut changes).unwrap().write_tableau(&mut entries).unwrap();
        for round in 0..20 {
            let (mut altered, entry) = (entries.clone(), random.between(1, len as u32 - 1));
            let [i, j] = [entry, entry + 1].map(|wanted| entries.iter().position(|&entry| entry == wanted).unwrap());
            match round % 4 {
                0 => altered[i] += 1,
                1 => altered.swap(i, i.saturating_sub(30)),
                _ => altered.swap(i, j),
            }
            let expected = if is_standard(&ladder, &altered) { Ok(()) } else { Err(Error::InvalidTableau) };
            assert_eq!(lattice.clique_from_tableau(&altered, &mut changes).map(drop), expected);
            verdicts[usize::from(expected.is_ok())] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 100), "{verdicts:?}");
}

#[test]
fn bad_cliques_and_short_buffers() {
    let ladder = ladder(&[(1, 3), (2, 4)]);
    let lattice = ladder.fiber(1).unwrap().lattice().unwrap();
    for changes in
        [&[1, 2, 2, 1][..], &[2, 2, 2, 1], &[2, 2, 1], &[2, 2, 1, 1, 1], &[2, 2, 1, 3], &[2, 2, 1, 0], &[2, 2, 1, 4]]
    {
        assert_eq!(lattice.clique(changes).unwrap_err(), Error::InvalidClique, "{changes:?}");
    }
    let tuples = [[1, 2, 1], [1, 3, 1], [1, 4, 1], [2, 4, 1], [3, 4, 1]];
    for (at, tuple) in [(1, [1, 2, 1]), (1, [2, 3, 1]), (3, [2, 3, 1]), (4, [3, 5, 1])] {
        let mut altered = tuples;
        altered[at] = tuple;
        assert_eq!(lattice.clique_from_tuples(altered.as_flattened(), &mut [0; 4]).unwrap_err(), Error::InvalidClique);
    }
    assert_eq!(lattice.clique_from_tuples(tuples[1..].as_flattened(), &mut [0; 4]).unwrap_err(), Error::InvalidClique);
    for entries in [&[1, 2, 3][..], &[1, 2, 3, 5], &[0, 1, 2, 3], &[1, 3, 3, 4], &[2, 1, 3, 4], &[1, 4, 2, 3]] {
        assert_eq!(
            lattice.clique_from_tableau(entries, &mut [0; 4]).unwrap_err(),
            Error::InvalidTableau,
            "{entries:?}"
        );
    }

    let clique = lattice.clique(&[2, 2, 1, 1]).unwrap();
    assert_eq!([clique.write_tuples(&mut [0; 14]), clique.write_tableau(&mut [0; 3])], [Err(Error::BufferTooSmall); 2]);
    assert_eq!(lattice.witness(&mut [0; 3]).unwrap_err(), Error::BufferTooSmall);
    assert_eq!(lattice.clique_from_tuples(tuples.as_flattened(), &mut [0; 3]).unwrap_err(), Error::BufferTooSmall);
    assert_eq!(lattice.clique_from_tableau(&[1, 2, 3, 4], &mut [0; 3]).unwrap_err(), Error::BufferTooSmall);
    let doubled = ladder.fiber(2).unwrap().lattice().unwrap();
    assert_eq!(doubled.clique(&[3, 2, 2, 1, 1]).unwrap().write_tableau(&mut [0; 5]), Err(Error::HypothesisFails));
    assert_eq!(doubled.clique_from_tableau(&[1, 2, 3, 4], &mut [0; 5]).unwrap_err(), Error::HypothesisFails);
}
