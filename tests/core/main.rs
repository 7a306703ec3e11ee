//! The core, through its public interface. Expected values come from `ladder_reference` or the paper.

mod bounds;
mod cliques;
mod corrections;
mod decimal;
mod equations;
mod excited;
mod exhaustive;
mod hilbert;
mod ideal;
mod input;
mod lattice;
mod limits;
mod long_products;
mod multiplicity;
mod paper;
mod patterns;
mod ranks;
mod support;
mod sweep;
mod tall;
mod threads;
mod vectors;
mod workspaces;
