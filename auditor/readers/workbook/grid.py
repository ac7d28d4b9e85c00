"""From a recomputed workbook to rows of cells, as a person sees them."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import groupby

from auditor.model.document import Address, Cell, Document, Notice, Row
from auditor.model.message import Listing, Message
from auditor.model.place import Place
from auditor.model.workbook import ErrorValue, Position, Sheet, Skeleton, Value, Workbook, cell_name
from auditor.readers.flow import LONGEST_MERGED_LABEL, lacks_a_label
from auditor.readers.scripts import plain
from auditor.readers.workbook.formulas import Formulas
from auditor.readers.workbook.number_format import compile_format
from auditor.readers.workbook.stored import PLAIN, StoredBook, StoredSheet
from auditor.readers.workbook.syntax import Syntax

_Shown = dict[Position, tuple[str, float | None]]
_TALLEST_LABEL = 40


def document_of(book: StoredBook, workbook: Workbook, syntax: Mapping[Skeleton, Syntax]) -> Document:
    shown = {sheet.name: _shown(sheet, book.from_1904) for sheet in book.sheets}
    addresses = {name: {cell: (name, cell_name(cell)) for cell in cells} for name, cells in shown.items()}
    numbers = {addresses[name][cell] for name in shown for cell, (_, value) in shown[name].items() if value is not None}
    formulas = Formulas(workbook, syntax, addresses, numbers)
    in_use = {sheet.name for sheet in workbook.sheets_in_use()}
    rows: list[Row] = []
    cells: dict[Address, Cell] = {}
    notices = list(book.notices)
    for grid, stored in enumerate(book.sheets):
        placed = _cells(stored, workbook.sheets[stored.name], shown[stored.name], addresses[stored.name], formulas)
        cells.update(zip(addresses[stored.name].values(), placed.values(), strict=True))
        if stored.name in in_use:
            rows += _rows(stored, _uncovered(stored, workbook.sheets[stored.name], placed), grid)
            notices += _picture_notices(stored)
        elif placed:
            message = Message(
                "The hidden sheet {sheet} feeds no other, so its figures were not read.", sheet=stored.name
            )
            notices.append(Notice(message, Place("", sheet=stored.name), unread=True))
    return Document("workbook", tuple(rows), tuple(notices), cells=cells, workbook=workbook)


def _shown(sheet: StoredSheet, from_1904: bool) -> _Shown:
    """The text of each filled cell and its number, in reading order. A date is text."""
    formats = {style: compile_format(style.number_format, from_1904) for style in {PLAIN, *sheet.styles.values()}}
    shown: _Shown = {}
    for position in sorted(sheet.values):
        value = sheet.values[position]
        if type(value) is float:
            show, is_date = formats[sheet.styles.get(position, PLAIN)]
            shown[position] = (show(value), None if is_date else value)
        elif text := _text(value):
            shown[position] = (text, None)
    return shown


def _text(value: Value) -> str:
    if isinstance(value, bool):
        return "VERDADEIRO" if value else "FALSO"
    return value.code if isinstance(value, ErrorValue) else " ".join(plain(str(value)).split())


def _cells(
    stored: StoredSheet, sheet: Sheet, shown: _Shown, addresses: Mapping[Position, Address], formulas: Formulas
) -> dict[Position, Cell]:
    cells = {}
    spans = {(area.top, area.left): area.right - area.left + 1 for area in stored.merges}
    for (position, (text, value)), address in zip(shown.items(), addresses.values(), strict=True):
        formula = (
            formulas.describe(sheet, position, stored.formulas.get(position)) if position in sheet.shapes else None
        )
        place = Place(text, None, *address)
        cells[position] = Cell(text, place, position[1] - 1, spans.get(position, 1), value, formula)
    return cells


def _uncovered(stored: StoredSheet, sheet: Sheet, cells: dict[Position, Cell]) -> Mapping[Position, Cell]:
    """Merging may leave old contents in the cells that it covers, where nobody sees them."""
    covered = {cell for area in stored.merges for cell in sheet.filled.within(area) if cell != (area.top, area.left)}
    return {position: cell for position, cell in cells.items() if position not in covered} if covered else cells


def _rows(sheet: StoredSheet, cells: Mapping[Position, Cell], grid: int) -> Iterator[Row]:
    sizes = Counter(style.size for style in sheet.styles.values())
    body_size = max(sizes, key=sizes.__getitem__, default=0.0)
    prominent = {style for style in set(sheet.styles.values()) if style.bold or style.size > body_size}
    drawings = sorted((drawing for drawing in sheet.drawings if drawing.lines), key=lambda d: d.anchor)[::-1]
    labels = _merged_labels(sheet, cells)
    previous = None
    for number, group in groupby((position for position, cell in cells.items() if cell.text), key=lambda p: p[0]):
        while drawings and drawings[-1].anchor[0] < number:
            yield from _drawn_rows(sheet.name, *drawings.pop())
        positions = list(group)
        emphasised = all(sheet.styles.get(position) in prominent for position in positions)
        own = [cells[position] for position in positions]
        if number in labels and lacks_a_label(cell.text for cell in own):
            own = sorted((*labels[number], *own), key=lambda cell: cell.column or 0)
        yield Row(tuple(own), None, emphasised, grid, previous != number - 1)
        previous = number
    for drawing in reversed(drawings):
        yield from _drawn_rows(sheet.name, *drawing)


def _merged_labels(sheet: StoredSheet, cells: Mapping[Position, Cell]) -> dict[int, list[Cell]]:
    """By row, the short texts merged over it from above, which serve each row that has no label of its own."""
    labels: dict[int, list[Cell]] = {}
    for area in sheet.merges:
        cell = cells.get((area.top, area.left))
        is_a_label = cell and cell.value is None and len(cell.text) <= LONGEST_MERGED_LABEL and "=" not in cell.text
        if cell and is_a_label and area.bottom - area.top < _TALLEST_LABEL:
            for number in range(area.top + 1, area.bottom + 1):
                labels.setdefault(number, []).append(cell)
    return labels


def _drawn_rows(sheet: str, anchor: Position, lines: tuple[str, ...]) -> Iterator[Row]:
    """They float over the grid and are no part of it."""
    for line in lines:
        yield Row((Cell(line, Place(line, sheet=sheet, cell=cell_name(anchor))),))


def _picture_notices(sheet: StoredSheet) -> list[Notice]:
    anchors = [cell_name(cell) for cell in sorted({drawing.anchor for drawing in sheet.drawings if not drawing.lines})]
    if not anchors:
        return []
    message = Message(
        "The pictures or embedded objects on the sheet {sheet} ({cells}) were not read: check any figures in them.",
        sheet=sheet.name,
        cells=Listing(tuple(anchors)),
    )
    return [Notice(message, Place("", sheet=sheet.name, cell=anchors[0]), unread=True)]
