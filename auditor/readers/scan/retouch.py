"""Clears a straightened page of what would be misread: watermarks, struck-out words and the dots inside zeros."""

from typing import NamedTuple

import numpy as np

from auditor.readers.scan.raster import INK_BELOW, PAPER, Blot, Grey, Mask, blots_of, edges_of, grown, shrunk

PALE_FROM, PALE_TO = 50, 140
"""The darkest shade in a letter of pale print."""
PALE_SHARE = 0.25
"""Of a page's letters. A stamp has fewer, and must stay paler than the print under it."""
WATERMARK_FROM, WATERMARK_TO = 95, 225
EVEN = 45
"""The most that the shades along one stroke of a watermark, or one line, differ."""
WATERMARK_HEIGHT = 2.5
"""In cap heights, as the other lengths here."""
LEAST_STRUCK = 1.6
MOST_BLOTS = 30_000


class Retouched(NamedTuple):
    grey: Grey
    struck: list[Blot]
    has_watermark: bool


def retouched(grey: Grey, cap: float) -> Retouched:
    """`cap` is the height of a capital, in pixels."""
    grey = grey.copy()
    has_watermark = _erase_watermark(grey, cap)
    blots = blots_of(grey < INK_BELOW, least=4)
    if len(blots) > MOST_BLOTS:
        return Retouched(grey, [], has_watermark)
    struck = [blot for blot in blots if _is_struck(blot, grey, cap)]
    for blot in struck:
        # Commas hang under the line, untouched.
        grey[max(blot.top - 2, 0) : round(blot.bottom + 0.25 * cap), max(blot.left - 1, 0) : blot.right + 1] = PAPER
    letters = [blot for blot in blots if 0.5 * cap < blot.height < 1.6 * cap]
    _hollow_zeros(grey, letters, [blot for blot in blots if max(blot.width, blot.height) < 0.33 * cap])
    return Retouched(_with_pale_print_darkened(grey, letters, cap), struck, has_watermark)


def _erase_watermark(grey: Grey, cap: float) -> bool:
    """Erases large shapes in broad pale strokes, and leaves the print on them. Returns whether there were any."""
    reach = 0.11 * cap
    cores = shrunk((grey > WATERMARK_FROM) & (grey < WATERMARK_TO), reach, reach)
    if np.count_nonzero(cores) < cap * cap:
        return False
    # The strokes of pale print may be as broad, but are not of one shade.
    broad = grown(cores & (grown(grey, reach, reach) - shrunk(grey, reach, reach) < EVEN), reach, reach)
    # Print cuts the strokes into pieces.
    near = grown(broad, 0.3 * cap, 0.3 * cap)
    if not any(blot.height > (WATERMARK_HEIGHT + 0.6) * cap and blot.width > 1.5 * cap for blot in blots_of(near)):
        return False
    near = grown(near, 0.5 * cap, 0.5 * cap)
    shade = float(np.median(grey[cores & broad]))
    behind = shrunk(grown(grey, reach, reach), reach, reach)
    # The corners of its letters are as narrow as print, but not as dark.
    corners = near & ~grown(grey < shade - EVEN, 1, 1)
    under = near & (behind > WATERMARK_FROM)
    grey[under] = grey[under] * (PAPER / behind[under])
    grey[corners] = PAPER
    return True


def _is_struck(blot: Blot, grey: Grey, cap: float) -> bool:
    """Whether the blot is characters that one thin straight line joins through their middle.

    The bars of "444" may touch, but they stand lower, and are paler where they meet.
    """
    if blot.width < LEAST_STRUCK * cap or not 0.6 * cap < blot.height < 1.7 * cap:
        return False
    mask, columns = blot.mask, np.arange(blot.width)
    # Between the characters the line stands alone.
    alone = mask.sum(axis=0) < 0.22 * cap
    if _count_stretches(alone) < 3 or not alone[2:-2].any():
        return False
    heights = (mask[:, alone] * np.arange(blot.height)[:, None]).sum(axis=0) / mask[:, alone].sum(axis=0)
    line = np.polyval(np.polyfit(columns[alone], heights, 1), columns)
    level = np.full(blot.width, np.median(heights))
    for rows in (one.round().astype(int).clip(0, blot.height - 1) for one in (line, level)):
        if 0.3 < rows.mean() / blot.height < 0.67 and mask[rows, columns].mean() > 0.98:
            shades = shrunk(grey[blot.window], 0, 2)[rows, columns][2:-2][alone[2:-2]]
            sides = [mask[(rows + round(way * 0.22 * cap)).clip(0, blot.height - 1), columns] for way in (-1, 1)]
            is_even = shades.max() - np.median(shades) <= EVEN
            if is_even and all(_count_stretches(side) >= 3 and side.mean() < 0.7 for side in sides):
                return True
    return False


def _count_stretches(row: Mask) -> int:
    return int(np.count_nonzero(row[1:] > row[:-1]) + row[0])


def _hollow_zeros(grey: Grey, letters: list[Blot], dots: list[Blot]) -> None:
    """Typewriter faces put a dot in the zero, which would be read as a sign, or turn the zero into an 8 or a 9."""
    left, top, right, bottom = edges_of(letters)
    for dot in dots:
        around = (
            (left < dot.left - 1) & (right > dot.right + 1) & (abs((top + bottom) / 2 - dot.y) < 0.12 * (bottom - top))
        )
        for ring in (letters[index] for index in np.flatnonzero(around).tolist()):
            row = ring.mask[int(dot.y) - ring.top]
            column = ring.mask[:, int(dot.x) - ring.left]
            walls = (
                row[: dot.left - ring.left],
                row[dot.right - ring.left :],
                column[: len(column) // 3],
                column[-(len(column) // 3) :],
            )
            if all(wall.any() for wall in walls):
                part = grey[ring.window]
                spot = np.zeros_like(ring.mask)
                spot[int(dot.y) - ring.top, int(dot.x) - ring.left] = True
                part[grown(spot, dot.width / 2 + 3, dot.height / 2 + 3) & ~ring.mask] = PAPER


def _with_pale_print_darkened(grey: Grey, letters: list[Blot], cap: float) -> Grey:
    """Small or grey print beside black print comes out so pale that its thin strokes break."""
    pale = [blot for blot in letters if PALE_FROM < grey[blot.window].min() < PALE_TO]
    if len(pale) < max(PALE_SHARE * len(letters), 10):
        return grey
    darkest = shrunk(grey, 1.5 * cap, 0.7 * cap)
    black = np.where(darkest < PALE_TO, 0.65 * darkest, 0).astype(np.float32)
    return ((grey - black) * (PAPER / (PAPER - black))).astype(np.uint8)
