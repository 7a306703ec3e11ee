//! A square matrix of long numbers in borrowed memory.

use super::Size;
use crate::arithmetic::integer::natural::halves;
use crate::arithmetic::modular::determinant::Profile;
use crate::arithmetic::product::Product;
use crate::arithmetic::product::tree::Tree;
use crate::error::{Error, Result};
use crate::progress::Meter;
use crate::workspace::{Arena, Control, bytes_of};

/// Given a row and a column, it multiplies the tree, which is 1, by that entry. For a zero it returns `false`.
/// The arena is scratch.
pub type Builder<'b> = &'b mut dyn FnMut([usize; 2], &mut Tree<'_>, Arena<'_>, &mut Meter<'_>) -> Result<bool>;

/// The entries lie end to end, column by column. Each is its 32-bit pieces, low first, with no leading zero.
pub struct LongMatrix<'a> {
    pieces: &'a [u32],
    /// Where each entry begins, and where the last one ends.
    starts: &'a [usize],
    tops: &'a [u32],
}

fn piece_count(size: Size) -> u64 {
    (size.order as u64).pow(2) * size.entry_bits.div_ceil(32)
}

impl<'a> LongMatrix<'a> {
    pub fn bytes(size: Size) -> u64 {
        let order = size.order as u64;
        bytes_of::<u32>(piece_count(size)) + bytes_of::<usize>(order * order + 1) + bytes_of::<u32>(order)
    }

    #[inline(never)]
    pub fn new(size: Size, build: Builder<'_>, arena: &mut Arena<'a>, control: &mut Control<'_, '_>) -> Result<Self> {
        let Control { meter, max_lanes, .. } = control;
        let (order, stage, count) = (size.order, meter.stage(), size.order.pow(2));
        let (pieces, starts) = (arena.take::<u32>(piece_count(size) as usize)?, arena.take(count + 1)?);
        let tops = arena.take::<u32>(order)?;
        tops.fill(order as u32);
        starts[0] = 0;
        for at in 0..count {
            meter.enter(&stage, at as u64, at as u64 + 1, count as u64);
            let (row, column, mut scratch) = (at % order, at / order, arena.scope());
            let (mut tree, mut len) = (Tree::one(size.entry_bits, *max_lanes, &mut scratch)?, 0);
            if build([row, column], &mut tree, scratch, meter)? {
                let entry = halves(tree.value(meter)?);
                len = entry.clone().rposition(|piece| piece != 0).map_or(0, |top| top + 1);
                let places = pieces.get_mut(starts[at]..starts[at] + len).ok_or(Error::WorkspaceTooSmall)?;
                places.iter_mut().zip(entry).for_each(|(place, piece)| *place = piece);
                tops[column] = tops[column].min(row as u32);
            }
            starts[at + 1] = starts[at] + len;
            meter.tick(len + 32)?;
        }
        Ok(Self { pieces, starts, tops })
    }

    /// The entries, column by column.
    #[inline(always)]
    pub fn entries(&self) -> impl Iterator<Item = &'a [u32]> {
        self.starts.windows(2).map(|ends| &self.pieces[ends[0]..ends[1]])
    }

    pub fn entry(&self, row: usize, column: usize) -> &'a [u32] {
        let at = column * self.tops.len() + row;
        &self.pieces[self.starts[at]..self.starts[at + 1]]
    }

    pub fn profile(&self) -> Profile<'a> {
        Profile { tops: self.tops, depth: self.tops.len() }
    }

    /// The size that the entries turned out to have.
    pub fn size(&self) -> Size {
        let bits =
            |entry: &[u32]| entry.last().map_or(0, |top| 32 * entry.len() as u64 - u64::from(top.leading_zeros()));
        let order = self.tops.len();
        let entry_bits = self.entries().map(bits).max().unwrap_or(0);
        Size { order, entry_bits, bits: self.entries().step_by(order + 1).map(bits).sum() }
    }
}
