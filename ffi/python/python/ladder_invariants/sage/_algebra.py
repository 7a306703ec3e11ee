"""The ladder matrix, the ideals of F(M) and R(M), and the Hilbert series and polynomial, as Sage has them."""

from collections.abc import Iterable
from typing import Any

import ladder_invariants as base

from .._ladders import checked_module
from ._conversions import converted, is_matrix_of_variables, ladder_of, sage

ZZ, QQ = sage("rings.integer_ring", "ZZ"), sage("rings.rational_field", "QQ")


def _polynomial_ring(coefficients: Any, names: list[str]) -> Any:
    return sage("rings.polynomial.polynomial_ring_constructor", "PolynomialRing")(coefficients, len(names), names)


def _name(letter: str, indices: Iterable[int]) -> str:
    return "_".join([letter, *map(str, indices)])


def hilbert_polynomial(rows: Any, copies: Any = None, **options: Any) -> Any:
    """The Hilbert polynomial of F(M), in QQ[t]."""
    coefficients = base.hilbert_polynomial(ladder_of(rows), copies, **options)
    return QQ["t"]([QQ((int(value.numerator), int(value.denominator))) for value in coefficients])


def hilbert_series(rows: Any, copies: Any = None, **options: Any) -> Any:
    """The Hilbert series of F(M), as a fraction over ZZ[t]. It is that of `fiber_ideal`."""
    module, ring = checked_module(ladder_of(rows), copies), ZZ["t"]
    numerator = ring(converted(base.h_vector(*module, **options)))
    return numerator / (1 - ring.gen()) ** base.invariants(*module).analytic_spread


def ladder_matrix(rows: Any, *, base_ring: Any = QQ) -> Any:
    """The ladder matrix, with the variable x_i_j in row i and column j, from 1.

    A matrix of variables keeps its own ring and entries, and has its rows and columns put in the ladder's order.
    """
    if is_matrix_of_variables(rows):
        found = base.recognize(rows)
        return rows.matrix_from_rows_and_columns(list(found.row_order), list(found.column_order))
    ladder = base.Ladder(rows)
    places = [(i, j) for i, (first, last) in enumerate(ladder, 1) for j in range(first, last + 1)]
    ring = _polynomial_ring(base_ring, [_name("x", place) for place in places])
    entries = {(i - 1, j - 1): variable for (i, j), variable in zip(places, ring.gens(), strict=True)}
    return sage("matrix.constructor", "matrix")(ring, len(ladder), ladder[-1][1], entries, sparse=False)


def _coefficients_and_names(matrix: Any, base_ring: Any) -> tuple[Any, list[str]]:
    """The coefficients and the variables of a matrix's ring. For the symbolic ring, they are those of the entries."""
    ring = matrix.base_ring()
    if ring.base_ring() is ring:
        return base_ring, [str(variable) for variable in matrix.variables()]
    return ring.base_ring(), list(ring.variable_names())


def _variables(coefficients: Any, names: list[str], module: tuple[base.Ladder, int]) -> tuple[Any, dict[Any, Any]]:
    """A polynomial ring with these variables and one for each element, and the variable of each element."""
    # With the greatest element first, the quadrics are a Gröbner basis in Sage's default order.
    elements = sorted(base.elements(*module), reverse=True)
    ring = _polynomial_ring(coefficients, names + [_name("T", element) for element in elements])
    return ring, dict(zip(elements, ring.gens()[len(names) :], strict=True))


def _quadrics(module: tuple[base.Ladder, int], variable: dict[Any, Any]) -> list[Any]:
    return [sum(sign * variable[a] * variable[b] for sign, a, b in quadric) for quadric in base.equations(*module)]


def fiber_ideal(rows: Any, copies: Any = None, *, base_ring: Any = QQ) -> Any:
    """The defining ideal of F(M). T_1_3_2 stands for the minor on columns 1 and 3 of `ladder_matrix`, in copy 2."""
    module = checked_module(ladder_of(rows), copies)
    if is_matrix_of_variables(rows):
        base_ring, _ = _coefficients_and_names(rows, base_ring)
    ring, variable = _variables(base_ring, [], module)
    return ring.ideal(_quadrics(module, variable))


def rees_ideal(rows: Any, copies: Any = None, *, base_ring: Any = QQ) -> Any:
    """The defining ideal of the Rees algebra R(M), in the variables of `ladder_matrix` and those of `fiber_ideal`."""
    module = checked_module(ladder_of(rows), copies)
    matrix = ladder_matrix(rows if is_matrix_of_variables(rows) else module[0], base_ring=base_ring)
    ring, variable = _variables(*_coefficients_and_names(matrix, base_ring), module)
    matrix, linear = matrix.apply_map(ring), []
    for equation in base.rees_equations(*module):
        if not isinstance(equation, base.LinearEquation):
            break
        linear.append(sum(sign * matrix[i - 1, j - 1] * variable[a] for sign, (i, j), a in equation))
    return ring.ideal(linear + _quadrics(module, variable))
