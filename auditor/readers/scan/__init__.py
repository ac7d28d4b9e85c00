"""Scanned pages: image files, and the pages and pictures that the PDF reader hands over."""

from auditor.readers.scan.engines import available
from auditor.readers.scan.images import read
from auditor.readers.scan.scanner import Render, Scanned, Scanner, ScanRequest

__all__ = ["Render", "ScanRequest", "Scanned", "Scanner", "available", "read"]
