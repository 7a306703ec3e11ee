//! Aitken's determinant D = det\[C(vᵢ, uⱼ)\], modulo primes.
//!
//! With K the span and T(d) = K!/d!, D = det\[T(vᵢ − uⱼ)\] · Π T(uᵢ)/(T(vᵢ) T(0)). So each entry is
//! one lookup, and nothing is inverted.

use super::rough::rough_bits;
use crate::arithmetic::integer::sieve::Primes;
use crate::arithmetic::modular::determinant::{self, Band, Columns, determinant};
use crate::arithmetic::modular::field::Field;
use crate::arithmetic::modular::lanes::Lanes;
use crate::arithmetic::modular::products::{self, Products};
use crate::arithmetic::modular::reconstruction::{Dimensions, Problem};
use crate::error::Result;
use crate::progress::Meter;
use crate::rows::Row;
use crate::shape::Shape;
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
    tops: &'a [u32],
    surplus: Surplus<'a>,
    dimensions: Dimensions,
}

/// For a component in any orientation, whose X has at most `bits`.
pub fn dimensions(component: Shape<'_>, bits: u64) -> Dimensions {
    let (order, span) = (component.order(), component.span());
    // X divides f, and D ≤ Π C(vᵢ, uᵢ) < 2^(order × span).
    let bits = bits.min(rough_bits(order, component.cells() as u32, 1)).min(order as u64 * u64::from(span));
    Dimensions {
        values: 1,
        scratch: table_len(order, span) + determinant::vectors(order, component.band_height()),
        bits,
    }
}

fn table_len(order: usize, span: u32) -> usize {
    products::vectors(span as usize, (order * order / 4).max(64))
}

impl<'a> Aitken<'a> {
    pub fn new<'m: 'a>(
        shape: Shape<'a>,
        surplus: Surplus<'a>,
        dimensions: Dimensions,
        arena: &mut Arena<'m>,
    ) -> Result<Self> {
        let tops = arena.take::<u32>(shape.len())?;
        tops.iter_mut().zip(shape.tops()).for_each(|(place, top)| *place = top as u32);
        Ok(Self { shape, tops, surplus, dimensions })
    }
}

struct Matrix<'a, L: Lanes> {
    rows: &'a [Row],
    span: u32,
    table: Products<'a, L>,
}

impl<L: Lanes> Matrix<'_, L> {
    /// T(d).
    #[inline(always)]
    fn quotient(&self, field: &Field<L>, d: u32) -> L::Vector {
        self.table.of(field, (self.span - d) as usize)
    }
}

impl<L: Lanes> Columns<L> for Matrix<'_, L> {
    #[inline(always)]
    fn fill(&self, field: &Field<L>, column: usize, top: usize, entries: &mut [L::Vector]) {
        let first = self.rows[column].first;
        for (entry, row) in entries.iter_mut().zip(&self.rows[top..]) {
            *entry = self.quotient(field, row.last - first);
        }
    }
}

impl Problem for Aitken<'_> {
    fn dimensions(&self) -> Dimensions {
        self.dimensions
    }

    #[inline(always)]
    fn solve<L: Lanes>(
        &mut self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector> {
        let (order, span) = (self.shape.len(), self.shape.span());
        let (table, scratch) = scratch.split_at_mut(table_len(order, span));
        let table = Products::falling(field, field.residue(span), span as usize, table, meter)?;
        let matrix = Matrix { rows: self.shape.rows(), span, table };
        let mut result = determinant(field, &matrix, Band { tops: self.tops, depth: order }, scratch, meter)?;
        let mut known = field.pow(matrix.quotient(field, 0), order as u32);
        for (u, v) in self.shape.shifted() {
            result.numerator = field.mul(result.numerator, matrix.quotient(field, u));
            result.denominator = field.mul(result.denominator, matrix.quotient(field, v));
        }
        for (prime, exponent) in self.surplus.powers() {
            known = field.mul(known, field.pow(field.residue(prime), exponent));
        }
        numerators[0] = result.numerator;
        Ok(field.mul(result.denominator, known))
    }
}
