"""The functions of `ladder_invariants`, giving SageMath's own objects, and the rings and ideals themselves.

Integers are `Integer`s, shapes are `SkewPartition`s, and tableaux belong to `StandardSkewTableaux`. A matrix of
variables stands for its ladder. Draws use Sage's generator, so `set_random_seed` repeats them.
"""

import ladder_invariants as _base

from ._algebra import fiber_ideal, hilbert_polynomial, hilbert_series, ladder_matrix, rees_ideal
from ._conversions import for_sage as _for_sage
from ._tableaux import random_clique, random_tableau, skew_shape, tableau_at, tableau_rank, tableaux

__all__ = [
    "fiber_ideal",
    "hilbert_polynomial",
    "hilbert_series",
    "ladder_matrix",
    "random_clique",
    "random_tableau",
    "rees_ideal",
    "skew_shape",
    "tableau_at",
    "tableau_rank",
    "tableaux",
]

# All the other names need only the general conversions.
_others = {name: getattr(_base, name) for name in _base.__all__ if name not in __all__}
globals().update({name: value if isinstance(value, type) else _for_sage(value) for name, value in _others.items()})
__all__.extend(_others)
