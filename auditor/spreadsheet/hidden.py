"""Hidden rows, columns and sheets that feed what is shown."""

from collections.abc import Iterator

from auditor.model.check import Check, Severity
from auditor.model.message import Message
from auditor.model.workbook import Position, PositionIndex, Sheet, column_letters
from auditor.spreadsheet.book import Book, Spot, abridged


def hidden_inputs(book: Book) -> Iterator[Check]:
    for sheet in book.sheets:
        if sheet.hidden:
            yield from _report(book, sheet, list(sheet.values), None)
            continue
        for axis, lines in enumerate((sheet.hidden_rows, sheet.hidden_columns)):
            if lines:
                yield from _report(book, sheet, [cell for cell in sheet.values if cell[axis] in lines], axis)


def _report(book: Book, sheet: Sheet, hidden: list[Position], axis: int | None) -> Iterator[Check]:
    index = PositionIndex(cell for cell in hidden if isinstance(sheet.values[cell], float) and sheet.values[cell])
    readers, areas = [], set()
    for other, shape, positions in book.shapes() if index.rows else ():
        references = [reference for reference in shape.references if reference.sheet == sheet.name]
        for position in positions if references and not other.hidden else ():
            if position[0] in other.hidden_rows or position[1] in other.hidden_columns:
                continue
            if read := [area for reference in references if index.count(area := reference.area(*position))]:
                readers.append(Spot(other.name, position))
                areas.update(read)
    if not readers:
        return
    if axis is None:
        message = Message("The result uses figures from the hidden sheet {sheet}.", sheet=sheet.name)
    elif axis == 0:
        lines = {row for area in sorted(areas)[:100] for row, _ in index.within(area)}
        message = Message(
            "The result uses figures from hidden rows of the sheet {sheet} ({lines}), which a printout does not show.",
            sheet=sheet.name,
            lines=abridged([str(row) for row in sorted(lines)]),
        )
    else:
        lines = {column for area in areas for column, start, end in index.spans(area) if start < end}
        message = Message(
            "The result uses figures from hidden columns of the sheet {sheet} ({lines}), which a printout does not "
            "show.",
            sheet=sheet.name,
            lines=abridged([column_letters(column) for column in sorted(lines)]),
        )
    # The results that read them may be sound, or have findings of their own, so only the first is named.
    yield book.finding("cells.hidden", Severity.NOTE, readers[:1], message)
