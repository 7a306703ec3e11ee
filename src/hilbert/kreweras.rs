//! The Hilbert function of one component modulo primes, by Kreweras's determinant.
//!
//! The entry in row a and column b is C(s + d, d), with d = v_a − u_b and s = k − a + b. It is zero
//! where either is negative, so the profile ends both above and below the diagonal.

use super::hooks::Diagram;
use super::pascal::{self, Pascal};
use super::roots;
use crate::arithmetic::modular::binomial_matrix::{Extent, Factorials};
use crate::arithmetic::modular::determinant::{self, Profile};
use crate::arithmetic::modular::field::{Field, apart};
use crate::arithmetic::modular::fractions::Fractions;
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::rows::Row;
use crate::shape::Shape;
use crate::thresholds::{DIAGONAL_GAIN, PASCAL_LINE_PER_ENTRY, ROOTS_ORDER, Shortcut};

/// The extent of a component's matrix at the degrees where its profile reaches the bottom.
pub fn extent(component: Shape<'_>) -> Extent {
    let (order, height) = (component.order(), component.profile_height());
    Extent { order, height, max_offset: order - 1 + height, max_d: component.span() as usize }
}

/// How the values in the degrees 0, 1, 2, … are found, if there are spare vectors.
#[derive(Clone, Copy)]
enum Method<'a> {
    /// Each degree makes its own tables of factorials. This needs no spare vectors.
    Apart,
    /// All degrees share whole tables of factorials.
    Shared,
    /// The entries come from a table of Pascal's triangle with so many vectors.
    Pascal(usize),
    /// The shared tables serve a smaller determinant.
    Hooks(Diagram<'a>),
}

/// The plan for the first `degrees` values of one component, which may be in any orientation.
pub struct Series<'a> {
    method: Method<'a>,
    extent: Extent,
    /// The extent of tables that serve all the degrees.
    shared: Extent,
    degrees: usize,
    uses_roots: bool,
}

impl<'a> Series<'a> {
    pub fn new(component: Shape<'a>, extent: Extent, degrees: usize) -> Self {
        let Extent { order, height, max_d, .. } = extent;
        let is_smaller = |diagram: &Diagram<'_>| DIAGONAL_GAIN * diagram.work() < determinant::work(order, height);
        let is_short = max_d <= PASCAL_LINE_PER_ENTRY * order * (order + height) / 2;
        let method = if let Some(diagram) =
            Diagram::new(component).filter(|d| Shortcut::DiagonalHooks.is_taken(is_smaller(d)))
        {
            Method::Hooks(diagram)
        } else if let Some(len) = pascal::table_len(extent).filter(|_| Shortcut::Pascal.is_taken(is_short)) {
            Method::Pascal(len)
        } else if Shortcut::SharedFactorials.is_taken(true) {
            Method::Shared
        } else {
            Method::Apart
        };
        let uses_roots = !matches!(method, Method::Hooks(_)) && Shortcut::Roots.is_taken(order >= ROOTS_ORDER);
        Self { method, extent, shared: Extent { max_offset: degrees + order, ..extent }, degrees, uses_roots }
    }

    fn tables_len(&self) -> usize {
        match self.method {
            Method::Apart => 0,
            Method::Shared => self.shared.whole_tables_len(),
            Method::Pascal(len) => len,
            Method::Hooks(diagram) => self.shared.whole_tables_len() + diagram.scratch_len(),
        }
    }

    /// The vectors that it takes beyond the extent's scratch.
    pub fn spare_len(&self) -> usize {
        self.tables_len() + if self.uses_roots { 2 * self.degrees } else { 0 }
    }

    pub fn work(&self) -> u64 {
        let Extent { order, height, .. } = self.extent;
        self.degrees as u64
            * if let Method::Hooks(diagram) = self.method { diagram.work() } else { determinant::work(order, height) }
    }
}

/// Kreweras's matrix for one component, which is given in its cheaper orientation.
pub struct Kreweras<'a> {
    pub rows: &'a [Row],
    pub tops: &'a [u32],
    pub extent: Extent,
}

