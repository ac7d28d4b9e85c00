"""A form is an expression with a list of choices for each symbol. Choosing one of each makes a derivation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import lru_cache, reduce
from typing import NamedTuple

from auditor.catalogue.entries import Rule
from auditor.derive.derivation import ONE, Derivation, Operand, Source, result_of
from auditor.model.place import Place
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.numbers import Printed
from auditor.notation.tree import Expression, Number, Operation, Symbol, children, with_children

ABSENT = Operand(Interval.exact(0.0), way="absent")
"""The choice that leaves a term out."""
SUBTRACTED, MISLABELLED = "subtracted", "mislabelled"
_ZERO = Number(Printed(0.0, 0), "0")


class Witness(StrEnum):
    """Each speaks of a figure independently of the others, and shares out its own prior."""

    REFERENCE = "reference"
    """The rules, and plain relations."""
    FORMULA = "formula"
    REPEAT = "repeat"
    BOUND = "bound"
    WORKED = "worked"
    """A substitution or a cell's formula, which leaves nothing to choose."""
    DECLARED = "declared"
    """A datum that is stated just above and never used, against a number of the calculation that is stated nowhere."""


@dataclass(frozen=True, slots=True, eq=False)
class Choices:
    """What one symbol may stand for. Several forms may share them."""

    key: str
    operands: Sequence[Operand]


@dataclass(slots=True, eq=False)
class Form:
    source: Source
    key: str
    expression: Expression | None
    """None for a sum of whichever choices are not absent."""
    symbols: tuple[str, ...]
    choices: tuple[Choices, ...]
    """One for each symbol, and last those of the factor that gives the figure's unit."""
    way: str = ""
    likeness: float = 1.0
    """The probability that the figure has the name of its result."""
    rule: Rule | None = None
    at: Place | None = None
    constants: frozenset[float] = field(default_factory=frozenset)

    def derivation(self, chosen: Sequence[Operand], prior: float) -> Derivation | None:
        operands = {symbol: each for symbol, each in zip(self.symbols, chosen, strict=False) if each is not ABSENT}
        if self.expression is None:
            expression, operands = _summed(list(operands.values()))
        else:
            absent = frozenset(self.symbols) - operands.keys()
            expression = without(self.expression, absent) if absent else self.expression
            operands |= self.looked_up(operands)
        factor = chosen[-1]
        result = result_of(expression, operands, factor.value)
        if result is None:
            return None
        source, rule = self.source, self.rule
        return Derivation(
            source, expression, operands, factor.value, result, prior, rule, self.key, self.at, factor.remark
        )

    def looked_up(self, operands: Mapping[str, Operand]) -> dict[str, Operand]:
        """The symbols that the rule reads from a table; not a number where the table has no such row."""
        lookups = self.rule.lookups.items() if self.rule else ()
        rows = {symbol: table.look_up(operands[by].value.value) for symbol, (table, by) in lookups if by in operands}
        return {symbol: Operand(Interval.exact(row[0] if row else float("nan"))) for symbol, row in rows.items()}


class Question(NamedTuple):
    """The forms that one witness offers for one figure."""

    target: int
    witness: Witness
    forms: Sequence[Form]


def datum() -> Form:
    """Stands for the figure's being no result at all. Training knows from the labels when that is so."""
    return Form(Source.RULE, "datum", None, (), (), "datum")


def as_printed(key: str = "result") -> Choices:
    return Choices(key, [Operand(ONE, way="printed")])


@lru_cache(maxsize=4096)
def parsed(formula: str) -> Expression:
    expression = parse(formula)
    if expression is None:
        raise ValueError(formula)
    return expression


def without(node: Expression, absent: frozenset[str]) -> Expression:
    """With its absent terms dropped from sums, and written as zero elsewhere."""
    if isinstance(node, Symbol):
        return _ZERO if node.name in absent else node
    parts = [without(child, absent) for child in children(node)]
    if isinstance(node, Operation) and node.operator in "+-" and parts[1] is _ZERO:
        return parts[0]
    is_the_first = isinstance(node, Operation) and node.operator == "+" and parts[0] is _ZERO
    return parts[1] if is_the_first else with_children(node, parts)


def _summed(terms: Sequence[Operand]) -> tuple[Expression, dict[str, Operand]]:
    ordered = sorted(terms, key=lambda term: (term.way == SUBTRACTED, term.at))
    operands = {
        f"X_{number}": term._replace(value=term.value.scaled(-1)) if term.way == SUBTRACTED else term
        for number, term in enumerate(ordered, 1)
    }

    def joined(left: Expression, symbol: str) -> Expression:
        return Operation("-" if operands[symbol].way == SUBTRACTED else "+", left, Symbol(symbol))

    first: Expression = Symbol("X_1")
    return reduce(joined, list(operands)[1:], first), operands
