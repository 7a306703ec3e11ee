"""The ladders to time: the ten named workloads, and seeded others of the same families."""

import json
import random
from dataclasses import dataclass
from pathlib import Path

Rows = list[tuple[int, int]]


@dataclass(frozen=True)
class Workload:
    name: str
    rows: Rows
    multiplicity: int | None = None


def normalize(rows: Rows) -> Rows:
    firsts, lasts = [u for u, _ in rows], [v for _, v in rows]
    for i in range(1, len(rows)):
        firsts[i] = max(firsts[i], firsts[i - 1] + 1)
        lasts[-1 - i] = min(lasts[-1 - i], lasts[-i] - 1)
    return list(zip(firsts, lasts, strict=True))


def is_straight(normalized: Rows) -> bool:
    """Whether the skew shape is a Young diagram."""
    return normalized[-1][0] - normalized[0][0] == len(normalized) - 1


def named() -> list[Workload]:
    lines = (Path(__file__).parent.parent / "tests/data/workloads.jsonl").read_text().splitlines()
    records = [json.loads(line) for line in lines]
    return [Workload(r["name"], [(u, v) for u, v in r["rows"]], int(r["multiplicity"])) for r in records]


def band(count: int, width: int, seed: int) -> Rows:
    """Both ends advance by 1 to 3 a row, and the rows stay within half and twice `width`."""
    steps = random.Random(seed)
    rows = [(1, 1 + width)]
    while len(rows) < count:
        u, v = (end + steps.randint(1, 3) for end in rows[-1])
        if width // 2 <= v - u <= 2 * width:
            rows.append((u, v))
    return rows


def wide_band(count: int, seed: int) -> Workload:
    """A band whose rows are about as wide as they are many."""
    return Workload(f"band-{count}/{seed}", band(count, count + count // 12, seed))


def spread(count: int, width: int) -> Rows:
    """A seeded shape with `width` columns, whose rows start in the left half and end in the right half."""
    places = random.Random(count * width)
    starts = sorted([0, *(places.randrange(width // 2) for _ in range(count - 1))])
    ends = sorted([width, *(places.randrange(width // 2, width) + 1 for _ in range(count - 1))])
    return [(start + i, end + i) for i, (start, end) in enumerate(zip(starts, ends, strict=True), 1)]


def transposed(connected: Rows) -> Rows:
    """The ladder of the transposed shape. Its rows start where none ends, and end where none starts."""
    columns = set(range(connected[0][0], connected[-1][1] + 1))
    firsts, lasts = (sorted(columns.difference(row[end] for row in connected)) for end in (1, 0))
    return list(zip(firsts, lasts, strict=True))


def generic(count: int, columns: int) -> Workload:
    return Workload(f"generic-{count}x{columns}", [(1, columns)] * count)


def notch(count: int, columns: int, depth: int, width: int) -> Rows:
    """A generic matrix whose skew shape lacks a `depth` by `width` corner."""
    return [(1, columns)] * (count - depth) + [(count - depth + width + 1, columns)] * depth


def relatives() -> list[Workload]:
    return [
        *(wide_band(12, seed) for seed in range(1, 7)),
        *(wide_band(count, seed) for count in (32, 64, 128) for seed in (1, 2)),
        Workload("thin-128/1", band(128, 8, 1)),
        Workload("thin-128/2", band(128, 12, 2)),
        generic(30, 70),
        generic(110, 190),
        Workload("notch-64/1", notch(64, 128, 7, 5)),
        Workload("notch-64/2", notch(64, 140, 3, 12)),
    ]
