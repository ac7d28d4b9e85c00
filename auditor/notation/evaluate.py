"""The value of an expression, with its range."""

import math
from collections.abc import Callable, Mapping
from typing import TypeVar

from auditor.notation.interval import Arithmetic, Interval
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
_OPERATIONS = {"+": "plus", "-": "minus", "×": "times", "/": "over", "^": "power"}
OF_AN_ANGLE = ("sen", "cos", "tg")
_TABLE_PRECISION = 0.0015
"""Authors take √3 and tg 60° as 1,73."""

Value = TypeVar("Value", bound=Arithmetic)


def evaluate(node: Expression, value_of: Callable[[Leaf], Interval]) -> Interval | None:
    """None where the expression is undefined or overflows."""
    try:
        result = value_of_tree(node, value_of, _call)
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


def value_of_tree(node: Expression, value_of: Callable[[Leaf], Value], call: Callable[[Call, Value], Value]) -> Value:
    """For one number or for a column of them."""
    if isinstance(node, Operation):
        left, right = value_of_tree(node.left, value_of, call), value_of_tree(node.right, value_of, call)
        result: Value = getattr(left, _OPERATIONS[node.operator])(right)
        return result
    if isinstance(node, Negation):
        return value_of_tree(node.operand, value_of, call).scaled(-1)
    if isinstance(node, Call):
        return call(node, value_of_tree(node.argument, value_of, call))
    return value_of(node)


def _call(node: Call, argument: Interval) -> Interval:
    if node.function in OF_AN_ANGLE:
        # No angle of a memorial is more than π radians or less than π degrees.
        radians = argument.through(math.radians) if abs(argument.value) > math.pi else argument
        return radians.through(FUNCTIONS[node.function]).widened(_TABLE_PRECISION)
    if node.function == "sqrt" and argument.low < 0 <= argument.value:
        argument = Interval(argument.value, 0.0, argument.high)
    result = argument.through(FUNCTIONS[node.function])
    return result.widened(_TABLE_PRECISION) if node.function == "sqrt" and argument.value in (2, 3) else result
