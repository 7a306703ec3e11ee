//! Checks the numbers in docs/walkthrough.md, by plain arithmetic and against the code that it describes.

use super::denominator::Denominator;
use crate::arithmetic::modular::determinant::{self, Matrix, Profile};
use crate::arithmetic::modular::field::{Constants, Field};
use crate::arithmetic::modular::lanes::{Lanes, Portable};
use crate::progress::Meter;
use crate::{Ladder, Workspace};
use std::string::{String, ToString};
use std::{format, vec, vec::Vec};

const U: [i64; 3] = [0, 2, 3];
const V: [i64; 3] = [4, 5, 8];

fn says(text: String) {
    assert!(include_str!("../../docs/walkthrough.md").contains(&text), "the page should say: {text}");
}

fn joined(numbers: impl IntoIterator<Item = i64>, separator: &str) -> String {
    numbers.into_iter().map(|number| number.to_string()).collect::<Vec<_>>().join(separator)
}

fn binomials() -> [[i64; 3]; 3] {
    V.map(|v| U.map(|u| (0..u).fold(1, |binomial, i| binomial * (v - i) / (i + 1))))
}

/// By the rule of Sarrus.
fn exact_determinant() -> i64 {
    let a = binomials();
    (0..3).map(|j| a[0][j] * (a[1][(j + 1) % 3] * a[2][(j + 2) % 3] - a[1][(j + 2) % 3] * a[2][(j + 1) % 3])).sum()
}

struct Binomials;

impl<L: Lanes> Matrix<L> for Binomials {
    fn entry(&self, field: &Field<L>, row: usize, column: usize) -> L::Vector {
        field.residue(binomials()[row][column] as u32)
    }

    fn extra_cost(&self) -> usize {
        0
    }
}

/// The determinant modulo `prime` by `crout.rs`, and the finished entries, column by column.
fn eliminate(prime: u32) -> (i64, Vec<i64>) {
    let field = Constants::new(&[prime]).field(Portable::<1>);
    let (profile, mut scratch) = (Profile { tops: &[0; 3], depth: 3 }, vec![[0]; determinant::scratch_len(3, 3)]);
    let result = determinant::determinant(&field, &Binomials, profile, &mut scratch, &mut Meter::new(None)).unwrap();
    let plain = |residue: [u32; 1]| i64::from(field.integer(residue)[0]);
    (
        plain(field.mul(result.numerator, field.invert(result.denominator))),
        scratch[6..].iter().map(|&x| plain(x)).collect(),
    )
}

#[test]
fn from_the_determinant_to_the_multiplicity() {
    let contents: Vec<i64> = (0..3).flat_map(|i| U[i] + 1..=V[i]).collect();
    let (d, product, cells) = (exact_determinant(), contents.iter().product::<i64>(), contents.len() as i64);
    says(format!("u = ({})    v = ({})    N = {cells}", joined(U, ", "), joined(V, ", ")));
    says(binomials().map(|[a, b, c]| format!("    {a} {b:2} {c:2}\n")).concat());
    says(format!("D = {d}    Π(vᵢ!/uᵢ!) = {product}\n"));
    says([0, 1, 2].map(|i| format!("    {}", joined(U[i] + 1..=V[i], " "))).concat());

    let mut g = 1;
    for (q, prime) in [(2, 2i64), (3, 3), (4, 2), (5, 5), (7, 7), (8, 2)] {
        let class = |residue| contents.iter().filter(|&content| content % q == residue).count() as u32;
        let smallest = (0..q).map(class).min().unwrap();
        says(format!("| {q} | {} | {smallest} |", class(0)));
        g *= prime.pow(smallest);
    }
    let (surplus, cofactor) = (product / g, (1..=cells).product::<i64>() / g);
    let (x, bound) = (d / surplus, (0..3).map(|i| binomials()[i][i]).product::<i64>());
    says(format!("G = {g}    surplus = {surplus}    X = D/surplus = {x}\n"));
    says(format!("N!/G = {cofactor}    f = {}\n", cofactor * x));
    says(format!("D ≤ {bound}    X ≤ {}\n", bound / surplus));
    says(format!("X ≡ {0} (mod 11)    X ≡ {1} (mod 13)    X = {0} + {2}·11\n", x % 11, x % 13, x / 11));
    assert!(bound / surplus < 11 * 13);

    let (ladder, mut memory) = (Ladder::<3>::new([1..=5, 3..=6, 4..=9]).unwrap(), [0; 256]);
    let (fiber, mut workspace) = (ladder.fiber(1).unwrap(), Workspace::new(&mut memory));
    let (arena, control) = workspace.start(0).unwrap();
    let mut denominator = Denominator::new(fiber.shape(), true, arena, control.meter).unwrap();
    let power = |prime: u32| i64::from(prime).pow(denominator.exponents(prime, control.meter).unwrap().0);
    assert_eq!([2, 3, 5, 7].map(power).iter().product::<i64>(), g);
    assert_eq!([11, 13].map(|prime| eliminate(prime).0), [d % 11, d % 13]);
    assert_eq!(fiber.compute_multiplicity(), Ok(((cofactor * x) as u64).into()));
}

#[test]
fn the_recurrence_is_that_of_the_kernel() {
    let (mut a, mut scale, mut weights) = (binomials(), 1, Vec::<i64>::new());
    for k in 0..3 {
        for (i, j) in (k..3).map(|i| (i, k)).chain((k + 1..3).map(|j| (k, j))) {
            a[i][j] = scale * a[i][j] + (0..k).map(|t| weights[t] * a[i][t] * a[t][j]).sum::<i64>();
        }
        let [column, row] = [joined((k..3).map(|i| a[i][k]), ", "), joined((k + 1..3).map(|j| a[k][j]), ", ")];
        says(format!("| {k} | {scale} | {} | {column} | {row} |", joined(weights.clone(), ", ")));
        let divisor = scale * a[k][k];
        weights = weights.iter().map(|weight| weight * divisor).chain([-scale]).collect();
        scale *= divisor;
    }
    let by_columns = (0..9).map(|at| a[at % 3][at / 3]).collect();
    assert_eq!(eliminate(268_435_399), (exact_determinant(), by_columns));
}
