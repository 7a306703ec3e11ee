-- The forms that a ladder can take, and their text for the command.

export {"Copies"}

ladderTypes = {List, Sequence, Partition, Matrix, String}

-- Makes a method whose one argument is a ladder. The body takes the options, and then the ladder.
ladderMethod = (defaults, body) -> (
    f := method(Dispatch => Thing, Options => defaults);
    scan(ladderTypes, T -> installMethod(f, T, body));
    f)

-- Makes a method with two arguments. `signature` takes the type of a ladder, and gives the types of both.
binaryMethod = (defaults, signature, body) -> (
    f := method(Options => defaults);
    scan(ladderTypes, T -> installMethod(f, first signature T, last signature T, body));
    f)

-- Exports a function under a name that comes from a table.
exportAs = (name, f) -> globalAssign(first export {name}, f)

-- Without this option there is one copy, unless the ladder is the text of a record that says otherwise.
copiesOption = {Copies => null}

areIntegers = items -> instance(items, BasicList) and all(toList items, item -> instance(item, ZZ))
commas = items -> demark(",", apply(toList items, toString))

rowText = row -> (
    isRow := instance(row, VisibleList) and #row > 0 and areIntegers {first row, last row}
        and (#row == 2 or row === (first row .. first row + #row - 1));
    if not isRow then error "expected each row to be its first and last column, such as {3,6}, or a range, such as 3..6";
    "[" | commas {first row, last row} | "]")

shapeText = (outer, inner) -> (
    if not areIntegers outer or not areIntegers inner then error "expected the parts of a partition to be integers";
    (if #outer == 0 then "0" else commas outer) | "/" | commas inner)

-- Gives the text of a ladder, and the command's option that says what its numbers are.
describeLadder = method(Dispatch => Thing)
describeLadder String := written -> (written, "")
describeLadder Partition := outer -> (shapeText(outer, {}), "--as shape")
describeLadder List := describeLadder Sequence := parts -> (
    if #parts == 0 then error "expected at least one row, as in {{1,5},{3,6}}";
    if #parts == 2 and all(toList parts, part -> instance(part, Partition)) then (shapeText toSequence parts, "--as shape")
    else (demark(" ", apply(toList parts, rowText)), "--as intervals"))
describeLadder Matrix := X -> (
    if not instance(ring X, PolynomialRing) or not isCommutative ring X
    then error "expected a matrix over a commutative polynomial ring";
    nonzero := select(flatten entries X, f -> f != 0);
    if #nonzero == 0 then error "expected a matrix with a nonzero entry";
    if not isSubset(nonzero, gens ring X) then error "expected every nonzero entry to be a variable";
    if #unique nonzero < #nonzero then error "expected the variables in the matrix to be distinct";
    ("matrix" | toString applyTable(entries X, f -> if f == 0 then 0 else 1), "--as matrix"))
