"""Reads a small part of a page afresh, each time with other ink, at another size, or by another engine."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from auditor.model.place import Box
from auditor.readers.scan.lines import Line, find_lines
from auditor.readers.scan.page import Upright
from auditor.readers.scan.pieces import Level
from auditor.readers.scan.raster import PAPER, Blot, Grey, Mask, edges_of
from auditor.readers.scan.recognition import Engine
from auditor.readers.scan.spelling import UNREAD
from auditor.readers.scan.strokes import reach_of_foreign, sort_ink
from auditor.readers.scan.words import Token, read_together

MARGIN = 3.5
"""In cap heights: enough of the surroundings to know a rule, a fraction bar or an exponent for what it is."""
MARKS = {Level.MAIN: "", Level.RAISED: "^", Level.LOWERED: "_"}


@dataclass(frozen=True, slots=True)
class Look:
    size: int
    gamma: float
    """Above 1 the strokes grow thicker, and below it thinner."""


LOOKS = (Look(20, 1.0), Look(30, 0.75), Look(40, 1.3))
OTHER_ENGINE = (Look(28, 1.0),)


def look_again(page: Upright, box: Box, engines: Sequence[Engine]) -> list[str]:
    """Every look by the first engine, and one by each of the others."""
    first = max(round(box.top / page.points - MARGIN * page.cap), 0)
    band = page.grey[first : max(round(box.bottom / page.points + MARGIN * page.cap), 0)]
    if len(band) < page.cap:
        return []
    left, top, right, bottom = (edge / page.points for edge in (box.left, box.top, box.right, box.bottom))
    wanted = Box(left, top - first, right, bottom - first)
    readings: list[str] = []
    for index, engine in enumerate(engines):
        views = [_View(band, page.cap, wanted, look) for look in (OTHER_ENGINE if index else LOOKS)]
        words = read_together([(view.lines, view.grey, view.size) for view in views], engine)
        readings += (view.reading(lines) for view, lines in zip(views, words, strict=True))
    return readings


class _View:
    """A band of the page under one look. `wanted` is in the band's pixels."""

    def __init__(self, band: Grey, cap: float, wanted: Box, look: Look) -> None:
        shades = (PAPER * (np.arange(256) / PAPER) ** look.gamma).astype(np.uint8)
        ink = sort_ink(shades[band], cap)
        found = find_lines(ink, cap)
        self._foreign = reach_of_foreign([*ink.scrawls, *_strays(ink.characters, found, cap)], band, cap)
        self._wanted = wanted
        self.lines = [line for line in found if self._shows(line.blots)]
        self.grey, self.size = ink.grey, look.size

    def reading(self, lines: list[list[Token]]) -> str:
        written = (
            "".join(_written(token, self._foreign) for token in tokens if self._shows(token.blots)) for tokens in lines
        )
        return " ".join(filter(None, map(str.strip, written)))

    def _shows(self, blots: list[Blot]) -> bool:
        box = self._wanted
        return any(box.left < blot.x < box.right and box.top < blot.y < box.bottom for blot in blots)


def _strays(characters: list[Blot], lines: list[Line], cap: float) -> list[Blot]:
    """Characters in no line, such as the slanting ones of a stamp."""
    left, top, right, bottom = edges_of(blot for line in lines for blot in line.blots)
    return [
        blot
        for blot in characters
        if blot.height > 0.6 * cap
        and not ((left <= blot.x) & (blot.x <= right) & (top <= blot.y) & (blot.y <= bottom)).any()
    ]


def _written(token: Token, foreign: Mask) -> str:
    """A word that a stamp or a signature touches may have lost characters to it, however clearly the rest reads."""
    covered = any(foreign[blot.window].any() for blot in token.blots)
    return f"{MARKS[token.piece.level] or ' ' * token.spaced}{token.text}{UNREAD * covered}"
