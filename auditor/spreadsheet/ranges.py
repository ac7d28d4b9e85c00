"""A total whose range stops short of a cell that belongs with the rest."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from auditor.model.check import Check, Severity
from auditor.model.message import Message
from auditor.model.workbook import Area, Corner, Position, Shape, Value, cell_name
from auditor.spreadsheet.book import Book, Spot, abridged, matters
from auditor.spreadsheet.formula_text import FormulaText

_AGGREGATES = frozenset(("SUM", "SUBTOTAL", "AVERAGE", "MAX", "MIN"))
_MOST_LEFT_OUT = 5


class _Omission(NamedTuple):
    spot: Spot
    left_out: list[Spot]
    mended: Shape


class _Line(NamedTuple):
    """The row or column that a range lies in."""

    sheet: str
    axis: int
    """0 where it runs down a column, 1 along a row."""
    across: int

    def at(self, index: int, aside: int = 0) -> Spot:
        return Spot(self.sheet, (self.across + aside, index) if self.axis else (index, self.across + aside))


def short_ranges(book: Book) -> Iterator[Check]:
    omissions = [
        omission
        for sheet, shape, positions in book.shapes()
        for slot, use in enumerate(shape.skeleton.uses)
        if use.function in _AGGREGATES and shape.references[slot].last
        for position in positions
        if (omission := _omission(book, Spot(sheet.name, position), shape, slot))
    ]
    results = book.workbook.calculate([(omission.mended, omission.spot.position) for omission in omissions])
    groups: dict[Shape | None, list[tuple[_Omission, Value | None]]] = {}
    for omission, result in zip(omissions, results, strict=True):
        groups.setdefault(book.shape(omission.spot), []).append((omission, result))
    for group in groups.values():
        if _is_deliberate(book, [omission for omission, _ in group]):
            continue
        group.sort(key=lambda pair: not matters(book.value(pair[0].spot), pair[1]))
        (spot, left_out, mended), result = group[0]
        message = Message(
            "The formula {formula} leaves out {cells}, next to its range; with it, the formula would be {mended}.",
            formula=book.source(spot),
            cells=abridged([cell_name(other.position) for other in left_out]),
            mended=FormulaText(mended.text(spot.position)),
        )
        severity = Severity.ERROR if result is not None and matters(book.value(spot), result) else Severity.WARNING
        yield book.finding("cells.short-range", severity, [omission.spot for omission, _ in group], message, result)


def _is_deliberate(book: Book, group: list[_Omission]) -> bool:
    """Whether what is left out is itself the total, typed in, or copies of the formula rightly skip the same line."""
    spot, left_out, _ = group[0]
    total, last = book.number(spot), book.number(left_out[-1])
    if total and last and sum(area.size for area in book.inputs(spot)) > 3 and not matters(last, total):
        return True
    shape, reported = book.shape(spot), {omission.spot.position for omission in group}
    (row, column), (left_row, left_column) = spot.position, left_out[0].position
    return any(
        book.number(Spot(left_out[0].sheet, (left_row + other[0] - row, left_column + other[1] - column)))
        for other in (book.workbook.sheets[spot.sheet].copies[shape] if shape else ())
        if other not in reported and (other[0] == row if left_column == column else other[1] == column)
    )


def _omission(book: Book, spot: Spot, shape: Shape, slot: int) -> _Omission | None:
    area = shape.references[slot].area(*spot.position)
    if area.size < 2 or (area.left != area.right and area.top != area.bottom):
        return None
    axis = int(area.top == area.bottom)
    line = _Line(area.sheet, axis, area.top if axis else area.left)
    first, last = (area.left, area.right) if axis else (area.top, area.bottom)
    if _slides(book, spot, shape, axis):
        return None
    own = spot.position[axis] if spot == line.at(spot.position[axis]) else None
    before, after = _run(book, line, first, -1), _run(book, line, last, 1)
    if not (before or after):
        return None
    if own is not None and own > last:
        # What stands between a range and its total plainly belongs to it; what stands above needs more proof.
        after = after if after and own - after[-1] <= 2 and _is_blank(book, line, after[-1] + 1, own) else []
        before = before if before and _heads_a_table(book, line, before, first, last) else []
    elif axis == 0 and after and not before and last - first >= 3 and not _is_within(spot, line, first, after[-1]):
        after = after if _is_tabular(book, line, last) else []
    else:
        return None
    left_out = [line.at(index) for index in sorted(before + after)]
    if not any(map(book.number, left_out)) or any(_is_counted(book, other, spot, axis) for other in left_out):
        return None
    ends = (line.at(min([first, *before])).position, line.at(max([last, *after])).position)
    return _Omission(spot, left_out, _widened(shape, slot, spot.position, ends))


def _slides(book: Book, spot: Spot, shape: Shape, axis: int) -> bool:
    """Running totals and moving averages are copied along their own range."""
    row, column = spot.position
    return any(book.shape(Spot(spot.sheet, (row + s * (1 - axis), column + s * axis))) is shape for s in (-1, 1))


def _run(book: Book, line: _Line, end: int, step: int) -> list[int]:
    """The few cells past one end of a range that are like the cell at that end, and are the last such."""
    if book.number(line.at(end + step)) is None:
        return []
    # A range often takes in a blank line at its end.
    model = end if book.value(line.at(end)) is not None else end - step
    run: list[int] = []
    while _is_alike(book, line, model, index := end + step * (len(run) + 1)):
        run.append(index)
        if len(run) > _MOST_LEFT_OUT:
            return []
    return run


def _is_alike(book: Book, line: _Line, model: int, index: int) -> bool:
    spot = line.at(index)
    if book.number(spot) is None or book.shape(spot) is not book.shape(line.at(model)):
        return False
    return bool(line.axis) or (book.unit(spot) == book.unit(line.at(model)) and not book.is_total(spot))


def _is_blank(book: Book, line: _Line, start: int, end: int) -> bool:
    return all(book.number(line.at(index)) is None for index in range(start, end))


def _is_within(spot: Spot, line: _Line, first: int, last: int) -> bool:
    """A reach of a network sums some of the other reaches, and is no total."""
    return spot.sheet == line.sheet and first <= spot.position[0] <= last


def _is_tabular(book: Book, line: _Line, index: int) -> bool:
    """A table has numbers side by side. In a list of unlike quantities, a neighbour means nothing."""
    return any(book.number(line.at(index, aside)) is not None for aside in (-1, 1))


def _heads_a_table(book: Book, line: _Line, before: list[int], first: int, last: int) -> bool:
    """Whether the cells are the first lines of the range's table, and not its heading or something else above it."""
    if line.axis or last - first < 2 or book.number(line.at(before[-1] - 1)) is not None:
        return False
    if book.shape(line.at(first)):
        return True
    is_year = book.number(line.at(before[-1])) in range(1900, 2100)
    has_heading = isinstance(book.value(line.at(before[-1] - 1)), str)
    is_labelled = bool(book.row_label(line.at(before[-1]))) == bool(book.row_label(line.at(first)))
    return has_heading and is_labelled and not is_year and all(_is_tabular(book, line, i) for i in (first, *before))


def _is_counted(book: Book, cell: Spot, total: Spot, axis: int) -> bool:
    """Whether the author takes the cell into account elsewhere: in this formula, beside it, or in another total."""
    beside = {total, *book.readers(total)}
    for reader in book.readers(cell):
        ranges = [area for area in book.inputs(reader) if area.size > 1 and area.holds(*cell)]
        if reader in beside or any(_runs_along(area, axis) and not _overlaps(book, area, total) for area in ranges):
            return True
    return False


def _runs_along(area: Area, axis: int) -> bool:
    return area.top == area.bottom if axis else area.left == area.right


def _overlaps(book: Book, area: Area, total: Spot) -> bool:
    return any(area.holds(own.sheet, (own.top, own.left)) for own in book.inputs(total))


def _widened(shape: Shape, slot: int, position: Position, ends: tuple[Position, Position]) -> Shape:
    first, last = (Corner(row - position[0], column - position[1], False, False) for row, column in ends)
    references = list(shape.references)
    references[slot] = references[slot]._replace(first=first, last=last)
    return replace(shape, references=tuple(references))
