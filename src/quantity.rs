//! One entry point for every big integer.

use crate::arithmetic::integer::sink::{self, LimbSink, Sink, UintSink};
use crate::error::{Error, Result, ensure};
use crate::excited::count;
use crate::fiber::Fiber;
use crate::hilbert::{self, Given, Question};
use crate::ideal::betti;
use crate::limits;
use crate::multiplicity::excited_sum;
use crate::workspace::{Sizes, Workspace};
use core::iter::once;
use crypto_bigint::Uint;

/// A number, or a vector of numbers, that can outgrow machine integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Quantity {
    /// e(F(M)), as [`Fiber::multiplicity`].
    Multiplicity,
    /// e(F(M)) by Theorem 5.11, one excited diagram at a time. Refused when the diagrams times the
    /// cells of μ pass [`EXCITED_SUM_WORK`](crate::limits::EXCITED_SUM_WORK).
    MultiplicityByExcitedSum,
    /// The dimension of F(M) in this degree.
    HilbertFunction(u64),
    /// h₀, …, h_reg: the numerator of the Hilbert series.
    HVector,
    /// The number of minimal generators of M.
    Generators,
    /// The codimension of the defining ideal of F(M).
    Codimension,
    /// The number of minimal generators of that ideal. All are quadrics.
    Equations,
    /// β₀, …, β_reg of the Alexander dual of that ideal's initial ideal. They are also the Hilbert
    /// coefficients eᵢ of F(M). They are not those of the ideal L, which are [`Self::IdealBettiNumbers`].
    BettiNumbers,
    /// The number of excited diagrams of λ/μ.
    ExcitedDiagrams,
    /// The ℓ coefficients of (ℓ − 1)! · P, from the constant term up, where P is the Hilbert polynomial.
    /// They are positive integers, and P(k) is the Hilbert function in every degree k ≥ 0.
    HilbertPolynomial,
    /// The height of the ideal L. Like the next two, it does not depend on the copies.
    Height,
    /// The projective dimension of R/L, where R is the polynomial ring of the matrix's entries.
    ProjectiveDimension,
    /// The Betti numbers β₀, β₁, … of the ideal L, whose resolution is linear. They are as many as the
    /// projective dimension of R/L.
    IdealBettiNumbers,
}

