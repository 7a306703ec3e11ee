//! The inside of the `ladder` command. This is no public interface, and any release may change it.

#![doc(hidden)]
#![forbid(unsafe_code)]

mod arguments;
mod commands;
mod failure;
mod input;
mod ordered_map;
mod terminal;

use clap::Parser;
use failure::Failure;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

/// The command line, for the example that writes the manual pages and the completions.
pub fn definition() -> clap::Command {
    <arguments::Arguments as clap::CommandFactory>::command()
}

pub fn main() -> ExitCode {
    let mut out = BufWriter::new(io::stdout().lock());
    let outcome = match arguments::Arguments::try_parse_from(arguments::command_first(std::env::args_os().collect())) {
        Ok(arguments) => commands::run(arguments, &mut out),
        Err(usage) if usage.use_stderr() => usage.exit(),
        Err(help) => help.print().map_err(Failure::Write),
    };
    out.flush().map_err(Failure::Write).and(outcome).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
