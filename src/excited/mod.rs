//! Excited diagrams (Definition 5.7).
//!
//! Each cell of μ slides down its diagonal. The diagrams are exactly the choices of distances that
//! weakly increase along rows and columns and stay inside λ.

pub mod count;
mod flagged;
mod strips;

use crate::enumerate::Enumerate;
use crate::error::{Error, Result, ensure};
use crate::limits;
use crate::shape::Shape;

/// Lists the excited diagrams. An item is the row and the column that each cell of μ has moved to, in
/// reading order.
#[derive(Clone, Copy, Debug)]
pub struct Diagrams<'a> {
    shape: Shape<'a>,
    len: usize,
}

/// A cell of μ, with the places in an item of its neighbours to the right and below.
struct Cell {
    home: [u32; 2],
    neighbours: [Option<usize>; 2],
}

impl<'a> Diagrams<'a> {
    pub fn new(shape: Shape<'a>) -> Result<Self> {
        let len = 2 * shape.inner_cells();
        ensure(len <= limits::OBJECT_WORDS, Error::LimitExceeded)?;
        Ok(Self { shape, len: len as usize })
    }

    fn cells(&self) -> impl Iterator<Item = Cell> {
        let shape = self.shape;
        let homes = (0..shape.len())
            .rev()
            .zip(1..)
            .flat_map(move |(i, row)| (1..=shape.start(i)).map(move |column| (i, row, column)));
        homes.enumerate().map(move |(place, (i, row, column))| {
            let right = (column < shape.start(i)).then_some(place + 1);
            let below = (i > 0 && column <= shape.start(i - 1)).then_some(place + shape.start(i) as usize);
            Cell { home: [row, column], neighbours: [right, below] }
        })
    }

    /// Whether `cell` may lie in `row`, given where its neighbours lie.
    fn allows(&self, cell: &Cell, row: u32, places: &[[u32; 2]]) -> bool {
        let Some(i) = self.shape.index_of(row).filter(|_| row >= cell.home[0]) else { return false };
        let [right, below] = cell.neighbours.map(|neighbour| neighbour.map_or(u32::MAX, |place| places[place][0]));
        cell.home[1] + (row - cell.home[0]) <= self.shape.end(i) && row <= right && row < below
    }
}

impl Enumerate for Diagrams<'_> {
    fn item_len(&self) -> usize {
        self.len
    }

    fn check(&self, item: &[u32]) -> Result<()> {
        let places = item.as_chunks().0;
        let valid = self.cells().zip(places).all(|(cell, &[row, column])| {
            self.allows(&cell, row, places) && column == cell.home[1] + (row - cell.home[0])
        });
        ensure(valid, Error::InvalidItem)
    }

    fn first(&self, item: &mut [u32]) -> bool {
        item.as_chunks_mut().0.iter_mut().zip(self.cells()).for_each(|(place, cell)| *place = cell.home);
        true
    }

    /// Moves the first cell that can move, and sends those before it home.
    fn advance(&self, item: &mut [u32]) -> bool {
        let places = item.as_chunks().0;
        let moving = self.cells().zip(places).position(|(cell, &[row, _])| self.allows(&cell, row + 1, places));
        moving.is_some_and(|place| {
            item[2 * place..][..2].iter_mut().for_each(|coordinate| *coordinate += 1);
            self.first(&mut item[..2 * place])
        })
    }
}
