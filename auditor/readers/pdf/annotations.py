"""What is laid over a page and is no part of its content: form fields, comments, stamps, strike-outs."""

import ctypes
import math
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from auditor.model.place import Box
from auditor.readers.pdf.frame import Frame
from auditor.readers.pdf.graphics import Paint, Segment

NOT_SHOWN = pdfium.FPDF_ANNOT_FLAG_HIDDEN | pdfium.FPDF_ANNOT_FLAG_NOVIEW
SHAPES = (pdfium.FPDF_ANNOT_SQUARE, pdfium.FPDF_ANNOT_CIRCLE, pdfium.FPDF_ANNOT_POLYGON)
MAY_BE_OPAQUE = (
    *SHAPES,
    pdfium.FPDF_ANNOT_FREETEXT,
    pdfium.FPDF_ANNOT_WIDGET,
    pdfium.FPDF_ANNOT_STAMP,
    pdfium.FPDF_ANNOT_INK,
    pdfium.FPDF_ANNOT_REDACT,
)
TEXT_FIELDS = (pdfium.FPDF_FORMFIELD_TEXTFIELD, pdfium.FPDF_FORMFIELD_COMBOBOX)
STRIKE_HEIGHT = 0.45
"""Where the line of a strike-out stands in the box of the text that it marks, from the bottom."""


@dataclass(frozen=True, slots=True)
class Typed:
    """A form field or a typed comment. `text` is its stored value, which may show in another format."""

    index: int
    box: Box
    text: str
    is_field: bool


@dataclass(slots=True)
class Annotations:
    covers: list[Paint] = field(default_factory=list)
    lines: list[Segment] = field(default_factory=list)
    """Strike-outs, and lines drawn with the tools of a viewer."""
    typed: list[Typed] = field(default_factory=list)
    shapes: list[int] = field(default_factory=list)
    """The indexes of the filled boxes and ovals."""


def load_forms(document: pypdfium2.PdfDocument) -> None:
    """Has PDFium work out the values and appearances of the fields, on the pages that are loaded from now on."""
    if document.get_formtype() == pdfium.FORMTYPE_ACRO_FORM:
        with suppress(pypdfium2.PdfiumError):
            document.init_forms()


def annotations_of(page: pypdfium2.PdfPage, frame: Frame) -> Annotations:
    """Those that a viewer shows."""
    found = Annotations()
    for index in range(pdfium.FPDFPage_GetAnnotCount(page)):
        with _opened(page, index) as annotation:
            kind, rectangle = pdfium.FPDFAnnot_GetSubtype(annotation), pdfium.FS_RECTF()
            if pdfium.FPDFAnnot_GetFlags(annotation) & NOT_SHOWN or not pdfium.FPDFAnnot_GetRect(annotation, rectangle):
                continue
            box = frame.box(rectangle.left, rectangle.bottom, rectangle.right, rectangle.top)
            if kind in MAY_BE_OPAQUE:
                found.covers.append(Paint(box, math.inf))
            if kind in SHAPES and pdfium.FPDFAnnot_HasKey(annotation, b"IC"):
                found.shapes.append(index)
            found.lines += _lines(annotation, kind, frame, box)
            if (text := _typed_text(page, annotation, kind)) is not None:
                found.typed.append(Typed(index, box, text, kind == pdfium.FPDF_ANNOT_WIDGET))
    return found


def show_only(page: pypdfium2.PdfPage, indexes: Collection[int]) -> None:
    """Hides the other annotations, in the copy of the document that is in memory."""
    for index in range(pdfium.FPDFPage_GetAnnotCount(page)):
        if index not in indexes:
            with _opened(page, index) as annotation:
                pdfium.FPDFAnnot_SetFlags(annotation, pdfium.FPDF_ANNOT_FLAG_HIDDEN)


@contextmanager
def _opened(page: pypdfium2.PdfPage, index: int) -> Iterator[Any]:
    annotation = pdfium.FPDFPage_GetAnnot(page, index)
    try:
        yield annotation
    finally:
        pdfium.FPDFPage_CloseAnnot(annotation)


def _typed_text(page: pypdfium2.PdfPage, annotation: Any, kind: int) -> str | None:
    """None for what holds no typed text, such as a button or a signature."""
    if kind == pdfium.FPDF_ANNOT_FREETEXT:
        return _string(pdfium.FPDFAnnot_GetStringValue, annotation, b"Contents")
    if kind != pdfium.FPDF_ANNOT_WIDGET:
        return None
    # A field may inherit its type and its value, which only the form knows.
    form = page.formenv
    if form and pdfium.FPDFAnnot_GetFormFieldType(form, annotation) in TEXT_FIELDS:
        return _string(pdfium.FPDFAnnot_GetFormFieldValue, form, annotation)
    if _string(pdfium.FPDFAnnot_GetStringValue, annotation, b"FT") in ("Tx", "Ch"):
        return _string(pdfium.FPDFAnnot_GetStringValue, annotation, b"V")
    return None


def _string(getter: Callable[..., int], *arguments: Any) -> str:
    text = (pdfium.FPDF_WCHAR * (getter(*arguments, None, 0) // 2))()
    getter(*arguments, text, ctypes.sizeof(text))
    return bytes(text).decode("utf-16-le", "replace").strip("\0").strip()


def _lines(annotation: Any, kind: int, frame: Frame, box: Box) -> Iterator[Segment]:
    if kind == pdfium.FPDF_ANNOT_STRIKEOUT:
        for marked in list(_quadrilaterals(annotation, frame)) or [box]:
            y = marked.bottom - STRIKE_HEIGHT * (marked.bottom - marked.top)
            yield (marked.left, y), (marked.right, y)
    elif kind == pdfium.FPDF_ANNOT_LINE:
        start, end = pdfium.FS_POINTF(), pdfium.FS_POINTF()
        if pdfium.FPDFAnnot_GetLine(annotation, start, end):
            yield frame.point(start.x, start.y), frame.point(end.x, end.y)
    elif kind == pdfium.FPDF_ANNOT_INK:
        for path in range(pdfium.FPDFAnnot_GetInkListCount(annotation)):
            points = (pdfium.FS_POINTF * pdfium.FPDFAnnot_GetInkListPath(annotation, path, None, 0))()
            pdfium.FPDFAnnot_GetInkListPath(annotation, path, points, len(points))
            line = [frame.point(point.x, point.y) for point in points]
            # A ring round a figure ends near where it began.
            if line and math.dist(line[0], line[-1]) > 0.8 * sum(math.dist(*pair) for pair in pairwise(line)):
                yield line[0], line[-1]


def _quadrilaterals(annotation: Any, frame: Frame) -> Iterator[Box]:
    corners = pdfium.FS_QUADPOINTSF()
    for index in range(pdfium.FPDFAnnot_CountAttachmentPoints(annotation)):
        pdfium.FPDFAnnot_GetAttachmentPoints(annotation, index, corners)
        xs, ys = (corners.x1, corners.x2, corners.x3, corners.x4), (corners.y1, corners.y2, corners.y3, corners.y4)
        yield frame.box(min(xs), min(ys), max(xs), max(ys))
