"""The usual suspects behind a wrong cell or a wrong total."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from auditor.checks.tables.fits import Fit, FromColumn
from auditor.checks.tables.sheet import Sheet, Spot
from auditor.model.message import Message, Text
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.numbers import Printed
from auditor.notation.tree import symbols

_TELLING_DIGITS = 3


def cause_of_cell(sheet: Sheet, fit: Fit, row: int) -> Text | None:
    spot = Spot(row, fit.result)
    expected = fit.predict(sheet, np.array([row])).interval(0)
    suspects = (
        _known_mistakes(sheet, fit, row),
        _branches(sheet, fit, row, expected),
        _count_ignored(sheet, fit, row),
        _neighbours(sheet, fit, row),
        _copies(sheet, spot),
        slips(sheet.entry(spot).printed, expected),
    )
    return next((cause for found in suspects for cause in found), None)


def miscounted(sheet: Sheet, spots: Sequence[Spot], excess: Interval) -> Iterator[Text]:
    """`excess` is how much a stated sum holds beyond the sum of these cells."""
    # The rows at either end are the likeliest to fall outside a range.
    for spot in (*spots[-1:], *spots[:-1]):
        term = float(sheet.stated[spot.column].value[spot.row])
        if term and excess.low <= -term <= excess.high:
            yield Message("The sum leaves out the row “{row}”.", row=sheet.row_names[spot.row])
        elif term and excess.low <= term <= excess.high:
            yield Message("The sum counts the row “{row}” twice.", row=sheet.row_names[spot.row])


def slips(printed: Printed, expected: Interval) -> Iterator[Text]:
    if printed.value * expected.value <= 0:
        return
    power = round(math.log10(printed.value / expected.value))
    if power and printed.digits > 1 and printed.range.meets(expected.scaled(10.0**power)):
        yield Message("The decimal comma is out of place.")
    digits = f"{abs(printed.value):.{max(printed.decimals, 0)}f}"
    right = f"{abs(expected.value):.{max(printed.decimals, 0)}f}"
    if len(digits) == len(right) and sorted(digits) == sorted(right):
        yield Message("Two digits are swapped.")


def _known_mistakes(sheet: Sheet, fit: Fit, row: int) -> Iterator[Text]:
    for formula, says in fit.relation.mistakes if fit.relation else ():
        expression = parse(formula)
        bound = expression is not None and set(symbols(expression)) <= {"π", *fit.terms}
        if expression is not None and bound and replace(fit, formula=expression).holds_at(sheet, row):
            yield says


def _branches(sheet: Sheet, fit: Fit, row: int, expected: Interval) -> Iterator[Text]:
    for term in fit.columns:
        if term.rows == "children":
            excess = sheet.stated[fit.result].interval(row).minus(expected)
            yield from miscounted(sheet, term.spots(sheet, row), excess)


def _count_ignored(sheet: Sheet, fit: Fit, row: int) -> Iterator[Text]:
    for term in fit.columns:
        if sheet.table.columns[term.column].is_a("count"):
            value = float(sheet.given[term.column].value[row])
            expected = fit.predict(sheet, np.array([row])).interval(0)
            if value and expected.scaled(1 / value).meets(sheet.stated[fit.result].interval(row)):
                yield Message("The unit value was not multiplied by the quantity.")


def _neighbours(sheet: Sheet, fit: Fit, row: int) -> Iterator[Text]:
    if sheet.entry(Spot(row, fit.result)).printed.digits < _TELLING_DIGITS:
        return
    for term in fit.terms.values():
        if not isinstance(term, FromColumn) or term.rows != "same":
            continue
        for other in (at for at in (row - 1, row + 1) if 0 <= at < sheet.size):
            with sheet.changed({Spot(row, term.column): sheet.stated[term.column].interval(other)}):
                holds = fit.holds_at(sheet, row)
            if holds:
                yield Message(
                    "It was worked with the “{column}” of the row “{row}”.",
                    column=sheet.column_names[term.column],
                    row=sheet.row_names[other],
                )


def _copies(sheet: Sheet, spot: Spot) -> Iterator[Text]:
    printed = sheet.entry(spot).printed
    for row, entry in enumerate(sheet.table.columns[spot.column].entries):
        if entry and row != spot.row and entry.printed == printed and printed.digits >= _TELLING_DIGITS:
            yield Message("It is the value of the row “{row}”.", row=sheet.row_names[row])
