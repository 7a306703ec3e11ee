//! The equations of F(M), against the shuffle formula written out, and against random matrices.

use crate::support::*;
use ladder_invariants::{Error, Family, Quantity};
use ladder_reference::samples::{self, Random};
use ladder_reference::{BigUint, Rows, definitions, formulas};
use std::collections::{BTreeMap, BTreeSet};

fn rings(columns: u32, most_copies: u32) -> impl Iterator<Item = (Rows, u32)> {
    samples::normalized(columns).into_iter().flat_map(move |rows| (1..=most_copies).map(move |r| (rows.clone(), r)))
}

/// The terms of each equation among the `items`.
fn equations(items: &[Vec<u32>]) -> impl Iterator<Item = &[Vec<u32>]> {
    items.chunk_by(|item, next| item[..item.len() / 2] == next[..next.len() / 2])
}

fn inversions(word: &[u32]) -> usize {
    (0..word.len()).map(|i| word[..i].iter().filter(|&&earlier| earlier > word[i]).count()).sum()
}

/// Tries all 2^(n + 1) deals, and keeps the terms whose factors are elements.
fn by_every_deal(a: &[u32], b: &[u32], elements: &BTreeSet<Vec<u32>>) -> Vec<Vec<u32>> {
    let n = a.len() - 1;
    let (low, high) = (a[n].min(b[n]), a[n].max(b[n]));
    let mut terms = vec![[a, b, a, b, &[0]].concat()];
    let Some(s) = (0..n).find(|&s| a[s] > b[s]) else {
        terms.push([a, b, &a[..n], &[low], &b[..n], &[high], &[1]].concat());
        return terms;
    };
    let dealt = [&b[..=s], &a[s..n]].concat();
    for mask in (0u32..1 << (n + 1)).filter(|mask| mask.count_ones() as usize == s + 1) {
        let [q, p]: [Vec<u32>; 2] =
            [0, 1].map(|bit| (0..=n).filter(|i| mask >> i & 1 == bit).map(|i| dealt[i]).collect());
        let (mut c, mut d) = ([&a[..s], &q].concat(), [&p, &b[s + 1..n]].concat());
        let sign = (inversions(&[p, q].concat()) + inversions(&c) + inversions(&d)) as u32 % 2;
        c.sort_unstable();
        d.sort_unstable();
        let (is_leading, c, d) = (c == a[..n], [c, vec![low]].concat(), [d, vec![high]].concat());
        if !is_leading && elements.contains(&c) && elements.contains(&d) {
            terms.push([a, b, &c, &d, &[sign]].concat());
        }
    }
    terms[1..].sort_by(|x, y| y.cmp(x));
    terms
}

#[test]
fn the_terms_are_the_deals_that_do_not_vanish_and_the_relations_lead() {
    for (rows, copies) in rings(7, 2).chain(rings(8, 1)).chain([(vec![(1, 6), (2, 7), (3, 8), (4, 9), (5, 10)], 1)]) {
        let (ladder, elements) = (ladder(&rows), definitions::elements(&rows, copies).into_iter().collect());
        let (fiber, len) = (ladder.fiber(copies).unwrap(), rows.len() + 1);
        let relations = list(&fiber, Family::Relations);
        let expected = relations.iter().flat_map(|pair| by_every_deal(&pair[..len], &pair[len..2 * len], &elements));
        let items = list(&fiber, Family::EquationTerms);
        assert_eq!(items, expected.collect::<Vec<_>>(), "{ladder} {copies}");
        assert_eq!(BigUint::from(equations(&items).count()), value(&fiber, Quantity::Equations));
    }
}

/// Checks that each equation is zero on a random matrix, and that its terms fall in the monomial order.
fn assert_vanishing(rows: &[(u32, u32)], copies: u32, items: &[Vec<u32>], random: &mut Random) {
    let (n, columns) = (rows.len(), rows[rows.len() - 1].1);
    let mut entry = |&(u, v): &(u32, u32), x| if (u..=v).contains(&x) { random.between(1, 1 << 20) } else { 0 };
    let matrix: Vec<Vec<u32>> = rows.iter().map(|row| (0..=columns).map(|x| entry(row, x)).collect()).collect();
    let weights: Vec<u32> = (0..=copies).map(|_| random.between(1, 1 << 20)).collect();
    let mut minors = BTreeMap::new();
    let mut variable = |tuple: &[u32]| {
        let minor = || formulas::signed_determinant(n, |i, j| matrix[i][tuple[j] as usize].into());
        minors.entry(tuple[..n].to_vec()).or_insert_with(minor).clone() * weights[tuple[n] as usize]
    };
    for terms in equations(items) {
        let factors = |item: &Vec<u32>| (item[2 * n + 2..3 * n + 3].to_vec(), item[3 * n + 3..4 * n + 4].to_vec());
        let values = terms.iter().map(|item| {
            let (c, d) = factors(item);
            assert!(c < d);
            variable(&c) * variable(&d) * [1, -1][item[4 * n + 4] as usize]
        });
        assert_eq!(values.reduce(|sum, value| sum + value), Some(0.into()), "{rows:?} {:?}", terms[0]);
        // Of two products of two variables, the one with the least variable is less.
        assert!(terms.is_sorted_by(|item, next| factors(item).0 > factors(next).0));
    }
}

