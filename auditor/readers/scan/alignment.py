"""Pairs the characters that an engine read with the ink they came from.

Engines say where a word stands only loosely, and now and then a whole word off. The order of the characters is
sure, so the two sequences are aligned by widths, heights and spaces, as two texts are by edit distance.
"""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from auditor.readers.scan.pieces import Piece
from auditor.readers.scan.raster import Blot
from auditor.readers.scan.recognition import Word
from auditor.readers.scan.shapes import is_slash

Floats = NDArray[np.float64]
WIDTHS = {"iljI!|.,:;'": 0.22, 'tfr1()[]/-"°º': 0.38, "mwMW%—@": 1.12, "ABCDGHKNOQRUVXY": 0.88}
"""In cap heights. Other characters are about 0.64 wide."""
MOVES = ((1, 1), (1, 2), (1, 3), (2, 1), (3, 1), (4, 1), (5, 1), (6, 1))
"""So many characters to so many blots: print breaks letters apart and runs them together."""


@dataclass(frozen=True, slots=True)
class Glyph:
    """Usually one character and one blot. `text` is empty for ink that was not read, `blots` for what has no ink."""

    text: str
    blots: list[Blot]
    piece: Piece
    confidence: float
    starts_word: bool


def aligned(words: Sequence[Word], pieces: Sequence[Piece]) -> list[Glyph]:
    ink = [(piece, blot) for piece in pieces for blot in piece.blots]
    text = "".join(word.text for word in words)
    confidences = [word.confidence for word in words for _ in word.text]
    starts = [index == 0 for word in words for index in range(len(word.text))]
    glyphs = []
    at = seen = 0
    for characters, blots in _cheapest_path(text, np.array(starts, bool), ink) if text else [(0, 1)] * len(ink):
        own = [blot for _, blot in ink[seen : seen + blots]]
        piece = ink[seen if blots else max(seen - 1, 0)][0]
        confidence, starts_word = (confidences[at], starts[at]) if characters else (0.0, False)
        glyphs.append(Glyph(text[at : at + characters], own, piece, confidence, starts_word))
        at, seen = at + characters, seen + blots
    return glyphs


def _cheapest_path(text: str, starts: NDArray[np.bool_], ink: list[tuple[Piece, Blot]]) -> list[tuple[int, int]]:
    expected, found = np.array([_expected(character) for character in text]).T, _measured(ink)
    expected[0] *= np.clip(found[0].sum() / expected[0].sum(), 0.7, 1.3)
    costs = np.full((len(MOVES), len(text) + 1, len(ink) + 1), np.inf)
    for index, (characters, blots) in enumerate(MOVES):
        if characters <= len(text) and blots <= len(ink):
            costs[index, characters:, blots:] = _cost(expected, starts, found, characters, blots)
    often_missed = (found[2] - found[1] < 0.5) | [blot.fill < 0.45 and is_slash(blot) for _, blot in ink]
    unread = np.concatenate([[0], np.cumsum(np.where(often_missed, 0.75, 1.4))])
    best = np.full((len(text) + 7, len(ink) + 4), np.inf)
    best[6, 3:] = unread
    chosen = np.full((len(text) + 1, len(ink) + 1), len(MOVES) + 1)
    back, left = np.array(MOVES).T
    columns = np.arange(len(ink) + 1) + 3 - left[:, None]
    for at in range(1, len(text) + 1):
        # Tesseract's commonest invention is one character twice, as in "Kk".
        doubled = text[at - 1].lower() in (text[at - 2 : at - 1] + text[at : at + 1]).lower()
        options = np.vstack(
            [best[(at + 6 - back)[:, None], columns] + costs[:, at], best[at + 5, 3:] + (0.6 if doubled else 1.3)]
        )
        direct = options.min(axis=0)
        best[at + 6, 3:] = np.minimum.accumulate(direct - unread) + unread
        chosen[at] = np.where(best[at + 6, 3:] < direct - 1e-9, len(MOVES) + 1, options.argmin(axis=0))
    path, at, seen = [], len(text), len(ink)
    while at or seen:
        characters, blots = (*MOVES, (1, 0), (0, 1))[chosen[at, seen]]
        path.append((characters, blots))
        at, seen = at - characters, seen - blots
    return path[::-1]


def _cost(expected: Floats, starts: NDArray[np.bool_], found: Floats, characters: int, blots: int) -> Floats:
    """For each run of that many characters, the cost of taking it for each run of that many blots."""
    wanted = np.lib.stride_tricks.sliding_window_view(expected, characters, axis=1)[:, :, None]
    spaces = np.lib.stride_tricks.sliding_window_view(starts, characters)[:, None]
    widths, lows, highs, gaps = np.lib.stride_tricks.sliding_window_view(found, blots, axis=1)
    inner = gaps[:, 1:].sum(axis=1)
    width = abs(wanted[0].sum(axis=2) - widths.sum(axis=1) - inner) / np.sqrt(characters)
    height = abs(wanted[1].min(axis=2) - lows.min(axis=1)) + abs(wanted[2].max(axis=2) - highs.max(axis=1))
    gap = gaps[:, 0]
    spacing = np.where(spaces[..., 0], np.clip(0.3 - gap, 0, 0.25) * 3, np.clip(gap - 0.3, 0, 0.7) * 1.5)
    joining = 0.25 * (characters - 1) + spaces[..., 1:].sum(axis=2) + 0.35 * (blots - 1) + 4 * np.maximum(inner, 0)
    cost: Floats = 1.4 * width + np.minimum(height, 1) + spacing + np.where(inner >= 1, np.inf, joining)
    return cost


def _measured(ink: list[tuple[Piece, Blot]]) -> Floats:
    """Each blot's width, its foot and its top over the baseline, and the gap before it: 1 where a piece starts."""
    rows = []
    for index, (piece, blot) in enumerate(ink):
        gap = 1.0 if blot is piece.blots[0] else (blot.left - ink[index - 1][1].right) / piece.cap
        rows.append((blot.width / piece.cap, *piece.reach_of(blot), gap))
    return np.array(rows).T


@cache
def _expected(character: str) -> tuple[float, float, float]:
    plain = unicodedata.normalize("NFD", character)[0]
    width = next((width for characters, width in WIDTHS.items() if plain in characters), 0.64)
    if character in "-–—~":
        return width, 0.3, 0.42
    if character in "'\"“”‘’°º*^":
        return width, 0.55, 1.0
    low = -0.25 if character in "gjpqyçÇ,;()[]|" else 0.0
    high = 0.15 if character in ".,_" else 0.72 if character in "acegmnopqrsuvwxyzç:;" else 1.0
    return width, low, high
