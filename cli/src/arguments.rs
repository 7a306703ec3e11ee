//! The command line. The doc comments are the help text.

use crate::input;
use clap::{ArgGroup, Args, CommandFactory, Parser, Subcommand, value_parser};
use ladder_hosted::read::Meaning;
use std::ffi::OsString;
use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

const EXAMPLES: &str = "\
Examples:
  ladder '[1,5] [3,6] [4,9]' -r 2     intervals, in most spellings
  ladder 3x6 --json                   a generic matrix
  ladder hilbert 6,4,4/1,1            a skew shape
  ladder matrix.tex                   a file with the matrix, or a printout of it
  ladder --as shape 6,4,4             bare numbers, and what they are
  ladder tableaux 20x40 --random      a uniformly random tableau
  ladder all 3 7 | ladder batch --csv

Exit status: 0 done, 1 bad input or past a limit, 2 bad usage, 3 cannot read or write.";

/// Exact invariants of the special fiber ring of a ladder determinantal module
#[derive(Parser)]
#[command(name = "ladder", version, propagate_version = true, after_help = EXAMPLES)]
#[command(arg_required_else_help = true, args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub question: Question,
}

#[derive(Subcommand)]
pub enum Command {
    /// The h-vector, the numbers of generators and equations, and the Hilbert function and polynomial
    Hilbert {
        #[command(flatten)]
        question: Question,
        #[command(flatten)]
        extras: Extras,
    },
    /// The height, the projective dimension and the Betti table of the ideal of maximal minors
    Ideal(Question),
    /// List or count the excited diagrams
    Excited {
        #[command(flatten)]
        list: List,
        #[command(flatten)]
        sheet: Sheet,
        /// Count the diagrams, without listing them
        #[arg(long, conflicts_with_all = ["limit", "svg"])]
        count: bool,
        /// Give up the count after this time
        #[arg(long, value_name = "SECONDS", value_parser = seconds, requires = "count")]
        time_limit: Option<Duration>,
        #[command(flatten)]
        threads: Threads,
    },
    /// List the maximal cliques, or draw some at random
    Cliques {
        #[command(flatten)]
        list: ModuleList,
        #[command(flatten)]
        choice: Choice,
    },
    /// List the standard tableaux of the skew shape, or draw some at random
    Tableaux {
        #[command(flatten)]
        list: List,
        #[command(flatten)]
        choice: Choice,
        #[command(flatten)]
        sheet: Sheet,
    },
    /// List the equations of the ring, which are a Groebner basis
    Equations(ModuleList),
    /// List the equations of the Rees algebra: the linear ones, and then those of the ring
    Rees(ModuleList),
    /// List the elements of the lattice, which stand for the generators of the module
    Elements(ModuleList),
    /// List the join-irreducible elements of the lattice
    JoinIrreducibles(ModuleList),
    /// List the cover relations among the join-irreducible elements
    Covers(ModuleList),
    /// List the join-meet relations
    Relations(ModuleList),
    /// List the steps of Construction 4.1
    Construction(ModuleList),
    /// Write a LaTeX document with the matrix and the skew diagram
    Latex(Ladder),
    /// Write an SVG image with the matrix and the skew diagram
    Svg(Ladder),
    /// Write a Macaulay2 script that computes the invariants from the definition
    Macaulay2 {
        #[command(flatten)]
        ladder: Ladder,
        #[command(flatten)]
        module: Module,
    },
    /// Read one ladder a line, and write its invariants as JSON Lines or CSV
    Batch(Batch),
    /// List the normalized ladders with N rows and M columns
    All {
        #[arg(value_name = "N")]
        rows: usize,
        #[arg(value_name = "M")]
        columns: u32,
        #[command(flatten)]
        length: Length,
    },
}

#[derive(Args)]
pub struct Ladder {
    /// Intervals, NxM, a skew shape, a file with one of these or a matrix, or - for standard input
    #[arg(value_name = "LADDER", required = true)]
    pub words: Vec<OsString>,
    #[command(flatten)]
    pub numbers: BareNumbers,
}

#[derive(Args, Clone, Copy)]
pub struct BareNumbers {
    /// Say what bare numbers are, where they have several readings
    #[arg(long = "as", value_name = "KIND", value_parser = input::meanings())]
    pub meaning: Option<Meaning>,
}

#[derive(Args, Clone, Copy)]
pub struct Module {
    /// The number of copies of the ideal in the module [default: what the ladder's text names, or 1]
    #[arg(short = 'r', long, value_name = "R", value_parser = value_parser!(u32).range(1..))]
    pub copies: Option<u32>,
}

#[derive(Args, Clone, Copy)]
pub struct TimeLimit {
    /// Leave out the big integers that take longer; 0 leaves out all
    #[arg(id = "time_limit", long = "time-limit", value_name = "SECONDS", value_parser = seconds)]
    pub limit: Option<Duration>,
}

