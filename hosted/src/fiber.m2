K = ZZ/32003;

-- The ladder matrix X, and the generators of M, which is r copies of its ideal of maximal minors.
n = #intervals;
m = last last intervals;
places = flatten apply(n, i -> apply(toList(intervals#i#0 .. intervals#i#1), j -> (i + 1, j)));
R = K[apply(places, p -> x_p), t_1 .. t_r];
X = matrix table(toList(1 .. n), toList(1 .. m), (i, j) -> if member((i, j), places) then x_(i, j) else 0_R);
maximalMinors = select(flatten entries gens minors(n, X), f -> f != 0);
generatorsOfM = flatten table(maximalMinors, toList(1 .. r), (f, k) -> f * t_k);

-- They have one degree, so the special fiber ring is the algebra that they generate: S/J.
S = K[T_1 .. T_(#generatorsOfM)];
J = ker map(R, S, generatorsOfM, DegreeMap => d -> (n + 1) * d);
spread = dim J;
hPolynomial = numerator reduceHilbert hilbertSeries J;
s = first degree hPolynomial;
h = apply(s + 1, k -> coefficient((ring hPolynomial)_0^k, hPolynomial));

-- S/J is a Cohen-Macaulay domain. So its h-vector gives the regularity, the reduction number
-- and the a-invariant, and is symmetric exactly when the ring is Gorenstein.
report = (label, answer) -> print(pad(label, 18) | toString answer);
report("analytic spread", spread);
report("regularity", s);
report("reduction number", s);
report("a-invariant", s - spread);
report("Gorenstein", if h == reverse h then "yes" else "no");
report("multiplicity", degree J);
report("h-vector", demark(" ", apply(h, toString)));
report("generators", numgens S);
report("equations", numcols mingens J);
