"""The same answers from FLINT, SageMath and Normaliz."""

import importlib
import re
import subprocess
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from math import comb, factorial, prod
from pathlib import Path
from typing import Generic, TypeVar

from flint import fmpz, fmpz_mat, fmpz_poly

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


def contents(rows: Rows) -> int:
    return prod(factorial(v) // factorial(u) for u, v in shifted(rows))


def from_determinant(rows: Rows, determinant: int) -> int:
    """The multiplicity."""
    return determinant * factorial(sum(v - u for u, v in rows)) // contents(rows)


def product_tree(factors: list[fmpz]) -> fmpz:
    while len(factors) > 1:
        factors = [a * b for a, b in zip(factors[::2], factors[1::2], strict=False)] + factors[len(factors) & ~1 :]
    return factors[0]


def flint_hook_formula(rows: Rows) -> Peer[object]:
    """For a straight shape, a factorial over a product tree of hooks. Counting the hooks is not timed.

    Equal hooks are taken as one power, which is quicker than a leaf for each cell.
    """
    lasts = [v for _, v in shifted(rows)]
    hooks = Counter(v - gap for v in lasts for gap in set(range(v)).difference(lasts))
    powers, cells = [(fmpz(hook), count) for hook, count in sorted(hooks.items())], hooks.total()
    factorial_of: Callable[..., fmpz] = fmpz.fac_ui
    return Peer(lambda: factorial_of(cells) // product_tree([hook**count for hook, count in powers]))


def flint_generic_h_vector(count: int, columns: int, *, mirrored: bool) -> Peer[list[str]]:
    """MacMahon's product for the Hilbert function, one truncated polynomial product, and decimal text.

    The h-vector is symmetric. If `mirrored`, only its first half is computed and converted to text.
    """
    width = columns - count
    dimension, length = count * width + 1, (count - 1) * (width - 1) + 1
    computed = (length + 1) // 2 if mirrored else length

    def run() -> list[str]:
        function, differences = [fmpz(1)], [fmpz(1)]
        for k in range(1, computed):
            function.append(function[-1] * fmpz(k + width).rising(count) // fmpz(k).rising(count))
            differences.append(differences[-1] * (k - 1 - dimension) // k)
        texts = [entry.str() for entry in fmpz_poly(function).mul_low(fmpz_poly(differences), computed).coeffs()]
        return texts + texts[: length - computed][::-1]

    return Peer(run)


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


def sage_draw(count: int, width: int) -> Peer[object]:
    """A uniformly random tableau of a rectangle, by the hook walk."""
    importlib.import_module("passagemath_combinat")
    return Peer(importlib.import_module("sage.combinat.tableau").StandardTableaux([width] * count).random_element)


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
