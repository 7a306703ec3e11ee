# The integers under a key of a line of JSON.
numbers(line, key) = [parse(BigInt, digits.match) for digits in eachmatch(r"\d+", match(Regex("\"$key\":(.*?)(, ?\"[a-z]|})"), line)[1])]

@testset "the vectors in $file" for file in ("macaulay2", "medium", "workloads")
    lines = filter(line -> !occursin("zero_ideal", line), readlines(joinpath(CHECKOUT, "tests", "data", "$file.jsonl")))
    @test length(lines) >= 10
    for line in lines
        rows, copies = Iterators.partition(numbers(line, "rows"), 2), only(numbers(line, "copies"))
        @test multiplicity(rows; copies=copies) == only(numbers(line, "multiplicity"))
        @test invariants(rows; copies=copies).analytic_spread == only(numbers(line, "analytic_spread"))
        if occursin("h_vector", line)
            @test h_vector(rows; copies=copies) == numbers(line, "h_vector")
        end
    end
end

@testset "the vectors in rees" begin
    lines = readlines(joinpath(CHECKOUT, "tests", "data", "rees.jsonl"))
    @test length(lines) >= 10
    for line in lines
        rows, copies = Iterators.partition(numbers(line, "rows"), 2), only(numbers(line, "copies"))
        @test ideal_betti_numbers(rows) == numbers(line, "ideal_betti_numbers")
        @test height(rows) == only(numbers(line, "height"))
        @test count(equation -> equation isa LinearEquation, rees_equations(rows; copies=copies)) == only(numbers(line, "linear_equations"))
    end
end
