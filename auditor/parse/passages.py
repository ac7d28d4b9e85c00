"""A document's lines and table rows as the namer reads them, each cell under its header."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from auditor.model.document import Cell, Row
from auditor.names.passages import Passage
from auditor.notation.tokens import Kind, Token, tokenize
from auditor.parse.layout import Layout
from auditor.parse.ledger import Section
from auditor.parse.lines import Line
from auditor.parse.prose import with_spelt_numbers
from auditor.parse.tables import Table
from auditor.parse.tables.table import Entry

_INTERRUPTED = 2
"""A table goes on after so many lines of one cell, such as the titles of its groups of rows."""
_MOST_RECORDS = 14
"""Of a longer table, the other rows are more of the same, and are left to the checks on tables."""
_LONGEST_HEADER = 80
_MEASURE = re.compile(r"\d,\d+ ?[a-zA-Z]")


def passages_of(layout: Layout, subjects: Sequence[str]) -> Iterator[tuple[Line, Passage]]:
    """The lines outside tables and the records of the tables that are about water supply, in reading order."""
    rows, sections, headings = layout.document.rows, layout.sections, layout.headings
    records = [each for index, table in enumerate(layout.tables) for each in _records(table, -1 - index, rows)]
    found = [each for each in (*((line, None) for line in layout.lines), *records) if subjects[each[0].row] == "water"]
    numbers: dict[Section, int] = {}
    above = _Headers(rows)
    for line, headed in sorted(found, key=lambda each: each[0].row):
        if line.row in headings:
            above.interrupt()
            continue
        section, tokens = sections[line.row], with_spelt_numbers(line, line.tokens())
        headers, table = headed or above.over(line, tokens)
        titles = tuple(each.title for each in reversed(section.path) if each.title)
        yield line, Passage(line.text, tokens, titles, numbers.setdefault(section, len(numbers)), headers, table)


def _records(table: Table, key: int, rows: Sequence[Row]) -> Iterator[tuple[Line, tuple[tuple[str, ...], int]]]:
    count = len(table.records)
    entries: list[tuple[int, str, Mapping[int, Entry | None]]] = [
        (record.row, record.label, {index: column.entries[at] for index, column in enumerate(table.columns)})
        for at, record in enumerate(table.records)
        if at < _MOST_RECORDS - 1 or at == count - 1
    ]
    entries += [(each.row, each.label, each.entries) for each in table.totals]
    for index, label, found in entries:
        row = rows[index]
        headed = [(entry, table.columns[at].header, table.columns[at].unit) for at, entry in found.items() if entry]
        cells = [replace(entry.cell, text=entry.text, place=entry.at, words=()) for entry, _, _ in headed]
        headers = [f"{text} ({unit.name})" if unit and "(" not in text else text for _, text, unit in headed]
        if label and cells and label != cells[0].text:
            cells, headers = [Cell(label, row.cells[0].place), *cells], ["", *headers]
        if cells:
            yield Line.of(index, row, cells), (tuple(headers), key)


class _Headers:
    """Follows the rows of cells that the table finder left alone, and remembers the last that may head columns."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self._rows = rows
        self._above: list[Row] = []
        self._start = self._last = self._interruptions = 0

    def interrupt(self) -> None:
        self._interruptions += 1
        if self._interruptions > _INTERRUPTED:
            self._above = []

    def over(self, line: Line, tokens: Sequence[Token]) -> tuple[tuple[str, ...], int | None]:
        """The header of each cell of the line, and the row at which its table starts."""
        row = self._rows[line.row]
        if len(row.cells) < 2:
            self.interrupt()
            return (), None
        if self._above and not _are_of_one_table(self._above[-1], row):
            self._above = []
        is_set_apart = bool(self._interruptions) or row.after_gap or row.emphasised or line.row == self._last + 1
        self._interruptions = 0
        if _is_a_header(row, is_first=not self._above or is_set_apart or len(row.cells) != len(self._above[0].cells)):
            goes_on = line.row == self._last + 1 and len(self._above) == 1
            self._above, self._start = ([*self._above, row], self._start) if goes_on else ([row], line.row)
            self._last = line.row
            return (), None
        if not self._above or len(line.spans) != sum(token.kind is Kind.BREAK for token in tokens) + 1:
            return (), None
        cells = [span.cell for span in line.spans]
        found = [_texts_over(header, cells) for header in self._above]
        return tuple(" ".join(filter(None, texts)) for texts in zip(*found, strict=True)), self._start


def _are_of_one_table(header: Row, row: Row) -> bool:
    first, second = header.cells[0].place, row.cells[0].place
    return first.sheet == second.sheet and (header.grid == row.grid or first.page != second.page)


def _is_a_header(row: Row, is_first: bool) -> bool:
    """No cell is a figure, but for years; or it opens a table and its numbers name the columns, as `DN 100` does."""
    cells = [tokenize(cell.text[:_LONGEST_HEADER]) for cell in row.cells]
    figures = [tokens[0] for tokens in cells if tokens and tokens[0].kind is Kind.NUMBER and len(tokens) < 3]
    if any("=" in cell.text or ":" in cell.text[:-1] for cell in row.cells) or row.cells[0].text.endswith(":"):
        return False
    are_dates = len(figures) > 1 and all(_is_a_date(token) for token in figures)
    longest = _LONGEST_HEADER if len(row.cells) > 2 else _LONGEST_HEADER // 4
    is_worded = all(len(cell.text) < longest for cell in row.cells[1:]) and not _MEASURE.search(row.text)
    has_units = sum("(" in cell.text for cell in row.cells[1:]) > 1
    return are_dates or (not figures and is_worded and (is_first or has_units or len(row.cells) > 5))


def _is_a_date(token: Token) -> bool:
    if token.unit:
        return token.unit.name == "ano"
    return len(token.text) == 4 and token.text[:2] in ("19", "20") and token.text.isdigit()


def _texts_over(header: Row, cells: Sequence[Cell]) -> list[str]:
    """By the grid's columns, by the boxes on the page, or else by counting from the right."""
    if all(cell.column is not None for cell in (*header.cells, *cells)):
        spanned = {(each.column or 0) + at: each.text for each in header.cells for at in range(each.span)}
        return [spanned.get(cell.column or 0, "") for cell in cells]
    if len(cells) != len(header.cells) and all(cell.place.box for cell in (*header.cells, *cells)):
        return [_nearest(cell, {each.text: each for each in header.cells}) for cell in cells]
    texts = [each.text for each in header.cells][-len(cells) :]
    return [""] * (len(cells) - len(texts)) + texts


def _nearest(cell: Cell, headers: Mapping[str, Cell]) -> str:
    def distance(text: str) -> float:
        one, other = cell.place.box, headers[text].place.box
        return max(one.left - other.right, other.left - one.right) if one and other else 0.0

    return min(headers, key=distance)
