//! Aitken's determinant D = det\[C(vᵢ, uⱼ)\], modulo primes.
//!
//! With K the span and T(d) = K!/d!, D = det\[T(vᵢ − uⱼ)\] · Π T(uᵢ)/(T(vᵢ) T(0)). So each entry is
//! one lookup. Where [`giambelli`] is faster and fits the same memory, that is used instead.

use super::giambelli::{self, Giambelli};
use super::rough::rough_bits;
use crate::arithmetic::integer::sieve::Primes;
use crate::arithmetic::modular::determinant::{self, Matrix, Profile, determinant};
use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::problem::{Dimensions, Problem};
use crate::arithmetic::modular::products::{self, Products};
use crate::error::Result;
use crate::progress::Meter;
use crate::rows::Row;
use crate::shape::Shape;
use crate::thresholds::{HAS_SHORTCUTS, Shortcut};
use crate::workspace::Arena;

/// The divisor D/X of a determinant that is known in advance, as an exponent for each prime.
#[derive(Clone)]
pub struct Surplus<'a> {
    pub primes: Primes<'a>,
    pub exponents: &'a [u16],
}

impl Surplus<'_> {
    pub fn powers(&self) -> impl Iterator<Item = (u32, u32)> {
        self.primes
            .clone()
            .zip(self.exponents.iter().map(|&exponent| u32::from(exponent)))
            .filter(|&(_, exponent)| exponent > 0)
    }
}

/// The problem of finding X, which is D divided by its [`Surplus`].
pub struct Aitken<'a> {
    shape: Shape<'a>,
    giambelli: Option<Giambelli<'a>>,
    /// Without `giambelli`, the rows in which the columns of Aitken's own matrix begin.
    tops: &'a [u32],
    surplus: Surplus<'a>,
    dimensions: Dimensions,
}

/// The memory and the work of finding a component's X, which has at most `bits` bits. The component may be
/// in any orientation.
pub fn dimensions(component: Shape<'_>, bits: u64) -> Dimensions {
    let (order, span) = (component.order(), component.span());
    // X divides f, and D ≤ Π C(vᵢ, uᵢ) < 2^(order × span).
    let bits = bits.min(rough_bits(order, component.cells() as u32, 1)).min(order as u64 * u64::from(span));
    let height = component.profile_height();
    let scratch = table_len(order, span) + determinant::scratch_len(order, height);
    let table = products::work(span as usize, table_len(order, span), order * (order + height) / 2);
    Dimensions { values: 1, scratch, spare: 0, bits, work: table + determinant::work(order, height) }
}

/// What Giambelli's method needs, if it is quicker than the plain one with these `dimensions` and fits its memory.
fn giambelli_needs(shape: Shape<'_>, dimensions: Dimensions) -> Option<giambelli::Needs> {
    let needs = giambelli::Needs::new(shape);
    let fits = needs.least_bytes() <= size_of::<u32>() as u64 * dimensions.scratch as u64;
    (HAS_SHORTCUTS && fits && Shortcut::Giambelli.is_taken(needs.work < dimensions.work)).then_some(needs)
}

/// The work of finding an X of about `bits`, with that of finding its G.
pub fn total_work(shape: Shape<'_>, bits: u64) -> u64 {
    let plain = dimensions(shape, bits);
    let work = giambelli_needs(shape, plain).map_or(plain.work, |needs| needs.work);
    Dimensions { work: work + 4 * u64::from(shape.span()), ..plain }.total_work() + 16 * u64::from(shape.span())
}

/// The number of vectors in the table of T(d).
fn table_len(order: usize, span: u32) -> usize {
    products::table_len(span as usize, (order * order / 4).max(64))
}

impl<'a> Aitken<'a> {
    #[inline(never)]
    pub fn new<'m: 'a>(
        shape: Shape<'a>,
        surplus: Surplus<'a>,
        dimensions: Dimensions,
        arena: &mut Arena<'m>,
        meter: &mut Meter<'_>,
    ) -> Result<Self> {
        if let Some(needs) = giambelli_needs(shape, dimensions) {
            let giambelli = Some(Giambelli::new(shape, &needs, arena, meter)?);
            let dimensions = Dimensions { scratch: needs.scratch, work: needs.work, ..dimensions };
            return Ok(Self { shape, giambelli, tops: &[], surplus, dimensions });
        }
        let tops = arena.take::<u32>(shape.len())?;
        tops.iter_mut().zip(shape.tops()).for_each(|(place, top)| *place = top as u32);
        Ok(Self { shape, giambelli: None, tops, surplus, dimensions })
    }

    /// Computes D by eliminating Aitken's own matrix.
    #[inline(always)]
    fn eliminate<L: Lanes>(
        &self,
        field: &Field<L>,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<Fraction<L::Vector>> {
        let (order, span) = (self.shape.len(), self.shape.span());
        let (table, scratch) = scratch.split_at_mut(table_len(order, span));
        let table = Products::falling(field, field.residue(span), span as usize, table, meter)?;
        let matrix = Quotients { rows: self.shape.rows(), span, table };
        let mut result = determinant(field, &matrix, Profile { tops: self.tops, depth: order }, scratch, meter)?;
        result.denominator = field.mul(result.denominator, field.pow(matrix.quotient(field, 0), order as u32));
        for (u, v) in self.shape.shifted() {
            result.numerator = field.mul(result.numerator, matrix.quotient(field, u));
            result.denominator = field.mul(result.denominator, matrix.quotient(field, v));
            meter.tick(2 * matrix.extra_cost() + 2)?;
        }
        Ok(result)
    }
}

/// The matrix of the T(vᵢ − uⱼ).
struct Quotients<'a, L: Lanes> {
    rows: &'a [Row],
    span: u32,
    table: Products<'a, L>,
}

impl<L: Lanes> Quotients<'_, L> {
    /// Looks up T(d) = K!/d!.
    #[inline(always)]
    fn quotient(&self, field: &Field<L>, d: u32) -> L::Vector {
        self.table.of(field, (self.span - d) as usize)
    }
}

impl<L: Lanes> Matrix<L> for Quotients<'_, L> {
    #[inline(always)]
    fn entry(&self, field: &Field<L>, row: usize, column: usize) -> L::Vector {
        self.quotient(field, self.rows[row].last - self.rows[column].first)
    }

    #[inline(always)]
    fn extra_cost(&self) -> usize {
        self.table.extra_cost()
    }
}

impl Problem for Aitken<'_> {
    fn dimensions(&self) -> Dimensions {
        self.dimensions
    }

    #[inline(always)]
    fn solve<L: Lanes>(
        &self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let result = match &self.giambelli {
            Some(giambelli) if HAS_SHORTCUTS => giambelli.determinant(field, scratch, meter)?,
            _ => self.eliminate(field, scratch, meter)?,
        };
        let mut known = field.one();
        for (prime, exponent) in self.surplus.powers() {
            known = field.mul(known, field.pow(field.residue(prime), exponent));
            meter.tick(2 * exponent.ilog2() as usize + 3)?;
        }
        numerators[0] = result.numerator;
        Ok(field.mul(result.denominator, known))
    }
}
