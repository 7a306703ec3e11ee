//! Sorting and searching with no recursion and no memory.

/// Heapsort. The sort in `core` recurses, and takes kilobytes of flash.
pub fn sort_by_key<K: Ord>(items: &mut [u32], key: impl Fn(u32) -> K) {
    let len = items.len();
    // The steps from `len` on build the heap, and those before empty it.
    for step in (0..len + len / 2).rev() {
        let heap = &mut items[..len.min(step + 1)];
        let (mut node, size) = if step >= len { (step - len, len) } else { (0, step) };
        if step < len {
            heap.swap(0, step);
        }
        while 2 * node + 1 < size {
            let left = 2 * node + 1;
            let child = left + usize::from(left + 1 < size && key(heap[left]) < key(heap[left + 1]));
            if key(heap[node]) >= key(heap[child]) {
                break;
            }
            heap.swap(node, child);
            node = child;
        }
    }
}

/// The first index below `len` that passes `test`, or `len`. All later indices must pass too.
pub fn first_index(len: usize, test: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, len);
    while low < high {
        let middle = low.midpoint(high);
        if test(middle) { high = middle } else { low = middle + 1 }
    }
    low
}

#[cfg(test)]
mod tests {
    use super::*;
    use ladder_reference::samples::Random;
    use std::vec::Vec;

    #[test]
    fn sorts_as_the_standard_library_does() {
        let mut random = Random::new(1);
        for len in (0..60).flat_map(|len| [len; 10]) {
            let mut items: Vec<u32> = (0..len).map(|_| random.between(0, 40)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| !item);
            sort_by_key(&mut items, |item| !item);
            assert_eq!(items, expected);
        }
    }
}
