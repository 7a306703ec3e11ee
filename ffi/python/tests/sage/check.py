"""The module for SageMath, against Sage's own rings and tableaux. `run.sh` runs this inside Sage."""

import doctest
import re
import unittest
from pathlib import Path

import sage.all as sage
from sage.repl.preparse import preparse
from sage.version import version

import ladder_invariants as base
import ladder_invariants.sage as ladders

PAGE = Path(__file__).resolve().parents[4] / "docs" / "python.md"
PAPER = [(1, 5), (3, 6), (4, 9)]
# These have copies, entries that normalizing drops, a zero column and a single minor.
SMALL = [([(1, 4), (1, 4)], 1), ([(1, 3), (1, 3)], 2), ([(1, 2), (4, 5)], 1), ([(1, 2), (1, 2)], 1), ([(1, 1)], 1)]


def kernel(ideal, matrix, copies):
    """The kernel of the map that keeps each x, and sends each T to its minor times a variable for its copy."""
    source = ideal.ring()
    names = {*source.variable_names(), *map(str, matrix.base_ring().gens()), *(f"t{k}" for k in range(1, copies + 1))}
    whole = sage.PolynomialRing(source.base_ring(), sorted(names))
    variables = [name for name in source.variable_names() if name.startswith("T_")]

    def image(name):
        *columns, copy = map(int, name.split("_")[1:])
        return whole(matrix.matrix_from_columns([j - 1 for j in columns]).det()) * whole(f"t{copy}")

    graph = whole.ideal([whole(name) - image(name) for name in variables])
    others = [whole(name) for name in names - set(source.variable_names())]
    return source.ideal([source(str(f)) for f in graph.elimination_ideal(others).gens()])


class InSage(unittest.TestCase):
    def test_every_function_is_there_and_numbers_are_sages(self):
        self.assertLessEqual(set(base.__all__), set(ladders.__all__))
        self.assertEqual(
            list(ladders.multiplicity(PAPER, copies=2).factor()), [(2, 1), (3, 2), (11, 1), (13, 1), (19, 1)]
        )
        found = [*ladders.h_vector(PAPER), ladders.invariants(PAPER).regularity, *next(ladders.relations(PAPER)).meet]
        self.assertEqual({type(number) for number in found}, {sage.Integer})
        self.assertIs(ladders.is_gorenstein("2x4"), True)
        self.assertEqual(ladders.multiplicity([(1, 4002)] * 2), sage.catalan_number(4000))

    def test_tableaux_are_sages(self):
        for shape in [*sage.SkewPartitions(4), sage.SkewPartition([[3, 1, 1], [2, 1]])]:
            self.assertEqual(ladders.skew_shape(shape), shape)
            found = list(ladders.tableaux(shape))
            self.assertCountEqual(found, list(sage.StandardSkewTableaux(shape)))
            self.assertEqual([ladders.tableau_rank(shape, tableau) for tableau in found], list(range(len(found))))
            self.assertEqual(list(ladders.tableaux(shape, after=ladders.tableau_at(shape, 0))), found[1:])
        with self.assertRaises(base.LadderError):
            ladders.tableau_rank(sage.SkewPartition([[2, 1], [1]]), sage.SkewTableau([[None, None, 1], [2]]))

    def test_a_draw_follows_sages_seed(self):
        shape, draws = sage.SkewPartition([[20] * 10, [5, 5, 2]]), []
        for seed in (1, 1, 2):
            sage.set_random_seed(seed)
            draws.append(ladders.random_tableau(shape))
        self.assertTrue(isinstance(draws[0], sage.SkewTableau) and draws[0].is_standard() and draws[0].shape() == shape)
        self.assertTrue(draws[0] == draws[1] != draws[2])

    def test_the_ideals_are_the_kernels(self):
        for rows, copies in SMALL:
            matrix, fiber, rees = (
                ladders.ladder_matrix(rows),
                *(f(rows, copies) for f in (ladders.fiber_ideal, ladders.rees_ideal)),
            )
            self.assertEqual(fiber, kernel(fiber, matrix, copies))
            self.assertEqual(rees, kernel(rees, matrix, copies))
            self.assertEqual(ladders.hilbert_series(rows, copies), fiber.hilbert_series())
            self.assertEqual(ladders.hilbert_polynomial(rows, copies), fiber.hilbert_polynomial())
        self.assertTrue(ladders.fiber_ideal("2x5").basis_is_groebner())

    def test_a_users_matrix_keeps_its_variables(self):
        ring = sage.PolynomialRing(sage.GF(7), "a, b, c, d, e, unused")
        a, b, c, d, e, _ = ring.gens()
        matrix = sage.matrix([[b, 0, -a, 0], [3 * c, d, 0, e]])
        rees = ladders.rees_ideal(matrix, 2)
        self.assertEqual((rees.ring().variable_names()[:6], rees.base_ring()), (ring.variable_names(), sage.GF(7)))
        self.assertEqual(rees, kernel(rees, ladders.ladder_matrix(matrix), 2))
        self.assertEqual(ladders.fiber_ideal(matrix).base_ring(), sage.GF(7))
        self.assertEqual(ladders.generator_count(matrix), sum(minor != 0 for minor in matrix.minors(2)))
        x, y = sage.SR.var("x, y")
        self.assertEqual(str(ladders.rees_ideal(sage.matrix([[x, -y]])).gens()), "[x*T_2_1 + y*T_1_1]")

    def test_dependent_entries_are_refused(self):
        ring = sage.PolynomialRing(sage.QQ, "a, b, c")
        for a, b, c in (ring.gens(), sage.SR.var("a, b, c"), ring.fraction_field().gens()):
            for lines in ([[a, b, c], [-a, -b, -c]], [[a, b, a + b]], [[a, b**2]], [[a, b + 1]], [[a, b, 2]]):
                with self.assertRaises(base.LadderError):
                    ladders.multiplicity(base.recognize(sage.matrix(lines)))
        a, b, c = ring.quotient(ring.gen(0) * ring.gen(1)).gens()
        with self.assertRaises(base.LadderError):
            base.recognize(sage.matrix([[a, b, c]]))

    def test_the_examples_of_the_docs(self):
        text = "\n".join(re.findall(r"^```sage\n(.*?)^```", PAGE.read_text(), re.DOTALL | re.MULTILINE))
        text = re.sub(r"^sage: (.*)", lambda line: ">>> " + preparse(line[1]), text, flags=re.MULTILINE)
        examples = doctest.DocTestParser().get_doctest(text, dict(vars(sage)), PAGE.name, None, 0)
        failed, tried = doctest.DocTestRunner().run(examples)
        self.assertTrue(tried > 5 and not failed)


if __name__ == "__main__":
    if unittest.TextTestRunner().run(unittest.defaultTestLoader.loadTestsFromTestCase(InSage)).wasSuccessful():
        print(f"SageMath agrees, in version {version}.")
