use ladder_invariants::{Family, Fiber, Ladder, Listing, Quantity, Result, Workspace};
use ladder_reference::BigUint;

pub const PAPER: [(u32, u32); 3] = [(1, 5), (3, 6), (4, 9)];
pub const PAPER_LARGE: [(u32, u32); 6] = [(1, 7), (7, 12), (8, 13), (9, 14), (12, 17), (14, 18)];

/// Every lane count that the library has on some processor. One that this processor lacks falls back
/// to the next.
pub const LANES: [usize; 4] = [1, 4, 8, 16];

/// The first primes that the library works modulo: the largest below 2^28.
pub const MODULI: [u64; 3] = [268_435_399, 268_435_367, 268_435_361];

pub const QUANTITIES: [Quantity; 13] = [
    Quantity::Multiplicity,
    Quantity::MultiplicityByExcitedSum,
    Quantity::HilbertFunction(7),
    Quantity::HVector,
    Quantity::Generators,
    Quantity::Codimension,
    Quantity::Equations,
    Quantity::BettiNumbers,
    Quantity::ExcitedDiagrams,
    Quantity::HilbertPolynomial,
    Quantity::Height,
    Quantity::ProjectiveDimension,
    Quantity::IdealBettiNumbers,
];

pub fn ladder(rows: &[(u32, u32)]) -> Ladder<256> {
    Ladder::new(rows.iter().copied()).unwrap()
}

pub fn pairs<const CAP: usize>(ladder: &Ladder<CAP>) -> Vec<(u32, u32)> {
    ladder.rows().iter().map(|row| (row.first, row.last)).collect()
}

/// What `parts` leave of a box this wide, turned by 180°.
pub fn complement(parts: &[u32], width: u32) -> Vec<u32> {
    parts.iter().rev().map(|part| width - part).collect()
}

pub fn numbers(values: &[u64]) -> Vec<BigUint> {
    values.iter().map(|&value| value.into()).collect()
}

/// Evaluates into `width` limbs, and checks that a failure leaves them alone.
pub fn evaluate_in(fiber: &Fiber, quantity: Quantity, width: usize, workspace: &mut Workspace) -> Result<Vec<BigUint>> {
    let mut limbs = vec![0xDEAD_BEEF; fiber.sizes(quantity)?.value_count * width];
    let result = fiber.evaluate_into(quantity, &mut limbs, width, workspace);
    assert!(result.is_ok() || limbs.iter().all(|&limb| limb == 0xDEAD_BEEF));
    result.map(|()| limbs.chunks(width.max(1)).map(BigUint::from_slice).collect())
}

pub fn evaluate_on(fiber: &Fiber, quantity: Quantity, lanes: usize) -> Result<Vec<BigUint>> {
    let sizes = fiber.sizes(quantity)?;
    let mut memory = vec![0xA5; sizes.fastest_workspace];
    evaluate_in(fiber, quantity, sizes.limb_count, &mut Workspace::new(&mut memory).with_max_lanes(lanes))
}

pub fn values(fiber: &Fiber, quantity: Quantity) -> Vec<BigUint> {
    evaluate_on(fiber, quantity, usize::MAX).unwrap()
}

pub fn value(fiber: &Fiber, quantity: Quantity) -> BigUint {
    let [value] = values(fiber, quantity).try_into().unwrap();
    value
}

/// Lists a family, resuming each time from a fresh copy of the last item.
pub fn list(fiber: &Fiber, family: Family) -> Vec<Vec<u32>> {
    list_from(|| fiber.listing(family).unwrap())
}

pub fn list_from<'a>(fresh: impl Fn() -> Listing<'a>) -> Vec<Vec<u32>> {
    let listing = fresh();
    let (mut items, mut item) = (Vec::new(), vec![7; listing.item_len()]);
    let mut more = listing.first(&mut item).unwrap();
    while more {
        items.push(item.clone());
        more = fresh().next(&mut item).unwrap();
    }
    assert_eq!(item, items.last().cloned().unwrap_or(vec![7; item.len()]), "the end of a listing changed the item");
    items
}
