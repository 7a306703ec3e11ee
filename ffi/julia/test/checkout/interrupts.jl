# What `code` prints in a new Julia with two threads. The call on ENDLESS takes hours, so a test that
# fails would hang, and is killed instead.
function output_of(code)
    program = """
        using Ladder
        const ENDLESS = [2i+1:2i+1001 for i in 0:1499]
        const SMALL = [1:5, 3:6, 4:9]
        multiplicity(SMALL)
        $code
        """
    process = withenv("JULIA_NUM_THREADS" => "2") do
        open(`$(Base.julia_cmd()) --startup-file=no --project=$(Base.active_project()) -e $program`)
    end
    watchdog = Timer(_ -> kill(process, Base.SIGKILL), 300)
    output = read(process, String)
    close(watchdog)
    return output
end

@testset "Ctrl-C stops a long call, after the library has returned" begin
    @test output_of(raw"""
        Base.exit_on_sigint(false)
        function interrupted(action)
            try
                run(`sh -c "sleep 2; kill -INT $(getpid())"`; wait=false)
                action(ENDLESS)
            catch exception
                println(typeof(exception))
            end
        end

        # The call that `multiplicity` makes, with the status kept.
        function by_hand(ladder)
            rows, limbs, workspace = Ladder.c_rows(ladder), zeros(UInt32, 1 << 20), zeros(UInt8, 1 << 27)
            Ladder.interruptible() do progress, context
                global status = Ladder.status_of(:ladder_evaluate_with_control, Ladder.counted(rows)..., UInt32(1), UInt32(1),
                    UInt64(0), UInt32(0), progress, context, Ladder.counted(limbs)..., Csize_t(1), Ladder.counted(workspace)...)
            end
        end

        for action in (multiplicity, by_hand)
            # The first call compiles, so that the interrupt comes inside the library.
            action(SMALL)
            interrupted(action)
        end
        println(status, " ", multiplicity(SMALL))
        """) == "InterruptException\nInterruptException\n60 3762\n"
end

@testset "another thread collects garbage during a long call" begin
    @test output_of("""
        Threads.@threads for job in 1:2
            job == 2 && multiplicity(ENDLESS)
            for _ in 1:20
                Libc.systemsleep(0.1)
                GC.gc(false)
            end
            job == 1 && println("collected")
            flush(stdout)
            ccall(:_exit, Cvoid, (Cint,), 0)
        end
        """) == "collected\n"
end
