//! The version of the library.

/// The major version of this header.
pub const LADDER_VERSION_MAJOR: u32 = 0;
/// The minor version of this header.
pub const LADDER_VERSION_MINOR: u32 = 3;
/// The patch version of this header.
pub const LADDER_VERSION_PATCH: u32 = 0;
/// The version of this header as one number that rises with each release.
pub const LADDER_VERSION_NUMBER: u32 =
    LADDER_VERSION_MAJOR * 1000000 + LADDER_VERSION_MINOR * 1000 + LADDER_VERSION_PATCH;

/// The `LADDER_VERSION_NUMBER` of the library that is linked.
#[unsafe(no_mangle)]
pub extern "C" fn ladder_version() -> u32 {
    LADDER_VERSION_NUMBER
}
