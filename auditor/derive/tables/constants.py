"""The constants that a table works with: stated beside it, stated in the memorial, or inferred from its rows."""

import math
import re
from collections.abc import Iterator, Sequence

import numpy as np

from auditor.catalogue.columns import Operand
from auditor.catalogue.entries import Catalogue, Quantity
from auditor.derive.binder import Binder
from auditor.derive.derivation import ONE
from auditor.derive.tables.formulas import ColumnFormula, Constant, PerRow
from auditor.derive.tables.sheet import Sheet
from auditor.notation.interval import Interval
from auditor.notation.numbers import DIGITS, Printed, read_number
from auditor.notation.ranges import Floats, evaluate_points
from auditor.notation.units import Unit, match_unit, read_unit
from auditor.parse.ledger import Ledger
from auditor.parse.tables.table import Table

_NEWTON_STEPS = 7


class Declared:
    """What the memorial gives for the symbols that are no column. A foreign table has no `binder`."""

    def __init__(self, ledger: Ledger, catalogue: Catalogue, binder: Binder | None) -> None:
        self.ledger, self.catalogue, self._binder = ledger, catalogue, binder

    def near(self, table: Table, quantities: Sequence[str], unit: Unit | None) -> list[Constant]:
        """Their distinct values in `unit`: those stated around the table, then the nearest."""
        known = [self.catalogue.quantities[name] for name in quantities if name in self.catalogue.quantities]
        found = [constant for quantity in known for constant in self._noted(table, quantity, unit)]
        first = table.records[0].row
        figures = [
            (figure, quantity)
            for quantity in known
            for figure in (self._binder.surely(quantity) if self._binder else ())
        ]
        for figure, quantity in sorted(figures, key=lambda pair: abs(pair[0].row - first)):
            if interval := _converted(figure.value.number, figure.value.unit, quantity, unit):
                found.append(Constant(interval, figure))
        distinct: dict[float, Constant] = {}
        for constant in found:
            distinct.setdefault(round(constant.interval.value, 12), constant)
        return list(distinct.values())

    def _noted(self, table: Table, quantity: Quantity, unit: Unit | None) -> Iterator[Constant]:
        if not quantity.symbols:
            return
        symbols = "|".join(map(re.escape, quantity.symbols))
        text = table.notes.replace("_", "")
        for match in re.finditer(rf"(?<!\w)(?:{symbols}) ?= ?({DIGITS}) ?", text):
            number = read_number(match[1], self.ledger.document.rows[table.records[0].row].cells[0].decimal_point)
            beside = match_unit(text, match.end())
            own = number and _converted(number, beside and beside[0], quantity, quantity.unit)
            if number and own and quantity.is_plausible(own.value):
                yield Constant(_converted(number, beside and beside[0], quantity, unit) or own)


def _converted(number: Printed, printed: Unit | None, quantity: Quantity, unit: Unit | None) -> Interval | None:
    into_own = quantity.factor_from(printed) if printed else ONE
    onward = conversion(quantity.unit, unit)
    if into_own is None or onward is None:
        return None
    if printed is None and quantity.unit.name == "%" and not quantity.is_plausible(number.value):
        into_own = Interval.exact(100.0)
    chosen = "chosen" in quantity.traits and number.looks_chosen
    return (Interval.exact(number.value) if chosen else number.range).times(into_own).times(onward)


def conversion(printed: Unit, wanted: Unit | None) -> Interval | None:
    """A column of m³ may be wanted in L/s: its header leaves the day understood."""
    if wanted is None:
        return ONE
    if printed.dimension != wanted.dimension and "/" in wanted.name:
        per = wanted.name.partition("/")[2]
        printed = read_unit(f"{printed.name.partition('/')[0]}/{'dia' if per in ('s', 'h') else per}") or printed
    return printed.factor_to(wanted) if printed.dimension == wanted.dimension else None


def infer(fit: ColumnFormula, symbol: str, operand: Operand | None, sheet: Sheet) -> ColumnFormula | None:
    """The fit with the value of one constant that suits the most rows."""
    low, high = operand.within if operand else (-math.inf, math.inf)
    start = (math.sqrt(low * high) if low > 0 else (low + high) / 2) if operand else 1.0
    rows = sheet.sample
    stated = sheet.stated[fit.result].at(rows)
    solved, slope = _solve(fit, symbol, sheet, start)
    if not ((0.9 * low <= solved) & (solved <= 1.1 * high)).any() and low >= 0:
        return None
    predicted = fit.with_term(symbol, PerRow(solved)).predict(sheet, rows)
    ends = (solved + (stated.low - predicted.high) / slope, solved + (stated.high - predicted.low) / slope)
    common = _most_shared(np.minimum(*ends), np.maximum(*ends))
    if common is None or common[1] < low or common[0] > high:
        return None
    return fit.with_term(symbol, Constant(Interval(roundest(*common), *common), inferred=True))


def _solve(fit: ColumnFormula, symbol: str, sheet: Sheet, start: float) -> tuple[Floats, Floats]:
    """For each row, the constant that gives its result, and how fast the result moves with it."""
    rows = sheet.sample
    target = sheet.stated[fit.result].value[rows]
    known = {name: term.values(sheet, rows).value for name, term in fit.terms.items()}

    def result(values: Floats) -> Floats:
        return evaluate_points(fit.formula, {**known, symbol: values}) * fit.factor.value

    guess = np.full(len(rows), start)
    for _ in range(_NEWTON_STEPS):
        nudge = np.abs(guess) * 1e-5 + 1e-12
        found = result(guess)
        slope = (result(guess + nudge) - found) / nudge
        step = (target - found) / slope
        # Newton's step overshoots on a power of the constant; it may not cross zero there.
        guess = np.where((start > 0) & (guess + step <= 0) & (start != 1.0), guess / 3, guess + step)
        if not (np.abs(step) > 1e-4 * np.abs(guess)).any():
            break
    return guess, slope


def _most_shared(lows: Floats, highs: Floats) -> tuple[float, float] | None:
    known = np.isfinite(lows) & np.isfinite(highs)
    lows, highs = lows[known], highs[known]
    if not len(lows):
        return None
    covers = (lows[None, :] <= lows[:, None]) & (lows[:, None] <= highs[None, :])
    best = covers[covers.sum(axis=1).argmax()]
    return float(lows[best].max()), float(highs[best].min())


def roundest(low: float, high: float) -> float:
    """The number between the two that has the fewest digits."""
    middle = (low + high) / 2
    candidates = (float(f"{middle:.{digits}g}") for digits in range(1, 12))
    return next((number for number in candidates if low <= number <= high), middle)
