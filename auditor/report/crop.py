"""A strip of a page, with the boxes to draw over it."""

import base64
import io
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import or_
from typing import ClassVar

from auditor.model.check import Check
from auditor.model.document import Document, Row
from auditor.model.errors import AuditError
from auditor.model.place import Box

DPI = 130
ABOVE, BELOW, MARGIN = 58.0, 22.0, 5.0
WIDEST = 620.0
"""Points. Any wider and a landscape table would shrink past legibility."""
GREYS = 8


@dataclass(frozen=True, slots=True)
class Strip:
    png_base64: str
    region: Box


@dataclass(frozen=True, slots=True)
class Crop:
    """Every box is in the page's points."""

    kind: ClassVar[str] = "crop"
    strip: Strip
    judged: Box
    inputs: tuple[Box, ...]
    heading: Strip | None
    """The names of the columns, where the figure stands far down a table."""


class Cropper:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._strips: dict[tuple[int, Box], Strip | None] = {}

    def crop(self, check: Check, heading: Row | None) -> Crop | None:
        page, box = check.at.page, check.at.box
        if page is None or box is None:
            return None
        region = self._region(page, box)
        if (strip := self._strip(page, region)) is None:
            return None
        inputs = [given.at.box for given in check.inputs if given.at.page == page and given.at.box]
        shown = [other for other in inputs if other != box and other | strip.region == strip.region]
        return Crop(strip, box, tuple(dict.fromkeys(shown)), self._heading(heading, page, region) if heading else None)

    def _heading(self, row: Row, page: int, region: Box) -> Strip | None:
        box, its_page = _box_of(row), row.cells[0].place.page
        if box is None or its_page is None or (its_page == page and box.bottom > region.top + MARGIN):
            return None
        return self._strip(
            its_page, Box(region.left, max(box.top - MARGIN / 2, 0), region.right, box.bottom + MARGIN / 2)
        )

    def _strip(self, page: int, region: Box) -> Strip | None:
        if (page, region) not in self._strips:
            self._strips[page, region] = self._picture(page, region)
        return self._strips[page, region]

    @cached_property
    def _row_boxes(self) -> dict[int | None, list[Box]]:
        by_page = defaultdict(list)
        for row in self._document.rows:
            if box := _box_of(row):
                by_page[row.cells[0].place.page].append(box)
        return by_page

    def _region(self, page: int, box: Box) -> Box:
        """The whole rows near the figure, so that no line of text is cut in half."""
        near = [row for row in self._row_boxes[page] if row.bottom > box.top - ABOVE and row.top < box.bottom + BELOW]
        whole = reduce(or_, near, box)
        left = max(whole.left, min(box.right + WIDEST / 6, whole.right) - WIDEST)
        left = min(left, box.left)
        right = max(min(whole.right, left + WIDEST), box.right)
        return Box(max(left - MARGIN, 0), max(whole.top - MARGIN / 2, 0), right + MARGIN, whole.bottom + MARGIN / 2)

    def _picture(self, page: int, region: Box) -> Strip | None:
        """The picture in a few greys, and what it covers once clipped to the page."""
        if self._document.pages is None:
            return None
        from PIL import Image

        try:
            png = self._document.pages.crop(page, region, DPI)
        except AuditError:
            return None
        with Image.open(io.BytesIO(png)) as picture:
            levels = picture.convert("L").point(lambda grey: round(grey * (GREYS - 1) / 255))
        levels.putpalette([round(level * 255 / (GREYS - 1)) for level in range(GREYS) for _ in "RGB"])
        packed = io.BytesIO()
        levels.save(packed, "PNG", bits=4, compress_level=4)
        width, height = (pixels * 72 / DPI for pixels in levels.size)
        covered = Box(region.left, region.top, region.left + width, region.top + height)
        return Strip(base64.b64encode(packed.getvalue()).decode(), covered)


def _box_of(row: Row) -> Box | None:
    boxes = [cell.place.box for cell in row.cells if cell.place.box]
    return reduce(or_, boxes) if boxes else None