/// The algorithm that computes a [`Quantity`].
enum Method {
    Multiplicity,
    ExcitedSum,
    ExcitedCount,
    Hilbert(Question),
    IdealBetti,
    /// The number is small, and this function gives it.
    Word(fn(&Fiber<'_>) -> u32),
}

impl Quantity {
    /// Every quantity, with the name that it has in JSON. The Hilbert function stands here in degree 0.
    pub const NAMED: &[(&str, Self)] = &[
        ("multiplicity", Self::Multiplicity),
        ("multiplicity_by_excited_sum", Self::MultiplicityByExcitedSum),
        ("hilbert_function", Self::HilbertFunction(0)),
        ("h_vector", Self::HVector),
        ("generators", Self::Generators),
        ("codimension", Self::Codimension),
        ("equations", Self::Equations),
        ("betti_numbers", Self::BettiNumbers),
        ("excited_diagrams", Self::ExcitedDiagrams),
        ("hilbert_polynomial", Self::HilbertPolynomial),
        ("height", Self::Height),
        ("projective_dimension", Self::ProjectiveDimension),
        ("ideal_betti_numbers", Self::IdealBettiNumbers),
    ];

    /// Whether the answer is a vector, even where it has one entry.
    pub const fn is_vector(self) -> bool {
        matches!(self, Self::HVector | Self::BettiNumbers | Self::HilbertPolynomial | Self::IdealBettiNumbers)
    }

    const fn method(self) -> Method {
        match self {
            Self::Multiplicity => Method::Multiplicity,
            Self::MultiplicityByExcitedSum => Method::ExcitedSum,
            Self::ExcitedDiagrams => Method::ExcitedCount,
            Self::HilbertFunction(degree) => Method::Hilbert(Question::Function(degree)),
            Self::Generators => Method::Hilbert(Question::Function(1)),
            Self::Codimension => Method::Hilbert(Question::Codimension),
            Self::Equations => Method::Hilbert(Question::Equations),
            Self::HVector => Method::Hilbert(Question::HVector),
            Self::BettiNumbers => Method::Hilbert(Question::BettiNumbers),
            Self::HilbertPolynomial => Method::Hilbert(Question::Polynomial),
            Self::Height => Method::Word(|fiber| fiber.ladder().height()),
            Self::ProjectiveDimension => Method::Word(|fiber| fiber.ladder().projective_dimension()),
            Self::IdealBettiNumbers => Method::IdealBetti,
        }
    }
}

impl Fiber<'_> {
    /// The outputs and the workspace that `quantity` needs.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`].
    pub fn sizes(&self, quantity: Quantity) -> Result<Sizes> {
        self.parallel_sizes(quantity, 1)
    }

    /// As [`Self::sizes`], with a [`Sizes::fastest_workspace`] in which this many `workers` of a
    /// [`Join`](crate::Join) all have room. For work that is too short to share, it is no larger.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`].
    pub fn parallel_sizes(&self, quantity: Quantity, workers: usize) -> Result<Sizes> {
        match quantity.method() {
            Method::Multiplicity => self.multiplicity_sizes_for(workers),
            Method::ExcitedSum => excited_sum::sizes(self),
            Method::ExcitedCount => count::sizes(self, workers),
            Method::Hilbert(question) => hilbert::sizes(self, question, workers),
            Method::IdealBetti => betti::sizes(self),
            Method::Word(_) => Sizes::new(1, 32, 1, |_| 0),
        }
    }

    /// Names the limit that a request for `quantity` has passed, once it has failed with
    /// [`Error::LimitExceeded`]. The answer is what the limit counts, and its value.
    pub fn limit_passed(&self, quantity: Quantity) -> (&'static str, u64) {
        let (cells, spread) = (self.shape().cells(), self.invariants().analytic_spread);
        match quantity.method() {
            _ if cells > limits::EXACT_CELLS => ("cells", limits::EXACT_CELLS),
            _ if self.exact_cells().is_err() => ("rows or columns in a connected part", limits::EXACT_ROWS as u64),
            Method::ExcitedSum if self.shape().inner_cells() + cells > limits::EXCITED_SUM_CELLS => {
                ("cells of lambda", limits::EXCITED_SUM_CELLS)
            }
            Method::ExcitedSum | Method::ExcitedCount if count::Plan::new(self).is_err() => {
                ("rows of mu in a connected part", limits::EXACT_ROWS as u64)
            }
            Method::ExcitedSum => ("excited diagrams times cells of mu", limits::EXCITED_SUM_WORK),
            Method::Hilbert(Question::Polynomial) if spread > limits::POLYNOMIAL_TERMS => {
                ("coefficients", limits::POLYNOMIAL_TERMS)
            }
            Method::Hilbert(_) if !quantity.is_vector() => ("bits in the value's upper bound", limits::HILBERT_BITS),
            Method::Hilbert(_) if cells > limits::SERIES_CELLS => ("cells", limits::SERIES_CELLS),
            Method::Hilbert(_) if cells * self.shape().total_order() as u64 > limits::SERIES_ROWS_TIMES_CELLS => {
                ("rows times cells", limits::SERIES_ROWS_TIMES_CELLS)
            }
            Method::IdealBetti if u64::from(self.ladder().projective_dimension()) > limits::IDEAL_BETTI_NUMBERS => {
                ("Betti numbers", limits::IDEAL_BETTI_NUMBERS)
            }
            _ => ("bytes of workspace", isize::MAX as u64),
        }
    }

    /// Writes the [`Sizes::value_count`] numbers of `quantity` at the start of `values`.
    ///
    /// ```
    /// use ladder_invariants::{Ladder, Quantity, Workspace, crypto_bigint::U64};
    ///
    /// let ladder = Ladder::<3>::new([1..=5, 3..=6, 4..=9])?;
    /// let mut h = [U64::ZERO; 8];
    /// ladder.fiber(1)?.evaluate(Quantity::HVector, &mut h, &mut Workspace::new(&mut [0; 1024]))?;
    /// assert_eq!(h, [1, 45, 424, 1271, 1390, 557, 72, 2].map(U64::from_u32));
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Overflow`] exactly when a number does not fit, [`Error::BufferTooSmall`] and
    /// [`Error::WorkspaceTooSmall`] below [`Self::sizes`], [`Error::LimitExceeded`] and
    /// [`Error::Cancelled`].
    pub fn evaluate<const LIMBS: usize>(
        &self,
        quantity: Quantity,
        values: &mut [Uint<LIMBS>],
        workspace: &mut Workspace<'_>,
    ) -> Result<()> {
        self.store(quantity, &mut UintSink(values), workspace)
    }

    /// As [`Self::evaluate`], with each number in `limb_count` 32-bit limbs, low first.
    ///
    /// # Errors
    /// As [`Self::evaluate`].
    pub fn evaluate_into(
        &self,
        quantity: Quantity,
        limbs: &mut [u32],
        limb_count: usize,
        workspace: &mut Workspace<'_>,
    ) -> Result<()> {
        self.store(quantity, &mut LimbSink { limbs, width: limb_count }, workspace)
    }

    /// As [`Self::evaluate_into`], for a caller who has this ring's [`Quantity::HVector`] already. Its entries lie end
    /// to end in `h_vector`, each in `h_limb_count` limbs. The Betti numbers and the Hilbert polynomial follow from it
    /// with almost no determinants. Any other quantity ignores it.
    ///
    /// ```
    /// use ladder_invariants::{Ladder, Quantity, Workspace};
    ///
    /// let ladder = Ladder::<2>::generic(2, 5)?;
    /// let (mut betti, mut memory) = ([0; 3], [0; 1024]);
    /// let workspace = &mut Workspace::new(&mut memory);
    /// ladder.fiber(1)?.evaluate_from_h_vector(Quantity::BettiNumbers, &[1, 3, 1], 1, &mut betti, 1, workspace)?;
    /// assert_eq!(betti, [5, 5, 1]);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`Self::evaluate`]. [`Error::InvalidItem`] if the vector has the wrong length, or gives a wrong value of the
    /// Hilbert function in the degree of its last entry.
    pub fn evaluate_from_h_vector(
        &self,
        quantity: Quantity,
        h_vector: &[u32],
        h_limb_count: usize,
        limbs: &mut [u32],
        limb_count: usize,
        workspace: &mut Workspace<'_>,
    ) -> Result<()> {
        let (given, sink) =
            (Given { limbs: h_vector, width: h_limb_count }, &mut LimbSink { limbs, width: limb_count });
        match quantity.method() {
            Method::Hilbert(question @ (Question::BettiNumbers | Question::Polynomial)) => {
                hilbert::evaluate(self, question, Some(given), sink, workspace)
            }
            _ => self.store(quantity, sink, workspace),
        }
    }

    /// Computes `quantity` and writes it to `sink`.
    fn store(&self, quantity: Quantity, sink: &mut dyn Sink, workspace: &mut Workspace<'_>) -> Result<()> {
        ensure(sink.len() > 0, Error::BufferTooSmall)?;
        match quantity.method() {
            Method::Multiplicity => self.store_multiplicity(sink, workspace),
            Method::ExcitedSum => excited_sum::evaluate(self, sink, workspace),
            Method::ExcitedCount => count::evaluate(self, sink, workspace),
            Method::Hilbert(question) => hilbert::evaluate(self, question, None, sink, workspace),
            Method::IdealBetti => betti::evaluate(self, sink, workspace),
            Method::Word(value) => workspace.start(0).and_then(|_| sink::store(sink, once(&[value(self).into()][..]))),
        }
    }
}
