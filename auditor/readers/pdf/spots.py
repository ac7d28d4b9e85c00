"""Where the characters of a page stand, and pictures of the page without some of them."""

import math
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager

import numpy as np
import pypdfium2
from numpy.typing import NDArray

from auditor.model.place import Box
from auditor.readers.boxes import area
from auditor.readers.pdf import native
from auditor.readers.pdf.characters import Characters, Flags, Integers
from auditor.readers.pdf.file import draw
from auditor.readers.pdf.frame import Frame
from auditor.readers.pdf.runs import SPACES, TILT

MIDDLE = 0.33
"""In ems: how far over the baseline the middle of a digit is."""
PIXELS_PER_POINT = 2
MOST_PIXELS = 4_000_000


class Spots:
    """The middle of each character on the page as it is read, indexed by height."""

    def __init__(self, characters: Characters, frame: Frame) -> None:
        angles, extents = characters.angles * (np.pi / 2), characters.extents
        cosines, sines = np.cos(angles), np.sin(angles)
        advances = np.abs((extents[:, 2] - extents[:, 0]) * cosines) + np.abs((extents[:, 3] - extents[:, 1]) * sines)
        rises = MIDDLE * characters.sizes
        self.advances, self._sizes = advances, characters.sizes
        self.x, self.y = frame.point(
            characters.origins[:, 0] + cosines * advances / 2 - sines * rises,
            characters.origins[:, 1] + sines * advances / 2 + cosines * rises,
        )
        on_page = (self.x > 0) & (self.x < frame.width) & (self.y > 0) & (self.y < frame.height)
        square = np.abs(characters.angles - characters.angles.round()) < TILT
        self.printed: Flags = on_page & square & ~characters.invisible & ~np.isin(characters.codes, SPACES)
        """Neither a space, nor slanted, nor of the invisible mode."""
        indexes = np.flatnonzero(self.printed)
        self._by_height = indexes[np.argsort(self.y[indexes])]
        self._heights = self.y[self._by_height]

    def within(self, box: Box) -> Integers:
        """The indexes of the printed characters whose middles are in the box."""
        band = self._by_height[self._heights.searchsorted(box.top) : self._heights.searchsorted(box.bottom)]
        x = self.x[band]
        inside: Integers = band[(x > box.left) & (x < box.right)]
        return inside

    def at_heights(self, heights: Sequence[float], off: float) -> list[bool]:
        """For each height, whether some printed character has its middle within `off` ems of it."""
        y, reach = self._heights, off * self._sizes[self._by_height]
        begun, ended = (np.sort(edges).searchsorted(heights) for edges in (y - reach, y + reach))
        return list((begun > ended).tolist())

    def around(self, indexes: Integers, margin: float) -> Box:
        x, y = self.x[indexes], self.y[indexes]
        return Box(x.min() - margin, y.min() - margin, x.max() + margin, y.max() + margin)


class View:
    """Pictures of one part of a page, with its annotations."""

    def __init__(self, page: pypdfium2.PdfPage, frame: Frame, box: Box) -> None:
        self._page = page
        self._rotation = (90 * frame.turns - page.get_rotation()) % 360
        self._box = Box(max(box.left, 0), max(box.top, 0), min(box.right, frame.width), min(box.bottom, frame.height))
        self._scale = min(PIXELS_PER_POINT, math.sqrt(MOST_PIXELS / max(area(self._box), 1)))
        self._left, self._top = round(self._box.left * self._scale), round(self._box.top * self._scale)

    def picture(self, without: Collection[int] = ()) -> NDArray[np.uint8]:
        """Rows of pixels in red, green and blue. `without` are the page objects to leave out."""
        with switched_off(without):
            return np.asarray(draw(self._page, self._rotation, 72 * self._scale, self._box, annotations=True))

    def window(self, box: Box) -> tuple[slice, slice]:
        """The rows and columns of a picture that show the box."""
        left, right = (max(round(x * self._scale) - self._left, 0) for x in (box.left, box.right))
        top, bottom = (max(round(y * self._scale) - self._top, 0) for y in (box.top, box.bottom))
        return slice(top, max(bottom, top + 1)), slice(left, max(right, left + 1))


@contextmanager
def switched_off(objects: Collection[int]) -> Iterator[None]:
    """Meanwhile PDFium neither draws these page objects nor extracts their text."""
    for handle in objects:
        native.object_activate(handle, 0)
    try:
        yield
    finally:
        for handle in objects:
            native.object_activate(handle, 1)
