"""The listings, against brute force from the definitions."""

import random
from functools import cache, partial
from itertools import combinations, islice, product

import pytest
import sympy

import ladder_invariants as li

ROWS = [(1, 4), (3, 5), (3, 6)]
LISTINGS = [li.elements, li.relations, li.join_irreducibles, li.covers, li.cliques, li.equations]
LISTINGS += [li.excited_diagrams, li.tableaux]


def is_below(a, b):
    return all(x <= y for x, y in zip(a, b, strict=True))


def covering_pairs(poset):
    pairs = {(a, b) for a, b in product(poset, poset) if a != b and is_below(a, b)}
    return {(a, b) for a, b in pairs if not any((a, c) in pairs and (c, b) in pairs for c in poset)}


def test_the_lattice():
    minors = [c for c in product(*(range(u, v + 1) for u, v in ROWS)) if c[0] < c[1] < c[2]]
    lattice = [(*columns, copy) for columns in minors for copy in (1, 2)]
    assert list(li.elements(ROWS, 2)) == lattice
    assert list(li.relations(ROWS, 2)) == [
        (a, b, tuple(map(min, a, b)), tuple(map(max, a, b))) for a, b in combinations(lattice, 2) if not is_below(a, b)
    ]
    uppers = [upper for _, upper in covering_pairs(lattice)]
    irreducibles = [element for element in lattice if uppers.count(element) == 1]
    assert sorted(li.join_irreducibles(ROWS, 2)) == irreducibles
    assert sorted(li.covers(ROWS, 2)) == sorted(covering_pairs(irreducibles))


def test_the_papers_example_has_its_cliques():
    assert len(set(li.cliques([(1, 5), (3, 6), (4, 9)]))) == 3762


def test_excited_diagrams_of_one_cell_move_down_the_diagonal():
    shape = li.SkewShape([3, 3, 3], [1])
    assert list(li.excited_diagrams(shape)) == [((1, 1),), ((2, 2),), ((3, 3),)]
    assert li.excited_diagram_count(shape) == 3


def test_equations_vanish_on_the_minors():
    draw = random.Random(1)
    matrix = sympy.Matrix([[draw.randrange(1, 10**9) * (u <= j <= v) for j in range(1, 7)] for u, v in ROWS])

    @cache
    def value(element):
        return matrix[:, [j - 1 for j in element[:-1]]].det() * (101, 103)[element[-1] - 1]

    found = list(li.equations(ROWS, 2))
    assert len(found) == li.equation_count(ROWS, 2) > 0
    for equation, relation in zip(found, li.relations(ROWS, 2), strict=True):
        assert next(iter(equation)) == (1, relation.a, relation.b)
        assert sum(sign * value(first) * value(second) for sign, first, second in equation) == 0


def test_an_equation_with_astronomically_many_terms_is_lazy():
    # The shuffle of these two minors deals 61 columns to two hands of about 30.
    a, b = (*range(1, 31), *range(91, 121), 1), (*range(31, 91), 1)
    rows = [(1, 120)] * 60
    relation = li.Relation(a, b, tuple(map(min, a, b)), tuple(map(max, a, b)))
    equation = li.Equation(li.normalized(rows), 1, relation)
    assert len(set(islice(equation, 1000))) == 1000
    assert repr(equation).endswith("+ ...")


@pytest.mark.parametrize("listing", [*(partial(listing, ROWS) for listing in LISTINGS), partial(li.sweep, 3, 5)])
def test_a_listing_resumes_after_each_item_and_no_other(listing):
    items = list(listing())
    assert len(items) > 1
    for done, item in enumerate(items, 1):
        assert list(listing(after=item)) == items[done:]
    for stranger in ([9, 9, 9, 9], [(1, 2, 3)], 5, next(li.equations([(1, 4)] * 2))._relation):
        with pytest.raises(li.LadderError):
            listing(after=stranger)


@pytest.mark.parametrize("listing", LISTINGS)
def test_a_huge_listing_starts_at_once(listing):
    assert len(set(islice(listing(li.SkewShape([100] * 50, [20] * 10)), 3))) == 3


def test_one_empty_item_is_not_the_end():
    assert list(li.cliques([(1, 1)])) == list(li.excited_diagrams([(1, 1)])) == [()]
    assert list(li.cliques([(1, 1)], after=())) == []


def test_the_sweep():
    ends = list(combinations(range(1, 8), 3))
    ladders = [tuple(zip(firsts, lasts, strict=True)) for firsts in ends for lasts in ends if is_below(firsts, lasts)]
    full = [rows for rows in ladders if len({j for u, v in rows for j in range(u, v + 1)}) == 7]
    assert list(li.sweep(3, 7)) == sorted(full)
