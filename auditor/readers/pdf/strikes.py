"""Characters that a line strikes out. Underlines, table rules and fraction bars strike nothing."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import pypdfium2

from auditor.model.place import Box
from auditor.readers.boxes import grown
from auditor.readers.colours import LEAST_CONTRAST
from auditor.readers.pdf.characters import Characters, Flags, Integers
from auditor.readers.pdf.frame import Frame
from auditor.readers.pdf.graphics import Graphics, Segment
from auditor.readers.pdf.runs import facing
from auditor.readers.pdf.spots import Spots, View

OFF_MIDDLE = 0.19
"""In ems: how far from the middle of a digit a level line may pass and still strike it."""
OVERHANG = 1.5
"""In ems: how far a line may run on beyond a word that it strikes."""
REACH = 6
"""In points: `OFF_MIDDLE` for the largest text that holds figures."""
MOST_SLANTS = 400
TOUCH = 1.2
IN_A_NUMBER = np.array([*map(ord, "0123456789,.")])


class Strikes(NamedTuple):
    struck: Flags
    strokes: set[Box]
    """The level lines that strike them, which must not be taken for rules or fraction bars."""


def strikes_of(
    page: pypdfium2.PdfPage,
    frame: Frame,
    characters: Characters,
    spots: Spots,
    shown: Flags,
    graphics: Graphics,
    marked: Sequence[Segment],
) -> Strikes:
    """Among the `shown` characters. `marked` are the lines of annotations."""
    found = Strikes(np.zeros_like(shown), set())
    if not (graphics.strokes or graphics.slants or marked):
        return found
    text = _Text(characters, spots, shown & facing(characters, frame.turns))
    for line in marked:
        found.struck[text.crossed_by(line, 1.8 * OFF_MIDDLE)] = True
    for line, stroke in _drawn_lines(graphics, spots):
        crossed = text.crossed_by(line, OFF_MIDDLE)
        if not crossed.size or not text.fills(line, crossed) or (stroke and _joins_rules(stroke, graphics.strokes)):
            continue
        if _shows(page, frame, line, characters, spots, crossed):
            found.struck[crossed] = True
            found.strokes.update([stroke] if stroke else [])
    _spread_over_numbers(found.struck, characters, spots)
    return found


def _drawn_lines(graphics: Graphics, spots: Spots) -> Iterator[tuple[Segment, Box | None]]:
    """The slanted lines, and the level ones that pass near the middle of some character, each with its stroke."""
    level = [box for box in graphics.strokes if box.right - box.left > box.bottom - box.top]
    heights = [(box.top + box.bottom) / 2 for box in level]
    for box, y, near in zip(level, heights, spots.at_heights(heights, OFF_MIDDLE), strict=True):
        if near:
            yield ((box.left, y), (box.right, y)), box
    if len(graphics.slants) <= MOST_SLANTS:
        yield from ((line, None) for line in graphics.slants)


def _height_at(line: Segment, x: float) -> float:
    (x0, y0), (x1, y1) = line
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


class _Text:
    def __init__(self, characters: Characters, spots: Spots, chosen: Flags) -> None:
        self._characters, self._spots, self._chosen = characters, spots, chosen

    def crossed_by(self, line: Segment, off_middle: float) -> Integers:
        """The characters of the one line of text whose middle the line passes through."""
        (x0, y0), (x1, y1) = sorted(line)
        spots, middle = self._spots, (y0 + y1) / 2
        near = spots.within(Box(x0, middle - REACH, x1, middle + REACH))
        sizes = self._characters.sizes[near]
        # A diagonal through a word runs from its foot to its head.
        through = (np.abs(spots.y[near] - middle) < off_middle * sizes) & (abs(y1 - y0) < 1.7 * sizes)
        crossed: Integers = near[self._chosen[near] & through]
        return crossed

    def fills(self, line: Segment, crossed: Integers) -> bool:
        """Whether the line is about as long as the text, and the text is more than signs beside a fraction."""
        (x0, y0), (x1, y1) = sorted(line)
        letters = sum(chr(code).isalnum() for code in self._characters.codes[crossed].clip(0, 0xFFFF))
        if letters < (1 if y0 == y1 else 2):
            return False
        halves, x = self._spots.advances[crossed] / 2, self._spots.x[crossed]
        left, right, size = (x - halves).min(), (x + halves).max(), self._characters.sizes[crossed].max()
        return bool(max(left - x0, x1 - right) < OVERHANG * size or right - left > 0.75 * (x1 - x0))


def _joins_rules(stroke: Box, strokes: Sequence[Box]) -> bool:
    """Whether both ends meet upright rules, as those of a table's rule do where it crosses a merged cell."""
    y = (stroke.top + stroke.bottom) / 2
    walls = [box for box in strokes if box.top - TOUCH < y < box.bottom + TOUCH and box.bottom - box.top > 4]
    return all(any(box.left - TOUCH < x < box.right + TOUCH for box in walls) for x in (stroke.left, stroke.right))


def _shows(
    page: pypdfium2.PdfPage, frame: Frame, line: Segment, characters: Characters, spots: Spots, crossed: Integers
) -> bool:
    """Whether the line can be seen across these characters: a grid line is often painted over by a cell's fill."""
    reach = 0.25 * float(characters.sizes[crossed].max())
    view = View(page, frame, grown(spots.around(crossed, 0), reach, 5 * reach))
    objects = {characters.objects[group] for group in characters.groups[crossed]} if characters.objects else set()
    picture = view.picture(objects).astype(np.int16)
    points = ((x, _height_at(line, x)) for x in spots.x[crossed].tolist())
    columns = (picture[view.window(Box(x, y - reach, x, y + reach))] for x, y in points)
    seen = sum(bool(column.size and np.ptp(column, axis=0).max() > 2 * LEAST_CONTRAST) for column in columns)
    return 2 * seen > len(crossed)


def _spread_over_numbers(struck: Flags, characters: Characters, spots: Spots) -> None:
    """A line drawn by hand may stop short of the last digit. The rest of that number is struck too."""
    if not struck.any():
        return
    digits = np.isin(characters.codes, IN_A_NUMBER)
    touching = np.hypot(np.diff(spots.x), np.diff(spots.y)) < 0.75 * characters.sizes[1:]
    numbers = np.append(0, np.cumsum(~(digits[1:] & digits[:-1] & touching & (np.diff(characters.groups) == 0))))
    struck |= (np.bincount(numbers, struck) > 0.6 * np.bincount(numbers))[numbers]
