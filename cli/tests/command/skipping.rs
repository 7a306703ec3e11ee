//! Text is skipped only if it cannot be part of the ladder.

use crate::support::*;
use ladder_hosted::read::{self, Batch, Meaning};
use ladder_reference::samples::Random;

type Rows = Vec<(u32, u32)>;

fn read(text: &str, said: Option<Meaning>) -> Option<(Rows, u32)> {
    let given = read::stream(text.as_bytes(), said).ok()?;
    Some((given.rows().iter().map(|row| (row.first, row.last)).collect(), given.copies().ok()?.unwrap_or(1)))
}

/// Writes each row of the matrix. In `entry`, `I` and `J` stand for the row and the column.
fn matrix(rows: &Rows, zero: &str, entry: &str, separator: &str) -> Vec<String> {
    let line = |(&(first, last), i): (&(u32, u32), u32)| {
        let entry = |j: u32| entry.replace('I', &i.to_string()).replace('J', &format!("{j:02}"));
        let cell = |j| if (first..=last).contains(&j) { entry(j) } else { zero.into() };
        (1..=rows[rows.len() - 1].1).map(cell).collect::<Vec<_>>().join(separator)
    };
    rows.iter().zip(1..).map(line).collect()
}

/// Gives texts that have a part of the ladder where a reader could skip it.
fn hidden_rows(rows: &Rows) -> Vec<String> {
    let spelled = |form: &str| -> Vec<String> {
        rows.iter().map(|(u, v)| form.replace('u', &u.to_string()).replace('v', &v.to_string())).collect()
    };
    let mut writings = Vec::from(["u-v", "u..v", "u:v", "(u,v)", "[u,v]", "u -- v"].map(spelled));
    for (zero, entry) in [("0", "1"), (".", "*"), ("0", "x_I_J")] {
        writings.extend([" ", ","].map(|separator| matrix(rows, zero, entry, separator)));
    }
    let mut texts = Vec::new();
    for lines in writings {
        for start in ["rows: ", "Ladder = ", "My ladder ", "Example 2: ", "the rows are ", "> ", "? ", "```"] {
            texts.push(format!("{start}{}", lines.join("\n")));
        }
        texts.extend([" -- ", " // ", "\n"].map(|sign| lines.join(sign)));
    }
    let variables = matrix(rows, "0", "x_I_J", " ");
    let width = rows[rows.len() - 1].1;
    for name in ["V", "c", "col"] {
        let header: Vec<_> = (1..=width).map(|j| format!("{name}{j}")).collect();
        let labelled: Vec<_> = variables.iter().zip(1..).map(|(line, i)| format!("{name}{i} {line}")).collect();
        texts.extend([format!("{}\n{}", header.join(" "), variables.join("\n")), labelled.join("\n")]);
    }
    for lines in [matrix(rows, " ", "1", " "), matrix(rows, "      ", "x_I_J", "  "), matrix(rows, "--", "1", " ")] {
        for frame in ["@", "| @ |", "[@]"] {
            texts.push(lines.iter().map(|line| frame.replace('@', line) + "\n").collect());
        }
    }
    texts.extend([variables.join(" "), matrix(rows, "0", "1", ", ").join(", ")]);
    let pairs = spelled("[u,v]");
    texts.push(format!(r#"{{"rows": [{}], "more_rows": [{}]}}"#, pairs[0], pairs[1..].join(",")));
    texts
}

/// Gives texts that have the number of copies where a reader could skip it.
fn hidden_copies(rows: &Rows, copies: u64) -> Vec<String> {
    let forms = [
        "copies = N\nL",
        "L\nr: N",
        "copies,N\nL",
        "A ladder with r = N\nL",
        "Take N copies of\nL",
        "L --copies N",
        "--copies=N\nL",
        "sage: r = N\nsage: S\n[P]",
        r#"{"rows": [P], "r": N}"#,
        r#"{"rows": [P], "Copies": "N"}"#,
        r#"{"rows": [P], "copies": 1, "r": N}"#,
        r#"{"rows": [P], "options": {"num_copies": N}}"#,
        "rows,r,multiplicity\n\"L\",N,",
        r"$X = \begin{pmatrix} M \end{pmatrix}$ and $r = N$",
        r"\begin{pmatrix} M \end{pmatrix}^{\oplus N}",
    ];
    let (list, latex) = (intervals(rows), matrix(rows, "0", "1", " & ").join(r" \\ "));
    let fill = |form: &str| form.replace('L', &list).replace('P', &list.replace(' ', ",")).replace('M', &latex);
    forms.map(|form| fill(form).replace('N', &copies.to_string())).into()
}

#[test]
fn data_where_text_is_skipped_is_read_or_refused() {
    let (mut random, mut counts, mut failures) = (Random::new(18), [0, 0], Vec::new());
    for _ in 0..60 {
        // The rows overlap and have three entries or more, so no row is a ladder of the same kind by accident.
        let mut rows = vec![(1, random.between(3, 6))];
        for _ in 0..random.between(1, 3) {
            let ((first, last), step) = (rows[rows.len() - 1], random.between(1, 2));
            rows.push((first + step, last + step + random.between(0, 1)));
        }
        let copies = random.between(2, 9);
        let with_rows = hidden_rows(&rows).into_iter().map(|text| (text, 1));
        for (text, copies) in
            with_rows.chain(hidden_copies(&rows, copies.into()).into_iter().map(|text| (text, copies)))
        {
            let found = read(&text, None);
            counts[usize::from(found.is_some())] += 1;
            if found.as_ref().is_some_and(|found| *found != (rows.clone(), copies)) {
                failures.push(format!("{text}\nis {rows:?} with {copies} copies, not {found:?}\n"));
            }
        }
    }
    failures.sort_by_key(String::len);
    assert!(
        failures.is_empty(),
        "{} failures, such as\n{}",
        failures.len(),
        failures[..failures.len().min(8)].join("\n")
    );
    assert!(counts.iter().all(|&count| count > 1000), "{counts:?} were refused and read");
}

#[test]
fn what_cannot_be_data_is_still_skipped() {
    let texts = [
        "Example 1\n1 1 1 0\n0 1 1 1",
        "Exported on January 5, 2024\n1,1,1,0\n0,1,1,1",
        "Report of 2024-01-05 10:30\n1-3\n2-4",
        "Ladder with n=2, m=4\na b c 0\n0 d e f",
        "Size: 2x4\n1 1 1 0\n0 1 1 1",
        "Figure 2-3\n1 1 1 0\n0 1 1 1",
        "[1,3] // 1\n[2,4] // 2",
        "1 1 1 0 -- 3 entries\n0 1 1 1 -- 3 more",
        "1 -- 3, 2 -- 4 -- two rows",
        "1 1 1 0\n     0 1 1 1",
        "  1 1 1 0\n0 1 1 1",
        "Pages 12-15\nfirst,last\n1,3\n2,4",
        r"Take $r$ copies of the minors of \begin{pmatrix} a & b & c & 0 \\ 0 & d & e & f \end{pmatrix}",
        "[['a' 'b' 'c' '']\n [' ' 'd' 'e' 'f']]",
        "(%i1) M: matrix([1,1,1,0],[0,1,1,1]);",
        ">> A = [1 1 1 0\n0 1 1 1]\nA =\n 1 1 1 0\n 0 1 1 1\n>>",
        r#"{"rows": [[1,3],[2,4]], "id": 7, "copies": 1, "r": 1}"#,
    ];
    texts.iter().for_each(|text| assert_eq!(read(text, None), Some((vec![(1, 3), (2, 4)], 1)), "{text}"));
}

#[test]
fn a_second_reading_is_named() {
    let cases = [
        ("Ladder 1-3\n2-4", "a title or to the ladder"),
        ("inner 1\nλ = (3,2)", "a title or to the ladder"),
        ("a b c\n  d e f", "zeros or spacing"),
        ("+---+---+\n| a | b |\n+---+---+---+\n    | c | d |", "zeros or spacing"),
        ("• • • ×\n× • • •", "an entry or a zero"),
        ("* 1 1 1 0\n* 0 1 1 1", "the bullets of a list"),
        ("[[1,2,3,4],[1,1,1,0],[0,1,1,1]]", "a header that numbers the columns"),
        ("x1 x2 x3\nx11 x12 0\n0 x22 x23", "a header or variables"),
        ("[[r1,x11,x12,0],[r2,0,x22,x23]]", "labels or variables"),
        ("rows 1 to 3\n2-4", "a title or to the ladder"),
        ("outer = (3,2)\ninner = (1)", "a title or to the ladder"),
        ("x11 x12 x13\nx22 x23 x24", "different columns"),
        ("x11 x12 x13 x21 x22 x23", "lost their line breaks"),
        ("Young diagram\n. O O\nO O .", "suggests a shape"),
        ("sage: Partition([4,4])\n[4, 4]", "suggests a shape"),
        (">>> M.shape\n(2, 4)", "a size"),
        ("i1 : R = QQ[a..f]\n\no1 = R", "a name"),
        ("XXX\nX", "not `XXX`"),
        ("DiagonalMatrix[{1,1,1}]", "looks like code"),
        ("matrix(c(1,0,1,1,1,1,0,1), 2, 4)", "by columns"),
        ("matrix(ZZ, 2, 3, [1,1,1,0,0,1,1,1])", "the size is 2 x 3"),
        ("Columns 1 through 3:\n1 1 1\n0 1 1", "not all there"),
        ("     [,4] [,5]\n[1,]    1    0\n[2,]    1    1", "does not fit its heading"),
        ("M[1,1]=a\nM[2,2]=b", "the next entry"),
        ("copies = 2\ncopies = 3\n3x6", "one number of copies"),
        (r"\begin{ytableau} {} & 1 & 2 \\ 3 & 4 \end{ytableau}", "one of mu or not"),
        (r"\textcolor{white}{a} & b \\ c & d", "expected 0"),
        ("u,v", "a header that no ladder follows"),
        ("V1,V2,V3", "a header that no ladder follows"),
        ("Gr(5,2)", "did you mean Gr(2,5)?"),
        ("Please compute my ladder", "looks like prose"),
        ("<table><tr><td>1</td></tr></table>", "such as [1,5] [3,6] [4,9]"),
    ];
    cases.iter().for_each(|(text, message)| feed(&["-"], text).assert_fails(1, message));
    feed(&["-"], b"PK\x03\x04\x14\0\x06\0").assert_fails(1, "export the sheet as CSV");
}

#[test]
fn a_picture_is_a_diagram_if_the_option_says_so() {
    for text in [". O O\nO O .", "  * *\n* *", " □□\n□□", ",x,x\nx,x,", r"& \bullet & \bullet \\ \bullet & \bullet &"]
    {
        assert_eq!(read(text, Some(Meaning::Shape)), read("3,2/1", None), "{text}");
    }
    assert!(feed(&["-"], ". O O\nO O .").stderr.contains("a diagram or the parts of a partition, say --as shape"));
    assert_eq!(read("• * *\n* * *", Some(Meaning::Shape)), None);
}

#[test]
fn a_refusal_names_exactly_the_options_that_work() {
    for text in ["6,4,4", "1 5 3 6", "1 2 4\n3 5 6", "[[1,1],[0,1]]", "1 5\n3 6\n4 9", " **\n**", "[1,5] [3,y]"] {
        let message = read::stream(text.as_bytes(), None).unwrap_err().to_string();
        for meaning in Meaning::ALL {
            assert_eq!(
                message.contains(&format!("Meaning::{meaning:?}")),
                read(text, Some(meaning)).is_some(),
                "{message}"
            );
        }
    }
}

#[test]
fn a_batch_loses_no_ladder_to_its_title() {
    let lines = |text: &str| -> Vec<_> {
        Batch::new(text.as_bytes())
            .unwrap()
            .map(|item| item.unwrap().read(None).ok().map(|given| given.is_some()))
            .collect()
    };
    assert_eq!(lines("Ladders of size 3x9\n3x9"), [Some(false), Some(true)]);
    assert_eq!(lines("rows: 1-3, 2-4\n3x9"), [Some(true), Some(true)]);
    for title in ["First 1-3, 2-4", "The shape 4,3/1"] {
        assert_eq!(lines(&format!("{title}\n3x9")), [None, Some(true)], "{title}");
    }
    for header in ["rows,copies", "first,last"] {
        feed(&["batch"], header).assert_fails(1, "no ladder follows this header");
    }
    assert_eq!(feed(&["batch"], feed(&["batch", "--csv"], "").text()).text(), "");
}

#[test]
fn words_that_could_be_the_copies_are_a_remark_once_the_option_gives_them() {
    let texts = [
        "A ladder with r = 2\n[1,3] [2,4]",
        "Two copies\n1 1 1 0\n0 1 1 1",
        r"Let $r=2$ and $X = \begin{pmatrix} a & b & c & 0 \\ 0 & d & e & f \end{pmatrix}$.",
        r#"{"rows": [[1,3],[2,4]], "num_copies": 2}"#,
    ];
    for text in texts {
        feed(&["-"], text).assert_fails(1, "could be a remark or the number of copies");
        assert_eq!(feed(&["-", "-r2", "--json"], text).object()["multiplicity"], "10", "{text}");
    }
    for text in ["A ladder with r = 1\n[1,3] [2,4]", "> ring r = 7,(a,b,c,d,e,f),dp;\n> print(M);\na,b,c,0,\n0,d,e,f"] {
        assert_eq!(read(text, None), Some((vec![(1, 3), (2, 4)], 1)), "{text}");
    }
    assert_eq!(read("Two copies\nr = 2\n[1,3] [2,4]", None), Some((vec![(1, 3), (2, 4)], 2)));

    let batch = "A sweep with two copies\n[1,3] [2,4]";
    feed(&["batch"], batch).assert_fails(1, "line 2: `copies` could be a remark or the number of copies");
    assert_eq!(feed(&["batch", "-r2"], batch).object()["multiplicity"], "10");
}
