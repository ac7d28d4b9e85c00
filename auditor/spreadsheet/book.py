"""A workbook as the cell checks consult it, and the one place where their findings are worded into a Check."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from auditor.model.check import Amount, Check, Severity, Verdict
from auditor.model.document import Cell, Document
from auditor.model.message import Listing, Text
from auditor.model.place import Place
from auditor.model.workbook import Area, Position, PositionIndex, Shape, Sheet, Value, Workbook, cell_name, same_value
from auditor.notation.units import read_unit
from auditor.spreadsheet.formula_text import FormulaText
from auditor.spreadsheet.lines import Line, lines_of

_NEGLIGIBLE = 0.005
_MOST_NAMED = 6
_SURE = {Severity.ERROR: 0.95, Severity.WARNING: 0.85, Severity.NOTE: 0.85}
"""The confidence of a finding, by its kind of evidence. It is set, and not learned."""
_LONGEST_LABEL = 80
_TOTAL = re.compile(r"total|soma|m[ée]dia|Σ|∑", re.IGNORECASE)


class Spot(NamedTuple):
    sheet: str
    position: Position


class Book:
    def __init__(self, document: Document, workbook: Workbook) -> None:
        self.workbook = workbook
        self.sheets = workbook.sheets_in_use()
        self._cells = document.cells

    def value(self, spot: Spot) -> Value | None:
        return self.workbook.sheets[spot.sheet].values.get(spot.position)

    def shape(self, spot: Spot) -> Shape | None:
        return self.workbook.sheets[spot.sheet].shapes.get(spot.position)

    def cell(self, spot: Spot) -> Cell | None:
        return None if self.value(spot) is None else self._cells.get((spot.sheet, cell_name(spot.position)))

    def number(self, spot: Spot) -> float | None:
        """None for a date too."""
        cell = self.cell(spot)
        return cell.value if cell else None

    def place(self, spot: Spot) -> Place:
        cell = self.cell(spot)
        return cell.place if cell else Place("", sheet=spot.sheet, cell=cell_name(spot.position))

    def source(self, spot: Spot) -> FormulaText:
        cell, shape = self.cell(spot), self.shape(spot)
        if cell and cell.formula:
            return FormulaText(cell.formula.source)
        return FormulaText(shape.text(spot.position) if shape else "")

    def inputs(self, spot: Spot) -> list[Area]:
        shape = self.shape(spot)
        return shape.areas(spot.position) if shape else []

    def filled(self, area: Area) -> list[Spot]:
        return [Spot(area.sheet, position) for position in self.workbook.sheets[area.sheet].filled.within(area)]

    def shapes(self) -> Iterator[tuple[Sheet, Shape, Sequence[Position]]]:
        return ((sheet, shape, cells) for sheet in self.sheets for shape, cells in sheet.copies.items())

    @cached_property
    def lines(self) -> list[tuple[Sheet, Line]]:
        return [(sheet, line) for sheet in self.sheets for line in lines_of(sheet)]

    def readers(self, spot: Spot) -> list[Spot]:
        """The formulas that read a cell."""
        candidates = (*self._readers.get((spot.sheet, spot.position[0]), ()), *self._readers.get((spot.sheet, 0), ()))
        return [reader for area, reader in candidates if area.holds(*spot)]

    @cached_property
    def _readers(self) -> dict[tuple[str, int], list[tuple[Area, Spot]]]:
        """What is read and by which formula, by sheet and row. Areas of several rows are under row 0."""
        found: dict[tuple[str, int], list[tuple[Area, Spot]]] = {}
        for sheet, shape, positions in self.shapes():
            for position in positions:
                for area in shape.areas(position):
                    row = area.top if area.top == area.bottom else 0
                    found.setdefault((area.sheet, row), []).append((area, Spot(sheet.name, position)))
        return found

    @cached_property
    def _words(self) -> dict[str, PositionIndex]:
        """Where each sheet has text with a letter in it."""
        return {
            name: PositionIndex(
                cell for cell, value in sheet.values.items() if type(value) is str and any(map(str.isalpha, value))
            )
            for name, sheet in self.workbook.sheets.items()
        }

    def label(self, spot: Spot) -> str:
        """The first text in the cell's row and, in a table, the heading of its column."""
        sheet, (row, column) = spot
        words = self.row_label(spot)
        beside = self.filled(Area(sheet, row, max(column - 2, 1), row, column + 2))
        if words and sum(self.number(other) is not None for other in beside) < 2:
            return words
        spans = self._words[sheet].spans(Area(sheet, 1, column, row - 1, column))
        above = [(self._words[sheet].rows[column][end - 1], column) for _, start, end in spans if start < end]
        heading = self._first_text(sheet, above)
        return ", ".join(filter(None, (words, heading))) or self.place(spot).render("en")

    def row_label(self, spot: Spot) -> str:
        row, column = spot.position
        return self._first_text(spot.sheet, self._words[spot.sheet].within(Area(spot.sheet, row, 1, row, column - 1)))

    def unit(self, spot: Spot) -> str:
        """The unit in the cell's number format or in the cell to its right, if there is one."""
        cell, (row, column) = self.cell(spot), spot.position
        if cell is None or cell.value is None:
            return ""
        written = re.sub(r"^\D*[\d,]+(E[-+]\d+)?", "", cell.text).strip()
        beside = self.value(Spot(spot.sheet, (row, column + cell.span)))
        unit = read_unit(written or (beside if isinstance(beside, str) else "-"))
        return unit.name if unit else ""

    def is_total(self, spot: Spot) -> bool:
        return bool(_TOTAL.search(self.row_label(spot)))

    def _first_text(self, sheet: str, positions: Sequence[Position]) -> str:
        return self.place(Spot(sheet, positions[0])).text[:_LONGEST_LABEL] if positions else ""

    def amount(self, spot: Spot, value: Value | None) -> Amount | None:
        """A value for that cell: a percentage where the cell shows one."""
        if not isinstance(value, float):
            return None
        cell = self.cell(spot)
        return Amount(value * 100, "%") if cell and cell.text.endswith("%") else Amount(value, self.unit(spot))

    def finding(
        self, rule: str, severity: Severity, spots: Sequence[Spot], message: Text, expected: Value | None = None
    ) -> Check:
        """A discrepancy at the first of `spots`. The rest are further places of the same mistake."""
        first = spots[0]
        return Check(
            rule,
            Verdict.DISCREPANCY,
            self.place(first),
            message,
            severity,
            subject=self.label(first),
            stated=self.amount(first, self.number(first)),
            expected=self.amount(first, expected),
            also_at=tuple(self.place(spot) for spot in dict.fromkeys(spots) if spot != first),
            confidence=_SURE[severity],
            kind="remark" if severity is Severity.NOTE else "result",
        )


def matters(stated: Value | None, expected: Value | None) -> bool:
    """Whether two values differ by more than a negligible share."""
    if isinstance(stated, float) and isinstance(expected, float):
        return not same_value(stated, expected) and abs(stated - expected) >= _NEGLIGIBLE * abs(expected)
    return not same_value(stated, expected)


def abridged(items: Sequence[Text | str]) -> Listing:
    return Listing((*items[:_MOST_NAMED], "…") if len(items) > _MOST_NAMED else tuple(items))


@lru_cache(maxsize=4096)
def only_adds(pieces: tuple[str, ...]) -> bool:
    """Whether a skeleton does nothing but add and subtract its references."""
    return not re.sub(r"SUM|[-+(), ]", "", "".join(pieces))
