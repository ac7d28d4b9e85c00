"""A comparison that the memorial prints, such as `V = 2,70 m/s < 2,0 m/s OK`, must be true."""

from collections.abc import Iterator
from dataclasses import replace

from auditor.decide import thresholds, writeup
from auditor.derive.chance import stated_range
from auditor.derive.derivation import ONE
from auditor.model.check import Check, Severity, Verdict
from auditor.model.message import Message
from auditor.parse.ledger import Figure

RULE = "arithmetic.comparison"
_ONE_UNIT = 5
"""A bound with no unit is taken to be in the figure's only if they are within this factor."""


def check_comparisons(figure: Figure) -> Iterator[Check]:
    own, stated = figure.value.unit, stated_range(figure.value)
    for sign, bound in figure.comparisons:
        if own and bound.unit and own.dimension != bound.unit.dimension:
            continue
        limit = (bound.unit.factor_to(own) if own and bound.unit else ONE).scaled(bound.number.value)
        is_comparable = (own and bound.unit) or limit.low / _ONE_UNIT < stated.value < limit.high * _ONE_UNIT
        if is_comparable and (stated.low > limit.high if sign == "<" else stated.high < limit.low):
            message = Message(
                "{name} is said to be {sign} {bound}, but it is {stated}.",
                name=figure.name,
                sign=sign,
                bound=bound.amount,
                stated=figure.value.amount,
            )
            yield replace(
                writeup.check_on(figure, RULE, Verdict.DISCREPANCY, message, thresholds.MISPRINTED, "limit"),
                severity=Severity.WARNING,
            )
