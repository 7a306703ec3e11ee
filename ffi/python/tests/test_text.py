"""Ladders as text, in any order and as symbolic matrices, and the time limit."""

import json
import warnings
from pathlib import Path

import pytest
import sympy

import ladder_invariants as li

PAPER = [(1, 5), (3, 6), (4, 9)]
INPUTS = Path(__file__).resolve().parents[3] / "tests" / "data" / "inputs.jsonl"
a, b, c, d = sympy.symbols("a b c d")


def test_the_texts_that_the_command_has_to_read():
    cases = [case for case in map(json.loads, INPUTS.read_text().splitlines()) if case["expect"] == "read"]
    assert len(cases) > 20
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for case in cases:
            given = li.Ladder(case["text"], meaning=case["options"][1]) if "options" in case else case["text"]
            assert li.multiplicity(given) == int(case["multiplicity"]), case["name"]


def test_a_text_keeps_its_copies_unless_others_are_given():
    text = '{"rows": [[1, 5], [3, 6], [4, 9]], "copies": 2}'
    assert li.multiplicity(text) == li.multiplicity(text, 2) == 48906
    assert list(li.elements(text)) == list(li.elements(PAPER, 2))
    assert next(li.equations(text)) == next(li.equations(PAPER, 2))
    assert li.clique_at(text, 48905) == li.clique_at(PAPER, 48905, 2)
    with pytest.warns(UserWarning, match="names 2 copies") as caught:
        assert li.multiplicity(text, 1) == li.multiplicity(li.Ladder(text)) == 3762
    assert [warning.filename for warning in caught] == [__file__] * 2


def test_a_refusal_gives_advice_that_works_in_python():
    with pytest.raises(li.LadderError, match=r'Ladder\(text, meaning="intervals"\)'):
        li.multiplicity("1 5\n3 6")
    assert li.Ladder("1 5\n3 6", meaning="intervals") == ((1, 5), (3, 6))
    with pytest.raises(li.LadderError, match="meaning must be"):
        li.Ladder("1 5\n3 6", meaning="pairs")


def test_rows_come_in_any_order_and_a_fault_names_the_row_as_given():
    assert li.Ladder(PAPER[::-1]) == li.Ladder(PAPER)
    assert li.multiplicity([(4, 9), (1, 5), (3, 6)], 2) == 48906
    with pytest.raises(li.LadderError, match="row 1: the rows are no ladder"):
        li.invariants([(3, 4), (1, 5)])


def test_the_result_of_recognize_is_a_ladder():
    found = li.recognize([[0, -a, b / 2], [sympy.sqrt(2) * c, sympy.IndexedBase("x")[1, 2], 0]])
    assert li.Ladder(found) == ((1, 2), (2, 3))
    assert li.generator_count(found) == len(list(li.elements(found))) == 3


@pytest.mark.parametrize(
    ("matrix", "message"),
    [
        ([[a, b, c], [-a, -b, -c]], "a is repeated"),
        ([[a, b, c], [d, 0, 2 * c]], "c is repeated"),
        ([[a, b, a + b]], "no constant times a variable"),
        ([[a, b, a * b]], "no constant times a variable"),
        ([[a, b**2]], "no constant times a variable"),
        ([[a, 1 / b]], "no constant times a variable"),
        ([[a, sympy.sin(b)]], "no constant times a variable"),
        ([[a, b, c], [1, 1, 1]], "is a constant"),
        ([[a, b], [c, 0], [d, 0]], "transpose"),
    ],
)
def test_entries_have_to_be_independent_variables(matrix, message):
    for kind in (list, sympy.Matrix):
        with pytest.raises(li.LadderError, match=message):
            li.recognize(kind(matrix))


def test_a_time_limit():
    hours = [(1 + 2 * i, 1200 + 2 * i) for i in range(1200)]
    for call, rows, limit in [(li.multiplicity, hours, 0.1), (li.h_vector, PAPER, 0), (li.random_tableau, PAPER, 0)]:
        with pytest.raises(TimeoutError, match="time limit"):
            call(rows, time_limit=limit)
    assert li.multiplicity(PAPER, time_limit=float("inf")) == li.multiplicity(PAPER, time_limit=1000) == 3762
    for wrong in (-1, float("nan"), "1", True):
        with pytest.raises(li.LadderError, match="time_limit must be"):
            li.multiplicity(PAPER, time_limit=wrong)
