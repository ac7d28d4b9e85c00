"""Joins the statements that speak of one figure: its legend, its formula, its substitution and its results."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from auditor.catalogue.words import fold, symbol_key
from auditor.notation.tree import Number, leaves
from auditor.parse.ledger import Section, Value
from auditor.parse.statements import Statement

_NEAR = 14
"""Rows within which a formula and its result are surely one figure."""
_FAR = 60


def merge(statements: Sequence[Statement], sections: Sequence[Section]) -> list[Statement]:
    """Statements left with no value are headings, legends, and formulas that no result claimed."""
    merged = _with_stray_values(statements)
    for index, statement in enumerate(merged):
        if statement.values and not statement.mention:
            _gather(merged, index, sections)
    _take_formulas_beside(merged)
    return _with_conversions(
        [each for each in merged if each.values or each.formulas or each.is_heading or (each.unit and each.label)]
    )


def same_symbol(first: str, second: str) -> bool:
    return bool(first) and symbol_key(first) == symbol_key(second)


def _with_stray_values(statements: Sequence[Statement]) -> list[Statement]:
    """Gives a value that stands alone to the label above it, and a block of values to the block of labels."""
    result: list[Statement] = []
    index = 0
    while index < len(statements):
        end = index
        while end < len(statements) and _is_stray(statements[end]):
            end += 1
        if end == index:
            result.append(statements[index])
            index += 1
            continue
        following = statements[end] if end < len(statements) else None
        _place_strays(result, statements[index:end], following)
        index = end
    return result


def _is_stray(statement: Statement) -> bool:
    return statement.is_bare and bool(statement.values) and not statement.mention and not statement.intro


def _place_strays(result: list[Statement], strays: Sequence[Statement], following: Statement | None) -> None:
    if dangling := _dangling_block(result, len(strays)):
        for taker, stray in zip(dangling, strays, strict=True):
            taker.values = stray.values
        return
    waiting: list[Statement] = []
    for earlier in reversed(result[-2 * len(strays) - 4 :]):
        if earlier.mention or earlier.is_enclosed:
            continue
        if (
            earlier.values
            or earlier.unreadable
            or (earlier.formulas and following and same_symbol(earlier.symbol, following.symbol))
        ):
            break
        waiting.insert(0, earlier)
    converted = len(strays) > 1 and _converts(strays[0].values[0], strays[1].values[0])
    in_a_block = len(strays) <= len(waiting) and not converted and not waiting[-1].formulas
    takers = waiting[-len(strays) :] if in_a_block else waiting[-1:]
    last = result[-1] if result else None
    for position, stray in enumerate(strays):
        if position < len(takers) and strays[0].row - takers[-1].row <= 2:
            last = takers[position]
            last.values = [value if value.unit else replace(value, unit=last.unit) for value in stray.values]
            last.across, last.row = stray.across, stray.row
            if not last.label and not last.symbol:
                last.label = last.intro
        elif last and last.values and stray.row - last.row <= 3 and _converts(last.values[0], stray.values[0]):
            last.values += stray.values
        else:
            result.append(stray)


def _dangling_block(statements: Sequence[Statement], count: int) -> list[Statement]:
    """OCR may give a column of values long after its column of `label =` lines."""
    block: list[Statement] = []
    for statement in reversed(statements[-_FAR:]) if count > 2 else ():
        if statement.dangles and not statement.values:
            block.insert(0, statement)
        elif block:
            break
    return block if len(block) == count else []


def _converts(first: Value, second: Value) -> bool:
    one, other = first.unit, second.unit
    return bool(
        one and other and one.name and other.name and one.dimension == other.dimension and one.scale != other.scale
    )


def _gather(statements: list[Statement], index: int, sections: Sequence[Section]) -> None:
    statement = statements[index]
    adjacent = True
    for earlier in reversed(statements[max(index - _FAR, 0) : index]):
        if earlier.mention or earlier.is_enclosed:
            continue
        same = same_symbol(statement.symbol, earlier.symbol) or (
            not statement.symbol and bool(statement.label) and fold(earlier.label) == fold(statement.label)
        )
        if statement.row - earlier.row > _FAR or (same and earlier.values):
            break
        if _gives_its_sides(earlier, statement):
            statement.formulas, earlier.formulas = [replace(earlier.formulas[0], rebuilt=True)], []
        elif earlier.is_heading:
            adjacent = False
        elif not earlier.values and (same or (adjacent and _leads_into(earlier, statement))):
            _absorb(statement, earlier, sections)
        elif not _explains_an_input(earlier, statement):
            adjacent = adjacent and not earlier.values and not earlier.formulas and not statement.intro
    for later in statements[index + 1 : index + 10] if statement.symbol and not statement.label else ():
        if same_symbol(statement.symbol, later.symbol) and not later.values and not later.formulas:
            _absorb(statement, later, sections)


def _take_formulas_beside(statements: Sequence[Statement]) -> None:
    """A formula in the last column, which no later result has claimed, is that of its own row."""
    for statement, beside in pairwise(each for each in statements if not (each.mention or each.is_enclosed)):
        is_its_symbol = not statement.symbol or same_symbol(statement.symbol, beside.symbol)
        is_a_remark = beside.row == statement.row and not (beside.values or beside.label)
        if statement.values and statement.label and not statement.formulas and is_a_remark and is_its_symbol:
            statement.formulas, beside.formulas = beside.formulas, []
            statement.symbol = beside.symbol


def _gives_its_sides(earlier: Statement, statement: Statement) -> bool:
    """`Medidas: 3,20 x 10,00 m` above an area."""
    if earlier.values or len(earlier.formulas) != 1 or statement.formulas or statement.row - earlier.row > 2:
        return False
    sides, unit = leaves(earlier.formulas[0].expression), statement.values[0].unit
    in_metres = isinstance(sides[-1], Number) and sides[-1].unit is not None and sides[-1].unit.name == "m"
    return in_metres and unit is not None and unit.dimension == (("m", len(sides)),)


def _explains_an_input(earlier: Statement, statement: Statement) -> bool:
    return (
        bool(earlier.symbol and earlier.label)
        and not earlier.formulas
        and bool(statement.formulas)
        and not statement.intro
        and statement.row - earlier.row < 8
    )


def _leads_into(earlier: Statement, statement: Statement) -> bool:
    """Whether it is the caption or the unnamed formula of a statement that has no label of its own."""
    if (
        statement.label
        or statement.is_bare
        or (earlier.dangles and statement.symbol)
        or statement.row - earlier.row > _NEAR
        or (
            earlier.label
            and statement.symbol
            and statement.formulas
            and any(each.is_numeric for each in earlier.formulas)
        )
    ):
        return False
    return not earlier.symbol or (not statement.symbol and statement.row - earlier.row <= 2)


def _absorb(statement: Statement, other: Statement, sections: Sequence[Section]) -> None:
    near = sections[other.row] is sections[statement.row] or abs(statement.row - other.row) <= 4
    if other.formulas and (near or not statement.formulas):
        superseded = any(not each.is_numeric for each in statement.formulas) and statement.row - other.row > 4
        is_adrift = not (other.symbol or other.label) and other.formulas[0].is_numeric and statement.row - other.row > 3
        close = near and statement.row - other.row <= 2 * _NEAR and not (superseded or is_adrift)
        statement.formulas[:0] = [
            formula if close else replace(formula, shaky=True, wordy=False) for formula in other.formulas
        ]
        other.formulas = []
    if not near:
        return
    if other.symbol or (other.label and not statement.symbol and not statement.label):
        statement.label = statement.label or other.label
    if not other.symbol and len(other.label or other.intro) > len("onde"):
        statement.intro = statement.intro or other.label or other.intro
    statement.intro = statement.intro or other.intro
    statement.symbol = statement.symbol or other.symbol
    if other.unit and statement.values[0].unit is None:
        statement.values[0] = replace(statement.values[0], unit=other.unit)


def _with_conversions(statements: Sequence[Statement]) -> list[Statement]:
    """`Q = 2,94 l/s` above `Q = 10,57 m³/h` is one figure."""
    result: list[Statement] = []
    for statement in statements:
        last = next(
            (earlier for earlier in reversed(result[-3:]) if not (earlier.mention or earlier.is_enclosed)), None
        )
        if last and last.values and statement.values and not statement.mention and _repeats(last, statement):
            if not statement.is_computed and len(last.across) == len(statement.across):
                if statement.across:
                    last.below.append([statement.values[0], *statement.across])
                else:
                    last.values += statement.values
                    last.equates = True
                continue
            statement.restates = last
        result.append(statement)
    return result


def _repeats(last: Statement, statement: Statement) -> bool:
    one, other = last.values[0].unit, statement.values[0].unit
    if statement.row - last.row > 2 + len(last.values) or not (one and other and one.dimension == other.dimension):
        return False
    if statement.continues and (one.scale != other.scale or "," not in statement.label):
        return True
    if one.scale == other.scale or not (one.name and other.name):
        return False
    if statement.label and not fold(statement.label).startswith("em "):
        return fold(f"{statement.label} {statement.topic}") == fold(f"{last.label} {last.topic}")
    if not statement.symbol or same_symbol(statement.symbol, last.symbol):
        return True
    converted = last.values[0].number.range.times(one.factor_to(other))
    return not last.symbol and converted.meets(statement.values[0].number.range)
