"""Knows by their shape the signs that OCR engines misread or have never been taught."""

import math
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from auditor.readers.scan.raster import Blot

Path = tuple[tuple[float, float], ...]
"""A pen stroke through points of the character's own box, from (0, 0) at the top left to (1, 1)."""

TIMES: tuple[Path, ...] = (((0.05, 0.05), (0.95, 0.95)), ((0.05, 0.95), (0.95, 0.05)))
PLUS: tuple[Path, ...] = (((0.05, 0.5), (0.95, 0.5)), ((0.5, 0.05), (0.5, 0.95)))
CARET: tuple[Path, ...] = (((0.08, 0.95), (0.5, 0.08), (0.92, 0.95)),)
SIGMA: tuple[Path, ...] = (((0.92, 0.06), (0.12, 0.06), (0.54, 0.48), (0.1, 0.94), (0.92, 0.94)),)
TICK: tuple[Path, ...] = (((0.05, 0.55), (0.2, 0.52), (0.5, 0.95), (0.93, 0.04)),)
DELTA: tuple[Path, ...] = (((0.08, 0.95), (0.5, 0.06), (0.92, 0.95), (0.08, 0.95)),)
DIAMETER: tuple[Path, ...] = (
    tuple((0.5 + 0.42 * math.cos(step * math.pi / 6), 0.5 + 0.42 * math.sin(step * math.pi / 6)) for step in range(13)),
    ((0.1, 0.92), (0.9, 0.08)),
)
SLASH: tuple[Path, ...] = (((0.12, 0.97), (0.88, 0.03)),)


def sign_of(blot: Blot, low: float, high: float) -> str | None:
    """The sign that this character is, if any. Its foot and its top are `low` and `high` caps over the baseline."""
    aspect = blot.width / blot.height
    if high - low > 1.3 and aspect < (0.35 if high - low > 1.45 else 0.2):
        return bracket_of(blot)
    if aspect * (high - low) < 0.4:
        is_a_dot = 0.1 < high - low < 0.3 and 0.7 < aspect < 1.4 and blot.fill > 0.6
        return "·" if is_a_dot and 0.25 < (low + high) / 2 < 0.6 else None
    if 0.22 < (low + high) / 2 < 0.65 and high < 1.02 and (sign := _operator(blot, low)):
        return sign
    if low > 0.25:
        return "^" if high > 0.8 and 0.65 < aspect < 2.4 and _follows(blot, CARET, 0.2) else None
    if high - low > 1.05 and 0.45 < aspect < 1 and _follows(blot, TICK, 0.13):
        return "√"
    return "π" if abs(low) < 0.1 and 0.55 < high < 0.85 and 0.9 < aspect < 1.5 and _is_pi(blot) else None


