"""Times libladder beside its peers in one run, checks every value, and prints ratios as tables.

docs/performance.md gives the method.
"""

import argparse
import json
import random
import re
import subprocess
import sys
from dataclasses import dataclass
from math import comb
from pathlib import Path

from flint import fmpz

import from_python
import ladders
import peers
import proportions
from ladders import Workload, normalize
from subject import H_VECTOR, MULTIPLICITY, Call, Draw, Equations, Library, TextCall
from timing import check, comparison, duration, figure, line, on_processor, race, side_by_side, table


@dataclass(frozen=True)
class Run:
    """What the command line asks for."""

    library: Library
    earlier: str
    only: str
    patience: float

    def chosen(self, workloads: list[Workload]) -> list[Workload]:
        return [workload for workload in workloads if re.search(self.only, workload.name)]


def against_flint(workload: Workload, calls: list[Call]) -> tuple[str, float, list[float]]:
    """The method that suits the shape, its time in FLINT, and our times."""
    rows = normalize(workload.rows)
    straight = ladders.is_straight(rows)
    flint = peers.flint_hook_formula(rows) if straight else peers.flint_determinant(rows)
    theirs, *ours = race(flint, *calls)
    assert isinstance(flint.value, fmpz)
    multiplicity = int(flint.value) if straight else peers.from_determinant(rows, int(flint.value))
    check(workload.name, multiplicity, workload.multiplicity or multiplicity)
    for call in calls:
        check(workload.name, call.values(), [multiplicity])
    return "hooks" if straight else "determinant", theirs, ours


def multiplicities(run: Run, title: str, workloads: list[Workload]) -> None:
    library = run.library
    paths = {"Default": 0, "AVX2": 8, "Portable": 4} if library.widest_lanes == 16 else {"Default": 0, "Portable": 4}
    table(title, "Ladder", "Method", "FLINT", "libladder", *paths, "Least workspace", "Least bytes", "Fastest bytes")
    for workload in run.chosen(workloads):
        calls = [Call(library, workload.rows, MULTIPLICITY, lanes) for lanes in paths.values()]
        calls.append(Call(library, workload.rows, MULTIPLICITY, least=True))
        method, theirs, ours = against_flint(workload, calls)
        ratios = [f"{figure(theirs / seconds)}×" for seconds in ours]
        sizes = (f"{size:,}" for size in (calls[0].least_workspace, calls[0].fastest_workspace))
        line(workload.name, method, duration(theirs), duration(ours[0]), *ratios, *sizes)


def workloads(run: Run) -> None:
    multiplicities(run, "The multiplicity, against FLINT", ladders.named())


def relatives(run: Run) -> None:
    multiplicities(run, "Other ladders of the same families", ladders.relatives())


def proportion_map(run: Run) -> None:
    names = [name for name in proportions.QUANTITIES if re.search(run.only, name)]
    proportions.draw(run.library, names, run.patience)


def methods(_: Run) -> None:
    command = ["cargo", "test", "--quiet", "--locked", "--release", "--package", "ladder-invariants", "--lib"]
    subprocess.run([*command, "benchmark", "--", "--ignored", "--nocapture"], check=True)


def draws(run: Run) -> None:
    table("One clique from a random rank", "Ladder", "libladder", "In multiplicities", "SageMath")
    bands = [ladders.wide_band(count, 1) for count in (12, 16, 24, 32, 48, 64)]
    for workload in run.chosen([*bands, ladders.generic(50, 100)]):
        rows = normalize(workload.rows)
        count = Call(run.library, rows, MULTIPLICITY)
        count(1)
        draw = Draw(run.library, rows, random.Random(1).randrange(count.values()[0]))
        once, ours = race(on_processor(count), on_processor(draw), least_rounds=1)
        check(workload.name, draw.ranks_back(), True)
        theirs = "lists all tableaux of a skew shape"
        if ladders.is_straight(rows):
            theirs = duration(*race(on_processor(peers.sage_draw(len(rows), rows[0][1] - rows[0][0])), budget=1))
        line(workload.name, duration(ours), figure(ours / once), theirs)


def wasm(run: Run) -> None:
    modules = [f"build/wasm32-unknown-unknown/{name}.wasm" for name in ("ladder", "ladder-simd128")]
    subprocess.run(["make", "--silent", "TARGET=wasm32-unknown-unknown", *modules], stdout=sys.stderr, check=True)
    table("The multiplicity in WebAssembly, in times the native call", "Ladder", "Native", "Plain", "SIMD128")
    for workload in run.chosen(ladders.named()[3:6]):
        call, ratios = Call(run.library, workload.rows, MULTIPLICITY), []
        (native,) = race(call)
        for module in modules:
            command = ["node", "benches/wasm.mjs", module, json.dumps(workload.rows)]
            seconds, value = subprocess.check_output(command, text=True).split()
            check(workload.name, [int(value, 16)], call.values())
            ratios.append(figure(float(seconds) / native))
        line(workload.name, duration(native), *ratios)


def straight(run: Run) -> None:
    sizes = ((100, 200), (300, 600), (1000, 2000))
    multiplicities(run, "Generic matrices, against the hook length formula", [ladders.generic(*size) for size in sizes])
    table("The h-vector as decimal text, against MacMahon's product", "Ladder", "Peer", "FLINT", "libladder", "Ratio")
    for workload in run.chosen([ladders.generic(50, 100)]):
        size, call = (len(workload.rows), workload.rows[0][1]), TextCall(run.library, workload.rows, H_VECTOR)
        whole, half = (peers.flint_generic_h_vector(*size, mirrored=mirrored) for mirrored in (False, True))
        *times, ours = race(whole, half, call)
        for name, peer, theirs in zip(("every entry", "half, mirrored"), (whole, half), times, strict=True):
            line(workload.name, name, *comparison(theirs, ours))
            check(workload.name, call.texts(), peer.value)


