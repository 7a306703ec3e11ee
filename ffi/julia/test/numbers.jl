@testset "the paper's ladder" begin
    @test invariants(PAPER; copies=2) == Invariants(14, 8, 8, 5, -6)
    @test sprint(show, "text/plain", invariants(PAPER; copies=2)) == """
        Invariants:
          analytic_spread  = 14
          regularity       = 8
          reduction_number = 8
          sequence_index   = 5
          a_invariant      = -6"""
    @test multiplicity(PAPER) isa BigInt
    @test multiplicity(PAPER; method=:excited_sum) == 3762
    h = [1, 45, 424, 1271, 1390, 557, 72, 2]
    @test h_vector(PAPER) == h
    @test betti_numbers(PAPER) == [sum(h[k+1] * binomial(k, i) for k in 0:7) for i in 0:7]
    @test [f(PAPER) for f in (generator_count, codimension, equation_count, excited_diagram_count)] == [58, 45, 611, 3]
    @test !is_gorenstein(PAPER) && isempty(gorenstein_copies(PAPER))
    @test_throws LadderError closed_form(PAPER, :blocks)
end

@testset "Grassmannians" begin
    catalan = binomial(big(6000), 3000) ÷ 3001
    @test multiplicity(generic_ladder(2, 3002)) == catalan
    bounds = multiplicity_bounds(generic_ladder(2, 3002))
    @test bounds.lower <= log2(catalan) <= bounds.upper
    k = big(typemax(UInt64))
    @test hilbert_function(generic_ladder(2, 4), k) == (k + 1) * (k + 2)^2 * (k + 3) ÷ 12
    @test closed_form(generic_ladder(3, 7), :generic) == Invariants(13, 6, 6, 6, -7)
    @test gorenstein_copies(generic_ladder(3, 7)) == [1, 7] && is_gorenstein(generic_ladder(3, 7); copies=7)
    @test 12345 in gorenstein_copies([1:1])
    @test invariants(generic_ladder(100_000, 2^32 - 1)).a_invariant == 1 - 2^32
end
