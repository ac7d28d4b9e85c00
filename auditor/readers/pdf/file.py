"""Opening a PDF, and drawing its pages."""

import math
from collections.abc import Collection, Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import pypdfium2
import pypdfium2.raw as pdfium

from auditor.model.errors import AuditError
from auditor.model.limits import PIXELS
from auditor.model.message import Message
from auditor.model.place import Box
from auditor.readers.pdf.annotations import load_forms, show_only
from auditor.readers.pdf.native import LOCK

if TYPE_CHECKING:
    from PIL.Image import Image

DAMAGED = Message("The PDF is damaged or incomplete: download or export it again.")


@dataclass(frozen=True, slots=True)
class PdfFile:
    data: bytes = field(repr=False)
    password: str | None = field(repr=False)
    turns: Mapping[int, int]
    """By page, the quarter turns that bring its text upright. Other pages are drawn as a viewer shows them."""
    annotations: Mapping[int, Collection[int]] = field(default_factory=dict)
    """By page, the indexes of the annotations that are part of what is read, such as form fields."""

    @contextmanager
    def opened(self) -> Iterator[pypdfium2.PdfDocument]:
        """Whoever uses the document holds `LOCK` meanwhile."""
        with LOCK:
            document = self._open()
        try:
            yield document
        finally:
            with LOCK:
                document.close()

    def render(self, number: int, dpi: float, box: Box | None = None) -> "Image":
        """The page, or the part of it in `box`, without the stamps and signatures laid over it as annotations."""
        shown = self.annotations.get(number, ())
        with self.opened() as document, LOCK:
            if shown:
                load_forms(document)
            with closing(document[number - 1]) as page:
                rotation = (90 * self.turns[number] - page.get_rotation()) % 360 if number in self.turns else 0
                if shown:
                    show_only(page, shown)
                return draw(page, rotation, dpi, box, bool(shown))

    def _open(self) -> pypdfium2.PdfDocument:
        try:
            return pypdfium2.PdfDocument(self.data, password=self.password)
        except pypdfium2.PdfiumError as error:
            if error.err_code == pdfium.FPDF_ERR_PASSWORD and self.password:
                return self._open_without_password()
            raise AuditError(_refusal(error.err_code)) from error

    def _open_without_password(self) -> pypdfium2.PdfDocument:
        """A file locked only against editing opens with no password, and refuses one meant for another file."""
        try:
            return pypdfium2.PdfDocument(self.data)
        except pypdfium2.PdfiumError as error:
            raise AuditError(Message("The password given does not open this PDF.")) from error


def draw(page: pypdfium2.PdfPage, rotation: int, dpi: float, box: Box | None, annotations: bool = False) -> "Image":
    scale = dpi / 72
    width, height = (math.ceil(side * scale) for side in page.get_size()[:: -1 if rotation % 180 else 1])
    left, top, right, bottom = 0, 0, width, height
    if box is not None:
        left, top = min(max(round(box.left * scale), 0), width - 1), min(max(round(box.top * scale), 0), height - 1)
        right = min(max(round(box.right * scale), left + 1), width)
        bottom = min(max(round(box.bottom * scale), top + 1), height)
    PIXELS.enforce((right - left) * (bottom - top))
    with closing(pypdfium2.PdfBitmap.new_native(right - left, bottom - top, pdfium.FPDFBitmap_BGR)) as bitmap:
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, right - left, bottom - top)
        placing = -left, -top, width, height, rotation // 90, pdfium.FPDF_ANNOT if annotations else 0
        pdfium.FPDF_RenderPageBitmap(bitmap, page, *placing)
        if annotations and page.formenv:
            pdfium.FPDF_FFLDraw(page.formenv, bitmap, page, *placing)
        # Pillow has no BGR mode, so the picture is a copy that outlives the bitmap.
        image: Image = bitmap.to_pil()
    return image


def _refusal(code: int | None) -> Message:
    if code == pdfium.FPDF_ERR_PASSWORD:
        return Message("The PDF is protected by a password: give it with --password, or ask for an unprotected copy.")
    if code == pdfium.FPDF_ERR_SECURITY:
        return Message("The PDF is locked by a certificate or by rights management: ask for an unprotected copy.")
    return DAMAGED
