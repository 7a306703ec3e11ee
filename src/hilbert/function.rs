//! One value of the Hilbert function as a product of long integers, in nearly linear time when the rows are few.
//!
//! The factors are the binomial for the copies and one number for each component.

use super::plan::{Plan, Question};
use crate::arithmetic::integer::sieve::{Sieve, prime_count_bound};
use crate::arithmetic::integer::sink::{Sink, store};
use crate::arithmetic::long::binomials::Binomials;
use crate::arithmetic::product::Product;
use crate::arithmetic::product::binomial::{self, MAX_PART, powers, primes_up_to};
use crate::arithmetic::product::tree::Tree;
use crate::error::Result;
use crate::fiber::Fiber;
use crate::progress::{Meter, WHOLE};
use crate::rows::Row;
use crate::shape::Shape;
use crate::thresholds::{KUMMER_RATIO, PRIME_IN_ENTRY};
use crate::workspace::{Arena, Control, Room, bytes_of};

/// One value H(k) of a ring, which has at most `bits`.
#[derive(Clone, Copy)]
pub struct Function<'a> {
    shape: Shape<'a>,
    /// H(k) has the factor C(a + b, a) with these a and b, which are k and r − 1.
    copies: [u64; 2],
    bits: u64,
}

/// How one component's factor is found.
enum Factor {
    /// MacMahon's product for the plane partitions in a box with these sides.
    Box([u32; 3]),
    Kreweras(Binomials),
}

impl<'a> Function<'a> {
    /// It is `None` if the degree is too large for the terms of a binomial to fit a word.
    pub fn new(fiber: &Fiber<'a>, plan: &Plan) -> Option<Self> {
        let Question::Function(degree) = plan.question else { return None };
        (degree < MAX_PART / 2).then_some(Self {
            shape: fiber.shape(),
            copies: [degree, u64::from(fiber.copies() - 1)],
            bits: plan.dimensions.bits,
        })
    }

    fn factor(&self, component: Shape<'_>) -> Factor {
        let (order, degree, span) = (component.order(), self.copies[0], u64::from(component.span()));
        // The product visits every prime up to the span plus the degree.
        let is_balanced = degree / KUMMER_RATIO <= span && span / KUMMER_RATIO <= degree * (order as u64).pow(2);
        if order > 1 && component.is_rectangle() && is_balanced {
            return Factor::Box([component.len() as u32, component.width(), degree as u32]);
        }
        let diagonal = (0..order).map(|i| component.oriented_row(i)).map(|(u, v)| [degree, (v - u).into()]);
        Factor::Kreweras(Binomials::new(order, [degree + order as u64 - 1, span], diagonal))
    }

    /// The work, the limit of the sieve, and the arena that the largest factor takes to make use of `room`.
    fn needs(&self, room: Room) -> (u64, u32, u64) {
        let copies = (binomial::work(self.copies), binomial::sieve_limit(self.copies), binomial::bytes(self.copies));
        let each = self.shape.components().map(|component| match self.factor(component) {
            Factor::Box([a, b, c]) => {
                let top = a + b + c;
                (4 * PRIME_IN_ENTRY * primes_up_to(top.into()), top, bytes_of::<u32>(prime_count_bound(top).into()))
            }
            Factor::Kreweras(matrix) => {
                let rows = bytes_of::<Row>(component.order() as u64);
                (matrix.work(), binomial::sieve_limit(matrix.largest), rows + matrix.bytes(room))
            }
        });
        each.fold(copies, |all, one| (all.0 + one.0, all.1.max(one.1), all.2.max(one.2)))
    }

    /// The work of [`Self::evaluate`], and the arena that it takes to make use of `room`.
    #[inline(never)]
    pub fn work_and_bytes(&self, room: Room) -> (u64, u64) {
        let (work, limit, bytes) = self.needs(room);
        (work + Tree::work(self.bits), Tree::bytes(self.bits) + Sieve::bytes(limit) + bytes)
    }

    #[inline(never)]
    pub fn evaluate(&self, sink: &mut dyn Sink, mut arena: Arena<'_>, control: &mut Control<'_, '_>) -> Result<()> {
        let (mut product, degree) = (Tree::one(self.bits, control.max_lanes, &mut arena)?, self.copies[0]);
        let limit = |component| match self.factor(component) {
            Factor::Box(sides) => sides.iter().sum(),
            Factor::Kreweras(matrix) => binomial::sieve_limit(matrix.largest),
        };
        let limit = self.shape.components().map(limit).fold(binomial::sieve_limit(self.copies), u32::max);
        let sieve = Sieve::new(limit, &mut arena, control.meter)?;

        let mut done = degree.min(self.copies[1]);
        let all = done + self.shape.cells();
        control.meter.enter(&WHOLE, 0, done, all);
        binomial::multiply(&mut product, self.copies, sieve, arena.scope(), control.meter)?;
        for component in self.shape.components() {
            control.meter.enter(&WHOLE, done, done + component.cells(), all);
            done += component.cells();
            let mut arena = arena.scope();
            match self.factor(component) {
                Factor::Box(sides) => multiply_by_box(&mut product, sides, sieve, arena, control.meter)?,
                Factor::Kreweras(matrix) => {
                    let rows = arena.take::<Row>(component.order())?;
                    component.orient(rows);
                    let parts = |a: usize, b: usize| {
                        let d = rows[a].last.checked_sub(rows[b].first)?;
                        Some([(degree + b as u64).checked_sub(a as u64)?, d.into()])
                    };
                    matrix.multiply(&mut product, &parts, sieve, arena, control)?;
                }
            }
            control.meter.tick(component.len() + 256)?;
        }
        store(sink, core::iter::once(product.value(control.meter)?))
    }
}

/// With S(m) = 0! 1! ⋯ (m − 1)!, MacMahon's product is S(a + b + c) S(a) S(b) S(c)/(S(a + b) S(a + c) S(b + c)).
#[inline(never)]
fn multiply_by_box(
    product: &mut Tree<'_>,
    [a, b, c]: [u32; 3],
    sieve: Sieve<'_>,
    mut arena: Arena<'_>,
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (top, mut largest) = (a + b + c, 0);
    let exponents = arena.take::<u32>(prime_count_bound(top) as usize)?;
    for (prime, exponent) in sieve.up_to(top).zip(&mut *exponents) {
        let share = |power: u32| {
            // The sum of ⌊t/power⌋ over t < m.
            let sum = |m: u32| u64::from(m / power) * u64::from(m + m % power).saturating_sub(power.into()) / 2;
            sum(top) + sum(a) + sum(b) + sum(c) - sum(a + b) - sum(a + c) - sum(b + c)
        };
        *exponent = powers(prime, top).map(share).sum::<u64>() as u32;
        largest |= *exponent;
        meter.tick(64)?;
    }
    let powers = |_| sieve.up_to(top).zip(exponents.iter().copied());
    product.mul_powers(u32::BITS - largest.leading_zeros(), powers, 0, meter)
}
