"""A row for each line of plain text or Markdown."""

from collections.abc import Sequence
from dataclasses import replace

from auditor.model.document import Cell, Document, Notice, Row
from auditor.model.limits import CELLS
from auditor.model.message import Message
from auditor.model.place import Place
from auditor.readers import scripts
from auditor.readers.flow import PICTURE
from auditor.readers.linear import join
from auditor.readers.spacing import split_cells
from auditor.readers.text import blocks, latex, markdown
from auditor.readers.text.ocr import is_ocr

_OCR = Message("The text seems to come from OCR, so figures may have been misread: check them against the original.")


def read_lines(lines: Sequence[str]) -> Document:
    CELLS.enforce(sum(1 for line in lines if line.strip()))
    formulas, tables = blocks.formula_lines(lines), blocks.table_lines(lines)
    indexed = scripts.indexed_letters("\n".join(lines))
    ocr = is_ocr(lines)
    rows: list[Row] = []
    notices = [Notice(_OCR)] if ocr else []
    gap = False
    for index, line in enumerate(lines):
        place = Place(line.strip("\f"), line=index + 1)
        gap = gap or not line.strip() or line.startswith("\f")
        if markdown.PICTURE.search(line):
            notices.append(Notice(PICTURE, replace(place, text=line[:200]), unread=True))
        if index in formulas:
            found = [Row(cells) for cells in _cells_by_row(join(latex.parts(formulas[index])), place)]
        elif blocks.is_ruling(line):
            found = []
        elif index in tables:
            found = _table_row(place, tables[index], indexed)
        else:
            found = _rows(place, indexed)
        for row in found:
            rows.append(replace(row, after_gap=gap, ocr=ocr) if gap or ocr else row)
            gap = False
    return Document("text", tuple(rows), tuple(notices))


def _rows(place: Place, indexed: frozenset[str]) -> list[Row]:
    level, text = markdown.heading(place.text)
    bold, text = markdown.without_emphasis(text)
    return [Row(cells, level, bold) for cells in _cells_by_row(markdown.linear(text, indexed), place)]


def _cells_by_row(text: str, place: Place) -> list[tuple[Cell, ...]]:
    rows = (tuple(Cell(cell, place) for cell in split_cells(line)) for line in text.split("\n"))
    return [cells for cells in rows if cells]


def _table_row(place: Place, grid: int, indexed: frozenset[str]) -> list[Row]:
    cells = []
    all_bold = True
    for column, source in enumerate(blocks.columns(place.text)):
        bold, source = markdown.without_emphasis(source.strip())
        if text := " ".join(markdown.linear(source, indexed).split()):
            cells.append(Cell(text, place, column))
            all_bold = all_bold and bold
    return [Row(tuple(cells), emphasised=all_bold, grid=grid)] if cells else []
