//! Textbook formulas in plain big integers: no components, no orientation, no primes.

use crate::{BigUint, Rows};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// Remark 3.1 until nothing changes, or `None` for the zero ideal. The rows are a staircase.
pub fn normalize(rows: &[(u32, u32)]) -> Option<Rows> {
    let mut rows: Vec<(i64, i64)> = rows.iter().map(|&(u, v)| (u.into(), v.into())).collect();
    while let Some(i) = (1..rows.len()).find(|&i| rows[i].0 <= rows[i - 1].0 || rows[i].1 <= rows[i - 1].1) {
        rows[i].0 = rows[i].0.max(rows[i - 1].0 + 1);
        rows[i - 1].1 = rows[i - 1].1.min(rows[i].1 - 1);
    }
    rows.iter().map(|&(u, v)| (u <= v).then_some((u as u32, v as u32))).collect()
}

/// ΣΔᵢ.
pub fn cells(normalized: &[(u32, u32)]) -> u64 {
    normalized.iter().map(|&(u, v)| u64::from(v - u)).sum()
}

/// si(𝒜), as a maximum over all pairs of rows.
pub fn sequence_index(normalized: &[(u32, u32)], copies: u32) -> u64 {
    let pairs = (0..normalized.len()).flat_map(|a| (0..=a).map(move |b| (a, b)));
    let chains = pairs.filter_map(|(a, b)| {
        let (width, height) = (i64::from(normalized[b].1) - i64::from(normalized[a].0), (a - b) as i64);
        (width + height > 0).then_some((width + 2 * height) as u64)
    });
    chains.fold(u64::from(copies - 1), u64::max)
}

/// C(`top`, `bottom`), and 0 unless 0 ≤ `bottom` ≤ `top`.
pub fn binomial(top: i128, bottom: i128) -> BigUint {
    if !(0..=top).contains(&bottom) {
        return BigUint::ZERO;
    }
    (0..bottom.min(top - bottom)).fold(1u32.into(), |product: BigUint, k| product * (top - k) as u128 / (k + 1) as u128)
}

/// The product of the integers above `from` up to `to`.
pub fn rising(from: u64, to: u64) -> BigUint {
    (from + 1..=to).map(BigUint::from).product()
}

/// A determinant that is not negative.
pub fn determinant(order: usize, entry: impl Fn(usize, usize) -> BigUint) -> BigUint {
    signed_determinant(order, entry).try_into().unwrap()
}

/// By Bareiss's elimination with row exchanges.
pub fn signed_determinant(order: usize, entry: impl Fn(usize, usize) -> BigUint) -> BigInt {
    let mut matrix: Vec<Vec<BigInt>> = (0..order).map(|i| (0..order).map(|j| entry(i, j).into()).collect()).collect();
    let (mut previous, mut sign) = (BigInt::from(1), 1);
    for k in 0..order {
        let Some(pivot) = (k..order).find(|&i| matrix[i][k] != BigInt::ZERO) else { return BigInt::ZERO };
        if pivot != k {
            matrix.swap(k, pivot);
            sign = -sign;
        }
        for i in k + 1..order {
            for j in k + 1..order {
                matrix[i][j] = (&matrix[i][j] * &matrix[k][k] - &matrix[i][k] * &matrix[k][j]) / &previous;
            }
        }
        previous = matrix[k][k].clone();
    }
    previous * BigInt::from(sign)
}

/// det\[C(vᵢ, uⱼ)\], with the columns shifted so that the first is 0.
pub fn aitken_determinant(normalized: &[(u32, u32)]) -> BigUint {
    let shifted = |column: u32| i128::from(column - normalized[0].0);
    determinant(normalized.len(), |i, j| binomial(shifted(normalized[i].1), shifted(normalized[j].0)))
}

/// e(F(M)) by Aitken's determinant.
pub fn multiplicity(normalized: &[(u32, u32)], copies: u32) -> BigUint {
    let (origin, before) = (normalized[0].0, u64::from(copies - 1));
    let contents: BigUint = normalized.iter().map(|&(u, v)| rising((u - origin).into(), (v - origin).into())).product();
    aitken_determinant(normalized) * rising(before, before + cells(normalized)) / contents
}

