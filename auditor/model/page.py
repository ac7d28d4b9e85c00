"""What is drawn on one page, from a PDF's text layer or from OCR, before it is put into rows."""

from dataclasses import dataclass

from auditor.model.place import Box


@dataclass(slots=True)
class Run:
    """Characters on one baseline in one size, with no space between them."""

    text: str
    box: Box
    baseline: float
    size: float
    bold: bool = False
    turned: bool = False
    """Written at a right angle to the page, as a narrow column's heading is. It is then a whole line, with spaces,
    and its baseline only puts the lines of one heading in order."""


@dataclass(slots=True)
class PageContent:
    number: int
    width: float
    height: float
    runs: list[Run]
    strokes: list[Box]
    """Thin horizontal and vertical lines: table rules, fraction bars, the bars of radicals."""
    ocr: bool = False
