"""libladder, through the timing loops of timer.c and threads.c."""

import ctypes
import sys
import time
from array import array
from ctypes import c_double, c_size_t, c_uint32, c_uint64
from pathlib import Path

from ladders import Rows

MULTIPLICITY, HILBERT_FUNCTION, H_VECTOR, EXCITED_DIAGRAMS, POLYNOMIAL = 1, 3, 4, 9, 10


class Refused(Exception):
    """The size query failed, as it does past a limit."""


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
        self,
        library: Library,
        rows: Rows,
        quantity: int,
        lanes: int = 0,
        *,
        least: bool = False,
        workers: int = 1,
        degree: int = 0,
    ) -> None:
        flat, count, sizes = flatten(rows), c_size_t(len(rows)), (c_uint64 * 4)()
        spare = ctypes.create_string_buffer(8 * len(rows) + 8)
        pool = [workers] if workers > 1 else []
        query = library.c.ladder_parallel_sizes if pool else library.c.ladder_sizes
        if query(flat, count, 1, quantity, c_uint64(degree), *pool, sizes, spare, c_size_t(len(spare))) != 0:
            raise Refused
        self.value_count, self.limb_count, self.least_workspace, self.fastest_workspace = map(int, sizes)
        self.limbs = (c_uint32 * (self.value_count * self.limb_count))()
        size = self.least_workspace if least else self.fastest_workspace
        workspace = ctypes.create_string_buffer(size)
        question = (flat, count, quantity, c_uint64(degree))
        self.arguments = (*question, lanes, self.limbs, sizes, workspace, c_size_t(size), *pool)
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


class Draw:
    """The clique with a given rank, for one copy. Calling it with a count gives the seconds for so many."""

    def __init__(self, library: Library, rows: Rows, rank: int) -> None:
        self.c, self.fiber, sizes = library.c, (flatten(rows), c_size_t(len(rows)), 1), (c_uint64 * 4)()
        spare = ctypes.create_string_buffer(8 * len(rows) + 8)
        if self.c.ladder_rank_sizes(*self.fiber, sizes, spare, c_size_t(len(spare))) != 0:
            raise Refused
        steps = sum(v - u for u, v in rows)
        self.rank = (c_uint32 * sizes[1])(*(rank >> 32 * i & 0xFFFFFFFF for i in range(sizes[1])))
        self.clique = ((c_uint32 * steps)(), c_size_t(steps))
        self.workspace = (ctypes.create_string_buffer(sizes[3]), c_size_t(sizes[3]))

    def __call__(self, calls: int) -> float:
        start = time.perf_counter()
        arguments = (*self.fiber, self.rank, c_size_t(len(self.rank)), None, None, *self.clique, *self.workspace)
        failed = any(self.c.ladder_clique_at(*arguments) for _ in range(calls))
        return succeeded(-1 if failed else time.perf_counter() - start)

    def ranks_back(self) -> bool:
        """Whether the clique of the last call has the rank that was asked for."""
        found = (c_uint32 * len(self.rank))()
        limbs = (found, c_size_t(len(found)))
        status = self.c.ladder_clique_rank(*self.fiber, *self.clique, None, None, *limbs, *self.workspace)
        return bool(status == 0) and list(found) == list(self.rank)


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
