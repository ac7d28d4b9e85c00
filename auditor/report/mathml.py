"""Formulas in linear notation, typeset as MathML."""

import re

from markupsafe import Markup

from auditor.model.message import Language
from auditor.notation.tree import Call, Expression, Negation, Number, Operation, Symbol

LONGEST = 400
"""Characters. A longer formula, such as the sum of a column, reads better as text that can wrap."""

_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_BINDING = {"+": _SUM, "-": _SUM, "×": _PRODUCT, "/": _FRACTION, "^": _POWER}
_ROOTS = {"cbrt": 3, "root4": 4}
_FENCES = {"abs": "||", "ceil": "⌈⌉"}
_WITH_COMMA = re.compile(r"(?<![\d.])[\d.]*,\d")
_SUBSCRIPT = re.compile(r"(?P<base>[^_]+)_\{?(?P<index>.+?)\}?|(?P<letters>[^\W\d]+)(?P<digits>\d+)")


def typeset(formula: str, lang: Language) -> Markup:
    """The formula as MathML, or as plain text where it does not parse."""
    from auditor.notation.expression import parse

    tree = parse(formula) if len(formula) <= LONGEST else None
    if tree is None:
        return Markup("<code>{}</code>").format(formula if len(formula) <= LONGEST else formula[:LONGEST] + "…")
    return Markup('<math displaystyle="true">{}</math>').format(_node(tree, lang))


def with_decimal_mark(formula: str, lang: Language) -> str:
    """The notation has decimal commas, whatever the language of the page."""
    if lang == "pt":
        return formula
    return _WITH_COMMA.sub(lambda number: number[0].replace(".", "").replace(",", "."), formula)


def _node(node: Expression, lang: Language) -> Markup:
    match node:
        case Number():
            return _number(node, lang)
        case Symbol():
            return _symbol(node.name)
        case Negation():
            return _tag("mrow", _tag("mo", "−"), _operand(node.operand, _PRODUCT, lang))
        case Call():
            return _call(node, lang)
        case Operation():
            return _operation(node, lang)


def _operation(node: Operation, lang: Language) -> Markup:
    if node.operator == "/":
        return _tag("mfrac", _node(node.left, lang), _node(node.right, lang))
    if node.operator == "^":
        return _tag("msup", _operand(node.left, _ATOM, lang), _exponent(node.right, lang))
    left = _operand(node.left, _BINDING[node.operator], lang)
    right = _operand(node.right, _SUM if node.operator == "+" else _PRODUCT, lang)
    return _tag("mrow", left, _tag("mo", node.operator.replace("-", "−")), right)


def _exponent(node: Expression, lang: Language) -> Markup:
    """A fraction stacked at that size could not be read."""
    if isinstance(node, Operation) and node.operator == "/":
        return _tag("mrow", _operand(node.left, _ATOM, lang), _tag("mo", "/"), _operand(node.right, _ATOM, lang))
    return _node(node, lang)


def _operand(node: Expression, least: int, lang: Language) -> Markup:
    """In brackets where it binds less tightly than its place needs."""
    typeset_node = _node(node, lang)
    return _fenced(typeset_node) if _binding(node) < least else typeset_node


def _binding(node: Expression) -> int:
    if isinstance(node, Operation):
        return _BINDING[node.operator]
    if isinstance(node, Negation) or (isinstance(node, Number) and node.printed.value < 0):
        return _SUM
    if isinstance(node, Number):
        return _PRODUCT if node.unit or re.search(r"[^\d.,]", node.text) else _ATOM
    return _POWER if isinstance(node, Call) else _ATOM


def _call(node: Call, lang: Language) -> Markup:
    argument = _node(node.argument, lang)
    if node.function == "sqrt":
        return _tag("msqrt", argument)
    if node.function in _ROOTS:
        return _tag("mroot", argument, _tag("mn", str(_ROOTS[node.function])))
    if node.function in _FENCES:
        return _fenced(argument, _FENCES[node.function])
    return _tag("mrow", _tag("mi", node.function), _fenced(argument))


def _number(node: Number, lang: Language) -> Markup:
    text = with_decimal_mark(node.text, lang)
    number = _tag("mn", text)
    if node.unit is None or node.unit.name in text:
        return number
    return _tag("mrow", number, _tag("mtext", f"\N{NO-BREAK SPACE}{node.unit.name}"))


def _symbol(name: str) -> Markup:
    if parts := _SUBSCRIPT.fullmatch(name):
        base, index = parts["base"] or parts["letters"], parts["index"] or parts["digits"]
        return _tag("msub", _tag("mi", base), _tag("mtext", index))
    return _tag("mi", name)


def _fenced(inner: Markup, fences: str = "()") -> Markup:
    return _tag("mrow", _tag("mo", fences[0]), inner, _tag("mo", fences[1]))


def _tag(name: str, *content: str) -> Markup:
    return Markup("<{0}>{1}</{0}>").format(name, Markup().join(content))
