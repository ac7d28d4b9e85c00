"""Puts the headings of an unruled table over its columns, though they touch or stand beside their figures."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import inf

from auditor.readers.layout.piece import Piece, Span, cut
from auditor.readers.layout.stretches import Columns
from auditor.readers.layout.strip import Strip

ENDS_A_HEADING = re.compile(r"(?:\)|[a-zà-ú]{3}\.?)(?=[A-ZÀ-Ý][a-zà-ú]{2})")
FLUSH = 0.2
"""In ems: two edges or centres this close were aligned on purpose."""


def seat_headings(lines: Sequence[Strip], columns: Columns) -> list[Strip]:
    """The lines with a cell for each heading. `columns`, found from the figures, are widened to hold them."""
    seated: list[Strip] = []
    for line in reversed(lines):
        lower = [cell for strip in seated for cell in strip.cells]
        ends = [*(cell.left for cell in line.cells[1:]), inf]
        cells = [
            part
            for cell, end in zip(line.cells, ends, strict=False)
            for part in _parted(_with_words_apart(cell), end, columns, lower)
        ]
        seated.append(Strip(_seat(cells, columns, lower)))
    return seated[::-1]


def _with_words_apart(cell: Piece) -> Piece:
    """Two headings may touch so closely as to be one word, as in "(m)Vazão". Each takes its share of the box."""
    spans: list[Span] = []
    for start, end, box in cell.spans:
        cuts = [start, *(match.end() for match in ENDS_A_HEADING.finditer(cell.text, start, end)), end]
        step = (box.right - box.left) / (end - start)
        spans += [
            (a, b, replace(box, left=box.left + step * (a - start), right=box.left + step * (b - start)))
            for a, b in pairwise(cuts)
        ]
    return replace(cell, spans=spans) if len(spans) > len(cell.spans) else cell


def _parted(cell: Piece, end: float, columns: Columns, lower: Sequence[Piece]) -> list[Piece]:
    """Headings that touch, one by one. The name of a group stays whole. `end` is where the next cell starts."""
    covered = columns.under(cell.left, cell.right)
    is_lowest = not all(_heading_of(column, columns, lower) for column in covered)
    for column in range(max(covered.start - 1, 0), min(covered.stop, len(columns) - 1)):
        halves = _cut_between(cell, columns.rights[column], columns.lefts[column + 1])
        if halves is None or end < columns.rights[column + 1]:
            continue
        head, rest = halves
        first, second = _heading_of(column, columns, lower), _heading_of(column + 1, columns, lower)
        if first and second and is_flush(head, first):
            parts = _parted(rest, end, columns, lower)
            if is_flush(parts[0], second):
                return [head, *parts]
        elif is_lowest and column in covered and (column + 1 in covered or _opens_heading(head, rest)):
            return [*_parted(head, rest.left, columns, lower), *_parted(rest, end, columns, lower)]
    return [cell]


def _cut_between(cell: Piece, left: float, right: float) -> tuple[Piece, Piece] | None:
    """The cell cut at its likeliest space between two columns: a wide one, or else one before a capital."""
    joints = {match.end() for match in ENDS_A_HEADING.finditer(cell.text)}
    halves = [
        cut(cell, index)
        for index, (start, _, box) in enumerate(cell.spans)
        if index
        and (cell.text[start - 1] == " " or start in joints)
        and left - 0.5 * cell.size < box.left < right + cell.size
    ]
    return max(
        (pair for pair in halves if pair[0].left < left or pair[1].left < right),
        key=lambda pair: (_opens_heading(*pair), round((pair[1].left - pair[0].right) / cell.size, 1), -pair[1].left),
        default=None,
    )


def _opens_heading(head: Piece, rest: Piece) -> bool:
    return head.text.endswith(")") or (rest.text[0].isupper() and not head.text.isupper())


def _heading_of(column: int, columns: Columns, lower: Sequence[Piece]) -> Piece | None:
    """The nearest heading under the line that is that column's alone."""
    own = range(column, column + 1)
    return next((cell for cell in reversed(lower) if columns.under(cell.left, cell.right) == own), None)


def is_flush(one: Piece, other: Piece) -> bool:
    offsets = (one.left - other.left, one.centre - other.centre, one.right - other.right)
    return min(map(abs, offsets)) < FLUSH * one.size


def _seat(cells: list[Piece], columns: Columns, lower: Sequence[Piece]) -> list[Piece]:
    """From the right, since a spreadsheet sets words to the left of their cell and figures to the right."""
    cells = list(cells)
    for index, cell in reversed(list(enumerate(cells))):
        others = cells[max(index - 1, 0) : index] + cells[index + 1 : index + 2]
        taken = {column for other in others for column in columns.under(other.left, other.right)}
        covered = columns.under(cell.left, cell.right)
        free = [at for at in (covered.start, covered.start - 1) if 0 <= at < len(columns) and at not in taken]
        bare = [at for at in free if not _heading_of(at, columns, lower)]
        if len(covered) > 1 or (not covered and len(free) == 2 and not bare):
            cells[index] = _over_its_group(cell, columns, lower, taken)
        elif not covered and (bare or free):
            columns.widen((bare or free)[0], cell)
        else:
            columns.add(cell)
    return cells


def _over_its_group(cell: Piece, columns: Columns, lower: Sequence[Piece], taken: set[int]) -> Piece:
    """The name of a group is centred over its columns, and may be too short to reach the outer ones."""
    covered = columns.under(cell.left, cell.right)
    first, last = (covered.start, covered.stop - 1) if covered else (covered.start - 1, covered.start)
    while first > 0 and last + 1 < len(columns) and not taken & {first - 1, last + 1}:
        outer = [_heading_of(column, columns, lower) for column in (first - 1, last + 1)]
        if not all(heading and heading.text.rstrip(".").isalpha() for heading in outer):
            break
        first, last = first - 1, last + 1
    left, right = min(cell.left, columns.rights[first] - 0.1), max(cell.right, columns.lefts[last] + 0.1)
    return replace(cell, left=left, right=right, built="phrase")
