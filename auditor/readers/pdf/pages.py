"""The pictures of a PDF's pages, for OCR and for the report."""

import io
from functools import cached_property
from typing import TYPE_CHECKING

from auditor.model.options import Options
from auditor.model.place import Box
from auditor.readers.pdf.file import PdfFile

if TYPE_CHECKING:
    from auditor.readers.scan import Scanner


class PdfPages:
    def __init__(self, file: PdfFile, options: Options) -> None:
        self._file = file
        self._options = options
        self.scanned: set[int] = set()
        """The pages that the scanner has straightened, and whose boxes only it can find again."""

    @cached_property
    def scanner(self) -> "Scanner":
        from auditor.readers.scan import Scanner

        return Scanner(self._file.render, self._options)

    def crop(self, page: int, box: Box, dpi: int = 150) -> bytes:
        if page in self.scanned:
            return self.scanner.crop(page, box, dpi)
        png = io.BytesIO()
        self._file.render(page, dpi, box).convert("L").save(png, "PNG", compress_level=0)  # the report packs it anew
        return png.getvalue()

    def reread(self, page: int, box: Box) -> tuple[str, ...]:
        from auditor.readers.scan import available

        return self.scanner.reread(page, box) if available() else ()
