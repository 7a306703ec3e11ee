@testset "lent threads" begin
    # `make test-julia` starts Julia with them.
    @test Threads.nthreads() >= 3
    band = [2i+1:2i+60 for i in 0:95]
    expected = multiplicity(band; threads=1)
    @test all(multiplicity(band; threads=count) == expected for count in (2, 3, 1000, nothing))
    @test h_vector(band[1:12]; threads=3) == h_vector(band[1:12]; threads=1)
    @test_throws ArgumentError multiplicity(band; threads=0)

    # Every thread is busy with a call of its own, and makes garbage.
    found = Vector{BigInt}(undef, 12)
    Threads.@threads for i in eachindex(found)
        found[i] = multiplicity(band)
        GC.gc(false)
    end
    @test all(==(expected), found)
end

const SHARE_THREADS = [Threads.Atomic{Int}(0) for _ in 1:2]

# A share of work that notes its thread, and then waits for the other share to start, for up to a minute.
function meeting_share(argument)
    SHARE_THREADS[Int(argument)][] = Threads.threadid()
    deadline = time() + 60
    while any(thread -> thread[] == 0, SHARE_THREADS) && time() < deadline
        GC.safepoint()
    end
    return nothing
end

@testset "the pool runs two shares at once" begin
    share = @cfunction(meeting_share, Cvoid, (Ptr{Cvoid},))
    Ladder.with_pool(UInt32(2)) do pool
        ccall(pool[].join, Cvoid, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}), pool[].context, share, Ptr{Cvoid}(1), Ptr{Cvoid}(2))
        return 0
    end
    @test SHARE_THREADS[1][] == Threads.threadid()
    @test SHARE_THREADS[2][] ∉ (0, Threads.threadid())
end
