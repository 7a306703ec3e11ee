//! Makes the C functions a library of their own. The panic handler lives here, so that the crates
//! below stay ordinary Rust dependencies.

#![no_std]

// Cargo's development profiles unwind, which needs `std`. The shipped profiles abort.
#[cfg(panic = "unwind")]
extern crate std;

pub use ladder_ffi::*;

// `memcpy` and `memset` come from the C library, which `no_std` does not link by itself.
#[cfg_attr(unix, link(name = "c"))]
#[cfg_attr(all(target_env = "msvc", target_feature = "crt-static"), link(name = "libcmt"))]
#[cfg_attr(all(target_env = "msvc", not(target_feature = "crt-static")), link(name = "msvcrt"))]
unsafe extern "C" {}

/// No input panics. If a bug does, the module traps, and JavaScript sees a `RuntimeError`.
#[cfg(all(panic = "abort", target_arch = "wasm32"))]
#[panic_handler]
fn trap(_: &core::panic::PanicInfo<'_>) -> ! {
    core::arch::wasm32::unreachable()
}

/// No input panics. If a bug does, the processor traps: SIGILL on a host, a fault on bare metal.
#[cfg(all(panic = "abort", not(target_arch = "wasm32")))]
#[panic_handler]
fn trap(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        // SAFETY: each instruction is undefined for good, so it touches nothing and raises an
        // exception. `abort` is the C library's, and takes no arguments.
        unsafe {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            core::arch::asm!("ud2", options(nomem, nostack));
            #[cfg(any(target_arch = "arm", target_arch = "aarch64"))]
            core::arch::asm!("udf #0", options(nomem, nostack));
            #[cfg(any(target_arch = "riscv32", target_arch = "riscv64"))]
            core::arch::asm!("unimp", options(nomem, nostack));
            #[cfg(not(any(
                target_arch = "x86",
                target_arch = "x86_64",
                target_arch = "arm",
                target_arch = "aarch64",
                target_arch = "riscv32",
                target_arch = "riscv64"
            )))]
            {
                unsafe extern "C" {
                    fn abort();
                }
                abort();
            }
        }
    }
}
