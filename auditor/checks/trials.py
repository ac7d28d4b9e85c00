"""One way of working a figure out: an expression, the values put into it, and what comes out."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto

from auditor.catalogue.entries import Rule
from auditor.extract.ledger import Figure
from auditor.model.message import Text, format_number
from auditor.model.place import Place
from auditor.notation.evaluate import evaluate_with
from auditor.notation.interval import Interval
from auditor.notation.numbers import Printed
from auditor.notation.tree import Expression, Leaf, Negation, Number, Operation, Symbol, linear, map_leaves, walk

SAME = 0.001
"""Two values this close are the same, whatever their ranges."""
ONE = Interval.exact(1.0)


class Witness(Enum):
    SUBSTITUTION = auto()
    FORMULA = auto()
    CELL = auto()
    REFERENCE = auto()
    INFERENCE = auto()


@dataclass(frozen=True, slots=True)
class Operand:
    value: Interval
    figure: Figure | None = None
    sure: bool = True
    remark: Text | None = None
    """What was assumed to get it."""
    literal: Number | None = None
    """The printed number that it stands for, in a substitution."""
    is_exponent: bool = False
    mended: bool = False
    """It is what a wrong figure should be, and not what is printed."""


@dataclass(frozen=True, slots=True)
class Trial:
    witness: Witness
    expression: Expression
    operands: Mapping[str, Operand]
    factor: Interval
    """From what the expression gives to the unit of the figure."""
    result: Interval
    at: Place | None = None
    rule: Rule | None = None
    trusted: bool = True
    remark: Text | None = None

    @property
    def sure(self) -> bool:
        return self.trusted and all(operand.sure for operand in self.operands.values())

    @property
    def only_assumes(self) -> bool:
        """All that is unsure in it is a usual value taken for a missing one."""
        return self.trusted and all(operand.sure or not operand.figure for operand in self.operands.values())

    @property
    def figures(self) -> frozenset[Figure]:
        return frozenset(operand.figure for operand in self.operands.values() if operand.figure)

    @property
    def only_adds(self) -> bool:
        return all(node.operator in "+-" for node in walk(self.expression) if isinstance(node, Operation))

    def gives(self, stated: Interval) -> bool:
        slack = max(
            self.rule.tolerance if self.rule else 0.0,
            SAME if not self.only_adds and all(each.sure for each in self.operands.values()) else 0.0,
        )
        return self.result.meets(stated) or self.result.gap(stated) <= slack

    def changed(
        self,
        expression: Expression | None = None,
        operands: Mapping[str, Operand] | None = None,
        factor: Interval | None = None,
    ) -> "Trial | None":
        expression, operands, factor = (
            expression or self.expression,
            {**self.operands, **(operands or {})},
            factor or self.factor,
        )
        result = outcome(expression, operands, factor)
        return result and replace(self, expression=expression, operands=operands, factor=factor, result=result)

    def trusting(self) -> "Trial":
        return replace(self, trusted=True)

    def with_value(self, symbol: str, value: Interval) -> "Trial | None":
        return self.changed(operands={symbol: replace(self.operands[symbol], value=value)})

    def formula_text(self) -> str | None:
        def named(leaf: Leaf) -> Expression:
            operand = self.operands.get(leaf.name) if isinstance(leaf, Symbol) else None
            if operand and operand.literal:
                return operand.literal
            if operand and self.witness is Witness.CELL and operand.figure:
                return Symbol(operand.figure.symbol or operand.figure.value.at.cell or "")
            return leaf

        return (
            None
            if self.witness in (Witness.SUBSTITUTION, Witness.INFERENCE)
            else linear(map_leaves(self.expression, named))
        )

    def substitution_text(self) -> str:
        def filled(leaf: Leaf) -> Expression:
            operand = self.operands.get(leaf.name) if isinstance(leaf, Symbol) else None
            return leaf if operand is None else operand.literal or _number(operand.value.value)

        return linear(map_leaves(self.expression, filled))


def outcome(expression: Expression, operands: Mapping[str, Operand], factor: Interval) -> Interval | None:
    value = evaluate_with(expression, {symbol: operand.value for symbol, operand in operands.items()})
    return value and value.times(factor)


def first_giving(trials: Iterable[Trial | None], stated: Interval) -> Trial | None:
    return next((trial for trial in trials if trial and trial.gives(stated)), None)


def _number(value: float) -> Expression:
    size = float(f"{abs(value):.{7 if abs(value) >= 100 else 5}g}")
    decimals = next((places for places in range(13) if round(size, places) == size), 12)
    number = Number(Printed(size, decimals), format_number(size, "pt", decimals))
    return Negation(number) if value < 0 else number
