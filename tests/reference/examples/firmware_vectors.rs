//! Prints the test firmware's vectors as C initializers for `Vector` in `tests/embedded/check.h`.

use ladder_reference::samples::Random;
use ladder_reference::{BigUint, formulas, vectors};

fn print(rows: &[(u32, u32)], copies: u32, multiplicity: &BigUint, h_vector: Option<Vec<BigUint>>, degree: u64) {
    let normalized = formulas::normalize(rows).unwrap();
    let spread = formulas::cells(&normalized) + u64::from(copies);
    let index = formulas::sequence_index(&normalized, copies);
    let row_list: String = rows.iter().map(|(first, last)| format!("{{{first}, {last}}}, ")).collect();
    let h_list: String = h_vector.iter().flatten().map(|entry| format!("{entry} ")).collect();
    let value = formulas::hilbert_function(&normalized, copies, degree);
    let (count, bits) = (rows.len(), multiplicity.bits());
    println!(
        r#"{{(const LadderRow[]){{{row_list}}}, {count}, {copies}u, {spread}u, {index}u, {bits}, "{multiplicity}", "{h_list}", {degree}u, "{value}"}},"#
    );
}

fn main() {
    for (index, vector) in vectors::macaulay2().iter().chain(&vectors::medium()).enumerate() {
        if let Some(multiplicity) = vector.number("multiplicity") {
            // Longer h-vectors do not fit a board with 16 KiB.
            let h_vector =
                vector.numbers("h_vector").filter(|h| h.len() as u64 * multiplicity.bits().div_ceil(32) <= 200);
            // The firmware skips degree 0. A degree past 32 bits suits only the small values.
            let degrees = [0, 0, 2, 0, 0, 7, 0, if multiplicity.bits() <= 8 { 1 << 33 } else { 40 }];
            print(&vector.rows(), vector.copies(), &multiplicity, h_vector, degrees[index % degrees.len()]);
        }
    }
    // Ladders that take every route of `ladder_compute`, up to its largest.
    let mut random = Random::new(1);
    for round in 0..90 {
        let mut rows = if round % 2 == 0 { random.ladder(16, 30) } else { random.band(16, round / 3, 3) };
        rows.retain(|row| row.1 <= 256);
        let copies = if formulas::cells(&rows) < 100 { [1, 5, u32::MAX][round as usize % 3] } else { 1 };
        let multiplicity = formulas::multiplicity(&rows, copies);
        print(&rows, copies, &multiplicity, None, 0);
    }
    let mut largest: Vec<_> = (1..=16).map(|i| (i, 240 + i)).collect();
    (largest[0].1, largest[15].0) = (240, 17);
    print(&largest, 1, &formulas::multiplicity(&largest, 1), None, 0);
    // A band that takes long enough for several progress reports. The firmware expects it last.
    let band: Vec<_> = (0..22).map(|i| (1 + 3 * i, 70 + 3 * i)).collect();
    print(&band, 1, &formulas::multiplicity(&band, 1), None, 0);
}
