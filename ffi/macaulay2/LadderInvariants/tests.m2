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
    -- The new ideal has no declared basis.
    assert(ideal(J_* | {0_S}) == I);
    assert(ideal(apply(J_*, leadTerm) | {0_S}) == ideal leadTerm I);
    assert(numgens J == numcols mingens I and degree J == degree I);
    found := ladderInvariants(ladder, Copies => r);
    assert(found#"multiplicity" === degree I and found#"analytic_spread" === dim I);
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
