"""What the slips need to know of a cell or a total of a table: its inputs, and the rows that rival them."""

from collections.abc import Iterator, Sequence
from functools import partial, reduce

from auditor.causes.explaining import causes_of
from auditor.causes.slips import ASTRAY, Given, Rival, Situation
from auditor.derive.chance import Stated
from auditor.derive.derivation import ONE, Derivation, Operand, Source
from auditor.derive.forms import parsed
from auditor.derive.tables.formulas import ColumnFormula, Constant, FromColumn
from auditor.derive.tables.sheet import Sheet, Spot
from auditor.model.message import Message, Text
from auditor.notation.interval import Interval
from auditor.notation.numbers import Printed
from auditor.notation.tree import Expression, Operation, Symbol, symbols

_NEAR_ROWS = 30
_MOST_TERMS = 60
"""Of a longer sum, only the rows at its ends are tried, which are the likeliest to fall outside a range."""
_OF_A_TOTAL = frozenset({"left out", "twice", "comma", "swapped"})


def cause_of_cell(sheet: Sheet, fit: ColumnFormula, row: int) -> Text | None:
    spot, right = Spot(row, fit.result), fit.derivation(sheet, row)
    given, rivals = {}, {}
    for symbol, term in fit.terms.items():
        if isinstance(term, Constant) and term.figure:
            given[symbol] = Given(term.figure.name, term.figure.value.number, term.figure.value.unit)
        for at, own in enumerate(term.spots(sheet, row) if isinstance(term, FromColumn) else ()):
            name = sheet.column_names[own.column] if own.row == row else sheet.subject(own)
            given[symbol + "′" * at], rivals[symbol + "′" * at] = (
                _given(sheet, own, name),
                list(_neighbours(sheet, own)),
            )
    named = ((each.says, parsed(each.formula)) for each in (fit.relation.mistakes if fit.relation else ()))
    mistakes = [
        (says, formula, dict[str, Operand]()) for says, formula in named if set(symbols(formula)) <= {"π", *fit.terms}
    ]
    given = {symbol: each for symbol, each in given.items() if symbol in right.operands}
    own_cell = _given(sheet, spot, "")
    case = Situation(right, own_cell.number, own_cell.unit, given, rivals, list(_copies(sheet, spot)), (), mistakes)
    return _likeliest(case, sheet.as_stated(spot))


def cause_of_total(
    sheet: Sheet, terms: Sequence[Spot], right: Interval, printed: Printed, stated: Interval
) -> Text | None:
    """`right` is what the total should be. With no `terms`, only the slips of the result are tried."""
    tried = terms if len(terms) <= _MOST_TERMS else (*terms[:5], *terms[-5:])
    given = {f"X_{at}": _given(sheet, spot, sheet.row_names[spot.row]) for at, spot in enumerate(tried)}
    operands = {symbol: Operand(Interval.exact(each.number.value)) for symbol, each in given.items()}
    operands["rest"] = Operand(right.minus(Interval.exact(sum(each.number.value for each in given.values()))))
    rest: Expression = Symbol("rest")
    expression = reduce(lambda left, symbol: Operation("+", left, Symbol(symbol)), given, rest)
    case = Situation(
        Derivation(Source.RELATION, expression, operands, ONE, right), printed, None, given, only=_OF_A_TOTAL
    )
    return _likeliest(case, Stated(stated, printed.step, max(abs(stated.value), printed.step), printed.step))


def _likeliest(case: Situation, stated: Stated) -> Text | None:
    """Its words, if it accounts for the figure better than a slip of no usual kind."""
    causes = causes_of(case, stated)
    is_telling = causes and causes[0].odds > ASTRAY * stated.odds_astray(case.right.result.value)
    return causes[0].slip.says() if is_telling else None


def _given(sheet: Sheet, spot: Spot, name: str) -> Given:
    entry = sheet.entry(spot)
    return Given(f"“{name}”", entry.printed, entry.unit or sheet.table.columns[spot.column].unit)


def _neighbours(sheet: Sheet, spot: Spot) -> Iterator[Rival]:
    entries, column = sheet.table.columns[spot.column].entries, sheet.column_names[spot.column]
    for row in (at for at in (spot.row - 1, spot.row + 1) if 0 <= at < sheet.size):
        if entry := entries[row]:
            says = partial(_from_a_neighbour, column, sheet.row_names[row])
            yield Rival(entry.printed.value, 1.0, says)


def _copies(sheet: Sheet, spot: Spot) -> Iterator[Rival]:
    entries = sheet.table.columns[spot.column].entries
    for row in sorted(
        range(max(spot.row - _NEAR_ROWS, 0), min(spot.row + _NEAR_ROWS, sheet.size)),
        key=lambda row: abs(row - spot.row),
    ):
        if row != spot.row and (entry := entries[row]):
            says = partial(_copied, sheet.row_names[row])
            yield Rival(entry.printed.value, 1 / abs(row - spot.row), says)


def _from_a_neighbour(column: str, row: str) -> Text:
    return Message("It was worked with the “{column}” of the row “{row}”.", column=column, row=row)


def _copied(row: str) -> Text:
    return Message("It is the value of the row “{row}”.", row=row)