#[derive(Args, Clone, Copy)]
pub struct Threads {
    /// Compute on at most this many threads [default: one for each core]
    #[arg(long, value_name = "N")]
    pub threads: Option<NonZero<usize>>,
}

#[derive(Args, Clone)]
pub struct Only {
    /// Compute just these JSON keys, such as regularity,h_vector
    #[arg(id = "only", long = "only", value_name = "KEY,...", value_delimiter = ',')]
    pub keys: Vec<String>,
}

#[derive(Args, Clone, Copy, Default)]
pub struct Extras {
    /// Also give the Hilbert function in this degree
    #[arg(long, value_name = "K")]
    pub degree: Option<u64>,
    /// Also give the Hilbert polynomial
    #[arg(long)]
    pub polynomial: bool,
    /// Also give the Hilbert coefficients e_i, which are the Betti numbers of the initial ideal's Alexander dual.
    /// For those of the ideal of minors, see `ladder ideal`
    #[arg(long)]
    pub betti: bool,
}

#[derive(Args, Clone, Copy)]
pub struct Length {
    /// Stop after this many lines
    #[arg(long, value_name = "COUNT")]
    pub limit: Option<u64>,
}

#[derive(Args)]
pub struct Question {
    #[command(flatten)]
    pub ladder: Ladder,
    #[command(flatten)]
    pub module: Module,
    /// Write one JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub only: Only,
    #[command(flatten)]
    pub time: TimeLimit,
    #[command(flatten)]
    pub threads: Threads,
}

#[derive(Args)]
pub struct List {
    #[command(flatten)]
    pub ladder: Ladder,
    /// Write one JSON object a line
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub length: Length,
}

#[derive(Args)]
pub struct ModuleList {
    #[command(flatten)]
    pub list: List,
    #[command(flatten)]
    pub module: Module,
}

#[derive(Args)]
pub struct Choice {
    /// Start at the item that has this rank, which is its number in the listing from 0
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    pub at: Option<String>,
    /// Give the rank of this line of the listing, or with - of each line of standard input
    #[arg(long, value_name = "ITEM", conflicts_with_all = ["at", "limit", "random"])]
    pub rank: Option<String>,
    /// Draw uniformly at random: one item, or as many as --limit says
    #[arg(long, conflicts_with = "at")]
    pub random: bool,
    /// Repeat the draws that had this seed [default: a new one, which is noted on standard error]
    #[arg(long, value_name = "S", requires = "random")]
    pub seed: Option<u64>,
}

#[derive(Args, Clone, Copy)]
pub struct Sheet {
    /// Write one SVG image with a picture of each item
    #[arg(long, conflicts_with = "json")]
    pub svg: bool,
}

#[derive(Args, Clone)]
#[command(group = ArgGroup::new("keys").args(["hilbert", "only"]).multiple(true))]
#[command(group = ArgGroup::new("more").args(["degree", "polynomial", "betti"]).multiple(true).requires("keys"))]
pub struct Batch {
    /// The file, or - for standard input
    #[arg(default_value = "-")]
    pub file: PathBuf,
    #[command(flatten)]
    pub module: Module,
    /// Write JSON Lines, which is the default
    #[arg(long)]
    pub json: bool,
    /// Write CSV with a header
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
    /// Add the h-vector and the numbers of generators and equations
    #[arg(long)]
    pub hilbert: bool,
    #[command(flatten)]
    pub extras: Extras,
    #[command(flatten)]
    pub only: Only,
    #[command(flatten)]
    pub numbers: BareNumbers,
    #[command(flatten)]
    pub time: TimeLimit,
    #[command(flatten)]
    pub threads: Threads,
}

/// Moves the name of a command in front of the options that stand before it, where clap expects it.
pub fn command_first(mut words: Vec<OsString>) -> Vec<OsString> {
    if !words.get(1).is_some_and(|word| word.as_encoded_bytes().starts_with(b"-")) {
        return words;
    }
    let mut definition = Arguments::command();
    definition.build();
    let takes_value = |word: &str| {
        let options = definition.get_subcommands().flat_map(clap::Command::get_arguments);
        options.filter(|option| option.get_action().takes_values()).any(|option| {
            option.get_long().is_some_and(|long| word == format!("--{long}"))
                || option.get_short().is_some_and(|short| word == format!("-{short}"))
        })
    };
    let mut at = 1;
    while let Some(word) = words.get(at).and_then(|word| word.to_str()) {
        if !word.starts_with('-') || word == "-" || word == "--" {
            if definition.find_subcommand(word).is_some() {
                words[1..=at].rotate_right(1);
            }
            break;
        }
        at += 1 + usize::from(takes_value(word));
    }
    words
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("expected a number of seconds, such as 10 or 0.5")
}
