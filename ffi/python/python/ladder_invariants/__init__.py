"""Exact invariants of the special fiber ring of a ladder determinantal module, from libladder.

A ladder matrix has variables in a staircase band. Its maximal minors generate an ideal L, M is the sum of
`copies` copies of L, and F(M) is the special fiber ring of M.

>>> rows = [(1, 5), (3, 6), (4, 9)]
>>> invariants(rows, copies=2).regularity
8
>>> multiplicity(rows)
3762

The argument `rows` is the first and the last column of each row, in any order. Columns count from 1. A row may
be a `range`, which leaves out its end. A `SkewShape`, or Sage's `SkewPartition` or `Partition`, stands for its
ladder, and so does any text that the command `ladder` reads. For a matrix, use `recognize(matrix)`. The argument
`copies` is by default the number that a text names, or else 1.

>>> multiplicity([range(1, 6), range(3, 7), range(4, 10)]) == multiplicity(SkewShape([6, 4, 4], [1, 1])) == 3762
True

A long computation uses all cores, or at most `threads` of them. It releases the GIL, stops on Ctrl-C, and raises
`TimeoutError` after `time_limit` seconds. A listing is a lazy iterator, and can resume `after` any of its items.
Wrong input raises `LadderError`. The module `ladder_invariants.sage` gives the answers as SageMath's objects.

Theorem numbers refer to Costantini, Fouli, Goel, Lin, Lindo, Liske and Mostafazadehfard, "Algebraic invariants of
the special fiber ring of ladder determinantal modules" (arXiv:2507.22167).
"""

from . import _native
from ._equations import Equation, LinearEquation, LinearTerm, Term, equations, rees_equations
from ._errors import LadderError
from ._ladders import Ladder, Recognition, SkewShape, normalized, skew_shape, sweep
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
from ._matrices import recognize
from ._numbers import (
    Bounds,
    Invariants,
    betti_numbers,
    codimension,
    equation_count,
    excited_diagram_count,
    generator_count,
    h_vector,
    height,
    hilbert_function,
    hilbert_polynomial,
    ideal_betti_numbers,
    invariants,
    is_gorenstein,
    multiplicity,
    multiplicity_bounds,
    projective_dimension,
)
from ._ranks import clique_at, clique_rank, random_clique, random_tableau, tableau_at, tableau_rank

__version__: str = _native.VERSION

__all__ = [
    "Bounds",
    "Cover",
    "Equation",
    "Invariants",
    "Ladder",
    "LadderError",
    "LinearEquation",
    "LinearTerm",
    "Recognition",
    "Relation",
    "SkewShape",
    "Term",
    "betti_numbers",
    "clique_at",
    "clique_rank",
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
    "height",
    "hilbert_function",
    "hilbert_polynomial",
    "ideal_betti_numbers",
    "invariants",
    "is_gorenstein",
    "join_irreducibles",
    "multiplicity",
    "multiplicity_bounds",
    "normalized",
    "projective_dimension",
    "random_clique",
    "random_tableau",
    "recognize",
    "rees_equations",
    "relations",
    "skew_shape",
    "sweep",
    "tableau_at",
    "tableau_rank",
    "tableaux",
]
