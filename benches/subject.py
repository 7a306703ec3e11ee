"""libladder, through the timing loops of timer.c."""

import ctypes
from ctypes import c_double, c_size_t, c_uint32, c_uint64

from ladders import Rows

MULTIPLICITY, H_VECTOR = 1, 4


class Library:
    def __init__(self, path: str) -> None:
        self.c = ctypes.CDLL(path)
        self.c.time_calls.restype = c_double
        self.widest_lanes: int = self.c.widest_lanes()

    def peak_rate(self, lanes: int) -> float:
        self.c.peak_rate.restype = c_double
        return max(float(self.c.peak_rate(lanes)) for _ in range(5))


class Call:
    """One computation with its buffers. Calling it with a count gives the seconds for so many."""

    def __init__(self, library: Library, rows: Rows, quantity: int, lanes: int = 0, *, least: bool = False) -> None:
        flat = (c_uint32 * (2 * len(rows)))(*(end for row in rows for end in row))
        count, sizes, spare = c_size_t(len(rows)), (c_uint64 * 4)(), ctypes.create_string_buffer(8 * len(rows) + 8)
        if library.c.ladder_sizes(flat, count, 1, quantity, c_uint64(0), sizes, spare, c_size_t(len(spare))) != 0:
            raise RuntimeError("ladder_sizes failed")
        self.value_count, self.limb_count, self.least_workspace, self.fastest_workspace = map(int, sizes)
        self.limbs = (c_uint32 * (self.value_count * self.limb_count))()
        size = self.least_workspace if least else self.fastest_workspace
        workspace = ctypes.create_string_buffer(size)
        self.arguments = (flat, count, quantity, lanes, self.limbs, sizes, workspace, c_size_t(size))
        self.library = library

    def __call__(self, calls: int) -> float:
        seconds = float(self.library.c.time_calls(*self.arguments, c_size_t(calls)))
        if seconds < 0:
            raise RuntimeError("the call failed")
        return seconds

    def values(self) -> list[int]:
        """The result of the last call."""
        limbs, width = self.limbs, self.limb_count
        pieces = (
            b"".join(x.to_bytes(4, "little") for x in limbs[at : at + width]) for at in range(0, len(limbs), width)
        )
        return [int.from_bytes(piece, "little") for piece in pieces]
