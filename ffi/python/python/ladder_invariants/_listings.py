"""Lazy listings. The whole state of one is its current item."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple, SupportsIndex, TypeAlias

from . import _native, _words
from ._errors import LadderError
from ._ladders import Copies, Ladder, Rows, checked_module, normalized

# An element of the lattice has a column for each row, and then a copy.
Element: TypeAlias = tuple[int, ...]
Numbers: TypeAlias = Iterable[SupportsIndex]
# A tableau is its rows from the top, without the cells of μ.
Tableau: TypeAlias = tuple[tuple[int, ...], ...]


class Relation(NamedTuple):
    """The binomial T[a] T[b] − T[meet] T[join] of Theorem 2.12."""

    a: Element
    b: Element
    meet: Element
    join: Element


class Cover(NamedTuple):
    """Two join-irreducible elements with no other between them."""

    lower: Element
    upper: Element


def items(family: str, ladder: Ladder, copies: SupportsIndex, after: bytes | None) -> Iterator[bytes]:
    """The packed items of a family. The first is found at once, so that wrong input raises in the call."""

    def starting_with(item: bytes | None) -> Iterator[bytes]:
        while item is not None:
            yield item
            item = _native.listing_step(family, ladder, copies, item)

    return starting_with(_native.listing_step(family, ladder, copies, after))


def _flat_listing(family: str, rows: Rows, copies: Copies, after: Numbers | None) -> Iterator[tuple[int, ...]]:
    start = None if after is None else _words.packed(_words.checked(after, "after"))
    return map(_words.unpacked, items(family, *checked_module(rows, copies), start))


def _packed_parts(after: Iterable[Numbers], lengths: list[int] | int) -> bytes:
    """Packs an item that consists of tuples, given the length of each or of all."""
    parts = [_words.checked(part, "a part of the item") for part in _words.in_order(after, "the item")]
    if list(map(len, parts)) != ([lengths] * len(parts) if isinstance(lengths, int) else lengths):
        raise LadderError("the item does not belong to this listing")
    return _words.packed(chain.from_iterable(parts))


def _nested_listing(
    family: str, ladder: Ladder, copies: SupportsIndex, after: Iterable[Numbers] | None, length: int
) -> Iterator[list[tuple[int, ...]]]:
    start = None if after is None else _packed_parts(after, length)
    return (_words.chunks(item, length) for item in items(family, ladder, copies, start))


def elements(rows: Rows, copies: Copies = None, *, after: Numbers | None = None) -> Iterator[Element]:
    """The elements of the lattice, which index the generators of M: the columns of a minor, and then a copy.

    >>> list(elements([(1, 3), (1, 3)]))
    [(1, 2, 1), (1, 3, 1), (2, 3, 1)]
    >>> next(elements([(1, 3), (1, 3)], after=(1, 3, 1)))
    (2, 3, 1)
    """
    return _flat_listing("elements", rows, copies, after)


def join_irreducibles(rows: Rows, copies: Copies = None, *, after: Numbers | None = None) -> Iterator[Element]:
    """The join-irreducible elements of the lattice.

    >>> list(join_irreducibles([(1, 3)], copies=2))
    [(2, 1), (3, 1), (1, 2)]
    """
    return _flat_listing("join_irreducibles", rows, copies, after)


def cliques(rows: Rows, copies: Copies = None, *, after: Numbers | None = None) -> Iterator[tuple[int, ...]]:
    """The maximal cliques, each as its position changes (Definition 3.10): the position, from 1, that grows at a step.

    >>> list(cliques([(1, 4), (1, 4)]))
    [(2, 2, 1, 1), (2, 1, 2, 1)]
    """
    return _flat_listing("cliques", rows, copies, after)


def relations(rows: Rows, copies: Copies = None, *, after: Iterable[Numbers] | None = None) -> Iterator[Relation]:
    """The relations among the initial terms of the generators (Theorem 2.12). For those of F(M), see `equations`.

    >>> list(relations([(1, 4), (1, 4)]))
    [Relation(a=(1, 4, 1), b=(2, 3, 1), meet=(1, 3, 1), join=(2, 4, 1))]
    """
    ladder, copies = checked_module(rows, copies)
    return map(Relation._make, _nested_listing("relations", ladder, copies, after, len(ladder) + 1))


def covers(rows: Rows, copies: Copies = None, *, after: Iterable[Numbers] | None = None) -> Iterator[Cover]:
    """The cover relations among the join-irreducible elements.

    >>> list(covers([(1, 3)]))
    [Cover(lower=(2, 1), upper=(3, 1))]
    """
    ladder, copies = checked_module(rows, copies)
    return map(Cover._make, _nested_listing("covers", ladder, copies, after, len(ladder) + 1))


def excited_diagrams(rows: Rows, *, after: Iterable[Numbers] | None = None) -> Iterator[tuple[tuple[int, int], ...]]:
    """The excited diagrams (Definition 5.7), each as the `(row, column)`, from 1, that each cell of μ has moved to.

    >>> list(excited_diagrams([(1, 3), (3, 4)]))
    [((1, 1),), ((2, 2),)]
    """
    start = None if after is None else _packed_parts(after, 2)
    return (tuple(_words.pairs(item)) for item in items("excited_diagrams", normalized(rows), 1, start))


def tableaux(rows: Rows, *, after: Iterable[Numbers] | None = None) -> Iterator[Tableau]:
    """The standard tableaux, in the order of their cliques (Theorem 5.5). Each is its rows from the top, without μ.

    >>> list(tableaux([(1, 4), (1, 4)]))
    [((1, 2), (3, 4)), ((1, 3), (2, 4))]
    """
    ladder = normalized(rows)
    start = None if after is None else clique_of_tableau(ladder, after)
    return (tableau_of_clique(ladder, clique) for clique in items("cliques", ladder, 1, start))


def clique_of_tableau(normal: Ladder, tableau: Iterable[Numbers]) -> bytes:
    """The packed position changes of a tableau of a normalized ladder."""
    return _native.clique_of_tableau(normal, _packed_parts(tableau, [last - first for first, last in reversed(normal)]))


def tableau_of_clique(normal: Ladder, clique: bytes) -> Tableau:
    entries = iter(_words.unpacked(_native.tableau_of_clique(normal, clique)))
    return tuple(tuple(islice(entries, last - first)) for first, last in reversed(normal))
