"""Tables with no vertical rules, whose columns show only in how the cells line up."""

from collections.abc import Iterator
from itertools import groupby, pairwise, zip_longest

from auditor.readers.layout.cells import NARROW_GAP, NUMBER
from auditor.readers.layout.headings import FLUSH, is_flush, seat_headings
from auditor.readers.layout.piece import Piece, cut, stack
from auditor.readers.layout.stretches import Columns
from auditor.readers.layout.strip import Grid, Strip

ROW_GAP = 2.5
"""In ems: more blank space than this ends a table."""


def align(strips: list[Strip]) -> list[Strip]:
    """The same lines, with a grid for those that form a table."""
    aligned: list[Strip] = []
    for group in _groups(strips):
        if table := _table(group):
            while aligned and (heading := _heading_over(table, aligned[-1])):
                aligned.pop()
                table.insert(0, heading)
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
    columns = Columns(grid.columns)
    heading = _placed(line, columns, grid)
    if len(heading.cells) >= max(len(columns) - 1, 3):
        return heading
    if _is_body_row(line) or _is_prose(line.cells[0]) or line.cells[-1].text[-1] in ".:":
        return None
    lower = [] if _is_body_row(table[0]) else table[0].cells
    seated = seat_headings([line, Strip(lower)], columns)[0]
    if len(columns) != len(grid.columns):
        return None
    heading = _placed(seated, columns, grid)
    wraps = (
        all(any(is_flush(cell, other) for other in lower[1:]) for cell in seated.cells) and heading.columns[0][0] > 0
    )
    return (
        heading
        if len(heading.cells) == len(columns) or (wraps and all(span == 1 for _, span in heading.columns))
        else None
    )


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
    if len(counts) < 2 or not (counts[1] >= 4 or (len(counts) > 2 and (counts[2] >= 3 or _is_two_columns(group)))):
        return None
    header = _header(group)
    above, body = group[: header.start], group[header.stop :]
    columns = Columns()
    _add(body, columns)
    if header and _is_ragged(group[header.stop - 1], body, columns):
        return None
    group = [*above, *seat_headings(group[header.start : header.stop], columns), *body]
    if not header or len(group[header.stop - 1].cells) < len(columns) - 1:
        _add(above, columns)
    widest = max(len(strip.cells) for strip in group)
    if len(columns) > widest + max(2, widest // 3):
        return None
    grid = Grid(list(zip(columns.lefts, columns.rights, strict=True)))
    rows = [_placed(strip, columns, grid) for strip in group]
    crowded = sum(1 for strip, row in zip(group, rows, strict=True) if len(row.cells) < len(strip.cells))
    return rows if crowded <= 0.1 * len(group) else None


def _add(strips: list[Strip], columns: Columns) -> None:
    """From the fullest and the lowest row, because the others may have cells that cover several columns."""
    for strip in sorted(strips, key=lambda strip: (-len(strip.cells), -strip.top)):
        for cell in strip.cells if len(strip.cells) > 1 else ():
            columns.add(cell)


def _is_two_columns(group: list[Strip]) -> bool:
    """Two columns of figures are a table, as a column of labels and one of figures are not."""
    figures = sum(len(strip.cells) == 2 and all(NUMBER.fullmatch(cell.text) for cell in strip.cells) for strip in group)
    return figures >= max(3, len(group) / 2)


def _header(group: list[Strip]) -> range:
    """The lines of headings over the first of two or more full rows of figures."""
    counts = [len(strip.cells) if _is_body_row(strip) else 0 for strip in group]
    enough = 0.6 * max(counts)
    full = [index for index, count in enumerate(counts) if count > enough]
    if len(full) < 2:
        return range(0)
    start = full[0]
    while start and not counts[start - 1] and not any("=" in cell.text for cell in group[start - 1].cells):
        start -= 1
    return range(start, full[0])


def _is_ragged(heading: Strip, body: list[Strip], columns: Columns) -> bool:
    """Typed with tabs, a row's cells go to whichever stops come next: only their order tells their columns."""
    widest = max(len(strip.cells) for strip in body)
    whole = sum(1 for strip in body if len(strip.cells) == widest)
    return len(heading.cells) <= widest < len(columns) and 2 * whole >= len(body)


def _placed(strip: Strip, columns: Columns, grid: Grid) -> Strip:
    row = Strip([], grid)
    for cell in (part for whole in strip.cells for part in _cut_at_columns(whole, columns)):
        found = columns.under(cell.left, cell.right)
        start = min(found.start, len(columns) - 1)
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
        flush = len(after) == 1 and abs(other.left - columns.lefts[after.start]) < FLUSH * cell.size
        at_a_stop = flush and rest_end == len(cell.text) and NUMBER.fullmatch(cell.text, start)
        apart = numbers or at_a_stop or other.left - one.right > NARROW_GAP * cell.size
        if apart and cell.text[end:start].isspace() and len(before) == len(after) == 1 and before != after:
            head, rest = cut(cell, index)
            return [head, *_cut_at_columns(rest, columns)]
    return [cell]
