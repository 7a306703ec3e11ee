@testset "the vectors in $file" for file in ("macaulay2", "medium", "workloads")
    lines = filter(line -> !occursin("zero_ideal", line), readlines(joinpath(CHECKOUT, "tests", "data", "$file.jsonl")))
    @test length(lines) >= 10
    for line in lines
        numbers(key) = [parse(BigInt, digits.match) for digits in eachmatch(r"\d+", match(Regex("\"$key\":(.*?)(,\"[a-z]|})"), line)[1])]
        rows, copies = Iterators.partition(numbers("rows"), 2), only(numbers("copies"))
        @test multiplicity(rows; copies=copies) == only(numbers("multiplicity"))
        @test invariants(rows; copies=copies).analytic_spread == only(numbers("analytic_spread"))
        if occursin("h_vector", line)
            @test h_vector(rows; copies=copies) == numbers("h_vector")
        end
    end
end
