//! The maximal cliques in the order σ (Definition 3.7).
//!
//! By Remark 3.12, the greater of two cliques has the smaller position change at the last step where
//! they differ. So the greatest is weakly decreasing, and the next one alters the shortest beginning.

use super::Window;
use crate::arithmetic::sorting::sort_by_key;
use crate::enumerate::Enumerate;
use crate::error::Result;
use crate::lattice::Lattice;
use core::cmp::Reverse;

/// Lists the maximal cliques, from the greatest in σ down.
#[derive(Clone, Copy, Debug)]
pub struct Cliques<'a> {
    lattice: Lattice<'a>,
    len: usize,
}

impl<'a> Cliques<'a> {
    pub fn new(lattice: Lattice<'a>) -> Result<Self> {
        Ok(Self { lattice, len: lattice.clique_len()? })
    }

    /// The first step that could have been made before the greater change just before it.
    fn first_free_descent(&self, changes: &[u32]) -> Option<usize> {
        let free_in = |mut window: Window<'_>| {
            (0..changes.len()).find(|&s| {
                window.apply(changes[s]);
                let p = changes[s] as usize - 1;
                let descends = s > 0 && changes[s - 1] > changes[s] && window.positions().contains(&p);
                descends && (changes[s - 1] > changes[s] + 1 || window.gap(p) != Some(1))
            })
        };
        Window::all(self.lattice).filter_map(free_in).min()
    }

    /// The least change greater than the last of `changes` that could come last in its place.
    fn replacement(&self, changes: &[u32]) -> Option<u32> {
        let last = *changes.last()? as usize - 1;
        Window::all(self.lattice).find_map(|mut window| {
            changes.iter().for_each(|&change| _ = window.apply(change));
            let can_fall = |&p: &usize| {
                (last..self.lattice.rows().len()).contains(&p)
                    && window.entry(p + 1) > self.lattice.range(p + 1).first
                    && window.gap(p) != Some(1)
            };
            window.positions().find(can_fall).map(|p| p as u32 + 2)
        })
    }
}

impl Enumerate for Cliques<'_> {
    fn item_len(&self) -> usize {
        self.len
    }

    fn check(&self, item: &[u32]) -> Result<()> {
        self.lattice.clique(item).map(drop)
    }

    fn first(&self, item: &mut [u32]) -> bool {
        let changes = (0..self.lattice.tuple_len())
            .rev()
            .flat_map(|p| (0..self.lattice.range(p).delta()).map(move |_| p as u32 + 1));
        item.iter_mut().zip(changes).for_each(|(place, change)| *place = change);
        true
    }

    fn advance(&self, item: &mut [u32]) -> bool {
        let Some(step) = self.first_free_descent(item) else { return false };
        let replacement = self.replacement(&item[..=step]);
        let Some(from) = item.iter().position(|&change| Some(change) == replacement) else { return false };
        item.swap(from, step);
        sort_by_key(&mut item[..step], Reverse);
        true
    }
}
