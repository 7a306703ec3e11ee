//! Lazy enumerations. The whole state is the current item, which the caller holds.

use crate::buffer::output;
use crate::clique::Cliques;
use crate::enumerate::Enumerate;
use crate::error::{Error, Result};
use crate::excited::Diagrams;
use crate::fiber::Fiber;
use crate::ideal::LinearTerms;
use crate::lattice::{Covers, Elements, EquationTerms, JoinIrreducibles, Lattice, Relations};
use crate::rows::Row;

/// A kind of object to list. An item is a fixed number of `u32` words, and a *tuple* is n + 1 of
/// them: a column for each row, then a copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// The tuples of 𝓛 × \[r\], from the greatest in τ down.
    Elements,
    /// The relations T_a T_b − T_{a∧b} T_{a∨b} of Theorem 2.12, as four tuples: a, b, meet, join.
    /// T_a T_b is the initial term, and a is greater than b in τ.
    Relations,
    /// The join-irreducible tuples, by the first position in which they rise and then by its value.
    JoinIrreducibles,
    /// The cover relations among the join-irreducibles, as two tuples: lower, upper.
    Covers,
    /// The maximal cliques, as their ℓ − 1 position changes, from the greatest in σ down.
    Cliques,
    /// The excited diagrams, from μ itself on. An item has the row and the column, from 1, that each
    /// cell of μ has moved to.
    ExcitedDiagrams,
    /// The terms of the quadrics that define F(M). An item is four tuples a, b, c, d and a sign word:
    /// the term T_c T_d, negated if the word is 1, of the equation whose leading term is T_a T_b.
    ///
    /// The equations come in the order of [`Self::Relations`], and each starts with its leading term,
    /// where c is a and d is b. They are a Gröbner basis in the reverse lexicographic order, with
    /// lexicographically greater tuples as greater variables.
    ///
    /// ```
    /// use ladder_invariants::{Family, Ladder};
    ///
    /// // The Plücker relation T₁₄T₂₃ − T₁₃T₂₄ + T₁₂T₃₄. Each tuple ends in its copy, 1.
    /// let ladder = Ladder::<2>::generic(2, 4)?;
    /// let mut terms = ladder.fiber(1)?.listing(Family::EquationTerms)?.items::<13>()?;
    /// assert_eq!(terms.next().unwrap()[6..], [1, 4, 1, 2, 3, 1, 0]);
    /// assert_eq!(terms.next().unwrap()[6..], [1, 3, 1, 2, 4, 1, 1]);
    /// assert_eq!(terms.next().unwrap()[6..], [1, 2, 1, 3, 4, 1, 0]);
    /// assert_eq!(terms.next(), None);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    EquationTerms,
    /// The terms of the linear equations of the Rees algebra R(M). With the quadrics of F(M), these
    /// equations generate its ideal minimally. They need the rows as given, so only
    /// [`Fiber::listing_for_rows`] lists them.
    ///
    /// A term x(i, j) T_a is the tuple a, then i and j. An item is the equation's leading term, then one of
    /// its terms, and a sign word that is 1 if that term is negated. Each equation starts with its leading
    /// term.
    ///
    /// ```
    /// use ladder_invariants::{Family, Ladder, Row};
    ///
    /// // The one equation x₁₁T₂ − x₁₂T₁ of a 1×2 matrix.
    /// let rows = [Row::new(1, 2)];
    /// let ladder = Ladder::<1>::new(rows)?;
    /// let mut terms = ladder.fiber(1)?.listing_for_rows(Family::LinearTerms, &rows)?.items::<9>()?;
    /// assert_eq!(terms.next().unwrap()[4..], [2, 1, 1, 1, 0]);
    /// assert_eq!(terms.next().unwrap()[4..], [1, 1, 1, 2, 1]);
    /// assert_eq!(terms.next(), None);
    /// # Ok::<(), ladder_invariants::Error>(())
    /// ```
    LinearTerms,
}

impl Family {
    /// Every family, with the name that it has in all languages.
    pub const NAMED: &[(&str, Self)] = &[
        ("elements", Self::Elements),
        ("relations", Self::Relations),
        ("join_irreducibles", Self::JoinIrreducibles),
        ("covers", Self::Covers),
        ("cliques", Self::Cliques),
        ("excited_diagrams", Self::ExcitedDiagrams),
        ("equation_terms", Self::EquationTerms),
        ("linear_terms", Self::LinearTerms),
    ];
}

