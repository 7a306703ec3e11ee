# The tests that need the repository, a C compiler and a Unix shell. `make test-julia` runs them.

include(joinpath("..", "runtests.jl"))

const CHECKOUT = normpath(@__DIR__, "..", "..", "..", "..")

@testset "Ladder in its checkout" begin
    include("layout.jl")
    include("loading.jl")
    include("interrupts.jl")
    include("threads.jl")
    include("vectors.jl")
    include("manual.jl")
end
