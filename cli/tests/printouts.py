"""Feeds the command what real tools print, at several widths. No printout may give another ladder.

Usage: printouts.py PATH_TO_LADDER
"""

# ruff: noqa: ANN001, ANN201

import io
import json
import random
import subprocess
import sys
from collections import Counter
from pathlib import Path

import numpy as np
import pandas as pd
import sympy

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


def numpy_printouts(rows):
    ones = np.array(table(rows, lambda i, j: 1))
    floats = np.array(table(rows, lambda i, j: (-1) ** j * (i + j / 7)))
    for array in (ones, ones.astype(np.int8), ones.astype(float), ones.astype(bool), floats, floats * 1e-9):
        # One row of other numbers than 0 and 1 could be a list of columns.
        expect = MAY_REFUSE if len(rows) == 1 and not np.isin(array, (0, 1)).all() else READ
        for width in (20, 75, 200):
            with np.printoptions(linewidth=width, threshold=sys.maxsize):
                yield from ((expect, str(array)), (expect, repr(array)))
        with np.printoptions(threshold=10):
            yield from ((MAY_REFUSE, str(array)), (MAY_REFUSE, repr(array)))
        for delimiter in " ,\t":
            text = io.StringIO()
            np.savetxt(text, array, delimiter=delimiter)
            yield expect, text.getvalue()
    yield READ, str(ones.tolist())
    yield MAY_REFUSE, repr(np.array(rows))


def pandas_printouts(rows):
    ones = pd.DataFrame(table(rows, lambda i, j: 1))
    named = ones.rename(columns=lambda j: f"col{j + 1}")
    from_one = ones.rename(columns=lambda j: j + 1, index=lambda i: i + 1)
    variables = pd.DataFrame(table(rows, lambda i, j: f"x_{{{i},{j}}}"))
    intervals = pd.DataFrame(rows, columns=["first", "last"])
    frames = [ones, named, from_one, named.rename(index=lambda i: f"row{i}"), ones.astype(bool), ones.astype(float)]
    for frame in [*frames, named.astype(bool), variables, intervals, intervals.set_axis(["u", "v"], axis=1)]:
        yield from ((READ, frame.to_csv(sep=separator)) for separator in ",;\t")
        yield READ, frame.to_csv(sep=";", decimal=",")
        yield READ, frame.to_csv(decimal=",", index_label="row")
        yield READ, frame.to_csv(quoting=1)
        yield READ, frame.to_markdown()
        yield READ, frame.to_markdown(index=False, tablefmt="grid")
        yield READ if len(rows) > 1 else MAY_REFUSE, frame.to_csv(index=False)
        yield READ if len(rows) > 1 else MAY_REFUSE, frame.to_string(index=False)
        yield READ, frame.to_string(decimal=",")
        for width in (30, 80, 200):
            yield READ, frame.to_string(line_width=width)
        with pd.option_context("display.max_columns", 8, "display.max_rows", 6):
            yield MAY_REFUSE, str(frame)
        # With fewer rows, an index without a header is a column of 0 and 1 like any other.
        if len(rows) > 2:
            yield MAY_REFUSE, frame.to_csv(header=False)
            yield MAY_REFUSE, frame.to_string(header=False)
        yield MAY_REFUSE, frame.to_json()
    yield READ, intervals.T.to_csv()
    yield READ, ones.replace(0, None).to_csv()
    yield READ, ones.to_csv(header=False, index=False)
    yield MAY_REFUSE, ones.replace(0, np.nan).to_string()


def sympy_printouts(rows):
    for entry in (
        lambda i, j: 1,
        lambda i, j: sympy.Symbol(f"x_{i}_{j}"),
        lambda i, j: sympy.Symbol(f"x{100 * i + j}"),
    ):
        matrix = sympy.Matrix(table(rows, entry))
        yield from ((READ, text) for text in (str(matrix), repr(matrix), sympy.latex(matrix)))
        for width in (30, 80, 1000):
            for unicode in (False, True):
                yield MAY_REFUSE, sympy.pretty(matrix, num_columns=width, use_unicode=unicode)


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


def in_python(printouts):
    return [(rows, expect, text) for rows in ladders() for expect, text in printouts(rows)]


def main():
    tools = {
        "NumPy": lambda: in_python(numpy_printouts),
        "pandas": lambda: in_python(pandas_printouts),
        "SymPy": lambda: in_python(sympy_printouts),
        "Macaulay2": macaulay2_printouts,
        "Singular": singular_printouts,
        "Julia": julia_printouts,
    }
    failures = 0
    for tool, printouts in tools.items():
        counts = Counter()
        for rows, expect, text in printouts():
            command = [sys.argv[1], "-", "--json", "--time-limit", "0"]
            run = subprocess.run(command, input=text, capture_output=True, text=True)
            found = [tuple(row) for row in json.loads(run.stdout)["rows"]] if run.returncode == 0 else None
            if found == rows or (run.returncode == 1 and expect == MAY_REFUSE):
                counts["read" if found else "refused"] += 1
            else:
                failures += 1
                print(f"FAILED: {tool} printed {rows}, which gave {found}\n{text[:600]}\n{run.stderr}", file=sys.stderr)
        assert counts["read"] > 0, tool
        print(f"{tool}: {counts['read']} read, {counts['refused']} refused")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
