"""Splits each formula into a skeleton and relative references, so that all its copies are parsed once."""

import re
from collections.abc import Sequence

from auditor.model.workbook import (
    LAST_COLUMN,
    LAST_ROW,
    Area,
    Corner,
    Position,
    Reference,
    Shape,
    Skeleton,
    column_letters,
)
from auditor.readers.workbook.names import QUOTED, SHEET, spell_out
from auditor.readers.workbook.stored import StoredBook, StoredSheet, column_number
from auditor.readers.workbook.syntax import Syntax, analyse
from auditor.readers.workbook.writer import Writer, writer

_CELL = r"(\$?)([A-Za-z]{1,3})(\$?)(\d{1,7})"
_REFERENCE = re.compile(
    rf"""{QUOTED}|(?<![\w.$\]!])(?:({SHEET})!)?
    (?:{_CELL}(?::(?:\1!)?{_CELL})?|(\$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}}|\$?\d{{1,7}}:\$?\d{{1,7}}))(?![\w.(!\[])
    |'(?:[^']|'')*'""",
    re.VERBOSE,
)


class Shapes:
    """The shapes of one workbook's formulas."""

    def __init__(self, book: StoredBook) -> None:
        self._book = book
        self._sheets = {sheet.name.upper(): sheet.name for sheet in book.sheets}
        self._skeletons: dict[tuple[str, ...], Skeleton] = {}
        self._shapes: dict[tuple[str, Skeleton, tuple[Reference, ...]], Shape] = {}
        self.syntax: dict[Skeleton, Syntax] = {}

    def of_sheet(self, sheet: StoredSheet) -> dict[Position, Shape]:
        found: dict[Position, Shape] = {}
        above: dict[int, tuple[Shape, Writer | None]] = {}
        for position, source in sheet.formulas.items():
            row, column = position
            if position in sheet.arrays:
                shape = self._parse(sheet.name, position, source, is_array=True)
                found |= dict.fromkeys(sheet.arrays[position].positions(), shape)
                continue
            # Most formulas are a copy of the one above, which is far quicker to see than to parse.
            before, write = above.get(column, (None, None))
            if before and write and write(row) == source:
                shape = before
            else:
                shape = self._parse(sheet.name, position, source)
                above[column] = (shape, writer(shape, column) if shape is before else None)
            found[position] = shape
        if not (sheet.shared or sheet.arrays):
            return found
        found |= {position: found[master] for position, master in sheet.shared.items()}
        return dict(sorted(found.items(), key=lambda item: item[0]))

    def _parse(self, sheet: str, position: Position, source: str, is_array: bool = False) -> Shape:
        text = spell_out(source, self._book, sheet, position)
        pieces, references, end = [], [], 0
        for match in _REFERENCE.finditer(text):
            if reference := self._reference(match, sheet, position):
                pieces.append(text[end : match.start()])
                references.append(reference)
                end = match.end()
        skeleton = self._skeleton((*pieces, text[end:]))
        if is_array:
            references = [_pinned(reference.area(*position)) for reference in references]
        elif ":" in text:
            for slot in self.syntax[skeleton].scalar_slots:
                references[slot] = _intersected(references[slot], position)
        key = (sheet, skeleton, tuple(references))
        if key not in self._shapes:
            self._shapes[key] = Shape(*key)
        return self._shapes[key]

    def _skeleton(self, pieces: tuple[str, ...]) -> Skeleton:
        if pieces not in self._skeletons:
            skeleton, syntax = analyse(pieces, self._book.links)
            self._skeletons[pieces], self.syntax[skeleton] = skeleton, syntax
        return self._skeletons[pieces]

    def _reference(self, match: re.Match[str], own: str, position: Position) -> Reference | None:
        """None for quoted text, and for what lies in another file or on no sheet: that stays in the skeleton."""
        prefix, *cells, lines = match.groups()
        sheet = self._sheets.get(prefix.strip("'").replace("''", "'").upper()) if prefix else own
        if sheet is None or not (lines or cells[1]):
            return None
        if lines:
            return Reference(sheet, *_whole_lines(lines, position))
        first = _corner(cells[:4], position)
        last = _corner(cells[4:], position) if cells[5] else None
        return Reference(sheet, first, last) if column_number(cells[1]) <= LAST_COLUMN else None


def _pinned(area: Area) -> Reference:
    """The cells of an array formula all read the same cells."""
    last = Corner(area.bottom, area.right, True, True) if area.size > 1 else None
    return Reference(area.sheet, Corner(area.top, area.left, True, True), last)


def _intersected(reference: Reference, position: Position) -> Reference:
    """The one cell of a range that is in line with the formula, as in =Flow*Length over named columns."""
    area, first = reference.area(*position), reference.first
    if area.size > 1 and area.left == area.right and area.top <= position[0] <= area.bottom:
        return Reference(area.sheet, first._replace(row=0, fixed_row=False))
    if area.size > 1 and area.top == area.bottom and area.left <= position[1] <= area.right:
        return Reference(area.sheet, first._replace(column=0, fixed_column=False))
    return reference


def _corner(parts: Sequence[str], position: Position) -> Corner:
    column_mark, letters, row_mark, digits = parts
    row, column = int(digits), column_number(letters)
    return Corner(
        row if row_mark else row - position[0],
        column if column_mark else column - position[1],
        bool(row_mark),
        bool(column_mark),
    )


def _whole_lines(text: str, position: Position) -> list[Corner]:
    """The corners of A:C or 2:5."""
    corners = []
    for end, row, column in zip(text.split(":"), (1, LAST_ROW), (1, LAST_COLUMN), strict=True):
        mark, line = "$" * end.startswith("$"), end.lstrip("$")
        if line.isdigit():
            corners.append(_corner(("$", column_letters(column), mark, line), position))
        else:
            corners.append(_corner((mark, line, "$", str(row)), position))
    return corners
