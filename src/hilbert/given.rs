//! An h-vector that the caller has computed before.

use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::lanes::{Lanes, as_lanes};
use crate::arithmetic::modular::limbs::Weights;
use crate::error::{Error, Result, ensure};
use crate::progress::Meter;

/// Its entries lie end to end, each in `width` 32-bit limbs.
#[derive(Clone, Copy)]
pub struct Given<'a> {
    pub limbs: &'a [u32],
    pub width: usize,
}

impl Given<'_> {
    /// The number of entries, or 0 if the limbs make no whole number of them.
    pub fn len(&self) -> usize {
        if self.limbs.len().checked_rem(self.width) == Some(0) { self.limbs.len() / self.width } else { 0 }
    }

    /// Writes the residues of the entries to `h`, and checks them against the value of the Hilbert function in the
    /// degree of the last one. That value is Σⱼ hⱼ C(t + ℓ − 1, t), where t entries follow hⱼ.
    #[inline(always)]
    pub fn residues<L: Lanes>(
        &self,
        field: &Field<L>,
        spread: u64,
        value: Fraction<L::Vector>,
        h: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let weights = Weights::new(field, self.width);
        let mut sum = Fraction { numerator: field.zero(), denominator: field.one() };
        for (j, entry) in self.limbs.chunks_exact(self.width).enumerate() {
            let len = entry.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
            h[j] = weights.residue_of_pieces(field, &entry[..len], meter)?;
            // Horner's rule: from t to t + 1, the binomial gains the factor (t + ℓ)/(t + 1).
            let t = (h.len() - 1 - j) as u64;
            let factor = Fraction { numerator: field.residue_u64(t + spread), denominator: field.residue_u64(t + 1) };
            sum = field.mul_fractions(sum, factor);
            sum.numerator = field.add(sum.numerator, field.mul(h[j], sum.denominator));
            meter.tick(self.width + 8)?;
        }
        let gap = field.sub(field.mul(sum.numerator, value.denominator), field.mul(value.numerator, sum.denominator));
        let mut lanes = as_lanes(&gap).iter().zip(as_lanes(&value.denominator));
        ensure(lanes.all(|(&gap, &denominator)| gap == 0 || denominator == 0), Error::InvalidItem)
    }
}
