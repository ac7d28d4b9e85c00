"""Reads a character by its like elsewhere on the page.

Engines lean on a model of the language, and so do worst on symbols, node names and digits. But a page is set in few
fonts: the 1 of "N1" has the very ink of dozens of others that were read with confidence.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from auditor.readers.scan.alignment import Glyph
from auditor.readers.scan.pieces import Level
from auditor.readers.scan.recognition import SURE

TRUSTED = 0.88
MODELS_OF_A_CHARACTER = 30
ALIKE = 0.022
"""The mean squared difference between two prints of one character. Two characters differ by several times as much."""
TWINS = (frozenset("Il|"), frozenset("-–—"), frozenset(".,"), frozenset("ií"))
"""The same ink, or too nearly: the engine's choice stands."""


def by_likeness(pieces: Sequence[list[Glyph]]) -> list[list[Glyph]]:
    """A glyph that its likes bear out gains trust, and one that they all contradict takes their reading."""
    whole = [
        glyph
        for glyphs in pieces
        for glyph in glyphs
        if len(glyph.blots) == 1 and glyph.blots[0].height > 0.4 * glyph.piece.cap
    ]
    by_text: dict[str, list[Glyph]] = defaultdict(list)
    for glyph in whole:
        if glyph.confidence >= TRUSTED and len(glyph.text) == 1 and glyph.piece.level is Level.MAIN:
            by_text[glyph.text].append(glyph)
    models = [glyph for same in by_text.values() for glyph in same[:: 1 + len(same) // MODELS_OF_A_CHARACTER]]
    asked = [
        glyph for glyph in whole if glyph.confidence < TRUSTED or not glyph.text.islower() or len(glyph.piece.blots) < 4
    ]
    if len(models) < 6 or not asked:
        return list(pieces)
    known, unknown = _shapes(models), _shapes(asked)
    # Not a matrix product, whose idle threads spin on the cores that the other pages need.
    shared = np.einsum("ik,jk->ij", unknown, known)
    distances = (np.square(unknown).sum(axis=1)[:, None] + np.square(known).sum(axis=1) - 2 * shared) / 140
    judged = {}
    for glyph, row, nearest in zip(asked, distances, distances.argsort(axis=1)[:, :6].tolist(), strict=True):
        close = min(ALIKE, 0.006 + 2 * row[nearest[1]])
        likes = [models[index].text for index in nearest if row[index] < close and models[index] is not glyph]
        judged[id(glyph)] = _judged(glyph, likes)
    return [[judged.get(id(glyph), glyph) for glyph in glyphs] for glyphs in pieces]


def _judged(glyph: Glyph, likes: list[str]) -> Glyph:
    if len(likes) < 2:
        return glyph
    [(text, votes)] = Counter(likes).most_common(1)
    if text == glyph.text or any({text, glyph.text} <= twins for twins in TWINS):
        return glyph if glyph.confidence >= SURE else replace(glyph, confidence=SURE)
    needed = 4 if glyph.confidence >= TRUSTED or (glyph.text + text).isdigit() else 2
    return replace(glyph, text=text, confidence=SURE) if votes == len(likes) >= needed else glyph


def _shapes(glyphs: Sequence[Glyph]) -> NDArray[np.float32]:
    """For each: its ink on a grid of 14 by 10, and its width, foot and top."""
    down, across = (np.arange(42) + 0.5) / 42, (np.arange(30) + 0.5) / 30
    grids, measures = [], []
    for glyph in glyphs:
        blot = glyph.blots[0]
        grids.append(blot.mask[(down * blot.height).astype(int)][:, (across * blot.width).astype(int)])
        measures.append((blot.width / glyph.piece.cap, *glyph.piece.reach_of(blot)))
    ink = np.array(grids, np.float32).reshape(-1, 14, 3, 10, 3).mean(axis=(2, 4))
    ink = ndimage.gaussian_filter(ink, (0, 0.6, 0.6), mode="nearest")
    return np.hstack([ink.reshape(len(glyphs), -1), 7 * np.array(measures, np.float32)])
