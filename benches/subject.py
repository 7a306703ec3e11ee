"""libladder, through the timing loops of timer.c and threads.c."""

import ctypes
import sys
from array import array
from ctypes import c_double, c_size_t, c_uint32, c_uint64
from pathlib import Path

from ladders import Rows

MULTIPLICITY, H_VECTOR = 1, 4


class Library:
    def __init__(self, path: Path) -> None:
        self.c = ctypes.CDLL(str(path.resolve()))
        self.c.time_equations.restype = self.c.time_decimal.restype = c_double
        self.widest_lanes: int = self.c.widest_lanes()


def succeeded(seconds: float) -> float:
    if seconds < 0:
        raise RuntimeError("the call failed")
    return seconds


def flatten(rows: Rows) -> "ctypes.Array[c_uint32]":
    return (c_uint32 * (2 * len(rows)))(*(end for row in rows for end in row))


class Call:
    """One computation with its buffers. Calling it with a count gives the seconds for so many.

    With more than one of `workers`, it runs on that many threads.
    """

    def __init__(
        self, library: Library, rows: Rows, quantity: int, lanes: int = 0, *, least: bool = False, workers: int = 1
    ) -> None:
        flat, count, sizes = flatten(rows), c_size_t(len(rows)), (c_uint64 * 4)()
        spare = ctypes.create_string_buffer(8 * len(rows) + 8)
        pool = [workers] if workers > 1 else []
        query = library.c.ladder_parallel_sizes if pool else library.c.ladder_sizes
        if query(flat, count, 1, quantity, c_uint64(0), *pool, sizes, spare, c_size_t(len(spare))) != 0:
            raise RuntimeError("the size query failed")
        self.value_count, self.limb_count, self.least_workspace, self.fastest_workspace = map(int, sizes)
        self.limbs = (c_uint32 * (self.value_count * self.limb_count))()
        size = self.least_workspace if least else self.fastest_workspace
        workspace = ctypes.create_string_buffer(size)
        self.arguments = (flat, count, quantity, lanes, self.limbs, sizes, workspace, c_size_t(size), *pool)
        self.loop = library.c.time_parallel_calls if pool else library.c.time_calls
        self.loop.restype = c_double
        self.library = library

    def __call__(self, calls: int) -> float:
        return succeeded(self.loop(*self.arguments, c_size_t(calls)))

    def values(self) -> list[int]:
        """The result of the last call."""
        limbs = array("I", bytes(self.limbs))
        if sys.byteorder == "big":
            limbs.byteswap()
        starts = range(0, len(limbs), self.limb_count)
        return [int.from_bytes(limbs[at : at + self.limb_count], "little") for at in starts]


class TextCall(Call):
    """A computation, and then each of its values as decimal text."""

    def __init__(self, library: Library, rows: Rows, quantity: int) -> None:
        super().__init__(library, rows, quantity)
        self.text_size = 10 * self.limb_count + 2
        self.text = ctypes.create_string_buffer(self.value_count * self.text_size)

    def __call__(self, calls: int) -> float:
        computing = super().__call__(calls)
        sizes = map(c_size_t, (self.limb_count, self.value_count, self.text_size, calls))
        return computing + succeeded(self.library.c.time_decimal(self.limbs, self.text, *sizes))

    def texts(self) -> list[str]:
        """The result of the last call."""
        starts = range(0, len(self.text), self.text_size)
        return [ctypes.string_at(ctypes.byref(self.text, at)).decode() for at in starts]


class Equations:
    """The listing of all terms of the equations. Calling it with a count gives the seconds for so many."""

    def __init__(self, library: Library, rows: Rows, copies: int) -> None:
        # The equations and the terms that the last call found.
        self.counts = (c_uint64 * 2)()
        item = (c_uint32 * (4 * (len(rows) + 1) + 1))()
        self.arguments = (flatten(rows), c_size_t(len(rows)), copies, item, self.counts)
        self.library = library

    def __call__(self, calls: int) -> float:
        return succeeded(self.library.c.time_equations(*self.arguments, c_size_t(calls)))
