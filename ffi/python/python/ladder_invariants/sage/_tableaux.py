"""Skew shapes, tableaux and draws, as Sage has them."""

from collections.abc import Callable, Iterator
from typing import Any

import ladder_invariants as base

from ._conversions import converted, ladder_of, sage


def skew_shape(rows: Any) -> Any:
    """The shape λ/μ of Theorem 5.5, as a `SkewPartition`."""
    shape = base.skew_shape(ladder_of(rows))
    outer = [part for part in shape.outer if part]
    return sage("combinat.skew_partition", "SkewPartition")(converted([outer, list(shape.inner)]))


def _to_sage(ladder: base.Ladder) -> Callable[[Any], Any]:
    """The function that makes Sage's tableau of ours. Sage's has None in the cells of μ, and no empty rows."""
    shape = skew_shape(ladder)
    parent = sage("combinat.skew_tableau", "StandardSkewTableaux")(shape)

    def convert(tableau: Any) -> Any:
        lines = zip(shape.outer(), converted(tableau), strict=False)
        return parent.element_class(parent, [[None] * (length - len(row)) + list(row) for length, row in lines])

    return convert


def _from_sage(ladder: base.Ladder, tableau: Any) -> list[list[Any]]:
    lines = [list(row) for row in tableau]
    if any(None in line for line in lines) and [len(line) for line in lines] != list(skew_shape(ladder).outer()):
        raise base.LadderError("the entries are not a standard tableau of this ladder's skew shape")
    return [[entry for entry in line if entry is not None] for line in lines] + [[]] * (len(ladder) - len(lines))


def _with_generator(options: dict[str, Any]) -> dict[str, Any]:
    return {**options, "rng": options.get("rng") or sage("misc.randstate", "current_randstate")().python_random()}


def tableaux(rows: Any, *, after: Any = None) -> Iterator[Any]:
    """The standard skew tableaux, lazily, in the order of their cliques (Theorem 5.5)."""
    ladder = base.Ladder(ladder_of(rows))
    return map(_to_sage(ladder), base.tableaux(ladder, after=None if after is None else _from_sage(ladder, after)))


def tableau_at(rows: Any, rank: Any, **options: Any) -> Any:
    """The item of `tableaux` that has this rank, from 0."""
    ladder = base.Ladder(ladder_of(rows))
    return _to_sage(ladder)(base.tableau_at(ladder, rank, **options))


def tableau_rank(rows: Any, tableau: Any, **options: Any) -> Any:
    """The rank of an item of `tableaux`, from 0."""
    ladder = base.Ladder(ladder_of(rows))
    return converted(base.tableau_rank(ladder, _from_sage(ladder, tableau), **options))


def random_tableau(rows: Any, **options: Any) -> Any:
    """A standard skew tableau, drawn uniformly."""
    ladder = base.Ladder(ladder_of(rows))
    return _to_sage(ladder)(base.random_tableau(ladder, **_with_generator(options)))


def random_clique(rows: Any, copies: Any = None, **options: Any) -> Any:
    """The position changes of a maximal clique, drawn uniformly."""
    return converted(base.random_clique(ladder_of(rows), copies, **_with_generator(options)))