#[test]
fn every_equation_vanishes_on_a_random_matrix() {
    let mut random = Random::new(40);
    for (rows, copies) in rings(6, 3).chain([(PAPER.to_vec(), 2), (vec![(1, 5), (2, 6), (3, 8), (5, 9), (6, 10)], 2)]) {
        let items = list(&ladder(&rows).fiber(copies).unwrap(), Family::EquationTerms);
        assert_vanishing(&rows, copies, &items, &mut random);
    }
}

#[test]
fn the_running_example_has_3486_equations_with_two_copies() {
    assert_eq!(equations(&list(&ladder(&PAPER).fiber(2).unwrap(), Family::EquationTerms)).count(), 3486);
}

#[test]
fn an_equation_of_a_large_ladder_resumes_from_its_leading_term() {
    let mut random = Random::new(41);
    for round in 0..200 {
        let rows = random.band(4 + round % 9, 3 + round % 7, 3);
        let ladder = ladder(&rows);
        let mut element = || {
            let columns = rows.iter().scan(0, |left, &(u, v)| {
                *left = random.between(u.max(*left + 1), v);
                Some(*left)
            });
            columns.chain([1]).collect::<Vec<u32>>()
        };
        let incomparable = |(a, b): &(Vec<u32>, Vec<u32>)| a < b && !definitions::at_most(a, b);
        let (a, b) = std::iter::repeat_with(|| (element(), element())).find(incomparable).unwrap();
        let listing = ladder.fiber(1).unwrap().listing(Family::EquationTerms).unwrap();
        let mut item = [&a[..], &b, &a, &b, &[0]].concat();
        let mut items = vec![item.clone()];
        while listing.next(&mut item).unwrap() && item.starts_with(&items[0][..2 * a.len()]) {
            items.push(item.clone());
        }
        assert_vanishing(&rows, 1, &items, &mut random);
    }
}

/// This equation has C(201, 100) deals, and all but two vanish, because no two rows share a column.
#[test]
fn vanishing_terms_are_not_visited() {
    let rows: Rows = (0..200).map(|i| (2 * i + 1, 2 * i + 2)).collect();
    let tuple = |rises: fn(u32) -> bool| (0..200).map(|i| 2 * i + 1 + u32::from(rises(i))).chain([1]).collect();
    let [a, b, c, d]: [Vec<u32>; 4] = [|i| i >= 99, |i| i < 99, |i| i > 99, |i| i <= 99].map(tuple);
    let ladder = ladder(&rows);
    let listing = ladder.fiber(1).unwrap().listing(Family::EquationTerms).unwrap();
    let mut item = [&a[..], &b, &a, &b, &[0]].concat();
    assert_eq!(listing.next(&mut item), Ok(true));
    assert_eq!(item, [&a[..], &b, &c, &d, &[1]].concat());
    assert_eq!(listing.next(&mut item), Ok(true));
    assert_ne!(item[..402], [a, b].concat());
}

#[test]
fn only_the_terms_are_accepted_to_resume_from() {
    for (rows, copies) in [(vec![(1, 3), (2, 4)], 3), (vec![(1, 4), (2, 5), (3, 6)], 2), (PAPER.to_vec(), 1)] {
        let (ladder, elements) = (ladder(&rows), definitions::elements(&rows, copies));
        let (fiber, len) = (ladder.fiber(copies).unwrap(), rows.len() + 1);
        let (listing, items) = (fiber.listing(Family::EquationTerms).unwrap(), list(&fiber, Family::EquationTerms));
        let known: BTreeSet<&Vec<u32>> = items.iter().collect();
        let check = |mut item: Vec<u32>| {
            let expected = if known.contains(&item) { Ok(()) } else { Err(Error::InvalidItem) };
            assert_eq!(listing.next(&mut item).map(drop), expected, "{item:?}");
        };
        for terms in equations(&items) {
            for (c, d) in elements.iter().flat_map(|c| elements.iter().map(move |d| (c, d))) {
                (0..2).for_each(|sign| check([&terms[0][..2 * len], c, d, &[sign]].concat()));
            }
        }
        for (item, at) in items.iter().flat_map(|item| (0..item.len()).map(move |at| (item, at))) {
            for word in [0, item[at] + 1, 2, u32::MAX] {
                check([&item[..at], &[word], &item[at + 1..]].concat());
            }
        }
    }
}
