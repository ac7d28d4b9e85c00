"""Render a memorial as a workbook. LibreOffice computes the stored values, which must match the writer's."""

import math
import re
import shutil
import tempfile
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.styles import Border, Font, Side
from openpyxl.utils import get_column_letter, quote_sheetname

from .markup import linear
from .memorial import TOKEN, Block, BuildError, Figure, Mark, Memorial, Style
from .office import convert
from .places import Placed

_BOX = Border(*[Side("thin")] * 4)


def render(memorial: Memorial, path: Path) -> Placed:
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder, path.name)
        placed = write(memorial, draft)
        shutil.copyfile(draft if memorial.style.pasted else convert(draft, "xlsx"), path)
    stored = openpyxl.load_workbook(path, data_only=True)
    for mark, place in placed:
        value = stored[place["sheet"]][place["cell"]].value
        if not _is_stored(mark, value):
            raise BuildError(f"{place['sheet']}!{place['cell']} holds {value!r}, and should hold {mark.text}")
    return placed


def write(memorial: Memorial, path: Path) -> Placed:
    book = openpyxl.Workbook()
    book.properties.creator = ""
    cells = _lay_out(memorial, book)
    homes: dict[int, Any] = {}  # the cell in which each figure is first stated
    for cell, text in cells:
        if (mark := _lone_figure(memorial, text)) and mark.role != "quote":
            homes.setdefault(mark.figure.index, cell)
    for cell, text in cells:
        if mark := _lone_figure(memorial, text):
            _put_figure(cell, mark.figure, homes)
        elif text:
            cell.value, cell.data_type = memorial.resolve(linear(text)), "s"
    book.save(path)
    return [
        (mark, {"sheet": cell.parent.title, "cell": cell.coordinate})
        for cell, text in cells
        for mark in memorial.marks_in(text)
    ]


def _lay_out(memorial: Memorial, book: Any) -> list[tuple[Any, str]]:
    """Give each paragraph a row and each table cell a cell, from the top down."""
    style, cells, row = memorial.style, [], 1
    sheet = book.active
    for block in memorial.blocks:
        if block.kind == "sheet":
            sheet, row = book.create_sheet() if cells else sheet, 1
            _set_up(sheet, block, style)
            continue
        for number, texts in enumerate(block.rows):
            for column, text in enumerate(texts, 1):
                cell = sheet.cell(row, column)
                cell.font = Font(style.font, style.size, bold=block.kind == "heading" or number < block.head)
                if block.borders:
                    cell.border = _BOX
                cells.append((cell, text))
            row += 1
        row += block.kind == "table"
    return cells


def _set_up(sheet: Any, block: Block, style: Style) -> None:
    sheet.title = block.text
    for column, width in enumerate(block.widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.fitToHeight, sheet.page_setup.paperSize = 0, sheet.PAPERSIZE_A4
    sheet.page_setup.orientation = "landscape" if style.landscape else "portrait"
    sheet.oddHeader.center.text = style.header


def _lone_figure(memorial: Memorial, text: str) -> Any:
    """The mark of a cell that holds a figure and nothing else."""
    token = TOKEN.fullmatch(text)
    return memorial.mark_of(token) if token and memorial.mark_of(token).figure is not None else None


def _put_figure(cell: Any, figure: Figure, homes: dict[int, Any]) -> None:
    style = figure.memorial.style

    def reference(target: Figure | None) -> str:
        if target is None or target.index not in homes:
            raise BuildError(f"the formula of {figure.what} uses a figure that has no cell of its own")
        home = homes[target.index]
        return ("" if home.parent is cell.parent else quote_sheetname(home.parent.title) + "!") + home.coordinate

    def referenced(token: re.Match[str]) -> str:
        return reference(figure.memorial.mark_of(token).figure)

    cell.number_format = ("#,##0" if style.thousands else "0") + ("." + "0" * figure.decimals).rstrip(".")
    if not style.pasted and homes.get(figure.index, cell) is not cell:
        cell.value = "=" + reference(figure)
    elif not style.pasted and figure.formula:
        cell.value = TOKEN.sub(referenced, figure.formula)
    else:
        cell.value = float(figure)


def _is_stored(mark: Mark, value: object) -> bool:
    if isinstance(value, int | float):
        return mark.figure is not None and math.isclose(value, mark.figure, rel_tol=1e-9, abs_tol=1e-12)
    return mark.text in str(value)
