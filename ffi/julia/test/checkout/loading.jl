refusal(place) = withenv(() -> thrown(Ladder.find_library), "LIBLADDER" => place)

@testset "each system's library has its own name" begin
    @test Ladder.library_names(:Linux) == (built="libladder.so", installed="libladder.so.0")
    @test Ladder.library_names(:Darwin) == (built="libladder.dylib", installed="libladder.0.dylib")
    @test Ladder.library_names(:NT) == (built="ladder.dll", installed="ladder.dll")
end

@testset "a library that is missing is named" begin
    @test occursin("cannot load libladder from no-such-library", refusal("no-such-library"))
end

@testset "a library that does not serve is refused with the reason" begin
    mktempdir() do folder
        function library(name, code)
            source, path = joinpath(folder, "$name.c"), joinpath(folder, "$name.$(Ladder.Libdl.dlext)")
            write(source, code)
            run(`cc -shared -fPIC $source -o $path`)
            return path
        end
        old = library("old", "unsigned ladder_version(void) { return 1000; }")
        @test occursin("is version 0.1.0, which is older than this package", refusal(old))
        @test refusal(library("new", "unsigned ladder_version(void) { return 99000000; }")) === nothing
        @test occursin("ladder_version", refusal(library("other", "int other;")))

        text = joinpath(folder, "text.$(Ladder.Libdl.dlext)")
        write(text, "This is no library. "^20)
        @test occursin(r"invalid ELF header|not a (valid )?mach-o file|not a valid Win32", refusal(text))
    end
end

@testset "the package works beside one that exports the same names" begin
    session = Module()
    Core.eval(session, :(module Other; export multiplicity; multiplicity(::String) = "theirs"; end))
    Core.eval(session, :(using .Other; import Ladder; using Ladder: SkewShape))
    @test Core.eval(session, :((multiplicity("ring"), Ladder.multiplicity(SkewShape([6, 4, 4], [1, 1]))))) == ("theirs", 3762)
end
