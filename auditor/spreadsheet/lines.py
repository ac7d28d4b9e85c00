"""The rows and columns of a sheet's figures, and the cells that interrupt the copies of one formula along them."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from auditor.model.workbook import LAST_COLUMN, LAST_ROW, Area, Position, Shape, Sheet

_WIDEST_GAP = 2
_LONGEST_BREAK = 3


class Line(NamedTuple):
    """A stretch of numbers and formulas, ended by text or by a wide gap."""

    axis: int
    """0 where it runs down a column, 1 along a row."""
    cells: list[Position]
    shapes: list[Shape | None]


@dataclass(frozen=True, slots=True)
class Break:
    """A cell that stands where a copy of `pattern` would be expected."""

    position: Position
    pattern: Shape
    axis: int
    neighbour: Position
    """The nearest copy."""
    enclosed: bool
    """There are copies on both sides of it."""
    copies: int
    others: int
    """The cells of the line, this one included, that are no copies."""
    alike: int
    """The cells of the line that hold what this one does. Many make a pattern of their own."""


def lines_of(sheet: Sheet) -> Iterator[Line]:
    """Those that hold two copies of a formula, or two formulas that each work across the line, as totals do."""
    for axis in (0, 1):
        for across in _with_something_to_compare(sheet, axis):
            area = (
                Area(sheet.name, across, 1, across, LAST_COLUMN)
                if axis
                else Area(sheet.name, 1, across, LAST_ROW, across)
            )
            yield from _stretches(sheet, sheet.filled.within(area), axis)


def _with_something_to_compare(sheet: Sheet, axis: int) -> list[int]:
    found: set[int] = set()
    crosswise: Counter[int] = Counter()
    for shape, cells in sheet.copies.items():
        lines = [cell[1 - axis] for cell in cells]
        if len(set(lines)) < len(lines):
            found.update(line for line, copies in Counter(lines).items() if copies > 1)
        if all(reference.keeps_line(axis) for reference in shape.references):
            crosswise.update(lines)
    return sorted(found.union(line for line, count in crosswise.items() if count > 1))


def _stretches(sheet: Sheet, whole: list[Position], axis: int) -> Iterator[Line]:
    line = Line(axis, [], [])
    for cell in whole:
        shape = sheet.shapes.get(cell)
        is_figure = shape is not None or type(sheet.values[cell]) is float
        if not is_figure and not str(sheet.values[cell]).strip():
            continue
        if line.cells and (not is_figure or cell[axis] - line.cells[-1][axis] > _WIDEST_GAP + 1):
            yield line
            line = Line(axis, [], [])
        if is_figure:
            line.cells.append(cell)
            line.shapes.append(shape)
    yield line


def breaks(line: Line) -> Iterator[Break]:
    axis, cells, shapes = line
    counts = Counter(shapes)
    for pattern, copies in counts.items():
        if pattern is None or copies < 2 or copies * 3 < len(cells) - counts[None]:
            continue
        start = 0
        for is_copy, run in groupby([shape is pattern for shape in shapes]):
            end = start + len(list(run))
            enclosed = start > 0 and end < len(cells)
            if not is_copy and (end - start <= _LONGEST_BREAK or not enclosed):
                nearest = start - 1 if start else end
                for index in range(start, end) if enclosed else [start if start else end - 1]:
                    yield Break(
                        cells[index],
                        pattern,
                        axis,
                        cells[nearest],
                        enclosed,
                        copies,
                        len(cells) - copies,
                        counts[shapes[index]],
                    )
            start = end
