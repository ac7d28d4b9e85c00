"""A derivation as a person reads it: in symbols, and with its numbers put in."""

from auditor.derive.derivation import Derivation
from auditor.model.message import format_number
from auditor.notation.numbers import Printed
from auditor.notation.tree import Expression, Leaf, Negation, Number, Symbol, linear, map_leaves


def with_its_numbers(derivation: Derivation) -> Expression:
    def filled(leaf: Leaf) -> Expression:
        operand = derivation.operands.get(leaf.name) if isinstance(leaf, Symbol) else None
        return leaf if operand is None else operand.literal or as_number(operand.value.value)

    return map_leaves(derivation.expression, filled)


def substitution_text(derivation: Derivation) -> str:
    """With the change to the unit of the figure."""
    text, factor = linear(with_its_numbers(derivation)), derivation.factor.value
    if abs(factor - 1) < 1e-9 or not factor:
        return text
    return (
        f"({text}) × {format_number(factor, 'pt')}" if factor > 1 else f"({text}) / {format_number(1 / factor, 'pt')}"
    )


def as_number(value: float) -> Expression:
    size = float(f"{abs(value):.{7 if abs(value) >= 100 else 5}g}")
    decimals = next((places for places in range(13) if round(size, places) == size), 12)
    number = Number(Printed(size, decimals), format_number(size, "pt", decimals))
    return Negation(number) if value < 0 else number
