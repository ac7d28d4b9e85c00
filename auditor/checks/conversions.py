"""A figure that is given in two units must be the same figure."""

from collections.abc import Iterator
from dataclasses import replace

from auditor.checks import writeup
from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.trials import SAME
from auditor.extract.ledger import Figure, Value
from auditor.model.check import Check, Severity, Verdict
from auditor.model.message import Message, format_number
from auditor.notation.interval import Interval

RULE = "arithmetic.conversion"
_HOUR, _DAY = 3600, 24


def check_conversions(context: Context, figure: Figure) -> Iterator[Check]:
    first = figure.value
    for value in figure.values[1:]:
        if first.unit is None or value.unit is None:
            continue
        factor, hours = first.unit.factor_to(value.unit), _pumping_hours(context, figure, value)
        factors = [factor.scaled(hours.value.number.value / _DAY)] if hours else [factor]
        if hours and not (figure.quantity and "intermittent" in figure.quantity.traits):
            factors.insert(0, factor)
        counts = [
            each.value.number.value
            for each in context.scope.earlier(figure, 1)
            if figure.in_prose and not each.value.unit
        ]
        factors += [factor.scaled(count) for count in counts]  # 6 módulos de 550 W, ou 3,30 kW
        ranges = [
            stated_range(first).within(context.carried.range(figure).including(stated_range(first))),
            *filter(None, [context.carried.corrected.get(figure)]),
        ]
        converted = [each.times(factor) for factor in factors for each in ranges]
        matching = next((each for each in converted if each.gap(stated_range(value)) <= SAME), None)
        yield _written_up(figure, value, matching or converted[0], matching is not None, hours, factor)


def _pumping_hours(context: Context, figure: Figure, value: Value) -> Figure | None:
    """A day's volume is the flow times the hours for which it runs."""
    per_day = [unit is not None and unit.name.endswith("/dia") for unit in (figure.value.unit, value.unit)]
    hours = context.catalogue.quantities.get("pumping_hours")
    if per_day != [False, True] or hours is None:
        return None
    binding = context.scope.nearest(figure, context.scope.of_quantities(figure, [hours]))
    return binding.figures[0] if binding and not binding.remoteness.of_another_part else None


def _written_up(
    figure: Figure, value: Value, converted: Interval, holds: bool, hours: Figure | None, factor: Interval
) -> Check:
    first, expected = figure.value.amount, writeup.expected_amount(value, converted.value)
    if holds:
        check = writeup.check_on(
            figure,
            RULE,
            Verdict.CONFIRMED,
            Message("{stated} is the same as {first}.", stated=value.amount, first=first),
            value,
        )
    else:
        message = Message(
            "{name} is given as {first} and as {stated}, but {first} is {expected}.",
            name=figure.name,
            first=first,
            stated=value.amount,
            expected=expected,
        )
        severity = Severity.NOTE if converted.gap(stated_range(value)) < writeup.NOTE_BELOW else Severity.ERROR
        check = replace(writeup.check_on(figure, RULE, Verdict.DISCREPANCY, message, value), severity=severity)
        if hours and stated_range(figure.value).times(factor).meets(stated_range(value)):
            check = replace(
                check, cause=Message("24 h was used although the pump runs {hours}", hours=hours.value.amount)
            )
    used = converted.value / first.value if first.value else factor.value
    return replace(
        check,
        subject=f"{check.subject} [{value.amount.unit}]",
        figure=None,
        expected=expected,
        accepted=writeup.accepted_range(value, converted),
        substitution=f"{format_number(first.value, 'pt', first.decimals)} × {format_number(used, 'pt')}",
        inputs=tuple(map(writeup.input_of, filter(None, (figure, hours)))),
    )
