"""What every reader produces: rows of positioned text, with equations in one linear notation.

The linear notation leaves numbers, operators and spacing as printed, and writes what was drawn in two dimensions as:

    fraction     (numerator)/(denominator), bracketed once more before an exponent; a lone number or symbol, or a
                 stacked unit such as m³/h, needs no brackets
    exponent     x^2, x^1,85, x^(-4,87); the characters ² and ³ stay as they are
    subscript    Q_méd, K_1; with braces when it holds anything but letters and digits: V_{REL-MIN}
    root         √(x); other roots as (x)^(1/4)
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, Protocol

from auditor.model.message import Text
from auditor.model.place import Box, Place
from auditor.model.workbook import Workbook

Address = tuple[str, str]
"""A sheet's name and a cell such as "D13"."""


@dataclass(frozen=True, slots=True)
class Word:
    """The box of `cell.text[start:end]`, so that a figure inside a sentence keeps its own box."""

    start: int
    end: int
    box: Box


@dataclass(frozen=True, slots=True)
class CellFormula:
    """A workbook formula, as the checks on figures need it."""

    source: str
    precedents: tuple[Address, ...]
    """The filled cells that it reads, ranges and names expanded, in order of appearance. A long range that hundreds
    of formulas read, such as a lookup column, is left out."""
    linear: str | None = None
    """The formula in linear notation with decimal commas, `ref_0` for the first precedent and so on, and SUM spelt
    out as additions. None where it uses more than arithmetic, PI, SQRT, POWER, logarithms, trigonometry and SUM; an
    outer ROUND, ROUNDUP, TRUNC, INT or CEILING is dropped and sets `rounded`."""
    rounded: bool = False
    holds: bool | None = None
    """Whether recomputing gives the stored value. None where it could not be recomputed."""


@dataclass(frozen=True, slots=True)
class Cell:
    """A workbook or table cell, or a run of text set apart by a tab, a dot leader or a wide gap."""

    text: str
    """As a person sees it. A workbook number is shown through its format, with a decimal comma and no thousands
    mark: "1265", "1,80%", "12,5 m"."""
    place: Place
    column: int | None = None
    """The grid column, from 0, where there is a grid. Empty cells are left out."""
    span: int = 1
    value: float | None = None
    """The number that a workbook stores; 0.018 for "1,80%"."""
    formula: CellFormula | None = None
    words: tuple[Word, ...] = ()
    decimal_point: bool = False
    """Its numbers have a decimal point, so that 1.438 is less than two. Readers leave this to `parse/marks.py`."""


@dataclass(frozen=True, slots=True)
class Row:
    """One line, paragraph, equation or table row, never empty. Rows come in reading order."""

    cells: tuple[Cell, ...]
    heading: int | None = None
    """The outline level, from 1, where the file marks one: a Markdown #, a Word style."""
    emphasised: bool = False
    """All bold, or larger than the body."""
    grid: int | None = None
    """Shared by the rows of one sheet or ruled table, across pages."""
    after_gap: bool = False
    """Blank rows or extra space set it apart from the row before."""
    ocr: bool = False

    @property
    def text(self) -> str:
        return "  ".join(cell.text for cell in self.cells)


@dataclass(frozen=True, slots=True)
class Notice:
    """Something that the reviewer must know about the reading: a page too poor to read, formulas not available."""

    message: Text
    at: Place | None = None
    unread: bool = False
    """Part of the file went unchecked."""


class Pages(Protocol):
    """The pictures of a PDF or an image file. It keeps the file's bytes and opens them when asked."""

    def crop(self, page: int, box: Box, dpi: int = 150) -> bytes:
        """That part of the page as PNG, clipped to the page."""

    def reread(self, page: int, box: Box) -> tuple[str, ...]:
        """Fresh OCR readings of a tight crop, one for each scale and engine."""


Format = Literal["text", "csv", "workbook", "word", "pdf", "scan"]


@dataclass(frozen=True, slots=True)
class Document:
    format: Format
    rows: tuple[Row, ...]
    notices: tuple[Notice, ...] = ()
    pages: Pages | None = None
    cells: Mapping[Address, Cell] = field(default_factory=dict)
    """The filled cells of a workbook."""
    workbook: Workbook | None = None
