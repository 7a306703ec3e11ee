"""The map: FLINT's time over ours for each quantity, on ladders of every proportion."""

from collections.abc import Callable
from functools import partial
from math import log10
from pathlib import Path
from statistics import geometric_mean

from flint import fmpz

import routes
from ladders import Rows, spread
from peers import Peer
from subject import EXCITED_DIAGRAMS, H_VECTOR, HILBERT_FUNCTION, MULTIPLICITY, POLYNOMIAL, Call, Library, Refused
from timing import check, figure, line, on_processor, race, table

COUNTS = (1, 2, 3, 5, 8, 16, 32, 64, 128)
WIDTHS = (10, 30, 100, 300, 3_000, 30_000, 1_000_000)
SERIES_WIDTHS = (10, 30, 100, 300, 1_000, 3_000)
PICTURE = Path("build/bench/map.svg")

# A ratio, or else "limit" for a refusal, "slow" where a side would take long, and "" where the answer is 1.
Cell = float | str
# It takes the rows, the width and the length of the h-vector.
Route = Callable[[Rows, int, int], list[fmpz]]

QUANTITIES: dict[str, tuple[int, Route]] = {
    "Multiplicity": (MULTIPLICITY, lambda rows, *_: routes.multiplicity(rows)),
    "H(width)": (HILBERT_FUNCTION, lambda rows, width, _: routes.hilbert_function(rows, width)),
    "Excited diagrams": (EXCITED_DIAGRAMS, lambda rows, *_: routes.excited_diagrams(rows)),
    "h-vector": (H_VECTOR, lambda rows, _, length: routes.h_polynomial(rows, length).coeffs()),
    "Hilbert polynomial": (POLYNOMIAL, lambda rows, _, length: routes.polynomial(rows, length)),
}


def measure(library: Library, name: str, count: int, widths: tuple[int, ...], patience: float) -> list[Cell]:
    """One line of the map. A cell is left out if the one before suggests that it takes over `patience` seconds."""
    quantity, route = QUANTITIES[name]
    if count == 1 and quantity not in (HILBERT_FUNCTION, POLYNOMIAL):
        return [""] * len(widths)
    growth = 3 if widths == SERIES_WIDTHS else 0.3 if quantity == EXCITED_DIAGRAMS else 1.25 if count < 16 else 1.8
    cells: list[Cell] = []
    seconds, before = 0.0, widths[0]
    for width in widths:
        rows = spread(count, width)
        try:
            call = Call(library, rows, quantity, degree=width)
            length = Call(library, rows, H_VECTOR).value_count if widths == SERIES_WIDTHS else 0
        except Refused:
            cells.append("limit")
            continue
        # While the shape is taller than it is wide, the order of its determinants grows too.
        if seconds * (width / before) ** (growth + 2 * (before < count)) > patience:
            cells.append("slow")
            continue
        peer = Peer(partial(route, rows, width, length))
        theirs, ours = race(on_processor(peer), on_processor(call), least_rounds=1, budget=0.05)
        check(f"{name}, {count} by {width}", call.values(), [int(value) for value in peer.value])
        cells.append(theirs / ours)
        seconds, before = max(theirs, ours), width
    return cells


def label(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.0f}" if cell >= 9.95 else f"{cell:.2g}"


def panel(name: str, widths: tuple[int, ...], lines: list[list[Cell]]) -> str:
    """One quantity's part of the picture."""

    def text(column: float, row: int, words: object) -> str:
        return f'<text x="{column * 40 + 20:g}" y="{row * 20 + 14}">{words}</text>'

    parts = [text(len(widths) / 2, 0, f'<tspan font-weight="bold">{name}</tspan>')]
    parts += [text(x, 1, f"{width // 1000}k" if width >= 1000 else width) for x, width in enumerate(widths, 1)]
    for y, (count, cells) in enumerate(zip(COUNTS, lines, strict=True), 2):
        parts.append(text(0, y, count))
        for x, cell in enumerate(cells, 1):
            if isinstance(cell, float):
                colour = f"hsl({205 if cell >= 1 else 25},80%,{92 - min(abs(log10(cell)), 2) * 15:.0f}%)"
                parts.append(f'<rect x="{x * 40}" y="{y * 20}" width="39" height="19" fill="{colour}"/>')
            parts.append(text(x, y, label(cell)))
    return "".join(parts)


def draw(library: Library, names: list[str], patience: float) -> None:
    panels = []
    for at, name in enumerate(names):
        widths = SERIES_WIDTHS if QUANTITIES[name][0] in (H_VECTOR, POLYNOMIAL) else WIDTHS
        table(f"{name}: FLINT's time over ours", "Rows \\ width", *(f"{width:,}" for width in widths))
        lines = []
        for count in COUNTS:
            lines.append(measure(library, name, count, widths, patience))
            line(count, *map(label, lines[-1]))
        ratios = [cell for cells in lines for cell in cells if isinstance(cell, float)]
        print(f"\nThe geometric mean is {figure(geometric_mean(ratios))}, and the least {figure(min(ratios))}.")
        panels.append(f'<g transform="translate({at % 3 * 330},{at // 3 * 240})">{panel(name, widths, lines)}</g>')
    style = 'font-family="sans-serif" font-size="12" text-anchor="middle"'
    head = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 990 470" {style}>'
    PICTURE.write_text("\n".join([head, '<rect width="990" height="470" fill="white"/>', *panels, "</svg>\n"]))
