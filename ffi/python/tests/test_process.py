"""Threads, signals, forks and memory. Each test has a process of its own, and reads Linux's /proc."""

import subprocess
import sys
import textwrap

import pytest

PRELUDE = """
import os, resource, signal, threading, time
import ladder_invariants as li

def band(count):
    return [(1 + 2 * i, count + 2 * i) for i in range(count)]

def workers():
    return len(os.listdir("/proc/self/task")) - threading.active_count()

def memory(kind):
    with open("/proc/self/statm") as pages:
        return int(pages.read().split()[["mapped", "resident"].index(kind)]) * resource.getpagesize()

def limit_memory(more):
    used = memory("mapped")
    resource.setrlimit(resource.RLIMIT_AS, (used + more, used + more))
"""


def run(program):
    # The timeout only ends a hang.
    done = subprocess.run(
        [sys.executable, "-Werror", "-c", PRELUDE + textwrap.dedent(program)],
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()


@pytest.mark.parametrize("threads", [1, 3])
def test_another_thread_runs_during_a_long_call_and_ctrl_c_stops_it(threads):
    # The call would take hours. The other thread can only see its memory grow if the GIL is free.
    program = f"""
        def interrupt(before):
            while memory("resident") < before + 2**22 or workers() < {threads - 1}:
                time.sleep(0.01)
            print(workers())
            os.kill(os.getpid(), signal.SIGINT)
        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Thread(target=interrupt, args=[memory("resident")]).start()
        try:
            li.multiplicity(band(1200), threads={threads})
        except KeyboardInterrupt:
            print(li.multiplicity([(1, 5), (3, 6), (4, 9)]))
    """
    assert run(program).split() == [str(threads - 1), "3762"]


def test_only_a_large_ladder_uses_other_threads_and_by_default_it_does():
    program = """
        def time_of_other_threads(call):
            process, thread = time.process_time(), time.thread_time()
            call()
            thread, process = time.thread_time() - thread, time.process_time() - process
            return (process - thread) / process
        print(time_of_other_threads(lambda: [li.multiplicity(band(10), threads=8) for _ in range(5000)]) < 0.05)
        print((time_of_other_threads(lambda: li.multiplicity(band(100))) > 0.05) == (len(os.sched_getaffinity(0)) > 1))
    """
    assert run(program).split() == ["True", "True"]


def test_threads_work_in_a_forked_child_and_change_no_answer():
    program = """
        import multiprocessing
        def answer(threads):
            return li.multiplicity(band(80), threads=threads), li.h_vector(band(14), threads=threads)
        answers = [answer(threads) for threads in (1, 2, 1000)]
        with multiprocessing.get_context("fork").Pool(2) as pool:
            answers += pool.map(answer, [2, 5])
        print(answers == answers[:1] * 5)
    """
    assert run(program) == "True"


def test_memory_that_cannot_be_had_is_a_memory_error():
    program = """
        rows = band(1400)
        limit_memory(2**21)
        try:
            li.multiplicity(rows)
        except MemoryError as error:
            print(error, li.multiplicity([(1, 5), (3, 6), (4, 9)]))
    """
    assert run(program) == "the computation needs more memory than is available 3762"


def test_threads_that_cannot_be_had_are_done_without():
    # A thread's stack takes 2 MiB.
    program = """
        expected = li.multiplicity(band(64), threads=1)
        limit_memory(3 * 2**19)
        print(li.multiplicity(band(64), threads=2) == expected)
    """
    assert run(program) == "True"
