"""A value with the range that rounding leaves open."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple, Self


class Arithmetic:
    """Interval arithmetic, on one number (`Interval`) or on a column of them (`Ranges`)."""

    __slots__ = ()
    if TYPE_CHECKING:

        def __init__(self, value: Any, low: Any, high: Any) -> None: ...
        @property
        def value(self) -> Any: ...
        @property
        def low(self) -> Any: ...
        @property
        def high(self) -> Any: ...

    def plus(self, other: Self) -> Self:
        return type(self)(self.value + other.value, self.low + other.low, self.high + other.high)

    def minus(self, other: Self) -> Self:
        return type(self)(self.value - other.value, self.low - other.high, self.high - other.low)

    def times(self, other: Self) -> Self:
        ends = (self.low * other.low, self.low * other.high, self.high * other.low, self.high * other.high)
        return self.between(self.value * other.value, *ends)

    def over(self, other: Self) -> Self:
        one = other._one_unless_it_spans_zero()
        return self.times(type(self)(one / other.value, one / other.high, one / other.low))

    def power(self, other: Self) -> Self:
        low = self.low * ((self.low > 0) | (self.value < 0))  # rounding makes no base negative
        ends = (self._raised(base, exponent) for base in (low, self.high) for exponent in (other.low, other.high))
        value = self._raised(self.value, other.value)
        return self.between(value, value, *ends)

    def scaled(self, factor: float) -> Self:
        low, high = (self.low, self.high) if factor >= 0 else (self.high, self.low)
        return type(self)(self.value * factor, low * factor, high * factor)

    def between(self, value: Any, *ends: Any) -> Self:
        """The value, from the least of the ends to the greatest."""
        raise NotImplementedError

    def _one_unless_it_spans_zero(self) -> Any:
        raise NotImplementedError

    def _raised(self, base: Any, exponent: Any) -> Any:
        raise NotImplementedError


class _Ends(NamedTuple):
    value: float
    low: float
    high: float


class Interval(_Ends, Arithmetic):
    """Arithmetic raises ArithmeticError or ValueError where the result is undefined or too large."""

    __slots__ = ()

    @staticmethod
    def exact(value: float) -> "Interval":
        return Interval(value, value, value)

    def between(self, value: float, *ends: float) -> "Interval":
        return Interval(value, min(ends), max(ends))

    def _one_unless_it_spans_zero(self) -> float:
        if self.low <= 0 <= self.high:
            raise ZeroDivisionError
        return 1.0

    def _raised(self, base: float, exponent: float) -> float:
        return math.pow(base, exponent)

    def through(self, function: Callable[[float], float]) -> "Interval":
        """The image under a function that is monotonic over the range."""
        ends = (function(self.value), function(self.low), function(self.high))
        return Interval(ends[0], min(ends), max(ends))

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
