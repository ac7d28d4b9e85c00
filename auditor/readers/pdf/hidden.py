"""Characters that do not show, being painted over or of the colour of their background, and watermarks.

The order of drawing and the colours tell which characters may be hidden. Only for those is the page drawn, with and
without them, which settles clips, transparency and the shapes of whatever covers them.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

from auditor.model.place import Box
from auditor.readers.colours import LEAST_CONTRAST
from auditor.readers.pdf import native
from auditor.readers.pdf.characters import Characters, Flags, Integers, colours_of
from auditor.readers.pdf.frame import Floats, Frame
from auditor.readers.pdf.graphics import Paint
from auditor.readers.pdf.runs import facing
from auditor.readers.pdf.spots import Spots, View

LUMA = np.array([0.299, 0.587, 0.114]) / 255
PALE, DARK = 0.65, 0.5
"""Lightness, from 0 to 1."""
LARGE, HUGE = 1.7, 2.5
"""Times the size of the page's usual text."""
USUAL_SIZE = 10
LEAST_OVERPRINTED = 4
"""How many characters of other text a watermark must lie across, where its looks alone do not tell."""
MOST_PICTURES = 4
MANY_CHARACTERS = 200


class Unseen(NamedTuple):
    hidden: Flags
    watermark: Flags


class Painted:
    """The characters of one page, with their colours and what is drawn behind and over each."""

    def __init__(self, characters: Characters, spots: Spots, paints: Sequence[Paint], texts: dict[int, int]) -> None:
        self._characters, self._spots = characters, spots
        order = np.array([texts.get(handle, len(texts)) for handle in characters.objects])[characters.groups]
        self._grounds = np.full((len(order), 3), 255.0)
        """The colour behind each character; NaN on a picture or on a shape that is no plain rectangle."""
        self._covers: list[tuple[Box, Integers]] = []
        for paint in paints:
            if (inside := spots.within(paint.box)).size:
                under = order[inside] < paint.texts_before
                if under.any():
                    self._covers.append((paint.box, inside[under]))
                self._grounds[inside[~under]] = _colour(paint)
        inks = _inks(characters.objects)[characters.groups]
        grounds = np.nan_to_num(self._grounds, nan=255)
        self._inks = grounds + (inks[:, :3] - grounds) * inks[:, 3:] / 255
        self._faint = np.abs(self._inks - grounds).max(axis=1) < 2 * LEAST_CONTRAST

    def unseen(self, page: pypdfium2.PdfPage, frame: Frame, see_through: set[Box]) -> Unseen:
        """`see_through` gathers what lies over much text and hides none, as a frame does, to test each only once."""
        watermark = self._pale_and_large()
        covers = [(box, under) for box, under in self._covers if box not in see_through]
        depths = self._faint.astype(np.int64)
        for _, under in covers:
            depths[under] += 2
        hidden = self._not_drawn(page, frame, np.where(self._spots.printed & ~watermark, depths, 0))
        see_through.update(box for box, under in covers if len(under) > MANY_CHARACTERS and not hidden[under].any())
        return Unseen(hidden, (watermark | self._overprinted(frame, hidden)) & ~hidden)

    def _usual_size(self) -> float:
        dark = self._spots.printed & (self._inks @ LUMA < PALE)
        return max(float(np.median(self._characters.sizes[dark])), USUAL_SIZE) if dark.any() else USUAL_SIZE

    def _pale(self) -> Flags:
        """Pale on paper. White on a picture may be a title on a photograph."""
        lightness, ground = self._inks @ LUMA, self._grounds @ LUMA
        pale: Flags = (lightness > PALE) & np.where(np.isnan(ground), lightness < 0.98, ground > DARK)
        return pale & self._spots.printed

    def _pale_and_large(self) -> Flags:
        pale = self._pale()
        return pale & (self._characters.sizes > LARGE * self._usual_size()) if pale.any() else pale

    def _overprinted(self, frame: Frame, hidden: Flags) -> Flags:
        """Text that is pale or huge and lies across the page's own, with the rest in its size and colour."""
        characters, spots = self._characters, self._spots
        shown = spots.printed & ~hidden
        unusual = shown & (self._pale() | (characters.sizes > HUGE * self._usual_size()))
        found = np.zeros_like(shown)
        indexes = np.flatnonzero(unusual & facing(characters, frame.turns))
        for phrase in np.split(indexes, np.flatnonzero(np.diff(characters.groups[indexes])) + 1):
            # An equation editor draws a tall bracket as one huge character.
            if sum(chr(code).isalnum() for code in characters.codes[phrase[:20]].clip(0, 0xFFFF)) < 2:
                continue
            size, ink = characters.sizes[phrase[0]], self._inks[phrase[0]]
            crossed = spots.within(spots.around(phrase, 0.35 * size))
            if not found[phrase[0]] and np.count_nonzero(shown[crossed] & ~unusual[crossed]) >= LEAST_OVERPRINTED:
                alike = (np.abs(characters.sizes - size) < 0.5) & (np.abs(self._inks - ink).max(axis=1) < 8)
                found |= unusual & alike
                found[phrase] = True
        return found

    def _not_drawn(self, page: pypdfium2.PdfPage, frame: Frame, depths: Integers) -> Flags:
        """Tests the characters whose depth is not 0. Text and the text typed over it differ in depth, and are taken
        out of the page one at a time."""
        characters = self._characters
        hidden = np.zeros(len(depths), np.bool_)
        if not (suspects := np.flatnonzero(depths)).size:
            return hidden
        view = View(page, frame, self._spots.around(suspects, float(characters.sizes[suspects].max())))
        whole = view.picture()
        ranks = np.unique(-depths[suspects], return_inverse=True)[1].clip(max=MOST_PICTURES - 1)
        for rank in range(ranks.max() + 1):
            tested = suspects[ranks == rank]
            bare = view.picture([characters.objects[group] for group in np.unique(characters.groups[tested])])
            changes = np.maximum(whole, bare) - np.minimum(whole, bare) >= LEAST_CONTRAST
            changed = changes[..., 0] | changes[..., 1] | changes[..., 2]
            for index in tested.tolist():
                ink = frame.box(*characters.ink(index))
                # A font that gives no bounds for its glyphs cannot be tested.
                hidden[index] = ink.right > ink.left and not _shows(changed[view.window(ink)])
        return _with_separators(hidden, characters)


