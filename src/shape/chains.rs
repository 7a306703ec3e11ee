//! Chains of cells that move right or down.

use super::Shape;

impl Shape<'_> {
    /// The antidiagonal just before the first cell of row i.
    fn entry_level(self, i: usize) -> i64 {
        i64::from(self.start(i)) - i as i64
    }

    /// The antidiagonal of the last cell of row i.
    fn exit_level(self, i: usize) -> i64 {
        i64::from(self.end(i)) - i as i64
    }

    /// The most cells in a chain: si(𝒜¹).
    ///
    /// A chain can enter row a and leave row b ≤ a exactly when they share a column. The rows are cut
    /// into blocks that share one, so that the sliding window needs only running extremes.
    pub fn longest_chain(self) -> u64 {
        const FAR: i64 = 1 << 40;
        let shares = |a: usize, b: usize| a < self.len() && self.start(a) < self.end(b);
        let (mut longest, mut block) = (0, 0);
        while block < self.len() {
            let (mut a, mut best_exit) = (block, -FAR);
            while shares(a, block) {
                best_exit = best_exit.max(self.exit_level(a));
                longest = longest.max(best_exit - self.entry_level(a));
                a += 1;
            }
            let (end, mut best_entry) = (a, FAR);
            for b in block..end {
                while shares(a, b) {
                    best_entry = best_entry.min(self.entry_level(a));
                    a += 1;
                }
                longest = longest.max(self.exit_level(b) - best_entry);
            }
            block = end.max(block + 1);
        }
        longest.cast_unsigned()
    }

    /// The cells in every maximal chain of a connected shape, if they agree: then all minimal cells
    /// lie on one antidiagonal, and all maximal cells on another.
    pub fn common_chain_length(self) -> Option<u64> {
        let (entry, exit) = (self.entry_level(self.len() - 1), self.exit_level(0));
        let level = (1..self.len()).all(|i| {
            (self.start(i - 1) == self.start(i) || self.entry_level(i - 1) == entry)
                && (self.end(i - 1) == self.end(i) || self.exit_level(i) == exit)
        });
        level.then(|| (exit - entry).cast_unsigned())
    }
}
