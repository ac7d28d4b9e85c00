"""The pictures on a page, and whether one may hold text."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from auditor.model.place import Box
from auditor.readers.boxes import area, grown, meet
from auditor.readers.pdf.graphics import Picture

if TYPE_CHECKING:
    from PIL.Image import Image

GLANCE_DPI = 72
LETTERS_IN_AN_EQUATION = 6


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


def looks_written(image: "Image", box: Box, known: Sequence[Box]) -> bool:
    """Whether the picture is fine dark marks on paper, and not a photograph or a faint watermark.

    It shows `box` at `GLANCE_DPI`, a pixel to the point. What is in the `known` boxes is accounted for already.
    """
    grey = np.array(image.convert("L"), np.int16)
    paper = int(np.percentile(grey, 80))
    x, y = max(box.left, 0), max(box.top, 0)
    for one in known:
        edges = (one.left - x - 1, one.top - y - 2, one.right - x + 2, one.bottom - y + 2)
        left, top, right, bottom = (max(int(edge), 0) for edge in edges)
        grey[top:bottom, left:right] = paper
    if paper < 150 or (grey > paper - 50).mean() < 0.5:
        return False
    dark = grey < paper - 60
    # A line of writing passes from paper to ink again and again.
    crossings = (dark[:, 1:] & ~dark[:, :-1]).sum(axis=1)
    return int((crossings >= 6).sum()) >= 3


def _alike(one: Picture, other: Picture) -> bool:
    """A figure laid over a page's background is not a part of it."""
    first, second = one.box, other.box
    across = min(first.right, second.right) - max(first.left, second.left)
    down = min(first.bottom, second.bottom) - max(first.top, second.top)
    return one.dpi is None or min(across, down) < 2
