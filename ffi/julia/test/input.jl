@testset "spellings of a ladder" begin
    for ladder in (
        ((1, 5), (3, 6), (4, 9)), [[1, 5], [3, 6], [4, 9]], [1 => 5, 3 => 6, 4 => 9], Any[Base.OneTo(5), 3:1:6, (0x04, big(9))],
        [Int8(1):Int8(5), Int8(3):Int8(6), Int8(4):Int8(9)], view([0:0, 1:5, 0:0, 3:6, 0:0, 4:9], 2:2:6),
        eachrow([1 5; 3 6; 4 9]), zip((1, 3, 4), UInt128[5, 6, 9]), SkewShape([6, 4, 4], [1, 1]), SkewShape((6, 4, 4), (1, 1, 0, 0)),
    )
        @test normalized(ladder) == PAPER
        @test multiplicity(ladder; copies=big(2)) == 48906
    end
    @test normalized(SkewShape(3:-1:1)) == [1:2, 2:4, 3:6]
    @test normalized(SkewShape([])) == [1:1]
    @test normalized(fill(1:4, 3)) == generic_ladder(3, 4) == [1:2, 2:3, 3:4]
    @test sparse_ladder(7, 2, 3) == [1:5, 3:7]
    @test (skew_shape(PAPER), deltas(PAPER), epsilons(PAPER)) == (SkewShape([6, 4, 4], [1, 1, 0]), [4, 3, 5], [2, 1])
    @test repr(skew_shape(PAPER)) == "SkewShape([6, 4, 4], [1, 1, 0])"
end

@testset "patterns" begin
    matrix = [0 2.5 1 0; 7 0 0 1; 1 1 0 1]
    found = recognize(matrix)
    @test (matrix[found.row_order, found.column_order] .!= 0) == [j in row for row in found.rows, j in 1:4]
    @test_throws LadderError recognize([1 1 0; 0 1 1; 1 0 1])
end

@testset "what cannot be passed" begin
    for ladder in ([-1:5], [1:2^32+5], [(1, big(2)^80)], [(1.0, 5.0)], [1:2:5], [5:-1:4], [(1, 2, 3)], 1:5, [1 5; 3 6], "1:5")
        @test_throws ArgumentError invariants(ladder)
    end
    for copies in (-1, 2^32 + 1, 1.5)
        @test startswith(thrown(() -> invariants(PAPER; copies=copies)), "ArgumentError: copies must be an integer")
    end
    @test_throws ArgumentError SkewShape([2, -1])
    @test_throws ArgumentError hilbert_function(PAPER, -1)
    @test_throws ArgumentError multiplicity(PAPER; method=:guess)
    @test_throws ArgumentError closed_form(PAPER, :guess)
end

@testset "what the library refuses" begin
    @test thrown(() -> invariants([])) == "LadderError: the ladder has no rows"
    @test occursin("row 2: the rows are no ladder", thrown(() -> invariants([2:5, 1:6])))
    @test occursin("row 1: a row uses column 0", thrown(() -> invariants([0:5])))
    @test occursin("row 1: a row's first column is greater", thrown(() -> invariants([5:3])))
    @test occursin("zero ideal", thrown(() -> multiplicity([1:2, 1:2, 1:2, 1:5])))
    @test occursin("at least 1", thrown(() -> invariants(PAPER; copies=0)))
    @test occursin("skew shape", thrown(() -> invariants(SkewShape([1, 2]))))
    @test occursin("limits", thrown(() -> multiplicity([1:2^32-1, 1:2^32-1])))
    @test occursin("limits", thrown(() -> generic_ladder(2^31, 2^31)))
    @test occursin("limits", thrown(() -> invariants(Iterators.repeated(1:2^31))))
end
