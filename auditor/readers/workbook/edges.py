"""Rounding and comparing as spreadsheets do, on 15 digits.

In binary, 4.35 × 100 is a hair under 435, so formualizer's INT gives 434 where LibreOffice's gives 435. A formula whose
stored value differs is worked out again with these functions before it is called stale.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from decimal import ROUND_CEILING, ROUND_DOWN, ROUND_FLOOR, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import partial
from typing import Any

from auditor.model.workbook import Shape
from auditor.readers.workbook.names import QUOTED

_SHOWN = "FIFTEEN_DIGITS"
_LOOKUPS = ("VLOOKUP", "HLOOKUP", "MATCH")
_REFERENCE = "\0"
_PART = re.compile(rf"{QUOTED}|\{{[^{{}}]*\}}|[\w.]*\(|<>|[<>]=?|.", re.DOTALL)
_NOTHING_LEFT = 1e-13


def _decimal(number: Any) -> Decimal:
    return Decimal(f"{float(number or 0):.15g}")


def _shown(value: Any) -> Any:
    if isinstance(value, list):
        return [_shown(each) for each in value]
    if isinstance(value, float):
        return 0.0 if abs(value) < _NOTHING_LEFT else float(_decimal(value))
    return value


def _to_digits(rounding: str, number: Any, digits: Any = 0) -> float:
    return _to_multiple(rounding, number, 10.0 ** -int(digits or 0))


def _to_multiple(rounding: str, number: Any, step: Any = 1) -> float:
    return float((_decimal(number) / _decimal(step)).to_integral_value(rounding) * _decimal(step))


def _remainder(number: Any, step: Any) -> float:
    return float(_decimal(number) - _decimal(_to_multiple(ROUND_FLOOR, number, step)))


FUNCTIONS: dict[str, Callable[..., Any]] = {
    _SHOWN: _shown,
    "ROUND": partial(_to_digits, ROUND_HALF_UP),
    "ROUNDUP": partial(_to_digits, ROUND_UP),
    "ROUNDDOWN": partial(_to_digits, ROUND_DOWN),
    "TRUNC": partial(_to_digits, ROUND_DOWN),
    "INT": partial(_to_digits, ROUND_FLOOR),
    "CEILING": partial(_to_multiple, ROUND_CEILING),
    "FLOOR": partial(_to_multiple, ROUND_FLOOR),
    "MROUND": partial(_to_multiple, ROUND_HALF_UP),
    "MOD": _remainder,
}


@dataclass(slots=True)
class _Bracket:
    """A call or a bracket that is being rewritten."""

    opening: str
    done: list[str] = field(default_factory=list)
    operand: str = ""
    compares: bool = False

    def end_operand(self, sign: str) -> None:
        is_a_comparison = sign not in (",", ")", "")
        is_sought = not self.done and self.opening[:-1].upper() in _LOOKUPS
        is_rounded = self.compares or is_a_comparison or is_sought
        self.done.append((f"{_SHOWN}({self.operand})" if is_rounded else self.operand) + sign)
        self.operand, self.compares = "", is_a_comparison


def on_fifteen_digits(shape: Shape) -> Shape | None:
    """The formula with what it compares or looks up rounded first. None where it has no edge to fall on."""
    text = _REFERENCE.join(shape.skeleton.pieces)
    stack = [_Bracket("")]
    for part in (match[0] for match in _PART.finditer(text)):
        if part.endswith("("):
            stack.append(_Bracket(part))
        elif part == ")" and len(stack) > 1:
            (closed := stack.pop()).end_operand(part)
            stack[-1].operand += closed.opening + "".join(closed.done)
        elif part[0] in ",=<>":
            stack[-1].end_operand(part)
        else:
            stack[-1].operand += part
    stack[0].end_operand("")
    pieces = tuple("".join(stack[0].done).split(_REFERENCE))
    has_an_edge = pieces != shape.skeleton.pieces or not shape.skeleton.functions.isdisjoint(FUNCTIONS)
    is_whole = len(stack) == 1 and len(pieces) == len(shape.skeleton.pieces)
    return replace(shape, skeleton=replace(shape.skeleton, pieces=pieces)) if has_an_edge and is_whole else None
