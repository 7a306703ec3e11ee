//! The multiplicity of any ladder, with the factorials kept as exponents of primes.
//!
//! A component with N′ cells has N′! · X/G standard tableaux, where X is an integer and G divides N′!
//! (see [`super::denominator`]). So e = C(N + r − 1, N) · Π X · N!/Π G is a product of integers, and no
//! intermediate is larger than e. That makes overflow exact. Only the X take a determinant.

use super::aitken::{self, Aitken, Surplus};
use super::carries;
use super::denominator::Denominator;
use super::forecast::Forecaster;
use super::rough::rough_bits;
use super::small;
use crate::arithmetic::integer::natural::{Natural, limbs_of};
use crate::arithmetic::integer::sieve::{Sieve, factorial_exponent, prime_count_bound};
use crate::arithmetic::integer::sink::{Sink, store};
use crate::arithmetic::integer::strides::in_strides;
use crate::arithmetic::logarithm::fixed_point::log2_of_product;
use crate::arithmetic::modular::reconstruction::reconstruct;
use crate::arithmetic::product::Product;
use crate::arithmetic::product::binomial;
use crate::arithmetic::product::tree::Tree;
use crate::error::Result;
use crate::fiber::Fiber;
use crate::limits;
use crate::progress::{Meter, WHOLE};
use crate::rows::Row;
use crate::shape::Shape;
use crate::thresholds::{HAS_SHORTCUTS, LONG_ORDER, LONG_SPAN, ONE_BATCH, Shortcut};
use crate::workspace::{Arena, Control, Room, Workspace, bytes_of};
use crypto_bigint::Word;

/// The sizes of the computation, which are worked out before any memory is taken.
pub struct Plan<'a> {
    shape: Shape<'a>,
    copies: u32,
    pub cells: u32,
    /// The largest span of a component. No larger prime divides a G.
    span: u32,
    /// The bits that the workspace has room for.
    pub bits: u64,
}

/// The product that becomes the multiplicity, while the components are multiplied in.
struct Assembly<'a, P> {
    product: P,
    max_bits: u64,
    forecast: Forecaster,
    sieve: Sieve<'a>,
    /// The exponents in Π G, prime by prime.
    divisors: &'a mut [u32],
}

impl<'a> Plan<'a> {
    /// Plans for a result of up to `max_bits`.
    pub fn new(fiber: &Fiber<'a>, max_bits: u64) -> Result<Self> {
        let (shape, copies, cells) = (fiber.shape(), fiber.copies(), fiber.exact_cells()?);
        let (span, lines) =
            shape.components().fold((0, 0), |(span, lines), part| (part.span().max(span), lines + part.order()));
        Ok(Self { shape, copies, cells, span, bits: rough_bits(lines, cells, copies).min(max_bits) })
    }

    /// The bytes of arena that the computation takes to make use of `room`.
    pub fn bytes(&self, room: Room) -> u64 {
        let by_carries = |shape: Shape<'_>| bytes_of::<Row>(shape.order() as u64) + carries::bytes(shape, room);
        let wide =
            self.shape.components().filter(|&shape| HAS_SHORTCUTS && room.is_ample && may_have_long_entries(shape));
        self.bytes_with(room, wide.map(by_carries).max().unwrap_or(0))
    }

