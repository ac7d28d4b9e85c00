"""What one page holds, and which way it is to be read."""

import re
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace

import pypdfium2

from auditor.model.page import PageContent, Run
from auditor.model.place import Box
from auditor.readers.boxes import area, grown, holds_middle
from auditor.readers.pdf.annotations import annotations_of
from auditor.readers.pdf.characters import Characters, characters_of
from auditor.readers.pdf.file import draw
from auditor.readers.pdf.frame import Frame
from auditor.readers.pdf.graphics import DRAWING_SEGMENTS, Graphics, Picture, graphics_of, marks_of
from auditor.readers.pdf.legibility import count_figures, is_garbage
from auditor.readers.pdf.pictures import GLANCE_DPI, is_artwork, joined, looks_written, outlined_text
from auditor.readers.pdf.radicals import drawn_radicals
from auditor.readers.pdf.runs import turned_upright, upright_runs
from auditor.readers.pdf.sight import Sight, Viewer
from auditor.readers.sketches import Mark

A3_LONG_SIDE = 1250
SLANTS_OF_A_DRAWING = 200
WHOLE_PAGE = 0.85
STAMP_CHARACTERS = 600
"""The most text that a signature stamp and a page number add to a scan."""
TITLE_BLOCK = re.compile(r"(?:escala|esc\.|prancha)\W*", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Pasted:
    """A picture on a digital page, which may hold a table or an equation."""

    page: int
    picture: Picture
    typed: list[Box]
    """The digital text that lies over it."""


@dataclass(slots=True)
class Survey:
    """At most one of `content`, `scan` and `drawing` is set, except that a scan's own OCR layer is in `content`."""

    frame: Frame
    content: PageContent | None = None
    scan: Picture | None = None
    drawing: bool = False
    garbage: bool = False
    pasted: list[Pasted] = field(default_factory=list)
    sight: Sight = field(default_factory=Sight)
    """Of a digital page. Its runs are those of `content`."""
    marks: list[Mark] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Repeated:
    """What comes again from page to page, and is looked at only once."""

    backgrounds: set[Picture] = field(default_factory=set)
    see_through: set[Box] = field(default_factory=set)


def survey(page: pypdfium2.PdfPage, number: int, repeated: Repeated, characters: Characters | None = None) -> Survey:
    """`characters` stand in for PDFium's."""
    if characters is not None:
        return _survey(page, number, repeated, characters)
    with closing(page.get_textpage()) as text_page:
        return _survey(page, number, repeated, characters_of(text_page))


def _survey(page: pypdfium2.PdfPage, number: int, repeated: Repeated, characters: Characters) -> Survey:
    left, bottom, right, top = page.get_bbox()
    shown = Frame(left, bottom, right, top, page.get_rotation() // 90)
    frame = turned_upright(shown, characters)
    graphics = graphics_of(page, frame)
    runs = upright_runs(characters, frame, ~characters.invisible)
    pictures = [picture for picture in joined(graphics.pictures) if picture not in repeated.backgrounds]
    if _is_drawing(frame, graphics, runs, pictures):
        return Survey(shown, drawing=True)

    content = PageContent(number, frame.width, frame.height, runs, graphics.strokes)
    layer = upright_runs(characters, frame, characters.invisible)
    if scan := _scan(page, frame, runs, pictures, graphics):
        if len(layer) > len(runs) and not is_garbage(layer):
            return Survey(frame, replace(content, runs=layer, strokes=[], ocr=True), scan)
        if _has_only_artwork(page, frame, pictures, scan):
            return Survey(shown, drawing=True)
        return Survey(shown, scan=scan)
    if is_garbage(runs):
        return Survey(frame, scan=Picture(Box(0, 0, frame.width, frame.height), None), garbage=True)
    if _lies_under_scan(page, frame, runs, pictures):
        return Survey(frame, replace(content, ocr=True), max(pictures, key=lambda picture: area(picture.box)))

    sight = Viewer(page, frame, graphics, annotations_of(page, frame), repeated.see_through).sight(characters, runs)
    # An earlier OCR may also have left its text in clear ink, or under a coarse scan.
    if len(sight.hidden) > len(sight.runs) and (scan := _scan(page, frame, sight.runs, pictures, graphics)):
        return Survey(frame, replace(content, runs=sight.hidden, strokes=[], ocr=True), scan)

    repeated.backgrounds.update(picture for picture in pictures if _covers(picture, frame, WHOLE_PAGE))
    pasted = [
        Pasted(number, picture, [run.box for run in sight.runs if holds_middle(picture.box, run.box)])
        for picture in pictures + outlined_text(graphics.outlines)
        if _may_hold_text(picture, frame)
    ]
    # Invisible text on a picture is the picture's own, which OCR reads.
    sight.hidden += [run for run in layer if not any(holds_middle(one.picture.box, run.box) for one in pasted)]
    sight.runs += drawn_radicals(graphics) + sight.turned
    content = replace(content, runs=sight.runs, strokes=[box for box in graphics.strokes if box not in sight.strikes])
    marks = marks_of(graphics, (one.picture.box for one in pasted))
    return Survey(frame, content, pasted=pasted, sight=sight, marks=marks)


def _is_drawing(frame: Frame, graphics: Graphics, runs: Sequence[Run], pictures: Sequence[Picture]) -> bool:
    slants = len(graphics.slants)
    if max(frame.width, frame.height) > A3_LONG_SIDE:
        # A photograph of an A4 sheet often claims a page as large, at a pixel to the point.
        scanned = any(_covers(picture, frame, 0.5) and (picture.dpi or 0) > 110 for picture in pictures)
        return slants > SLANTS_OF_A_DRAWING or (scanned and len(runs) < 100)
    if slants <= SLANTS_OF_A_DRAWING:
        return False
    if sum(1 for run in runs if run.text.islower() and run.text.isalpha()) > max(10, len(runs) / 4):
        return False
    titled = any(TITLE_BLOCK.fullmatch(run.text) for run in runs)
    return titled or (slants > DRAWING_SEGMENTS and count_figures(runs) < 10)


def _covers(picture: Picture, frame: Frame, share: float) -> bool:
    return area(picture.box) > share * frame.width * frame.height


def _scan(
    page: pypdfium2.PdfPage, frame: Frame, runs: Sequence[Run], pictures: Sequence[Picture], graphics: Graphics
) -> Picture | None:
    """The picture that is the whole of the page's content, if one is."""
    whole = Box(0, 0, frame.width, frame.height)
    if not pictures and not graphics.outlines:
        return None
    body = grown(whole, -0.08 * frame.width, -0.12 * frame.height)
    typed = sum(len(run.text) for run in runs if holds_middle(body, run.box))
    if sum(holds_middle(body, outline) for outline in graphics.outlines) > max(typed, 30):
        return Picture(whole, None)
    # A scanner may store the letters as a sharp mask over a coarse picture of the paper.
    large = [picture for picture in pictures if _covers(picture, frame, 0.3) or not runs]
    sharpest = max(large, key=lambda picture: (_covers(picture, frame, 0.3), picture.dpi or 0), default=None)
    if sharpest is None or not typed:
        return sharpest
    if not any(_covers(picture, frame, WHOLE_PAGE) for picture in large) or typed > STAMP_CHARACTERS:
        return None
    known = [run.box for run in runs] + [picture.box for picture in pictures if not _covers(picture, frame, 0.6)]
    glance = draw(page, (90 * frame.turns - page.get_rotation()) % 360, GLANCE_DPI, body)
    return sharpest if looks_written(glance, body, known) else None


def _has_only_artwork(page: pypdfium2.PdfPage, frame: Frame, pictures: Sequence[Picture], scan: Picture) -> bool:
    """Whether the page holds just photographs and logos. A picture of the whole page is always a scan."""
    if scan.dpi is None or any(_covers(picture, frame, 0.7) for picture in pictures):
        return False
    rotation = (90 * frame.turns - page.get_rotation()) % 360
    large = [picture.box for picture in pictures if _may_hold_text(picture, frame)]
    return bool(large) and all(is_artwork(draw(page, rotation, GLANCE_DPI, box), box, ()) for box in large)


def _lies_under_scan(page: pypdfium2.PdfPage, frame: Frame, runs: Sequence[Run], pictures: Sequence[Picture]) -> bool:
    """Some OCR programs hide their text by drawing the scan over it. A watermark drawn over text is see-through."""
    if not runs or not any(
        one.over_text and _covers(one, frame, WHOLE_PAGE) and (one.dpi or 0) > 90 for one in pictures
    ):
        return False
    objects = list(page.get_objects(max_depth=1))
    last_text = max((index for index, one in enumerate(objects) if isinstance(one, pypdfium2.PdfTextObj)), default=-1)
    for image in objects[last_text + 1 :]:
        if (
            isinstance(image, pypdfium2.PdfImage)
            and area(frame.box(*image.get_bounds())) > frame.width * frame.height / 2
        ):
            with closing(image.get_bitmap(render=True, scale_to_original=False)) as bitmap:
                pixels = bitmap.to_numpy()
                return pixels.shape[-1] != 4 or bool((pixels[..., 3] == 255).mean() > 0.95)
    return False


def _may_hold_text(picture: Picture, frame: Frame) -> bool:
    """Large enough for an equation, clear of the margins, and not the page's background."""
    box = picture.box
    large = box.right - box.left >= 35 and box.bottom - box.top >= 9
    return (
        large
        and box.bottom > 0.12 * frame.height
        and box.top < 0.9 * frame.height
        and not _covers(picture, frame, WHOLE_PAGE)
    )
