"""Finds the ladder behind a matrix."""

from collections.abc import Hashable, Iterable
from numbers import Number
from typing import Any, NamedTuple

from . import _native, _words
from ._errors import LadderError
from ._ladders import Ladder, unpacked_ladder


class Recognition(NamedTuple):
    """A matrix is nonzero exactly in `rows` once its rows and columns are taken in these orders, which count from 0."""

    rows: Ladder
    row_order: tuple[int, ...]
    column_order: tuple[int, ...]

    def _repr_svg_(self) -> str:
        return self.rows._repr_svg_()


def _lines(matrix: Any) -> list[list[Any]]:
    """The entries, row by row. Iterating would give a SymPy matrix's entries and a data frame's labels instead."""
    shape = matrix.dimensions() if hasattr(matrix, "nrows") else getattr(matrix, "shape", None)
    if isinstance(shape, tuple) and len(shape) == 2:
        _native.check_pattern_size(*shape)
    for conversion in ("to_numpy", "toarray", "tolist"):
        if hasattr(matrix, conversion):
            matrix = getattr(matrix, conversion)()
    return [list(_words.in_order(line, "a row of the matrix")) for line in _words.in_order(matrix, "the matrix")]


def _is_nonzero(entry: Any, variables: set[Hashable]) -> bool:
    """Judges an entry, and adds it to `variables` if it is no number."""
    if entry is None or isinstance(entry, str | bytes | list | tuple) or not isinstance(entry, Hashable):
        raise LadderError(f"an entry of the matrix must be a number or a variable, not {type(entry).__name__}")
    if isinstance(entry, Number):
        if entry != entry:
            raise LadderError("an entry of the matrix is NaN; write 0 where there is no variable")
    elif entry and not bool(entry == 1):
        if entry in variables:
            raise LadderError(f"the entry {entry} is repeated, but the variables of a ladder matrix are distinct")
        variables.add(entry)
    return bool(entry)


def recognize(matrix: Iterable[Any]) -> Recognition:
    """Permutes the zero pattern of a matrix into a ladder. Each nonzero entry stands for a variable of its own.

    The matrix is a list of rows, or comes from NumPy, SymPy or Sage. If it is a ladder already, it is left as it is.

    >>> recognize([[0, 1, 1], [1, 1, 0]])
    Recognition(rows=Ladder([(1, 2), (2, 3)]), row_order=(1, 0), column_order=(0, 1, 2))
    """
    lines = _lines(matrix)
    columns = len(lines[0]) if lines else 0
    if any(len(line) != columns for line in lines):
        raise LadderError("the rows of the matrix differ in length")
    _native.check_pattern_size(len(lines), columns)
    variables: set[Hashable] = set()
    entries = bytes(_is_nonzero(entry, variables) for line in lines for entry in line)
    rows, row_order, column_order = _native.recognize(entries, len(lines), columns)
    return Recognition(unpacked_ladder(rows), _words.unpacked(row_order), _words.unpacked(column_order))