/// H_M(`degree`) by Kreweras's determinant.
pub fn hilbert_function(normalized: &[(u32, u32)], copies: u32, degree: u64) -> BigUint {
    let k = i128::from(degree);
    let entry = |a: usize, b: usize| {
        let d = i128::from(normalized[a].1) - i128::from(normalized[b].0);
        binomial(d + k + b as i128 - a as i128, d)
    };
    determinant(normalized.len(), entry) * binomial(k + i128::from(copies - 1), k)
}

/// The number of excited diagrams, by the flagged Jacobi–Trudi determinant for the whole of μ.
pub fn flagged_determinant(rows: &[(u32, u32)]) -> BigUint {
    let parts =
        |end: fn(&(u32, u32)) -> u32| rows.iter().zip(1..rows.len() as u32 + 1).rev().map(move |(row, i)| end(row) - i);
    let [lambda, mu] = [parts(|row| row.1), parts(|row| row.0)].map(|parts| parts.map(i128::from).collect::<Vec<_>>());
    let flag = |i: usize| (0..rows.len()).rfind(|&t| lambda[t] - t as i128 >= mu[i] - i as i128).unwrap() as i128;
    determinant(rows.len(), |i, j| {
        let d = mu[i] - i as i128 + j as i128;
        binomial(flag(i) + d, d)
    })
}

/// The start of (1 − t)^`dimension` Σ H(k) t^k, without the zeros at its end.
pub fn h_vector(hilbert_function: &[BigUint], dimension: u64) -> Vec<BigUint> {
    let term = |k: usize, j: usize| {
        BigInt::from(binomial(dimension.into(), j as i128) * &hilbert_function[k - j])
            * if j.is_multiple_of(2) { 1 } else { -1 }
    };
    let coefficient = |k: usize| (0..=k).map(|j| term(k, j)).sum::<BigInt>().try_into().unwrap();
    let mut h: Vec<BigUint> = (0..hilbert_function.len()).map(coefficient).collect();
    h.truncate(h.iter().rposition(|entry| *entry != BigUint::ZERO).unwrap() + 1);
    h
}

/// βᵢ = Σₖ hₖ C(k, i).
pub fn betti_numbers(h: &[BigUint]) -> Vec<BigUint> {
    (0..h.len() as i128).map(|i| h.iter().zip(0..).map(|(h, k)| h * binomial(k, i)).sum()).collect()
}

/// The number of excited diagrams, with no determinant: the distances that the cells of μ slide
/// weakly increase, and are chosen one cell after another.
pub fn excited_count(lambda: &[u32], mu: &[u32]) -> BigUint {
    let inside = |row: usize, column: u32| lambda.get(row).is_some_and(|&part| column < part);
    let mut ways = BTreeMap::from([(vec![0; mu.first().map_or(0, |&part| part as usize)], BigUint::from(1u32))]);
    for (row, &part) in mu.iter().enumerate() {
        for column in 0..part as usize {
            let mut next = BTreeMap::new();
            for (mut distances, count) in ways {
                distances.truncate(part as usize);
                distances[column] = distances[column].max(distances[column.saturating_sub(1)]);
                while inside(row + distances[column], (column + distances[column]) as u32) {
                    *next.entry(distances.clone()).or_default() += &count;
                    distances[column] += 1;
                }
            }
            ways = next;
        }
    }
    ways.values().sum()
}

/// log2, to about 50 bits.
pub fn log2(value: &BigUint) -> f64 {
    let shift = value.bits().saturating_sub(64);
    (u64::try_from(value >> shift).unwrap() as f64).log2() + shift as f64
}

/// The coefficients of d! · Σⱼ hⱼ C(k − j + d, d) in k, where d is one less than the dimension.
pub fn hilbert_polynomial(h: &[BigUint], dimension: u64) -> Vec<BigUint> {
    let mut sum = vec![BigInt::ZERO; dimension as usize];
    for (j, entry) in (0..).zip(h) {
        let mut product = vec![BigInt::from(entry.clone())];
        for constant in (1..dimension as i64).map(|i| i - j) {
            product.insert(0, BigInt::ZERO);
            (1..product.len()).for_each(|i| product[i - 1] = &product[i - 1] + &product[i] * constant);
        }
        sum.iter_mut().zip(product).for_each(|(sum, term)| *sum += term);
    }
    sum.into_iter().map(|coefficient| coefficient.try_into().expect("no coefficient is negative")).collect()
}
