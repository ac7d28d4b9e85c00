"""The text of form fields, and of the comments that are typed as a page's values, read where it shows."""

import re
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from typing import NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from auditor.model.page import Run
from auditor.model.place import Box
from auditor.readers.boxes import holds_middle
from auditor.readers.pdf import native
from auditor.readers.pdf.annotations import Typed, show_only
from auditor.readers.pdf.characters import characters_of
from auditor.readers.pdf.frame import Frame
from auditor.readers.pdf.legibility import FIGURE
from auditor.readers.pdf.lines import Lines, seat
from auditor.readers.pdf.runs import ASCENT, DESCENT, upright_runs
from auditor.readers.pdf.sight import Sight
from auditor.readers.pdf.spots import switched_off

VALUE = re.compile(r"(?:\w{1,6} ?= ?)?[-−]?\d[\d.,]*(?: ?[^\s\d?!]\S{0,9}(?<![?!]))?")
"""A number with at most a symbol and a unit, as against a reviewer's remark."""
BLANK = re.compile(r"[_.…]{3,}|_+")
SIGNS = "=×*/+÷("
NEAR = 4
"""In ems: how far a typed value may stand from the struck figure that it replaces."""
USUAL_SIZE, USUAL_WIDTH = 10.0, 0.5


class Filled(NamedTuple):
    read: list[int]
    """The indexes of the annotations that were read."""
    has_unread_figures: bool


def fill_in(document: pypdfium2.PdfDocument, number: int, frame: Frame, typed: Sequence[Typed], sight: Sight) -> Filled:
    """Adds the typed text to the runs of `sight`. It alters the page in memory, so it comes last."""
    drawn = _drawn_runs(document, number, frame, typed)
    shown, replaced = Lines(sight.runs), Lines(sight.hidden + sight.struck)
    read, added, unread = [], [], False
    for one in sorted(typed, key=lambda one: not one.is_field):
        runs = [run for run in drawn if holds_middle(one.box, run.box)]
        taken = set(map(id, runs))
        drawn = [run for run in drawn if id(run) not in taken]
        runs = runs or _set_in_box(one)
        if runs and (one.is_field or _is_a_value(runs, shown, replaced)):
            read.append(one.index)
            added += _seated(runs, one.box, shown)
        else:
            unread |= any(FIGURE.search(run.text) or VALUE.fullmatch(run.text) for run in runs)
    filled = Lines(added)
    sight.runs[:] = [run for run in sight.runs if not (BLANK.fullmatch(run.text) and filled.over(run))] + added
    return Filled(read, unread)


def _drawn_runs(document: pypdfium2.PdfDocument, number: int, frame: Frame, typed: Sequence[Typed]) -> list[Run]:
    """PDFium extracts no text from an annotation until it is flattened, which adds it to the end of the page."""
    with closing(document[number - 1]) as page:
        own = pdfium.FPDFPage_CountObjects(page)
        show_only(page, {one.index for one in typed})
        if pdfium.FPDFPage_Flatten(page, pdfium.FLAT_NORMALDISPLAY) != pdfium.FLATTEN_SUCCESS:
            return []
    with closing(document[number - 1]) as page:
        objects = [native.page_object(native.address(page.raw), index) for index in range(own)]
        with switched_off(objects), closing(page.get_textpage()) as text_page:
            characters = characters_of(text_page)
            return upright_runs(characters, frame, ~characters.invisible)


def _set_in_box(typed: Typed) -> list[Run]:
    """The stored text, where the file leaves it to the viewer to draw."""
    box, lines = typed.box, typed.text.splitlines()
    if not lines or box.right - box.left < 1 or box.bottom - box.top < 1:
        return []
    size = min(USUAL_SIZE, (box.bottom - box.top) / len(lines))
    width = min(USUAL_WIDTH * size, (box.right - box.left) / max(map(len, lines)))
    first = (box.top + box.bottom - size * len(lines)) / 2 + ASCENT * size
    return [
        Run(
            word[0],
            Box(box.left + word.start() * width, y - ASCENT * size, box.left + word.end() * width, y + DESCENT * size),
            y,
            size,
        )
        for y, line in ((first + index * size, line) for index, line in enumerate(lines))
        for word in re.finditer(r"\S+", line)
    ]


def _is_a_value(runs: list[Run], shown: Lines, replaced: Lines) -> bool:
    """Whether a comment is typed over hidden text, or is a value beside a struck one or in a blank after a sign."""
    if any(not BLANK.fullmatch(other.text) and other.text[-1].isdigit() for run in runs for other in shown.over(run)):
        return False
    if any(replaced.over(run) for run in runs):
        return True
    if not VALUE.fullmatch(" ".join(run.text for run in runs)):
        return False
    first, reach = runs[0], NEAR * runs[0].size
    if any(
        max(old.box.left - runs[-1].box.right, first.box.left - old.box.right) < reach for old in replaced.beside(first)
    ):
        return True
    line = [run for run in shown.beside(first) if not BLANK.fullmatch(run.text)]
    before = [run for run in line if run.box.left < first.box.left]
    return bool(before) and before[-1].text[-1] in "=:"


def _seated(runs: list[Run], box: Box, shown: Lines) -> list[Run]:
    """A field of one line is seldom quite level with the text beside it, and is wider than its value."""
    line = shown.beside(runs[0]) if len({run.baseline for run in runs}) == 1 else []
    if line:
        largest = max(run.size for run in line)
        full_size = (run for run in line if run.size > 0.8 * largest)
        nearest = min(full_size, key=lambda run: abs(run.box.right - runs[0].box.left))
        for run in runs:
            seat(run, nearest)
        space, first, last = 0.3 * nearest.size, runs[0], runs[-1]
        for word in (run for run in line if not BLANK.fullmatch(run.text)):
            if word.text[-1] in SIGNS and word.box.right < first.box.left and box.left - word.box.right < 5 * space:
                word.box = replace(word.box, right=max(first.box.left - space, word.box.right))
            if not word.text[0].isdigit() and last.box.right < word.box.left < box.right + 5 * space:
                last.box = replace(last.box, right=max(word.box.left - space, last.box.right))
                break
    return runs
