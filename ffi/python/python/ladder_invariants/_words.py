"""Packed 32-bit words, in which lists of integers pass to and from the native module."""

from array import array
from collections.abc import Iterable, Iterator, Mapping, Set
from typing import Any

from . import _native
from ._errors import LadderError


def in_order(given: Any, name: str) -> Iterator[Any]:
    """Iterates over a collection. Text, sets and mappings are refused, as their items are not what was meant."""
    if not isinstance(given, str | bytes | bytearray | Set | Mapping):
        try:
            items: Iterator[Any] = iter(given)
            return items
        except TypeError:
            pass
    raise LadderError(f"{name} must be a list or another ordered collection, not {type(given).__name__}")


def packed(words: Iterable[int]) -> bytes:
    return array("I", words).tobytes()


def checked(values: Iterable[object], name: str) -> tuple[int, ...]:
    """Reads a user's integers, of any type. Messages call their collection `name`."""
    entry = f"an entry of {name}"
    return tuple(_native.word(value, entry) for value in in_order(values, name))


def unpacked(words: bytes) -> tuple[int, ...]:
    return tuple(memoryview(words).cast("I"))


def pairs(words: bytes) -> Iterator[tuple[int, int]]:
    numbers = iter(memoryview(words).cast("I"))
    return zip(numbers, numbers, strict=True)


def chunks(words: bytes, length: int) -> list[tuple[int, ...]]:
    """Cuts the words into tuples of this length. Words that are left over make a shorter last tuple."""
    numbers = unpacked(words)
    return [numbers[start : start + length] for start in range(0, len(numbers), length)]