def _colour(paint: Paint) -> Floats | float:
    if not paint.rectangle:
        return np.nan
    colour: Floats = colours_of([paint.rectangle])[0]
    return colour[:3] if colour[3] == 255 else np.nan


def _inks(objects: Sequence[int]) -> Floats:
    """The colour of each text object: that of its outline where it is not filled, or where the outline is darker."""
    inks = colours_of(objects)
    modes = np.array(list(map(native.text_mode, objects)))
    hollow = modes == pdfium.FPDF_TEXTRENDERMODE_STROKE
    if (outlined := np.flatnonzero(hollow | (modes == pdfium.FPDF_TEXTRENDERMODE_FILL_STROKE))).size:
        pens = colours_of([objects[index] for index in outlined.tolist()], of_pen=True)
        by_pen = hollow[outlined] | (pens[:, :3] @ LUMA < inks[outlined, :3] @ LUMA)
        inks[outlined[by_pen]] = pens[by_pen]
    return inks


def _shows(changed: NDArray[np.bool_]) -> bool:
    """Whether more of a character shows than a sliver at the edge of what covers it."""
    rows, columns = np.flatnonzero(changed.any(axis=1)), changed.any(axis=0)
    if not rows.size:
        return not changed.size
    return bool(rows[-1] - rows[0] + 1 >= 0.45 * len(changed) and columns.mean() >= 0.45)


def _with_separators(hidden: Flags, characters: Characters) -> Flags:
    """The tail of a comma often sticks out under a box that hides the digits on both sides of it."""
    hidden[1:-1] |= hidden[:-2] & hidden[2:] & np.isin(characters.codes[1:-1], (ord(","), ord(".")))
    return hidden
