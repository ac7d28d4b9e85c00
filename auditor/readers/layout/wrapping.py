"""Rows with no rules round them, whose cells wrap over several lines."""

import re

from auditor.readers.layout.piece import LEFT, Piece, overlap, stack
from auditor.readers.layout.strip import Strip

LEADING = 1.45
"""In ems: the most from one baseline to the next within a cell."""
CONNECTIVES = "d[aeo]s?|n[ao]s?|em|por|pel[ao]s?|para|com|sem|entre"
LEADS_ON = re.compile(rf"\s(?:{CONNECTIVES}|[aeo])$")
FOLLOWS_ON = re.compile(rf"(?:{CONNECTIVES})\s|\([^()\d]*\)$")
LOWER_CASE_WORD = re.compile(r"(?!onde\b|sendo\b|logo\b)[a-zà-ú]{3}")


def join_wrapped(strips: list[Strip]) -> list[Strip]:
    joined: list[Strip] = []
    for strip in strips:
        joined.append(strip)
        if len(joined) >= 3 and (row := _centred(*joined[-3:])):
            joined[-3:] = [row]
        elif len(joined) >= 2 and (row := _beside(*joined[-2:]) or _wrapped(*joined[-2:])):
            joined[-2:] = [row]
    return joined


def _centred(upper: Strip, middle: Strip, lower: Strip) -> Strip | None:
    """A cell that wraps onto two lines leaves the other cells of its row on a line halfway between them."""
    first, second = upper.cells[0], lower.cells[0]
    if len(upper.cells) != len(lower.cells) or second.baseline - first.baseline > LEADING * min(
        first.size, second.size
    ):
        return None
    pairs = list(zip(upper.cells, lower.cells, strict=True))
    if any(overlap(*pair) <= 0 or not any(map(str.isalpha, pair[0].text)) for pair in pairs):
        return None
    return _interleaved([stack(pair) for pair in pairs], middle.cells)


def _beside(upper: Strip, lower: Strip) -> Strip | None:
    """A fraction is taller than the cells next to it, which may stand level with its top or its foot."""
    for tall, row in ((upper, lower), (lower, upper)):
        cell, other = tall.cells[0], row.cells[0]
        if len(tall.cells) == 1 and cell.bottom - cell.top > 1.8 * cell.size and cell.top < other.middle < cell.bottom:
            return _interleaved(tall.cells, row.cells)
    return None


def _interleaved(some: list[Piece], others: list[Piece]) -> Strip | None:
    if any(overlap(cell, other) > -cell.size / 2 for cell in some for other in others):
        return None
    return Strip(sorted(some + others, key=LEFT))


def _wrapped(upper: Strip, lower: Strip) -> Strip | None:
    """One of the lines has all the row's cells, and the other only more words for some of them."""
    if len(upper.cells) == len(lower.cells):
        return None
    short, full = sorted((upper, lower), key=lambda strip: len(strip.cells))
    cells = list(full.cells)
    for part in short.cells:
        shared = [index for index, cell in enumerate(full.cells) if overlap(cell, part) > 0]
        if len(shared) != 1:
            return None
        index = shared[0]
        head, tail = (part, cells[index]) if short is upper else (cells[index], part)
        limit = full.cells[index + 1].left if index + 1 < len(cells) else float("inf")
        if not _goes_on(head, tail, limit):
            return None
        cells[index] = stack([head, tail])
    return Strip(cells)


def _goes_on(head: Piece, tail: Piece, limit: float) -> bool:
    """`limit` is where the next column starts."""
    close = tail.top - head.bottom < (LEADING - 1) * tail.size and head.bold == tail.bold
    if not close or "=" in head.text + tail.text or head.text[-1] in ".:;" or not any(map(str.isalpha, head.text)):
        return False
    if LEADS_ON.search(head.text) or FOLLOWS_ON.match(tail.text):
        return True
    word, last = tail.spans[0][2], head.spans[-1][2]
    would_not_fit = last.right + word.right - word.left > limit - 3 * tail.size
    return would_not_fit and bool(LOWER_CASE_WORD.match(tail.text))