def sage(run: Run) -> None:
    table("The multiplicity, against SageMath's count of tableaux", "Ladder", "Peer", "Its time", "libladder", "Ratio")
    for workload in run.chosen(ladders.named()[:2]):
        peer, call = peers.sage_count(normalize(workload.rows)), Call(run.library, workload.rows, MULTIPLICITY)
        line(workload.name, "SageMath", *comparison(*race(peer, call)))
        check(workload.name, call.values(), [peer.value])


def python(run: Run) -> None:
    from_python.against_sage(run.chosen(ladders.named()[:2]))


def hilbert(run: Run) -> None:
    table("The h-vector", "Ladder", "Peer", "Its time", "libladder", "Ratio")
    for workload in run.chosen(ladders.named()[:1]):
        peer, call = peers.normaliz_h_vector(normalize(workload.rows)), Call(run.library, workload.rows, H_VECTOR)
        line(workload.name, "Normaliz", *comparison(*race(peer, call)))
        check(workload.name, call.values(), peer.value)
    for workload in run.chosen(ladders.named()[1:4]):
        rows, call = normalize(workload.rows), Call(run.library, workload.rows, H_VECTOR)
        peer = peers.flint_hilbert_function(rows, call.value_count)
        line(workload.name, "FLINT", *comparison(*race(peer, call)))
        check(workload.name, call.values(), peers.h_vector(peer.value, 1 + sum(v - u for u, v in rows)))


def equations(run: Run) -> None:
    table("Listing the equations, with two copies", "Ladder", "Equations", "Terms", "libladder")
    for workload in run.chosen(ladders.named()[:1]):
        listing = Equations(run.library, workload.rows, 2)
        (seconds,) = race(listing)
        line(workload.name, *(f"{count:,}" for count in listing.counts), duration(seconds))
        # There are C(H(1) + 1, 2) - H(2) of them, and two copies multiply H(k) by k + 1.
        _, linear, quadratic = peers.flint_hilbert_function(normalize(workload.rows), 3).function()
        check(workload.name, listing.counts[0], comb(2 * linear + 1, 2) - 3 * quadratic)


def threads(run: Run) -> None:
    table("The multiplicity on two threads", "Ladder", "One thread", "Two threads", "Ratio")
    for workload in run.chosen([*ladders.named()[:5], ladders.wide_band(200, 1)]):
        one, two = (Call(run.library, workload.rows, MULTIPLICITY, workers=workers) for workers in (1, 2))
        line(workload.name, *comparison(*race(one, two, least_rounds=5)))
        check(workload.name, two.values(), one.values())
    # Two calls that share nothing show what the machine's second core is worth.
    for workload in run.chosen([ladders.wide_band(200, 1)]):
        one, other = (Call(run.library, workload.rows, MULTIPLICITY) for _ in range(2))
        line(f"{workload.name}, two calls at once", *comparison(*race(one, side_by_side(one, other), least_rounds=5)))


def earlier(run: Run) -> None:
    commit = subprocess.check_output(["git", "rev-parse", "--short", f"{run.earlier}^{{commit}}"], text=True).strip()
    timer = Path("build/bench/commits", commit, "timer.so")
    subprocess.run(["make", "--silent", timer], stdout=sys.stderr, check=True)
    libraries = Library(timer), run.library
    bands = [ladders.wide_band(count, seed) for count in (32, 64, 128, 192, 256, 320) for seed in (1, 2, 3)]
    for title, quantity, workloads in (
        ("The multiplicity", MULTIPLICITY, ladders.named() + bands),
        ("The h-vector", H_VECTOR, ladders.named()[:4]),
    ):
        table(f"{title}, against commit {commit}", "Ladder", commit, "libladder", "Ratio")
        for workload in run.chosen(workloads):
            before, now = (Call(library, workload.rows, quantity) for library in libraries)
            line(workload.name, *comparison(*race(on_processor(before), on_processor(now))))
            check(workload.name, now.values(), before.values())


def growth(run: Run) -> None:
    table("Growth with the rows of a band", "Rows", "FLINT", "libladder", "Ratio")
    for workload in run.chosen([ladders.wide_band(count, 3) for count in (32, 64, 96, 128, 192, 256, 320)]):
        _, theirs, ours = against_flint(workload, [Call(run.library, workload.rows, MULTIPLICITY)])
        line(len(workload.rows), *comparison(theirs, ours[0]))


def main() -> None:
    sys.set_int_max_str_digits(0)
    named = (workloads, relatives, straight, sage, python, hilbert, equations, draws, threads, wasm, methods, earlier)
    sections = {"map": proportion_map, **{section.__name__: section for section in (*named, growth)}}
    default = list(sections.values())[:-1]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("timer", type=Path, help="timer.c, built as a shared library")
    parser.add_argument("sections", nargs="*", help=f"any of {', '.join(sections)}; by default all but the last")
    parser.add_argument("--earlier", required=True, metavar="COMMIT", help="what the section `earlier` races")
    parser.add_argument("--only", default="", metavar="REGEX", help="time only the ladders whose names match")
    parser.add_argument("--patience", type=float, default=15, metavar="SECONDS", help="for one cell of the map")
    arguments = parser.parse_intermixed_args()
    if unknown := set(arguments.sections) - set(sections):
        parser.error(f"there is no section {min(unknown)}")
    run = Run(Library(arguments.timer), arguments.earlier, arguments.only, arguments.patience)
    for section in [sections[name] for name in arguments.sections] or default:
        section(run)


if __name__ == "__main__":
    main()
