"""Converts arguments from Sage's objects, and answers to them."""

import dataclasses
import functools
import importlib
import importlib.util
from collections.abc import Callable, Iterator
from typing import Any

import ladder_invariants as base

# Sage's modules have to be imported in its own order. The distribution passagemath may have no `sage.all`.
for _whole in (
    ["passagemath_modules", "passagemath_combinat"] if not importlib.util.find_spec("sage.all") else ["sage.all"]
):
    importlib.import_module(_whole)


def sage(module: str, name: str) -> Any:
    """Something of Sage's, by the module that it is in."""
    return getattr(importlib.import_module(f"sage.{module}"), name)


Integer = sage("rings.integer", "Integer")


def is_matrix_of_variables(given: Any) -> bool:
    """Tells whether this is such a matrix of Sage's. One of numbers could also be pairs, so it needs `recognize`."""
    return hasattr(given, "nrows") and any(hasattr(entry, "variables") and entry.variables() for entry in given.list())


def ladder_of(given: Any) -> Any:
    return base.recognize(given) if is_matrix_of_variables(given) else given


def converted(value: Any) -> Any:
    """The value with Sage's integers in place of Python's. Ladders and equations stay as they are."""
    if isinstance(value, bool | base.Ladder | base.LinearEquation):
        return value
    if isinstance(value, int):
        return Integer(int(value))
    if isinstance(value, base.Invariants):
        return base.Invariants(*map(converted, dataclasses.astuple(value)))
    if isinstance(value, list | tuple):
        return getattr(value, "_make", type(value))(map(converted, value))
    return map(converted, value) if isinstance(value, Iterator) else value


def for_sage(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, taking a matrix of variables for its ladder and giving Sage's integers."""

    @functools.wraps(function)
    def wrapper(*arguments: Any, **options: Any) -> Any:
        if function is not base.recognize:
            arguments = tuple(map(ladder_of, arguments))
            options = {name: ladder_of(value) for name, value in options.items()}
        return converted(function(*arguments, **options))

    return wrapper
