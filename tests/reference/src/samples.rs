//! Ladders to test on: all small ones, and seeded random ones.

use crate::Rows;

/// Calls `visit` on every staircase with at most `columns` columns and at most as many rows.
/// If `strict`, only on the normalized ones.
pub fn each_staircase(columns: u32, strict: bool, visit: &mut impl FnMut(&[(u32, u32)])) {
    fn extend(rows: &mut Rows, columns: u32, step: u32, visit: &mut impl FnMut(&[(u32, u32)])) {
        let (u, v) = rows.last().map_or((1, 1), |&(u, v)| (u + step, v + step));
        for row in (u..=columns).flat_map(|first| (v.max(first)..=columns).map(move |last| (first, last))) {
            rows.push(row);
            visit(rows);
            if rows.len() < columns as usize {
                extend(rows, columns, step, visit);
            }
            rows.pop();
        }
    }
    extend(&mut Vec::new(), columns, strict.into(), visit);
}

/// The normalized ladders with at most `columns` columns, zero columns allowed.
pub fn normalized(columns: u32) -> Vec<Rows> {
    let mut all = Vec::new();
    each_staircase(columns, true, &mut |rows| all.push(rows.to_vec()));
    all
}

/// Whether every column up to the last has a variable, as Definition 2.7 asks.
pub fn has_no_zero_column(rows: &[(u32, u32)]) -> bool {
    rows[0].0 == 1 && rows.windows(2).all(|pair| pair[1].0 - 1 <= pair[0].1)
}

/// Marsaglia's xorshift generator.
pub struct Random(u64);

impl Random {
    /// The same seed gives the same numbers.
    pub fn new(seed: u64) -> Self {
        Self(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) | 1)
    }

    /// A number from `low` to `high`.
    pub fn between(&mut self, low: u32, high: u32) -> u32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        low + ((self.0 >> 16) % (u64::from(high - low) + 1)) as u32
    }

    /// A normalized ladder with `count` rows, whose first row has Δ = `width` and whose ends advance
    /// by up to `step`.
    pub fn band(&mut self, count: u32, width: u32, step: u32) -> Rows {
        let mut rows = vec![(1, 1 + width)];
        for _ in 1..count {
            let (u, v) = rows[rows.len() - 1];
            let first = u + self.between(1, step);
            rows.push((first, first.max(v + self.between(1, step))));
        }
        rows
    }

    /// A normalized ladder of any kind: straight, notched, tall, thin, or in pieces.
    pub fn ladder(&mut self, max_rows: u32, max_width: u32) -> Rows {
        let (count, width) = (self.between(1, max_rows), self.between(0, max_width));
        let odds = [self.between(0, 4), self.between(0, 4)];
        let (jump, start) = (self.between(1, max_width / 2 + 1), self.between(1, 3));
        let mut rows = vec![(start, start + width)];
        for _ in 1..count {
            let (u, v) = rows[rows.len() - 1];
            let [left, right] = odds.map(|odds| if self.between(1, 4) <= odds { self.between(1, jump + 1) } else { 1 });
            rows.push((u + left, (u + left).max(v + right)));
        }
        rows
    }

    /// Puts `items` in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|i| items.swap(i, self.between(0, i as u32) as usize));
    }
}
