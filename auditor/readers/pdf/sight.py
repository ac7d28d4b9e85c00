"""The text of a page as a person sees it, and the text that was left out."""

from contextlib import closing
from dataclasses import dataclass, field

import numpy as np
import pypdfium2

from auditor.model.page import Run
from auditor.model.place import Box
from auditor.readers.pdf.annotations import Annotations
from auditor.readers.pdf.characters import Characters, Flags, characters_of
from auditor.readers.pdf.frame import Frame
from auditor.readers.pdf.graphics import Graphics
from auditor.readers.pdf.hidden import Painted, Unseen
from auditor.readers.pdf.runs import turned_runs, upright_runs, without_overprints
from auditor.readers.pdf.spots import Spots, switched_off
from auditor.readers.pdf.strikes import strikes_of

MOST_LAYERS = 3


@dataclass(slots=True)
class Sight:
    runs: list[Run] = field(default_factory=list)
    turned: list[Run] = field(default_factory=list)
    hidden: list[Run] = field(default_factory=list)
    """The whole of each word that is hidden, even in part."""
    struck: list[Run] = field(default_factory=list)
    watermarks: list[Run] = field(default_factory=list)
    strikes: set[Box] = field(default_factory=set)
    """The strokes that strike text out."""


@dataclass(frozen=True, slots=True)
class Viewer:
    page: pypdfium2.PdfPage
    frame: Frame
    graphics: Graphics
    annotations: Annotations
    see_through: set[Box]

    def sight(self, characters: Characters, runs: list[Run]) -> Sight:
        """`runs` are the upright runs of all the characters that are not of the invisible mode."""
        sight = Sight()
        if len(characters.codes):
            self._add(sight, characters, runs, MOST_LAYERS)
        if sight.hidden:
            sight.runs = without_overprints(sight.runs)
        return sight

    def _add(self, sight: Sight, characters: Characters, runs: list[Run] | None, layers: int) -> None:
        frame, spots = self.frame, Spots(characters, self.frame)
        hidden, watermark = self._unseen(characters, spots)
        shown = ~(characters.invisible | hidden | watermark)
        struck, strokes = strikes_of(self.page, frame, characters, spots, shown, self.graphics, self.annotations.lines)
        sight.strikes |= strokes
        groups = np.unique(characters.groups[hidden])
        touched = np.isin(characters.groups, groups)
        words = upright_runs(characters, frame, touched)
        sight.hidden += [word for word in words if hidden[spots.within(word.box)].any()]
        # PDFium drops a character that repeats another in the same place, as the comma of a retyped value does.
        # So the other text is extracted again without the hidden text.
        again = bool(groups.size) and layers > 1
        taken: Flags = touched if again else np.ones_like(touched)
        if runs is None or hidden.any() or watermark.any() or struck.any():
            runs = upright_runs(characters, frame, taken & shown & ~struck)
            sight.struck += upright_runs(characters, frame, taken & struck)
            sight.watermarks += upright_runs(characters, frame, taken & watermark)
        sight.runs += runs
        sight.turned += turned_runs(characters, frame, taken & shown)
        if again:
            objects = [characters.objects[group] for group in groups]
            with switched_off(objects), closing(self.page.get_textpage()) as text_page:
                if len((rest := characters_of(text_page)).codes):
                    self._add(sight, rest, None, layers - 1)

    def _unseen(self, characters: Characters, spots: Spots) -> Unseen:
        if not characters.objects:
            return Unseen(np.zeros_like(spots.printed), np.zeros_like(spots.printed))
        painted = Painted(characters, spots, self.graphics.paints + self.annotations.covers, self.graphics.texts)
        return painted.unseen(self.page, self.frame, self.see_through)
