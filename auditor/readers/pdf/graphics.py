"""What a page draws besides text: rules, pictures, outlined letters and the lines of a drawing."""

import ctypes
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise, repeat
from typing import NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from auditor.model.place import Box
from auditor.readers.pdf import native
from auditor.readers.pdf.frame import Frame
from auditor.readers.sketches import Mark

Point = tuple[float, float]
Segment = tuple[Point, Point]

THIN = 3.2
"""In points: the thickest rule, with the margin that PDFium puts round a stroke."""
LEVEL = 0.6
"""In points: the most that a horizontal or vertical line strays."""
DRAWING_SEGMENTS = 2500
"""Past so many slanted and curved strokes, the page is a drawing and the rest of them are not looked at."""
MOST_OUTLINES = 400
"""Enough letter outlines to know that a page is made of them."""
ARROWHEAD = 14
"""In points: the longest."""
FORM_DEPTH = 12


@dataclass(frozen=True, slots=True)
class Picture:
    box: Box
    dpi: float | None
    """None for letters drawn as outlines."""
    size: int = 0
    """In bytes. With the box, it tells a logo on every page from a scan on every page."""
    over_text: bool = False


class Paint(NamedTuple):
    """A filled shape, a gradient, a picture or an annotation: what may lie over text or behind it."""

    box: Box
    texts_before: float
    """How many text objects were drawn before it."""
    rectangle: int = 0
    """The page object, where it is a plain rectangle and its colour is therefore that of the whole box."""


@dataclass(slots=True)
class Graphics:
    strokes: list[Box] = field(default_factory=list)
    slants: list[Segment] = field(default_factory=list)
    """Stroked lines that are neither horizontal nor vertical."""
    outlines: list[Box] = field(default_factory=list)
    """Small filled shapes with curves, as letters are."""
    pictures: list[Picture] = field(default_factory=list)
    paints: list[Paint] = field(default_factory=list)
    """In the order of drawing."""
    texts: dict[int, int] = field(default_factory=dict)
    """The place of each text object in the order of drawing."""
    shapes: list[Box] = field(default_factory=list)
    """Filled shapes too large for letters and with too many corners for rectangles, as a pie chart's slices are."""
    arrowheads: list[Box] = field(default_factory=list)


def graphics_of(page: pypdfium2.PdfPage, frame: Frame) -> Graphics:
    reader = _Reader(frame)
    handles = map(native.page_object, repeat(native.address(page.raw)), range(pdfium.FPDFPage_CountObjects(page)))
    reader.read(handles, pypdfium2.PdfMatrix(), 0)
    return reader.found


def marks_of(graphics: Graphics, pictures: Iterable[Box]) -> list[Mark]:
    """What may be part of a drawing. Long oblique lines and arrows tell most; radicals are steep and corners short."""
    marks = [Mark(box, 0) for box in (*graphics.shapes, *pictures)] + [Mark(box, 0.5) for box in graphics.arrowheads]
    for start, end in graphics.slants:
        across, down = abs(end[0] - start[0]), abs(end[1] - start[1])
        marks.append(Mark(_around([start, end]), 0.35 if across > 18 and down < 2 * across else 0.015))
    return marks


