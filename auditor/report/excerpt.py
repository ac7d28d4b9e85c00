"""The piece of the original that lets a reviewer verify a check without opening the file."""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from auditor.model.check import Amount, Check
from auditor.model.document import Cell, Document, Row
from auditor.model.place import Place
from auditor.notation.numbers import read_number
from auditor.report.crop import Crop, Cropper

ROWS_BEFORE, ROWS_AFTER = 4, 2
LEAST_COLUMNS, MOST_COLUMNS = 6, 15
"""With fewer cells, a row is a label and its value, and not part of a table of numbers."""
MOST_CHARACTERS = 260
MOST_CROPS = 300
"""Past this many, checks quote the text as read, which keeps the report a few megabytes at most."""

_NUMBER = re.compile(r"\d(?:[\d.,]*\d)?")
_ADDRESS = re.compile(r"([A-Z]+)(\d+)")


@dataclass(frozen=True, slots=True)
class Quote:
    """Text around the figure judged. `marked` is empty where the figure is not in it."""

    before: str
    marked: str = ""
    after: str = ""
    role: str = ""
    """"judged", "input" or nothing."""


@dataclass(frozen=True, slots=True)
class QuotedRow:
    number: int | None
    cells: tuple[Quote, ...]


@dataclass(frozen=True, slots=True)
class Passage:
    """Lines of text, or the cells of a table when `is_grid`."""

    kind: ClassVar[str] = "passage"
    rows: tuple[QuotedRow, ...]
    is_grid: bool = False
    letters: tuple[str, ...] = ()
    formula: str = ""


