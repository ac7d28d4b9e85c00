"""Sets pieces of lines side by side on clean strips of one size, and hands the words read there back to them.

An OCR engine reads such strips faster and better than a page: it has no layout to guess, an exponent is as large
as any other number, and a lone digit in a cell has neighbours.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from PIL import Image

from auditor.readers.scan.alignment import Glyph, aligned
from auditor.readers.scan.pieces import Piece
from auditor.readers.scan.raster import PAPER, Grey, grown, joined
from auditor.readers.scan.recognition import Engine

ABOVE, BELOW = 1.45, 0.5
"""A strip's room above and below its baseline, in cap heights."""
GAP = 0.7
LONGEST = 70


@dataclass(frozen=True, slots=True)
class _Slot:
    piece: Piece
    picture: Image.Image
    left: int
    """Where the picture starts on its strip."""


class Batch(NamedTuple):
    """Pieces of one picture. `cap` is the height that their capitals are given on the strips."""

    pieces: Sequence[Piece]
    grey: Grey
    cap: int


def read_pieces(batches: Sequence[Batch], engine: Engine) -> dict[Piece, list[Glyph]]:
    """All in one call of the engine."""
    strips = [(slots, batch.cap) for batch in batches for slots in _packed(*batch)]
    glyphs: dict[Piece, list[Glyph]] = {piece: [] for batch in batches for piece in batch.pieces}
    for (slots, _), words in zip(strips, engine([_drawn(*strip) for strip in strips]) if strips else [], strict=True):
        for glyph in aligned(words, [slot.piece for slot in slots]):
            glyphs[glyph.piece].append(glyph)
    return glyphs


def _packed(pieces: Sequence[Piece], grey: Grey, cap: int) -> Iterator[list[_Slot]]:
    slots: list[_Slot] = []
    left = cap // 2
    for piece in pieces:
        picture = _picture(piece, grey, cap)
        if slots and left + picture.width > LONGEST * cap:
            yield slots
            slots, left = [], cap // 2
        slots.append(_Slot(piece, picture, left))
        left += picture.width + round(GAP * cap)
    if slots:
        yield slots


def _picture(piece: Piece, grey: Grey, cap: int) -> Image.Image:
    """The piece's own ink and nothing else, with its baseline where the strip has it."""
    ink = joined(piece.blots)
    mask = grown(np.pad(ink.mask, 1), 1, 1)
    shades = grey[max(ink.top - 1, 0) : ink.bottom + 1, max(ink.left - 1, 0) : ink.right + 1]
    shades = np.pad(shades, [(int(ink.top == 0), 1), (int(ink.left == 0), 1)], constant_values=PAPER)
    own = Image.fromarray(np.where(mask, shades[: mask.shape[0], : mask.shape[1]], np.uint8(PAPER)))
    size, top = piece.cap, piece.baseline_at(ink.x) - ABOVE * piece.cap - ink.top + 1
    sheet = Image.new("L", (own.width, round((ABOVE + BELOW) * size)), PAPER)
    sheet.paste(own, (0, -round(top)))
    return sheet.resize((max(round(own.width * cap / size), 1), round((ABOVE + BELOW) * cap)), Image.Resampling.BICUBIC)


def _drawn(slots: list[_Slot], cap: int) -> Image.Image:
    last = slots[-1]
    strip = Image.new("L", (last.left + last.picture.width + cap // 2, last.picture.height), PAPER)
    for slot in slots:
        strip.paste(slot.picture, (slot.left, 0))
    return strip
