//! Brute force, from the paper's definitions alone.

use crate::BigUint;
use std::collections::BTreeSet;

/// An element of 𝓛 × \[r\].
pub type Tuple = Vec<u32>;

/// A set of (row, column) cells.
pub type Cells = BTreeSet<(u32, u32)>;

/// 𝓛 × \[r\] in the lexicographic order (Definition 2.7).
pub fn elements(rows: &[(u32, u32)], copies: u32) -> Vec<Tuple> {
    let mut tuples = vec![Tuple::new()];
    for &(first, last) in rows {
        let longer = |tuple: &Tuple| {
            (first..=last)
                .filter(|column| tuple.last() < Some(column))
                .map(|column| [&tuple[..], &[column]].concat())
                .collect::<Vec<_>>()
        };
        tuples = tuples.iter().flat_map(longer).collect();
    }
    tuples.iter().flat_map(|tuple| (1..=copies).map(move |copy| [&tuple[..], &[copy]].concat())).collect()
}

/// The order of the lattice.
pub fn at_most(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

/// For each of `tuples`, the indices of those that it covers.
pub fn lower_covers(tuples: &[Tuple]) -> Vec<Vec<usize>> {
    let less = |a: usize, b: usize| a != b && at_most(&tuples[a], &tuples[b]);
    let covered_by = |b: usize| {
        let below: Vec<usize> = (0..tuples.len()).filter(|&a| less(a, b)).collect();
        below.iter().copied().filter(|&a| !below.iter().any(|&between| less(a, between))).collect()
    };
    (0..tuples.len()).map(covered_by).collect()
}

/// The elements in a maximal chain of a lattice in the lexicographic order, and the number of those chains.
pub fn count_chains(tuples: &[Tuple]) -> (u64, BigUint) {
    let mut reaching: Vec<(u64, BigUint)> = vec![(1, 1u32.into())];
    for covered in &lower_covers(tuples)[1..] {
        reaching.push((reaching[covered[0]].0 + 1, covered.iter().map(|&a| &reaching[a].1).sum()));
    }
    reaching.pop().unwrap()
}

/// The maximal chains as indices, from the greatest in σ down (Definition 3.7).
pub fn chains(tuples: &[Tuple]) -> Vec<Vec<usize>> {
    let mut reaching = vec![vec![vec![0]]];
    for (b, covered) in lower_covers(tuples).iter().enumerate().skip(1) {
        reaching.push(
            covered.iter().flat_map(|&a| &reaching[a]).map(|chain: &Vec<usize>| [&chain[..], &[b]].concat()).collect(),
        );
    }
    let mut chains = reaching.pop().unwrap();
    // In the reverse lexicographic order, the greater monomial has less of the least variable.
    chains.sort_by_cached_key(|chain| {
        (0..tuples.len()).rev().map(|variable| chain.contains(&variable)).collect::<Vec<_>>()
    });
    chains
}

/// The minimal generators of the colon ideal of the chain at `index` (Observation 3.8).
pub fn colon_ideal(chains: &[Vec<usize>], index: usize) -> BTreeSet<Vec<usize>> {
    let quotient =
        |earlier: &Vec<usize>| chains[index].iter().copied().filter(|variable| !earlier.contains(variable)).collect();
    let all: BTreeSet<Vec<usize>> = chains[..index].iter().map(quotient).collect();
    let divides = |a: &Vec<usize>, b: &Vec<usize>| a != b && a.iter().all(|variable| b.contains(variable));
    all.iter().filter(|b| !all.iter().any(|a| divides(a, b))).cloned().collect()
}

/// H(0), …, H(`top`): the standard monomials are the multichains (Theorem 2.12).
pub fn hilbert_function(tuples: &[Tuple], top: usize) -> Vec<BigUint> {
    let below: Vec<Vec<usize>> =
        tuples.iter().map(|b| (0..tuples.len()).filter(|&a| at_most(&tuples[a], b)).collect()).collect();
    let mut ending_at = vec![BigUint::from(1u32); tuples.len()];
    let mut values = vec![BigUint::from(1u32)];
    for _ in 0..top {
        values.push(ending_at.iter().sum());
        ending_at = below.iter().map(|lower| lower.iter().map(|&a| &ending_at[a]).sum()).collect();
    }
    values
}

/// The sets Pₖ of Construction 4.1, on a normalized ladder.
pub fn construction(rows: &[(u32, u32)], copies: u32) -> Vec<Vec<u32>> {
    let n = rows.len();
    let mut tuple: Tuple = rows.iter().map(|row| row.0).chain([1]).collect();
    let mut sets = Vec::new();
    loop {
        let moves = |&q: &usize| {
            if q == n { tuple[q] < copies } else { tuple[q] < rows[q].1 && (q + 1 == n || tuple[q + 1] - tuple[q] > 1) }
        };
        let set: Vec<usize> = (0..=n).filter(moves).collect();
        if set.is_empty() {
            return sets;
        }
        set.iter().for_each(|&q| tuple[q] += 1);
        sets.push(set.iter().map(|&q| q as u32 + 1).collect());
    }
}

/// The cells of a Young diagram.
pub fn young_diagram(parts: &[u32]) -> Cells {
    (1..).zip(parts).flat_map(|(row, &part)| (1..=part).map(move |column| (row, column))).collect()
}

/// All that excited moves reach from μ (Definition 5.7).
pub fn excited_diagrams(lambda: &[u32], mu: &[u32]) -> BTreeSet<Cells> {
    let outer = young_diagram(lambda);
    let (mut found, mut pending) = (BTreeSet::new(), vec![young_diagram(mu)]);
    while let Some(diagram) = pending.pop() {
        if found.insert(diagram.clone()) {
            for &(i, j) in &diagram {
                if [(i + 1, j), (i, j + 1), (i + 1, j + 1)]
                    .iter()
                    .all(|cell| outer.contains(cell) && !diagram.contains(cell))
                {
                    pending
                        .push(diagram.iter().map(|&cell| if cell == (i, j) { (i + 1, j + 1) } else { cell }).collect());
                }
            }
        }
    }
    found
}

/// Whether rows are a staircase: the first and the last columns weakly increase.
pub fn is_staircase(rows: &[(u32, u32)]) -> bool {
    rows.iter().all(|&(first, last)| 1 <= first && first <= last) && rows.is_sorted_by(|a, b| a.0 <= b.0 && a.1 <= b.1)
}

/// Whether some order of the columns, and then of the rows, makes a pattern with no zero row a ladder.
pub fn is_ladder_pattern(pattern: &[Vec<bool>]) -> bool {
    fn search(pattern: &[Vec<bool>], order: &mut [usize], placed: usize) -> bool {
        if placed == order.len() {
            let interval = |row: &Vec<bool>| {
                let places: Vec<u32> =
                    (1..).zip(&*order).filter(|&(_, &column)| row[column]).map(|(place, _)| place).collect();
                let (first, last) = (places[0], places[places.len() - 1]);
                (places.len() as u32 == last - first + 1).then_some((first, last))
            };
            return pattern.iter().map(interval).collect::<Option<Vec<_>>>().is_some_and(|mut rows| {
                rows.sort_unstable();
                is_staircase(&rows)
            });
        }
        (placed..order.len()).any(|next| {
            order.swap(placed, next);
            let found = search(pattern, order, placed + 1);
            order.swap(placed, next);
            found
        })
    }
    search(pattern, &mut (0..pattern[0].len()).collect::<Vec<_>>(), 0)
}
