"""In SageMath, against its own tableaux."""

import importlib

import pytest

import ladder_invariants as li

pytestmark = pytest.mark.filterwarnings("default")


@pytest.fixture(scope="module")
def sage():
    importlib.import_module("passagemath_modules")
    return importlib.import_module("passagemath_combinat")


def test_every_small_skew_partition(sage):
    shapes = [shape for size in range(1, 6) for shape in sage.SkewPartitions(size)]
    assert len(shapes) > 100
    for shape in shapes:
        tableaux = sage.StandardSkewTableaux(shape)
        assert li.multiplicity(shape) == tableaux.cardinality()
        theirs = [tuple(tuple(entry for entry in row if entry is not None) for row in rows) for rows in tableaux]
        assert sorted(li.tableaux(shape)) == sorted(theirs)


def test_larger_shapes(sage):
    shape = sage.SkewPartition([[12, 12, 10, 10, 10, 6], [8, 7, 5, 5, 5]])
    assert li.multiplicity(shape) == sage.StandardSkewTableaux(shape).cardinality()
    partition = sage.Partition(range(40, 0, -1))
    assert sage.Integer(li.multiplicity(partition)) == sage.StandardTableaux(partition).cardinality()
    assert li.multiplicity(sage.Partition([])) == 1


def test_a_skew_partition_is_not_read_as_two_rows(sage):
    assert li.Ladder(sage.SkewPartition([[2, 2], [1, 1]])) == ((2, 3), (3, 4))


def test_sages_integers_go_in_and_long_numbers_come_out(sage):
    rows = [(sage.Integer(u), sage.Integer(v)) for u, v in [(1, 5), (3, 6), (4, 9)]]
    assert li.multiplicity(rows, copies=sage.Integer(2)) == 48906
    polynomial = sage.QQ["k"](li.hilbert_polynomial([(1, 401)]))
    assert polynomial(3) == sage.binomial(403, 3)
    assert li.multiplicity([(1, 2002)] * 2) * sage.Integer(2001) == sage.binomial(4000, 2000)


def test_a_matrix_goes_through_recognize(sage):
    matrix = importlib.import_module("sage.matrix.constructor").matrix
    a, b, c, d = sage.QQ["a, b, c, d"].gens()
    assert li.recognize(matrix([[0, a, b], [c, d, 0]])).rows == ((1, 2), (2, 3))
    with pytest.raises(li.LadderError, match="recognize"):
        li.multiplicity(matrix([[1, 2], [3, 4]]))


def test_parallel_forks_after_a_call_with_threads(sage):
    rows = [(1 + 2 * i, 64 + 2 * i) for i in range(64)]
    expected = li.multiplicity(rows, threads=2)
    parallel = importlib.import_module("sage.parallel.decorate").parallel
    in_children = parallel(2)(lambda threads: li.multiplicity(rows, threads=threads))
    assert [value for _, value in in_children([2, 3])] == [expected] * 2
