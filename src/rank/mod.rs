//! Converts between a maximal clique and its *rank*: its number, from 0, in the listing of all of them.
//!
//! The order σ compares position changes from the last one back, and a smaller position comes first
//! (Remark 3.12). So both conversions walk down from the greatest tuple. At each tuple, the cliques fall into
//! one block for each position that can be lowered, and [`walk`] gives the size of each block.

mod corners;
mod count;
mod walk;

use crate::arithmetic::integer::sink::{LimbSink, store};
use crate::buffer::output;
use crate::clique::Clique;
use crate::error::{Error, Result, ensure};
use crate::lattice::Lattice;
use crate::workspace::{Room, Sizes, Workspace, bytes_of};
use count::Count;
use walk::Walk;

impl<'a> Lattice<'a> {
    /// The limbs that hold any rank, and the workspace for [`Self::clique_at`] and [`Clique::write_rank`].
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] past the limits of the multiplicity or of [`Self::clique_len`].
    pub fn rank_sizes(&self) -> Result<Sizes> {
        let plan = walk::Plan::new(self)?;
        Sizes::new(1, plan.bits, 1, |room| bytes(&plan, room))
    }

    /// The maximal clique that has this `rank` in the listing, which is given in 32-bit limbs, low first. Its
    /// position changes go to the start of `changes`. A uniformly random rank gives a uniformly random clique.
    ///
    /// ```
    /// use ladder_invariants::{Ladder, Workspace};
    ///
    /// let ladder = Ladder::<3>::new([1..=5, 3..=6, 4..=9])?;
    /// let lattice = ladder.fiber(2)?.lattice()?;
    /// let mut memory = vec![0; lattice.rank_sizes()?.fastest_workspace];
    /// let (mut workspace, mut changes, mut rank) = (Workspace::new(&mut memory), [0; 13], [0]);
    /// let clique = lattice.clique_at(&[24453], &mut changes, &mut workspace)?;
    /// assert_eq!(clique.position_changes(), [3, 2, 3, 2, 4, 1, 1, 3, 3, 1, 2, 3, 1]);
    /// clique.write_rank(&mut rank, &mut workspace)?;
    /// assert_eq!(rank, [24453]);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::InvalidRank`] unless the rank is less than the multiplicity, [`Error::BufferTooSmall`],
    /// [`Error::WorkspaceTooSmall`], [`Error::Cancelled`], and that of [`Self::rank_sizes`].
    pub fn clique_at(&self, rank: &[u32], changes: &'a mut [u32], workspace: &mut Workspace<'_>) -> Result<Clique<'a>> {
        let plan = walk::Plan::new(self)?;
        let changes = output(changes, plan.steps)?;
        let (mut arena, control) = workspace.start(bytes(&plan, Room::LEAST))?;
        let (found, mut rest) = (arena.take::<u32>(plan.steps)?, Count::zero(plan.room, &mut arena)?);
        let mut walk = Walk::new(self, &plan, arena, control)?;
        ensure(rest.set_limbs(rank) && rest.is_below(&walk.total), Error::InvalidRank)?;
        // `rest` counts the cliques between the wanted one and an end of the block. Starting from the
        // nearer end halves the work.
        let mut backwards = false;
        for change in found.iter_mut().rev() {
            let meter = &mut *walk.control.meter;
            if !rest.is_zero() {
                walk.block.set(&walk.total, meter)?;
                walk.block.subtract(rest.limbs(), meter)?;
                walk.block.subtract(&[1], meter)?;
                if walk.block.is_below(&rest) {
                    rest.set(&walk.block, meter)?;
                    backwards = !backwards;
                }
            }
            *change = choose(&mut walk, &mut rest, backwards)? as u32 + 1;
        }
        changes.copy_from_slice(found);
        Ok(Clique::trusted(*self, changes))
    }
}

/// Takes one step down, into the block that holds the clique which is `rest` places from an end.
fn choose(walk: &mut Walk<'_, '_, '_>, rest: &mut Count<'_>, backwards: bool) -> Result<usize> {
    let mut position = walk.next_position(None, backwards).ok_or(Error::InvalidRank)?;
    // The clique at the very end of a block is found with no counting, from here to the bottom.
    if !rest.is_zero() {
        walk.left.set(&walk.total, walk.control.meter)?;
        loop {
            let Some(next) = walk.next_position(Some(position), backwards) else {
                walk.block.set(&walk.left, walk.control.meter)?;
                break;
            };
            walk.count_block(position)?;
            if rest.is_below(&walk.block) {
                break;
            }
            rest.subtract(walk.block.limbs(), walk.control.meter)?;
            walk.left.subtract(walk.block.limbs(), walk.control.meter)?;
            position = next;
        }
    }
    walk.descend(position)?;
    Ok(position)
}

impl Clique<'_> {
    /// Writes the clique's rank in 32-bit `limbs`, low first, padded with zeros. This is the inverse of
    /// [`Lattice::clique_at`].
    ///
    /// # Errors
    /// [`Error::Overflow`] exactly when the rank does not fit, [`Error::WorkspaceTooSmall`],
    /// [`Error::Cancelled`], and that of [`Lattice::rank_sizes`].
    pub fn write_rank(&self, limbs: &mut [u32], workspace: &mut Workspace<'_>) -> Result<()> {
        let plan = walk::Plan::new(&self.lattice())?;
        let (mut arena, control) = workspace.start(bytes(&plan, Room::LEAST))?;
        let mut rank = Count::zero(plan.room, &mut arena)?;
        let mut walk = Walk::new(&self.lattice(), &plan, arena, control)?;
        for &change in self.position_changes().iter().rev() {
            let (chosen, mut tried) = (change as usize - 1, None);
            while let Some(position) = walk.next_position(tried, false).filter(|&position| position < chosen) {
                walk.count_block(position)?;
                rank.add(&walk.block, walk.control.meter)?;
                tried = Some(position);
            }
            walk.count_block(chosen)?;
            walk.descend(chosen)?;
        }
        store(&mut LimbSink { width: limbs.len(), limbs }, core::iter::once(rank.limbs()))
    }
}

/// The bytes of arena for either conversion: a clique, a rank and the walk.
fn bytes(plan: &walk::Plan, room: Room) -> u64 {
    bytes_of::<u32>(plan.steps as u64) + Count::bytes(plan.room) + plan.bytes(room)
}
