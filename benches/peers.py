"""The same answers from FLINT, SageMath and Normaliz."""

import importlib
import re
import subprocess
import tempfile
import time
from collections.abc import Callable
from math import comb, factorial, gcd, prod
from pathlib import Path
from typing import Generic, TypeVar

from flint import fmpz_mat

from ladders import Rows

T = TypeVar("T")


class Peer(Generic[T]):
    """Times `function` alone. Calling it with a count gives the seconds for so many calls."""

    value: T

    def __init__(self, function: Callable[[], T]) -> None:
        self.function = function

    def __call__(self, calls: int) -> float:
        function, start = self.function, time.perf_counter()
        for _ in range(calls):
            value = function()
        seconds = time.perf_counter() - start
        self.value = value
        return seconds


def shifted(rows: Rows) -> Rows:
    """From column 0, where the binomials are smallest."""
    return [(u - rows[0][0], v - rows[0][0]) for u, v in rows]


def flint_determinant(rows: Rows) -> Peer[object]:
    rows = shifted(rows)
    return Peer(fmpz_mat([[comb(v, u) for u, _ in rows] for _, v in rows]).det)


def from_determinant(rows: Rows, determinant: int) -> tuple[int, int]:
    """The multiplicity, and the factor of it that only a determinant can give."""
    arrangements = factorial(sum(v - u for u, v in rows))
    contents = prod(factorial(v) // factorial(u) for u, v in shifted(rows))
    return determinant * arrangements // contents, determinant * gcd(contents, arrangements) // contents


def flint_hilbert_function(rows: Rows, count: int) -> Peer[list[int]]:
    """Kreweras's determinants in the first `count` degrees. Building the matrices is not timed."""

    def entry(k: int, a: int, b: int) -> int:
        d, s = rows[a][1] - rows[b][0], k - a + b
        return comb(s + d, d) if d >= 0 and s >= 0 else 0

    order = range(len(rows))
    matrices = [fmpz_mat([[entry(k, a, b) for b in order] for a in order]) for k in range(count)]
    return Peer(lambda: [int(matrix.det()) for matrix in matrices])


def h_vector(function: list[int], dimension: int) -> list[int]:
    return [sum((-1) ** j * comb(dimension, j) * function[k - j] for j in range(k + 1)) for k in range(len(function))]


def sage_count(rows: Rows) -> Peer[int]:
    importlib.import_module("passagemath_combinat")
    outer, inner = ([row[end] - i for i, row in enumerate(rows, 1)][::-1] for end in (1, 0))
    tableaux = importlib.import_module("sage.combinat.skew_tableau").StandardSkewTableaux([outer, inner])
    return Peer(lambda: int(tableaux.cardinality()))


def normaliz_h_vector(rows: Rows) -> Peer[list[int]]:
    """The Ehrhart series of the order polytope, on one thread. The time is the whole process's."""
    cells = [(i, x) for i, (u, v) in enumerate(rows) for x in range(u - i, v - i)]
    variables: list[tuple[int, int] | str] = [*cells, "degree"]
    pairs = [(c, d) for c in cells for d in ((c[0], c[1] + 1), (c[0] - 1, c[1])) if d in cells]
    bounds = [*pairs, *(("zero", c) for c in cells), *((c, "degree") for c in cells)]
    lines = [" ".join(str((x == high) - (x == low)) for x in variables) for low, high in bounds]
    size = len(variables)
    text = "\n".join([f"amb_space {size}", f"inequalities {len(lines)}", *lines, f"grading unit_vector {size}\n"])

    def run() -> list[int]:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "order.in").write_text(text)
            subprocess.run(["normaliz", "-x=1", "--HilbertSeries", "order"], cwd=folder, check=True)
            found = re.search(r"Hilbert series:\n(.*)\n", Path(folder, "order.out").read_text())
        if found is None:
            raise RuntimeError("Normaliz gave no Hilbert series")
        return [int(word) for word in found[1].split()]

    return Peer(run)