def _operator(blot: Blot, low: float) -> str | None:
    aspect = blot.width / blot.height
    if aspect > 1.1 and _is_equals(blot):
        return "="
    if 0.75 < aspect < 1.5 and _is_division(blot):
        return "÷"
    if blot.fill > 0.56 or not blot.mask[blot.height // 2, blot.width // 2]:
        return None
    if 0.75 < aspect < 1.35 and _follows(blot, PLUS, 0.13):
        return "+"
    return "×" if 0.75 < aspect < 1.3 and low > 0.07 and _follows(blot, TIMES, 0.15) else None


def capital_of(blot: Blot) -> str | None:
    """The capitals that Portuguese lacks."""
    if not 0.55 < blot.width / blot.height < 1.2:
        return None
    if blot.mask[-3:].mean(axis=1).max() > 0.85:
        if _follows(blot, DELTA, 0.15):
            return "Δ"
        if _follows(blot, SIGMA, 0.17):
            return "Σ"
    return "Ø" if blot.width > 0.68 * blot.height and _holes(blot) == 2 and _follows(blot, DIAMETER, 0.14) else None


def _holes(blot: Blot) -> int:
    return int(ndimage.label(np.pad(~blot.mask, 1, constant_values=True))[1]) - 1


def raised_mark_of(blot: Blot) -> str | None:
    """A lone raised character that is no exponent: a degree sign or an asterisk."""
    if blot.width < 0.78 * blot.height:
        return None
    filled = ndimage.binary_fill_holes(blot.mask)
    middle = blot.height // 2, blot.width // 2
    if filled[middle] and not blot.mask[middle] and filled.mean() > 0.68:
        return "°"
    rim = np.concatenate([blot.mask[-2:, :].mean(axis=1), blot.mask[:, :1].mean(axis=0)])
    core = blot.mask[middle[0] - 1 : middle[0] + 1, middle[1] - 1 : middle[1] + 1]
    return "*" if blot.width < 1.25 * blot.height and core.all() and rim.max() < 0.7 and _is_mirrored(blot) else None


def square_or_cube(blot: Blot) -> str:
    """Below its middle a 2 runs down to the left, and a 3 bulges to the right."""
    _, xs = np.nonzero(blot.mask[round(0.58 * blot.height) : round(0.78 * blot.height)])
    return "³" if xs.size and (xs.mean() + 0.5) / blot.width > 0.55 else "²"


def is_slash(blot: Blot) -> bool:
    """In one piece, which an italic i is not."""
    return 0.3 < blot.width / blot.height < 0.7 and bool(blot.mask.any(axis=1).all()) and _follows(blot, SLASH, 0.24)


def is_stem_and_slash(blot: Blot) -> bool:
    """As where the l of l/s touches its slash: plumb on the left, and one straight slant on the right."""
    rows = blot.mask[round(0.15 * blot.height) : round(0.75 * blot.height)]
    if len(rows) < 6 or blot.width < 0.5 * blot.height or not rows.any(axis=1).all():
        return False
    lefts, rights, ys = rows.argmax(axis=1), rows[:, ::-1].argmax(axis=1), np.arange(len(rows))
    slant, start = np.polyfit(ys, rights, 1)
    straight = abs(rights - start - slant * ys).max() < 0.05 * blot.height
    return bool(np.ptp(lefts) < 0.08 * blot.height and 0.22 < slant < 0.6 and straight)


def is_capital_j(blot: Blot) -> bool:
    """A plumb stem with a hook to the left at its foot. The head of a bracket reaches as far as its foot."""
    if blot.height < 12 or not blot.mask.any(axis=1).all():
        return False
    lefts = blot.mask.argmax(axis=1) / blot.height
    head, stem, foot = np.split(lefts, [round(0.2 * blot.height), round(0.65 * blot.height)])
    return bool(np.ptp(stem) < 0.08 and min(head.min(), stem.min()) - foot.min() > 0.13)


def is_capital_k(blot: Blot) -> bool:
    return bool(blot.mask[: blot.height // 6, 2 * blot.width // 3 :].any())


def foot_of(letter: Blot) -> int:
    """Where it stands: for Q, g, p and q, under the bowl and not under the tail."""
    if letter.width > 0.45 * letter.height:
        bowl = np.flatnonzero((ndimage.binary_fill_holes(letter.mask) & ~letter.mask).any(axis=1))
        if (
            bowl.size > 0.47 * letter.height
            and bowl[0] < 0.2 * letter.height
            and 0.57 < bowl[-1] / letter.height < 0.76
        ):
            return letter.top + int(bowl[-1] + bowl[0]) + 1
    return letter.bottom


def bracket_of(blot: Blot) -> str | None:
    """One stretched round a fraction is thin enough to be read as a bar. Its ends point at what it holds."""
    ys, xs = np.nonzero(blot.mask)
    y = ys / blot.height
    parts = y < 0.08, abs(y - 0.5) < 0.25, y > 0.9
    if not all(part.any() for part in parts):
        return None
    top, middle, bottom = (xs[part].mean() for part in parts)
    if min(top, bottom) - middle > 0.15 * blot.width:
        return "("
    return ")" if middle - max(top, bottom) > 0.15 * blot.width else None


def _is_mirrored(blot: Blot) -> bool:
    return bool((blot.mask & blot.mask[:, ::-1]).sum() > 0.7 * blot.mask.sum())


def _is_equals(blot: Blot) -> bool:
    full = blot.mask.mean(axis=1) > 0.6
    bars = np.count_nonzero(np.diff(full.astype(int), prepend=0) == 1)
    return bool(bars == 2 and blot.mask[blot.height // 2].mean() < 0.2 and full[:2].any() and full[-2:].any())


def _is_division(blot: Blot) -> bool:
    inked = np.asarray(blot.mask.any(axis=1))
    if np.count_nonzero(inked[1:] > inked[:-1]) != 2:
        return False
    widths = blot.mask.mean(axis=1)
    return bool(widths[blot.height // 2] > 0.8 and max(widths[1], widths[-2]) < 0.45)


def _is_pi(blot: Blot) -> bool:
    """A roof that overhangs two legs at the right, where the shoulder of an n is round."""
    mask, height = blot.mask, blot.height
    roof, legs = mask[: max(round(0.2 * height), 2)], mask[round(0.35 * height) : round(0.7 * height)]
    starts = np.count_nonzero(np.diff(legs.astype(int), axis=1, prepend=0) == 1, axis=1)
    if not legs.size or (starts != 2).any() or roof.mean(axis=1).max() < 0.85 or roof[1].mean() < 0.75:
        return False
    over, under = np.flatnonzero(roof[:2].any(axis=0)), np.flatnonzero(legs.any(axis=0))
    open_below = not mask[round(0.3 * height) :].all(axis=1).any() and mask[-2].mean() < 0.7
    return bool(open_below and over[-1] - under[-1] >= 0.1 * blot.width and under[0] - over[0] >= 0)


def _follows(blot: Blot, paths: tuple[Path, ...], slack: float) -> bool:
    """Whether nearly all the ink lies along the paths, and ink lies all along them."""
    ys, xs = np.nonzero(blot.mask)
    ink = (xs + 0.5) / blot.width + 1j * (ys + 0.5) / blot.height
    distances = abs(ink[:, None] - _points(paths))
    return bool((distances.min(axis=1) > slack).mean() < 0.06 and distances.min(axis=0).max() < 0.75 * slack)


@cache
def _points(paths: tuple[Path, ...]) -> NDArray[np.complex128]:
    segments = (pair for path in paths for pair in pairwise(path))
    return np.concatenate([np.linspace(complex(*start), complex(*end), 16) for start, end in segments])
