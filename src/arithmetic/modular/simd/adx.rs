//! Rows of a schoolbook product on x86-64, with the two carry flags of ADX. The compiler uses only one, and takes
//! twice as long.

use super::AddRows;
use bytemuck::{cast, cast_slice, cast_slice_mut};
use crypto_bigint::Word;

cpufeatures::new!(has_adx, "adx", "bmi2");

/// The loop, if this processor can run it.
pub fn detect() -> Option<AddRows<6>> {
    (Word::BITS == 64 && has_adx::get() && carries_are_right()).then_some(add_rows)
}

/// The emulator Bochs 2.7 claims ADX, but gets the carry of `adox` wrong. So the loop is tried on the largest limbs:
/// every step has a carry, and the result is all ones again.
fn carries_are_right() -> bool {
    let (mut sum, mut carries) = ([Word::MAX], [Word::MAX; 6]);
    add_rows(&mut sum, &[Word::MAX], &[Word::MAX; 6], &mut carries);
    carries.into_iter().fold(sum[0], |all, limb| all & limb) == Word::MAX
}

#[inline(always)]
fn add_rows(sum: &mut [Word], long: &[Word], short: &[Word; 6], carries: &mut [Word; 6]) {
    let mut c: [u64; 6] = cast(*carries);
    for (limb, &factor) in cast_slice_mut::<_, u64>(sum).iter_mut().zip(cast_slice::<_, u64>(long)) {
        // The low halves of the products are added with one flag, and the old carries with the other.
        // SAFETY: only `detect` tries or hands out this function, once it has found the instructions and 64-bit limbs.
        // The code reads the six limbs of `short`, and writes only the registers that it declares.
        unsafe {
            core::arch::asm!(
                "xor {low:e}, {low:e}",
                "adox {limb}, {0}", "mulx {0}, {low}, [{short}]", "adcx {limb}, {low}",
                "adox {0}, {1}", "mulx {1}, {low}, [{short} + 8]", "adcx {0}, {low}",
                "adox {1}, {2}", "mulx {2}, {low}, [{short} + 16]", "adcx {1}, {low}",
                "adox {2}, {3}", "mulx {3}, {low}, [{short} + 24]", "adcx {2}, {low}",
                "adox {3}, {4}", "mulx {4}, {low}, [{short} + 32]", "adcx {3}, {low}",
                "adox {4}, {5}", "mulx {5}, {low}, [{short} + 40]", "adcx {4}, {low}",
                "mov {low:e}, 0", "adox {5}, {low}", "adcx {5}, {low}",
                inout(reg) c[0], inout(reg) c[1], inout(reg) c[2], inout(reg) c[3], inout(reg) c[4], inout(reg) c[5],
                limb = inout(reg) *limb, low = out(reg) _, short = in(reg) short, in("rdx") factor,
                options(pure, readonly, nostack),
            );
        }
    }
    *carries = cast(c);
}

#[cfg(test)]
mod tests {
    /// A fault in the loop would otherwise only turn it off.
    #[test]
    fn the_loop_is_taken_wherever_the_processor_has_its_instructions() {
        let has_them = std::is_x86_feature_detected!("adx") && std::is_x86_feature_detected!("bmi2");
        assert_eq!(super::detect().is_some(), has_them);
    }
}
