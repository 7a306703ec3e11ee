"""Exact invariants of the special fiber ring of a ladder determinantal module, from libladder.

A ladder matrix has variables in a staircase band. Its maximal minors generate an ideal L, M is the sum of
`copies` copies of L, and F(M) is the special fiber ring of M.

>>> rows = [(1, 5), (3, 6), (4, 9)]
>>> invariants(rows, copies=2).regularity
8
>>> multiplicity(rows)
3762

The argument `rows` is the first and the last column of each row, from the top. Columns count from 1. A row may
be a `range`, which leaves out its end. A `SkewShape`, or Sage's `SkewPartition` or `Partition`, stands for its
ladder. For a matrix, use `recognize(matrix).rows`.

>>> multiplicity([range(1, 6), range(3, 7), range(4, 10)]) == multiplicity(SkewShape([6, 4, 4], [1, 1])) == 3762
True

A long computation uses all cores, or at most `threads` of them. It releases the GIL and stops on Ctrl-C.
A listing is a lazy iterator, and can resume `after` any of its items. Wrong input raises `LadderError`.

Theorem numbers refer to Costantini, Fouli, Goel, Lin, Lindo, Liske and Mostafazadehfard, "Algebraic invariants of
the special fiber ring of ladder determinantal modules" (arXiv:2507.22167).
"""

from . import _native
from ._equations import Equation, Term, equations
from ._errors import LadderError
from ._ladders import Ladder, SkewShape, normalized, skew_shape, sweep
from ._listings import (
    Cover,
    Relation,
    cliques,
    covers,
    elements,
    excited_diagrams,
    join_irreducibles,
    relations,
    tableaux,
)
from ._matrices import Recognition, recognize
from ._numbers import (
    Bounds,
    Invariants,
    betti_numbers,
    codimension,
    equation_count,
    excited_diagram_count,
    generator_count,
    h_vector,
    hilbert_function,
    hilbert_polynomial,
    invariants,
    is_gorenstein,
    multiplicity,
    multiplicity_bounds,
)

__version__: str = _native.VERSION

__all__ = [
    "Bounds",
    "Cover",
    "Equation",
    "Invariants",
    "Ladder",
    "LadderError",
    "Recognition",
    "Relation",
    "SkewShape",
    "Term",
    "betti_numbers",
    "cliques",
    "codimension",
    "covers",
    "elements",
    "equation_count",
    "equations",
    "excited_diagram_count",
    "excited_diagrams",
    "generator_count",
    "h_vector",
    "hilbert_function",
    "hilbert_polynomial",
    "invariants",
    "is_gorenstein",
    "join_irreducibles",
    "multiplicity",
    "multiplicity_bounds",
    "normalized",
    "recognize",
    "relations",
    "skew_shape",
    "sweep",
    "tableaux",
]
