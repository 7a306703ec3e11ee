"""Has other programs print known ladders, for printouts.py."""

# ruff: noqa: ANN001, ANN201

import random
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# Each printout must be read, or may also be refused: it was cut short, or it has a second reading.
READ, MAY_REFUSE = "read", "read or refuse"
SEPARATOR = "@@@@"


def ladders():
    """Gives normalized ladders with no zero column. They have three columns or more, as pairs are intervals."""
    yield from ([(1, 3)], [(1, 4), (2, 6)], [(1, 12), (3, 16)], [(1, 5), (3, 6), (4, 9)], [(1, 1), (2, 2), (3, 3)])
    dice = random.Random(9)
    for height, width in [(1, 30), (2, 40), (4, 5), (5, 20), (12, 3), (33, 2)]:
        rows = [(1, width + 1)]
        while len(rows) < height:
            first, last = rows[-1]
            rows.append((min(first + dice.randint(1, 3), last + 1), last + dice.randint(1, 3)))
        yield rows


def table(rows, entry):
    columns = range(1, rows[-1][1] + 1)
    return [[entry(i, j) if u <= j <= v else 0 for j in columns] for i, (u, v) in enumerate(rows, 1)]


def run_script(command, statements):
    """Runs statements that each print one thing, and gives each printout with its ladder."""
    script = "".join(statement + "\n" for _, _, statement in statements)
    output = subprocess.run(command, input=script, capture_output=True, text=True, check=True).stdout
    texts = output.split(SEPARATOR)[1:]
    assert len(texts) == len(statements), output[-2000:]
    return [(rows, expect, text) for (rows, expect, _), text in zip(statements, texts, strict=True)]


def nested(rows, entry, brackets="{}"):
    wrap = lambda items: brackets[0] + ",".join(items) + brackets[1]  # noqa: E731
    return wrap(wrap(map(str, row)) for row in table(rows, entry))


def macaulay2_printouts():
    statements = []
    for rows in ladders():
        names = [entry for row in table(rows, lambda i, j: f"x_({i},{j})") for entry in row if entry]
        ring = f"R = QQ[{','.join(names)}]; M = matrix {nested(rows, lambda i, j: f'x_({i},{j})')};"
        ones = f"matrix {nested(rows, lambda i, j: 1)}"
        values = ["M", f"map(R^(toList({len(rows)}:1)),,M)", ones, f"mutableMatrix {ones}"]
        wrapped = [(width, READ, value) for width in (24, 47, 79, 0) for value in values]
        others = [(0, READ, "tex M"), (0, READ, "toString M"), (40, READ, f"entries {ones}")]
        for width, expect, value in [*wrapped, *others, (79, MAY_REFUSE, "entries M")]:
            # The marker is printed, and then the session echoes the next line with its prompt.
            statements.append((rows, expect, f'{ring} printWidth = {width}; print("@@"|"@@");\n{value}'))
            ring = ""
    return run_script(["M2", "--silent", "-q", "--no-readline", "--no-tty", "--stop"], statements)


def singular_printouts():
    statements = []
    for rows in ladders():
        height, width = len(rows), rows[-1][1]
        start = f"ring R{height}x{width} = 0, (x(1..{height})(1..{width})), dp;"
        for entry in (lambda i, j: f"x({i})({j})", lambda i, j: 1):
            entries = ",".join(str(cell) for row in table(rows, entry) for cell in row)
            statement = f'{start} matrix M[{height}][{width}] = {entries}; "{SEPARATOR}"; print(M); kill M;'
            statements.append((rows, READ, statement))
            start = ""
    return run_script(["Singular", "-q", "--no-tty", "--no-warn"], statements)


def julia_printouts():
    statements = []
    for rows in ladders():
        ranges = "[" + ",".join(f"{u}:{v}" for u, v in rows) + "]"
        ones = f"[Int(j in row) for row in {ranges}, j in 1:{rows[-1][1]}]"
        for value in (ones, f"Float64.({ones})", f"({ones} .== 1)", f"Matrix({ones} .== 1)", ranges):
            for expect, limit, size in ((READ, "false", (24, 80)), *((MAY_REFUSE, "true", (24, w)) for w in (30, 80))):
                context = f"IOContext(stdout, :limit => {limit}, :displaysize => {size})"
                statements.append((rows, expect, f'print("{SEPARATOR}"); show({context}, "text/plain", {value});'))
            if value != ranges:
                statements.append((rows, READ, f'print("{SEPARATOR}"); show({value});'))
    command = [ROOT / "scripts/julia.sh", "--startup-file=no", "-O0", "-e", "include_string(Main, read(stdin, String))"]
    return run_script(command, statements)


