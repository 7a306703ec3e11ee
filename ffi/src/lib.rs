//! The C interface. It converts and calls, and holds no mathematics.
//!
//! The comments here become `include/ladder.h`, whose conventions are the safety contract of every
//! function: each pointer is null or valid for its length, and outputs overlap nothing else.

#![no_std]
#![allow(clippy::missing_safety_doc, reason = "one contract, stated above, holds for all functions")]
#![allow(rustdoc::broken_intra_doc_links, reason = "the comments are written for C")]

// The header follows this order.
mod version;

mod limits;

mod status;

mod input;

mod invariants;

mod integers;

mod quantities;

mod pool;

mod control;

mod decimal;

mod listings;

mod lattice;

mod cliques;

mod ranks;

mod call;

pub use {
    cliques::*, control::*, decimal::*, input::*, integers::*, invariants::*, lattice::*, limits::*, listings::*,
    pool::*, quantities::*, ranks::*, status::*, version::*,
};
