"""The invariants and the big integers."""

from dataclasses import dataclass
from fractions import Fraction
from math import factorial
from typing import NamedTuple, SupportsFloat, SupportsIndex, TypeAlias

from . import _native
from ._digits import printable, printable_fraction
from ._ladders import Copies, Rows, module_of

Threads: TypeAlias = SupportsIndex | None
Seconds: TypeAlias = SupportsFloat | None


@dataclass(frozen=True)
class Invariants:
    """The dimension of F(M) (Theorem 3.4), and what follows from the sequence index (Theorem 4.13, Corollary 4.14)."""

    analytic_spread: int
    regularity: int
    reduction_number: int
    sequence_index: int
    a_invariant: int


class Bounds(NamedTuple):
    """An interval that contains the binary logarithm of a number."""

    lower: float
    upper: float


def _numbers(
    name: str, rows: Rows, copies: Copies, threads: Threads, limit: Seconds, degree: object = None
) -> list[int]:
    return list(map(printable, _native.evaluate(name, *module_of(rows, copies), (threads, limit), degree)))


def invariants(rows: Rows, copies: Copies = None) -> Invariants:
    """The invariants of F(M) that take time proportional to the rows.

    >>> invariants([(1, 5), (3, 6), (4, 9)], copies=2)
    Invariants(analytic_spread=14, regularity=8, reduction_number=8, sequence_index=5, a_invariant=-6)
    """
    return Invariants(*_native.invariants(*module_of(rows, copies)))


def is_gorenstein(rows: Rows, copies: Copies = None) -> bool:
    """Whether F(M) is Gorenstein.

    >>> [copies for copies in range(1, 10) if is_gorenstein([(1, 4), (1, 4)], copies)]
    [1, 4]
    """
    return _native.is_gorenstein(*module_of(rows, copies))


def multiplicity_bounds(rows: Rows, copies: Copies = None) -> Bounds:
    """Proved bounds on log2 of the multiplicity, also where the exact value is out of reach.

    >>> lower, upper = multiplicity_bounds([(1, 5), (3, 6), (4, 9)])
    >>> 2**lower <= 3762 <= 2**upper
    True
    """
    return Bounds(*_native.multiplicity_bounds(*module_of(rows, copies)))


def multiplicity(rows: Rows, copies: Copies = None, *, threads: Threads = None, time_limit: Seconds = None) -> int:
    """The multiplicity of F(M). For one copy it counts the standard tableaux of the skew shape.

    >>> multiplicity([(1, 5), (3, 6), (4, 9)], copies=2)
    48906
    """
    return printable(_native.multiplicity(*module_of(rows, copies), (threads, time_limit)))


def hilbert_function(
    rows: Rows, degree: SupportsIndex, copies: Copies = None, *, threads: Threads = None, time_limit: Seconds = None
) -> int:
    """The dimension of F(M) in this degree.

    >>> [hilbert_function([(1, 4), (1, 4)], degree) for degree in range(4)]
    [1, 6, 20, 50]
    """
    return _numbers("hilbert_function", rows, copies, threads, time_limit, degree)[0]


def hilbert_polynomial(
    rows: Rows, copies: Copies = None, *, threads: Threads = None, time_limit: Seconds = None
) -> list[Fraction]:
    """The coefficients of the Hilbert polynomial, from the constant term up. It is right in every degree from 0 on.

    >>> hilbert_polynomial([(1, 3)])
    [Fraction(1, 1), Fraction(3, 2), Fraction(1, 2)]
    """
    scaled = _numbers("hilbert_polynomial", rows, copies, threads, time_limit)
    # The library gives the polynomial times the factorial of its degree.
    denominator = factorial(len(scaled) - 1)
    return [printable_fraction(numerator, denominator) for numerator in scaled]


def h_vector(rows: Rows, copies: Copies = None, *, threads: Threads = None, time_limit: Seconds = None) -> list[int]:
    """The numerator of the Hilbert series of F(M), from the constant term up.

    >>> h_vector([(1, 5), (3, 6), (4, 9)])
    [1, 45, 424, 1271, 1390, 557, 72, 2]
    """
    return _numbers("h_vector", rows, copies, threads, time_limit)


def betti_numbers(
    rows: Rows, copies: Copies = None, *, threads: Threads = None, time_limit: Seconds = None
) -> list[int]:
    """The Betti numbers, from β₀ on, of the Alexander dual of the initial ideal of F(M).

    They are not those of the ideal L, which `ideal_betti_numbers` gives.

    >>> betti_numbers([(1, 4), (1, 4)])
    [2, 1]
    """
    return _numbers("betti_numbers", rows, copies, threads, time_limit)


def generator_count(rows: Rows, copies: Copies = None, *, threads: Threads = None, time_limit: Seconds = None) -> int:
    """The number of minimal generators of M.

    >>> generator_count([(1, 4), (1, 4)])
    6
    """
    return _numbers("generators", rows, copies, threads, time_limit)[0]


def codimension(rows: Rows, copies: Copies = None, *, threads: Threads = None, time_limit: Seconds = None) -> int:
    """The codimension of the defining ideal of F(M).

    >>> codimension([(1, 4), (1, 4)])
    1
    """
    return _numbers("codimension", rows, copies, threads, time_limit)[0]


def equation_count(rows: Rows, copies: Copies = None, *, threads: Threads = None, time_limit: Seconds = None) -> int:
    """The number of minimal generators of the defining ideal of F(M). All are quadrics.

    >>> equation_count([(1, 5), (1, 5)])
    5
    """
    return _numbers("equations", rows, copies, threads, time_limit)[0]


def excited_diagram_count(rows: Rows, *, threads: Threads = None, time_limit: Seconds = None) -> int:
    """The number of excited diagrams of the skew shape, without listing them.

    >>> excited_diagram_count([(1, 3), (3, 4)])
    2
    """
    return _numbers("excited_diagrams", rows, None, threads, time_limit)[0]


def height(rows: Rows) -> int:
    """The height of the ideal L.

    >>> height([(1, 4), (1, 4)])
    3
    """
    return _numbers("height", rows, None, None, None)[0]


def projective_dimension(rows: Rows) -> int:
    """The projective dimension of R/L, where R is the polynomial ring of the matrix's entries.

    >>> projective_dimension([(1, 4), (1, 4)])
    3
    """
    return _numbers("projective_dimension", rows, None, None, None)[0]


def ideal_betti_numbers(rows: Rows, *, time_limit: Seconds = None) -> list[int]:
    """The Betti numbers of the ideal L, from β₀ on. Its resolution is linear.

    >>> ideal_betti_numbers([(1, 4), (1, 4)])
    [6, 8, 3]
    """
    return _numbers("ideal_betti_numbers", rows, None, None, time_limit)
