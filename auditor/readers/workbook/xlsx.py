"""XLSX and XLSM files. One pass gives both a cell's formula and its stored value, where openpyxl needs two."""

import re
from datetime import datetime
from xml.etree.ElementTree import Element

from auditor.model.limits import CELLS
from auditor.model.workbook import LAST_COLUMN, Area, ErrorValue, Position, Value
from auditor.readers.linear import Role
from auditor.readers.workbook.drawings import read_drawings
from auditor.readers.workbook.number_format import BUILT_IN, serial_of
from auditor.readers.workbook.package import Package, is_true, text_of
from auditor.readers.workbook.runs import join_runs, run
from auditor.readers.workbook.stored import PLAIN, StoredBook, StoredSheet, Style, Table, area_of, column_number

_ROLES: dict[str | None, Role] = {"superscript": "sup", "subscript": "sub"}
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


def workbook_part(package: Package) -> str | None:
    parts = [*package.related("", "officeDocument"), "xl/workbook.xml", "xl/workbook.bin"]
    return next((part for part in parts if part in package), None)


def read_xlsx(package: Package, part: str) -> StoredBook:
    root = package.xml(part)
    relations = package.relations(part)
    book = StoredBook(
        from_1904=_setting(root, "workbookPr", "date1904") in ("1", "true"),
        iterates=is_true(_setting(root, "calcPr", "iterate")),
        rounds_as_shown=_setting(root, "calcPr", "fullPrecision") in ("0", "false"),
    )
    styles = [style for name in package.related(part, "styles") for style in _styles(package.xml(name))]
    strings = [_rich_text(item) for name in package.related(part, "sharedStrings") for item in package.xml(name)]
    entries = root.findall("{*}sheets/{*}sheet")
    for entry in entries:
        relation = relations.get(text_of(entry, "id"))
        if relation is not None and relation.kind == "worksheet":
            sheet = StoredSheet(_unescaped(entry.attrib["name"]), hidden=entry.get("state", "visible") != "visible")
            _SheetReader(book, sheet, styles, strings).read(package, relation.target)
            book.sheets.append(sheet)
    for name in root.iterfind("{*}definedNames/{*}definedName"):
        owners = dict(enumerate(entry.get("name") for entry in entries))
        book.names[owners.get(int(name.get("localSheetId", -1))), name.get("name", "").upper()] = name.text or ""
    for link in root.iterfind("{*}externalReferences/{*}externalReference"):
        relation = relations.get(text_of(link, "id"))
        files = package.relations(relation.target).values() if relation else ()
        book.links.append(next((file.target for file in files), ""))
    if is_true(_setting(root, "calcPr", "fullCalcOnLoad")):
        _drop_placeholders(book)
    return book


def _setting(root: Element, tag: str, name: str) -> str | None:
    element = root.find("{*}" + tag)
    return None if element is None else element.get(name)


def _drop_placeholders(book: StoredBook) -> None:
    """Libraries that write formulas and cannot calculate them store a zero for each."""
    cells = [(sheet.values, position) for sheet in book.sheets for position in (*sheet.formulas, *sheet.shared)]
    if not any(values.get(position) for values, position in cells):
        for values, position in cells:
            values.pop(position, None)


def _styles(root: Element) -> list[Style]:
    formats = BUILT_IN | {
        int(entry.get("numFmtId", 0)): entry.get("formatCode", "") for entry in root.iterfind("{*}numFmts/{*}numFmt")
    }
    fonts = {
        index: (any(b.get("val", "1") in ("1", "true") for b in font.iterfind("{*}b")), _setting(font, "sz", "val"))
        for index, font in enumerate(root.iterfind("{*}fonts/{*}font"))
    }
    styles = []
    for entry in root.iterfind("{*}cellXfs/{*}xf"):
        bold, size = fonts.get(int(entry.get("fontId", 0)), (False, None))
        styles.append(Style(formats.get(int(entry.get("numFmtId", 0)), "General"), bold, float(size or 0)))
    return styles


def _rich_text(item: Element) -> str:
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return _unescaped(item[0].text or "")
    runs = [run(_unescaped(item.findtext("{*}t", "")))]
    for part in item.iterfind("{*}r"):
        role = _ROLES.get(_setting(part, "rPr/{*}vertAlign", "val"), "text")
        runs.append(run(_unescaped(part.findtext("{*}t", "")), role, _setting(part, "rPr/{*}rFont", "val")))
    return runs[0].text if len(runs) == 1 else join_runs(runs)


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text).encode(errors="replace").decode()


