@testset "sizes, offsets and constants are C's" begin
    facts = Pair{String,Int}[
        "LADDER_OK" => Ladder.STATUS_OK, "LADDER_END" => Ladder.STATUS_END, "LADDER_LIMIT_ROWS" => Ladder.LIMIT_ROWS,
        "LADDER_GORENSTEIN_NEVER" => Ladder.GORENSTEIN_NEVER, "LADDER_GORENSTEIN_ALWAYS" => Ladder.GORENSTEIN_ALWAYS,
        "LADDER_ERROR_CANCELLED" => Ladder.STATUS_CANCELLED, "LADDER_ERROR_INVALID_RANK" => Ladder.STATUS_INVALID_RANK,
        "LADDER_ERROR_ZERO_IDEAL" => Ladder.STATUS_ZERO_IDEAL, "sizeof(bool)" => sizeof(Bool),
    ]
    for (name, T) in (("Row", Ladder.CRow), ("Invariants", Ladder.CInvariants), ("Sizes", Ladder.CSizes), ("Bounds", Ladder.CBounds), ("Pool", Ladder.CPool))
        push!(facts, "sizeof(Ladder$name)" => sizeof(T))
        for (i, field) in enumerate(fieldnames(T))
            push!(facts, "offsetof(Ladder$name, $field)" => fieldoffset(T, i))
            push!(facts, "sizeof(((Ladder$name *)0)->$field)" => sizeof(fieldtype(T, i)))
        end
    end
    for (prefix, table) in (("FORM", Ladder.FORMS), ("FAMILY", Ladder.FAMILIES), ("QUANTITY", map(quantity -> quantity.code, Ladder.QUANTITIES)))
        append!(facts, ["LADDER_$(prefix)_$(uppercase(string(name)))" => code for (name, code) in pairs(table)])
    end

    printed = mktempdir() do folder
        source, program = joinpath(folder, "facts.c"), joinpath(folder, "facts")
        lines = join("printf(\"%ld\\n\", (long)($expression));" for (expression, _) in facts)
        write(source, "#include <stdio.h>\n#include <ladder.h>\nint main(void) { $lines }\n")
        run(`cc -I$CHECKOUT/include $source -o $program`)
        parse.(Int, readlines(`$program`))
    end
    @test (first.(facts) .=> printed) == facts
end

@testset "every quantity and family of the header is here" begin
    header = read(joinpath(CHECKOUT, "include", "ladder.h"), String)
    for (prefix, table) in (("QUANTITY", Ladder.QUANTITIES), ("FAMILY", Ladder.FAMILIES))
        @test Set(Symbol(lowercase(found[1])) for found in eachmatch(Regex("#define LADDER_$(prefix)_(\\w+)"), header)) == Set(keys(table))
    end
end

@testset "every export has a docstring" begin
    documented = [binding.var for binding in keys(Docs.meta(Ladder))]
    @test isempty(setdiff(names(Ladder), documented))
end
