"""Finds the ladder behind a matrix."""

import re
from collections.abc import Hashable, Iterable
from numbers import Number
from typing import Any

from . import _native, _words
from ._errors import LadderError
from ._ladders import Recognition, unpacked_ladder


def _lines(matrix: Any) -> list[list[Any]]:
    """The entries, row by row. Iterating would give a SymPy matrix's entries and a data frame's labels instead."""
    shape = matrix.dimensions() if hasattr(matrix, "nrows") else getattr(matrix, "shape", None)
    if isinstance(shape, tuple) and len(shape) == 2:
        _native.check_pattern_size(*shape)
    for conversion in ("to_numpy", "toarray", "tolist"):
        if hasattr(matrix, conversion):
            matrix = getattr(matrix, conversion)()
    return [list(_words.in_order(line, "a row of the matrix")) for line in _words.in_order(matrix, "the matrix")]


def _variable(entry: Any) -> Hashable | None:
    """The variable that a nonzero entry is a constant multiple of, or None for a constant. Anything else is refused."""
    if isinstance(entry, Number):
        return None
    found: list[Hashable]
    if hasattr(entry, "as_expr"):  # The entry is SymPy's.
        factors = [factor for factor in entry.as_expr().as_ordered_factors() if not factor.is_number]
        is_plain = all(factor.is_symbol or (factor.is_Function and not factor.free_symbols) for factor in factors)
        found = factors
    elif hasattr(entry, "variables") and hasattr(entry, "parent"):  # The entry is Sage's.
        found = list(entry.variables())
        # The generators of a quotient ring are not independent.
        is_plain = len(found) != 1 or (
            not hasattr(entry.parent(), "defining_ideal") and bool(entry == entry.subs({found[0]: 1}) * found[0])
        )
    else:
        found = [] if str(entry).isdigit() or entry == 1 else [entry]
        is_plain = not re.search(r"[-+*/^]", str(entry))
    if len(found) > 1 or not is_plain:
        raise LadderError(f"the entry {entry} is no constant times a variable, as each entry of a ladder matrix is")
    return found[0] if found else None


def _is_nonzero(entry: Any, variables: set[Hashable | None]) -> bool:
    """Judges an entry, and adds its variable to `variables`."""
    if entry is None or isinstance(entry, str | bytes | list | tuple) or not isinstance(entry, Hashable):
        raise LadderError(f"an entry of the matrix must be a number or a variable, not {type(entry).__name__}")
    if isinstance(entry, Number) and entry != entry:
        raise LadderError("an entry of the matrix is NaN; write 0 where there is no variable")
    if not entry:
        return False
    variable = _variable(entry)
    if variable is not None and variable in variables:
        raise LadderError(f"the variable {variable} is repeated, but the entries of a ladder matrix are independent")
    variables.add(variable)
    return True


def recognize(matrix: Iterable[Any]) -> Recognition:
    """Permutes the zero pattern of a matrix into a ladder. The result stands for that ladder in every function.

    The matrix is a list of rows, or comes from NumPy, SymPy or Sage. If it is a ladder already, it is left as it is.
    Its nonzero entries are all numbers, each of which stands for a variable of its own, or all constant multiples
    of distinct variables.

    >>> recognize([[0, 1, 1], [1, 1, 0]])
    Recognition(rows=Ladder([(1, 2), (2, 3)]), row_order=(1, 0), column_order=(0, 1, 2))
    """
    lines = _lines(matrix)
    columns = len(lines[0]) if lines else 0
    if any(len(line) != columns for line in lines):
        raise LadderError("the rows of the matrix differ in length")
    if len(lines) > columns > 0:
        raise LadderError(
            f"the matrix is {len(lines)} x {columns}, and with more rows than columns it gives the zero ideal; "
            "transpose it if its columns are the rows"
        )
    _native.check_pattern_size(len(lines), columns)
    variables: set[Hashable | None] = set()
    entries = bytes(_is_nonzero(entry, variables) for line in lines for entry in line)
    if None in variables and len(variables) > 1:
        raise LadderError(
            "an entry of the matrix is a constant, though others are variables; name all of them, or none"
        )
    rows, row_order, column_order = _native.recognize(entries, len(lines), columns)
    return Recognition(unpacked_ladder(rows), _words.unpacked(row_order), _words.unpacked(column_order))
