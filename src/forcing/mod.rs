//! Overrules the choice of a [`Shortcut`], so that the tests and the benchmark can run every method on any input.

mod benchmark;
mod tests;

use crate::thresholds::Shortcut;
use crate::{Fiber, LadderView, Quantity, Row, Workspace};
use core::cell::Cell;
use ladder_reference::BigUint;
use std::{vec, vec::Vec};

std::thread_local! {
    /// The shortcuts that are always taken, and those that never are, as sets of bits.
    static FORCED: Cell<[u32; 2]> = const { Cell::new([0; 2]) };
    /// The shortcuts that were taken, and those that were passed over.
    static MET: Cell<[u32; 2]> = const { Cell::new([0; 2]) };
}

fn set_of(shortcuts: &[Shortcut]) -> u32 {
    shortcuts.iter().fold(0, |set, &shortcut| set | 1 << shortcut as u32)
}

/// Whether to take `shortcut` on this thread.
#[inline]
pub fn verdict(shortcut: Shortcut, is_quicker: bool) -> bool {
    let ([always, never], own, mut met) = (FORCED.get(), set_of(&[shortcut]), MET.get());
    let is_taken = never & own == 0 && (is_quicker || always & own != 0);
    met[usize::from(!is_taken)] |= own;
    MET.set(met);
    is_taken
}

/// One computation with its buffers, which `always` takes some shortcuts where they are possible and `never` others.
struct Job {
    rows: Vec<Row>,
    copies: u32,
    quantity: Quantity,
    forced: [u32; 2],
    width: usize,
    limbs: Vec<u32>,
    memory: Vec<u8>,
}

impl Job {
    fn new(rows: &[(u32, u32)], copies: u32, quantity: Quantity, always: &[Shortcut], never: &[Shortcut]) -> Self {
        let (mut rows, forced): (Vec<_>, _) =
            (rows.iter().map(|&(u, v)| Row::new(u, v)).collect(), [always, never].map(set_of));
        FORCED.set(forced);
        let sizes = Fiber::new(LadderView::normalize(&mut rows).unwrap(), copies).unwrap().sizes(quantity).unwrap();
        let (limbs, memory) = (vec![0; sizes.value_count * sizes.limb_count], vec![0xA5; sizes.fastest_workspace]);
        Self { rows, copies, quantity, forced, width: sizes.limb_count, limbs, memory }
    }

    fn run(&mut self, lanes: usize) {
        FORCED.set(self.forced);
        MET.take();
        let fiber = Fiber::new(LadderView::normalize(&mut self.rows).unwrap(), self.copies).unwrap();
        let mut workspace = Workspace::new(&mut self.memory).with_max_lanes(lanes);
        fiber.evaluate_into(self.quantity, &mut self.limbs, self.width, &mut workspace).unwrap();
    }

    /// The result of the last run.
    fn values(&self) -> Vec<BigUint> {
        self.limbs.chunks(self.width).map(BigUint::from_slice).collect()
    }
}

/// Whether the last run on this thread took `shortcut` at some point, and whether it passed it over.
fn was_met(shortcut: Shortcut) -> [bool; 2] {
    MET.get().map(|set| set & set_of(&[shortcut]) != 0)
}

/// The clique of `rank`, and the rank of that, with the elimination for several corners or without it.
fn draw(rows: &[(u32, u32)], copies: u32, rank: &BigUint, is_forced: bool, lanes: usize) -> (Vec<u32>, BigUint) {
    let own = set_of(&[Shortcut::Corners]);
    FORCED.set(if is_forced { [own, 0] } else { [0, own] });
    let mut rows: Vec<Row> = rows.iter().map(|&row| row.into()).collect();
    let lattice = Fiber::new(LadderView::normalize(&mut rows).unwrap(), copies).unwrap().lattice().unwrap();
    let sizes = lattice.rank_sizes().unwrap();
    let (mut memory, mut limbs) = (vec![0xA5; sizes.fastest_workspace], vec![0; sizes.limb_count]);
    let (workspace, mut changes) =
        (&mut Workspace::new(&mut memory).with_max_lanes(lanes), vec![0; lattice.clique_len().unwrap()]);
    let clique = lattice.clique_at(&rank.to_u32_digits(), &mut changes, workspace).unwrap();
    clique.write_rank(&mut limbs, workspace).unwrap();
    (clique.position_changes().to_vec(), BigUint::new(limbs))
}
