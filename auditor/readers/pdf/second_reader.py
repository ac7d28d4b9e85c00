"""pdfplumber, for the pages whose text PDFium cannot decode.

Where a font has no table from glyphs to characters, pdfplumber recovers one from the embedded font itself.
"""

import io
import logging
import math
from typing import Any

import numpy as np

from auditor.readers.pdf.characters import BOLD_FONT, SYMBOL_FONT, Characters
from auditor.readers.pdf.file import PdfFile
from auditor.readers.pdf.runs import UNKNOWN


class SecondReader:
    """Opens the file when first asked, since that takes long and most files never need it."""

    def __init__(self, file: PdfFile) -> None:
        self._file = file
        self._document: Any = None

    def characters(self, number: int) -> Characters | None:
        try:
            page = self._opened().pages[number - 1]
            # Unturned and unshifted, the page gives the same coordinates as PDFium.
            page.page_obj.rotate = 0
            page.page_obj.mediabox = (0, 0, *page.page_obj.mediabox[2:])
            try:
                return _characters(page.chars) if page.chars else None
            finally:
                page.close()
        except Exception:  # pdfminer raises almost anything on a page that it cannot parse
            return None

    def _opened(self) -> Any:
        if self._document is None:
            import pdfplumber

            logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
            self._document = pdfplumber.open(io.BytesIO(self._file.data), password=self._file.password)
        return self._document


def _characters(glyphs: list[dict[str, Any]]) -> Characters:
    letters = [(letter, glyph) for glyph in glyphs for letter in _text(glyph)]
    glyphs = [glyph for _, glyph in letters]
    extents = np.array([[glyph[edge] for edge in ("x0", "y0", "x1", "y1")] for glyph in glyphs], np.float64)
    angles = np.array([math.atan2(glyph["matrix"][1], glyph["matrix"][0]) for glyph in glyphs]) / (math.pi / 2)
    fonts = [str(glyph["fontname"]) for glyph in glyphs]
    return Characters(
        np.array([ord(letter) for letter, _ in letters], np.int64),
        np.array([glyph["matrix"][4:] for glyph in glyphs], np.float64),
        extents,
        np.where(angles.round() % 2, extents[:, 2] - extents[:, 0], extents[:, 3] - extents[:, 1]),
        angles,
        np.unique(fonts, return_inverse=True)[1],
        np.array([bool(BOLD_FONT.search(font)) for font in fonts]),
        np.array([bool(SYMBOL_FONT.fullmatch(font)) for font in fonts]),
        np.zeros(len(glyphs), np.bool_),
        lambda index: tuple(extents[index].tolist()),
        {},
    )


def _text(glyph: dict[str, Any]) -> str:
    text: str = glyph["text"]
    return UNKNOWN if text.startswith("(cid:") else text
