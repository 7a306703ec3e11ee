newPackage("LadderInvariants",
    Version => "0.2.0",
    Headline => "special fiber rings of ladder determinantal modules",
    Keywords => {"Commutative Algebra"},
    AuxiliaryFiles => true)

export {"ladderInvariants", "ladderMatrix", "ladderHilbertSeries", "ladderHilbertPolynomial", "ladderFiberIdeal", "Copies"}

-- Running the command

-- The command's JSON has no strings but keys and numbers, so it differs from Macaulay2 only in punctuation.
-- Reading it this way is far quicker than the JSON package.
readLines = sourceText -> (
    sourceText = replace(///"(-?[0-9/]+)"///, "$1", sourceText);
    sourceText = replace(///\{///, "hashTable{", replace(":", " => ", sourceText));
    sourceText = replace(///\]///, "}", replace(///\[///, "{", sourceText));
    apply(lines sourceText, value))

-- Gives the text of a ladder, and what its numbers are.
describeLadder = method()
describeLadder List := rows -> (
    isPair := row -> instance(row, VisibleList) and #row == 2 and all(toList row, column -> instance(column, ZZ));
    if #rows == 0 or not all(rows, isPair) then error "expected a list of pairs of integers, such as {{1,5},{3,6}}";
    (demark(" ", apply(rows, row -> "[" | toString row#0 | "," | toString row#1 | "]")), "intervals"))
describeLadder Matrix := X -> (
    if not instance(ring X, PolynomialRing) or not isCommutative ring X
    then error "expected a matrix over a commutative polynomial ring";
    nonzero := select(flatten entries X, f -> f != 0);
    if #nonzero == 0 then error "expected a matrix with a nonzero entry";
    if not isSubset(nonzero, gens ring X) then error "expected every nonzero entry to be a variable";
    if #unique nonzero < #nonzero then error "expected the variables in the matrix to be distinct";
    ("matrix" | toString applyTable(entries X, f -> if f == 0 then 0 else 1), "matrix"))

-- Runs a command on a ladder, and gives its JSON objects. The ladder goes through a file, so the shell sees
-- only fixed words, one integer and that file's name.
ask = (command, ladder, copies) -> (
    if not instance(copies, ZZ) or copies < 1 or copies >= 2^32 then error "expected Copies to be an integer from 1 to 2^32 - 1";
    (sourceText, kind) := describeLadder ladder;
    program := findProgram("ladder", "ladder --version", RaiseError => false);
    if program === null then error "cannot find the command ladder: put it on the PATH, or its folder in programPaths#\"ladder\"";
    file := temporaryFileName();
    file << sourceText << endl << close;
    quoted := "'" | replace("'", "'\"'\"'", file) | "'";
    result := runProgram(program, demark(" ", {command, "- --json --as", kind, "-r", toString copies, "<", quoted}),
        RaiseError => false);
    removeFile file;
    if result#"return value" != 0
    then error("ladder failed: ", replace("error: (standard input, )?", "", result#"error"));
    readLines result#"output")

needed = (record, key) -> (
    if record#key === null then error("the ", key, " of this ladder is past the limits, or too large for the memory");
    record#key)

-- Numbers

ladderInvariants = method(Options => {Copies => 1})
ladderInvariants List := ladderInvariants Matrix := HashTable => o -> ladder -> first ask("", ladder, o.Copies)

-- Macaulay2 writes the series and polynomials of all rings with the standard grading in the same variables.
standardRing = () -> QQ(monoid[Variables => 1])

dimensionOf = (ladder, copies) -> (first ask("--time-limit 0", ladder, copies))#"analytic_spread"

-- The series that is not reduced has a term for each generator, and each term has about as many bits.
maxUnreduced = 20000

ladderHilbertSeries = method(Options => {Copies => 1, Reduce => false})
ladderHilbertSeries List := ladderHilbertSeries Matrix := Divide => o -> ladder -> (
    record := first ask("hilbert", ladder, o.Copies);
    (h, dimension) := (needed(record, "h_vector"), dimensionOf(ladder, o.Copies));
    poles := if o.Reduce then dimension else needed(record, "generators");
    if not o.Reduce and poles > maxUnreduced then error("the ring has ", toString poles, " generators: use Reduce => true");
    t := (degreesRing(standardRing()))_0;
    Divide{sum(#h, i -> h#i * t^i) * (1 - t)^(poles - dimension), Product{Power{1 - t, poles}}})

ladderHilbertPolynomial = method(Options => {Copies => 1, Projective => true})
ladderHilbertPolynomial List := ladderHilbertPolynomial Matrix := o -> ladder -> (
    if o.Projective then (
        e := needed(first ask("hilbert --betti", ladder, o.Copies), "betti_numbers");
        dimension := dimensionOf(ladder, o.Copies);
        sum(#e, i -> (-1)^i * e#i * projectiveHilbertPolynomial(dimension - 1 - i)))
    else (
        c := needed(first ask("hilbert --polynomial", ladder, o.Copies), "hilbert_polynomial");
        k := (ring hilbertPolynomial(standardRing(), Projective => false))_0;
        sum(#c, i -> c#i * k^i)))

-- Rings

-- The ring is made from a monoid, so that no variable of the user's changes its value.
indexedRing = (K, name, subscripts) -> K(monoid[apply(subscripts, s -> new IndexedVariable from {getSymbol name, s})])

ladderMatrix = method(Options => {CoefficientRing => QQ})
ladderMatrix List := Matrix => o -> ladder -> (
    rows := (first ask("--time-limit 0", ladder, 1))#"rows";
    places := flatten apply(#rows, i -> apply(toList(rows#i#0 .. rows#i#1), j -> (i + 1, j)));
    R := indexedRing(o.CoefficientRing, "x", places);
    entry := hashTable apply(places, gens R, identity);
    matrix table(#rows, last last rows, (i, j) -> if entry#?(i + 1, j + 1) then entry#(i + 1, j + 1) else 0_R))

-- The increasing choices of a column from each row, each followed by a copy, from the greatest down.
tuplesOf = (rows, copies) -> (
    tuples := {{}};
    scan(#rows, i -> tuples = flatten apply(tuples, a -> (
        least := max(rows#i#0, if i == 0 then 1 else last a + 1);
        greatest := min apply(#rows - i, below -> rows#(i + below)#1 - below);
        apply(toList(least .. greatest), j -> append(a, j)))));
    reverse flatten table(tuples, toList(1 .. copies), append))

sortingSign = columns -> (-1)^(number(subsets(columns, 2), pair -> pair#0 > pair#1))

ladderFiberIdeal = method(Options => {Copies => 1, CoefficientRing => null})
ladderFiberIdeal List := ladderFiberIdeal Matrix := Ideal => o -> ladder -> (
    record := first ask("--time-limit 0", ladder, o.Copies);
    K := if o.CoefficientRing =!= null then o.CoefficientRing
        else if instance(ladder, Matrix) then coefficientRing ring ladder else QQ;
    tuples := tuplesOf(record#"rows", o.Copies);
    ownColumns := a -> apply(drop(a, -1), j -> if record#?"column_order" then record#"column_order"#(j - 1) else j);
    S := indexedRing(K, "T", apply(tuples, a -> toSequence append(sort ownColumns a, last a)));
    -- Permuting the rows gives every minor the same sign, which no quadric sees.
    minor := hashTable apply(tuples, gens S, (a, T) -> (a, sortingSign ownColumns a * T));
    quadrics := apply(ask("equations", ladder, o.Copies), equation -> (
        f := sum(equation#"terms", term -> term#"sign" * minor#(term#"a") * minor#(term#"b"));
        leadCoefficient f * f));
    J := ideal map(S^1, S^(toList(#quadrics : -2)), {quadrics});
    forceGB gens J;
    J)

beginDocumentation()
load "./LadderInvariants/documentation.m2"
load "./LadderInvariants/tests.m2"
