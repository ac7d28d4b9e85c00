"""PDF files: the text layer where it can be trusted and OCR where it cannot, page by page."""

from auditor.readers.pdf.reading import read

__all__ = ["read"]
