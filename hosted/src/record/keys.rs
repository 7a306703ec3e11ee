//! The keys that a record can have, and where the value of each comes from.

use crate::error::{Error, Result};
use crate::joined::joined;
use ladder_invariants::{Fiber, Invariants, Quantity};

/// Where a value comes from.
#[derive(Clone, Copy, Debug)]
pub enum Source {
    /// The value is a small integer.
    Number(fn(&Fiber<'_>, &Invariants) -> i64),
    Gorenstein,
    /// The value is the degree in which the Hilbert function is asked for.
    Degree(u64),
    /// The value is a pair of bounds, which a record has unless it has the multiplicity itself.
    Bounds,
    Big(Quantity),
}

/// These keys come besides the core's quantities. One that is also a quantity is a JSON number here.
const SMALL: &[(&str, Source)] = &[
    ("analytic_spread", Source::Number(|_, found| found.analytic_spread as i64)),
    ("regularity", Source::Number(|_, found| found.regularity as i64)),
    ("reduction_number", Source::Number(|_, found| found.reduction_number as i64)),
    ("a_invariant", Source::Number(|_, found| found.a_invariant)),
    ("sequence_index", Source::Number(|_, found| found.sequence_index as i64)),
    ("gorenstein", Source::Gorenstein),
    ("multiplicity_log2", Source::Bounds),
    ("height", Source::Number(|fiber, _| fiber.ladder().height().into())),
    ("projective_dimension", Source::Number(|fiber, _| fiber.ladder().projective_dimension().into())),
];

/// These keys repeat the question, so a record has them unasked.
const UNASKED: [&str; 5] = ["rows", "copies", "row_order", "column_order", "degree"];

/// The keys that a [`Record`](crate::Record) is to have, in their order.
#[derive(Clone, Debug)]
pub struct Keys(pub(super) Vec<(&'static str, Source)>);

impl Keys {
    /// These are the keys of the paper's invariants.
    pub const INVARIANTS: &[&str] = &[
        "analytic_spread",
        "regularity",
        "reduction_number",
        "a_invariant",
        "sequence_index",
        "multiplicity",
        "gorenstein",
        "multiplicity_log2",
    ];

    /// Takes the keys by their names, and each only once. The key `hilbert_function` needs a `degree`, and brings
    /// that key with it. The key `multiplicity` brings `multiplicity_log2`.
    ///
    /// # Errors
    /// [`Error::Key`] for a name that is no key, whose message lists all keys, and for a degree that is missing.
    pub fn new(names: &[impl AsRef<str>], degree: Option<u64>) -> Result<Self> {
        let names: Vec<&str> = names.iter().map(AsRef::as_ref).filter(|name| !UNASKED.contains(name)).collect();
        let mut keys = Vec::<(&str, Source)>::new();
        for &name in &names {
            let found = every_key().find(|&(key, _)| key == name).ok_or_else(|| unknown(name))?;
            match found {
                _ if keys.iter().any(|&(key, _)| key == name) => {}
                (key, Source::Big(Quantity::HilbertFunction(_))) => {
                    let degree = degree.ok_or_else(|| Error::Key(format!("the key `{key}` needs a degree")))?;
                    let value = Source::Big(Quantity::HilbertFunction(degree));
                    keys.extend([("degree", Source::Degree(degree)), (key, value)]);
                }
                (_, Source::Big(Quantity::Multiplicity)) if !names.contains(&"multiplicity_log2") => {
                    keys.extend([found, ("multiplicity_log2", Source::Bounds)]);
                }
                _ => keys.push(found),
            }
        }
        Ok(Self(keys))
    }

    /// Gives the line that names the columns of [`Record::write_csv`](crate::Record::write_csv).
    pub fn csv_header(&self) -> String {
        let columns = self.0.iter().map(|(key, source)| match source {
            Source::Bounds => format!(",{key}_lower,{key}_upper"),
            _ => format!(",{key}"),
        });
        format!("rows,copies{}", joined(columns, ""))
    }
}

fn every_key() -> impl Iterator<Item = (&'static str, Source)> + Clone {
    let big = Quantity::NAMED.iter().filter(|(name, _)| SMALL.iter().all(|(small, _)| small != name));
    SMALL.iter().copied().chain(big.map(|&(name, quantity)| (name, Source::Big(quantity))))
}

fn unknown(name: &str) -> Error {
    Error::Key(format!("there is no key `{name}`; the keys are {}", joined(every_key().map(|(key, _)| key), ", ")))
}
