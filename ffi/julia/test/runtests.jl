using Ladder
using Test

const CHECKOUT = normpath(@__DIR__, "..", "..", "..")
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
    include("layout.jl")
    include("loading.jl")
    include("interrupts.jl")
    include("input.jl")
    include("numbers.jl")
    include("objects.jl")
    include("ring.jl")
end
