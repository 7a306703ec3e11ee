"""Times libladder beside its peers in one run, checks every value, and prints ratios as tables.

Usage: bench.py TIMER_LIBRARY [SECTION...]. docs/performance.md gives the method.
"""

import sys
from collections.abc import Callable
from pathlib import Path

from flint import fmpz

import ladders
import peers
from ladders import Rows, Workload, normalize
from subject import H_VECTOR, MULTIPLICITY, Call, Library

ROUNDS, ROUND_SECONDS, SLOW_SECONDS = 25, 0.005, 3.0


def race(*timers: Callable[[int], float]) -> list[float]:
    """The seconds a call, in the best of several rounds in which all take turns."""
    best = [timer(1) for timer in timers]
    for _ in range(ROUNDS):
        for i, timer in enumerate(timers):
            if best[i] < SLOW_SECONDS:
                calls = max(1, int(ROUND_SECONDS / max(best[i], 1e-8)))
                best[i] = min(best[i], timer(calls) / calls)
    return best


def duration(seconds: float) -> str:
    unit, scale = next(pair for pair in (("s", 1), ("ms", 1e3), ("µs", 1e6), ("ns", 1e9)) if seconds * pair[1] >= 1)
    return f"{figure(seconds * scale)} {unit}"


def figure(number: float) -> str:
    return f"{number:,.0f}" if number >= 100 else f"{number:#.3g}"


def table(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    line(*columns)
    print("|---" * len(columns) + "|")


def line(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def check(name: str, found: object, expected: object) -> None:
    if found != expected:
        sys.exit(f"{name}: the values differ")


def against_flint(workload: Workload, calls: list[Call]) -> tuple[float, list[float], int]:
    """FLINT's time, ours, and the factor that needs a determinant."""
    rows = normalize(workload.rows)
    flint = peers.flint_determinant(rows)
    theirs, *ours = race(flint, *calls)
    assert isinstance(flint.value, fmpz)
    multiplicity, factor = peers.from_determinant(rows, int(flint.value))
    check(workload.name, multiplicity, workload.multiplicity or multiplicity)
    for call in calls:
        check(workload.name, call.values(), [multiplicity])
    return theirs, ours, factor


def multiplicities(library: Library, title: str, workloads: list[Workload]) -> None:
    paths = {"Default": 0, "AVX2": 8, "Portable": 4} if library.widest_lanes == 16 else {"Default": 0, "Portable": 4}
    table(title, "Ladder", "FLINT", "libladder", *paths, "Least workspace", "Least bytes", "Fastest bytes")
    for workload in workloads:
        calls = [Call(library, workload.rows, MULTIPLICITY, lanes) for lanes in paths.values()]
        calls.append(Call(library, workload.rows, MULTIPLICITY, least=True))
        theirs, ours, _ = against_flint(workload, calls)
        ratios = [f"{figure(theirs / seconds)}×" for seconds in ours]
        sizes = (f"{size:,}" for size in (calls[0].least_workspace, calls[0].fastest_workspace))
        line(workload.name, duration(theirs), duration(ours[0]), *ratios, *sizes)


def workloads(library: Library) -> None:
    multiplicities(library, "The multiplicity, against FLINT's determinant", ladders.named())


def relatives(library: Library) -> None:
    multiplicities(library, "Other ladders of the same families", ladders.relatives())


def versus(name: str, peer: str, theirs: float, ours: float) -> None:
    line(name, peer, duration(theirs), duration(ours), f"{figure(theirs / ours)}×")


def sage(library: Library) -> None:
    table("The multiplicity, against SageMath's count of tableaux", "Ladder", "Peer", "Its time", "libladder", "Ratio")
    for workload in ladders.named()[:2]:
        peer, call = peers.sage_count(normalize(workload.rows)), Call(library, workload.rows, MULTIPLICITY)
        versus(workload.name, "SageMath", *race(peer, call))
        check(workload.name, call.values(), [peer.value])


def hilbert(library: Library) -> None:
    table("The h-vector", "Ladder", "Peer", "Its time", "libladder", "Ratio")
    paper, *others = ladders.named()[:4]
    peer, call = peers.normaliz_h_vector(normalize(paper.rows)), Call(library, paper.rows, H_VECTOR)
    versus(paper.name, "Normaliz", *race(peer, call))
    check(paper.name, call.values(), peer.value)
    for workload in others:
        rows, call = normalize(workload.rows), Call(library, workload.rows, H_VECTOR)
        peer = peers.flint_hilbert_function(rows, call.value_count)
        versus(workload.name, "FLINT", *race(peer, call))
        check(workload.name, call.values(), peers.h_vector(peer.value, 1 + sum(v - u for u, v in rows)))


def elimination_products(rows: Rows) -> int:
    """The multiplications in Gaussian elimination on the band, for one prime."""
    reach = [sum(u <= v for u, _ in rows[k + 1 :]) for k, (_, v) in enumerate(rows)]
    return sum((len(rows) - 1 - k) * width for k, width in enumerate(reach))


def growth(library: Library) -> None:
    widths = [lanes for lanes in (16, 8) if lanes <= library.widest_lanes]
    peaks = [library.peak_rate(lanes) for lanes in widths]
    shares = [f"Share of {peak / 1e9:.1f}·10⁹/s, {lanes} lanes" for lanes, peak in zip(widths, peaks, strict=True)]
    table("Growth with the rows of a band", "Rows", "FLINT", "libladder", "Ratio", *shares)
    for count in (32, 64, 96, 128, 192, 256, 320):
        workload = Workload(f"band-{count}", ladders.band(count, count + count // 12, 3))
        calls = [Call(library, workload.rows, MULTIPLICITY, lanes) for lanes in widths or [0]]
        theirs, ours, factor = against_flint(workload, calls)
        products = elimination_products(workload.rows) * factor.bit_length() / 28
        used = (f"{products / seconds / peak:.0%}" for seconds, peak in zip(ours, peaks, strict=False))
        line(count, duration(theirs), duration(ours[0]), f"{figure(theirs / ours[0])}×", *used)


def main() -> None:
    sys.set_int_max_str_digits(0)
    sections = {section.__name__: section for section in (workloads, relatives, sage, hilbert, growth)}
    names = sys.argv[2:] or ["workloads", "relatives", "sage", "hilbert"]
    if len(sys.argv) < 2 or not set(names) <= set(sections):
        sys.exit(f"usage: bench.py TIMER_LIBRARY [{'|'.join(sections)}]...")
    library = Library(str(Path(sys.argv[1]).resolve()))
    for name in names:
        sections[name](library)


if __name__ == "__main__":
    main()
