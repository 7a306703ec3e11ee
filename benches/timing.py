"""Racing timers against each other, and printing the results as Markdown tables."""

import sys
import threading
import time
from collections.abc import Callable

# A timer makes so many calls, and returns the seconds that they took.
Timer = Callable[[int], float]

ROUNDS, ROUND_SECONDS, BUDGET_SECONDS = 25, 0.005, 3.0


def race(*timers: Timer, least_rounds: int = 2, budget: float = BUDGET_SECONDS) -> list[float]:
    """The seconds a call, in the best of several rounds in which all take turns.

    After `least_rounds`, a timer that has used up its budget takes no more turns. One round alone
    would be at the mercy of a busy machine.
    """
    best = [timer(1) for timer in timers]
    spent = best.copy()
    for done in range(1, ROUNDS):
        for i, timer in enumerate(timers):
            if done < least_rounds or spent[i] < budget:
                calls = max(1, int(ROUND_SECONDS / max(best[i], 1e-8)))
                seconds = timer(calls)
                best[i], spent[i] = min(best[i], seconds / calls), spent[i] + seconds
    return best


def on_processor(timer: Timer) -> Timer:
    """The same calls by the processor's clock, which stands still while other programs run."""

    def timed(calls: int) -> float:
        start = time.process_time()
        timer(calls)
        return time.process_time() - start

    return timed


def side_by_side(first: Timer, second: Timer) -> Timer:
    """Both timers on a thread each, by the wall clock. The time is that for one of them."""

    def timed(calls: int) -> float:
        thread, start = threading.Thread(target=second, args=(calls,)), time.perf_counter()
        thread.start()
        first(calls)
        thread.join()
        return (time.perf_counter() - start) / 2

    return timed


def duration(seconds: float) -> str:
    unit, scale = next(pair for pair in (("s", 1), ("ms", 1e3), ("µs", 1e6), ("ns", 1e9)) if seconds * pair[1] >= 1)
    return f"{figure(seconds * scale)} {unit}"


def figure(number: float) -> str:
    return f"{number:,.0f}" if number >= 100 else f"{number:#.3g}"


def comparison(theirs: float, ours: float) -> tuple[str, str, str]:
    """The cells for two times and their ratio."""
    return duration(theirs), duration(ours), f"{figure(theirs / ours)}×"


def table(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    line(*columns)
    print("|---" * len(columns) + "|")


def line(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def check(name: str, found: object, expected: object) -> None:
    if found != expected:
        sys.exit(f"{name}: the values differ")
