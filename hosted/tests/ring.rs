//! The crate as a Rust user calls it. The command's tests cover the records and the listings in full.

use ladder_hosted::listings::{Diagram, Tableau, Term};
use ladder_hosted::{Error, Keys, Ladder, Picture, RBig, Ring, UBig};
use ladder_reference::{formulas, vectors};
use std::num::NonZero;
use std::ops::ControlFlow;
use std::sync::mpsc;
use std::time::Instant;

fn ring(text: &str, copies: u32) -> Ring {
    Ring::new(text.parse().unwrap(), copies).unwrap()
}

fn band(count: u32) -> Vec<(u32, u32)> {
    (0..count).map(|i| (2 * i + 1, 2 * i + count)).collect()
}

#[test]
fn numbers_are_those_of_macaulay2() {
    let vectors = vectors::macaulay2();
    let known: Vec<_> = vectors.iter().filter_map(|vector| Some((vector, vector.numbers("h_vector")?))).collect();
    assert!(known.len() > 100);
    for (vector, h_vector) in known {
        let ring = Ring::new(Ladder::new(vector.rows().into_iter().rev()).unwrap(), vector.copies()).unwrap();
        assert_eq!(format!("{h_vector:?}"), format!("[{}]", joined(&ring.h_vector().unwrap())));
        assert_eq!(ring.multiplicity().unwrap().to_string(), vector.number("multiplicity").unwrap().to_string());
    }
}

fn joined(numbers: &[UBig]) -> String {
    numbers.iter().map(UBig::to_string).collect::<Vec<_>>().join(", ")
}

#[test]
fn the_polynomial_gives_the_hilbert_function() {
    let (rows, copies, degree) = ([(1, 5), (3, 6), (4, 9)], 3, 1000);
    let ring = Ring::new(Ladder::new(rows).unwrap(), copies).unwrap();
    let value =
        ring.hilbert_polynomial().unwrap().into_iter().rfold(RBig::ZERO, |sum, next| sum * RBig::from(degree) + next);
    let expected = formulas::hilbert_function(&rows, copies, degree).to_string();
    assert_eq!([value.to_string(), ring.hilbert_function(degree).unwrap().to_string()], [&*expected; 2]);
}

#[test]
fn a_long_number_has_all_its_digits_on_any_number_of_threads() {
    // The multiplicity of a 2×m matrix is a Catalan number, and this one has 60,000 digits.
    let (expected, keys) = (formulas::binomial(200_000, 100_000) / 100_001u32, Keys::new(&["multiplicity"], None));
    for threads in [1, 3] {
        let record = ring("2x100002", 1).with_threads(NonZero::new(threads).unwrap()).record(keys.as_ref().unwrap());
        assert!(record.get("multiplicity").unwrap().unwrap() == expected.to_string());
    }
}

#[test]
fn long_work_reports_by_name_and_stops_when_told() {
    let (sender, reports) = mpsc::channel();
    let slow = Ring::new(Ladder::new(band(1200)).unwrap(), 1).unwrap();
    let mut left = 3;
    let watched = slow.clone().with_progress(move |name, share| {
        sender.send((name.to_string(), share)).unwrap();
        left -= 1;
        if left == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    assert!(matches!(watched.multiplicity(), Err(Error::Cancelled)));
    let reports: Vec<_> = reports.try_iter().collect();
    assert!(reports.len() == 3 && reports.iter().all(|(name, share)| name == "multiplicity" && *share < 1.0));

    let late = ring("3x6", 1).with_deadline(Instant::now());
    assert!(matches!(late.multiplicity(), Err(Error::OutOfTime)));
    assert!(matches!(late.clique_at(&UBig::ONE), Err(Error::OutOfTime)));
    assert_eq!(late.elements().unwrap().count(), 20);
}

#[test]
fn wrong_questions_are_refused() {
    let message = |error: Error| error.to_string();
    assert!(message(Ladder::new([(4, 9), (3, 4), (1, 5)]).unwrap_err()).starts_with("row 2: the rows are no ladder"));
    assert!(message(Ladder::new(std::iter::repeat((1, u32::MAX))).unwrap_err()).ends_with("at most 1000000 rows"));
    assert!(message(Ladder::from_shape(&[2, 3], &[]).unwrap_err()).starts_with("no skew shape"));
    assert!(message(Ladder::from_pattern(&[], 1 << 13, 1 << 14).unwrap_err()).ends_with("at most 67108864 entries"));
    assert!(message(Ring::new("2x4".parse().unwrap(), 0).unwrap_err()).contains("at least 1"));
    assert!(ring("2x4", 2).tableaux().is_err() && ring("2x4", 2).tableau_at(&UBig::ZERO).is_err());
    assert!(
        matches!(ring("3x6", 1).clique_at(&UBig::from(42u8)), Err(Error::Rank(count)) if count == UBig::from(42u8))
    );
}

#[test]
fn a_pattern_is_permuted_into_a_ladder() {
    let ladder = Ladder::from_pattern(&[0, 1, 1, 1, 1, 0], 2, 3).unwrap();
    assert_eq!((ladder.to_string(), &ladder.permutation().unwrap().row_order), ("[1,2] [2,3]".into(), &vec![2, 1]));
}

#[test]
fn terms_are_typed() {
    let ring = ring("1x2", 2);
    let leading: Vec<Term> = ring.rees_equations().unwrap().filter_map(|equation| equation.terms().next()).collect();
    let linear = |copy| Term::Linear { sign: 1, x: [1, 1], a: vec![2, copy] };
    assert_eq!(leading, [linear(1), linear(2), Term::Quadratic { sign: 1, a: vec![1, 2], b: vec![2, 1] }]);
}

#[test]
fn a_tableau_and_a_diagram_in_each_form() {
    let ring = ring("6,4,4/1,1", 1);
    let entries = vec![vec![2, 4, 7, 10, 12], vec![3, 6, 9], vec![1, 5, 8, 11]];
    let tableau = Picture::tableau(&ring, &Tableau { entries });
    assert_eq!(tableau.to_string(), "   .  2  4  7 10 12\n   .  3  6  9\n   1  5  8 11\n");
    assert!(tableau.latex().unwrap().contains("*(lightgray) & 3 & 6 & 9 \\\\\n  1 & 5 & 8 & 11\n"));
    // A cell has 20 pixels, so the entry 9 stands in the middle of the fourth column.
    assert!(tableau.svg().split("<text ").any(|text| text.starts_with("x=\"70\" y=\"3") && text.contains(">9<")));

    let diagram = Picture::diagram(&ring, &Diagram { cells: vec![[1, 1], [3, 2]] });
    assert_eq!(diagram.to_string(), "  o # # # # #\n  # # # #\n  # o # #\n");
    assert!(diagram.latex().unwrap().contains("  {} & *(lightgray) & {} & {}\n"));
    assert!(diagram.svg().contains("d=\"M0 0H20V20H0ZM20 40H40V60H20Z\""));
}
