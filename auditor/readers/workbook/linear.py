"""A cell's formula in the linear notation that printed formulas are read into."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from auditor.readers.workbook.syntax import Node, function_name, slot_of

_ROUNDINGS = ("ROUND", "ROUNDUP", "ROUNDDOWN", "TRUNC", "INT", "CEILING", "CEILING.MATH", "FLOOR", "MROUND")
_FUNCTIONS = {"SQRT": "√", "LN": "ln", "LOG": "log", "LOG10": "log", "EXP": "exp"} | {
    name.upper(): name for name in ("sin", "cos", "tan", "asin", "acos", "atan")
}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


class _Term(NamedTuple):
    text: str
    binding: int = _ATOM

    def at_least(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


class _NotArithmeticError(Exception):
    pass


Slots = Sequence[Sequence[int] | None]
"""For each reference, the indices of its numbers among the precedents. None where it holds something else."""


def to_linear(tree: Node | None, slots: Slots) -> tuple[str | None, bool]:
    """The formula, and whether an outer rounding was dropped from it."""
    rounded = False
    while tree and tree["node_type"] == "Function" and function_name(tree) in _ROUNDINGS and tree["args"]:
        tree, rounded = tree["args"][0], True
    try:
        return (_term(tree, slots).text if tree else None), rounded
    except (_NotArithmeticError, RecursionError):
        return None, rounded


def _term(node: Node, slots: Slots) -> _Term:
    match node:
        case {"node_type": "Literal", "value": float(number)}:
            return _Term(f"{Decimal(repr(number)).normalize():f}".replace(".", ","))
        case {"node_type": "Reference"}:
            terms = _cells(node, slots)
            if len(terms) <= 1:
                return terms[0] if terms else _Term("0")
        case {"operator": "+", "operand": operand}:
            return _term(operand, slots)
        case {"operator": "-", "operand": operand}:
            return _Term(f"-{_term(operand, slots).at_least(_ATOM)}", _SUM)
        case {"operator": "%", "operand": operand}:
            return _Term(f"({_binary('/', _term(operand, slots), _Term('100')).text})")
        case {"operator": "+" | "-" | "*" | "/" | "^" as sign, "left": left, "right": right}:
            return _binary(sign, _term(left, slots), _term(right, slots))
        case {"node_type": "Function", "args": arguments}:
            return _call(function_name(node), arguments, slots)
    raise _NotArithmeticError


def _cells(node: Node, slots: Slots) -> list[_Term]:
    slot = slot_of(node)
    indices = slots[slot] if slot is not None and slot < len(slots) else None
    if indices is None:
        raise _NotArithmeticError
    return [_Term(f"ref_{index}") for index in indices]


def _binary(sign: str, left: _Term, right: _Term) -> _Term:
    if sign in "+-":
        return _Term(f"{left.text} {sign} {right.at_least(_PRODUCT)}", _SUM)
    if sign == "^":
        return _Term(f"{left.at_least(_ATOM)}^{right.at_least(_ATOM)}", _POWER)
    # In print "a / b × c" often means a / (b × c), so a quotient is bracketed before it is multiplied.
    first = left.at_least(_POWER if sign == "*" and "/" in left.text else _PRODUCT)
    return _Term(f"{first} {'×' if sign == '*' else '/'} {right.at_least(_POWER)}", _PRODUCT)


def _call(name: str, arguments: list[Node], slots: Slots) -> _Term:
    if name == "SUM":
        terms = [
            t for node in arguments for t in (_cells(node, slots) if "reference" in node else [_term(node, slots)])
        ]
        if len(terms) <= 1:
            return terms[0] if terms else _Term("0")
        return _Term(" + ".join([terms[0].text, *(term.at_least(_PRODUCT) for term in terms[1:])]), _SUM)
    match name, [_term(node, slots) for node in arguments]:
        case "PI", []:
            return _Term("π")
        case "POWER", [base, exponent]:
            return _binary("^", base, exponent)
        case "LOG", [number, base]:
            return _binary("/", _Term(f"ln({number.text})"), _Term(f"ln({base.text})"))
        case "RADIANS", [angle]:
            return _binary("/", _binary("*", angle, _Term("π")), _Term("180"))
        case _, [argument] if name in _FUNCTIONS:
            return _Term(f"{_FUNCTIONS[name]}({argument.text})", _POWER)
    raise _NotArithmeticError
