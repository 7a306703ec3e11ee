# What `Pkg.test` runs. It needs nothing outside the package; the tests that do are in checkout/.

using Ladder
using Random: MersenneTwister
using Test

const PAPER = [1:5, 3:6, 4:9]

# The message of what `action` throws, or nothing.
function thrown(action)
    try
        action()
    catch error
        return sprint(showerror, error)
    end
    return nothing
end

@testset "Ladder" begin
    include("input.jl")
    include("numbers.jl")
    include("objects.jl")
    include("ring.jl")
    include("ranks.jl")
end
