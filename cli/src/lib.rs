//! The inside of the `ladder` command. This is no public interface: it is a library only so that the
//! fuzzer can reach the parser, and any release may change it.

#![doc(hidden)]
#![forbid(unsafe_code)]

mod arguments;
mod commands;
mod exact;
pub mod failure;
pub mod input;
mod output;
mod ring;
mod terminal;

use clap::Parser;
use failure::Failure;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

pub fn main() -> ExitCode {
    let arguments = arguments::Arguments::parse();
    let mut out = BufWriter::new(io::stdout().lock());
    let outcome = commands::run(arguments, &mut out);
    out.flush().map_err(Failure::Write).and(outcome).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