/// The enumerator behind each [`Family`].
#[derive(Clone, Copy, Debug)]
enum Source<'a> {
    Elements(Elements<'a>),
    Relations(Relations<'a>),
    JoinIrreducibles(JoinIrreducibles<'a>),
    Covers(Covers<'a>),
    Cliques(Cliques<'a>),
    Diagrams(Diagrams<'a>),
    EquationTerms(EquationTerms<'a>),
    LinearTerms(LinearTerms<'a>),
}

/// The objects of one [`Family`], in order. A listing resumes from any of its items.
///
/// ```
/// use ladder_invariants::{Family, Ladder};
///
/// let ladder = Ladder::<2>::generic(2, 4)?;
/// let mut cliques = ladder.fiber(1)?.listing(Family::Cliques)?.items::<4>()?;
/// assert_eq!(cliques.next().unwrap(), [2, 2, 1, 1]);
/// assert_eq!(cliques.next().unwrap(), [2, 1, 2, 1]);
/// assert_eq!(cliques.next(), None);
/// # Ok::<(), ladder_invariants::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Listing<'a>(Source<'a>);

impl<'a> Fiber<'a> {
    /// The objects of `family`.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] past [`EXACT_ROWS`](crate::limits::EXACT_ROWS), or for items longer
    /// than [`OBJECT_WORDS`](crate::limits::OBJECT_WORDS). [`Error::HypothesisFails`] for [`Family::LinearTerms`].
    pub fn listing(&self, family: Family) -> Result<Listing<'a>> {
        let lattice: Lattice<'a> = self.lattice()?;
        Ok(Listing(match family {
            Family::Elements => Source::Elements(Elements(lattice)),
            Family::Relations => Source::Relations(Relations(lattice)),
            Family::JoinIrreducibles => Source::JoinIrreducibles(JoinIrreducibles(lattice)),
            Family::Covers => Source::Covers(Covers(lattice)),
            Family::Cliques => Source::Cliques(Cliques::new(lattice)?),
            Family::ExcitedDiagrams => Source::Diagrams(Diagrams::new(self.shape())?),
            Family::EquationTerms => Source::EquationTerms(EquationTerms(Relations(lattice))),
            Family::LinearTerms => return Err(Error::HypothesisFails),
        }))
    }

    /// As [`Self::listing`], for the matrix whose rows were `given` before normalizing. Only
    /// [`Family::LinearTerms`] looks at them, because normalizing keeps F(M) but changes the ideal L.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] as above. For that family, [`Error::HypothesisFails`] unless `given`
    /// normalizes to this ladder.
    pub fn listing_for_rows(&self, family: Family, given: &'a [Row]) -> Result<Listing<'a>> {
        if family == Family::LinearTerms && self.ladder().is_normal_form_of(given) {
            return Ok(Listing(Source::LinearTerms(LinearTerms { lattice: self.lattice()?, given })));
        }
        self.listing(family)
    }
}

impl<'a> Listing<'a> {
    fn source(&self) -> &dyn Enumerate {
        match &self.0 {
            Source::Elements(source) => source,
            Source::Relations(source) => source,
            Source::JoinIrreducibles(source) => source,
            Source::Covers(source) => source,
            Source::Cliques(source) => source,
            Source::Diagrams(source) => source,
            Source::EquationTerms(source) => source,
            Source::LinearTerms(source) => source,
        }
    }

    /// The number of words in each item. It can be 0.
    pub fn item_len(&self) -> usize {
        self.source().item_len()
    }

    /// Writes the first item at the start of `item`, or returns `false` if there is none.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`].
    pub fn first(&self, item: &mut [u32]) -> Result<bool> {
        Ok(self.source().first(output(item, self.item_len())?))
    }

    /// Replaces the item at the start of `item` by the next, or leaves the last and returns `false`.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`]; and for words that are no item, [`Error::InvalidElement`],
    /// [`Error::InvalidClique`] or [`Error::InvalidItem`].
    pub fn next(&self, item: &mut [u32]) -> Result<bool> {
        let item = output(item, self.item_len())?;
        self.source().check(item)?;
        Ok(self.source().advance(item))
    }

    /// An iterator whose items have room for `CAP` words.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`] if `CAP` is less than [`Self::item_len`].
    pub fn items<const CAP: usize>(&self) -> Result<Items<'a, CAP>> {
        let mut item = heapless::Vec::new();
        item.resize(self.item_len(), 0).map_err(|_| Error::BufferTooSmall)?;
        let upcoming = self.source().first(&mut item).then_some(item);
        Ok(Items { listing: *self, upcoming })
    }
}

/// The iterator of [`Listing::items`].
#[derive(Clone, Debug)]
pub struct Items<'a, const CAP: usize> {
    listing: Listing<'a>,
    upcoming: Option<heapless::Vec<u32, CAP>>,
}

impl<const CAP: usize> Iterator for Items<'_, CAP> {
    type Item = heapless::Vec<u32, CAP>;

    fn next(&mut self) -> Option<Self::Item> {
        let item = self.upcoming.take()?;
        let mut following = item.clone();
        self.upcoming = self.listing.source().advance(&mut following).then_some(following);
        Some(item)
    }
}

impl<const CAP: usize> core::iter::FusedIterator for Items<'_, CAP> {}
