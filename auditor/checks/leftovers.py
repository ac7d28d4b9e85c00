"""A number left in a calculation from the last project, found by its dimension where no rule names its place."""

from collections.abc import Sequence
from dataclasses import replace

from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.dimensions import is_coherent
from auditor.checks.misuse import Misuse, Swap
from auditor.checks.trials import Operand, Trial, Witness
from auditor.extract.ledger import Figure
from auditor.model.check import Amount
from auditor.notation.interval import Interval

_SOUGHT = 40
"""Figures."""
_ALIKE = 2.5
_NEAR = 0.1
_USUAL_NUMBERS = frozenset(
    {2, 3, 4, 9.8, 9.81, 10, 12, 24, 30, 60, 75, 100, 365, 1000, 3.14, 3.1416, 3.6, 86.4, 3600, 86400}
)
_SIMPLE_RATIOS = (1 / 2, 1 / 3, 1 / 4, 2 / 3, 3 / 4)


def left_over(context: Context, figure: Figure, worked: Trial) -> Misuse | None:
    """One number of the calculation is nowhere in the memorial, and one figure alone has the unit that it needs."""
    orphans = [(symbol, operand) for symbol, operand in worked.operands.items() if _is_an_orphan(operand)]
    if not worked.trusted or not 0 < len(orphans) <= 2 or len(worked.operands) > 6:
        return None
    earlier = [each for each in context.scope.earlier(figure, _SOUGHT) if _may_be_meant(context, each, worked)]
    found = [
        (symbol, operand, other)
        for symbol, operand in orphans
        for other in earlier
        if 1 / _ALIKE < operand.value.value / other.value.number.value < _ALIKE
        and (
            is_coherent(context, figure, worked, {symbol: _as_if(other, operand)})
            or (len(orphans) > 1 and _is_given_for_it(context, figure, other))
        )
    ]
    if len({(symbol, context.carried.root(other)) for symbol, _, other in found}) != 1:
        return None
    symbol, operand, other = found[0]
    right = worked.changed(operands={symbol: Operand(context.carried.range(other), other)})
    if (
        right is None
        or right.result.gap(stated_range(figure.value)) < 0.03
        or _derives(context, figure, operand, other)
    ):
        return None
    return Misuse(right, (Swap(other, Amount(operand.value.value, other.value.amount.unit), None, excused=False),))


def habit_in(figure: Figure, worked: Trial, references: Sequence[Trial]) -> Misuse | None:
    """The calculation has 24 and lacks the hours that every rule takes, and with them comes near what a rule gives."""
    numbers = {operand.value.value: symbol for symbol, operand in worked.operands.items() if not operand.figure}
    shared = frozenset.intersection(*(trial.figures for trial in references)) if references else ()
    is_legible = worked.trusted or worked.witness is Witness.CELL
    for given in (each for each in shared if is_legible and each.surely_named and each not in worked.figures):
        value = given.value.number.value
        for habit in numbers.keys() & set(given.quantity.mistaken_for) if given.quantity else ():
            right = worked.changed(operands={numbers[habit]: Operand(Interval.exact(value), given)})
            is_apart = right and value not in numbers and not right.gives(stated_range(figure.value))
            if right and is_apart and any(each.result.gap(right.result) < _NEAR for each in references):
                swap = Swap(given, Amount(habit, given.value.amount.unit), None, excused=False)
                return Misuse(right.trusting(), (swap,))
    return None


def _is_an_orphan(operand: Operand) -> bool:
    literal = operand.literal
    return bool(
        literal and not operand.figure and not operand.is_exponent and literal.printed.value not in _USUAL_NUMBERS
    )


def _may_be_meant(context: Context, other: Figure, worked: Trial) -> bool:
    """Lengths, areas and volumes are too many for their unit to say which is meant."""
    unit, root = other.value.unit, context.carried.root
    is_telling = unit is not None and (len(unit.dimension) > 1 or unit.name in ("hab", "dom"))
    return is_telling and other.value.number.value > 0 and root(other) not in map(root, worked.figures)


def _is_given_for_it(context: Context, figure: Figure, other: Figure) -> bool:
    """Stated on the line above, and neither worked out nor used before."""
    is_just_above = context.scope.earlier(figure, 1) == [other] and figure.row - other.row < 3
    is_a_premise = not (other.is_computed or other in context.carried.verified or other in context.carried.used)
    return is_just_above and is_a_premise and other.section is figure.section


def _as_if(other: Figure, orphan: Operand) -> Operand:
    assert orphan.literal is not None
    return replace(orphan, literal=replace(orphan.literal, unit=other.value.unit))


def _derives(context: Context, figure: Figure, orphan: Operand, other: Figure) -> bool:
    """Whether the number is a half of the figure, or the figure times a coefficient that the memorial gives."""
    ratio = orphan.value.value / other.value.number.value
    ratios = [*_SIMPLE_RATIOS]
    for each in context.scope.earlier(figure):
        number, unit = each.value.number.value, each.value.unit
        if each.is_a_percentage:
            ratios += [number / 100, 1 + number / 100, 1 - number / 100]
        elif unit is None or unit.name == "h":
            ratios.append(number / 24 if unit else number)
    return any(abs(one / each - 1) < 0.01 for each in ratios if each > 0 for one in (ratio, 1 / ratio))
