# Long calls, which Ctrl-C can stop and which do not hold up the garbage collector.

# The library's progress callback. Here alone, other threads may collect garbage, and Julia may throw
# its `InterruptException`. No exception may cross the library's frames, so that one cancels the call.
function on_progress(::Ptr{Cvoid}, ::UInt32, ::UInt32)::Int32
    try
        reenable_sigint(GC.safepoint)
        return 0
    catch
        return 1
    end
end

# Runs `body(progress, context)`, which passes both to a C function and returns its status. An
# interrupt is thrown again once the library has returned.
function interruptible(body::Function)::Nothing
    progress = @cfunction(on_progress, Int32, (Ptr{Cvoid}, UInt32, UInt32))
    status = disable_sigint(() -> body(progress, C_NULL))
    status == STATUS_CANCELLED && throw(InterruptException())
    return check(status)
end
