"""Intervals for whole columns at once. An undefined result is NaN."""

from collections.abc import Mapping
from functools import reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from auditor.notation.evaluate import FUNCTIONS, PI, face_value, value_of_tree
from auditor.notation.interval import Arithmetic, Interval
from auditor.notation.tree import Call, Expression, Leaf, Number, Operation, Symbol

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]
Mask = NDArray[np.bool_]

_ON_POINTS = {"+": np.add, "-": np.subtract, "×": np.multiply, "/": np.divide, "^": np.power}
_ON_ARRAYS = {"sqrt": np.sqrt, "ln": np.log, "log": np.log10, "exp": np.exp}


class _Ends(NamedTuple):
    value: Floats
    low: Floats
    high: Floats


class Ranges(_Ends, Arithmetic):
    __slots__ = ()

    @staticmethod
    def of(interval: Interval) -> "Ranges":
        ends = np.array(interval, dtype=np.float64)
        return Ranges(ends[:1], ends[1:2], ends[2:])

    def at(self, rows: Indexes) -> "Ranges":
        return Ranges(self.value[rows], self.low[rows], self.high[rows])

    def interval(self, index: int) -> Interval:
        return Interval(float(self.value[index]), float(self.low[index]), float(self.high[index]))

    def all_times(self, factor: Interval) -> "Ranges":
        return self.scaled(factor.value) if factor.low == factor.high else self.times(Ranges.of(factor))

    def gap(self, other: "Ranges") -> Floats:
        """How far apart the ranges are; 0 where they meet."""
        slack = 1e-9 * np.abs(self.value)
        distance: Floats = np.maximum(np.maximum(self.low - other.high, other.low - self.high) - slack, 0.0)
        return distance

    def between(self, value: Floats, *ends: Floats) -> "Ranges":
        return Ranges(value, reduce(np.minimum, ends), reduce(np.maximum, ends))

    def _one_unless_it_spans_zero(self) -> Floats:
        return np.where(self.low * self.high > 0, 1.0, np.nan)

    def _raised(self, base: Floats, exponent: Floats) -> Floats:
        return base**exponent


def evaluate_columns(node: Expression, values: Mapping[str, Ranges]) -> Ranges:
    def value_of(leaf: Leaf) -> Ranges:
        if isinstance(leaf, Number):
            return Ranges.of(Interval.exact(face_value(leaf)))
        return Ranges.of(PI) if leaf.name == "π" else values[leaf.name]

    return value_of_tree(node, value_of, _call)


def evaluate_points(node: Expression, values: Mapping[str, Floats]) -> Floats:
    """The same with no ranges, which is ten times as fast."""
    if isinstance(node, Operation):
        left, right = evaluate_points(node.left, values), evaluate_points(node.right, values)
        return np.asarray(_ON_POINTS[node.operator](left, right))
    if isinstance(node, Symbol) and node.name != "π":
        return values[node.name]
    named = {} if isinstance(node, Number | Symbol) else values
    return evaluate_columns(node, {name: Ranges(each, each, each) for name, each in named.items()}).value


def _call(node: Call, argument: Ranges) -> Ranges:
    def of_one(value: float) -> float:
        try:
            return float(FUNCTIONS[node.function](value))
        except (ArithmeticError, ValueError):
            return np.nan

    value, low, high = map(_ON_ARRAYS.get(node.function) or np.vectorize(of_one), argument)
    return argument.between(value, low, high, value)
