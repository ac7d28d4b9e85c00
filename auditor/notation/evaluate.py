"""The value of an expression, with its range."""

import math
from collections.abc import Callable, Mapping

from auditor.notation.interval import Interval
from auditor.notation.tree import Call, Expression, Leaf, Negation, Number, Operation

PI = Interval(math.pi, 3.14, 3.1416)
FUNCTIONS: Mapping[str, Callable[[float], float]] = {
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "root4": lambda value: math.pow(value, 0.25),
    "ln": math.log,
    "log": math.log10,
    "exp": math.exp,
    "abs": abs,
    "sen": math.sin,
    "cos": math.cos,
    "tg": math.tan,
    "arccos": math.acos,
    "arcsen": math.asin,
    "arctg": math.atan,
    "ceil": lambda value: math.ceil(round(value, 9)),
    "floor": lambda value: math.floor(round(value, 9)),
}
_OPERATIONS = {"+": Interval.plus, "-": Interval.minus, "×": Interval.times, "/": Interval.over, "^": Interval.power}
_OF_AN_ANGLE = ("sen", "cos", "tg")
_TABLE_PRECISION = 0.0015
"""Authors take √3 and tg 60° as 1,73."""


def evaluate(node: Expression, value_of: Callable[[Leaf], Interval]) -> Interval | None:
    """None where the expression is undefined or overflows."""
    try:
        result = _evaluate(node, value_of)
    except (ArithmeticError, ValueError):
        return None
    return result if all(map(math.isfinite, result)) else None


def evaluate_with(node: Expression, values: Mapping[str, Interval]) -> Interval | None:
    """Evaluate with exact literals, and with `values` for every symbol but π."""

    def value_of(leaf: Leaf) -> Interval:
        if isinstance(leaf, Number):
            return Interval.exact(face_value(leaf))
        return PI if leaf.name == "π" else values[leaf.name]

    return evaluate(node, value_of)


def face_value(number: Number) -> float:
    return number.printed.value / 100 if number.unit and number.unit.name == "%" else number.printed.value


def _evaluate(node: Expression, value_of: Callable[[Leaf], Interval]) -> Interval:
    if isinstance(node, Operation):
        return _OPERATIONS[node.operator](_evaluate(node.left, value_of), _evaluate(node.right, value_of))
    if isinstance(node, Negation):
        return _evaluate(node.operand, value_of).scaled(-1)
    if isinstance(node, Call):
        return _call(node, _evaluate(node.argument, value_of))
    return value_of(node)


def _call(node: Call, argument: Interval) -> Interval:
    if node.function in _OF_AN_ANGLE:
        # No angle of a memorial is more than π radians or less than π degrees.
        radians = argument.through(math.radians) if abs(argument.value) > math.pi else argument
        return radians.through(FUNCTIONS[node.function]).widened(_TABLE_PRECISION)
    if node.function == "sqrt" and argument.low < 0 <= argument.value:
        argument = Interval(argument.value, 0.0, argument.high)
    result = argument.through(FUNCTIONS[node.function])
    return result.widened(_TABLE_PRECISION) if node.function == "sqrt" and argument.value in (2, 3) else result
