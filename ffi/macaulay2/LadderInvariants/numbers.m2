-- The invariants, the counts, and the Hilbert function, series and polynomial.

export {"ladderInvariants", "ladderHilbertFunction", "ladderHilbertSeries", "ladderHilbertPolynomial"}

needed = (record, key) -> (
    if record#key === null then error("the ", key, " of this ladder is past the limits, or too large for the memory");
    record#key)

quantity = (key, ladder, copies) -> needed(first ask("--only " | key, ladder, copies), key)

-- A line here is all that a quantity needs in this package, its help page included. The line has the function's
-- name, the command's key, the options, and what the answer is.
quantities = {
    ("ladderMultiplicity", "multiplicity", copiesOption, "the multiplicity of the special fiber ring"),
    ("ladderHVector", "h_vector", copiesOption, "the h-vector of the special fiber ring"),
    ("ladderGeneratorCount", "generators", copiesOption, "the number of minimal generators of the module"),
    ("ladderCodimension", "codimension", copiesOption, "the codimension of the ideal of the special fiber ring"),
    ("ladderEquationCount", "equations", copiesOption, "the number of quadrics that define the special fiber ring"),
    ("ladderBettiNumbers", "betti_numbers", copiesOption,
        "the Betti numbers of the Alexander dual of the fiber's initial ideal, not those of the ideal of minors"),
    ("ladderExcitedDiagramCount", "excited_diagrams", {}, "the number of excited diagrams of the skew shape"),
    ("ladderHeight", "height", {}, "the height of the ideal of maximal minors"),
    ("ladderProjectiveDimension", "projective_dimension", {}, "the projective dimension of the quotient by the maximal minors"),
    ("ladderIdealBettiNumbers", "ideal_betti_numbers", {}, "the Betti numbers of the ideal of maximal minors")}

copiesIn = o -> if o#?Copies then o.Copies else null

scan(quantities, (name, key, defaults, meaning) ->
    exportAs(name, ladderMethod(defaults, o -> ladder -> quantity(key, ladder, copiesIn o))))

ladderInvariants = ladderMethod(copiesOption, o -> ladder -> first ask("", ladder, o.Copies))

ladderHilbertFunction = binaryMethod(copiesOption, T -> (ZZ, T), o -> (k, ladder) -> (
    if k >= 2^64 then error "expected a degree below 2^64";
    arguments := "hilbert --only hilbert_function --degree " | toString max(k, 0);
    found := needed(first ask(arguments, ladder, o.Copies), "hilbert_function");
    if k < 0 then 0 else found))

-- Macaulay2 writes the series and polynomials of all rings with the standard grading in the same variables.
standardRing = () -> QQ(monoid[Variables => 1])

-- The series that is not reduced has a term for each generator, and each term has about as many bits.
maxUnreduced = 20000

quantityOf = (key, record) -> quantity(key, record#"rows", record#"copies")

ladderHilbertSeries = ladderMethod(copiesOption | {Reduce => false}, o -> ladder -> (
    record := recordOf(ladder, o.Copies);
    dimension := record#"analytic_spread";
    poles := if o.Reduce then dimension else quantityOf("generators", record);
    if not o.Reduce and poles > maxUnreduced then error("the ring has ", toString poles, " generators: use Reduce => true");
    h := quantityOf("h_vector", record);
    t := (degreesRing(standardRing()))_0;
    Divide{sum(#h, i -> h#i * t^i) * (1 - t)^(poles - dimension), Product{Power{1 - t, poles}}}))

ladderHilbertPolynomial = ladderMethod(copiesOption | {Projective => true}, o -> ladder -> (
    record := recordOf(ladder, o.Copies);
    if o.Projective then (
        -- These are the Hilbert coefficients, and not the Betti numbers of the ideal of minors.
        e := quantityOf("betti_numbers", record);
        sum(#e, i -> (-1)^i * e#i * projectiveHilbertPolynomial(record#"analytic_spread" - 1 - i)))
    else (
        c := quantityOf("hilbert_polynomial", record);
        k := (ring hilbertPolynomial(standardRing(), Projective => false))_0;
        sum(#c, i -> c#i * k^i))))
