@testset "spellings of a ladder" begin
    for ladder in (
        ((1, 5), (3, 6), (4, 9)), [[1, 5], [3, 6], [4, 9]], [1 => 5, 3 => 6, 4 => 9], Any[Base.OneTo(5), 3:1:6, (0x04, big(9))],
        [Int8(1):Int8(5), Int8(3):Int8(6), Int8(4):Int8(9)], view([0:0, 1:5, 0:0, 3:6, 0:0, 4:9], 2:2:6),
        eachrow([1 5; 3 6; 4 9]), zip((1, 3, 4), UInt128[5, 6, 9]), SkewShape([6, 4, 4], [1, 1]), SkewShape((6, 4, 4), (1, 1, 0, 0)),
        [4:9, 1:5, 3:6], Set(PAPER), recognize([j in row for row in reverse(PAPER), j in 1:9]),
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
    @test occursin("transpose", thrown(() -> multiplicity(recognize(ones(3, 2)))))
    @test_throws ArgumentError recognize([1, 2])
end

@testset "a shape is one value" begin
    shape = SkewShape([6, 4, 4], [1, 1])
    @test length(Set([shape, skew_shape(PAPER), SkewShape([6, 4, 4, 0], [1, 1])])) == 1
    @test skew_shape(PAPER) == shape != SkewShape([6, 4, 4], [1])
    @test hilbert_function.(shape, 0:1) == [1, 58]
    @test sequence_index.(witness(shape)) == 5
end

# Like OSCAR's, these belong to none of Julia's abstract types.
struct ForeignInteger
    value::BigInt
end
Base.BigInt(integer::ForeignInteger) = integer.value
Base.iszero(integer::ForeignInteger) = iszero(integer.value)

struct ForeignMatrix
    entries::Matrix{Int}
end
Base.size(matrix::ForeignMatrix) = size(matrix.entries)
Base.getindex(matrix::ForeignMatrix, i::Int, j::Int) = ForeignInteger(matrix.entries[i, j])

@testset "other packages' integers and matrices" begin
    ZZ = ForeignInteger
    @test multiplicity([(ZZ(1), ZZ(5)), (ZZ(3), 6), (4, 18 // 2)]; copies=ZZ(2), threads=ZZ(1)) == 48906
    @test hilbert_function(SkewShape(ZZ.([6, 4, 4]), ZZ.([1, 1])), ZZ(1)) == 58
    @test generic_ladder(ZZ(2), ZZ(4)) == sparse_ladder(ZZ(4), ZZ(1), ZZ(2)) == [1:3, 2:4]
    @test hook_length(PAPER, ZZ(1), ZZ(1)) == 8
    @test first(sweep(ZZ(2), ZZ(3); after=[1:1, 2:3])) == [1:2, 2:3]
    @test recognize(ForeignMatrix([0 1 1; 1 1 0])) == recognize([0 1 1; 1 1 0])
    @test occursin("recognize", thrown(() -> invariants(ForeignMatrix([1 5; 3 6]))))
    for copies in (ZZ(-1), ZZ(big(2)^64 + 1), 3 // 2, '2', "2", nothing)
        @test_throws ArgumentError invariants(PAPER; copies=copies)
    end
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
    @test occursin("row 3: the rows are no ladder", thrown(() -> invariants([1:6, 7:8, 2:5])))
    @test occursin("row 1: a row uses column 0", thrown(() -> invariants([0:5])))
    @test occursin("row 1: a row's first column is greater", thrown(() -> invariants([5:3])))
    @test occursin("zero ideal", thrown(() -> multiplicity([1:2, 1:2, 1:2, 1:5])))
    @test occursin("at least 1", thrown(() -> invariants(PAPER; copies=0)))
    @test occursin("skew shape", thrown(() -> SkewShape([1, 2])))
    @test occursin("skew shape", thrown(() -> SkewShape([2, 3], [5])))
    @test occursin("skew shape", thrown(() -> SkewShape([3, 2], [1, 1, 1])))
    @test occursin("limits", thrown(() -> multiplicity([1:2^32-1, 1:2^32-1])))
    @test occursin("limits", thrown(() -> generic_ladder(2^31, 2^31)))
    @test occursin("limits", thrown(() -> invariants(Iterators.repeated(1:2^31))))
end
