"""Tables with no vertical rules, whose columns show only in how the cells line up."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise, zip_longest

from auditor.readers.layout.cells import NARROW_GAP, NUMBER
from auditor.readers.layout.piece import Piece, stack
from auditor.readers.layout.strip import Grid, Strip

ROW_GAP = 2.5
"""In ems: more blank space than this ends a table."""


class Columns:
    """Stretches of the page's width that never overlap, from left to right."""

    def __init__(self, stretches: Sequence[tuple[float, float]] = ()) -> None:
        self.lefts = [left for left, _ in stretches]
        self.rights = [right for _, right in stretches]

    def under(self, left: float, right: float) -> range:
        return range(bisect_right(self.rights, left), bisect_left(self.lefts, right))

    def add(self, cell: Piece) -> None:
        found = self.under(cell.left, cell.right)
        if not found:
            self.lefts.insert(found.start, cell.left)
            self.rights.insert(found.start, cell.right)
        elif len(found) == 1:
            self.lefts[found.start] = min(self.lefts[found.start], cell.left)
            self.rights[found.start] = max(self.rights[found.start], cell.right)


def align(strips: list[Strip]) -> list[Strip]:
    """The same lines, with a grid for those that form a table."""
    aligned: list[Strip] = []
    for group in _groups(strips):
        if table := _table(group):
            if aligned and (heading := _heading_over(table, aligned[-1])):
                aligned[-1] = heading
            aligned += table
        else:
            for _, lines in groupby(group, lambda strip: len(strip.cells) > 1):
                part = list(lines)
                aligned += (len(part) < len(group) and _table(part)) or part
    return aligned


def _heading_over(table: list[Strip], line: Strip) -> Strip | None:
    """Headings are wider than their figures, and may stand so close that they seem one phrase."""
    grid = table[0].grid
    if grid is None or line.grid or table[0].top - line.bottom > line.cells[0].size:
        return None
    heading = _placed(line, Columns(grid.columns), grid)
    return heading if len(heading.cells) >= max(len(grid.columns) - 1, 3) else None


def _is_prose(cell: Piece) -> bool:
    return len(cell.spans) > 4 and sum(word.isalpha() and word.islower() for word in cell.text.split()) > 3


def _groups(strips: list[Strip]) -> Iterator[list[Strip]]:
    """Lines of several cells that follow closely, with at most one line of a single cell between two of them."""
    group: list[Strip] = []
    for strip, following in zip_longest(strips, strips[1:]):
        tabular = len(strip.cells) > 1 and not all(map(_is_prose, strip.cells))
        inside = tabular or bool(group and following and _is_body_row(following))
        if group and (not inside or strip.top - group[-1].bottom > ROW_GAP * strip.cells[0].size):
            yield group
            group = []
        if tabular or (inside and group):
            group.append(strip)
        else:
            yield [strip]
    if group:
        yield group


def _is_body_row(strip: Strip) -> bool:
    return any(NUMBER.fullmatch(cell.text) for cell in strip.cells[1:])


def _table(group: list[Strip]) -> list[Strip] | None:
    counts = sorted((len(strip.cells) for strip in group), reverse=True)
    if len(counts) < 2 or not (counts[1] >= 4 or (len(counts) > 2 and counts[2] >= 3)):
        return None
    columns = Columns()
    # From the foot up, because headings are wider than their figures and may cover several columns.
    for strip in sorted(group, key=lambda strip: (-len(strip.cells), -strip.top)):
        for cell in strip.cells if len(strip.cells) > 1 else ():
            columns.add(cell)
    if len(columns.lefts) > counts[0] + max(2, counts[0] // 3):
        return None
    grid = Grid(list(zip(columns.lefts, columns.rights, strict=True)))
    rows = [_placed(strip, columns, grid) for strip in group]
    crowded = sum(1 for strip, row in zip(group, rows, strict=True) if len(row.cells) < len(strip.cells))
    return rows if crowded <= 0.1 * len(group) else None


def _placed(strip: Strip, columns: Columns, grid: Grid) -> Strip:
    row = Strip([], grid)
    for cell in (part for whole in strip.cells for part in _cut_at_columns(whole, columns)):
        found = columns.under(cell.left, cell.right)
        start = min(found.start, len(columns.lefts) - 1)
        stop = max(found.stop, start + 1)
        if row.cells and start < sum(row.columns[-1]):
            before, taken = row.columns[-1][0], sum(row.columns[-1])
            if start > before:
                row.columns[-1] = (before, start - before)
            elif stop > taken:
                start = taken
            else:
                cell, start = stack([row.cells.pop(), cell], "  "), row.columns.pop()[0]
        row.cells.append(cell)
        row.columns.append((start, stop - start))
    return row


def _cut_at_columns(cell: Piece, columns: Columns) -> list[Piece]:
    """Two cells may stand too close to be told apart on their own line."""
    if len(cell.spans) < 2 or len(columns.under(cell.left, cell.right)) < 2 or _is_prose(cell):
        return [cell]
    for index, ((head_start, end, one), (start, rest_end, other)) in enumerate(pairwise(cell.spans), 1):
        before, after = columns.under(cell.left, one.right), columns.under(other.left, other.right)
        numbers = NUMBER.fullmatch(cell.text, head_start, end) and NUMBER.fullmatch(cell.text, start, rest_end)
        apart = numbers or other.left - one.right > NARROW_GAP * cell.size
        if apart and cell.text[end:start].isspace() and len(before) == len(after) == 1 and before != after:
            moved = [(first - start, last - start, box) for first, last, box in cell.spans[index:]]
            rest = replace(cell, text=cell.text[start:], left=other.left, spans=moved)
            head = replace(cell, text=cell.text[:end], right=one.right, spans=cell.spans[:index])
            return [head, *_cut_at_columns(rest, columns)]
    return [cell]
