"""An expression as a plain function of its symbols' values, for trying thousands of inputs before any range."""

import math
import operator
from collections.abc import Callable, Sequence
from functools import lru_cache

from auditor.notation.evaluate import FUNCTIONS, OF_AN_ANGLE, face_value
from auditor.notation.tree import Call, Expression, Negation, Number, Operation

Function = Callable[[Sequence[float]], float]

_OPERATIONS = {"+": operator.add, "-": operator.sub, "×": operator.mul, "/": operator.truediv, "^": math.pow}


@lru_cache(maxsize=8192)
def compiled(node: Expression, names: tuple[str, ...]) -> Function:
    """Takes the values in the order of `names`. Gives NaN where the expression is undefined."""
    work = _function(node, names)

    def safely(values: Sequence[float]) -> float:
        try:
            return work(values)
        except (ArithmeticError, ValueError):
            return math.nan

    return safely


def _function(node: Expression, names: tuple[str, ...]) -> Function:
    if isinstance(node, Operation):
        work, left, right = _OPERATIONS[node.operator], _function(node.left, names), _function(node.right, names)
        return lambda values: float(work(left(values), right(values)))
    if isinstance(node, Negation):
        operand = _function(node.operand, names)
        return lambda values: -operand(values)
    if isinstance(node, Call):
        function, argument = FUNCTIONS[node.function], _function(node.argument, names)
        if node.function in OF_AN_ANGLE:
            return lambda values: function(math.radians(angle) if abs(angle := argument(values)) > math.pi else angle)
        return lambda values: function(argument(values))
    if isinstance(node, Number) or node.name not in names:
        constant = face_value(node) if isinstance(node, Number) else math.pi if node.name == "π" else 0.0
        return lambda _: constant
    return operator.itemgetter(names.index(node.name))
