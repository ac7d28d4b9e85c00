"""Rules that touch, as horizontal bands cut into slots."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from auditor.readers.layout.piece import Piece
from auditor.readers.layout.rules import Rule, crossing, distinct, merged

SNAP = 2.8
"""In points: double and thick borders are one rule, and rules this close touch."""
MOST_CROSSINGS = 4_000_000


@dataclass(slots=True, eq=False)
class Slot:
    """The space between two vertical rules. It runs on into the next band where no rule closes it."""

    left: float
    right: float
    first: int
    last: int
    """The bands that it covers."""
    pieces: list[Piece] = field(default_factory=list)


@dataclass(slots=True)
class Band:
    top: float
    bottom: float
    edges: list[float]
    slots: list[Slot]


def lattices_of(horizontal: list[Rule], vertical: list[Rule], noisy: bool) -> list[list[Band]]:
    """Smallest first, so that a table takes its text before the frame round the page does."""
    snap = 1.5 * SNAP if noisy else SNAP
    across = [rule for rule in merged(horizontal, snap, snap) if rule.length > 6]
    down = [rule for rule in merged(vertical, snap, snap) if rule.length > 6]
    if not 0 < len(across) * len(down) < MOST_CROSSINGS:
        return []
    lattices = [_bands(*group, snap) for group in _touching(across, down, snap)]
    return sorted(
        (bands for bands in lattices if any(len(band.slots) > 1 for band in bands)),
        key=lambda bands: (bands[-1].bottom - bands[0].top) * (bands[0].edges[-1] - bands[0].edges[0]),
    )


def fill(bands: list[Band], pieces: list[Piece]) -> list[Piece]:
    """Puts each piece in its slot, and gives those that are outside."""
    tops, bottom = [band.top for band in bands], bands[-1].bottom
    left, right = bands[0].edges[0], bands[0].edges[-1]
    outside = []
    for piece in pieces:
        x, y = (piece.left + piece.right) / 2, (piece.top + piece.bottom) / 2
        if tops[0] <= y < bottom and left < x < right:
            band = bands[bisect_right(tops, y) - 1]
            band.slots[bisect_left(band.edges, x) - 1].pieces.append(piece)
        else:
            outside.append(piece)
    return outside


def _touching(across: list[Rule], down: list[Rule], snap: float) -> list[tuple[list[Rule], list[Rule]]]:
    y, x0, x1 = np.array(across).T[:, :, None]
    x, y0, y1 = np.array(down).T[:, None, :]
    meets = (x > x0 - snap) & (x < x1 + snap) & (y > y0 - snap) & (y < y1 + snap)
    waiting, groups = meets.any(axis=1), []
    while waiting.any():
        rows = np.arange(len(across)) == waiting.argmax()
        while True:
            columns = meets[rows].any(axis=0)
            reached = meets[:, columns].any(axis=1)
            if (reached == rows).all():
                break
            rows = reached
        waiting &= ~rows
        groups.append(([across[i] for i in np.flatnonzero(rows)], [down[i] for i in np.flatnonzero(columns)]))
    return groups


def _bands(across: list[Rule], down: list[Rule], snap: float) -> list[Band]:
    # A table may be open at the sides, and one that runs over pages may be open at the top or the foot.
    left = min(down[0].at, *(rule.start for rule in across))
    right = max(down[-1].at, *(rule.end for rule in across))
    ends = [min(rule.start for rule in down), max(rule.end for rule in down)]
    levels = distinct([*(rule.at for rule in across), *ends], snap)
    heights = [rule.at for rule in across]
    bands: list[Band] = []
    for index, (top, bottom) in enumerate(pairwise(levels)):
        inner = [x for x in crossing(down, (top + bottom) / 2) if left + snap < x < right - snap]
        edges = [left, *distinct(inner, snap), right]
        roof = across[bisect_left(heights, top - 0.01) : bisect_right(heights, top + snap)]
        closed = any(rule.length > right - left - 2 * snap for rule in roof)
        above = {} if closed or not bands else {(slot.left, slot.right): slot for slot in bands[-1].slots}
        slots = []
        for sides in pairwise(edges):
            slot = above.get(sides)
            if slot is None or crossing(roof, sum(sides) / 2):
                slot = Slot(*sides, index, index)
            slot.last = index
            slots.append(slot)
        bands.append(Band(top, bottom, edges, slots))
    return bands
