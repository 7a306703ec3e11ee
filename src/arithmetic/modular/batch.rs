//! A batch is one prime in each lane. It is solved on any thread, and then absorbed on the caller's.

use super::field::Constants;
use super::garner::Known;
use super::lanes::{Lanes, Task, as_lanes};
use super::moduli::{FIRST_MODULI, Moduli};
use super::problem::{Dimensions, Problem};
use super::simd::{self, WIDEST};
use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::HAS_SHORTCUTS;
use crate::workspace::Arena;

/// One prime for each lane.
pub struct Batch {
    lanes: usize,
    constants: Constants,
    solution: Option<Solution>,
}

/// What a batch keeps once it is solved. Any further numerators stay in the memory that it was solved
/// in. So batches can take turns in one memory if the problem has a single number.
struct Solution {
    first_numerator: [u32; WIDEST],
    denominator: [u32; WIDEST],
}

impl Batch {
    /// Makes an unsolved batch. The number of `primes` must be a lane count that this processor runs.
    #[inline(never)]
    pub fn new(primes: &[u32]) -> Self {
        // Small problems take only the first batch, and the divisions for its constants would be felt.
        let is_first = HAS_SHORTCUTS && primes.iter().eq(&FIRST_MODULI[..primes.len()]);
        let constants = if is_first { const { Constants::new(&FIRST_MODULI) } } else { Constants::new(primes) };
        Self { lanes: primes.len(), constants, solution: None }
    }

    pub fn is_solved(&self) -> bool {
        self.solution.is_some()
    }

    /// If the batch has been solved, in `memory`, this adds its residues to what is `known`.
    pub fn absorb(&self, known: &mut Known<'_>, mut memory: Arena<'_>, meter: &mut Meter<'_>) -> Result<()> {
        let (constants, Some(solution)) = (&self.constants, &self.solution) else { return Ok(()) };
        simd::dispatch(self.lanes, Absorb { constants, solution, known, memory: memory.scope(), meter })
    }
}

/// Any [`Problem`]. Through this trait, the code that deals out batches is compiled once for all problems.
pub trait Solver: Sync {
    fn dimensions(&self) -> Dimensions;

    fn moduli(&self) -> Moduli;

    /// Solves `batch` in `memory`.
    fn solve_batch(&self, batch: &mut Batch, memory: Arena<'_>, meter: &mut Meter<'_>) -> Result<()>;
}

impl<P: Problem> Solver for P {
    fn dimensions(&self) -> Dimensions {
        Problem::dimensions(self)
    }

    fn moduli(&self) -> Moduli {
        Problem::moduli(self)
    }

    fn solve_batch(&self, batch: &mut Batch, mut memory: Arena<'_>, meter: &mut Meter<'_>) -> Result<()> {
        simd::dispatch(batch.lanes, Solve { batch, problem: self, memory: memory.scope(), meter })
    }
}

/// The task of solving a batch, which runs on the lanes that suit it.
struct Solve<'s, 'm, P> {
    batch: &'s mut Batch,
    problem: &'s P,
    /// It gets the numerators, followed by the problem's scratch.
    memory: Arena<'s>,
    meter: &'s mut Meter<'m>,
}

impl<P: Problem> Task for Solve<'_, '_, P> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(mut self, lanes: L) -> Self::Output {
        let (field, dimensions) = (self.batch.constants.field(lanes), Problem::dimensions(self.problem));
        let has_spare = L::COUNT > 1 && dimensions.fastest_batch_bytes(L::COUNT) <= self.memory.len();
        let count = dimensions.values + dimensions.scratch + if has_spare { dimensions.spare } else { 0 };
        let (numerators, scratch) = self.memory.take::<L::Vector>(count)?.split_at_mut(dimensions.values);
        let denominator = self.problem.solve(&field, numerators, scratch, self.meter)?;
        let solution = self.batch.solution.insert(Solution { first_numerator: [0; WIDEST], denominator: [0; WIDEST] });
        solution.first_numerator[..L::COUNT].copy_from_slice(as_lanes(&numerators[0]));
        solution.denominator[..L::COUNT].copy_from_slice(as_lanes(&denominator));
        Ok(())
    }
}

/// The task of adding a solved batch's residues to what is known.
struct Absorb<'s, 'k, 'm> {
    constants: &'s Constants,
    solution: &'s Solution,
    known: &'s mut Known<'k>,
    memory: Arena<'s>,
    meter: &'s mut Meter<'m>,
}

impl Task for Absorb<'_, '_, '_> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(mut self, lanes: L) -> Result<()> {
        let numerators = self.memory.take::<L::Vector>(self.known.count())?;
        numerators[0] = lanes.load(&self.solution.first_numerator);
        self.known.absorb(&self.constants.field(lanes), numerators, lanes.load(&self.solution.denominator), self.meter)
    }
}
