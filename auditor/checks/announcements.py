"""What the text announces, such as 5%, a third or two days, against the factor that the calculation applies."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from auditor.catalogue.words import fold
from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.trials import ONE, Operand, Trial, Witness, first_giving, outcome
from auditor.extract.ledger import Figure
from auditor.model.check import Amount
from auditor.model.message import Message, Text
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.units import Unit

_ANNOUNCED_WITHIN = 2
"""Rows."""
_FRACTION = re.compile(
    r"(?<![\d/])1/([2-9])(?![\d/\"”])|\b(terc[oa]|quinto|quinta parte|quarta parte|um quarto|metade)\b"
)
_DENOMINATORS = {"te": 3, "qui": 5, "qua": 4, "um": 4, "me": 2}
_CONVERSIONS = (24, 60, 12, 30)
_WAYS_TO_APPLY = ("X × p", "X × (1 + p)", "X / (1 - p)", "X × (1 - p)", "X / p")
_ROUND_SHARES = (0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 1 / 3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8)
_BASES_SOUGHT = 12
_BEYOND_CHANCE = 300


@dataclass(frozen=True, slots=True)
class Misapplied:
    trial: Trial
    """The calculation with the announced factor."""
    says: Text | None
    """None where the figure does follow from it."""


@dataclass(frozen=True, slots=True)
class _Announcement:
    shown: Text | str
    forms: tuple[float, ...]
    """The numbers by which a calculation may apply it."""
    share: float | None = None
    count: float | None = None
    figure: Figure | None = None

    def in_place_of(self, used: float) -> float | None:
        if self.share is not None and 0 < used < 2 and used != 1:
            return self.share + (used > 1)
        is_a_count = used.is_integer() and 1 < used < 25 and used not in _CONVERSIONS
        return self.count if is_a_count else None


def misapplied(context: Context, figure: Figure, worked: Trial) -> Misapplied | None:
    """Only where what is announced is absent from the calculation, and one factor in it is unaccounted for."""
    announced = [*_in_figures(context, figure), *_in_words(figure)]
    free = {symbol: operand for symbol, operand in worked.operands.items() if _is_free(operand)}
    if any(_is_applied(each, worked) for each in announced) or len(announced) != 1:
        return None
    (announcement,) = announced
    swaps = [
        (symbol, right) for symbol, operand in free.items() if (right := announcement.in_place_of(operand.value.value))
    ]
    if len(swaps) != 1:
        return None
    symbol, right = swaps[0]
    trial = worked.changed(operands={symbol: Operand(Interval.exact(right), announcement.figure)})
    return Misapplied(trial.trusting(), _says(announcement, free[symbol].value.value)) if trial else None


def share_of_a_base(context: Context, figure: Figure) -> Misapplied | None:
    """For `Superior (40% da reserva): 12.960 L`: that share of a figure above, or of the one that it is another of."""
    announced = [*_in_figures(context, figure), *_in_words(figure)]
    number, stated = figure.value.number, stated_range(figure.value)
    if len(announced) != 1 or figure.value.unit is None or not number.is_distinctive or figure.is_computed:
        return None
    (announcement,) = announced
    share = announcement.share or (None if announcement.figure else 1 / (announcement.count or 1))
    if share is None:
        return None
    unit = figure.value.unit
    bases = [
        Operand(context.carried.range(other).times(factor), other)
        for other in context.scope.earlier(figure, _BASES_SOUGHT)
        for factor in islice(chain(context.carried.factors(other, unit), _over_a_day(other, unit)), 1)
        if other.value.number.value
    ]
    applied = Operand(Interval.exact(share), announcement.figure)
    trials = [(base, form, _applied(form, base, applied)) for base in bases for form in _WAYS_TO_APPLY]
    if right := first_giving((trial for *_, trial in trials), stated):
        return Misapplied(right, None)
    for base, form, trial in trials[: 2 * len(_WAYS_TO_APPLY)] if number.fineness >= _BEYOND_CHANCE else ():
        for other in _ROUND_SHARES if form in _WAYS_TO_APPLY[:2] else ():
            used = _applied(form, base, Operand(Interval.exact(other)))
            if trial and used and abs(used.result.value - number.value) <= number.step * 0.51:
                return Misapplied(trial, _says(announcement, Amount(round(100 * other, 1), "%")))
    return None


def _over_a_day(figure: Figure, unit: Unit) -> Iterator[Interval]:
    """Prose drops the `por dia` of a daily amount."""
    if figure.value.amount.unit == f"{unit.name}/dia":
        yield ONE


def _applied(form: str, base: Operand, share: Operand) -> Trial | None:
    expression, operands = parse(form), {"X": base, "p": share}
    result = outcome(expression, operands, ONE) if expression else None
    return Trial(Witness.INFERENCE, expression, operands, ONE, result) if expression and result else None


def _says(announcement: _Announcement, used: Text | float) -> Text:
    return Message(
        "the text says {announced}, and the calculation uses {used}", announced=announcement.shown, used=used
    )


def _is_applied(announcement: _Announcement, worked: Trial) -> bool:
    return any(
        abs(operand.value.value / form - 1) < 0.011
        for operand in worked.operands.values()
        for form in announcement.forms
        if form
    )


def _in_figures(context: Context, figure: Figure) -> Iterator[_Announcement]:
    for other in context.scope.earlier(figure, 4):
        if figure.row - other.row > _ANNOUNCED_WITHIN or other.is_computed or not other.in_prose:
            break
        amount, number = other.value.amount, other.value.number.value
        is_its_own = figure.quotes(other) or (
            bool(figure.formulas) and context.says(other.said, "surcharge") and other not in context.carried.used
        )
        if amount.unit == "%" and 0 < number < 100 and is_its_own:
            share = number / 100
            forms = (share, 1 + share, 1 - share, number, 100 + number, 100 - number, 1 / share, 1 / (1 - share))
            yield _Announcement(amount, forms, share=share, figure=other)
        elif amount.unit in ("dia", "h") and other.row == figure.row and number > 1:
            yield _Announcement(
                amount,
                (number, number * 24, number * 60, number * 3600, 24 / number, number / 24),
                count=number,
                figure=other,
            )


def _in_words(figure: Figure) -> Iterator[_Announcement]:
    for match in _FRACTION.finditer(fold(figure.said)):
        parts = (
            int(match[1])
            if match[1]
            else next(value for start, value in _DENOMINATORS.items() if match[2].startswith(start))
        )
        forms = (parts, parts * 1000, 1 / parts, 86.4 / parts, 24 / parts, 86400 / parts)
        yield _Announcement(f"1/{parts}", forms, count=parts)


def _is_free(operand: Operand) -> bool:
    literal = operand.literal
    if literal is None or operand.is_exponent or (operand.figure and operand.figure.surely_named):
        return False
    return literal.printed.decimals <= 3 and literal.printed.digits <= 3
