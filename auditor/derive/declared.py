"""A figure's own calculation, with one of its loose numbers replaced by a datum that nothing else uses.

The text says 5% and the formula has `(1 + 0,5)`; the station is at 440 V and the cell divides by 380.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from auditor.derive.binder import Binder
from auditor.derive.derivation import Derivation, Operand
from auditor.derive.worked import in_usual_units
from auditor.notation.evaluate import face_value
from auditor.notation.interval import Interval
from auditor.notation.tree import Expression, Leaf, Number, Operation, Symbol, map_leaves, walk

_LOOKED_BACK, _ROWS_ABOVE = 25, 4
_AS_A_SHARE, _AS_A_NUMBER = 0.6, 0.2
"""The prior of each kind of stand-in, before the distance and the rivals are counted."""
_CONSTANTS = frozenset(
    {1, 2, 3, 4, 10, 24, 30, 60, 75, 100, 365, 736, 0.736, 1000, 3600, 86400, 3.6, 86.4, 9.81, 9.8, 3.14}
)
_WITHIN = 3.0


class StandIn(NamedTuple):
    right: Derivation
    symbol: str
    used: Operand
    """What the author's calculation has for that symbol."""
    is_a_share: bool


def stand_ins(binder: Binder, target: int, own: Derivation) -> list[StandIn]:
    """`own` gives the printed figure. The likeliest come first, and their priors add up to less than one."""
    own = _with_named_numbers(own)
    loose = {
        symbol: each
        for symbol, each in own.operands.items()
        if each.literal and not each.literal.unit and each.at < 0 and each.way != "exponent"
    }
    found = [
        (weight / (1 + (target - at) / 8), StandIn(right, symbol, used, weight == _AS_A_SHARE))
        for at in _unused(binder, target, own)
        for symbol, used in loose.items()
        for weight, value in _readings(binder, target, at, used.value.value, _is_added_to_one(own.expression, symbol))
        if (right := own.changed(operands={symbol: Operand(value, at, "declared")}))
    ]
    whole = max(sum(weight for weight, _ in found), 1.0)
    found.sort(key=lambda pair: -pair[0])
    return [each._replace(right=replace(each.right, prior=weight / whole, rule=None)) for weight, each in found]


def _unused(binder: Binder, target: int, own: Derivation) -> Iterator[int]:
    memorial, learnt, figure = binder.memorial, binder.learnt, binder.memorial.figures[target]
    numbers = {round(each.value.value, 9) for each in own.operands.values()}
    for at in range(max(target - _LOOKED_BACK, 0), min(target + 3, len(memorial.figures))):
        other, root = memorial.figures[at], learnt.root(at)
        is_a_datum = (
            memorial.role(at, "given", "adopted") > 0.5 and root not in learnt.derivations and not other.in_table
        )
        is_in_reach = (
            (other.section in figure.section.path or figure.row - other.row <= _ROWS_ABOVE)
            and other.row <= figure.row
            and binder.may_feed(target, at)
        )
        is_used = learnt.users.get(root) or any(round(each.value, 9) in numbers for each in in_usual_units(binder, at))
        if is_a_datum and is_in_reach and not is_used and other.value.number.value > 0:
            yield at


def _readings(binder: Binder, target: int, at: int, used: float, is_added: bool) -> Iterator[tuple[float, Interval]]:
    """What the datum would be in the place of the loose number, where the two are alike enough."""
    figure, value = binder.memorial.figures[at], binder.memorial.figures[at].value.number.value
    if figure.is_a_percentage:
        is_announced = binder.memorial.figures[target].row - figure.row <= _ROWS_ABOVE or is_added
        if 0 < used < 1 and (is_added or is_announced):
            yield _AS_A_SHARE if is_added else _AS_A_NUMBER, Interval.exact(value / 100)
        elif 1 < used < 2 and is_announced:
            yield _AS_A_SHARE, Interval.exact(1 + value / 100)
    if used > 0 and used not in _CONSTANTS and 1 / _WITHIN < value / used < _WITHIN:
        yield _AS_A_NUMBER, Interval.exact(value)


def _is_added_to_one(expression: Expression, symbol: str) -> bool:
    sums = (node for node in walk(expression) if isinstance(node, Operation) and node.operator in "+-")
    return any(
        node.right == Symbol(symbol)
        and isinstance(node.left, Symbol)
        and node.left.name.startswith("#")
        and node.bracketed
        for node in sums
    )


def _with_named_numbers(own: Derivation) -> Derivation:
    """A printed formula keeps its numbers in the expression; a substitution has them as operands already."""
    operands = dict(own.operands)
    powers: Sequence[Expression] = [
        node.right for node in walk(own.expression) if isinstance(node, Operation) and node.operator == "^"
    ]
    exponents = {id(part) for power in powers for part in walk(power)}

    def named(leaf: Leaf) -> Expression:
        if not isinstance(leaf, Number) or id(leaf) in exponents:
            return leaf
        operands[symbol := f"#{len(operands)}"] = Operand(Interval.exact(face_value(leaf)), literal=leaf)
        return Symbol(symbol)

    return replace(own, expression=map_leaves(own.expression, named), operands=operands)
