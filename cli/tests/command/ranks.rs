//! Cliques and tableaux by their rank and by chance.

use crate::support::*;
use ladder_reference::formulas;
use std::collections::HashMap;

#[test]
fn a_rank_is_a_place_in_the_listing_in_both_directions() {
    for command in [&["cliques", "1-3,2-5", "-r3"][..], &["tableaux", "4,3,2/1"], &["tableaux", "2,1,1/1,1"]] {
        for format in [&[][..], &["--json"]] {
            let with =
                |more: &[&str]| [command, format, more].concat().iter().map(ToString::to_string).collect::<Vec<_>>();
            let whole = ladder(&with(&[])).text();
            let (lines, middle) = (whole.lines().collect::<Vec<_>>(), whole.lines().count() / 2);
            assert!(ladder(&with(&["--at", &middle.to_string()])).text().lines().eq(lines[middle..].iter().copied()));
            let rank = |k: usize| if format.is_empty() { format!("{k}\n") } else { format!("{{\"rank\":\"{k}\"}}\n") };
            assert_eq!(ladder(&with(&["--rank", lines[middle]])).text(), rank(middle));
            assert_eq!(feed(&with(&["--rank", "-"]), &whole).text(), (0..lines.len()).map(rank).collect::<String>());
        }
    }
    assert_eq!(ladder(&["cliques", "2x4", "--rank", "2,1,2,1"]).text(), "1\n");
}

#[test]
fn the_last_rank_is_one_less_than_the_multiplicity() {
    let rows: Vec<_> = (0..12).map(|i| (2 * i + 1, 2 * i + 12)).collect();
    let (text, count) = (intervals(&rows), formulas::multiplicity(&rows, 1));
    let last = (&count - 1u32).to_string();
    assert_eq!(ladder(&["tableaux", &text, "--at", &last]).text().lines().count(), 1);
    for wrong in [&count.to_string(), "-1", "1.5", "1e3", "many", "", "+1", "1_0"] {
        ladder(&["cliques", &text, "--at", wrong]).assert_fails(1, &format!("from 0 to {last}\n"));
    }
}

#[test]
fn what_is_no_item_has_no_rank() {
    for item in ["[1,2,3] [4]", "[2,1] [3,4]", "[1,2] [3,4] [5]", "[1,2] [3,3]"] {
        ladder(&["tableaux", "2x4", "--rank", item]).assert_fails(1, "not a standard tableau");
    }
    for item in ["1,1,2,2", "(2,1,2,1)", "(1,2,1) (1,3,1)", "(1,2,1,1) (3,1) (1,4,1) (2,4,1) (3,4,1)"] {
        ladder(&["cliques", "2x4", "--rank", item]).assert_fails(1, "not a maximal clique");
    }
    ladder(&["cliques", "2x4", "--rank", "first"]).assert_fails(1, "as the listing writes it");
}

#[test]
fn draws_are_uniform() {
    const EACH: usize = 200;
    // There are 42 tableaux of the first shape. The second ring has 30 cliques, which is just under a power of two.
    for (command, count) in [(&["tableaux", "3x6"][..], 42), (&["cliques", "2x4", "-r3"], 30)] {
        let (limit, mut seen) = ((count * EACH).to_string(), HashMap::<String, f64>::new());
        let drawn = ladder(&[command, &["--random", "--seed", "1", "--limit", &limit]].concat()).text();
        drawn.lines().for_each(|line| *seen.entry(line.into()).or_default() += 1.0);
        let listed = ladder(command).text();
        assert!(seen.len() == count && listed.lines().all(|line| seen.contains_key(line)));
        // Chance puts the chi-squared statistic outside these bounds less than once in a thousand seeds.
        let statistic: f64 = seen.values().map(|times| (times - EACH as f64).powi(2) / EACH as f64).sum();
        assert!((0.25..2.2).contains(&(statistic / (count - 1) as f64)), "{statistic}");
    }
}

#[test]
fn the_noted_seed_repeats_a_run() {
    let [first, second] = [(); 2].map(|()| ladder(&["tableaux", "8x20", "--random"]));
    let seed = first.stderr.split(' ').nth(2).unwrap().to_string();
    let again = ladder(&["tableaux", "8x20", "--random", "--seed", &seed]);
    assert_eq!((&*again.stderr, &again.stdout, again.stdout.lines().count()), ("", &first.stdout, 1));
    assert_ne!(first.stdout, second.stdout);
}
