"""OpenDocument spreadsheets, with their formulas put into Excel's notation. No other program is needed."""

import re
from datetime import datetime
from xml.etree.ElementTree import Element

from auditor.model.limits import CELLS
from auditor.model.workbook import LAST_COLUMN, LAST_ROW, Area, ErrorValue, Position, Value, sheet_prefix
from auditor.readers.linear import Part, Role
from auditor.readers.ooxml import name_of
from auditor.readers.workbook.names import QUOTED, moved
from auditor.readers.workbook.number_format import serial_of
from auditor.readers.workbook.ods_styles import Styles
from auditor.readers.workbook.package import Package, is_true, text_of
from auditor.readers.workbook.runs import join_runs, run
from auditor.readers.workbook.stored import Drawing, StoredBook, StoredSheet, position_of

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_ERROR_MARK = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_APOSTROPHES = r"'(?:[^']|'')*'"
_TOKEN = re.compile(rf"{QUOTED}|\[((?:{_APOSTROPHES}|[^\]'])*)\]|\{{[^}}]*\}}|COM\.MICROSOFT\.|[;~]")
_END = re.compile(rf"(?:({_APOSTROPHES})#)?\$?({_APOSTROPHES}|[^.:']*)\.([^:]+)")
_DURATION = re.compile(r"(\d+)H(\d+)M([\d.]+)S")


def read_ods(package: Package) -> StoredBook:
    content = package.xml("content.xml")
    styles = Styles([package.xml("styles.xml"), content] if "styles.xml" in package else [content])
    book = StoredBook()
    for body in content.iterfind("{*}body/{*}spreadsheet"):
        for settings in body.iterfind("{*}calculation-settings"):
            book.rounds_as_shown = is_true(text_of(settings, "precision-as-shown"))
            book.iterates = any(text_of(option, "status") == "enable" for option in settings)
        _read_names(book, body, None)
        for table in body.iterfind("{*}table"):
            name = text_of(table, "name")
            # The sheets of linked files are kept inside this one, under the file's address.
            if "'#" not in name:
                sheet = StoredSheet(name, hidden=styles.is_hidden(text_of(table, "style-name")))
                _TableReader(sheet, styles, sum(len(other.styles) for other in book.sheets)).read(table)
                book.sheets.append(sheet)
                _read_names(book, table, name)
    return book


def _read_names(book: StoredBook, parent: Element, scope: str | None) -> None:
    for entry in parent.iterfind("{*}named-expressions/*"):
        definition = _formula(text_of(entry, "expression") or f"[{text_of(entry, 'cell-range-address')}]")
        base = text_of(entry, "base-cell-address").rpartition(".")[2]
        name = text_of(entry, "name").upper()
        book.names[scope, name] = moved(definition, position_of(base or "A1"), (1, 1))


def _formula(text: str) -> str:
    def translate(token: re.Match[str]) -> str:
        if token[1] is not None:
            return _reference(token[1])
        if token[0].startswith("{"):
            return token[0].replace(";", ",").replace("|", ";")
        return token[0] if token[0].startswith('"') else "," * (token[0] in ";~")

    return _TOKEN.sub(translate, re.sub(r"^(\w+:)?=", "", text))


def _reference(text: str) -> str:
    ends = _END.findall(text)
    if not ends or "#REF!" in text:
        return "#REF!"
    sheets = list(dict.fromkeys(sheet.strip("'").replace("''", "'") for _, sheet, _ in ends if sheet))
    file = ends[0][0].strip("'")
    prefix = sheet_prefix(f"[{file}]" * bool(file) + ":".join(sheets)) if sheets else ""
    return prefix + ":".join(cell for *_, cell in ends)


