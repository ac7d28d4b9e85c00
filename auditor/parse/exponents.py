"""Gives a substitution back the exponents that copying flattened, as `3,14 x 0,152 / 4` under `3,14 x Di2 / 4`."""

from collections.abc import Iterable, Set
from dataclasses import replace

from auditor.catalogue.words import symbol_key
from auditor.notation.numbers import read_number
from auditor.notation.tree import Expression, Number, Operation, Symbol, children, leaves, map_leaves, with_children
from auditor.notation.units import unit
from auditor.parse.statements import Statement


def restore_exponents(statements: Iterable[Statement]) -> None:
    """`statements` are in reading order, since `Di2` is a square only where `Di` is defined and `Di2` is not."""
    defined: set[str] = set()
    for statement in statements:
        if model := next((each for each in statement.formulas if not each.is_numeric), None):
            statement.formulas = [
                replace(each, expression=_like(model.expression, each.expression, defined)) if each.is_numeric else each
                for each in statement.formulas
            ]
        elif statement.formulas and statement.values and statement.values[0].unit == unit("m²"):
            statement.formulas = [replace(each, expression=_circle(each.expression)) for each in statement.formulas]
        defined.add(symbol_key(statement.symbol))


def _like(model: Expression, node: Expression, defined: Set[str]) -> Expression:
    """`node`, with each number that ends in the exponent of its counterpart in `model` cut in two."""
    if isinstance(node, Number):
        return _raised(node, _exponent(model, defined))
    models, parts = children(model), children(node)
    if len(models) != len(parts) or getattr(model, "operator", None) != getattr(node, "operator", None):
        return node
    return with_children(node, [_like(each, part, defined) for each, part in zip(models, parts, strict=True)])


def _circle(node: Expression) -> Expression:
    """An area of `3,14 x 1,502 / 4` has one length, which must be squared."""
    texts = [leaf.text if isinstance(leaf, Number) else leaf.name for leaf in leaves(node)]
    is_a_circle = len(texts) == 3 and texts[0].startswith(("3,14", "π")) and "," in texts[1] and texts[2] == "4"
    if not is_a_circle or not (isinstance(node, Operation) and node.operator == "/"):
        return node
    return map_leaves(
        node, lambda leaf: _raised(leaf, "2") if leaf is leaves(node)[1] and isinstance(leaf, Number) else leaf
    )


def _raised(number: Number, exponent: str) -> Expression:
    text = number.text.removesuffix(exponent)
    base, power = read_number(text), read_number(exponent)
    if base is None or power is None or text == number.text:
        return number
    return Operation("^", Number(base, text), Number(power, exponent))


def _exponent(model: Expression, defined: Set[str]) -> str:
    """The exponent of a symbol in a formula, if it too was flattened."""
    if isinstance(model, Symbol) and model.name[-1] in "23" and len(model.name) > 1:
        is_a_power = symbol_key(model.name[:-1]) in defined and symbol_key(model.name) not in defined
        return model.name[-1] if is_a_power else ""
    if isinstance(model, Operation) and model.operator == "^" and isinstance(model.right, Number):
        return model.right.text if "," in model.right.text else ""
    return ""
