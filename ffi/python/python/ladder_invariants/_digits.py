"""Numbers that print in full, past Python's limit on digits, without changing that limit for other code."""

import decimal
import re
from fractions import Fraction
from functools import cache

# Python's limit cannot be set below 640 digits, and an integer of this many bits has fewer.
SHORT_BITS = 2048


def _as_decimal(number: int) -> decimal.Decimal:
    """Converts by halves, because `Decimal(number)` takes quadratic time and Ctrl-C cannot stop it."""
    context = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, traps=[decimal.Inexact])

    @cache
    def power_of_two(exponent: int) -> decimal.Decimal:
        return context.power(2, exponent)

    def convert(part: int, bits: int) -> decimal.Decimal:
        if bits <= SHORT_BITS:
            return decimal.Decimal(part)
        low_bits = bits // 2
        high, low = convert(part >> low_bits, bits - low_bits), convert(part & ((1 << low_bits) - 1), low_bits)
        return context.fma(high, power_of_two(low_bits), low)

    return convert(int(number), number.bit_length())


class LongInt(int):
    """An `int` that `str`, `repr` and `format` write in full. Arithmetic on it gives plain integers."""

    __slots__ = ()

    def __repr__(self) -> str:
        return str(_as_decimal(self))

    def __format__(self, spec: str) -> str:
        if spec.endswith(("b", "c", "o", "x", "X")):
            return super().__format__(spec)
        # Decimal formats an integer as int does, but knows neither the type "d" nor "#" nor "_" between groups.
        spec = re.sub(r"#(?=\d*[,_]?$)", "", spec.removesuffix("d"))
        if spec.endswith("_"):
            return re.sub(r"(?<=\d),(?=\d)", "_", format(_as_decimal(self), spec[:-1] + ","))
        return format(_as_decimal(self), spec)


class LongFraction(Fraction):
    """A `Fraction` that `str`, `repr` and `format` write in full."""

    __slots__ = ()

    def __repr__(self) -> str:
        return f"Fraction({LongInt(self.numerator)}, {LongInt(self.denominator)})"

    def __str__(self) -> str:
        return self._text("")

    def __format__(self, spec: str) -> str:
        if spec.endswith(("e", "E", "f", "F", "g", "G", "%")):
            return super().__format__(spec)
        grouping = spec[-1] if spec.endswith((",", "_")) else ""
        return format(self._text(grouping), spec.removesuffix(grouping))

    def __reduce__(self) -> tuple[type["LongFraction"], tuple[int, int]]:
        # Before Python 3.11, a fraction is pickled as its text.
        return LongFraction, (self.numerator, self.denominator)

    def _text(self, grouping: str) -> str:
        parts = [self.numerator] if self.denominator == 1 else [self.numerator, self.denominator]
        return "/".join(format(LongInt(part), grouping) for part in parts)


def printable(number: int) -> int:
    return number if number.bit_length() <= SHORT_BITS else LongInt(number)


def printable_fraction(numerator: int, denominator: int) -> Fraction:
    kind = Fraction if max(numerator, denominator).bit_length() <= SHORT_BITS else LongFraction
    return kind(numerator, denominator)