class _SheetReader:
    def __init__(self, book: StoredBook, sheet: StoredSheet, styles: list[Style], strings: list[str]) -> None:
        self._book = book
        self._sheet = sheet
        self._styles: dict[str | None, Style] = {str(index): style for index, style in enumerate(styles)}
        self._styles[None] = styles[0] if styles else PLAIN
        self._strings = strings
        self._row = 0
        self._masters: dict[str | None, Position] = {}
        self._copies: dict[Position, str | None] = {}

    def read(self, package: Package, part: str) -> None:
        sheet = self._sheet
        before = sum(len(other.styles) for other in self._book.sheets)
        for root in package.growing(part):
            for rows in root.iterfind("{*}sheetData"):
                # The last row may still be open.
                self._read_rows(rows, rows[:-1])
                del rows[:-1]
            CELLS.enforce(before + len(sheet.styles))
        for rows in root.iterfind("{*}sheetData"):
            self._read_rows(rows, rows[:])
        CELLS.enforce(before + len(sheet.styles))
        sheet.shared = {cell: self._masters[key] for cell, key in self._copies.items() if key in self._masters}
        self._read_layout(root)
        sheet.drawings = read_drawings(package, part, root)
        for name in package.related(part, "table"):
            self._read_table(package.xml(name))

    def _read_rows(self, parent: Element, rows: list[Element]) -> None:
        namespace = parent.tag.removesuffix("sheetData")
        value_tag, formula_tag = namespace + "v", namespace + "f"
        values, styles, known_styles = self._sheet.values, self._sheet.styles, self._styles
        for row in rows:
            self._row = number = int(row.get("r") or self._row + 1)
            if is_true(row.get("hidden")):
                self._sheet.hidden_rows.add(number)
            column = 0
            for cell in row:
                name = cell.get("r")
                column = column_number(name.rstrip("0123456789")) if name else column + 1
                if not len(cell):
                    continue
                position = (number, column)
                styles[position] = known_styles.get(cell.get("s"), PLAIN)
                kind, text, formula = cell.get("t", "n"), cell.findtext(value_tag), cell.find(formula_tag)
                if kind == "n" and text:
                    values[position] = float(text)
                elif (value := self._other_value(cell, kind, text)) is not None:
                    values[position] = value
                if formula is not None:
                    self._read_formula(position, formula)

    def _other_value(self, cell: Element, kind: str, text: str | None) -> Value | None:
        if kind == "inlineStr":
            return next((_rich_text(item) for item in cell.iterfind("{*}is")), text)
        if kind == "str" and text is not None:
            return _unescaped(text)
        if not text:
            return None
        if kind == "s":
            return self._strings[int(text)]
        if kind == "d":
            moment = datetime.fromisoformat(text if "-" in text[:5] else f"1899-12-30T{text.lstrip('T')}")
            return serial_of(moment.replace(tzinfo=None), self._book.from_1904)
        return is_true(text) if kind == "b" else ErrorValue(text)

    def _read_formula(self, position: Position, formula: Element) -> None:
        kind = formula.get("t")
        if formula.text:
            self._sheet.formulas[position] = formula.text.removeprefix("=")
            if kind == "shared":
                self._masters[formula.get("si")] = position
            elif kind == "array" and (filled := formula.get("ref")):
                self._sheet.arrays[position] = area_of(self._sheet.name, filled)
                CELLS.enforce(self._sheet.arrays[position].size)
        elif kind == "shared":
            self._copies[position] = formula.get("si")

    def _read_layout(self, root: Element) -> None:
        for columns in root.iterfind("{*}cols/{*}col"):
            if is_true(columns.get("hidden")):
                last = min(int(columns.attrib["max"]), LAST_COLUMN)
                self._sheet.hidden_columns.update(range(max(int(columns.attrib["min"]), 1), last + 1))
        for merge in root.iterfind("{*}mergeCells/{*}mergeCell"):
            self._sheet.merges.append(area_of(self._sheet.name, merge.attrib["ref"]))

    def _read_table(self, table: Element) -> None:
        sheet, top, left, bottom, right = area_of(self._sheet.name, table.attrib["ref"])
        headers, totals = int(table.get("headerRowCount", 1)), int(table.get("totalsRowCount", 0))
        columns = tuple(_unescaped(column.get("name", "")).upper() for column in table.iterfind(".//{*}tableColumn"))
        body = Area(sheet, top + headers, left, bottom - totals, right)
        self._book.tables[table.get("displayName", "").upper()] = Table(body, columns, headers, totals)
