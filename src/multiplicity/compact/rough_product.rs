//! The logarithm of a product to within two bits, with no table and no floating point.

/// A product of fewer than 2^10 factors, each from 1 to 2^10, rounded down to `mantissa` · 2^`exponent`.
#[derive(Clone, Copy)]
pub struct RoughProduct {
    mantissa: u32,
    exponent: i32,
}

impl RoughProduct {
    /// The product is less than 2 to the power of [`Self::log2_below`] plus this. One bit is for the
    /// fraction of the logarithm. The other is for rounding: a factor causes at most two shifts, each
    /// leaves at least 14 bits, and (1 + 2^−14)^2048 < 2.
    pub const SLACK: i32 = 2;

    /// A positive number. It must be less than 2^22 if it is to be multiplied.
    pub const fn new(value: u32) -> Self {
        Self { mantissa: value, exponent: 0 }
    }

    /// Multiplies by the numbers after `from`, up to `to`.
    #[inline(never)]
    pub fn multiply_by_range(&mut self, from: u32, to: u32) {
        let Self { mut mantissa, mut exponent } = *self;
        for below in from..to {
            mantissa *= below + 1;
            while mantissa >> 22 != 0 {
                (mantissa, exponent) = (mantissa >> 8, exponent + 8);
            }
        }
        *self = Self { mantissa, exponent };
    }

    /// A lower bound on log2 of the product.
    #[inline(never)]
    pub fn log2_below(mut self) -> i32 {
        while self.mantissa > 1 {
            self = Self { mantissa: self.mantissa / 2, exponent: self.exponent + 1 };
        }
        self.exponent
    }
}