class Excerpts:
    """The excerpts of one document. Keep it between renderings: it remembers the crops, which are slow to make."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._cropper = Cropper(document)

    def of(self, checks: list[Check]) -> list[Crop | Passage | None]:
        """An excerpt for each check. The first checks have the first claim on crops."""
        croppable = [index for index, check in enumerate(checks) if check.at.box][:MOST_CROPS]
        in_page_order = sorted(croppable, key=lambda index: checks[index].at.page or 0)
        crops = {index: self._crop(checks[index]) for index in in_page_order}
        return [crops.get(index) or self._passage(check) for index, check in enumerate(checks)]

    def line(self, place: Place) -> str:
        """The line as a person would see it, without the markup of a text file."""
        index = self._row_at.get(_row_key(place))
        return place.text if index is None else self._document.rows[index].text

    @cached_property
    def _row_at(self) -> dict[object, int]:
        return {_row_key(row.cells[0].place): index for index, row in enumerate(self._document.rows)}

    def _crop(self, check: Check) -> Crop | None:
        index = self._row_at.get(_row_key(check.at))
        above = None if index is None else self._heading_of(index, None)
        return self._cropper.crop(check, None if above is None else self._document.rows[above])

    def _passage(self, check: Check) -> Passage | None:
        index = self._row_at.get(_row_key(check.at))
        if index is None:
            alone = QuotedRow(check.at.line, (_quote(check.at.text, check.stated),))
            return Passage((alone,)) if check.at.text else None
        rows = self._document.rows
        row = rows[index]
        around = range(max(index - ROWS_BEFORE, 0), min(index + ROWS_AFTER + 1, len(rows)))
        if row.grid is None and len(row.cells) < LEAST_COLUMNS:
            return _lines([rows[near] for near in around], row, check)
        judged = _judged_column(row, check)
        near_rows = [rows[near] for near in around if _same_table(rows[near], row)]
        above = self._heading_of(index, judged)
        heading = [] if above is None or above in around else [rows[above]]
        return _grid([*heading, *near_rows], row, judged, check)

    def _heading_of(self, index: int, column: int | None) -> int | None:
        """The index of the row that names the column, where the figure stands in a table of numbers."""
        rows = self._document.rows
        if len(rows[index].cells) < LEAST_COLUMNS:
            return None
        for above in range(index - 1, -1, -1):
            if not _same_table(rows[above], rows[index]):
                break
            cells = _by_column(rows[above])
            names = [cell for cell in cells.values() if cell.text[:1].isalpha()]
            if (column is None or column in cells) and 2 * len(names) > len(cells):
                return above
        return None


def _row_key(place: Place) -> object:
    if place.sheet is not None:
        return place.sheet, _row_number(place)
    return place.page, place.line, place.paragraph, place.text if place.page else ""


def _row_number(place: Place) -> int | None:
    address = _ADDRESS.match(place.cell or "")
    return int(address[2]) if address else place.line or place.paragraph


def _same_table(one: Row, other: Row) -> bool:
    """Without a grid, as in text with tabs, only rows of the same length are known to line up."""
    return one.grid == other.grid and (one.grid is not None or len(one.cells) == len(other.cells))


def _by_column(row: Row) -> dict[int, Cell]:
    return {position if cell.column is None else cell.column: cell for position, cell in enumerate(row.cells)}


def _lines(rows: list[Row], judged: Row, check: Check) -> Passage:
    def quoted(row: Row) -> QuotedRow:
        quote = _quote(row.text, check.stated) if row is judged else Quote(_shortened(row.text))
        return QuotedRow(_row_number(row.cells[0].place), (quote,))

    return Passage(tuple(map(quoted, rows)))


def _judged_column(row: Row, check: Check) -> int | None:
    """None where the row holds the same number twice: a mark on the wrong one would mislead."""
    cells = _by_column(row).items()
    if check.at.cell:
        return next((column for column, cell in cells if cell.place.cell == check.at.cell), None)
    holding = [column for column, cell in cells if _quote(cell.text, check.stated).marked]
    return holding[0] if len(holding) == 1 else None


def _grid(rows: list[Row], judged_row: Row, judged: int | None, check: Check) -> Passage:
    used = {(given.at.sheet, given.at.cell) for given in check.inputs if given.at.cell}
    sample = {column: cell for row in rows for column, cell in _by_column(row).items()}
    own = _by_column(judged_row)

    def is_input(cell: Cell | None) -> bool:
        return cell is not None and (cell.place.sheet, cell.place.cell) in used

    def remoteness(column: int) -> tuple[bool, int]:
        return not (column in (judged, min(own)) or is_input(own.get(column))), abs(column - (judged or 0))

    def quoted(row: Row, column: int) -> Quote:
        cell = _by_column(row).get(column)
        text = _shortened(cell.text) if cell else ""
        if row is judged_row and judged in (None, column):
            return Quote(text, role="judged")
        return Quote(text, role="input" if is_input(cell) else "")

    columns = sorted(sorted(sample, key=remoteness)[:MOST_COLUMNS])
    shown = [QuotedRow(_row_number(row.cells[0].place), tuple(quoted(row, each) for each in columns)) for row in rows]
    letters = tuple(address[1] for column in columns if (address := _ADDRESS.match(sample[column].place.cell or "")))
    formula = own[judged].formula if judged is not None else None
    return Passage(tuple(shown), True, letters, formula.source if formula else "")


def _quote(text: str, stated: Amount | None) -> Quote:
    """The text with the last printing of `stated` marked, since a result stands after its working."""
    printings = [number for number in _NUMBER.finditer(text) if stated and _spells(number[0], stated)]
    if not printings:
        return Quote(_shortened(text), role="judged")
    start, end = printings[-1].span()
    before = text[:start] if start <= MOST_CHARACTERS else "…" + text[start - MOST_CHARACTERS : start]
    return Quote(before, text[start:end], _shortened(text[end:]), "judged")


def _spells(digits: str, stated: Amount) -> bool:
    number = read_number(digits)
    readings = [reading for reading in (number, number and number.other) if reading]
    return any(math.isclose(reading.value, abs(stated.value)) for reading in readings)


def _shortened(text: str) -> str:
    return text if len(text) <= MOST_CHARACTERS else text[:MOST_CHARACTERS] + "…"
