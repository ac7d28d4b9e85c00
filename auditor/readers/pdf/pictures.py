"""The pictures on a page, and whether one may hold text."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from auditor.model.place import Box
from auditor.readers.boxes import area, grown, meet
from auditor.readers.pdf.characters import Flags
from auditor.readers.pdf.graphics import Picture

if TYPE_CHECKING:
    from PIL.Image import Image

GLANCE_DPI = 72
LETTERS_IN_AN_EQUATION = 6
BAND = 0.6
TALLEST_BAND, LINE_HEIGHTS = 45, range(3, 25)
"""In points."""
LINES_OF_A_TABLE = 3


def joined(pictures: Sequence[Picture], across: float = 1, down: float = 1) -> list[Picture]:
    """Pictures that touch, as one: printer drivers cut a picture into strips."""
    wholes: list[Picture] = []
    for picture in sorted(pictures, key=lambda picture: picture.box.top):
        reach = grown(picture.box, across, down)
        for other in [whole for whole in wholes[-60:] if meet(reach, whole.box) and _alike(picture, whole)]:
            wholes.remove(other)
            larger = max(picture, other, key=lambda one: area(one.box))
            picture = replace(larger, box=picture.box | other.box, size=picture.size + other.size)
        wholes.append(picture)
    return wholes


def outlined_text(outlines: Sequence[Box]) -> list[Picture]:
    """The places where letters are drawn as shapes, as some printer drivers draw equations."""
    groups = joined([Picture(box, None, 1) for box in outlines], 24, 8)
    return [replace(group, box=grown(group.box, 3, 3)) for group in groups if group.size >= LETTERS_IN_AN_EQUATION]


def looks_written(image: "Image", box: Box, known: Sequence[Box], least_paper: float = 0.5) -> bool:
    """Whether the picture is fine dark marks on paper, and not a photograph or a faint watermark.

    It shows `box` at `GLANCE_DPI`, a pixel to the point. What is in the `known` boxes is accounted for already.
    """
    grey, paper = _greys(image, box, known)
    if paper < 150 or (grey > paper - 50).mean() < least_paper:
        return False
    return int(_written_rows(grey < paper - 60).sum()) >= 3


def holds_writing(image: "Image", box: Box, known: Sequence[Box]) -> bool:
    """Whether a pasted picture is worth OCR. Dark cells may leave little of a table's paper."""
    return looks_written(image, box, known, least_paper=0.25) and not is_artwork(image, box, known)


def is_artwork(image: "Image", box: Box, known: Sequence[Box]) -> bool:
    """Whether the picture is a logo or a photograph: broad masses or grain, with hardly any lines of writing.

    It takes what `looks_written` takes.
    """
    grey, paper = _greys(image, box, known)
    dark = grey < paper - 60
    # A table's heading is often a dark band from side to side.
    unbanded = dark.copy()
    for start, end in _stretches(dark.mean(axis=1) > BAND):
        unbanded[start:end] &= end - start > TALLEST_BAND
    solid = _squares(unbanded)
    thin = dark & ~_near(solid)
    lines = [end - start for start, end in _stretches(_written_rows(thin)) if end - start in LINE_HEIGHTS]
    steps = np.abs(np.diff(grey, axis=1))
    # Paper and fills are even. In a photograph few pixels are like their neighbours.
    is_grainy = bool((steps <= 1).mean() < 0.3) and bool(((grey < paper - 25) & (grey > 50)).mean() > 0.35)
    if is_grainy:
        return sum(lines) < 0.25 * len(grey)
    return len(lines) < LINES_OF_A_TABLE and bool(3 * (dark & _near(solid)).sum() > 2 * thin.sum())


def _greys(image: "Image", box: Box, known: Sequence[Box]) -> tuple[NDArray[np.int16], int]:
    """The picture's shades, with paper in the known boxes, and the shade of that paper."""
    grey = np.array(image.convert("L"), np.int16)
    paper = int(np.percentile(grey, 80))
    x, y = max(box.left, 0), max(box.top, 0)
    for one in known:
        edges = (one.left - x - 1, one.top - y - 2, one.right - x + 2, one.bottom - y + 2)
        left, top, right, bottom = (max(int(edge), 0) for edge in edges)
        grey[top:bottom, left:right] = paper
    return grey, paper


def _written_rows(dark: Flags) -> Flags:
    """A line of writing passes from paper to ink again and again."""
    written: Flags = (dark[:, 1:] & ~dark[:, :-1]).sum(axis=1) >= 6
    return written


def _stretches(rows: Flags) -> list[list[int]]:
    """The start and the end of each run of marked rows."""
    stretches: list[list[int]] = np.flatnonzero(np.diff(rows, prepend=False, append=False)).reshape(-1, 2).tolist()
    return stretches


def _squares(dark: Flags) -> Flags:
    """The middles of the squares of five points that are all ink, which no stroke of print holds."""
    return ~_near(~dark)


def _near(marks: Flags) -> Flags:
    """What is within two pixels of a mark."""
    padded = np.pad(marks, 2)
    rows = np.logical_or.reduce([padded[shift : shift + len(marks)] for shift in range(5)])
    near: Flags = np.logical_or.reduce([rows[:, shift : shift + marks.shape[1]] for shift in range(5)])
    return near


def _alike(one: Picture, other: Picture) -> bool:
    """A figure laid over a page's background is not a part of it."""
    first, second = one.box, other.box
    across = min(first.right, second.right) - max(first.left, second.left)
    down = min(first.bottom, second.bottom) - max(first.top, second.top)
    return one.dpi is None or min(across, down) < 2
