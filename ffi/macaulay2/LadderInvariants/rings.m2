-- The matrix, the ideals of the special fiber ring and of the Rees algebra, and the maps whose kernels they are.
-- The command speaks of the sorted ladder. Everything here is translated to the user's own rows and columns.

export {"ladderMatrix", "ladderFiberIdeal", "ladderFiberMap", "ladderReesIdeal", "ladderReesMap"}

-- The ring is made from a monoid, so that no variable of the user's changes its value. The same variables give
-- the same ring, so that the results of two calls can be compared.
indexedRing = memoize((K, name, subscripts) -> K(monoid[apply(subscripts, s -> new IndexedVariable from {getSymbol name, s})]))

-- The user's number for a row or a column of the ladder. Both count from 1.
ownIndex = (record, key, i) -> if record#?key then record#key#(i - 1) else i
ownPlace = (record, place) -> (ownIndex(record, "row_order", place#0), ownIndex(record, "column_order", place#1))
ownColumns = (record, tuple) -> apply(drop(tuple, -1), j -> ownIndex(record, "column_order", j))

coefficientsOf = (ladder, K) -> if K =!= null then K else if instance(ladder, Matrix) then coefficientRing ring ladder else QQ

-- The user's matrix, or else one of new variables.
matrixOf = (ladder, record, K) -> (
    if instance(ladder, Matrix) then (
        if coefficientsOf(ladder, K) =!= coefficientRing ring ladder then error "expected CoefficientRing to be that of the matrix";
        return ladder);
    rows := record#"rows";
    places := sort flatten apply(#rows, i -> apply(toList(rows#i#0 .. rows#i#1), j -> ownPlace(record, (i + 1, j))));
    R := indexedRing(coefficientsOf(ladder, K), "x", places);
    entry := hashTable apply(places, gens R, identity);
    columnCount := if record#?"column_order" then #record#"column_order" else last last rows;
    matrix table(#rows, columnCount, (i, j) -> if entry#?(i + 1, j + 1) then entry#(i + 1, j + 1) else 0_R))

sortingSign = columns -> (-1)^(number(subsets(columns, 2), pair -> pair#0 > pair#1))

-- The ring of the variables T over a base, and for each tuple of the ladder the signed variable that is its minor.
-- Permuting the rows gives every minor the same sign, which no equation sees.
minorRing = (base, record) -> (
    tuples := reverse apply(askAgain("elements", record), item -> item#"tuple");
    S := indexedRing(base, "T", apply(tuples, a -> toSequence append(sort ownColumns(record, a), last a)));
    (S, hashTable apply(tuples, gens S, (a, T) -> (a, sortingSign ownColumns(record, a) * T))))

-- The equations that a subcommand lists. A term is a sign, a minor, and either another minor or an entry of X.
equationsOf = (command, record, minor, X) -> apply(askAgain(command, record), equation -> sum(equation#"terms", term -> (
    other := if term#?"b" then minor#(term#"b") else X_(apply(ownPlace(record, term#"x"), i -> i - 1));
    term#"sign" * other * minor#(term#"a"))))

-- The map that sends each T to its minor, times the variable t of its copy.
minorMap = (S, X, copies) -> (
    R := indexedRing(ring X, "t", toList(1 .. copies));
    map(R, S, apply(gens S, T -> (
        a := toList last baseName T;
        det X_(apply(drop(a, -1), j -> j - 1)) * R_(last a - 1)))))

ringOptions = copiesOption | {CoefficientRing => null}

ladderMatrix = ladderMethod({CoefficientRing => null}, o -> ladder -> matrixOf(ladder, recordOf(ladder, null), o.CoefficientRing))

ladderFiberIdeal = ladderMethod(ringOptions, o -> ladder -> (
    record := recordOf(ladder, o.Copies);
    (S, minor) := minorRing(coefficientsOf(ladder, o.CoefficientRing), record);
    quadrics := apply(equationsOf("equations", record, minor, null), f -> leadCoefficient f * f);
    J := ideal map(S^1, S^(toList(#quadrics : -2)), {quadrics});
    forceGB gens J;
    J))

ladderFiberMap = ladderMethod(ringOptions, o -> ladder -> (
    record := recordOf(ladder, o.Copies);
    X := matrixOf(ladder, record, o.CoefficientRing);
    minorMap(first minorRing(coefficientRing ring X, record), X, record#"copies")))

ladderReesIdeal = ladderMethod(ringOptions, o -> ladder -> (
    record := recordOf(ladder, o.Copies);
    X := matrixOf(ladder, record, o.CoefficientRing);
    (S, minor) := minorRing(ring X, record);
    ideal matrix(S, {equationsOf("rees", record, minor, X)})))

ladderReesMap = ladderMethod(ringOptions, o -> ladder -> (
    record := recordOf(ladder, o.Copies);
    X := matrixOf(ladder, record, o.CoefficientRing);
    minorMap(first minorRing(ring X, record), X, record#"copies")))