def r_printouts():
    statements = []
    for rows in ladders():
        entries = ",\n".join(",".join(map(str, row)) for row in table(rows, lambda i, j: 1))
        start = f"""M <- matrix(c({entries}), {len(rows)}, byrow = TRUE)
            X <- ifelse(M == 1, paste0("x", row(M), "_", col(M)), "0"); B <- ifelse(M == 1, X, "")
            I <- data.frame(first = max.col(M, "first"), last = max.col(M, "last"));"""
        wrapped = ["M", "M == 1", "M / 2", "X", "B", "noquote(X)", "as.data.frame(M)", "as.data.frame(X)", "I"]
        values = [(width, READ, f"print({value})") for width in (30, 80) for value in wrapped]
        values += [(80, READ, value) for value in ("write.csv(M)", "write.csv2(M)", "write.table(M)", "write.csv(I)")]
        others = [
            "print(noquote(B))",
            'print(ifelse(M == 1, 1, NA), na.print = "")',
            'print(as.table(M), zero.print = "")',
            'prmatrix(B, rowlab = rep("", nrow(M)), collab = rep("", ncol(M)), quote = FALSE)',
            "print(as.data.frame(X), row.names = FALSE)",
            "print(as.data.frame(B))",
            "print(as.matrix(I))",
            "print(M, max = 20)",
            "print(c(t(M)))",
            "write.csv(X)",
            "write.csv(X, row.names = FALSE)",
            "write.table(X, row.names = FALSE, quote = FALSE)",
            "write.table(B, row.names = FALSE, col.names = FALSE)",
            "dput(M)",
            "str(M)",
        ]
        for width, expect, value in [*values, *((80, MAY_REFUSE, value) for value in others)]:
            # One row could be a list of columns, or its header could be variables.
            expect = MAY_REFUSE if len(rows) == 1 and ("/" in value or "frame(X)" in value) else expect
            statements.append((rows, expect, f'{start} options(width = {width}); cat("{SEPARATOR}"); {value}'))
            start = ""
    return run_script(["Rscript", "--vanilla", "-"], statements)


def octave_printouts():
    statements = []
    for rows in ladders():
        start = f"M = [{';'.join(' '.join(map(str, row)) for row in table(rows, lambda i, j: 1))}];"
        shown = ["M", "disp(M)", "L = logical(M)", "N = int8(M)", "S = single(M)", "disp(mat2str(M))"]
        others = ["H = M / 3", "S = sparse(M)", "C = num2cell(M)", "F = reshape(M', 1, [])", "disp(rats(M / 3))"]
        for style in ("loose", "compact"):
            for value in [*shown, *others]:
                expect = READ if value in shown else MAY_REFUSE
                statements.append((rows, expect, f'{start} format {style}; printf("{SEPARATOR}"); {value}'))
                start = ""
    return run_script(["octave-cli", "--quiet", "--norc", "--no-history"], statements)


def maxima_printouts():
    statements = []
    for rows in ladders():
        for entry in (lambda i, j: 1, lambda i, j: f"x{i}_{j}", lambda i, j: f"x[{i},{j}]"):
            start = f"M: matrix({nested(rows, entry, '[]')[1:-1]})$"
            # A picture that is too wide becomes a list of columns, and an index takes a line of its own.
            is_plain = rows[-1][1] < 10 and "[" not in str(entry(1, 1))
            drawn = READ if is_plain else MAY_REFUSE
            values = [
                (drawn, "true", "M;"),
                (drawn, "true", "print(M)$"),
                (READ, "false", "M;"),
                (READ, "false", "grind(M)$"),
                (MAY_REFUSE, "false", "args(M);"),
                (READ if entry(1, 1) == 1 else MAY_REFUSE, "false", "tex(M)$"),
            ]
            for expect, is_drawn, value in values:
                statements.append((rows, expect, f'{start} display2d: {is_drawn}$ print("{SEPARATOR}")$ {value}'))
                start = ""
    return run_script(["maxima", "--quiet"], statements)


def gap_printouts():
    statements = []
    for rows in ladders():
        start = f"M := {nested(rows, lambda i, j: 1, '[]')};; I := {[list(row) for row in rows]};;"
        shown = ["M;", "Print(M);", "Display(M);", "PrintArray(M);", "Print(String(M));", "I;", "Display(I);"]
        others = ["Display(M * Z(2));", "Print(M * Z(3));", "Display(M / 3);", "List(I, p -> [p[1] .. p[2]]);"]
        for width in (30, 80):
            for value in [*shown, *others, "Flat(M);"]:
                statement = f'{start} SizeScreen([{width}, 24]);; Print("\\n{SEPARATOR}\\n"); {value}'
                statements.append((rows, READ if value in shown else MAY_REFUSE, statement))
                start = ""
    return run_script(["gap", "-q", "-b", "-A", "--quitonbreak"], statements)


PROGRAMS = {
    "Macaulay2": macaulay2_printouts,
    "Singular": singular_printouts,
    "Julia": julia_printouts,
    "R": r_printouts,
    "Octave": octave_printouts,
    "Maxima": maxima_printouts,
    "GAP": gap_printouts,
}