class _TableReader:
    def __init__(self, sheet: StoredSheet, styles: Styles, cells_before: int) -> None:
        self._sheet = sheet
        self._styles = styles
        self._cells_before = cells_before
        self._column_styles: list[str] = []

    def read(self, table: Element) -> None:
        for column in table.iter(_TABLE + "table-column"):
            first = len(self._column_styles) + 1
            count = min(int(column.get(_TABLE + "number-columns-repeated", 1)), LAST_COLUMN + 1 - first)
            self._column_styles += [text_of(column, "default-cell-style-name")] * count
            if column.get(_TABLE + "visibility", "visible") != "visible":
                self._sheet.hidden_columns.update(range(first, first + count))
        for shapes in table.iterfind("{*}shapes"):
            self._read_drawings(shapes, (1, 1))
        top = 1
        for row in _rows(table):
            count = min(int(row.get(_TABLE + "number-rows-repeated", 1)), LAST_ROW + 1 - top)
            self._read_row(row, range(top, top + count))
            top += count

    def _read_row(self, row: Element, numbers: range) -> None:
        left = 1
        for cell in row:
            count = int(cell.get(_TABLE + "number-columns-repeated", 1))
            if numbers and (len(cell) or _OFFICE + "value-type" in cell.attrib or _TABLE + "formula" in cell.attrib):
                area = Area(self._sheet.name, numbers[0], left, numbers[-1], left + count - 1)
                CELLS.enforce(self._cells_before + len(self._sheet.styles) + area.size)
                self._read_cell(cell, area)
                if row.get(_TABLE + "visibility", "visible") != "visible":
                    self._sheet.hidden_rows.update(numbers)
            left += count

    def _read_cell(self, cell: Element, area: Area) -> None:
        sheet, value, formula = self._sheet, self._value(cell), cell.get(_TABLE + "formula")
        for position in area.positions():
            default = self._column_styles[position[1] - 1 : position[1]]
            sheet.styles[position] = self._styles.of_cell(cell.get(_TABLE + "style-name") or "".join(default))
            if value is not None:
                sheet.values[position] = value
            if formula:
                sheet.formulas[position] = _formula(formula)
        corner = (area.top, area.left)
        if span := cell.get(_TABLE + "number-columns-spanned"):
            bottom = area.top + int(cell.get(_TABLE + "number-rows-spanned", 1)) - 1
            sheet.merges.append(area._replace(bottom=bottom, right=area.left + int(span) - 1))
        if rows := cell.get(_TABLE + "number-matrix-rows-spanned"):
            right = area.left + int(cell.get(_TABLE + "number-matrix-columns-spanned", 1)) - 1
            sheet.arrays[corner] = area._replace(bottom=area.top + int(rows) - 1, right=right)
            CELLS.enforce(sheet.arrays[corner].size)
        self._read_drawings(cell, corner)

    def _value(self, cell: Element) -> Value | None:
        kind = cell.get(_OFFICE + "value-type")
        if kind in ("float", "percentage", "currency") and cell.get(_ERROR_MARK) != "error":
            return float(cell.attrib[_OFFICE + "value"])
        if kind == "boolean":
            return is_true(cell.get(_OFFICE + "boolean-value"))
        if kind == "date":
            return serial_of(datetime.fromisoformat(cell.attrib[_OFFICE + "date-value"]).replace(tzinfo=None), False)
        if time := _DURATION.search(cell.get(_OFFICE + "time-value", "")):
            return (int(time[1]) + int(time[2]) / 60 + float(time[3]) / 3600) / 24
        paragraphs = [self._text(paragraph) for paragraph in cell.iterfind(_TEXT + "p")]
        if cell.get(_ERROR_MARK) == "error":
            return ErrorValue("".join(paragraphs))
        return "\n".join(paragraphs) if paragraphs else cell.get(_OFFICE + "string-value")

    def _text(self, paragraph: Element) -> str:
        return join_runs(self._runs(paragraph, "text", ""))

    def _runs(self, element: Element, role: Role, font: str) -> list[Part]:
        runs = [run(element.text or "", role, font)]
        for child in element:
            if name_of(child) in ("s", "tab", "line-break"):
                runs.append(run(" " * min(int(child.get(_TEXT + "c", 1)), 255), role))
            else:
                runs += self._runs(child, *self._styles.of_run(child.get(_TEXT + "style-name", "")))
            runs.append(run(child.tail or "", role, font))
        return runs

    def _read_drawings(self, parent: Element, anchor: Position) -> None:
        for drawing in parent:
            if ":drawing:" in drawing.tag:
                texts = (" ".join(self._text(paragraph).split()) for paragraph in drawing.iter(_TEXT + "p"))
                lines = tuple(filter(None, texts))
                if lines or drawing.find(".//{*}image") is not None:
                    self._sheet.drawings.append(Drawing(anchor, lines))


def _rows(parent: Element) -> list[Element]:
    """Rows may be nested in groups and in repeated headers."""
    rows = []
    for child in parent:
        if child.tag == _TABLE + "table-row":
            rows.append(child)
        elif "row" in name_of(child):
            rows += _rows(child)
    return rows
