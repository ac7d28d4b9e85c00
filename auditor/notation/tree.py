"""The nodes of a parsed expression. Brackets are not kept: the shape of the tree says what they said."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from auditor.notation.numbers import Printed
from auditor.notation.units import Unit


@dataclass(frozen=True, slots=True)
class Number:
    printed: Printed
    text: str
    unit: Unit | None = None


@dataclass(frozen=True, slots=True)
class Symbol:
    name: str
    """As printed: `Q_méd`, `K1`, `π`, or several words."""


@dataclass(frozen=True, slots=True)
class Negation:
    operand: "Expression"


@dataclass(frozen=True, slots=True)
class Operation:
    operator: Literal["+", "-", "×", "/", "^"]
    left: "Expression"
    right: "Expression"
    bracketed: bool = False
    """Printed inside its own brackets, so that it cannot be read any other way."""
    juxtaposed: bool = field(default=False, compare=False)
    """A product printed with no sign. Only the parser asks."""


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    """A key of `evaluate.FUNCTIONS`; a square root is "sqrt"."""
    argument: "Expression"


Leaf = Number | Symbol
Expression = Number | Symbol | Negation | Operation | Call


def children(node: Expression) -> tuple[Expression, ...]:
    if isinstance(node, Operation):
        return node.left, node.right
    if isinstance(node, Negation):
        return (node.operand,)
    return (node.argument,) if isinstance(node, Call) else ()


def with_children(node: Expression, parts: list[Expression]) -> Expression:
    if isinstance(node, Operation):
        return Operation(node.operator, parts[0], parts[1], node.bracketed)
    if isinstance(node, Negation):
        return Negation(parts[0])
    return Call(node.function, parts[0]) if isinstance(node, Call) else node


def walk(node: Expression) -> Iterator[Expression]:
    """Each node before its children, from left to right."""
    pending = [node]
    while pending:
        yield (node := pending.pop())
        pending += children(node)[::-1]


def leaves(node: Expression) -> list[Leaf]:
    return [part for part in walk(node) if isinstance(part, Leaf)]


def symbols(node: Expression) -> list[str]:
    return list(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Symbol)))


def map_leaves(node: Expression, change: Callable[[Leaf], Expression]) -> Expression:
    if isinstance(node, Operation):
        return Operation(node.operator, map_leaves(node.left, change), map_leaves(node.right, change), node.bracketed)
    if isinstance(node, Leaf):
        return change(node)
    return with_children(node, [map_leaves(child, change) for child in children(node)])


def rewrites(node: Expression, change: Callable[[Expression], Expression | None]) -> Iterator[Expression]:
    """Every tree that differs from `node` by one application of `change`."""
    if (changed := change(node)) is not None:
        yield changed
    parts = list(children(node))
    for index, child in enumerate(parts):
        for rewritten in rewrites(child, change):
            yield with_children(node, [*parts[:index], rewritten, *parts[index + 1 :]])


def with_long_denominators(node: Expression) -> Expression:
    """The other reading of `a / 75 × η`: everything multiplied after a slash goes under it."""
    node = with_children(node, [with_long_denominators(child) for child in children(node)])
    if isinstance(node, Operation) and node.operator == "×":
        left = node.left
        if isinstance(left, Operation) and left.operator == "/" and not left.bracketed:
            return Operation("/", left.left, Operation("×", left.right, node.right), node.bracketed)
    return node


_STRENGTH = {"+": 1, "-": 1, "×": 2, "/": 2, "^": 4}


def linear(node: Expression) -> str:
    """The expression in linear notation, with only the brackets that it needs."""
    if isinstance(node, Number):
        return node.text + ("%" if node.unit and node.unit.name == "%" else "")
    if isinstance(node, Symbol):
        return node.name
    if isinstance(node, Call):
        return f"{'√' if node.function == 'sqrt' else node.function}({linear(node.argument)})"
    if isinstance(node, Negation):
        return "-" + _operand(node.operand, 2)
    if node.operator == "^":
        return f"{_operand(node.left, 5)}^{_operand(node.right, 5)}"
    strength = _STRENGTH[node.operator]
    return f"{_operand(node.left, strength)} {node.operator} {_operand(node.right, strength + (node.operator in '-/'))}"


def _operand(node: Expression, least: int) -> str:
    text = linear(node)
    strength = _STRENGTH[node.operator] if isinstance(node, Operation) else 1 if text.startswith("-") else 5
    return f"({text})" if strength < least else text
