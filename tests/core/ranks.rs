//! Cliques by their rank, against the listing.

use crate::support::*;
use ladder_invariants::{Error, Family, Fiber, Progress, Result, Workspace};
use ladder_reference::samples::{self, Random};
use ladder_reference::{BigUint, formulas};
use std::ops::ControlFlow;

/// Finds a clique in the least workspace.
fn clique_at(fiber: &Fiber, rank: &BigUint) -> Result<Vec<u32>> {
    let lattice = fiber.lattice()?;
    let (mut memory, mut changes) = (vec![0xA5; lattice.rank_sizes()?.least_workspace], vec![0; lattice.clique_len()?]);
    let found = lattice.clique_at(&rank.to_u32_digits(), &mut changes, &mut Workspace::new(&mut memory)).map(drop);
    assert!(found.is_ok() || changes.iter().all(|&change| change == 0));
    found.map(|()| changes)
}

fn rank_of(fiber: &Fiber, changes: &[u32]) -> BigUint {
    let (lattice, sizes) = fiber.lattice().and_then(|lattice| Ok((lattice, lattice.rank_sizes()?))).unwrap();
    let (mut memory, mut limbs) = (vec![0xA5; sizes.fastest_workspace], vec![7; sizes.limb_count]);
    lattice.clique(changes).unwrap().write_rank(&mut limbs, &mut Workspace::new(&mut memory)).unwrap();
    BigUint::new(limbs)
}

#[test]
fn ranks_are_places_in_the_listing() {
    let small = samples::normalized(6).into_iter().flat_map(|rows| [1, 2, 3].map(|copies| (rows.clone(), copies)));
    for (rows, copies) in small.chain([(PAPER.to_vec(), 1)]) {
        let ladder = ladder(&rows);
        let fiber = ladder.fiber(copies).unwrap();
        let cliques = list(&fiber, Family::Cliques);
        for (rank, changes) in cliques.iter().enumerate() {
            assert_eq!(clique_at(&fiber, &rank.into()).as_ref(), Ok(changes), "{ladder} {copies} {rank}");
            assert_eq!(rank_of(&fiber, changes), rank.into(), "{ladder} {copies}");
        }
        for past in [cliques.len().into(), BigUint::from(1u32) << 9000] {
            assert_eq!(clique_at(&fiber, &past), Err(Error::InvalidRank));
        }
    }
}

/// This also shows that the least workspace serves every ladder on the way down.
#[test]
fn neighbouring_long_ranks_are_neighbours_in_the_listing() {
    let mut random = Random::new(8);
    let turned = (0..18).map(|i| (1 + 2 * i, 60 + i)).collect();
    let named = [vec![(1, 45); 20], vec![(1, 43); 40], turned, random.band(16, 15, 3), vec![(1, 300), (200, 420)]];
    for rows in named.into_iter().chain((0..40).map(|_| random.ladder(12, 16)).collect::<Vec<_>>()) {
        let (ladder, copies) = (ladder(&rows), [1, 1, 2, 90][random.between(0, 3) as usize]);
        let (fiber, count) = (ladder.fiber(copies).unwrap(), formulas::multiplicity(&pairs(&ladder), copies));
        let (listing, last) = (fiber.listing(Family::Cliques).unwrap(), &count - 1u32);
        let scattered = BigUint::new((0..count.bits() / 32 + 2).map(|_| random.between(1, u32::MAX)).collect());
        for rank in [BigUint::ZERO, scattered % &count, last.clone()] {
            let mut changes = clique_at(&fiber, &rank).unwrap();
            assert_eq!(rank_of(&fiber, &changes), rank, "{ladder} {copies}");
            let next = listing.next(&mut changes).unwrap().then_some(changes).ok_or(Error::InvalidRank);
            assert_eq!(next, clique_at(&fiber, &(rank + 1u32)), "{ladder} {copies}");
        }
    }
}

#[test]
fn short_buffers_and_cancelling_leave_the_outputs() {
    for rows in [vec![(1, 60); 30], Random::new(9).band(12, 12, 2)] {
        let ladder = ladder(&rows);
        let lattice = ladder.fiber(2).unwrap().lattice().unwrap();
        let (len, least) = (lattice.clique_len().unwrap(), lattice.rank_sizes().unwrap().least_workspace);
        let rank = (formulas::multiplicity(&pairs(&ladder), 2) / 3u32).to_u32_digits();
        let run = |len: usize, bytes: usize, reports: usize| {
            let (mut heard, mut changes, mut memory) = (Vec::new(), vec![0; len], vec![0; bytes]);
            let mut listen = |progress: Progress| {
                heard.push(progress.done);
                if heard.len() < reports { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            };
            let mut workspace = Workspace::new(&mut memory).with_progress(&mut listen);
            let found = lattice.clique_at(&rank, &mut changes, &mut workspace).map(drop);
            assert!(heard.is_sorted() && heard.len() <= reports && (found.is_ok() || changes == vec![0; len]));
            found.map(|()| changes)
        };
        assert_eq!(run(len - 1, least, usize::MAX), Err(Error::BufferTooSmall));
        assert_eq!(run(len, least - 1, usize::MAX), Err(Error::WorkspaceTooSmall));
        assert_eq!(run(len, least, 8), Err(Error::Cancelled));
        let changes = run(len, least, usize::MAX).unwrap();
        let (clique, mut memory, mut limbs) = (lattice.clique(&changes).unwrap(), vec![0; least], vec![7; rank.len()]);
        assert_eq!(clique.write_rank(&mut limbs[1..], &mut Workspace::new(&mut memory)), Err(Error::Overflow));
        assert!(limbs.iter().all(|&limb| limb == 7));
        assert_eq!(clique.write_rank(&mut limbs, &mut Workspace::new(&mut memory)).map(|()| limbs), Ok(rank));
    }
}
