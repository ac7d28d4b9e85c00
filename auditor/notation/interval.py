"""A value with the range that rounding leaves open."""

import math
from collections.abc import Callable
from typing import NamedTuple


class Interval(NamedTuple):
    """Arithmetic raises ArithmeticError or ValueError where the result is undefined or too large."""

    value: float
    low: float
    high: float

    @staticmethod
    def exact(value: float) -> "Interval":
        return Interval(value, value, value)

    def plus(self, other: "Interval") -> "Interval":
        return Interval(self.value + other.value, self.low + other.low, self.high + other.high)

    def minus(self, other: "Interval") -> "Interval":
        return Interval(self.value - other.value, self.low - other.high, self.high - other.low)

    def times(self, other: "Interval") -> "Interval":
        if self.low >= 0 and other.low >= 0:  # nearly always, and twice as fast
            return Interval(self.value * other.value, self.low * other.low, self.high * other.high)
        ends = (self.low * other.low, self.low * other.high, self.high * other.low, self.high * other.high)
        return Interval(self.value * other.value, min(ends), max(ends))

    def over(self, other: "Interval") -> "Interval":
        if other.low <= 0 <= other.high:
            raise ZeroDivisionError
        return self.times(Interval(1 / other.value, 1 / other.high, 1 / other.low))

    def power(self, other: "Interval") -> "Interval":
        value = math.pow(self.value, other.value)
        low = max(self.low, 0.0) if self.value >= 0 else self.low
        ends = [math.pow(base, exponent) for base in (low, self.high) for exponent in (other.low, other.high)]
        return Interval(value, min(value, *ends), max(value, *ends))

    def through(self, function: Callable[[float], float]) -> "Interval":
        """The image under a function that is monotonic over the range."""
        ends = (function(self.value), function(self.low), function(self.high))
        return Interval(ends[0], min(ends), max(ends))

    def scaled(self, factor: float) -> "Interval":
        low, high = (self.low, self.high) if factor >= 0 else (self.high, self.low)
        return Interval(self.value * factor, low * factor, high * factor)

    def widened(self, share: float) -> "Interval":
        margin = abs(self.value) * share
        return Interval(self.value, self.low - margin, self.high + margin)

    def including(self, other: "Interval") -> "Interval":
        return Interval(self.value, min(self.low, other.low), max(self.high, other.high))

    def within(self, other: "Interval") -> "Interval":
        """The part that both share, which they must."""
        low, high = sorted((max(self.low, other.low), min(self.high, other.high)))
        return Interval(min(max(self.value, low), high), low, high)

    def meets(self, other: "Interval") -> bool:
        slack = 1e-9 * max(abs(self.value), abs(other.value))
        return self.low <= other.high + slack and other.low <= self.high + slack

    def gap(self, other: "Interval") -> float:
        """How far apart the two ranges are, as a share of the larger value; 0 where they meet."""
        distance = max(self.low - other.high, other.low - self.high, 0.0)
        return distance / max(abs(self.value), abs(other.value), 1e-300)
