"""The equations of F(M) and of R(M). A quadric can have too many terms to hold, so its terms are lazy too."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, groupby, islice, takewhile
from typing import NamedTuple

from . import _words
from ._errors import LadderError
from ._ladders import Copies, Ladder, Rows, checked_module, normalized
from ._listings import Element, Relation, items, relations

_PRINTED_TERMS = 12


class Term(NamedTuple):
    """The term `sign` · T[a] T[b]. The sign is 1 or −1."""

    sign: int
    a: Element
    b: Element


@dataclass(frozen=True, repr=False)
class Equation:
    """A quadric from `equations`. Iterating gives its terms lazily, from the leading one. It prints the first twelve.

    >>> [plucker] = equations([(1, 4), (1, 4)])
    >>> next(iter(plucker))
    Term(sign=1, a=(1, 4, 1), b=(2, 3, 1))
    """

    _ladder: Ladder
    _copies: int
    _relation: Relation

    def __iter__(self) -> Iterator[Term]:
        # An item is the equation's leading pair, then the term's pair, then 1 for a minus sign or 0.
        pair = _words.packed(self._relation.a + self._relation.b)
        leading = pair + pair + _words.packed([0])
        later = items("equation_terms", self._ladder, self._copies, leading)
        for item in takewhile(lambda item: item.startswith(pair), chain([leading], later)):
            a, b, (is_negative,) = _words.chunks(item[len(pair) :], len(self._relation.a))
            yield Term(-1 if is_negative else 1, a, b)

    def __repr__(self) -> str:
        terms = list(islice(self, _PRINTED_TERMS + 1))
        texts = [f"{'-' if sign < 0 else '+'} T{list(c)}*T{list(d)}" for sign, c, d in terms[:_PRINTED_TERMS]]
        return " ".join(texts + ["+ ..."] * (len(terms) > _PRINTED_TERMS)).removeprefix("+ ")


def equations(rows: Rows, copies: Copies = None, *, after: Equation | None = None) -> Iterator[Equation]:
    """The minimal generators of the defining ideal of F(M), one for each of the `relations`, and in their order.

    The variable T[c₁, …, cₙ, j] stands for the minor on those columns in copy j. The equations are a Gröbner basis
    in the reverse lexicographic order, with lexicographically greater elements as greater variables.

    >>> list(equations([(1, 4), (1, 4)]))
    [T[1, 4, 1]*T[2, 3, 1] - T[1, 3, 1]*T[2, 4, 1] + T[1, 2, 1]*T[3, 4, 1]]
    """
    given, count = checked_module(rows, copies)
    ladder = normalized(given)
    if after is not None and not (isinstance(after, Equation) and (after._ladder, after._copies) == (ladder, count)):
        raise LadderError("the item does not belong to this listing")
    start = None if after is None else after._relation
    return (Equation(ladder, count, relation) for relation in relations(ladder, count, after=start))


class LinearTerm(NamedTuple):
    """The term `sign` · x[row, column] T[a], where x is an entry of the ladder matrix, counted from 1."""

    sign: int
    x: tuple[int, int]
    a: Element


class LinearEquation(tuple[LinearTerm, ...]):
    """A linear equation from `rees_equations`, which is a tuple of its terms."""

    __slots__ = ()

    def __repr__(self) -> str:
        return " ".join(f"{'-' if sign < 0 else '+'} x{list(x)}*T{list(a)}" for sign, x, a in self).removeprefix("+ ")


def _linear_equations(ladder: Ladder, copies: int, after: LinearEquation | None) -> Iterator[LinearEquation]:
    # An item is the equation's leading term, then one of its terms, then 1 for a minus sign or 0.
    start, length = None, len(ladder) + 3
    if after is not None:
        first, last = after[0], after[-1]
        start = _words.packed([*first.a, *first.x, *last.a, *last.x, int(last.sign < 0)])
    terms = (_words.chunks(item, length) for item in items("linear_terms", ladder, copies, start))
    return (
        LinearEquation(LinearTerm(1 - 2 * minus, (own[-2], own[-1]), own[:-2]) for _, own, (minus,) in equation)
        for _, equation in groupby(terms, key=lambda parts: parts[0])
    )


def rees_equations(
    rows: Rows, copies: Copies = None, *, after: LinearEquation | Equation | None = None
) -> Iterator[LinearEquation | Equation]:
    """The minimal generators of the defining ideal of the Rees algebra R(M): the linear ones, and then `equations`.

    The linear ones depend on the rows as they are given, because normalizing keeps F(M) but changes the ideal L.

    >>> list(rees_equations([(1, 2)]))
    [x[1, 1]*T[2, 1] - x[1, 2]*T[1, 1]]
    """
    ladder, count = checked_module(rows, copies)
    if after is None or isinstance(after, LinearEquation):
        return chain(_linear_equations(ladder, count, after), equations(ladder, count))
    return equations(ladder, count, after=after)
