"""The ideal and its Rees algebra, and cliques by rank and by chance."""

import json
import random
from collections import Counter
from pathlib import Path

import pytest
import sympy

import ladder_invariants as li

REES = Path(__file__).resolve().parents[3] / "tests" / "data" / "rees.jsonl"
# Normalizing drops entries of this ladder, and its column 5 is zero.
ROWS = [(1, 3), (1, 4), (6, 7)]


def linear_equations(rows, copies):
    return [equation for equation in li.rees_equations(rows, copies) if isinstance(equation, li.LinearEquation)]


def test_the_numbers_are_those_of_macaulay2():
    vectors = [vector for vector in map(json.loads, REES.read_text().splitlines()) if "ideal_betti_numbers" in vector]
    assert len(vectors) > 20
    for vector in vectors:
        rows, betti = vector["rows"], vector["ideal_betti_numbers"]
        assert li.ideal_betti_numbers(rows) == betti
        assert (li.height(rows), li.projective_dimension(rows)) == (vector["height"], len(betti))
        assert len(linear_equations(rows, vector["copies"])) == vector["linear_equations"]


def test_the_linear_equations_vanish_on_a_random_matrix():
    rng = random.Random(1)
    matrix = sympy.Matrix([[rng.randrange(1, 10**6) * (u <= j <= v) for j in range(1, 8)] for u, v in ROWS])

    def value(sign, x, a):
        return sign * matrix[x[0] - 1, x[1] - 1] * matrix[:, [j - 1 for j in a[:-1]]].det() * (101, 103)[a[-1] - 1]

    found = linear_equations(ROWS, 2)
    assert len(found) == 2 * li.ideal_betti_numbers(ROWS)[1] > 0
    for equation in found:
        values = [value(*term) for term in equation]
        assert all(values) and sum(values) == 0


def test_the_rees_equations_resume_after_each_one():
    found = list(li.rees_equations(ROWS))
    assert found == linear_equations(ROWS, 1) + list(li.equations(ROWS))
    for done, equation in enumerate(found, 1):
        assert list(li.rees_equations(ROWS, after=equation)) == found[done:]
    for stranger in (next(li.rees_equations([(1, 2)])), 5):
        with pytest.raises(li.LadderError):
            li.rees_equations(ROWS, after=stranger)


def test_a_rank_is_a_place_in_the_listing():
    for rank, clique in enumerate(li.cliques(ROWS, 2)):
        assert (li.clique_at(ROWS, rank, 2), li.clique_rank(ROWS, clique, 2)) == (clique, rank)
    for rank, tableau in enumerate(li.tableaux(ROWS)):
        assert (li.tableau_at(ROWS, rank), li.tableau_rank(ROWS, tableau)) == (tableau, rank)
    far = li.tableau_at("12x30", 10**100)
    assert li.tableau_rank("12x30", next(li.tableaux("12x30", after=far))) == 10**100 + 1


@pytest.mark.parametrize("rank", [42, 10**5000, -1, 1.0, "1", None, True], ids=range(7))
def test_a_wrong_rank_gets_the_range(rank):
    with pytest.raises(li.LadderError, match=r"from 0 to 41$"):
        li.tableau_at("3x6", rank)


def test_draws_are_uniform_and_follow_the_generator():
    rng = random.Random(1)
    seen = Counter(li.random_tableau("3x6", rng=rng) for _ in range(42 * 100))
    assert sorted(seen) == sorted(li.tableaux("3x6"))
    # Chance puts the chi-squared statistic outside these bounds less than once in a thousand seeds.
    assert 15 < sum((times - 100) ** 2 / 100 for times in seen.values()) < 82
    random.seed(7)
    assert li.random_clique("9x20", 3) == li.random_clique("9x20", 3, rng=random.Random(7))
