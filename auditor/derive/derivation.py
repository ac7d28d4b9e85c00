"""One way of working a figure out: an expression, the values put into it, and what comes out."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import NamedTuple

from auditor.catalogue.entries import Rule
from auditor.model.message import Text
from auditor.model.place import Place
from auditor.notation.evaluate import evaluate_with
from auditor.notation.interval import Interval
from auditor.notation.tree import Expression, Number, Operation

ONE = Interval.exact(1.0)
SAME = 0.001
"""Products that differ by this share are the same: authors shorten constants and intermediate results."""


class Source(StrEnum):
    SUBSTITUTION = "substitution"
    CELL = "cell"
    FORMULA = "formula"
    RULE = "rule"
    RELATION = "relation"
    """A plain sum or product of figures nearby, which neither the memorial nor a rule spells out."""
    REPEAT = "repeat"


class Operand(NamedTuple):
    value: Interval
    at: int = -1
    """The index of its figure, or -1 for a constant."""
    way: str = ""
    """How it came to be offered: by name, as a usual value, as the bore of a nominal size."""
    likeness: float = 1.0
    """The probability that the figure has the name that is asked for."""
    remark: Text | None = None
    """What was assumed to get it."""
    literal: Number | None = None
    """The printed number that it stands for, in a substitution."""


@dataclass(frozen=True, slots=True, eq=False)
class Derivation:
    source: Source
    expression: Expression
    operands: Mapping[str, Operand]
    factor: Interval
    """From what the expression gives to the unit of the figure."""
    result: Interval
    prior: float = 1.0
    """The probability that it is the author's, fixed before its result is compared with the figure."""
    rule: Rule | None = None
    key: str = ""
    """Shared by the derivations that differ only in their inputs."""
    at: Place | None = None
    """Where it is printed."""
    remark: Text | None = None

    @property
    def inputs(self) -> list[int]:
        return list(dict.fromkeys(operand.at for operand in self.operands.values() if operand.at >= 0))

    @property
    def only_adds(self) -> bool:
        return _only_adds(self.expression)

    @property
    def slack(self) -> float:
        """The share by which a figure may miss it and still follow from it."""
        is_exact = self.only_adds and self.factor.value == 1
        return max(self.rule.tolerance if self.rule else 0.0, 0.0 if is_exact else SAME)

    def changed(
        self,
        expression: Expression | None = None,
        operands: Mapping[str, Operand] | None = None,
        factor: Interval | None = None,
    ) -> "Derivation | None":
        """With some of its parts replaced. None where it then has no value."""
        expression, factor = expression or self.expression, factor or self.factor
        operands = {**self.operands, **(operands or {})}
        result = result_of(expression, operands, factor)
        return result and replace(self, expression=expression, operands=operands, factor=factor, result=result)

    def with_value(self, symbol: str, value: Interval) -> "Derivation | None":
        return self.changed(operands={symbol: self.operands[symbol]._replace(value=value)})


def _only_adds(node: Expression) -> bool:
    return not isinstance(node, Operation) or (
        node.operator in "+-" and _only_adds(node.left) and _only_adds(node.right)
    )


def result_of(expression: Expression, operands: Mapping[str, Operand], factor: Interval = ONE) -> Interval | None:
    value = evaluate_with(expression, {symbol: operand.value for symbol, operand in operands.items()})
    return value and value.times(factor)
