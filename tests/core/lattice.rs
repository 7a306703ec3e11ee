//! The lattice, its relations and its join-irreducibles.

use crate::support::*;
use ladder_invariants::{Error, Family};
use ladder_reference::definitions::{self, Tuple, at_most};
use ladder_reference::samples::{self, Random};

fn entrywise(choose: fn(u32, u32) -> u32, a: &Tuple, b: &Tuple) -> Tuple {
    a.iter().zip(b).map(|(&a, &b)| choose(a, b)).collect()
}

#[test]
fn elements_and_relations_are_those_of_the_definition() {
    for (rows, copies) in samples::normalized(7).iter().flat_map(|rows| [1, 2, 3].map(|copies| (rows, copies))) {
        let (ladder, elements) = (ladder(rows), definitions::elements(rows, copies));
        let fiber = ladder.fiber(copies).unwrap();
        let lattice = fiber.lattice().unwrap();
        assert_eq!(list(&fiber, Family::Elements), elements);
        let (mut relations, mut meet, mut join) = (Vec::new(), elements[0].clone(), elements[0].clone());
        for (a, b) in elements.iter().flat_map(|a| elements.iter().map(move |b| (a, b))) {
            lattice.meet(a, b, &mut meet).unwrap();
            lattice.join(a, b, &mut join).unwrap();
            assert_eq!((&meet, &join), (&entrywise(u32::min, a, b), &entrywise(u32::max, a, b)));
            let comparable = at_most(a, b) || at_most(b, a);
            assert_eq!(lattice.are_adjacent(a, b), Ok(comparable && a != b));
            if a < b && !comparable {
                relations.push([&a[..], b, &meet, &join].concat());
            }
        }
        assert_eq!(list(&fiber, Family::Relations), relations, "{ladder} {copies}");
    }
}

#[test]
fn join_irreducibles_cover_one_element() {
    for (rows, copies) in samples::normalized(7).iter().flat_map(|rows| [1, 2, 3].map(|copies| (rows, copies))) {
        let (ladder, elements) = (ladder(rows), definitions::elements(rows, copies));
        let fiber = ladder.fiber(copies).unwrap();
        let covered = definitions::lower_covers(&elements);
        let poset: Vec<Tuple> = elements
            .iter()
            .zip(covered)
            .filter(|(_, lower)| lower.len() == 1)
            .map(|(tuple, _)| tuple.clone())
            .collect();
        let (mut covers, mut ranks) = (Vec::new(), Vec::<i64>::new());
        for (upper, lower) in poset.iter().zip(definitions::lower_covers(&poset)) {
            covers.extend(lower.iter().map(|&i| [&poset[i][..], upper].concat()));
            ranks.push(lower.iter().map(|&i| ranks[i] + 1).max().unwrap_or(0));
        }
        let sorted = |mut items: Vec<Tuple>| {
            items.sort();
            items
        };
        assert_eq!(sorted(list(&fiber, Family::JoinIrreducibles)), poset, "{ladder} {copies}");
        assert_eq!(sorted(list(&fiber, Family::Covers)), sorted(covers), "{ladder} {copies}");
        let lattice = fiber.lattice().unwrap();
        assert_eq!(
            (lattice.poset_size(), lattice.poset_rank()),
            (poset.len() as u64, ranks.into_iter().max().unwrap_or(-1))
        );
    }
}

const FAMILIES: [Family; 6] = [
    Family::Elements,
    Family::Relations,
    Family::JoinIrreducibles,
    Family::Covers,
    Family::Cliques,
    Family::ExcitedDiagrams,
];

#[test]
fn a_listing_resumes_from_its_own_items_only() {
    let mut random = Random::new(13);
    for (rows, family) in samples::normalized(6).iter().flat_map(|rows| FAMILIES.map(|family| (rows, family))) {
        let ladder = ladder(rows);
        let fiber = ladder.fiber(random.between(1, 2)).unwrap();
        let (listing, items) = (fiber.listing(family).unwrap(), list(&fiber, family));
        assert!(listing.items::<64>().unwrap().map(|item| item.to_vec()).eq(items.clone()));
        for item in items.iter().filter(|item| !item.is_empty()).take(40) {
            let mut altered = item.clone();
            let [i, j] = [(); 2].map(|()| random.between(0, item.len() as u32 - 1) as usize);
            match random.between(0, 3) {
                0 => altered.swap(i, j),
                1 => altered[i] = [0, u32::MAX][j % 2],
                _ => altered[i] = random.between(1, 7),
            }
            let mut next = altered.clone();
            let error = match family {
                Family::Elements => Error::InvalidElement,
                Family::Cliques => Error::InvalidClique,
                _ => Error::InvalidItem,
            };
            match items.iter().position(|item| *item == altered) {
                Some(at) => assert_eq!(listing.next(&mut next), Ok(at + 1 < items.len())),
                None => assert_eq!((listing.next(&mut next), &next), (Err(error), &altered), "{ladder} {family:?}"),
            }
            assert_eq!(listing.next(&mut next[1..]), Err(Error::BufferTooSmall));
            assert_eq!(listing.first(&mut next[1..]), Err(Error::BufferTooSmall));
        }
    }
}

#[test]
fn bad_tuples_and_short_buffers() {
    let ladder = ladder(&PAPER);
    let fiber = ladder.fiber(2).unwrap();
    let (lattice, good) = (fiber.lattice().unwrap(), [2, 4, 5, 1]);
    for bad in [
        &[2, 4, 5][..],
        &[2, 4, 5, 1, 1],
        &[4, 4, 5, 1],
        &[1, 2, 5, 1],
        &[2, 4, 10, 1],
        &[2, 4, 5, 0],
        &[2, 4, 5, 3],
        &[],
    ] {
        assert!(!lattice.contains(bad));
        assert_eq!(lattice.join(bad, &good, &mut [0; 4]), Err(Error::InvalidElement));
        assert_eq!(lattice.meet(&good, bad, &mut [0; 4]), Err(Error::InvalidElement));
        assert_eq!(lattice.are_adjacent(&good, bad), Err(Error::InvalidElement));
    }
    assert_eq!(lattice.join(&good, &good, &mut [0; 3]), Err(Error::BufferTooSmall));
    assert_eq!(fiber.listing(Family::Elements).unwrap().items::<3>().unwrap_err(), Error::BufferTooSmall);
}

#[test]
fn listings_are_lazy_on_huge_lattices() {
    const TOP: u32 = u32::MAX;
    let chain = ladder(&[(1, TOP - 1), (TOP, TOP)]);
    assert_eq!(list(&chain.fiber(1).unwrap(), Family::Relations), Vec::<Tuple>::new());
    // The last relation, after which billions of elements have none.
    let hook = ladder(&[(1, 2), (3, TOP)]);
    let mut last = [1, TOP, 1, 2, TOP - 1, 1, 1, TOP - 1, 1, 2, TOP, 1];
    assert_eq!(hook.fiber(1).unwrap().listing(Family::Relations).unwrap().next(&mut last), Ok(false));
    let mut top = [2, TOP, TOP];
    assert_eq!(hook.fiber(TOP).unwrap().listing(Family::Elements).unwrap().next(&mut top), Ok(false));
    let mut cover = [1, TOP - 1, 1, 1, TOP, 1];
    assert_eq!(hook.fiber(TOP).unwrap().listing(Family::Covers).unwrap().next(&mut cover), Ok(true));
    assert_eq!(cover, [1, 3, 2, 1, 3, 3]);
}
