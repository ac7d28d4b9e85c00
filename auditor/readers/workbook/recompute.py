"""Recomputes a stored workbook, and tells a stale value from a formula that the engine works out differently."""

import re
from collections.abc import Mapping
from functools import cache

from auditor.model.message import Message, Text
from auditor.model.workbook import ErrorValue, Position, PositionIndex, Shape, Sheet, Value, Workbook, same_value
from auditor.readers.workbook import edges
from auditor.readers.workbook.calculator import Calculator, Formulas, Results
from auditor.readers.workbook.names import QUOTED
from auditor.readers.workbook.number_format import compile_format
from auditor.readers.workbook.shapes import Shapes
from auditor.readers.workbook.stored import PLAIN, StoredBook, StoredSheet

# On numbers, every spreadsheet program agrees on these. With any other function a difference may be the engine's.
_DEPENDABLE = frozenset(
    [
        "ABS",
        "ACOS",
        "AND",
        "ASIN",
        "ATAN",
        "AVERAGE",
        "CEILING",
        "COS",
        "COUNT",
        "DEGREES",
        "EXP",
        "FALSE",
        "HLOOKUP",
        "IF",
        "IFERROR",
        "INDEX",
        "INT",
        "LN",
        "LOG",
        "LOG10",
        "MATCH",
        "MAX",
        "MEDIAN",
        "MIN",
        "NOT",
        "OR",
        "PI",
        "POWER",
        "PRODUCT",
        "RADIANS",
        "ROUND",
        "ROUNDDOWN",
        "ROUNDUP",
        "SIN",
        "SQRT",
        "SUM",
        "SUMIF",
        "SUMPRODUCT",
        "SUMSQ",
        "TAN",
        "TRUE",
        "TRUNC",
        "VLOOKUP",
    ]
)
_ARITHMETIC_ERRORS = (ErrorValue("#DIV/0!"), ErrorValue("#NUM!"))
# Excel turns what is left of subtracting two nearly equal numbers into zero.
_CANCELLATION = 1e-13
_ITERATION_STEP = 0.001


def recompute(book: StoredBook, shapes: Shapes) -> Workbook:
    """Formulas saved with no value get theirs in `book`."""
    found = {sheet.name: shapes.of_sheet(sheet) for sheet in book.sheets}
    aside, live = {}, {}
    for sheet in book.sheets:
        cells, values = found[sheet.name], sheet.values
        # SUBTOTAL leaves out other subtotals, which it can only know by their formulas.
        subtotals = {s for s in set(cells.values()) if "SUBTOTAL" in s.skeleton.functions and not s.skeleton.obstacle}
        live[sheet.name] = {cell: shape for cell, shape in cells.items() if cell not in values or shape in subtotals}
        aside[sheet.name] = {cell: shape for cell, shape in cells.items() if cell not in live[sheet.name]}
    stored = {sheet.name: sheet.values for sheet in book.sheets}
    results = Calculator(stored).run(aside, live, {sheet.name: sheet.arrays for sheet in book.sheets})
    for sheet in book.sheets:
        for cell in live[sheet.name]:
            if (result := results.get(sheet.name, {}).get(cell)) is not None:
                sheet.values.setdefault(cell, result)
    _retry_at_edges(aside, stored, results)
    sheets = {
        sheet.name: _compare(book, sheet, found[sheet.name], results.get(sheet.name, {}), stored)
        for sheet in book.sheets
    }
    return Workbook(sheets, Calculator(stored), book.iterates)


def _retry_at_edges(formulas: Formulas, stored: Mapping[str, Mapping[Position, Value]], results: Results) -> None:
    """Where a stored value is what a spreadsheet's way of rounding and comparing gives, it becomes the result."""
    rewritten = cache(edges.on_fifteen_digits)
    retried = {
        name: {
            cell: other
            for cell, shape in cells.items()
            if not same_value(results.get(name, {}).get(cell), stored[name][cell]) and not shape.skeleton.obstacle
            if (other := rewritten(shape))
        }
        for name, cells in formulas.items()
    }
    for name, cells in Calculator(stored, edges.FUNCTIONS).run(retried, {}, {}).items():
        results[name] |= {cell: result for cell, result in cells.items() if same_value(result, stored[name][cell])}


def _compare(
    book: StoredBook,
    sheet: StoredSheet,
    shapes: dict[Position, Shape],
    results: Mapping[Position, Value | None],
    stored: Mapping[str, Mapping[Position, Value]],
) -> Sheet:
    copies: dict[Shape, list[Position]] = {}
    stale: dict[Position, Value] = {}
    obstacles: dict[Position, Text] = {}
    arrays = {cell for area in sheet.arrays.values() for cell in area.positions()}
    for cell, shape in shapes.items():
        copies.setdefault(shape, []).append(cell)
        result, value = results.get(cell), sheet.values.get(cell)
        if result is None:
            obstacles[cell] = shape.skeleton.obstacle or Message("the calculation gave no result")
        elif same_value(result, value) or _agree(book, sheet, cell, result, inputs := _inputs(shape, cell, stored)):
            continue
        elif cell not in arrays and _is_certain(shape, result, inputs):
            stale[cell] = result
        else:
            obstacles[cell] = Message("its result varies with the spreadsheet program and its settings")
    hidden = (sheet.hidden, frozenset(sheet.hidden_rows), frozenset(sheet.hidden_columns))
    return Sheet(sheet.name, sheet.values, PositionIndex(sheet.values), shapes, copies, stale, obstacles, *hidden)


def _inputs(shape: Shape, cell: Position, stored: Mapping[str, Mapping[Position, Value]]) -> list[Value | None]:
    """The value at the first corner of each reference."""
    return [stored[area.sheet].get((area.top, area.left)) for area in shape.areas(cell)]


def _agree(book: StoredBook, sheet: StoredSheet, cell: Position, result: Value, inputs: list[Value | None]) -> bool:
    """Whether the difference is one that the author's program and settings account for."""
    value = sheet.values[cell]
    if isinstance(result, str) and isinstance(value, str):
        return re.sub("[.,]", "", result) == re.sub("[.,]", "", value)
    if not (isinstance(result, float) and isinstance(value, float)):
        return isinstance(result, ErrorValue) and isinstance(value, ErrorValue)
    largest = max((abs(number) for number in inputs if isinstance(number, float)), default=0.0)
    if abs(result - value) <= max(largest * _CANCELLATION, _ITERATION_STEP if book.iterates else 0.0):
        return True
    show, _ = compile_format(sheet.styles.get(cell, PLAIN).number_format)
    return book.rounds_as_shown and show(result) == show(value)


def _is_certain(shape: Shape, result: Value, inputs: list[Value | None]) -> bool:
    """Whether any spreadsheet would give `result`. Text is read as a number by the rules of the author's language."""
    text = "".join(shape.skeleton.pieces)
    if shape.skeleton.functions - _DEPENDABLE or "&" in text or re.search(r"\d", "".join(re.findall(QUOTED, text))):
        return False
    if isinstance(result, ErrorValue) and result not in _ARITHMETIC_ERRORS:
        return False
    return not any(isinstance(value, str) and re.search(r"\d[.,/:]\d", value) for value in inputs)
