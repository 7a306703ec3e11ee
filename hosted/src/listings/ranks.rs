//! Cliques and tableaux by their rank, which is their number in the listing from 0, and by chance.

use super::{Clique, Cursor, Tableau};
use crate::error::{Error, Result};
use crate::numbers::{from_limbs, to_limbs};
use crate::ring::Ring;
use crate::work::memory::zeros;
use chacha20::ChaCha20Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use ladder_invariants::{Error as Cause, Family, Quantity, Sizes};

impl Ring {
    /// Gives the maximal clique that has this rank. This is long work, like the other methods for ranks.
    ///
    /// ```
    /// use ladder_hosted::{Ring, UBig};
    ///
    /// let (ring, rank) = (Ring::new("20x40".parse()?, 1)?, UBig::from(10u8).pow(300));
    /// assert_eq!(ring.clique_rank(ring.clique_at(&rank)?.position_changes())?, rank);
    /// assert_eq!(ring.tableau_rank(&ring.tableau_at(&rank)?)?, rank);
    /// # Ok::<(), ladder_hosted::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Rank`] unless the rank is less than the multiplicity.
    pub fn clique_at(&self, rank: &UBig) -> Result<Clique<'_>> {
        let (sizes, mut changes) = (self.rank_sizes()?, zeros(self.lattice()?.clique_len()?)?);
        let found = self.control.run(
            "clique",
            sizes,
            |_| Ok(sizes),
            |workspace| self.fiber().lattice()?.clique_at(&to_limbs(rank), &mut changes, workspace).map(drop),
        );
        match found {
            Err(Error::Invalid(Cause::InvalidRank)) => Err(Error::Rank(self.multiplicity()?)),
            _ => found.map(|()| Clique { ring: self, changes }),
        }
    }

    /// Gives the rank of the clique that has these position changes.
    ///
    /// # Errors
    /// [`Error::Invalid`] unless they are those of a maximal clique.
    pub fn clique_rank(&self, position_changes: &[u32]) -> Result<UBig> {
        let (sizes, clique) = (self.rank_sizes()?, self.lattice()?.clique(position_changes)?);
        let mut limbs = zeros(sizes.limb_count)?;
        self.control.run("rank", sizes, |_| Ok(sizes), |workspace| clique.write_rank(&mut limbs, workspace))?;
        Ok(from_limbs(&limbs))
    }

    /// Gives the tableau that has this rank, if the ring has one copy.
    pub fn tableau_at(&self, rank: &UBig) -> Result<Tableau> {
        self.clique_at(rank)?.tableau()
    }

    /// Gives the rank of a tableau, if the ring has one copy.
    pub fn tableau_rank(&self, tableau: &Tableau) -> Result<UBig> {
        let ladder = self.fiber().ladder();
        if !tableau.entries.iter().map(Vec::len).eq(ladder.deltas().rev().map(|cells| cells as usize)) {
            return Err(Cause::InvalidTableau.into());
        }
        let mut changes = zeros(self.listing(Family::Cliques)?.item_len())?;
        self.lattice()?.clique_from_tableau(&tableau.entries.concat(), &mut changes)?;
        self.clique_rank(&changes)
    }

    /// Lists the maximal cliques from the one that has this rank on.
    pub fn cliques_from<'a>(&'a self, rank: &UBig) -> Result<impl Iterator<Item = Clique<'a>> + use<'a>> {
        Ok(self.as_cliques(Cursor::at(self.listing(Family::Cliques)?, self.clique_at(rank)?.changes)))
    }

    /// Draws maximal cliques without end, uniformly and independently. The same `seed` gives the same cliques
    /// on every system. For a random tableau, take [`Clique::tableau`].
    pub fn random_cliques(&self, seed: u64) -> Result<impl Iterator<Item = Result<Clique<'_>>>> {
        self.rank_sizes()?;
        let (count, mut generator) = (self.multiplicity()?, ChaCha20Rng::seed_from_u64(seed));
        let (bits, mut bytes) = (count.bit_len(), vec![0; count.bit_len().div_ceil(8)]);
        let candidates = std::iter::repeat_with(move || {
            generator.fill_bytes(&mut bytes);
            UBig::from_le_bytes(&bytes).split_bits(bits).0
        });
        // Passing over the numbers that are too large keeps the others exactly uniform.
        Ok(candidates.filter(move |rank| *rank < count).map(|rank| self.clique_at(&rank)))
    }

    fn rank_sizes(&self) -> Result<Sizes> {
        self.listing(Family::Cliques)?;
        let limit = || self.fiber().limit_passed(Quantity::Multiplicity);
        self.lattice()?.rank_sizes().map_err(|error| Error::naming(error, limit))
    }
}
