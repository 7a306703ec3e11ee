//! What a family of objects provides to be listed.

use crate::error::Result;

/// A family of objects that is listed one item at a time. Each `item` has exactly `item_len` words.
pub trait Enumerate {
    fn item_len(&self) -> usize;
    /// Fails unless `item` belongs to the family.
    fn check(&self, item: &[u32]) -> Result<()>;
    /// Writes the first item, if there is one.
    fn first(&self, item: &mut [u32]) -> bool;
    /// Replaces a valid item by the next, if there is one.
    fn advance(&self, item: &mut [u32]) -> bool;
}
