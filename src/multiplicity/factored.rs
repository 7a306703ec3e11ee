//! The multiplicity of any ladder, with the factorials kept as exponents of primes.
//!
//! For a component with N′ cells, f/N′! = X/G, where G divides N′! and X divides both f and Aitken's
//! determinant. So e = C(N + r − 1, N) · Π X · N!/Π G is a product of integers, and no intermediate
//! is larger than e. On a straight shape X is 1, and G is the product of the hook lengths.

use super::aitken::{self, Aitken, Surplus};
use super::forecast::Forecast;
use super::rough::rough_bits;
use super::small;
use crate::arithmetic::integer::natural::{Factors, Natural, limbs_of};
use crate::arithmetic::integer::sieve::{Sieve, factorial_exponent, prime_count_bound};
use crate::arithmetic::integer::sink::{Sink, store};
use crate::arithmetic::logarithm::fixed_point::{SHIFT, log2_below};
use crate::arithmetic::modular::reconstruction::reconstruct;
use crate::error::Result;
use crate::fiber::Fiber;
use crate::limits;
use crate::progress::{Meter, WHOLE};
use crate::rows::Row;
use crate::shape::Shape;
use crate::workspace::{Arena, Control, Workspace, bytes_of};
use crypto_bigint::Word;

pub struct Plan<'a> {
    shape: Shape<'a>,
    copies: u32,
    pub cells: u32,
    /// The largest span of a component. No larger prime divides a G.
    span: u32,
    /// The bits that the workspace has room for.
    pub bits: u64,
}

/// The product under way.
struct Assembly<'a> {
    product: Natural<'a>,
    max_bits: u64,
    forecast: fn(Shape<'_>) -> Forecast,
    sieve: Sieve<'a>,
    /// The exponents in Π G, prime by prime.
    divisors: &'a mut [u32],
}

impl<'a> Plan<'a> {
    /// For results of up to `max_bits`.
    pub fn new(fiber: &Fiber<'a>, max_bits: u64) -> Result<Self> {
        let (shape, copies, cells) = (fiber.shape(), fiber.copies(), fiber.exact_cells()?);
        let span = shape.components().map(Shape::span).max().unwrap_or(0);
        Ok(Self { shape, copies, cells, span, bits: rough_bits(shape.len(), cells, copies).min(max_bits) })
    }

    pub fn bytes(&self, lanes: usize) -> u64 {
        let component = |shape: Shape<'_>| {
            let order = shape.order() as u64;
            let mut scratch = bytes_of::<u32>(u64::from(shape.span()) + 2);
            if needs_determinant(shape) {
                let modular = aitken::dimensions(shape, self.bits).bytes(lanes) + bytes_of::<u32>(order);
                scratch = scratch.max(modular);
            }
            bytes_of::<Row>(order) + bytes_of::<u16>(prime_count_bound(shape.span()).into()) + scratch
        };
        let largest = self.shape.components().map(component).max().unwrap_or(0);
        Natural::bytes(self.bits)
            + Sieve::bytes(self.cells)
            + bytes_of::<u32>(prime_count_bound(self.span).into())
            + largest
    }

    /// `forecast` is a parameter so that firmware for small ladders links no floating-point code.
    pub fn run(
        &self,
        forecast: fn(Shape<'_>) -> Forecast,
        sink: &mut dyn Sink,
        workspace: &mut Workspace<'_>,
    ) -> Result<()> {
        let (mut arena, mut control) = workspace.start(self.bytes(1))?;
        let max_bits = self.bits.min(sink.bits());
        let mut assembly = Assembly {
            product: Natural::one(max_bits, &mut arena)?,
            max_bits,
            forecast,
            sieve: Sieve::new(self.cells, &mut arena)?,
            divisors: arena.take(prime_count_bound(self.span) as usize)?,
        };
        assembly.divisors.fill(0);

        // Rough shares of the time, for the reports: the binomial, the determinants, the factorial.
        let binomial = if self.copies > self.cells / 16 { 1 } else { 0 };
        let determinants = binomial + if self.shape.components().any(needs_determinant) { 8 } else { 0 };
        control.meter.enter(&WHOLE, 0, binomial, determinants + 1);
        assembly.product.mul_binomial(self.cells, self.copies - 1, control.meter)?;
        control.meter.enter(&WHOLE, binomial, determinants, determinants + 1);
        let (components_stage, mut done) = (control.meter.stage(), 0);
        for component in self.shape.components() {
            let cells = component.cells();
            control.meter.enter(&components_stage, done, done + cells, self.cells.into());
            assembly.add_component(component, arena.scope(), &mut control)?;
            done += cells;
        }
        control.meter.enter(&WHOLE, determinants, determinants + 1, determinants + 1);
        assembly.mul_factorial(self.cells, control.meter)?;
        store(sink, core::iter::once(assembly.product.limbs()))
    }
}

