"""Totals side by side that do not add up the same lines. The shorter is the suspect, however many copy it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from auditor.model.check import Check, Severity
from auditor.model.message import Message
from auditor.model.workbook import Position, Shape, Value, cell_name, same_value
from auditor.spreadsheet.book import Book, Spot, abridged, only_adds
from auditor.spreadsheet.formula_text import FormulaText
from auditor.spreadsheet.lines import Line

_LONGEST = 100_000


class _Run(NamedTuple):
    """Copies of one total, side by side."""

    shape: Shape
    cells: list[Position]
    terms: frozenset[int]
    """The rows that a total of a column takes, or the columns that a total of a row takes; negative if subtracted."""


class _Shortfall(NamedTuple):
    sheet: str
    axis: int
    short: _Run
    full: _Run

    def left_out(self, position: Position) -> list[Spot]:
        terms = sorted(map(abs, self.full.terms - self.short.terms))
        return [Spot(self.sheet, (term, position[1]) if self.axis else (position[0], term)) for term in terms]


def uneven_totals(book: Book) -> Iterator[Check]:
    found: dict[tuple[str, Position], _Shortfall] = {}
    for sheet, line in book.lines:
        for one, other in pairwise(_runs(line)):
            if one and other:
                short, full = sorted((one, other), key=lambda run: len(run.terms))
                if short.terms < full.terms and _is_sum(short) == _is_sum(full):
                    found.setdefault((sheet.name, short.cells[0]), _Shortfall(sheet.name, line.axis, short, full))
    trials = [(each.full.shape, position) for each in found.values() for position in each.short.cells]
    results = dict(zip(trials, book.workbook.calculate(trials), strict=True))
    for each in found.values():
        gives = {Spot(each.sheet, position): results[each.full.shape, position] for position in each.short.cells}
        changed = [spot for spot, result in gives.items() if not same_value(book.value(spot), result)]
        # A lone reference among filled cells carries one value over, and is no total.
        is_total = _is_sum(each.short) or len(each.short.terms) > 1
        if is_total if changed else _is_a_trap(book, each):
            spots = [*changed, *gives]
            yield _finding(book, each, spots, gives[spots[0]])


def _runs(line: Line) -> Iterator[_Run | None]:
    start = 0
    for shape, group in groupby(line.shapes):
        end = start + len(list(group))
        if shape:
            terms = _terms(shape, line.cells[start], line.axis) if only_adds(shape.skeleton.pieces) else None
            yield _Run(shape, line.cells[start:end], terms) if terms else None
        start = end


def _terms(shape: Shape, position: Position, axis: int) -> frozenset[int] | None:
    if not all(reference.keeps_line(axis) and reference.sheet == shape.sheet for reference in shape.references):
        return None
    terms: set[int] = set()
    for area, before in zip(shape.areas(position), shape.skeleton.pieces, strict=False):
        along = range(area.top, area.bottom + 1) if axis else range(area.left, area.right + 1)
        if len(along) > _LONGEST:
            return None
        terms.update((-term for term in along) if before.count("-") % 2 else along)
    return None if position[1 - axis] in terms else frozenset(terms)


def _is_sum(run: _Run) -> bool:
    """Whether it sums one range. A total of chosen lines is not compared with a total of all."""
    return "SUM" in run.shape.skeleton.functions and len(run.shape.references) == 1


def _is_a_trap(book: Book, found: _Shortfall) -> bool:
    """Where the cells left out are empty: whether they are a line of the table, so that filling them would be lost."""
    theirs = [spot for position in found.full.cells for spot in found.left_out(position)]
    has_figures = any(book.number(spot) is not None for spot in theirs)
    if _is_sum(found.short):
        lines = [spot for spot in theirs if not isinstance(book.value(spot), str)]
        return has_figures or (found.axis == 1 and any(map(book.row_label, lines)))
    if found.axis == 1:
        return has_figures
    # The last reach of each branch of a network has no flow from downstream to add.
    is_unique = len(book.workbook.sheets[found.sheet].copies[found.short.shape]) == 1
    return has_figures and is_unique and not any(book.shape(spot) for spot in theirs)


def _finding(book: Book, found: _Shortfall, spots: list[Spot], result: Value | None) -> Check:
    spot = spots[0]
    left_out = found.left_out(spot.position)
    filled = [other for other in left_out if book.number(other)]
    nearest = min(found.full.cells, key=lambda cell: abs(cell[found.axis] - spot.position[found.axis]))
    message = Message(
        "The total {formula} leaves out {cells}, unlike the one in {neighbour}: copied from there, it would be "
        "{usual}.",
        formula=book.source(spot),
        cells=abridged([cell_name(other.position) for other in filled or left_out]),
        neighbour=cell_name(nearest),
        usual=FormulaText(found.full.shape.text(spot.position)),
    )
    check = book.finding("cells.short-range", Severity.WARNING if filled else Severity.NOTE, spots, message, result)
    return check if filled else replace(check, cause=Message("The value is right only while those cells stay empty."))
