-- Everything agrees with elimination, also with copies, zero columns, dropped entries and permuted matrices.
TEST ///
compare = (ladder, X, r) -> (
    J := ladderFiberIdeal(ladder, Copies => r);
    (S, n) := (ring J, numrows X);
    R := (coefficientRing ring X)(monoid[Variables => numgens ring X + r]);
    Y := (map(R, ring X, drop(gens R, r))) X;
    images := apply(gens S, T -> (
        a := toList last baseName T;
        R_(last a - 1) * det Y_(apply(drop(a, -1), j -> j - 1))));
    assert(all(images, f -> f != 0) and #images == r * number(subsets(numcols X, n), a -> det X_a != 0));
    I := ker map(R, S, images);
    assert(ker ladderFiberMap(ladder, Copies => r) == I);
    -- The new ideal has no declared basis.
    assert(ideal(J_* | {0_S}) == I);
    assert(ideal(apply(J_*, leadTerm) | {0_S}) == ideal leadTerm I);
    assert(numgens J == numcols mingens I and degree J == degree I);
    found := ladderInvariants(ladder, Copies => r);
    assert(found#"multiplicity" === degree I and found#"analytic_spread" === dim I);
    assert(apply({ladderMultiplicity, ladderGeneratorCount, ladderCodimension, ladderEquationCount}, f -> f(ladder, Copies => r))
        === {degree I, numgens S, codim I, numcols mingens I});
    assert(all({-1, 0, 3}, k -> ladderHilbertFunction(k, ladder, Copies => r) === hilbertFunction(k, I)));
    for flag in {false, true} do (
        assert(ladderHilbertSeries(ladder, Copies => r, Reduce => flag) === hilbertSeries(I, Reduce => flag));
        assert(ladderHilbertPolynomial(ladder, Copies => r, Projective => flag) == hilbertPolynomial(I, Projective => flag))));
for case in {({{1,5},{1,5}}, 1), ({{1,3},{2,4}}, 2), ({{1,2},{4,5}}, 2), ({{1,3}}, 1), ({{1,4},{2,5},{3,6}}, 1)} do
    compare(case#0, ladderMatrix case#0, case#1);
compare(X = (ladderMatrix {{1,4},{2,5}})^{1,0}_{3,0,4,2,1}, X, 2);
compare(X = (ladderMatrix({{1,4},{2,5},{3,6}}, CoefficientRing => ZZ/101))^{1,2,0}_{4,2,0,5,1,3}, X, 1);
///

TEST ///
needsPackage "ReesAlgebra";
X = ladderMatrix {{1,3},{2,4}};
assert((ladderInvariants X)#"analytic_spread" == analyticSpread minors(2, X));
assert(degree ladderFiberIdeal {{1,5},{3,6},{4,9}} == 3762);
-- The Grassmannian of lines has a Catalan number as its degree.
assert((ladderInvariants {{1,102},{1,102}})#"multiplicity" === binomial(200, 100) // 101);
huge = {{1,3000000},{1,3000000}};
assert((ladderInvariants huge)#"multiplicity" === null);
R = QQ[a, b];
for wrong in {{}, {{3,1}}, {{-1,2}}, {{1,"2; ls"}}, matrix{{a,a}}, matrix{{2*a,b}}, matrix{{a},{b}}} do
    assert(try (ladderInvariants wrong; false) else true);
assert(try (ladderHilbertSeries huge; false) else true);
assert(try (ladderInvariants({{1,2}}, Copies => "1; ls"); false) else true);
///

-- The Rees ideal is the kernel, and its generators are minimal. The ideal's numbers are those of its resolution.
TEST ///
compare = (ladder, X, r) -> (
    J := ladderReesIdeal(ladder, Copies => r);
    (S, R, n) := (ring J, ring X, numrows X);
    assert(coefficientRing S === R);
    Rt := R(monoid[Variables => r]);
    images := apply(gens S, T -> (
        a := toList last baseName T;
        Rt_(last a - 1) * det X_(apply(drop(a, -1), j -> j - 1))));
    assert(all(images, f -> f != 0) and #images == r * number(subsets(numcols X, n), a -> det X_a != 0));
    I := ker map(Rt, S, images);
    assert(J == I and numgens J == numcols mingens I and isHomogeneous J);
    phi := ladderReesMap(ladder, Copies => r);
    assert(apply(gens S, T -> (map(Rt, target phi, gens Rt)) phi T) == images);
    L := minors(n, X);
    C := res L;
    assert(ladderHeight ladder === codim L and ladderProjectiveDimension ladder === length C);
    assert(ladderIdealBettiNumbers ladder === apply(length C, i -> rank C_(i + 1))));
-- Generic matrices have entries that normalizing drops, and {1..2, 4..5} has a zero column.
for case in {({1..4, 1..4}, 1), ({1..3, 1..3}, 2), ({1..2, 4..5}, 2), ({1..1}, 1), ({1..2}, 3), ({3..5, 1..4, 1..5}, 1), ({1..3, 3..3, 3..5}, 2)} do
    compare(case#0, ladderMatrix case#0, case#1);
compare(X = (ladderMatrix {1..3, 2..4})^{1,0}_{3,0,2,1}, X, 2);
compare(X = (ladderMatrix({1..4, 1..5, 3..5}, CoefficientRing => ZZ/101))^{1,2,0}_{4,2,0,1,3}, X, 1);
R = QQ[a..h];
compare(X = matrix{{0,b,0,a,c}, {0,d,f,g,e}}, X, 1);
compare(written = "0 1 0 1 1\n0 1 1 1 1", ladderMatrix written, 1);
assert(applyTable(entries ladderMatrix written, f -> f != 0) === applyTable(entries X, f -> f != 0));
///

-- Every form of a ladder is read as meant.
TEST ///
(lambda, mu) = (new Partition from {6,4,4}, new Partition from {1,1});
for ladder in {{1..5, 3..6, 4..9}, {4..9, {1,5}, (3,6)}, (1..5, 3..6, 4..9), (lambda, mu), {lambda, mu}, "6,4,4/1,1", "[1,5] [3,6] [4,9]"} do
    assert(ladderMultiplicity(ladder, Copies => 2) === 48906 and ladderHilbertFunction(1, ladder) === 58);
assert(ladderMultiplicity(lambda, mu, Copies => 2) === 48906);
assert(ladderMultiplicity "{\"rows\": [[1,5],[3,6],[4,9]], \"copies\": 2}" === 48906);
-- These follow from the hook length formula.
assert(ladderMultiplicity(new Partition from {3,2}) === 5 and ladderMultiplicity(new Partition from {}) === 1);
assert(ladderMultiplicity "2x5" === 5);
assert(ladderHVector {1..5, 1..5} === {1, 3, 1} and ladderBettiNumbers {1..5, 1..5} === {5, 5, 1});
for wrong in {{{1,2,3}}, {(1,3,5)}, {5..3}, {lambda}, (mu, lambda), "'; exit 0"} do assert(try (ladderMultiplicity wrong; false) else true);
///

-- Listings, ranks and draws.
TEST ///
L = {1..5, 3..6, 4..9};
assert(apply({ladderElements, ladderJoinIrreducibles, ladderCovers, ladderRelations, ladderTableaux}, f -> #unique f L) === {58, 12, 15, 611, 3762});
assert(ladderExcitedDiagrams L === {{{1,1},{2,1}}, {{1,1},{3,2}}, {{2,2},{3,2}}} and ladderExcitedDiagramCount L === 3);
assert(ladderRelations {1..4, 1..4} === {{{1,4,1}, {2,3,1}, {1,3,1}, {2,4,1}}});
assert(ladderCovers {1..3} === {{{2,1}, {3,1}}});
assert(#ladderCliques("40x90", Limit => 3) == 3 and ladderCliques(L, Limit => 0) === {});
assert(#ladderElements({1..10001}, Limit => infinity) == 10001 and (try (ladderElements {1..10001}; false) else true));

small = {1..3, 2..4};
listed = ladderCliques(small, Copies => 2);
assert(apply(#listed, k -> ladderCliqueAt(small, k, Copies => 2)) === listed);
assert(apply(listed, clique -> ladderCliqueRank(small, clique, Copies => 2)) === toList(0 ..< #listed));
for wrong in {{{1,1}}, {{1,1}, {3,1}, {2,1}}, {1, 1}} do assert(try (ladderCliqueRank({1..3}, wrong); false) else true);
assert(ladderTableauAt(L, 999) === last ladderTableaux(L, Limit => 1000));
assert(ladderTableauRank("2x102", ladderTableauAt("2x102", 10^50)) === 10^50);
assert(ladderTableauRank({1..1, 2..3}, {{1}, {}}) === 0);

setRandomSeed 1;
drawn = tally apply(60, i -> ladderRandomClique(small, Copies => 1));
assert(set keys drawn === set ladderCliques small and min values drawn >= 15);
setRandomSeed 2; k = random 48906; j = random 3762; setRandomSeed 2;
assert(ladderRandomClique(L, Copies => 2) === ladderCliqueAt(L, k, Copies => 2) and ladderRandomTableau L === ladderTableauAt(L, j));
///