class _Reader:
    def __init__(self, frame: Frame) -> None:
        self.found = Graphics()
        self._frame = frame
        self._floats = (ctypes.c_float * 6)()
        self._integers = (ctypes.c_int * 2)()
        self._float_slots = [ctypes.addressof(self._floats) + 4 * index for index in range(4)]
        self._integer_slots = [ctypes.addressof(self._integers) + 4 * index for index in range(2)]

    def read(self, handles: Iterator[int], outer: pypdfium2.PdfMatrix, depth: int) -> None:
        for handle in handles:
            kind = native.object_type(handle)
            if kind == pdfium.FPDF_PAGEOBJ_TEXT:
                self.found.texts[handle] = len(self.found.texts)
            elif kind == pdfium.FPDF_PAGEOBJ_PATH:
                if len(self.found.slants) > DRAWING_SEGMENTS:
                    return
                self._path(handle, self._bounds(handle, outer if depth else None), outer)
            elif kind == pdfium.FPDF_PAGEOBJ_IMAGE:
                self._image(handle, self._bounds(handle, outer))
            elif kind == pdfium.FPDF_PAGEOBJ_SHADING:
                self._paint(self._bounds(handle, outer))
            elif kind == pdfium.FPDF_PAGEOBJ_FORM and depth < FORM_DEPTH:
                inner = map(native.form_object, repeat(handle), range(native.form_size(handle)))
                self.read(inner, self._matrix(handle, outer), depth + 1)

    def _bounds(self, handle: int, outer: pypdfium2.PdfMatrix | None) -> Box:
        native.object_bounds(handle, *self._float_slots)
        bounds = self._floats[:4]
        return self._frame.box(*(outer.on_rect(*bounds) if outer else bounds))

    def _matrix(self, handle: int, outer: pypdfium2.PdfMatrix) -> pypdfium2.PdfMatrix:
        native.object_matrix(handle, self._float_slots[0])
        return pypdfium2.PdfMatrix(*self._floats[:]).multiply(outer)

    def _paint(self, box: Box, rectangle: int = 0) -> None:
        self.found.paints.append(Paint(box, len(self.found.texts), rectangle))

    def _image(self, handle: int, box: Box) -> None:
        width, height = box.right - box.left, box.bottom - box.top
        if not (0 < width < math.inf and 0 < height < math.inf):
            return
        native.image_pixels(handle, *self._integer_slots)
        across, down = self._integers[:]
        if min(width, height) < THIN and min(across, down) <= 8:
            self.found.strokes.append(box)
        dpi = 72 * math.sqrt(max(across * down, 1) / (width * height))
        self.found.pictures.append(Picture(box, dpi, native.image_bytes(handle, None, 0), bool(self.found.texts)))
        self._paint(box)

    def _path(self, handle: int, box: Box, outer: pypdfium2.PdfMatrix) -> None:
        width, height = box.right - box.left, box.bottom - box.top
        if not math.isfinite(width + height) or max(width, height) < 1.5:
            return
        if min(width, height) < 1.5:
            self.found.strokes.append(box)
            return
        native.path_mode(handle, *self._integer_slots)
        segments = native.path_size(handle)
        # A line drawn with a broad pen has a box as thick as the pen.
        if min(width, height) > THIN and (self._integers[0] or segments == 2):
            self._paint(box, handle if 4 <= segments <= 6 else 0)
        if self._integers[1]:
            self._stroked(self._subpaths(handle, segments, outer))
        elif segments <= 6:
            if segments <= 4 and max(width, height) < ARROWHEAD and self._is_triangle(handle, segments, outer):
                self.found.arrowheads.append(box)
            if min(width, height) < THIN < max(width, height):
                self.found.strokes.append(box)
        elif max(width, height) < 30:
            self.found.outlines.append(box)
        elif len(self.found.outlines) < MOST_OUTLINES:
            self._filled(self._subpaths(handle, segments, outer))

    def _subpaths(self, handle: int, segments: int, outer: pypdfium2.PdfMatrix) -> list[list[Point]]:
        a, b, c, d, e, f = self._matrix(handle, outer).get()
        subpaths: list[list[Point]] = []
        for segment in map(native.path_segment, repeat(handle), range(min(segments, 20 * DRAWING_SEGMENTS))):
            if not subpaths or native.segment_type(segment) == pdfium.FPDF_SEGMENT_MOVETO:
                subpaths.append([])
            native.segment_point(segment, *self._float_slots[:2])
            x, y = self._floats[:2]
            subpaths[-1].append(self._frame.point(a * x + c * y + e, b * x + d * y + f))
        return subpaths

    def _is_triangle(self, handle: int, segments: int, outer: pypdfium2.PdfMatrix) -> bool:
        return len({point for points in self._subpaths(handle, segments, outer) for point in points}) == 3

    def _stroked(self, subpaths: list[list[Point]]) -> None:
        for points in subpaths:
            for start, end in pairwise(points):
                across, down = abs(end[0] - start[0]), abs(end[1] - start[1])
                if min(across, down) > LEVEL:
                    self.found.slants.append((start, end))
                elif max(across, down) > 1.5:
                    self.found.strokes.append(_around([start, end]))

    def _filled(self, subpaths: list[list[Point]]) -> None:
        """One path may hold all the rules of a table, or all the letters of a line."""
        for points in subpaths:
            box = _around(points)
            short, long = sorted((box.right - box.left, box.bottom - box.top))
            if len(points) <= 6 and short < THIN < long:
                self.found.strokes.append(box)
            elif len(points) > 6 and 1.5 < long < 30:
                self.found.outlines.append(box)
            elif len(points) > 6 and short > 30:
                self.found.shapes.append(box)


def _around(points: list[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))