impl Assembly<'_> {
    /// Multiplies by a component's X, and notes its G.
    fn add_component(
        &mut self,
        component: Shape<'_>,
        mut arena: Arena<'_>,
        control: &mut Control<'_, '_>,
    ) -> Result<()> {
        let (span, cells) = (component.span(), component.cells() as u32);
        let rows = arena.take::<Row>(component.order())?;
        let determinant_bits = orient(component, rows, self.forecast);
        let shape = Shape::new(rows);

        // What N′! cannot absorb of Π vᵢ!/uᵢ! must divide the determinant. It divides Π C(vᵢ, uᵢ) too, so
        // each exponent is at most the rows times log2 of the span.
        const { assert!(limits::EXACT_ROWS as u32 * limits::EXACT_CELLS.ilog2() <= u16::MAX as u32) };
        let surplus = arena.take::<u16>(prime_count_bound(span) as usize)?;
        let counts = arena.scope().take::<u32>(span as usize + 2)?;
        count_factors(shape, counts);
        for ((prime, surplus), divisor) in self.sieve.up_to(span).zip(&mut *surplus).zip(&mut *self.divisors) {
            let exponent = exponent_in(&counts[..=span as usize], prime);
            let absorbed = exponent.min(factorial_exponent(cells, prime));
            (*surplus, *divisor) = ((exponent - absorbed) as u16, *divisor + absorbed);
        }
        let Some(determinant_bits) = determinant_bits else { return Ok(()) };
        let surplus = Surplus { primes: self.sieve.up_to(span), exponents: surplus };

        if small::IS_WORTH_ITS_CODE
            && let Some(determinant) = small::determinant(shape)
        {
            let known: u64 = surplus.powers().map(|(prime, exponent)| u64::from(prime).pow(exponent)).product();
            return self.product.mul(&limbs_of((determinant / known).into()), control.meter);
        }
        let dimensions = aitken::dimensions(component, determinant_bits - log2_of_product(surplus.powers()));
        let mut problem = Aitken::new(shape, surplus, dimensions, &mut arena)?;
        reconstruct(&mut problem, self.max_bits, &mut arena, control)?
            .try_for_each(|x| self.product.mul(x, control.meter))
    }

    /// Multiplies by N!/Π G.
    fn mul_factorial(&mut self, cells: u32, meter: &mut Meter<'_>) -> Result<()> {
        let power =
            |(i, prime): (usize, u32)| (prime, factorial_exponent(cells, prime) - self.divisors.get(i).unwrap_or(&0));
        let mut powers = self.sieve.up_to(cells).enumerate().map(power);
        let twos = powers.next().map_or(0, |(_, exponent)| exponent);
        let mut length = self.product.limbs().len() as u64;
        if meter.is_watched() {
            length += log2_of_product(powers.clone()) / u64::from(Word::BITS);
        }
        let mut factors = Factors::new(&mut self.product, length);
        for (prime, exponent) in powers {
            factors.push(prime, exponent, meter)?;
        }
        factors.finish()?;
        self.product.mul_power_of_two(twos)
    }
}

/// At most log2 of a product of powers.
fn log2_of_product(powers: impl Iterator<Item = (u32, u32)>) -> u64 {
    powers.map(|(prime, exponent)| log2_below(prime) * u64::from(exponent)).sum::<u64>() >> SHIFT
}

fn needs_determinant(component: Shape<'_>) -> bool {
    !component.is_straight() && !component.is_straight_when_rotated()
}

/// Writes a straight orientation if there is one. Otherwise it writes the orientation with the fewest
/// rows and the smaller determinant, and returns a bound on that determinant's bits.
fn orient(component: Shape<'_>, rows: &mut [Row], forecast: fn(Shape<'_>) -> Forecast) -> Option<u64> {
    component.orient(rows);
    let shape = Shape::new(rows);
    let forecast = needs_determinant(shape).then(|| forecast(shape));
    if forecast.as_ref().map_or(!shape.is_straight(), |forecast| forecast.rotate) {
        Shape::rotate(rows);
    }
    Some(forecast?.bits)
}

/// Counts how often each number is a factor of Π vᵢ!/uᵢ!; or, on a straight shape, is a hook length.
/// The hooks of row i are 1, …, vᵢ without the differences vᵢ − vⱼ.
fn count_factors(shape: Shape<'_>, counts: &mut [u32]) {
    let straight = shape.is_straight();
    counts.fill(0);
    for (u, v) in shape.shifted() {
        let (from, past) = (if straight { 1 } else { u as usize + 1 }, v as usize + 1);
        counts[from] = counts[from].wrapping_add(1);
        counts[past] = counts[past].wrapping_sub(1);
    }
    counts.iter_mut().fold(0, |sum: u32, count| {
        *count = count.wrapping_add(sum);
        *count
    });
    if straight {
        for (i, row) in shape.rows().iter().enumerate() {
            shape.rows()[..i].iter().for_each(|earlier| counts[(row.last - earlier.last) as usize] -= 1);
        }
    }
}

/// The exponent of `prime` in Π x^`counts[x]`.
fn exponent_in(counts: &[u32], prime: u32) -> u32 {
    let (mut exponent, mut power) = (0, prime as usize);
    while power < counts.len() {
        let mut multiple = power;
        while let Some(count) = counts.get(multiple) {
            (exponent, multiple) = (exponent + count, multiple + power);
        }
        power = power.saturating_mul(prime as usize);
    }
    exponent
}
