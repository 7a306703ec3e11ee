//! Writes a ladder in every format of `docs/input.md`. The fuzzer uses this file too.

type Cells = Vec<Vec<String>>;

/// The arguments that a text needs, which are none or an `--as`, and the text.
pub type Writing = (Option<&'static str>, String);

/// The ladder must be normalized. `width` is the number of columns after which a printout wraps.
pub fn every_format(rows: &[(u32, u32)], width: usize) -> Vec<Writing> {
    let plain = [matrices(rows, width), labelled_tables(rows, width), intervals(rows), shapes(rows)].concat();
    plain.into_iter().map(|text| (None, text)).chain(bare_numbers(rows)).collect()
}

/// The matrix has at least four columns, because `[[1,1]]` is an interval and `0 x 0` is a size.
fn cells(rows: &[(u32, u32)], zero: &str, entry: &str) -> Cells {
    let row = |(&(first, last), i): (&(u32, u32), u32)| {
        let variable = |j: u32| entry.replace('I', &i.to_string()).replace('J', &j.to_string());
        let cell = |j| if (first..=last).contains(&j) { variable(j) } else { zero.into() };
        (1..=rows[rows.len() - 1].1.max(4)).map(cell).collect()
    };
    rows.iter().zip(1..).map(row).collect()
}

/// In `frame` and `row_frame`, `@` stands for what they enclose.
fn lay_out(cells: &Cells, [frame, between_rows, row_frame, between_cells]: [&str; 4]) -> String {
    let rows: Vec<_> = cells.iter().map(|row| row_frame.replace('@', &row.join(between_cells))).collect();
    frame.replace('@', &rows.join(between_rows))
}

/// Cuts the table into blocks of `width` columns.
fn blocks(cells: &Cells, width: usize) -> Vec<Cells> {
    let block = |k| cells.iter().map(|row| row.chunks(width).nth(k).unwrap().to_vec()).collect();
    (0..cells[0].len().div_ceil(width)).map(block).collect()
}

fn matrices(rows: &[(u32, u32)], width: usize) -> Vec<String> {
    let julia = format!("{}×{} Matrix{{Any}}:\n@", rows.len(), cells(rows, "", "")[0].len());
    let layouts = [
        ["@", "\n", "@", " "],
        ["@", "\n", "@", ","],
        ["@", "\n", "@", ";"],
        ["@", "\n", "@", "\t"],
        ["@", "\n", "\"@\"", "\",\""],
        ["@", ",\n", "@", ",  "],
        ["@", "\n", "| @ |", " | "],
        ["@", "\n", "[@]", " "],
        ["[@]", "; ", "@", " "],
        ["[@]", "\n ", "[@]", "\n  "],
        ["X = matrix{@};", ", ", "{@}", ", "],
        ["Matrix([@])", ",\n", "[@]", ", "],
        ["array([@], dtype=object)", ",\n", "[@]", ",\n"],
        [r"\begin{pmatrix}@\end{pmatrix}", "\\\\\n", "@", " & "],
        [&julia, "\n", " @", "  "],
    ];
    let entries = [("0", "1"), ("0.", "1."), ("False", "True"), (".", "*"), ("0", "x_{I,J}"), ("0", "x(I)(J)")];
    let mut texts = Vec::new();
    for (zero, entry) in entries {
        let cells = cells(rows, zero, entry);
        texts.extend(layouts.map(|layout| lay_out(&cells, layout)));
        let fenced = |row: &Vec<String>| [&["{-1} |".into()], &row[..], &["|".into()]].concat();
        let parts = blocks(&cells.iter().map(fenced).collect(), width);
        let parts: Vec<_> = parts.iter().map(|block| lay_out(block, ["@", "\n     ", "@", " "])).collect();
        let matrix = parts.join("\n     -------\n     ");
        texts.push(format!("i7 : M\n\no7 = {matrix}\n\n             2      9\no7 : Matrix R  <--- R\n\ni8 : "));
    }
    texts
}

fn labelled_tables(rows: &[(u32, u32)], width: usize) -> Vec<String> {
    let mut texts = Vec::new();
    for (name, from) in [("", 0u32), ("", 1), ("col", 1)] {
        for (zero, entry) in [("0", "1"), ("0,0", "1,0"), ("False", "True"), ("0", "x_I_J")] {
            let body = cells(rows, zero, entry);
            let header: Vec<_> = (from..).take(body[0].len()).map(|j| format!("{name}{j}")).collect();
            let headed = [vec![header], body].concat();
            let indexed = |cells: &Cells| -> Cells {
                let label = |i: u32| if i == 0 { String::new() } else { (from + i - 1).to_string() };
                cells.iter().zip(0..).map(|(row, i)| [&[label(i)], &row[..]].concat()).collect()
            };
            // Above a single row, numbers could be entries.
            for cells in [Some(indexed(&headed)), (rows.len() > 1).then(|| headed.clone())].into_iter().flatten() {
                let layouts = [
                    ["@", "\n", "\"@\"", "\",\""],
                    ["@", "\n", "@", ";"],
                    ["@", "\n", "@", "\t"],
                    ["@", "\n", "@", "  "],
                ];
                texts.extend(layouts.map(|layout| lay_out(&cells, layout)));
                texts.push(lay_out(&cells, ["@\n", "\n", "| @ |", " | "]).replacen('\n', "\n|---|:-:|\n", 1));
            }
            let parts = blocks(&headed, width);
            let part = |(block, k)| {
                let text = lay_out(&indexed(block), ["@", "\n", "@", "  "]);
                if k < parts.len() { text.replacen('\n', "  \\\n", 1) } else { text }
            };
            texts.push(parts.iter().zip(1..).map(part).collect::<Vec<_>>().join("\n\n"));
        }
    }
    texts
}

fn ends(rows: &[(u32, u32)]) -> Cells {
    rows.iter().map(|(first, last)| vec![first.to_string(), last.to_string()]).collect()
}

fn intervals(rows: &[(u32, u32)]) -> Vec<String> {
    let layouts = [
        ["first,last\n@", "\n", "@", ","],
        ["u v\n@", "\n", "@", " "],
        ["| first | last |\n|---|---|\n@", "\n", "| @ |", " | "],
        [r#"{"rows": [@], "note": null}"#, ",\n", "[@]", ", "],
        ["$S = @$.", r"\cup", "[@]", ","],
    ];
    layouts.map(|layout| lay_out(&ends(rows), layout)).into()
}

/// Gives λ and μ by Theorem 5.5.
fn partitions(rows: &[(u32, u32)]) -> [Vec<u32>; 2] {
    let parts = |end: fn(&(u32, u32)) -> u32| (0..rows.len()).rev().map(|i| end(&rows[i]) - 1 - i as u32).collect();
    [parts(|row| row.1), parts(|row| row.0)]
}

/// Puts λ for `Λ` and μ for `Μ`. Each run of equal parts is written by `run`.
fn fill(form: &str, rows: &[(u32, u32)], run: fn(&[u32]) -> String) -> String {
    let [lambda, mu] = partitions(rows).map(|parts| parts.chunk_by(u32::eq).map(run).collect::<Vec<_>>().join(","));
    form.replace('Λ', &lambda).replace('Μ', &mu)
}

fn listed(run: &[u32]) -> String {
    vec![run[0].to_string(); run.len()].join(",")
}

fn shapes(rows: &[(u32, u32)]) -> Vec<String> {
    let forms = [
        "(Λ)/(Μ)",
        "(Λ) // (Μ)",
        r"(Λ)\setminus(Μ)",
        "λ=Λ, μ=Μ",
        r"\lambda/\mu = (Λ)/(Μ)",
        "SkewPartition([[Λ], [Μ]])",
        "Partition{Λ}/Partition{Μ}",
    ];
    let runs: [fn(&[u32]) -> String; 4] = [
        listed,
        |run| format!("{}^{}", run[0], run.len()),
        |run| format!("{}^{{{}}}", run[0], run.len()),
        |run| {
            let raise = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth((digit - b'0').into()).unwrap();
            format!("{}{}", run[0], run.len().to_string().bytes().map(raise).collect::<String>())
        },
    ];
    let mut texts: Vec<_> = forms.iter().flat_map(|form| runs.map(|run| fill(form, rows, run))).collect();
    let [lambda, mu] = partitions(rows);
    let counts: Cells =
        lambda.iter().zip(&mu).map(|(outer, inner)| vec![inner.to_string(), (outer - inner).to_string()]).collect();
    texts.push(lay_out(&counts, [r"\ydiagram{@}", ",", "@", "+"]));
    if mu[0] == 0 {
        texts.extend([r"\yng(Λ)", "Partition{Λ}", "λ = (Λ)"].map(|form| fill(form, rows, listed)));
    }
    if !lambda.contains(&0) {
        let row = |(&outer, &inner)| (0..outer).map(|j| if j < inner { r"\none" } else { "{}" }.into()).collect();
        texts.push(lay_out(
            &lambda.iter().zip(&mu).map(row).collect(),
            [r"\begin{ytableau}@\end{ytableau}", r"\\", "@", "&"],
        ));
    }
    texts
}

fn bare_numbers(rows: &[(u32, u32)]) -> Vec<Writing> {
    let layouts = [["@", "\n", "@", " "], ["@", "\n", "@", ","], ["array([@])", ",", "[@]", ","]];
    let mut texts = Vec::from(layouts.map(|layout| (Some("intervals"), lay_out(&ends(rows), layout))));
    texts.extend(layouts.map(|layout| (Some("matrix"), lay_out(&cells(rows, "0", "IJ"), layout))));
    let forms = ["[[Λ], [Μ]]", "(Λ)\n(Μ)", "Λ\nΜ"];
    // Two lone numbers could be one partition.
    texts.extend(forms[..rows.len().min(2) + 1].iter().map(|form| (Some("shape"), fill(form, rows, listed))));
    texts
}
