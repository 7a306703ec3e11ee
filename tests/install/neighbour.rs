//! Another Rust static library, with `std`, a panic handler and builtins of its own.

/// Allocates, unwinds and divides 128-bit numbers. Returns `factor`.
#[unsafe(no_mangle)]
pub extern "C" fn neighbour(factor: u32) -> u32 {
    let digits = (u128::from(factor) << 90).to_string();
    let unwound = std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err();
    digits.parse::<u128>().map_or(0, |wide| (wide / (u128::from(unwound) << 90)) as u32)
}
