"""Feeds the command what real tools print, at several widths. No printout may give another ladder.

Usage: printouts.py PATH_TO_LADDER
"""

# ruff: noqa: ANN001, ANN201

import io
import json
import subprocess
import sys
from collections import Counter

import numpy as np
import pandas as pd
import sympy
from programs import MAY_REFUSE, PROGRAMS, READ, ladders, table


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


def in_python(printouts):
    return [(rows, expect, text) for rows in ladders() for expect, text in printouts(rows)]


def main():
    tools = {
        "NumPy": lambda: in_python(numpy_printouts),
        "pandas": lambda: in_python(pandas_printouts),
        "SymPy": lambda: in_python(sympy_printouts),
        **PROGRAMS,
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
