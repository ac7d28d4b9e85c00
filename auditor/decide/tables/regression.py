"""Holds a table of years against the regression that the memorial prints for it."""

from collections.abc import Iterator

import numpy as np

from auditor.decide.tables.reading import Reading, WrongColumn
from auditor.derive.tables.formulas import ColumnFormula, Constant, FromColumn, Term, Trial
from auditor.derive.tables.sheet import Sheet
from auditor.model.message import Message
from auditor.notation.interval import Interval
from auditor.notation.tree import Expression, Leaf, Number, Operation, Symbol, leaves, map_leaves, symbols
from auditor.parse.ledger import Ledger

REGRESSION_RULE = "table.regression"
_MOST_ROWS_ABOVE = 60
_NEAR = 0.25


def by_printed_regression(sheet: Sheet, ledger: Ledger) -> Reading:
    table, first = sheet.table, sheet.table.records[0].row
    years, populations = table.of_kind("year"), table.of_kind("population")
    formulas = [
        formula
        for row, symbol, formula in ledger.loose_formulas
        if 0 < first - row <= _MOST_ROWS_ABOVE and symbol[:1] in "PpYy" and _is_regression(formula.expression)
    ]
    if not (years and formulas) or sheet.size < 3:
        return Reading()
    trials = [
        (fit.on(sheet, sheet.all_rows), formula)
        for formula in formulas
        for column in populations
        for fit in _fits(sheet, formula.expression, years[0], column)
    ]
    near = [(t, formula) for t, formula in trials if np.nanmax(np.abs(t.stated.value / t.predicted.value - 1)) < _NEAR]
    if obeyed := [trial for trial, _ in near if trial.telling > 2 * trial.missed]:
        return Reading(obeyed=[max(obeyed, key=lambda trial: trial.merit)])
    # Several regressions are alternatives under study, of which the table may follow none.
    if not near or len(formulas) > 1 or formulas[0].shaky:
        return Reading()
    trial = min((trial for trial, _ in near), key=_unevenness)
    cause = Message("The table does not follow the regression printed at {place}.", place=formulas[0].at)
    return Reading(wrong=[WrongColumn(trial, cause)])


def _is_regression(expression: Expression) -> bool:
    fitted = sum(1 for leaf in leaves(expression) if isinstance(leaf, Number) and leaf.printed.digits > 2)
    return len(symbols(expression)) == 1 and fitted > 1


def _unevenness(trial: Trial) -> float:
    return float(np.nanstd(trial.stated.value - trial.predicted.value))


def _fits(sheet: Sheet, expression: Expression, year: int, column: int) -> Iterator[ColumnFormula]:
    """Its coefficients are rounded, and its variable is the year or the years since the first."""
    terms: dict[str, Term] = {"t": FromColumn(year)}
    start = float(np.nanmin(sheet.stated[year].value))

    def coefficient(leaf: Leaf) -> Expression:
        if isinstance(leaf, Symbol) or (leaf.printed.decimals == 0 and leaf.printed.value < 3000):
            return leaf
        name, half = f"k{len(terms)}", leaf.printed.step / 2
        terms[name] = Constant(Interval(leaf.printed.value, leaf.printed.value - half, leaf.printed.value + half))
        return Symbol(name)

    variable = Symbol(symbols(expression)[0])
    general = map_leaves(expression, coefficient)
    yield ColumnFormula(
        REGRESSION_RULE, column, map_leaves(general, lambda leaf: Symbol("t") if leaf == variable else leaf), terms
    )
    since = map_leaves(general, lambda leaf: Operation("-", Symbol("t"), Symbol("t0")) if leaf == variable else leaf)
    for origin in (start, start - 1):
        yield ColumnFormula(REGRESSION_RULE, column, since, {**terms, "t0": Constant(Interval.exact(origin))})
