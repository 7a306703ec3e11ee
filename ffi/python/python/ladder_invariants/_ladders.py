"""Ladders and skew shapes, on their way in and out."""

import sys
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, NamedTuple, SupportsIndex, TypeAlias

from . import _native, _words
from ._errors import LadderError


class Ladder(tuple[tuple[int, int], ...]):
    """A tuple of rows `(first, last)` that is known to be a ladder. A notebook shows it as a picture.

    >>> Ladder([range(1, 4), [2, 5]])
    Ladder([(1, 3), (2, 5)])

    For a text, `meaning` can say that its bare numbers are "intervals", a "shape" or a "matrix".

    >>> Ladder("2,2", meaning="shape")
    Ladder([(1, 3), (2, 4)])
    """

    __slots__ = ()

    def __new__(cls, rows: "Rows", *, meaning: str | None = None) -> "Ladder":
        if meaning is not None and not isinstance(rows, str):
            raise LadderError("only a text takes a meaning")
        return tuple.__new__(cls, _words.pairs(_native.checked(rows_of(rows, meaning))))

    def __repr__(self) -> str:
        return f"Ladder({list(self)})"

    def _repr_svg_(self) -> str:
        return _native.svg(self, as_shape=False)


@dataclass(frozen=True, init=False)
class SkewShape:
    """The skew shape `outer`/`inner`, which stands for its ladder (Theorem 5.5) in every function.

    The ladder has a row for each part of `outer`, zero or not. Zeros at the end of `inner` do not count.

    >>> Ladder(SkewShape([6, 4, 4], [1, 1]))
    Ladder([(1, 5), (3, 6), (4, 9)])
    """

    outer: tuple[int, ...]
    inner: tuple[int, ...]

    def __init__(self, outer: Iterable[SupportsIndex], inner: Iterable[SupportsIndex] = ()) -> None:
        for name, given in (("outer", outer), ("inner", inner)):
            parts = islice(_words.in_order(given, name), _native.MAX_ROWS + 1)
            object.__setattr__(self, name, _words.checked(parts, name))
        self._ladder()
        object.__setattr__(self, "inner", tuple(part for part in self.inner if part))

    def _ladder(self) -> Ladder:
        return unpacked_ladder(_native.from_skew_shape(_words.packed(self.outer), _words.packed(self.inner)))

    def _repr_svg_(self) -> str:
        return _native.svg(self._ladder(), as_shape=True)


class Recognition(NamedTuple):
    """A matrix is nonzero exactly in `rows` once its rows and columns are taken in these orders, which count from 0."""

    rows: Ladder
    row_order: tuple[int, ...]
    column_order: tuple[int, ...]

    def _repr_svg_(self) -> str:
        return self.rows._repr_svg_()


Rows: TypeAlias = Iterable[Iterable[SupportsIndex]] | SkewShape | Recognition | str
# The copies are by default those that a text names, or else 1.
Copies: TypeAlias = SupportsIndex | None

_PLAIN = (list, tuple, Ladder)


def unpacked_ladder(words: bytes) -> Ladder:
    """The ladder that the native module has returned, which needs no check."""
    return tuple.__new__(Ladder, _words.pairs(words))


def _class_if_imported(module: str, name: str) -> Any:
    """A class of another package, for `isinstance`. Until that is imported, no object can be an instance."""
    return getattr(sys.modules.get(module), name, ())


def _may_be_a_matrix(given: Any) -> bool:
    shape = getattr(given, "shape", None)
    if not (isinstance(shape, tuple) and len(shape) == 2):
        return hasattr(given, "nrows")
    # A matrix with more rows than columns has no maximal minor, so such an array can only be pairs.
    return not (type(given) is _class_if_imported("numpy", "ndarray") and shape[0] > shape[1] == 2)


def _warn(note: str) -> None:
    """Warns at the line that called this package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(note, stacklevel=level)


def _read(text: str, meaning: str | None, copies: Copies) -> tuple[Ladder, SupportsIndex]:
    """Reads a text as the command does, and warns where the command would name another reading."""
    words, own, notes = _native.from_text(text, meaning, copies is not None)
    notes = [note for note in notes if meaning is None and "meaning=" in note]
    if own is not None and copies is not None and own != copies:
        notes.append(f"the text names {own} copies, but that number is not used here")
    for note in notes:
        _warn(note)
    return unpacked_ladder(words), (own or 1) if copies is None else copies


def module_of(given: Any, copies: Copies) -> tuple[Iterable[object], SupportsIndex]:
    """The rows and the copies that a function is asked about."""
    if type(given) not in _PLAIN:
        if isinstance(given, str):
            return _read(given, None, copies)
        given = rows_of(given)
    return given, 1 if copies is None else copies


def checked_module(given: Rows, copies: Copies) -> tuple[Ladder, int]:
    """As `module_of`, for a function that uses them more than once."""
    rows, count = module_of(given, copies)
    return unpacked_ladder(_native.checked(rows)), _native.word(count, "copies")


def rows_of(given: Any, meaning: str | None = None) -> Iterable[object]:
    """The rows of anything that stands for a ladder. The native module reads and checks each of them."""
    if type(given) in _PLAIN:
        rows: Iterable[object] = given
        return rows
    if isinstance(given, str):
        return _read(given, meaning, 1)[0]
    if isinstance(given, Recognition):
        return given.rows
    if isinstance(given, SkewShape):
        return given._ladder()
    if isinstance(given, _class_if_imported("sage.combinat.skew_partition", "SkewPartition")):
        return SkewShape(given.outer(), given.inner())._ladder()
    if isinstance(given, _class_if_imported("sage.combinat.partition", "Partition")):
        return SkewShape(given)._ladder()
    if _may_be_a_matrix(given):
        raise LadderError("for a matrix, use recognize(matrix); for pairs (first, last), pass them as a list")
    return _words.in_order(given, "a ladder")


def normalized(rows: Rows) -> Ladder:
    """The ladder without the entries that lie on the diagonal of no maximal minor (Remark 3.1, repeated).

    >>> normalized([(1, 4), (1, 4)])
    Ladder([(1, 3), (2, 4)])
    """
    return unpacked_ladder(_native.normalized(rows_of(rows)))


def skew_shape(rows: Rows) -> SkewShape:
    """The shape λ/μ of Theorem 5.5.

    >>> skew_shape([(1, 5), (3, 6), (4, 9)])
    SkewShape(outer=(6, 4, 4), inner=(1, 1))
    """
    return SkewShape(*map(_words.unpacked, _native.skew_shape(rows_of(rows))))


def sweep(rows: SupportsIndex, columns: SupportsIndex, *, after: Rows | None = None) -> Iterator[Ladder]:
    """Every normalized ladder of this size that has no zero column, lazily, in lexicographic order.

    >>> list(sweep(2, 3))
    [Ladder([(1, 1), (2, 3)]), Ladder([(1, 2), (2, 3)]), Ladder([(1, 2), (3, 3)])]
    """

    def ladders(words: bytes | None) -> Iterator[Ladder]:
        while words is not None:
            ladder = unpacked_ladder(words)
            yield ladder
            words = _native.sweep_step(rows, columns, ladder)

    return ladders(_native.sweep_step(rows, columns, None if after is None else rows_of(after)))
