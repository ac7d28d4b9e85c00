"""Reads the pictures of pages, and goes back to them for crops and second readings."""

import io
import math
import os
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

from PIL import Image

from auditor.model.document import Notice
from auditor.model.options import Options
from auditor.model.page import PageContent, Run
from auditor.model.place import Box
from auditor.readers.scan import cache, engines
from auditor.readers.scan.notices import failure_notice, is_legible, left_out_notices, quality_notices
from auditor.readers.scan.pose import Pose
from auditor.readers.scan.recognition import Engine, EngineFailure
from auditor.readers.scan.transcript import Transcript
from auditor.readers.sketches import Mark, labels_of, without
from auditor.readers.unseen import has_digit

if TYPE_CHECKING:
    from auditor.readers.scan.page import Upright

LEAST_DPI, MOST_DPI = 100, 300
MOST_PIXELS = 36_000_000
"""A sheet of A2 at 300 dpi. Larger pictures are read at a lower resolution."""

Render = Callable[[int, float], Image.Image]
"""`render(page, dpi)`: the whole page, counted from 1, in any PIL mode. One thread at a time calls it."""


@dataclass(frozen=True, slots=True)
class ScanRequest:
    """A page, or a picture on a page, to be read by OCR."""

    page: int
    native_dpi: float | None = None
    """The resolution of the picture that the page holds. None for vector outlines, which are sharp at any."""
    region: Box | None = None
    """The picture's place on an otherwise digital page, in points. None reads the whole page."""


class Scanned(NamedTuple):
    """`pages` has one entry for each request, in order; one that could not be read is empty and has a notice."""

    pages: list[PageContent]
    notices: list[Notice]


@dataclass(frozen=True, slots=True)
class _Sheet:
    """A request, and the measures of its picture."""

    request: ScanRequest
    dpi: float
    size: tuple[float, float]
    """Of the whole page, in points."""
    key: str


class Scanner:
    """OCR for one file. It is also the file's `Pages`, for digital pages as well as scanned ones.

    A whole page comes back upright and deskewed, and its boxes, in points, are those of that straightened page:
    `crop` and `reread` straighten it in the same way. A region's boxes are those of the page as rendered, so its
    runs and strokes can be added to the page's own. Each run is a word; an exponent or a subscript is a run of its
    own with a smaller size and its own baseline, as in a digital page. Dot leaders are gone and leave a gap.
    """

    def __init__(self, render: Render, options: Options) -> None:
        self._render = render
        self._options = options
        self._straightened: dict[int, tuple[_Sheet, Pose, float]] = {}
        self._uprights: dict[int, Upright] = {}
        self._drawing = threading.Lock()
        self._last_drawn: tuple[tuple[int, int], Image.Image] | None = None

    def read(self, requests: Sequence[ScanRequest]) -> Scanned:
        """Raises AuditError where there is something to read and no OCR engine: see `available`."""
        scanned = Scanned([], [])
        struck, watermarked, labelled = set(), set(), set()
        for sheet, outcome in self._transcribed(requests) if requests else []:
            page, region = sheet.request.page, sheet.request.region
            content = PageContent(page, *sheet.size, [], [], ocr=True)
            if isinstance(outcome, EngineFailure):
                scanned.notices.append(failure_notice(page, region, outcome.cause))
            else:
                dpi = sheet.request.native_dpi or sheet.dpi
                scanned.notices.extend(quality_notices(page, region, outcome, dpi))
                if region is None:
                    self._straightened[page] = sheet, outcome.pose, outcome.cap
                if is_legible(outcome, dpi):
                    labels = _labels(outcome, content, region)
                    content = _placed(replace(outcome, runs=without(outcome.runs, labels)), content, region)
                    struck |= {page} if outcome.struck else set()
                    watermarked |= {page} if outcome.has_watermark else set()
                    labelled |= {page} if any(has_digit(run.text) for run in labels) else set()
            scanned.pages.append(content)
        scanned.notices.extend(left_out_notices(struck, watermarked, labelled))
        return scanned

    def crop(self, page: int, box: Box, dpi: int = 150) -> bytes:
        """That part of the page as PNG, clipped to the page."""
        drawn = self._last_drawn
        if drawn is None or drawn[0] != (page, dpi):
            pose = self._straightened[page][1] if page in self._straightened else Pose()
            drawn = self._last_drawn = (page, dpi), pose.straighten(self._render(page, dpi))
        png = io.BytesIO()
        _cut(drawn[1], box, dpi).save(png, "PNG")
        return png.getvalue()

    def reread(self, page: int, box: Box) -> tuple[str, ...]:
        """Fresh readings of the words in the box, one for each scale and engine; none where the engine fails.

        An exponent follows a ^ and an index a _. The terms of a fraction come in no certain order.
        Several threads may ask at once.
        """
        readers = engines.require()
        with self._drawing:
            if page not in self._straightened:
                self._straightened[page] = self._drawn(ScanRequest(page), "")[0], Pose(), 0.0
        key = cache.key_of(b"", self._straightened[page], box, *readers)
        if (known := cache.load(key, tuple)) is not None:
            return known
        from auditor.readers.scan.second_look import look_again

        try:
            readings = look_again(self._upright(page), box, list(readers.values()))
        except EngineFailure:
            return ()
        cache.store(key, readings)
        return tuple(readings)

    def _upright(self, page: int) -> "Upright":
        """The last few are kept: a figure and its inputs stand on pages near each other."""
        from auditor.readers.scan.page import upright

        with self._drawing:
            if page not in self._uprights:
                sheet, pose, cap = self._straightened[page]
                found = upright(self._drawn(sheet.request, "")[1], sheet.dpi, pose, cap)
                self._uprights = dict([*list(self._uprights.items())[-3:], (page, found)])
            return self._uprights[page]

    def _transcribed(self, requests: Sequence[ScanRequest]) -> list[tuple[_Sheet, Transcript | EngineFailure]]:
        """Pages are drawn here, one ahead of the threads that read them, so that few are in memory at once."""
        version, engine = next(iter(engines.require().items()))
        workers = self._options.workers or os.cpu_count() or 1
        progress = self._options.progress or (lambda done, total: None)
        jobs = []
        running: set[Future[Transcript | EngineFailure]] = set()
        pool = ThreadPoolExecutor(workers)
        try:
            progress(0, len(requests))
            for request in requests:
                sheet, image = self._drawn(request, version)
                jobs.append((sheet, pool.submit(_transcript, sheet, image, engine)))
                running.add(jobs[-1][1])
                while len(running) > (workers if len(jobs) < len(requests) else 0):
                    running = wait(running, return_when=FIRST_COMPLETED).not_done
                    progress(len(jobs) - len(running), len(requests))
        finally:
            pool.shutdown(cancel_futures=True)
        return [(sheet, job.result()) for sheet, job in jobs]

    def _drawn(self, request: ScanRequest, engine_version: str) -> tuple[_Sheet, Image.Image]:
        dpi = min(max(request.native_dpi or MOST_DPI, LEAST_DPI), MOST_DPI)
        image = self._render(request.page, dpi).convert("L")
        size = image.width * 72 / dpi, image.height * 72 / dpi
        if request.region:
            image = _cut(image, request.region, dpi)
        if (factor := math.ceil(math.sqrt(image.width * image.height / MOST_PIXELS))) > 1:
            image, dpi = image.reduce(factor), dpi / factor
        return _Sheet(request, dpi, size, cache.key_of(image.tobytes(), image.size, dpi, engine_version)), image


