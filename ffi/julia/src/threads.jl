# Lending Julia's threads to the library, as a `LadderPool`.
#
# No exception may cross the library's frames. So its work runs with interrupts held back, and a task that
# waits there never enters Julia's scheduler, which could throw one.

# The state of a piece of work that is on offer to other threads.
const OFFERED, TAKEN, DONE = 0, 1, 2

# How often a thread looks whether another has finished, before it starts to sleep between looks.
const EAGER_LOOKS = 50_000

# `free_offers` is how many more tasks may wait for a thread. While Julia's threads are busy, none piles up.
mutable struct Pool
    free_offers::Threads.Atomic{Int}
end

perform(task::Ptr{Cvoid}, argument::Ptr{Cvoid})::Nothing = ccall(task, Cvoid, (Ptr{Cvoid},), argument)

# Does the work, unless another thread has taken it.
function take(state::Threads.Atomic{Int}, task::Ptr{Cvoid}, argument::Ptr{Cvoid})::Nothing
    Threads.atomic_cas!(state, OFFERED, TAKEN) == OFFERED || return nothing
    perform(task, argument)
    state[] = DONE
    return nothing
end

function offer(pool::Pool, state::Threads.Atomic{Int}, task::Ptr{Cvoid}, argument::Ptr{Cvoid})::Nothing
    pool.free_offers[] > 0 || return nothing
    Threads.atomic_sub!(pool.free_offers, 1)
    try
        Threads.@spawn disable_sigint() do
            Threads.atomic_add!(pool.free_offers, 1)
            take(state, task, argument)
        end
    catch
        # There is no memory for a task, so the thread that made the offer does the work.
    end
    return nothing
end

# The library's `LadderJoin`.
function on_join(context::Ptr{Cvoid}, task::Ptr{Cvoid}, here::Ptr{Cvoid}, elsewhere::Ptr{Cvoid})::Nothing
    state = Threads.Atomic{Int}(OFFERED)
    offer(unsafe_pointer_to_objref(context)::Pool, state, task, elsewhere)
    perform(task, here)
    take(state, task, elsewhere)
    looks = 0
    while state[] != DONE
        GC.safepoint()
        (looks += 1) > EAGER_LOOKS && Libc.systemsleep(1e-5)
    end
    return nothing
end

# How many workers the keyword `threads` asks for. The library uses at most 64.
function worker_count(threads::Any)::UInt32
    count = threads === nothing ? Threads.nthreads() : narrow(UInt32, threads, "threads")
    count >= 1 || throw(ArgumentError("threads must be at least 1"))
    return min(count, Threads.nthreads())
end

# Runs `body(pool)`, which passes a `LadderPool` to a C function.
function with_pool(body::Function, workers::UInt32)::Int32
    pool = Pool(Threads.Atomic{Int}(workers - 1))
    join = @cfunction(on_join, Cvoid, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}))
    return GC.@preserve pool body(Ref(CPool(workers, join, pointer_from_objref(pool))))
end
