"""Pieces into lines, with exponents and subscripts written into their bases."""

from itertools import pairwise

from auditor.readers.layout.brackets import seat_brackets
from auditor.readers.layout.piece import BASELINE, LEFT, SIZE, Piece
from auditor.readers.layout.scripts import attach_scripts

Line = list[Piece]

SAME_BASELINE = 0.08
"""In ems. Under the drop of the shallowest subscript."""
SAME_LINE = 0.45
"""In ems. Cells of one spreadsheet row, and words read by OCR, stand this far off each other's baseline."""


def lines_of(pieces: list[Piece]) -> list[Line]:
    """The lines from top to bottom, each from left to right."""
    if len(pieces) < 2:
        return [pieces] if pieces else []
    lines: list[Line] = []
    baseline = size = 0.0
    for level in attach_scripts(_levels(seat_brackets(pieces))):
        lead = max(level, key=SIZE)
        if lines and lead.baseline - baseline < SAME_LINE * max(size, lead.size) and not _collide(lines[-1], level):
            longer = len(level) > len(lines[-1])
            lines[-1] = sorted(lines[-1] + level, key=LEFT)
            if not longer:
                continue
        else:
            lines.append(level)
        baseline, size = lead.baseline, lead.size
    return lines


def _levels(pieces: list[Piece]) -> list[Line]:
    levels: list[Line] = []
    baseline = float("-inf")
    for piece in sorted(pieces, key=BASELINE):
        if piece.baseline - baseline > SAME_BASELINE * piece.size:
            levels.append([])
            baseline = piece.baseline
        levels[-1].append(piece)
    for level in levels:
        level.sort(key=LEFT)
    return levels


def _collide(line: Line, level: Line) -> bool:
    """Whether one is printed over the other, as a stamp is: their words must not be shuffled together."""
    newcomers = set(level)
    return any(
        min(before.right, piece.right) - piece.left > piece.size and (before in newcomers) != (piece in newcomers)
        for before, piece in pairwise(sorted(line + level, key=LEFT))
    )
