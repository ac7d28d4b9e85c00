"""Interval arithmetic on whole columns at once. An undefined result is NaN."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from auditor.notation.evaluate import FUNCTIONS, PI, face_value
from auditor.notation.interval import Interval
from auditor.notation.tree import Call, Expression, Negation, Number, Operation, Symbol

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]
Mask = NDArray[np.bool_]


class Ranges(NamedTuple):
    value: Floats
    low: Floats
    high: Floats

    @staticmethod
    def of(interval: Interval) -> "Ranges":
        ends = np.array(interval, dtype=np.float64)
        return Ranges(ends[:1], ends[1:2], ends[2:])

    def at(self, rows: Indexes) -> "Ranges":
        return Ranges(self.value[rows], self.low[rows], self.high[rows])

    def interval(self, index: int) -> Interval:
        return Interval(float(self.value[index]), float(self.low[index]), float(self.high[index]))

    def plus(self, other: "Ranges") -> "Ranges":
        return Ranges(self.value + other.value, self.low + other.low, self.high + other.high)

    def minus(self, other: "Ranges") -> "Ranges":
        return Ranges(self.value - other.value, self.low - other.high, self.high - other.low)

    def times(self, other: "Ranges") -> "Ranges":
        ends = (self.low * other.low, self.low * other.high, self.high * other.low, self.high * other.high)
        return _between(self.value * other.value, *ends)

    def over(self, other: "Ranges") -> "Ranges":
        one = np.where(other.low * other.high > 0, 1.0, np.nan)
        return self.times(Ranges(one / other.value, one / other.high, one / other.low))

    def power(self, other: "Ranges") -> "Ranges":
        low = np.where(self.value >= 0, np.maximum(self.low, 0.0), self.low)
        ends = (low**other.low, low**other.high, self.high**other.low, self.high**other.high)
        return _between(self.value**other.value, *ends)

    def scaled(self, factor: Interval) -> "Ranges":
        if factor.low == factor.high > 0:
            return Ranges(self.value * factor.value, self.low * factor.value, self.high * factor.value)
        return self.times(Ranges.of(factor))

    def gap(self, other: "Ranges") -> Floats:
        """How far apart the ranges are; 0 where they meet."""
        slack = 1e-9 * np.abs(self.value)
        distance: Floats = np.maximum(np.maximum(self.low - other.high, other.low - self.high) - slack, 0.0)
        return distance


_OPERATIONS = {"+": Ranges.plus, "-": Ranges.minus, "×": Ranges.times, "/": Ranges.over, "^": Ranges.power}
_ON_POINTS = {"+": np.add, "-": np.subtract, "×": np.multiply, "/": np.divide, "^": np.power}
_ON_ARRAYS = {"sqrt": np.sqrt, "ln": np.log, "log": np.log10, "exp": np.exp}


def evaluate_columns(node: Expression, values: Mapping[str, Ranges]) -> Ranges:
    if isinstance(node, Operation):
        return _OPERATIONS[node.operator](evaluate_columns(node.left, values), evaluate_columns(node.right, values))
    if isinstance(node, Negation):
        return evaluate_columns(node.operand, values).scaled(Interval.exact(-1.0))
    if isinstance(node, Call):
        function = _ON_ARRAYS.get(node.function) or np.vectorize(lambda value: _call(node.function, value))
        value, low, high = (function(part) for part in evaluate_columns(node.argument, values))
        return _between(value, low, high, value, value)
    if isinstance(node, Number):
        return Ranges.of(Interval.exact(face_value(node)))
    return Ranges.of(PI) if node.name == "π" else values[node.name]


def evaluate_points(node: Expression, values: Mapping[str, Floats]) -> Floats:
    """The same with no ranges, which is ten times as fast."""
    if isinstance(node, Operation):
        left, right = evaluate_points(node.left, values), evaluate_points(node.right, values)
        return np.asarray(_ON_POINTS[node.operator](left, right))
    if isinstance(node, Symbol) and node.name != "π":
        return values[node.name]
    named = {} if isinstance(node, Number | Symbol) else values
    return evaluate_columns(node, {name: Ranges(each, each, each) for name, each in named.items()}).value


def _call(function: str, value: float) -> float:
    try:
        return float(FUNCTIONS[function](value))
    except (ArithmeticError, ValueError):
        return np.nan


def _between(value: Floats, a: Floats, b: Floats, c: Floats, d: Floats) -> Ranges:
    return Ranges(value, np.minimum(np.minimum(a, b), np.minimum(c, d)), np.maximum(np.maximum(a, b), np.maximum(c, d)))