def _transcript(sheet: _Sheet, image: Image.Image, engine: Engine) -> Transcript | EngineFailure:
    if (known := cache.load(sheet.key, Transcript.from_json)) is not None:
        return known
    from auditor.readers.scan.page import transcribe

    try:
        transcript = transcribe(image, sheet.dpi, engine)
    except EngineFailure as failure:
        return failure
    cache.store(sheet.key, transcript.to_json())
    return transcript


def _labels(transcript: Transcript, blank: PageContent, region: Box | None) -> list[Run]:
    """On a whole page a large scrawl may be a stamp or a signature, and is a drawing only beside a caption."""
    marks = [
        Mark(box, float(region is not None and min(box.right - box.left, box.bottom - box.top) > 4 * transcript.cap))
        for box in transcript.scrawls
    ]
    return labels_of(_placed(transcript, blank, None), marks)


def _placed(transcript: Transcript, blank: PageContent, region: Box | None) -> PageContent:
    if region is None:
        width, height = (blank.height, blank.width) if transcript.pose.turn % 180 else (blank.width, blank.height)
        return replace(blank, width=width, height=height, runs=transcript.runs, strokes=transcript.strokes)
    x, y = max(region.left, 0), max(region.top, 0)

    def moved(box: Box) -> Box:
        return Box(box.left + x, box.top + y, box.right + x, box.bottom + y)

    runs = [replace(run, box=moved(run.box), baseline=run.baseline + y) for run in transcript.runs]
    return replace(blank, runs=runs, strokes=[moved(stroke) for stroke in transcript.strokes])


def _cut(image: Image.Image, box: Box, dpi: float) -> Image.Image:
    left, top, right, bottom = (round(edge * dpi / 72) for edge in (box.left, box.top, box.right, box.bottom))
    left, top = min(max(left, 0), image.width - 1), min(max(top, 0), image.height - 1)
    return image.crop((left, top, min(max(right, left + 1), image.width), min(max(bottom, top + 1), image.height)))
