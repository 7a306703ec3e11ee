-- The help pages. Each function has one, with an example.

optionMeanings = hashTable {
    Copies => (ZZ, "the number of copies of the ideal of maximal minors in the module, which is 1 by default"),
    CoefficientRing => (Ring, "by default that of the matrix, or else the rationals"),
    Limit => (ZZ, "the most items to give, or infinity; without it, over 10,000 items are an error"),
    Reduce => (Boolean, "whether to cancel common factors, which is required past 20,000 generators"),
    Projective => (Boolean, "whether to write it in the Hilbert polynomials of projective spaces")}

documented = {}

helpPage = (name, arguments, headline, remarks, sample) -> (
    f := value currentPackage#"private dictionary"#name;
    documented = append(documented, f);
    document {
        Key => {f} | apply(toList methods f, identity) | apply(keys options f, key -> [f, key]),
        Headline => headline,
        Usage => name | arguments,
        if #options f > 0 then Inputs => apply(keys options f, key -> key => first optionMeanings#key => last optionMeanings#key),
        PARA {"Here ", TT "L", " is a ladder, in any of the forms that ", TO "LadderInvariants", " lists. ", remarks},
        EXAMPLE sample})

helpPage("ladderInvariants", " L", "the invariants of the special fiber ring",
    "The hash table has the keys of the command's JSON. A multiplicity past the limits is null, and the key
    multiplicity_log2 then has bounds on its logarithm.",
    {"ladderInvariants {1..5, 3..6, 4..9}"})

scan(quantities, (name, key, defaults, meaning) -> helpPage(name, " L", meaning, "", {name | " {1..5, 3..6, 4..9}"}))

helpPage("ladderHilbertFunction", "(k, L)", "the Hilbert function of the special fiber ring",
    "The result is the dimension in degree k.",
    {"ladderHilbertFunction(10, {1..5, 3..6, 4..9})"})
helpPage("ladderHilbertSeries", " L", "the Hilbert series of the special fiber ring",
    "The result is that of hilbertSeries.",
    {"ladderHilbertSeries({1..5, 3..6, 4..9}, Reduce => true)"})
helpPage("ladderHilbertPolynomial", " L", "the Hilbert polynomial of the special fiber ring",
    "The result is that of hilbertPolynomial.",
    {"ladderHilbertPolynomial({1..3, 2..4}, Projective => false)"})

helpPage("ladderMatrix", " L", "the matrix of a ladder",
    "A list of rows is sorted first. Each entry is indexed by its row and column, from 1.",
    {"ladderMatrix {1..3, 2..4}"})
helpPage("ladderFiberIdeal", " L", "the ideal that defines the special fiber ring",
    "A variable T is indexed by increasing columns of the matrix, counted from 1, and then a copy. It stands for the
    minor on these columns. The generators are declared to be a Groebner basis, which is not reduced.",
    {"R = QQ[a..f];", "ladderFiberIdeal matrix{{b,0,a,c},{d,f,0,e}}"})
helpPage("ladderFiberMap", " L", "the map whose image is the special fiber ring",
    "It sends each variable T to its minor, times the variable t of its copy. Its kernel is the result of ladderFiberIdeal.",
    {"ladderFiberMap {1..2, 2..3}"})
helpPage("ladderReesIdeal", " L", "the ideal that defines the Rees algebra",
    "Its ring has the variables T of ladderFiberIdeal, over the ring of the matrix. The generators are minimal:
    first the linear equations, and then the quadrics of the special fiber ring.",
    {"R = QQ[a..f];", "ladderReesIdeal matrix{{a,b,c},{d,e,f}}"})
helpPage("ladderReesMap", " L", "the map whose image is the Rees algebra",
    "It sends each variable T to its minor, times the variable t of its copy. Its kernel is the result of ladderReesIdeal.",
    {"L = {1..2, 2..3};", "ladderReesMap L", "kernel oo == ladderReesIdeal L"})

scan(listings, (name, command, defaults, itemOf, meaning) -> helpPage(name, " L", meaning,
    "A tuple is a column from each row of the sorted ladder, and then a copy.", {name | "({1..5, 3..6, 4..9}, Limit => 2)"}))

helpPage("ladderCliqueAt", "(L, k)", "the clique with a given number",
    "The result is item k of ladderCliques, counted from 0. The items before it are not listed.",
    {"ladderCliqueAt({1..5, 3..6, 4..9}, 3000)"})
helpPage("ladderCliqueRank", "(L, clique)", "the number of a clique",
    "This is the inverse of ladderCliqueAt.",
    {"ladderCliqueRank({1..3, 2..4}, {{1,2,1}, {1,3,1}, {2,3,1}, {2,4,1}, {3,4,1}})"})
helpPage("ladderRandomClique", " L", "a uniformly random clique",
    "It uses Macaulay2's generator, so setRandomSeed repeats a draw.",
    {"ladderRandomClique {1..5, 3..6, 4..9}"})
helpPage("ladderTableauAt", "(L, k)", "the standard tableau with a given number",
    "The result is item k of ladderTableaux, counted from 0. The items before it are not listed.",
    {"ladderTableauAt(new Partition from {4,3,1}, 50)"})
helpPage("ladderTableauRank", "(L, tableau)", "the number of a standard tableau",
    "This is the inverse of ladderTableauAt.",
    {"ladderTableauRank(new Partition from {2,2}, {{1,3}, {2,4}})"})
helpPage("ladderRandomTableau", " L", "a uniformly random standard tableau",
    "It uses Macaulay2's generator, so setRandomSeed repeats a draw.",
    {"ladderRandomTableau new Partition from {4,3,1}"})

document {
    Key => {LadderInvariants, Copies},
    Headline => "special fiber rings and Rees algebras of ladder determinantal modules",
    PARA {"The module M is a direct sum of copies of the ideal of maximal minors of a ladder matrix, and the option ",
        TT "Copies", " says how many. This package gets the invariants and the equations of its special fiber ring and
        its Rees algebra from the command ", TT "ladder", ", which it looks for with ", TO findProgram, ". A ladder is one of these:"},
    UL {"a list of rows in any order, each a range of columns from 1, or its first and last column;",
        "a partition, or a pair of them, for a skew shape;",
        "a matrix whose nonzero entries are distinct variables, with its rows and columns in any order;",
        "a string with any text that the command reads."},
    EXAMPLE {
        "ladderMultiplicity({1..5, 3..6, 4..9}, Copies => 2)",
        "ladderMultiplicity(new Partition from {6,4,4}, new Partition from {1,1})",
        "ladderMultiplicity \"6,4,4/1,1\""},
    Subnodes => apply(documented, f -> TO f)}
