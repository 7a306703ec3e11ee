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

@testset "the ideal and its Rees algebra" begin
    # The Eagon-Northcott complex resolves the maximal minors of a generic matrix.
    generic = fill(1:7, 3)
    @test (height(generic), projective_dimension(generic)) === (5, 5)
    @test ideal_betti_numbers(generic) == [binomial(7, 3 + k) * binomial(2 + k, k) for k in 0:4]
    @test_throws MethodError ideal_betti_numbers(generic; copies=2)

    @test repr.(rees_equations([1:3, 1:3])) == [
        "x[2,2]*T[1,3,1] - x[2,1]*T[2,3,1] - x[2,3]*T[1,2,1]", "x[1,1]*T[2,3,1] - x[1,2]*T[1,3,1] + x[1,3]*T[1,2,1]",
    ]
    @test first(first(rees_equations([1:2]))) == (sign=1, x=(1, 1), a=[2, 1])
    @test isempty(rees_equations([1:1]))

    rows = [1:4, 1:5, 3:5]
    matrix = [j in rows[i] ? big(7)^(i * j) % 1009 : big(0) for i in 1:3, j in 1:5]
    variable(tuple) = expanded(matrix[:, tuple[1:3]]) * [3, 5][tuple[4]]
    listed, count = collect(rees_equations(reverse(rows); copies=2)), 2ideal_betti_numbers(rows)[2]
    @test all(sum(sign * matrix[x...] * variable(a) for (sign, x, a) in equation) == 0 for equation in listed[1:count])
    @test listed[count+1:end] == collect(equations(rows; copies=2))
    @test length(Set(listed)) == length(listed)
    for at in (1, count, count + 1)
        @test collect(rees_equations(rows; copies=2, after=listed[at])) == listed[at+1:end]
    end
    @test_throws LadderError first(rees_equations(normalized(rows); copies=2, after=listed[count]))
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
