"""Gives a substitution back the exponents that copying flattened, as `3,14 x 0,152 / 4` under `3,14 x Di2 / 4`."""

from collections.abc import Iterable, Set
from dataclasses import replace

from auditor.catalogue.words import symbol_key
from auditor.extract.statements import Statement
from auditor.notation.numbers import read_number
from auditor.notation.tree import Expression, Number, Operation, Symbol, children, with_children


def restore_exponents(statements: Iterable[Statement]) -> None:
    """`statements` are in reading order, since `Di2` is a square only where `Di` is defined and `Di2` is not."""
    defined: set[str] = set()
    for statement in statements:
        if model := next((each for each in statement.formulas if not each.is_numeric), None):
            statement.formulas = [
                replace(each, expression=_like(model.expression, each.expression, defined)) if each.is_numeric else each
                for each in statement.formulas
            ]
        defined.add(symbol_key(statement.symbol))


def _like(model: Expression, node: Expression, defined: Set[str]) -> Expression:
    """`node`, with each number that ends in the exponent of its counterpart in `model` cut in two."""
    if isinstance(node, Number):
        exponent = _exponent(model, defined)
        text = node.text.removesuffix(exponent)
        base, power = read_number(text), read_number(exponent)
        return (
            Operation("^", Number(base, text), Number(power, exponent))
            if base and power and text != node.text
            else node
        )
    models, parts = children(model), children(node)
    if len(models) != len(parts) or getattr(model, "operator", None) != getattr(node, "operator", None):
        return node
    return with_children(node, [_like(each, part, defined) for each, part in zip(models, parts, strict=True)])


def _exponent(model: Expression, defined: Set[str]) -> str:
    """The exponent of a symbol in a formula, if it too was flattened."""
    if isinstance(model, Symbol) and model.name[-1] in "23" and len(model.name) > 1:
        is_a_power = symbol_key(model.name[:-1]) in defined and symbol_key(model.name) not in defined
        return model.name[-1] if is_a_power else ""
    if isinstance(model, Operation) and model.operator == "^" and isinstance(model.right, Number):
        return model.right.text if "," in model.right.text else ""
    return ""