impl Kreweras<'_> {
    /// Multiplies `values` by H(`lowest`), H(`lowest` + 1), and so on.
    #[inline(always)]
    pub fn multiply<L: Lanes>(
        &self,
        field: &Field<L>,
        lowest: u64,
        values: &mut Fractions<'_, L::Vector>,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (shape, count) = (Shape::new(self.rows), values.len());
        let (scratch, spare) = scratch.split_at_mut(self.extent.scratch_len());
        let series =
            (const { L::COUNT > 1 } && lowest == 0 && count > 1).then(|| Series::new(shape, self.extent, count));
        let series = series.filter(|series| series.spare_len() <= spare.len());
        let (tables, spare) = spare.split_at_mut(series.as_ref().map_or(0, Series::tables_len));
        let (method, shared) =
            series.as_ref().map_or((Method::Apart, self.extent), |series| (series.method, series.shared));

        let known =
            if series.is_some_and(|series| series.uses_roots) { roots::values_needed(shape).min(count) } else { count };
        // The roots are those of this component's function, so it is kept apart until it is extended.
        let mut own = if known < count { Some(Fractions::ones(field, &mut spare[..2 * count])) } else { None };
        let first = &mut own.as_mut().map_or_else(|| values.first(known), |own| own.first(known));
        match method {
            Method::Pascal(_) if const { L::COUNT > 1 } => {
                apart!(field, self.by_pascal(field, tables, first, scratch, meter))?
            }
            Method::Hooks(diagram) if const { L::COUNT > 1 } => apart!(field, {
                let (tables, scratch) = tables.split_at_mut(shared.whole_tables_len());
                let tables = apart!(field, Factorials::new(field, shared, 0, tables, meter))?;
                diagram.multiply(field, &tables, first, scratch, meter)
            })?,
            _ => apart!(field, self.by_factorials(field, lowest, (shared, tables), first, scratch, meter))?,
        }
        let Some(mut own) = own.filter(|_| const { L::COUNT > 1 }) else { return Ok(()) };
        apart!(field, {
            roots::extend(field, shape, known, &mut own, meter)?;
            for k in 0..count {
                values.multiply(field, k, own.get(k));
            }
            meter.tick(4 * count)
        })
    }

    fn profile(&self, degree: u64) -> Profile<'_> {
        Profile { tops: self.tops, depth: degree.min(self.extent.order as u64 - 1) as usize }
    }

    /// Takes one determinant for each value from H(0) on, with its entries from a `table` of Pascal's triangle.
    #[inline(always)]
    fn by_pascal<L: Lanes>(
        &self,
        field: &Field<L>,
        table: &mut [L::Vector],
        values: &mut Fractions<'_, L::Vector>,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (mut pascal, scratch) =
            (Pascal::new(self.rows, self.extent, table), &mut scratch[self.extent.tables_len()..]);
        // H(0) is 1.
        for k in 1..values.len() {
            pascal.advance(field, k, self.extent.height);
            meter.tick(self.extent.max_d)?;
            values.multiply(
                field,
                k,
                determinant::determinant(field, &pascal, self.profile(k as u64), scratch, meter)?,
            );
            meter.reach(k as u64, values.len() as u64);
        }
        Ok(())
    }

    /// Takes one determinant for each value, with its entries from tables of factorials. One set of tables serves
    /// all the degrees if `shared` has room for it.
    #[inline(always)]
    fn by_factorials<L: Lanes>(
        &self,
        field: &Field<L>,
        lowest: u64,
        shared: (Extent, &mut [L::Vector]),
        values: &mut Fractions<'_, L::Vector>,
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (own, scratch) = scratch.split_at_mut(self.extent.tables_len());
        let (rows, is_shared) = (self.rows, !shared.1.is_empty());
        let memory = if is_shared { shared.1 } else { own };
        // H(0) is 1.
        let mut k = usize::from(lowest == 0);
        while k < values.len() {
            let (degree, depth) = (lowest + k as u64, self.profile(lowest + k as u64).depth);
            let own = Extent { max_offset: depth + self.extent.height, ..self.extent };
            let (extent, base, end) =
                if is_shared { (shared.0, 0, values.len()) } else { (own, degree - depth as u64, k + 1) };
            let memory = &mut memory[..if is_shared { extent.whole_tables_len() } else { extent.tables_len() }];
            let tables = apart!(field, Factorials::new(field, extent, base, memory, meter))?;
            while k < end {
                let degree = lowest + k as u64;
                let entry =
                    |a: usize, b: usize| ((degree - base) as usize + b - a, (rows[a].last - rows[b].first) as usize);
                values.multiply(field, k, tables.determinant(field, self.profile(degree), entry, scratch, meter)?);
                meter.reach(k as u64, values.len() as u64);
                k += 1;
            }
        }
        Ok(())
    }
}
