@testset "the table in docs/languages.md" begin
    exported = string.(setdiff(names(Ladder), [:Ladder]))
    @test success(pipeline(Cmd(`tests/languages/check.sh Julia $exported`; dir=CHECKOUT); stderr=stderr))
end

@testset "the session in docs/julia.md" begin
    page, session = read(joinpath(CHECKOUT, "docs", "julia.md"), String), Module()
    steps = collect(eachmatch(r"^julia> (.*)\n((?:(?!```).+\n)*)"m, page))
    @test length(steps) >= 5
    for step in steps
        value = Core.eval(session, Meta.parse(step[1]))
        @test (value === nothing ? "" : Base.invokelatest(repr, "text/plain", value) * "\n") == step[2]
    end
end