    /// The bytes of arena without long entries, if a component has at least `more`.
    #[inline(never)]
    fn bytes_with(&self, room: Room, more: u64) -> u64 {
        let tree = room.is_ample && Tree::is_quicker(self.bits);
        let component = |shape: Shape<'_>| {
            let order = shape.order() as u64;
            let mut scratch = Denominator::bytes(shape.span());
            if needs_determinant(shape) {
                let modular = aitken::dimensions(shape, self.bits).bytes(room) + bytes_of::<u32>(order);
                scratch = scratch.max(modular);
            }
            bytes_of::<Row>(order) + bytes_of::<u16>(prime_count_bound(shape.span()).into()) + scratch
        };
        let largest = self.shape.components().map(component).fold(more, u64::max);
        let product = if tree {
            Tree::bytes(self.bits) + largest.max(binomial::bytes([self.cells, self.copies - 1].map(u64::from)))
        } else {
            Natural::bytes(self.bits) + largest
        };
        product + Sieve::bytes(self.cells) + bytes_of::<u32>(prime_count_bound(self.span).into())
    }

    /// Computes the multiplicity and writes it to `sink`. `forecast` is a parameter so that a program for
    /// small ladders links no floating-point code. An arena of fewer than `least` bytes is refused at once.
    pub fn run(
        &self,
        forecast: Forecaster,
        least: u64,
        sink: &mut dyn Sink,
        workspace: &mut Workspace<'_>,
    ) -> Result<()> {
        let (arena, mut control) = workspace.start(least)?;
        let max_bits = self.bits.min(sink.bits());
        // Wide lanes save more time than a tree does, so they have the first claim on the memory.
        let value = if Tree::is_quicker(max_bits) && self.bytes_with(Room::fastest(1), 0) <= arena.len() {
            self.assemble::<Tree<'_>>(forecast, max_bits, arena, &mut control)?
        } else {
            self.assemble::<Natural<'_>>(forecast, max_bits, arena, &mut control)?
        };
        store(sink, core::iter::once(value.limbs()))
    }

    /// Multiplies the binomial, the X of each component and N!/Π G together, in a product of type `P`.
    #[inline(never)]
    fn assemble<'m, P: Product<'m>>(
        &self,
        forecast: Forecaster,
        max_bits: u64,
        mut arena: Arena<'m>,
        control: &mut Control<'_, '_>,
    ) -> Result<Natural<'m>> {
        let product = P::one(max_bits, control.max_lanes, &mut arena)?;
        let sieve = Sieve::new(self.cells, &mut arena, control.meter)?;
        let divisors = arena.take(prime_count_bound(self.span) as usize)?;
        in_strides(divisors.len(), 1, control.meter, |piece| divisors[piece].fill(0))?;
        let mut assembly = Assembly { product, max_bits, forecast, sieve, divisors };

        // Rough shares of the time, for the reports: the binomial, the determinants, the factorial.
        let binomial = if self.copies > self.cells / 16 { 1 } else { 0 };
        let determinants = binomial + if self.shape.components().any(needs_determinant) { 8 } else { 0 };
        control.meter.enter(&WHOLE, 0, binomial, determinants + 1);
        assembly.product.mul_binomial([self.cells, self.copies - 1], sieve, arena.scope(), control.meter)?;
        control.meter.enter(&WHOLE, binomial, determinants, determinants + 1);
        let (components_stage, mut done) = (control.meter.stage(), 0);
        for component in self.shape.components() {
            let cells = component.cells();
            control.meter.enter(&components_stage, done, done + cells, self.cells.into());
            assembly.add_component(component, arena.scope(), control)?;
            done += cells;
        }
        control.meter.enter(&WHOLE, determinants, determinants + 1, determinants + 1);
        assembly.finish(self.cells, control.meter)
    }
}

