"""A first look at a page: which way its lines run, how much they slope and how large its letters are."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from auditor.readers.scan.pose import Pose
from auditor.readers.scan.raster import INK_BELOW, Grey, Mask, blots_of, edges_of, grown

Floats = NDArray[np.floating[Any]]
STEEPEST = 15
"""The most skew that is looked for, in degrees."""


@dataclass(frozen=True, slots=True)
class Survey:
    pose: Pose
    """It may still be upside down: only reading tells for sure."""
    cap: float


def survey(grey: Grey, dpi: float) -> Survey | None:
    """None for a page with nothing like letters on it."""
    ink = grey < INK_BELOW
    letters = [blot for blot in blots_of(ink, least=12) if dpi / 40 <= max(blot.width, blot.height) <= dpi / 2]
    if len(letters) < 3:
        return None
    only_letters = np.zeros_like(ink)
    for letter in letters:
        only_letters[letter.window] |= letter.mask
    left, top, right, bottom = edges_of(letters)
    turn = 90 if _runs_down(only_letters, float(np.median(np.maximum(right - left, bottom - top)))) else 0
    if turn:
        left, top, right, bottom, ink = top, -right, bottom, -left, np.rot90(ink)
    cap = _cap_height(bottom - top)
    x = (left + right) / 2
    skew = _sharpest(x, (top + bottom) / 2, np.arange(-STEEPEST, STEEPEST + 0.1, 0.25), cap / 3)
    ys, xs = np.nonzero(ink[:-1, ::3] & ~ink[1:, ::3])
    skew = _sharpest(3.0 * xs, ys + 0.0, skew + np.arange(-0.4, 0.41, 0.025), 1)
    pose = Pose(turn, round(skew, 3) if abs(skew) > 0.02 else 0.0)
    # Letters share their feet more often than their heads.
    upright = _sharpness(x, bottom + 0.0, skew, cap / 10) >= _sharpness(x, top + 0.0, skew, cap / 10)
    return Survey(pose if upright else pose.flipped(), cap)


def _runs_down(letters: Mask, size: float) -> bool:
    """Letters stand closer along a line than across lines, so smearing along the line joins more of them."""
    step = max(int(size / 8), 1)
    small = grown(letters, step // 2, step // 2)[::step, ::step]
    reach = max(size / step / 5, 1)
    return len(blots_of(grown(small, 0, reach))) < len(blots_of(grown(small, reach, 0)))


def _cap_height(heights: NDArray[np.int64]) -> float:
    """Small letters are the most, and capitals, digits and ascenders make the taller third."""
    usual = np.percentile(heights, 70)
    return float(np.percentile(heights[(heights > 0.55 * usual) & (heights < 2 * usual)], 75))


def _sharpest(x: Floats, y: Floats, angles: Floats, step: float) -> float:
    flattest_first = sorted(angles.tolist(), key=abs)
    return float(max(flattest_first, key=lambda angle: _sharpness(x, y, angle, step)))


def _sharpness(x: Floats, y: Floats, angle: float, step: float) -> float:
    """How well the points gather in lines of that slope."""
    level = (y - x * np.tan(np.radians(angle))) * 2 / step
    counts = np.convolve(np.bincount((level - level.min()).astype(np.int64)), [1, 2, 3, 2, 1])
    return float(np.square(counts).sum())
