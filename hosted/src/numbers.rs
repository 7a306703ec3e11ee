//! The big integers of a ring.

use crate::error::{Error, Result};
use crate::ring::Ring;
use crate::work::memory::zeros;
use dashu_int::UBig;
use dashu_int::ops::Gcd;
use dashu_ratio::RBig;
use ladder_invariants::{Quantity, Workspace};
use std::mem::discriminant;
use std::sync::Arc;

impl Ring {
    /// Gives the multiplicity. For one copy, it counts the standard tableaux of the skew shape.
    ///
    /// # Errors
    /// This method and the next four fail as all long work of a [`Ring`] does.
    pub fn multiplicity(&self) -> Result<UBig> {
        /// Up to this many cells, asking for sizes and memory would take longer than the answer.
        const FEW_CELLS: u64 = 64;
        let (fiber, mut limbs) = (self.fiber(), [0; 8]);
        // If these buffers are too small, the general way finds the answer.
        if fiber.ladder().cells() <= FEW_CELLS
            && !self.control.is_late()
            && fiber.multiplicity_into(&mut limbs, &mut Workspace::new(&mut [0; 2048])).is_ok()
        {
            return Ok(from_limbs(&limbs));
        }
        Ok(self.evaluate(Quantity::Multiplicity)?.sum())
    }

    /// Gives the dimension of the ring in this degree.
    pub fn hilbert_function(&self, degree: u64) -> Result<UBig> {
        Ok(self.evaluate(Quantity::HilbertFunction(degree))?.sum())
    }

    /// Gives the numerator of the Hilbert series, from the constant term up.
    pub fn h_vector(&self) -> Result<Vec<UBig>> {
        Ok(self.evaluate(Quantity::HVector)?.collect())
    }

    /// Gives the coefficients of the Hilbert polynomial, from the constant term up. It equals the Hilbert function
    /// in every degree from 0 on.
    pub fn hilbert_polynomial(&self) -> Result<Vec<RBig>> {
        Ok(over_first(self.evaluate(Quantity::HilbertPolynomial)?).collect())
    }

    /// Gives the numbers of any quantity, which are one unless it is a vector.
    ///
    /// ```
    /// use ladder_hosted::{Ring, UBig, ladder_invariants::Quantity};
    ///
    /// let ring = Ring::new("2x4".parse()?, 1)?;
    /// assert!(ring.evaluate(Quantity::IdealBettiNumbers)?.eq([6u8, 8, 3].map(UBig::from)));
    /// # Ok::<(), ladder_hosted::Error>(())
    /// ```
    pub fn evaluate(&self, quantity: Quantity) -> Result<impl ExactSizeIterator<Item = UBig> + Clone + use<>> {
        Ok(self.limbs(quantity, None)?.numbers())
    }

    /// Computes a quantity. If the h-vector is at hand, those that follow from it take no determinants.
    pub(crate) fn limbs(&self, quantity: Quantity, h_vector: Option<&Limbs>) -> Result<Limbs> {
        let fiber = self.fiber();
        let named = Quantity::NAMED.iter().find(|(_, other)| discriminant(other) == discriminant(&quantity));
        let compute = || {
            let sizes_for = |workers| fiber.parallel_sizes(quantity, workers);
            let sizes = sizes_for(self.control.workers())?;
            let mut limbs = zeros(sizes.value_count.saturating_mul(sizes.limb_count))?;
            self.control.run(named.map_or("", |&(name, _)| name), sizes, sizes_for, |workspace| match h_vector {
                Some(h) => {
                    fiber.evaluate_from_h_vector(quantity, &h.limbs, h.width, &mut limbs, sizes.limb_count, workspace)
                }
                None => fiber.evaluate_into(quantity, &mut limbs, sizes.limb_count, workspace),
            })?;
            Ok(Limbs { limbs: Arc::new(limbs), width: sizes.limb_count })
        };
        compute().map_err(|error| match error {
            Error::Invalid(error) => Error::naming(error, || fiber.limit_passed(quantity)),
            other => other,
        })
    }
}

/// Numbers as the core gives them: end to end, each in `width` limbs.
#[derive(Clone)]
pub(crate) struct Limbs {
    limbs: Arc<Vec<u32>>,
    width: usize,
}

impl Limbs {
    /// The numbers are converted one at a time, because a second copy of all might not fit the memory.
    pub(crate) fn numbers(self) -> impl ExactSizeIterator<Item = UBig> + Clone {
        let Self { limbs, width } = self;
        (0..limbs.len() / width).map(move |k| from_limbs(&limbs[k * width..][..width]))
    }
}

/// Converts 32-bit limbs, low first.
pub fn from_limbs(limbs: &[u32]) -> UBig {
    let used = &limbs[..limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)];
    if cfg!(target_endian = "little") {
        return UBig::from_le_bytes(bytemuck::cast_slice(used));
    }
    UBig::from_le_bytes(&used.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>())
}

/// Converts to 32-bit limbs, low first.
pub fn to_limbs(number: &UBig) -> Vec<u32> {
    let limb = |bytes: &[u8]| bytes.iter().rfold(0, |high, &byte| high << 8 | u32::from(byte));
    number.to_le_bytes().chunks(4).map(limb).collect()
}

/// Divides positive integers by the first of them. The core gives the Hilbert polynomial times a constant, and
/// its constant term is 1.
pub fn over_first(numbers: impl Iterator<Item = UBig> + Clone) -> impl Iterator<Item = RBig> {
    let first = numbers.clone().next().unwrap_or(UBig::ONE);
    // Most of what cancels is often common to all. Taking it out first shortens each greatest common divisor.
    let common = numbers.clone().fold(first.clone(), |common, number| common.gcd(number));
    let denominator = first / &common;
    numbers.map(move |number| RBig::from_parts((number / &common).into(), denominator.clone()))
}
