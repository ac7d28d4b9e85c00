"""Which slips turn a right derivation into the printed figure, and how well that accounts for it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from auditor.causes.slips import SHARES, Situation, Slip, slips_of
from auditor.derive.chance import Stated
from auditor.derive.derivation import Derivation
from auditor.notation.points import compiled

_SCREEN = 0.1


@dataclass(frozen=True, slots=True)
class Cause:
    slip: Slip
    right: Derivation
    wrong: Derivation
    """What the author did."""
    odds: float
    """The share of faults that are this very slip, times the odds against its fitting by chance."""


def causes_of(case: Situation, stated: Stated) -> list[Cause]:
    """The weightiest first."""
    found = []
    for slip, share, point in weighed_slips(case):
        if abs(point - stated.range.value) <= _SCREEN * abs(point) + 2 * stated.step and (wrong := made(case, slip)):
            odds = stated.odds(wrong.result, wrong.slack) if stated.fits(wrong.result, wrong.slack) else 0.0
            found += [Cause(slip, case.right, wrong, share * odds)] * bool(odds)
    return sorted(found, key=lambda cause: -cause.odds)


def weighed_slips(case: Situation) -> Iterator[tuple[Slip, float, float]]:
    """Each slip that changes the result, with its share of all faults and what it gives."""
    right, slips = case.right, []
    values = {symbol: operand.value.value for symbol, operand in right.operands.items()}
    noticeable = 0.0 if right.only_adds else 0.004
    plain = compiled(right.expression, tuple(values))
    for slip in slips_of(case):
        point = right.result.value * slip.factor
        if slip.operands or slip.expression:
            own = values | {symbol: operand.value.value for symbol, operand in slip.operands.items()}
            work = compiled(slip.expression, tuple(own)) if slip.expression else plain
            point = work(list(own.values())) * right.factor.value
        if abs(point - right.result.value) > max(case.printed.step, noticeable * abs(point)):
            slips.append((slip, point))
    totals = defaultdict[str, float](float)
    for slip, _ in slips:
        totals[slip.kind] += slip.weight
    return ((slip, SHARES[slip.kind] * slip.weight / max(totals[slip.kind], 1), point) for slip, point in slips)


def made(case: Situation, slip: Slip) -> Derivation | None:
    return case.right.changed(slip.expression, slip.operands, case.right.factor.scaled(slip.factor))
