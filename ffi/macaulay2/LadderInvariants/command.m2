-- Running the command, and reading its answers and its errors.

-- The command's JSON has no strings but keys and numbers, so it differs from Macaulay2 only in punctuation.
-- Reading it this way is far quicker than the JSON package.
readLines = sourceText -> (
    sourceText = replace(///"(-?[0-9/]+)"///, "$1", sourceText);
    sourceText = replace(///\{///, "hashTable{", replace(":", " => ", sourceText));
    sourceText = replace(///\]///, "}", replace(///\[///, "{", sourceText));
    apply(lines sourceText, value))

-- A message of the command in this package's terms. Where it names a way to read numbers, this names the type.
reword = message -> (
    message = replace("(error: |standard input(, |: ))", "", message);
    message = replace("standard input", "the string", message);
    message = replace("--as shape", "a Partition", replace("--as matrix", "a Matrix", message));
    replace("--as intervals", "a list of rows", message))

interruptSignal = 2

-- Why a run failed. The reason shows a place in the input only if the user wrote that text.
causeOf = (result, isUsersText) -> (
    report := select(lines result#"error", line -> not match("^note: ", line));
    -- The status holds a signal directly, or as a shell's exit code of 128 more.
    ending := result#"return value";
    signal := if ending % 128 != 0 then ending % 128 else ending // 256 - 128;
    if signal == interruptSignal then "interrupted"
    else if signal > 0 then "the command ladder was ended by signal " | toString signal
    else if #report == 0 then "the command ladder failed with status " | toString(ending // 256)
    else if isUsersText then reword demark("\n", report)
    else replace("^line [0-9]+(, column [0-9]+)?: ", "", reword first report))

shellWord = word -> "'" | replace("'", "'\"'\"'", word) | "'"

-- Runs the command, and gives its JSON objects. The arguments are fixed words and numbers, and all else goes
-- through a file to its standard input, so that the shell sees nothing that the user wrote.
runLadder = (arguments, copies, inputText, isUsersText) -> (
    if copies =!= null and (not instance(copies, ZZ) or copies < 1 or copies >= 2^32)
    then error "expected Copies to be an integer from 1 to 2^32 - 1";
    program := findProgram("ladder", "ladder --version", RaiseError => false);
    if program === null then error "cannot find the command ladder: put it on the PATH, or its folder in programPaths#\"ladder\"";
    file := temporaryFileName();
    file << inputText << endl << close;
    words := {arguments, "--json", if copies === null then "" else "-r " | toString copies, "<", shellWord file};
    result := runProgram(program, demark(" ", words), RaiseError => false);
    removeFile file;
    if result#"return value" != 0 then error causeOf(result, isUsersText);
    -- A note says how a text was read.
    if isUsersText then scan(lines result#"error", note -> printerr reword note);
    readLines result#"output")

-- Runs the command with these arguments on a ladder in any form.
ask = (arguments, ladder, copies) -> (
    (sourceText, reading) := describeLadder ladder;
    runLadder(arguments | " - " | reading, copies, sourceText, instance(ladder, String)))

-- The ladder's rows, its copies and its small invariants, with no big integer computed.
recordOf = (ladder, copies) -> first ask("--time-limit 0", ladder, copies)

-- As `ask`, on the ladder and the copies of a record.
askAgain = (arguments, record) -> ask(arguments, record#"rows", record#"copies")
