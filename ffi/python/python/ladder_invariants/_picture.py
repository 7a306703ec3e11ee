"""Draws a ladder as SVG, for notebooks."""

from collections.abc import Sequence

Pairs = Sequence[tuple[int, int]]

# These are in pixels. A larger ladder is squeezed into the frame, and then has no grid.
CELL, MAX_WIDTH, MAX_HEIGHT, LEAST_CELL_WITH_GRID = 20, 600, 400, 5
KEPT, DROPPED, ZERO = "#2b6cb0", "#a9c7e8", "#eeeeee"


def svg(rows: Pairs, normalized: Pairs) -> str:
    """The matrix, with its variables in blue. Those that normalizing drops are pale."""
    count, columns = len(rows), rows[-1][1]
    cell = max(min(CELL, MAX_WIDTH / columns, MAX_HEIGHT / count), LEAST_CELL_WITH_GRID)
    width, height = min(cell * columns, MAX_WIDTH), min(cell * count, MAX_HEIGHT)
    across, down = width / columns, height / count

    def band(intervals: Pairs, colour: str) -> str:
        """A rectangle for each row, or for each block of rows that shares a line of pixels."""
        step, outlines = -(-count // MAX_HEIGHT), []
        for top in range(0, count, step):
            bottom = min(top + step, count)
            left, right = (intervals[top][0] - 1) * across, intervals[bottom - 1][1] * across
            left, right = min(left, width - 1), max(right, left + 1)
            outlines.append(f"M{left:g} {top * down:g}H{right:g}V{bottom * down:g}H{left:g}Z")
        return f'<path fill="{colour}" d="{"".join(outlines)}"/>'

    grid = ""
    if cell * columns <= MAX_WIDTH + 0.5 and cell * count <= MAX_HEIGHT + 0.5:
        lines = [f"M{j * across:g} 0V{height:g}" for j in range(1, columns)]
        lines += [f"M0 {i * down:g}H{width:g}" for i in range(1, count)]
        grid = f'<path stroke="white" d="{"".join(lines)}"/>'
    size = f'width="{width:g}" height="{height:g}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width:g} {height:g}" role="img">'
        f'<title>A {count} by {columns} ladder</title><rect {size} fill="{ZERO}"/>'
        f"{band(rows, DROPPED)}{band(normalized, KEPT)}{grid}</svg>"
    )
