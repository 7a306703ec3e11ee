"""Cliques and tableaux by their rank, which is their number in the listing from 0, and by chance."""

import operator
import random
import time
from collections.abc import Iterable
from typing import SupportsIndex

from . import _native, _words
from ._digits import printable
from ._ladders import Copies, Ladder, Rows, checked_module, module_of, normalized
from ._listings import Numbers, Tableau, clique_of_tableau, tableau_of_clique
from ._numbers import Seconds, Threads


def _as_bytes(rank: SupportsIndex) -> bytes | None:
    """The bytes of a rank, low first, or None if it is negative or no integer."""
    try:
        number = operator.index(rank)
        return None if isinstance(rank, bool) else number.to_bytes(number.bit_length() // 8 + 1, "little")
    except (TypeError, OverflowError):
        return None


def _draw(ladder: Ladder, copies: int, rng: random.Random | None, threads: Threads, limit: Seconds) -> bytes:
    start = time.monotonic()
    rank = (rng or random).randrange(_native.multiplicity(ladder, copies, (threads, limit)))
    left = None if limit is None else max(0.0, float(limit) - (time.monotonic() - start))
    return _native.clique_at(ladder, copies, (threads, left), _as_bytes(rank))


def clique_at(
    rows: Rows, rank: SupportsIndex, copies: Copies = None, *, threads: Threads = None, time_limit: Seconds = None
) -> tuple[int, ...]:
    """The item of `cliques` that has this rank, which is less than the multiplicity.

    >>> clique_at([(1, 4), (1, 4)], 1)
    (2, 1, 2, 1)
    """
    return _words.unpacked(_native.clique_at(*module_of(rows, copies), (threads, time_limit), _as_bytes(rank)))


def clique_rank(
    rows: Rows, clique: Numbers, copies: Copies = None, *, threads: Threads = None, time_limit: Seconds = None
) -> int:
    """The rank of an item of `cliques`.

    >>> clique_rank([(1, 4), (1, 4)], (2, 1, 2, 1))
    1
    """
    changes = _words.packed(_words.checked(clique, "the clique"))
    return printable(_native.clique_rank(*module_of(rows, copies), (threads, time_limit), changes))


def tableau_at(rows: Rows, rank: SupportsIndex, *, threads: Threads = None, time_limit: Seconds = None) -> Tableau:
    """The item of `tableaux` that has this rank.

    >>> tableau_at([(1, 4), (1, 4)], 1)
    ((1, 3), (2, 4))
    """
    ladder = normalized(rows)
    return tableau_of_clique(ladder, _native.clique_at(ladder, 1, (threads, time_limit), _as_bytes(rank)))


def tableau_rank(rows: Rows, tableau: Iterable[Numbers], *, threads: Threads = None, time_limit: Seconds = None) -> int:
    """The rank of an item of `tableaux`.

    >>> tableau_rank([(1, 4), (1, 4)], ((1, 3), (2, 4)))
    1
    """
    ladder = normalized(rows)
    return printable(_native.clique_rank(ladder, 1, (threads, time_limit), clique_of_tableau(ladder, tableau)))


def random_clique(
    rows: Rows,
    copies: Copies = None,
    *,
    rng: random.Random | None = None,
    threads: Threads = None,
    time_limit: Seconds = None,
) -> tuple[int, ...]:
    """An item of `cliques`, drawn uniformly with `rng`, or else with the generator of the module `random`.

    >>> random_clique([(1, 4), (1, 4)]) in [(2, 2, 1, 1), (2, 1, 2, 1)]
    True
    """
    return _words.unpacked(_draw(*checked_module(rows, copies), rng, threads, time_limit))


def random_tableau(
    rows: Rows, *, rng: random.Random | None = None, threads: Threads = None, time_limit: Seconds = None
) -> Tableau:
    """An item of `tableaux`, drawn uniformly with `rng`, or else with the generator of the module `random`.

    >>> random_tableau("9x20", rng=random.Random(1)) == random_tableau("9x20", rng=random.Random(1))
    True
    """
    ladder = normalized(rows)
    return tableau_of_clique(ladder, _draw(ladder, 1, rng, threads, time_limit))
