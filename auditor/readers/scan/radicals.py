"""Finds radicals by following their pen: from the left end of a bar down to a foot, and from there up a short arm.

Their hairlines are faint and touch what stands near, so they seldom make a blot of their own.
"""

from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw

from auditor.readers.scan.raster import Blot, Mask, blots_of, grown, shrunk

SLANTS = np.arange(0.04, 0.56, 0.025)
"""Pixels to the left for each pixel up or down."""


class Radical(NamedTuple):
    hook: Blot
    bar: Blot


def find_radicals(faint: Mask, cap: float) -> list[Radical]:
    """`faint` holds even the lightest ink."""
    level = grown(shrunk(faint, 0.4 * cap, 0), 0.4 * cap, 0)
    near_ink = grown(faint, 1, 1)
    bars = (bar for bar in blots_of(level) if bar.height < 0.35 * cap and bar.width < 40 * cap)
    return [Radical(hook, bar) for bar in bars if (hook := _hook(bar, near_ink, cap))]


def _hook(bar: Blot, ink: Mask, cap: float) -> Blot | None:
    x, y = bar.left + 1, bar.top + 1
    height, foot_x = _followed(ink, x, y, 1, 6 * cap)
    if not 1.15 * cap < height < 5.8 * cap:
        return None
    foot_y = y + height
    arm, arm_x = _followed(ink, foot_x, foot_y - 2, -1, height, least_slant=0.16)
    if not 0.3 * height < arm < 0.8 * height or not _is_hairline(ink, (x, y), (foot_x, foot_y), cap):
        return None
    left, pen = max(arm_x - round(0.2 * cap), 0), round(0.2 * cap)
    sketch = Image.new("1", (x + 2 - left, height + 3))
    path = [(left, foot_y - 0.9 * arm), (arm_x, foot_y - arm), (foot_x, foot_y), (x, y)]
    ImageDraw.Draw(sketch).line([(across - left, down - bar.top) for across, down in path], 1, pen, "curve")
    mask = np.asarray(sketch)[: len(ink) - bar.top, : ink.shape[1] - left]
    return Blot(left, bar.top, left + mask.shape[1], bar.top + len(mask), mask)


def _is_hairline(ink: Mask, top: tuple[int, int], foot: tuple[int, int], cap: float) -> bool:
    """Neither the stem of a capital, which is thick, nor the side of a cell, which is plumb."""
    reach = round(0.3 * cap)
    points = np.linspace(top, foot, 7)[1:4].round().astype(int)
    thinnest = min(int(ink[y, max(x - reach, 0) : x + reach].sum()) for x, y in points)
    return thinnest < 0.27 * cap and top[0] - foot[0] > 0.07 * (foot[1] - top[1]) + 2


def _followed(ink: Mask, x: int, y: int, way: int, most: float, least_slant: float = 0) -> tuple[int, int]:
    """The longest straight stroke that leaves the point leftwards, down (1) or up (-1): its height and its end's x."""
    steps = np.arange(round(most))
    ys, xs = y + way * steps, np.rint(x - SLANTS[least_slant < SLANTS, None] * steps).astype(int)
    inside = (ys >= 0) & (ys < len(ink)) & (xs >= 0)
    lengths = np.cumprod(ink[np.clip(ys, 0, len(ink) - 1), np.maximum(xs, 0)] & inside, axis=1).sum(axis=1)
    longest = np.flatnonzero(lengths == lengths.max())
    length = max(int(lengths.max()) - 1, 0)
    return length, int(xs[longest[len(longest) // 2], length])
