# The determinant by expansion along the first row, in exact integers.
function expanded(matrix)
    n = size(matrix, 1)
    return n == 0 ? big(1) : sum((-1)^(j + 1) * matrix[1, j] * expanded(matrix[2:n, setdiff(1:n, j)]) for j in 1:n)
end

@testset "the equations" begin
    plucker = only(equations(generic_ladder(2, 4)))
    @test repr(plucker) == "T[1,4,1]*T[2,3,1] - T[1,3,1]*T[2,4,1] + T[1,2,1]*T[3,4,1]"
    terms = collect(plucker)
    @test terms[2] == (sign=-1, a=[1, 3, 1], b=[2, 4, 1])
    @test collect(Iterators.rest(plucker, terms[2])) == terms[3:3]
    @test_throws LadderError iterate(plucker, (sign=1, a=[1, 3, 1], b=[2, 4, 1]))
    @test_throws ArgumentError iterate(plucker, (sign=0, a=[1, 4, 1], b=[2, 3, 1]))

    matrix = [j in PAPER[i] ? big(7)^(i * j) % 1009 : big(0) for i in 1:3, j in 1:9]
    variable(tuple) = expanded(matrix[:, tuple[1:3]]) * [3, 5][tuple[4]]
    listed = collect(equations(PAPER; copies=2))
    @test length(listed) == 3486
    @test all(sum(sign * variable(a) * variable(b) for (sign, a, b) in equation) == 0 for equation in listed)
    @test [(first(e).a, first(e).b) for e in listed] == [(r.a, r.b) for r in relations(PAPER; copies=2)]
    @test collect(equations(PAPER; copies=2, after=listed[3000])) == listed[3001:end]
    @test isempty(equations([1:5]))
end

@testset "the Hilbert polynomial" begin
    @test hilbert_polynomial(generic_ladder(2, 4)) == [1, 7 // 3, 23 // 12, 2 // 3, 1 // 12]
    @test hilbert_polynomial([1:1]) == [1]
    polynomial = hilbert_polynomial(PAPER; copies=2)
    @test polynomial isa Vector{Rational{BigInt}} && polynomial[end] * factorial(13) == 48906
    @test [evalpoly(big(k), polynomial) for k in 0:15] == [hilbert_function(PAPER, k; copies=2) for k in 0:15]
end

@testset "the sweep" begin
    ladders = [[1:1, 2:3], [1:2, 2:3], [1:2, 3:3]]
    @test collect(sweep(2, 3)) == ladders && collect(sweep(2, 3; after=ladders[1])) == ladders[2:3]
    @test_throws LadderError sweep(3, 2)
    @test_throws LadderError collect(sweep(2, 3; after=[1:3, 1:3]))
    @test_throws ArgumentError sweep(2, 3; after=[1:3])
end
