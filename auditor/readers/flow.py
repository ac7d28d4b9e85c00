"""Paragraphs and tables, as word processors and web pages hold them, and how they become rows."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from auditor.model.document import Cell, Document, Format, Notice, Row
from auditor.model.limits import CELLS
from auditor.model.message import Message
from auditor.model.place import Place
from auditor.readers.spacing import split_cells

PICTURE = Message("A picture was not read: if it holds calculations, check them by hand or audit the file as a PDF.")

LONGEST_MERGED_LABEL = 80
_WORD = re.compile(r"[^\W\d_]{5}")
_HOLDS_A_FIGURE = re.compile(r"=|^\s*-?\d|:\s*-?\d")


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    """In linear notation, with its tabs and line breaks."""
    heading: int | None = None
    bold: bool = False
    unread: tuple[Message, ...] = ()


@dataclass(frozen=True, slots=True)
class TableCell:
    column: int
    span: int = 1
    blocks: list["Block"] = field(default_factory=list)
    rows: int = 1
    """How many rows it covers."""


@dataclass(frozen=True, slots=True)
class Table:
    rows: list[list[TableCell]] = field(default_factory=list)


Block = Paragraph | Table


def document_of(blocks: Iterable[Block], format: Format, notices: Sequence[Notice] = ()) -> Document:
    flow = _Flow()
    flow.add(blocks)
    return Document(format, tuple(flow.rows), (*notices, *flow.notices))


class _Flow:
    def __init__(self) -> None:
        self.rows: list[Row] = []
        self.notices: list[Notice] = []
        self._paragraph = 0
        self._grids = 0
        self._cells = 0
        self._gap = False

    def add(self, blocks: Iterable[Block]) -> None:
        for block in blocks:
            if isinstance(block, Table):
                self._add_table(block)
            else:
                self._add_paragraph(block)

    def _add_paragraph(self, paragraph: Paragraph) -> None:
        self._paragraph += 1
        for line in paragraph.text.split("\n"):
            place = Place(line.rstrip(), paragraph=self._paragraph)
            self._add_row([Cell(text, place) for text in split_cells(line)], paragraph.heading, paragraph.bold)
        self._add_notices([paragraph])

    def _add_table(self, table: Table) -> None:
        self._grids += 1
        grid = self._grids
        is_frame = all(len(row) < 2 for row in table.rows)
        self._gap = True
        for row in _with_merged_labels(table.rows):
            blocks = [block for cell in row for block in cell.blocks]
            if is_frame or any(isinstance(block, Table) for block in blocks):
                self.add(blocks)
            else:
                self._add_table_row(row, grid)
        self._gap = True

    def _add_table_row(self, row: Sequence[TableCell], grid: int) -> None:
        self._paragraph += 1
        paragraphs = [paragraph for cell in row for paragraph in _paragraphs(cell)]
        written = [paragraph for paragraph in paragraphs if paragraph.text.strip()]
        bold = all(paragraph.bold for paragraph in written)
        heading = written[0].heading if len(written) == 1 else None
        for texts in _lines_of_row(row):
            filled = [(cell, " ".join(text.split())) for cell, text in zip(row, texts, strict=True) if text.strip()]
            place = Place("  ".join(text for _, text in filled), paragraph=self._paragraph)
            self._add_row([Cell(text, place, cell.column, cell.span) for cell, text in filled], heading, bold, grid)
        self._add_notices(paragraphs)

    def _add_row(self, cells: Sequence[Cell], heading: int | None, bold: bool, grid: int | None = None) -> None:
        if cells:
            self._cells += len(cells)
            CELLS.enforce(self._cells)
            self.rows.append(Row(tuple(cells), heading, bold, grid, self._gap))
        self._gap = not cells

    def _add_notices(self, paragraphs: Sequence[Paragraph]) -> None:
        # Nobody counts paragraphs: the reviewer finds an object by the last text before it.
        place = Place(self.rows[-1].cells[0].place.text if self.rows else "", paragraph=self._paragraph)
        messages = dict.fromkeys(message for paragraph in paragraphs for message in paragraph.unread)
        self.notices += [Notice(message, place, unread=True) for message in messages]


def _with_merged_labels(rows: Sequence[Sequence[TableCell]]) -> Iterator[Sequence[TableCell]]:
    """A short label merged over several rows is read with each of them that has a figure and no label."""
    labels: list[tuple[int, TableCell]] = []
    for number, row in enumerate(rows):
        labels = [(end, cell) for end, cell in labels if number < end]
        if labels and lacks_a_label(map(_text, row)):
            yield sorted((*(cell for _, cell in labels), *row), key=lambda cell: cell.column)
        else:
            yield row
        labels += [(number + cell.rows, cell) for cell in row if cell.rows > 1 and _is_a_label(_text(cell))]


def lacks_a_label(cells: Iterable[str]) -> bool:
    """Whether a row holds a figure with no words before it."""
    telling = (text for text in cells if _HOLDS_A_FIGURE.search(text) or _WORD.search(text))
    return _HOLDS_A_FIGURE.search(next(telling, "")) is not None


def _is_a_label(text: str) -> bool:
    return len(text) <= LONGEST_MERGED_LABEL and not _HOLDS_A_FIGURE.search(text)


def _text(cell: TableCell) -> str:
    return " ".join(paragraph.text for paragraph in _paragraphs(cell))


def _paragraphs(cell: TableCell) -> list[Paragraph]:
    return [block for block in cell.blocks if isinstance(block, Paragraph)]


def _lines_of_row(row: Sequence[TableCell]) -> Iterable[Sequence[str]]:
    """One line where cells merely wrap, as headers do; line beside line where a cell lists several figures."""
    cells = ["\n".join(paragraph.text for paragraph in _paragraphs(cell)).rstrip().split("\n") for cell in row]
    alone = sum(any(lines) for lines in cells) == 1
    if alone or any(sum(1 for line in lines if _HOLDS_A_FIGURE.search(line)) > 1 for lines in cells):
        return zip_longest(*cells, fillvalue="")
    return [[" ".join(lines) for lines in cells]]
