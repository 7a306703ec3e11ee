-- Listings, and single cliques and tableaux by their rank or by chance.

export {"ladderCliqueAt", "ladderCliqueRank", "ladderRandomClique", "ladderTableauAt", "ladderTableauRank", "ladderRandomTableau"}

-- A listing can be astronomically long, so one with more items than this needs the option Limit.
maxUnasked = 10000

listing = (command, ladder, copies, limit) -> (
    if not (limit === null or limit === infinity or instance(limit, ZZ) and limit >= 0)
    then error "expected Limit to be a number of items, or infinity";
    most := if limit === null then maxUnasked + 1 else min(limit, 2^64 - 1);
    items := ask(command | " --limit " | toString most, ladder, copies);
    if limit === null and #items > maxUnasked
    then error("there are over ", toString maxUnasked, " items: say how many with Limit, which may be infinity");
    items)

-- A line here is all that a listing needs in this package, its help page included. The line has the function's
-- name, the subcommand, the options, how to get an item from its JSON object, and what the answer is.
listings = {
    ("ladderElements", "elements", copiesOption, item -> item#"tuple", "the tuples of the lattice"),
    ("ladderJoinIrreducibles", "join-irreducibles", copiesOption, item -> item#"tuple", "the join-irreducible tuples"),
    ("ladderCovers", "covers", copiesOption, item -> {item#"lower", item#"upper"},
        "the covers among the join-irreducibles, as {lower, upper}"),
    ("ladderRelations", "relations", copiesOption, item -> {item#"a", item#"b", item#"meet", item#"join"},
        "the join-meet relations, as {a, b, meet, join}"),
    ("ladderCliques", "cliques", copiesOption, item -> item#"tuples", "the maximal cliques, each as its tuples from the least"),
    ("ladderTableaux", "tableaux", {}, item -> item#"entries", "the standard tableaux of the skew shape, each as its rows"),
    ("ladderExcitedDiagrams", "excited", {}, item -> item#"cells", "the excited diagrams of the skew shape, each as its cells")}

scan(listings, (name, command, defaults, itemOf, meaning) -> exportAs(name,
    ladderMethod(defaults | {Limit => null}, o -> ladder -> itemOf \ listing(command, ladder, copiesIn o, o.Limit))))

-- A tableau is a clique for one copy. `command` is "cliques" or "tableaux".
itemAt = (command, ladder, copies, k) -> first ask(command | " --limit 1 --at=" | toString k, ladder, copies)

rankOf = (command, ladder, copies, item) -> (
    if not all(item, part -> instance(part, VisibleList) and areIntegers part) then error "expected a list of lists of integers";
    written := "[" | demark(",", apply(item, part -> "[" | commas part | "]")) | "]";
    record := recordOf(ladder, copies);
    if command == "cliques" and #item != record#"analytic_spread"
    then error("expected a maximal clique, which has ", toString record#"analytic_spread", " tuples");
    -- The item can be too long for an argument, so the ladder's rows take that place.
    arguments := command | " --rank - " | shellWord first describeLadder record#"rows";
    (first runLadder(arguments, if command == "cliques" then record#"copies", written, false))#"rank")

-- The rank comes from Macaulay2's own generator, so `setRandomSeed` repeats a draw.
randomItem = (command, ladder, copies) -> (
    record := recordOf(ladder, copies);
    if command == "tableaux" then itemAt(command, record#"rows", null, random quantity("multiplicity", record#"rows", 1))
    else itemAt(command, record#"rows", record#"copies", random quantityOf("multiplicity", record)))

ladderCliqueAt = binaryMethod(copiesOption, T -> (T, ZZ), o -> (ladder, k) -> (itemAt("cliques", ladder, o.Copies, k))#"tuples")
ladderCliqueRank = binaryMethod(copiesOption, T -> (T, List), o -> (ladder, clique) -> rankOf("cliques", ladder, o.Copies, clique))
ladderRandomClique = ladderMethod(copiesOption, o -> ladder -> (randomItem("cliques", ladder, o.Copies))#"tuples")

ladderTableauAt = binaryMethod({}, T -> (T, ZZ), o -> (ladder, k) -> (itemAt("tableaux", ladder, null, k))#"entries")
ladderTableauRank = binaryMethod({}, T -> (T, List), o -> (ladder, rows) -> rankOf("tableaux", ladder, null, rows))
ladderRandomTableau = ladderMethod({}, o -> ladder -> (randomItem("tableaux", ladder, null))#"entries")