impl<'a, P: Product<'a>> Assembly<'a, P> {
    /// Multiplies by a component's X, and notes its G. This chooses the method for X.
    fn add_component(
        &mut self,
        component: Shape<'_>,
        mut arena: Arena<'_>,
        control: &mut Control<'_, '_>,
    ) -> Result<()> {
        let rows = arena.take::<Row>(component.order())?;
        let determinant_bits = orient(component, rows, self.forecast, control.meter)?;
        let shape = Shape::new(rows);
        let Some(bits) = determinant_bits else {
            // The hook length formula: X is 1.
            return self.add_denominator(shape, false, &mut arena, control.meter).map(drop);
        };
        if HAS_SHORTCUTS && may_have_long_entries(shape) && suits_long_entries(shape, bits, arena.len()) {
            let x = carries::determinant(shape, self.sieve, self.divisors, arena, control)?;
            return self.product.mul(x, control.meter);
        }
        let surplus = self.add_denominator(shape, HAS_SHORTCUTS && bits > ONE_BATCH, &mut arena, control.meter)?;
        let surplus = Surplus { primes: self.sieve.up_to(shape.span()), exponents: surplus };
        if HAS_SHORTCUTS && let Some(determinant) = small::determinant(shape) {
            let known: u64 = surplus.powers().map(|(prime, exponent)| u64::from(prime).pow(exponent)).product();
            return self.product.mul(&limbs_of((determinant / known).into()), control.meter);
        }
        let dimensions = aitken::dimensions(component, bits - log2_of_product(surplus.powers(), control.meter)?);
        let problem = Aitken::new(shape, surplus, dimensions, &mut arena, control.meter)?;
        reconstruct(&problem, self.max_bits, &mut arena, control)?.try_for_each(|x| self.product.mul(x, control.meter))
    }

    /// Notes a component's G, and returns the exponent of each prime in D/X.
    #[inline(never)]
    fn add_denominator<'m>(
        &mut self,
        shape: Shape<'_>,
        compare_classes: bool,
        arena: &mut Arena<'m>,
        meter: &mut Meter<'_>,
    ) -> Result<&'m [u16]> {
        // For one prime power, a row has at most one cell more in one residue class than in another. So each
        // exponent is at most the order times log2 of the span.
        const { assert!(limits::EXACT_ROWS as u32 * limits::EXACT_CELLS.ilog2() <= u16::MAX as u32) };
        let surplus = arena.take::<u16>(prime_count_bound(shape.span()) as usize)?;
        let mut denominator = Denominator::new(shape, compare_classes, arena.scope(), meter)?;
        for ((prime, surplus), divisor) in self.sieve.up_to(shape.span()).zip(&mut *surplus).zip(&mut *self.divisors) {
            let (kept, cancelled) = denominator.exponents(prime, meter)?;
            (*surplus, *divisor) = (cancelled as u16, *divisor + kept);
        }
        Ok(surplus)
    }

    /// Multiplies by N!/Π G. The power of two comes last, as a shift.
    #[inline(never)]
    fn finish(self, cells: u32, meter: &mut Meter<'_>) -> Result<Natural<'a>> {
        let divisor = |i: usize| self.divisors.get(i).unwrap_or(&0);
        let primes = self.sieve.up_to(cells).enumerate();
        let mut powers = primes.map(|(i, prime)| (prime, factorial_exponent(cells, prime) - divisor(i)));
        let twos = powers.next().map_or(0, |(_, exponent)| exponent);
        let added_bits = if meter.is_watched() { log2_of_product(powers.clone(), meter)? } else { 0 };
        let mut value = self.product.finish(powers, cells, added_bits / u64::from(Word::BITS), meter)?;
        value.mul_power_of_two(twos, meter)?;
        Ok(value)
    }
}

/// Whether the hook length formula fails to apply, both to the component and to its rotation.
fn needs_determinant(component: Shape<'_>) -> bool {
    !component.is_straight() && !component.is_straight_when_rotated()
}

fn may_have_long_entries(component: Shape<'_>) -> bool {
    needs_determinant(component)
        && Shortcut::LongEntries.is_taken(component.span() >= LONG_SPAN && component.order() <= LONG_ORDER)
}

/// Whether [`carries`] is the quickest way to an X whose D has `bits`, and fits this many `bytes`.
#[inline(never)]
fn suits_long_entries(shape: Shape<'_>, bits: u64, bytes: u64) -> bool {
    Shortcut::LongEntries.is_taken(carries::work(shape, bits * 3 / 4) < aitken::total_work(shape, bits * 3 / 4))
        && carries::bytes(shape, Room::fastest(1)) <= bytes
}

/// Writes a straight orientation if there is one. Otherwise it writes the orientation with the fewest
/// rows and the smaller determinant, and returns a bound on that determinant's bits.
#[inline(never)]
fn orient(component: Shape<'_>, rows: &mut [Row], forecast: Forecaster, meter: &mut Meter<'_>) -> Result<Option<u64>> {
    component.orient(rows);
    meter.tick(component.span() as usize)?;
    let shape = Shape::new(rows);
    let forecast = needs_determinant(shape).then(|| forecast(shape, meter)).transpose()?;
    if forecast.as_ref().map_or(!shape.is_straight(), |forecast| forecast.rotate) {
        Shape::rotate(rows);
    }
    Ok(forecast.map(|forecast| forecast.bits))
}
