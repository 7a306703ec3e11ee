"""The quadrics that define F(M). One can have too many terms to hold, so its terms are lazy too."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice, takewhile
from typing import NamedTuple, SupportsIndex

from . import _native, _words
from ._errors import LadderError
from ._ladders import Ladder, Rows, normalized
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


def equations(rows: Rows, copies: SupportsIndex = 1, *, after: Equation | None = None) -> Iterator[Equation]:
    """The minimal generators of the defining ideal of F(M), one for each of the `relations`, and in their order.

    The variable T[c₁, …, cₙ, j] stands for the minor on those columns in copy j. The equations are a Gröbner basis
    in the reverse lexicographic order, with lexicographically greater elements as greater variables.

    >>> list(equations([(1, 4), (1, 4)]))
    [T[1, 4, 1]*T[2, 3, 1] - T[1, 3, 1]*T[2, 4, 1] + T[1, 2, 1]*T[3, 4, 1]]
    """
    ladder, count = normalized(rows), _native.word(copies, "copies")
    if after is not None and not (isinstance(after, Equation) and (after._ladder, after._copies) == (ladder, count)):
        raise LadderError("the item does not belong to this listing")
    start = None if after is None else after._relation
    return (Equation(ladder, count, relation) for relation in relations(ladder, count, after=start))
