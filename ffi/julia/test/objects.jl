@testset "Examples 4.4, 5.6, 5.8 and 5.10" begin
    clique = witness(PAPER; copies=2)
    @test runs(clique) == [[1, 3, 4], [2, 3], [1, 2, 3], [1, 2, 3], [1, 3]]
    @test repr(clique) == "Clique(1 3 4 | 2 3 | 1 2 3 | 1 2 3 | 1 3)"
    @test join.(tuples(clique)) == split("1341 2341 2351 2352 2452 2462 3462 3562 3572 4572 4672 4682 5682 5692")
    @test (sequence_index(clique), linear_quotient(clique)) == (5, [2, 3, 5, 7, 8, 10, 11, 13])
    @test clique_from_tuples(PAPER, tuples(clique); copies=2) == Clique(PAPER, position_changes(clique); copies=2) == clique

    filling = [[2, 4, 7, 10, 12], [3, 6, 9], [1, 5, 8, 11]]
    @test position_changes(clique_from_tableau(PAPER, filling)) == [1, 3, 2, 3, 1, 2, 3, 1, 2, 3, 1, 3]
    @test tableau(witness(PAPER)) == filling
    @test length(collect(excited_diagrams(SkewShape([4, 3, 3], [2, 1])))) == 5
    @test collect(excited_diagrams(PAPER)) == [[(1, 1), (2, 1)], [(1, 1), (3, 2)], [(2, 2), (3, 2)]]
    @test [hook_length(PAPER, 1, j) for j in 1:6] == [8, 7, 6, 5, 2, 1]
end

@testset "the lattice" begin
    a, b = (1, 4, 5, 2), [2, 3, 7, 1]
    @test is_element(PAPER, a; copies=2) && !is_element(PAPER, a)
    @test (lattice_meet(PAPER, a, b; copies=2), lattice_join(PAPER, a, b; copies=2)) == ([1, 3, 5, 1], [2, 4, 7, 2])
    @test !are_adjacent(PAPER, a, b; copies=2) && are_adjacent(PAPER, a, (1, 3, 5, 1); copies=2)
    @test (poset_size(PAPER; copies=2), poset_rank(PAPER; copies=2), poset_rank([1:1])) == (13, 4, -1)
    @test collect(relations(generic_ladder(2, 4))) == [(a=[1, 4, 1], b=[2, 3, 1], meet=[1, 3, 1], join=[2, 4, 1])]
end

@testset "listings are lazy and resume" begin
    for (list, count) in ((elements, 58), (relations, 611), (join_irreducibles, 12), (covers, 15), (cliques, 3762), (tableaux, 3762), (excited_diagrams, 3))
        items = collect(list(PAPER))
        @test length(Set(items)) == length(items) == count
        @test collect(list(PAPER; after=items[2])) == items[3:end]
    end
    @test length(collect(Iterators.take(cliques(generic_ladder(40, 90)), 3))) == 3
    @test collect(tableaux(generic_ladder(2, 4))) == [[[1, 2], [3, 4]], [[1, 3], [2, 4]]]
    @test isempty(collect(relations([1:9])))
    @test collect(excited_diagrams([1:9])) == [[]]
    @test tableau(only(cliques([1:1]))) == [[]]
end

@testset "invalid objects" begin
    @test occursin("not a maximal clique", thrown(() -> Clique(PAPER, ones(Int, 12))))
    @test occursin("not a standard tableau", thrown(() -> clique_from_tableau(generic_ladder(2, 4), [[1, 4], [2, 3]])))
    @test occursin("not an element", thrown(() -> lattice_join(PAPER, (1, 3, 4, 1), (1, 3, 3, 1))))
    @test_throws LadderError first(elements(PAPER; after=[9, 9, 9, 9]))
    @test_throws ArgumentError elements(PAPER; after=[1, 3, 4, 1, 1])
    @test_throws ArgumentError clique_from_tableau(generic_ladder(2, 4), [[1, 2, 3], [4]])
    @test_throws ArgumentError lattice_meet(PAPER, (1, 3, 4), (1, 3, 4, 1))
    @test_throws ArgumentError tableau(witness(PAPER; copies=2))
end
