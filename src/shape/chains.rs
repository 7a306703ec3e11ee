//! Chains of cells that move right or down.

use super::Shape;

/// Where a row of the shape lies. Antidiagonals are numbered so that each step of a chain adds 1.
#[derive(Clone, Copy)]
struct Extent {
    /// The column just before the row's first cell.
    start: u32,
    /// The column of its last cell.
    end: u32,
    index: usize,
}

impl Extent {
    /// The antidiagonal just before the first cell.
    fn entry_level(self) -> i64 {
        i64::from(self.start) - self.index as i64
    }

    /// The antidiagonal of the last cell.
    fn exit_level(self) -> i64 {
        i64::from(self.end) - self.index as i64
    }
}

impl Shape<'_> {
    /// The extent of a row, if there is one. It never indexes, since firmware must not link a panic.
    fn extent(self, index: usize) -> Option<Extent> {
        let (row, shift) = (self.rows().get(index)?, index as u32 + 1);
        Some(Extent { start: row.first - shift, end: row.last - shift, index })
    }

    /// The number of cells in the longest chain. It is si(𝒜¹), the sequence index for one copy.
    ///
    /// A chain can enter row a and leave row b ≤ a exactly when they share a column. The rows are cut
    /// into blocks that share one, so that the sliding window needs only running extremes.
    pub fn longest_chain(self) -> u64 {
        const FAR: i64 = 1 << 40;
        let sharing = |a: usize, b: Extent| self.extent(a).filter(|row| row.start < b.end);
        let (mut longest, mut block) = (0, 0);
        while let Some(first) = self.extent(block) {
            // The chains that stay in the block.
            let (mut a, mut best_exit) = (block, -FAR);
            while let Some(row) = sharing(a, first) {
                best_exit = best_exit.max(row.exit_level());
                longest = longest.max(best_exit - row.entry_level());
                a += 1;
            }
            // The chains that enter a later row and leave from the block.
            let (end, mut best_entry) = (a, FAR);
            for exit in (block..end).map_while(|b| self.extent(b)) {
                while let Some(row) = sharing(a, exit) {
                    best_entry = best_entry.min(row.entry_level());
                    a += 1;
                }
                longest = longest.max(exit.exit_level() - best_entry);
            }
            block = end.max(block + 1);
        }
        longest.cast_unsigned()
    }

    /// The number of cells in a maximal chain of a connected shape, if all those chains have one length.
    /// That is so when all minimal cells lie on one antidiagonal, and all maximal cells on another.
    pub fn common_chain_length(self) -> Option<u64> {
        let (entry, exit) = (self.extent(self.len() - 1)?.entry_level(), self.extent(0)?.exit_level());
        let level = (1..self.len()).map_while(|i| self.extent(i - 1).zip(self.extent(i))).all(|(row, next)| {
            (row.start == next.start || row.entry_level() == entry)
                && (row.end == next.end || next.exit_level() == exit)
        });
        level.then(|| (exit - entry).cast_unsigned())
    }
}
