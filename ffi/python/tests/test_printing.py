"""Long numbers, and pictures."""

import pickle
import re
import sys
from contextlib import contextmanager
from fractions import Fraction
from math import comb, factorial
from xml.etree import ElementTree

import pytest

import ladder_invariants as li


@contextmanager
def digit_limit(digits):
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(digits)
    try:
        yield
    finally:
        sys.set_int_max_str_digits(before)


@pytest.mark.parametrize("spec", ["", "d", ",", "_d", "x", "#d", "#>7000", "7000", "+07000,d"])
def test_a_long_integer_prints_as_an_int_would_without_the_limit(spec):
    catalan = comb(20000, 10000) // 10001
    with digit_limit(0):
        expected = format(catalan, spec), str(catalan), repr([catalan])
    with digit_limit(640):
        found = li.multiplicity(li.SkewShape([10000, 10000]))
        assert (format(found, spec), str(found), repr([found])) == expected
        assert sys.get_int_max_str_digits() == 640
    assert pickle.loads(pickle.dumps(found)) == found == catalan


def test_long_fractions_print():
    # The ring is a polynomial ring in 401 variables.
    leading = Fraction(1, factorial(400))
    with digit_limit(0):
        expected = str(leading), repr(leading), f"{leading}"
    with digit_limit(640):
        found = li.hilbert_polynomial([(1, 401)])
        assert (str(found[-1]), repr(found[-1]), f"{found[-1]}") == expected
        assert str(found).startswith("[Fraction(1, 1), ") and str(found[0]) == "1"
        assert pickle.loads(pickle.dumps(found)) == found


def test_the_picture_has_the_variables_and_those_that_normalizing_keeps():
    picture = ElementTree.fromstring(li.Ladder([(1, 4), (1, 4)])._repr_svg_())
    cell = float(picture.get("width")) / 4
    bands = [re.findall(r"M(\S+) \S+?H(\S+?)V", path.get("d")) for path in picture.findall("{*}path[@fill]")]
    drawn = [[(float(left) / cell + 1, float(right) / cell) for left, right in band] for band in bands]
    assert drawn == [[(1, 4), (1, 4)], [(1, 3), (2, 4)]]


@pytest.mark.parametrize(
    "value",
    [li.Ladder([(1, 2**32 - 1)] * 50000), li.SkewShape([2, 1]), li.recognize([[1, 1]])],
    ids=["huge", "shape", "matrix"],
)
def test_a_picture_is_small(value):
    text = value._repr_svg_()
    assert len(text) < 50000 and float(ElementTree.fromstring(text).get("width")) <= 600
