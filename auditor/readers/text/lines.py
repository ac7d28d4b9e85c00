"""A row for each line of plain text or Markdown."""

import re
from collections.abc import Sequence
from dataclasses import replace

from auditor.model.document import Cell, Document, Notice, Row
from auditor.model.limits import CELLS
from auditor.model.place import Place
from auditor.readers import scripts
from auditor.readers.flow import PICTURE
from auditor.readers.linear import join
from auditor.readers.spacing import split_cells
from auditor.readers.text import blocks, latex, markdown
from auditor.readers.text.columns import in_reading_order
from auditor.readers.titles import with_titles_whole

_FAR_IN = " " * 16
_PARTED_INDEX = re.compile(r"(?:(?<=  )|(?<=[=+]))(?![aeoAEO] )([A-Za-z]) (?!x\b)([a-z]{1,4})(?= ?[=+])")


def read_lines(lines: Sequence[str]) -> Document:
    CELLS.enforce(sum(1 for line in lines if line.strip()))
    numbered = in_reading_order(lines)
    lines = [line for _, line in numbered]
    formulas, tables = blocks.formula_lines(lines), blocks.table_lines(lines)
    indexed = scripts.indexed_letters("\n".join(lines))
    rows: list[Row] = []
    notices: list[Notice] = []
    gap = False
    for index, (number, line) in enumerate(numbered):
        place = Place(line.strip("\f"), line=number)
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
            rows.append(replace(row, after_gap=True) if gap else row)
            gap = False
    return Document("text", with_titles_whole(rows), tuple(notices))


def _rows(place: Place, indexed: frozenset[str]) -> list[Row]:
    level, text = markdown.heading(_with_indices(place.text))
    bold, text = markdown.without_emphasis(text)
    return [Row(cells, level, bold) for cells in _cells_by_row(markdown.linear(text, indexed), place)]


def _with_indices(line: str) -> str:
    """`pdftotext -layout` sets a displayed equation far in, and may part a symbol from its index: `H man =`."""
    return _PARTED_INDEX.sub(r"\1_\2", line) if line.startswith(_FAR_IN) and "=" in line else line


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
