"""Text laid over a page as a comment or a form field, which is no part of the text layer."""

import ctypes

import pypdfium2
import pypdfium2.raw as pdfium

from auditor.readers.pdf.legibility import FIGURE

TEXT_KEYS = {pdfium.FPDF_ANNOT_FREETEXT: b"Contents", pdfium.FPDF_ANNOT_WIDGET: b"V"}


def has_typed_figures(page: pypdfium2.PdfPage) -> bool:
    return any(FIGURE.search(_text(page, index)) for index in range(pdfium.FPDFPage_GetAnnotCount(page)))


def _text(page: pypdfium2.PdfPage, index: int) -> str:
    annotation = pdfium.FPDFPage_GetAnnot(page, index)
    try:
        key = TEXT_KEYS.get(pdfium.FPDFAnnot_GetSubtype(annotation))
        length = pdfium.FPDFAnnot_GetStringValue(annotation, key, None, 0) if key else 0
        if not length:
            return ""
        text = (pdfium.FPDF_WCHAR * (length // 2))()
        pdfium.FPDFAnnot_GetStringValue(annotation, key, text, ctypes.sizeof(text))
        return bytes(text).decode("utf-16-le", "replace")
    finally:
        pdfium.FPDFPage_CloseAnnot(annotation)
