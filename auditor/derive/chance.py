"""The odds of a chance fit, defined once.

Each function compares two accounts of a printed figure: that a given derivation made it, and that it is any number of
its order of size. A figure that nothing explains lies anywhere within a factor of about twenty, so a derivation fits
it by chance as often as its accepted band is wide against that range. Multiplied by priors that add up to one, these
odds count every candidate tried.
"""

import math
from dataclasses import dataclass

from auditor.notation.interval import Interval
from auditor.parse.ledger import Figure, Value

_SPREAD = 3.0
"""In natural logarithms."""
_LEVELS = 60.0
"""Levels differ by tens of metres, however high their datum."""
_RAREST = 1e-5
_EXACT, _ROUNDED, _NEAR = 0.6, 0.38, 0.02
"""How often a right result rounds from the printed inputs, lies within their rounding, or misses by under `NEAR`."""
NEAR = 0.01
_ROUND = 0.7
"""Each trailing zero makes a number ten to this power times likelier to turn up by itself."""
_WIDEST = 0.3
"""A derivation whose own range is wider than this share of the figure confirms nothing."""
_COUNTED = ("hab", "dom", "lig", "un")
_APPROXIMATELY = 0.03


@dataclass(frozen=True, slots=True)
class Stated:
    """A printed result: what it may stand for, and how much it takes to hit it by chance."""

    range: Interval
    step: float
    scale: float
    coarseness: float

    @staticmethod
    def of(figure: Figure) -> "Stated":
        number = figure.value.number
        size = max(abs(number.value), number.step)
        zeros = len(str(round(number.fineness))) - max(number.digits, 1)
        scale = min(size, _LEVELS) if figure.kind == "level" else size
        return Stated(stated_range(figure.value), number.step, scale, number.step * 10 ** (_ROUND * zeros))

    def chance(self, band: float) -> float:
        """The probability that an unrelated figure falls in a band of this width."""
        return min(max(max(band, self.coarseness) / (_SPREAD * self.scale), _RAREST), 1.0)

    def fits(self, result: Interval, slack: float = 0.0) -> bool:
        return result.meets(self.range) or result.gap(self.range) <= slack

    def is_exactly(self, result: float) -> bool:
        """Whether it is the result rounded or truncated."""
        return -0.501 * self.step <= abs(result) - abs(self.range.value) < self.step and result * self.range.value >= 0

    def is_too_wide(self, result: Interval) -> bool:
        return result.high - result.low > max(_WIDEST * self.scale, 3 * self.step)

    def odds(self, result: Interval, slack: float = 0.0) -> float:
        """For a result that was worked out right. Zero where it is plainly another number."""
        own = self.range.high - self.range.low
        band = own + result.high - result.low + 2 * slack * abs(result.value)
        if self.is_too_wide(result) or result.gap(self.range) * abs(result.value) > max(NEAR, slack) * self.scale:
            return 0.0
        odds = _NEAR / self.chance(band + 2 * NEAR * self.scale)
        if self.fits(result, slack):
            odds += _ROUNDED / self.chance(band) + self.is_exactly(result.value) * _EXACT / self.chance(own)
        return odds

    def odds_astray(self, result: float) -> float:
        """For a result that went wrong in no usual way. Most such are off by some tens of per cent."""
        stated = self.range.value
        if stated * result <= 0:
            return 0.01
        apart = abs(math.log(stated / result))
        return _SPREAD * (0.85 / 0.7 * math.exp(-apart / 0.35) + 0.15 / 4 * math.exp(-apart / 2))

    def odds_beyond(self, bound: float, is_least: bool, slack: float) -> float:
        """For a size chosen to meet a bound, which it mostly does by a little. Zero where it does not meet it."""
        if self.range.value <= 0 or bound <= 0:
            return 0.0
        spare = math.log(self.range.value / bound) * (1 if is_least else -1)
        if spare < -slack - 1e-9:
            return 0.0
        return _SPREAD * (0.8 / 0.3 * math.exp(-max(spare, 0) / 0.3) + 0.2 / 1.5 * math.exp(-max(spare, 0) / 1.5))


def stated_range(value: Value) -> Interval:
    """What a printed result may stand for."""
    number = value.number
    allowed = number.range
    if (
        value.unit
        and value.unit.name in _COUNTED
        and number.value.is_integer()
        and (number.decimals <= 0 or value.unit.name != "un")
    ):
        allowed = allowed.including(Interval(number.value, number.value - 1, number.value + 1))
    if value.approximate:
        coarsest = 10.0 ** (len(str(round(abs(number.value)))) - number.digits) if number.value.is_integer() else 0.0
        margin = max(min(coarsest, abs(number.value) / 10), abs(number.value) * _APPROXIMATELY)
        allowed = allowed.including(Interval(number.value, number.value - margin, number.value + margin))
    return allowed
