"""What stands for a ladder, and what is refused."""

import itertools
import pickle
from math import comb

import numpy as np
import pytest
import sympy

import ladder_invariants as li

PAPER = [(1, 5), (3, 6), (4, 9)]
PATTERN = [[int(first <= j <= last) for j in range(1, 10)] for first, last in PAPER]


@pytest.mark.parametrize(
    "rows",
    [
        tuple(map(list, PAPER)),
        iter(PAPER),
        [range(1, 6), range(3, 7), range(4, 10)],
        np.array(PAPER, dtype=np.uint8),
        [(np.int64(first), sympy.Integer(last)) for first, last in PAPER],
        li.SkewShape(np.array([6, 4, 4]), (1, 1, 0, 0)),
    ],
)
def test_spellings_of_the_papers_example(rows):
    assert li.multiplicity(rows, np.int16(2), threads=np.int8(1)) == 48906


def test_few_cells_can_have_a_long_multiplicity():
    # The ring is the Segre product of two projective spaces.
    assert li.multiplicity([(1, 61)], copies=2**32 - 1) == comb(60 + 2**32 - 2, 60)


def test_a_range_of_two_columns_is_no_pair_of_bounds():
    assert li.Ladder([range(1, 2), range(1, 3)]) == ((1, 1), (1, 2))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([], "^the ladder has no rows"),
        ([(0, 3)], "row 1: a row uses column 0"),
        ([range(4)], "row 1: a row uses column 0"),
        ([(1, 5), (3, 4)], "row 2: the rows are no ladder"),
        ([(1, 1), (1, 1)], "zero ideal"),
        ([(1, 2**32)], "row 1: a column must be at most 4294967295"),
        ([(1, 10**5000)], "at most"),
        ([(-1, 2)], "must not be negative"),
        ([(1, 2.0)], "must be an integer, not float"),
        ([(True, True)], "not bool"),
        ([(np.True_, np.True_)], "not bool"),
        ([range(1, 9, 2)], "step 1"),
        ([range(3, 3)], "must not be empty"),
        ([{1, 5}], "a row is a pair"),
        ([{0: 1, 1: 5}], "a row is a pair"),
        ([b"15"], "a row is a pair"),
        ([6, 4, 4], "a row is a pair"),
        (set(PAPER), "ordered"),
        (b"3x9", "not bytes"),
        (None, "not NoneType"),
        (itertools.repeat((1, 2**31)), "limits"),
        (PATTERN, "recognize"),
        (np.array(PATTERN), "recognize"),
        (np.array([[1, 2], [3, 4]]), "recognize"),
        (sympy.Matrix(PAPER), "recognize"),
    ],
    ids=itertools.count(),
)
def test_wrong_ladders(rows, message):
    for function in (li.invariants, li.multiplicity, li.elements, li.equations, li.Ladder):
        with pytest.raises(li.LadderError, match=message):
            function(rows)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: li.invariants(PAPER, 0), "copies must be at least 1"),
        (lambda: li.cliques(PAPER, 1.5), "copies must be an integer"),
        (lambda: li.multiplicity(PAPER, threads=0), "threads must be at least 1"),
        (lambda: li.hilbert_function(PAPER, -1), "degree must not be negative"),
        (lambda: li.h_vector([(1, 10**6)] * 100), "limits"),
        (lambda: li.SkewShape([2, 3]), "no skew shape"),
        (lambda: li.SkewShape([3, 3, 3], [1, 0, 1]), "no skew shape"),
        (lambda: li.SkewShape(3), "outer must be a list"),
        (lambda: li.sweep(3, 2), "zero ideal"),
        (lambda: li.recognize([[1, 1], [1]]), "differ in length"),
        (lambda: li.recognize([["x", "0"]]), "not str"),
        (lambda: li.recognize(np.array([[1, np.nan]])), "NaN"),
        (lambda: li.recognize([[1, 1, 0], [0, 1, 1], [1, 0, 1]]), "no permutation"),
        (lambda: li.recognize([[1, 0], [1, 0]]), "zero ideal"),
        (lambda: li.recognize(sympy.Matrix([["x", "y", "z"], ["y", "z", "w"]])), "y is repeated"),
        (lambda: li.recognize(np.broadcast_to(1, (10**5, 10**5))), "limits"),
    ],
)
def test_other_wrong_input(call, message):
    with pytest.raises(ValueError, match=message) as raised:
        call()
    assert type(raised.value) is li.LadderError


@pytest.mark.parametrize("kind", [list, np.array, lambda lines: np.array(lines, dtype=bool), sympy.Matrix])
def test_a_shuffled_matrix_is_recognized(kind):
    shuffled = [[PATTERN[i][j] for j in (4, 8, 0, 2, 7, 1, 5, 3, 6)] for i in (1, 2, 0)]
    rows, row_order, column_order = li.recognize(kind(shuffled))
    assert li.multiplicity(rows) == 3762
    for i, (first, last) in zip(row_order, rows, strict=True):
        assert [shuffled[i][j] for j in column_order] == [first <= j <= last for j in range(1, 10)]


def test_values_survive_pickling():
    values = [li.Ladder(PAPER), li.skew_shape(PAPER), li.invariants(PAPER), next(li.equations(PAPER))]
    assert pickle.loads(pickle.dumps(values)) == values
    assert type(pickle.loads(pickle.dumps(li.LadderError("a cause")))) is li.LadderError
