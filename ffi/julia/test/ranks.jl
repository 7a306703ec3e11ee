@testset "ranks are places in the listing" begin
    for (ladder, copies) in (([1:3, 2:5, 4:6], 2), ([1:1], 1), ([1:2, 5:7], 3))
        listed = collect(cliques(ladder; copies=copies))
        @test [clique_at(ladder, rank; copies=copies) for rank in 0:length(listed)-1] == listed
        @test clique_rank.(listed) == 0:length(listed)-1
    end
    @test position_changes(clique_at(PAPER, 24453; copies=2)) == [3, 2, 3, 2, 4, 1, 1, 3, 3, 1, 2, 3, 1]
    filling = collect(tableaux(PAPER))[1000]
    @test (tableau_at(PAPER, 999), tableau_rank(PAPER, filling)) == (filling, 999)

    # The last rank here is a Catalan number less 1, with several limbs.
    wide, count = fill(1:102, 2), binomial(big(200), 100) ÷ 101
    @test isempty(cliques(wide; after=clique_at(wide, count - 1)))
    @test first(cliques(wide; after=clique_at(wide, big(2)^64 - 1))) == clique_at(wide, big(2)^64)
    @test clique_rank(clique_at(wide, count ÷ 3)) == count ÷ 3
end

@testset "a bad rank's error gives the range" begin
    for rank in (3762, big(10)^100, -1, 1.5, "7")
        @test occursin("from 0 to 3761", thrown(() -> tableau_at(PAPER, rank)))
    end
    @test_throws LadderError clique_at(PAPER, 48906; copies=2)
    @test_throws ArgumentError clique_at(PAPER, -1)
    @test occursin("which has 1801 digits", thrown(() -> clique_at(fill(1:3002, 2), -1)))
end

@testset "draws are uniform, and repeat with a seed" begin
    ladder, rng = fill(1:6, 2), MersenneTwister(1)
    drawn = [random_tableau(rng, ladder) for _ in 1:2800]
    # With 13 degrees of freedom, chance passes 53 about once in a million times.
    @test sum((count(==(filling), drawn) - 200)^2 / 200 for filling in tableaux(ladder)) < 53
    @test random_tableau(MersenneTwister(1), ladder) == drawn[1]
    @test random_tableau(ladder) in tableaux(ladder)
    @test random_clique(MersenneTwister(2), PAPER; copies=2) == clique_at(PAPER, rand(MersenneTwister(2), big(0):48905); copies=2)
    @test length(tuples(random_clique(PAPER; copies=2))) == 14
end
