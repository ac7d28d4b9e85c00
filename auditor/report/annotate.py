"""A copy of a workbook with each finding coloured and commented, and a sheet that lists them."""

import re
import warnings
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from io import BytesIO
from typing import Any
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.hyperlink import Hyperlink

from auditor.model.audit import Audit
from auditor.model.check import Check, Severity, Verdict
from auditor.model.errors import AuditError
from auditor.model.message import Language, Message, Text
from auditor.model.options import Options
from auditor.model.workbook import ErrorValue, Sheet, Value, sheet_prefix
from auditor.readers import office, workbook
from auditor.readers.archive import open_zip
from auditor.readers.workbook.stored import position_of
from auditor.report import wording
from auditor.report.places import places

_COLOURS = {Severity.ERROR: "F4B6B6", Severity.WARNING: "FFDF8E", Severity.NOTE: "CFE2F7", None: "E3D5F2"}
_AUTHOR = "memorial-auditor"
_LONGEST_TEXT = 32_000
_MOST_COMMENTED = 50
_COLUMNS = (
    (Message("Severity"), 16),
    (Message("Cell"), 24),
    (Message("Subject"), 36),
    (Message("In the memorial"), 16),
    (Message("Expected"), 16),
    (Message("Finding"), 100),
)
# What openpyxl does not carry over, by the names of the parts that hold it.
_FRAGILE_PARTS = (
    (r"xl/charts/chart", Message("Charts are redrawn in the copy, and may lose their formatting or be missing.")),
    (r"vbaProject", Message("The copy has no macros, so functions written in them will not calculate.")),
    (r"xl/embeddings/", Message("The copy loses embedded objects, such as equations of the old editor.")),
    (r"xl/(ctrlProps|activeX|slicers)/", Message("The copy loses buttons and other controls.")),
    (r"xl/threadedComments/", Message("Comment threads become plain notes in the copy.")),
)
_EMPTY_RESULT = re.compile(rb'<c r="([A-Z]+\d+)"([^>]*)>(<f[^>]*/>|<f[^>]*>[^<]*</f>)<v\s*(?:/>|></v>)')


@dataclass(frozen=True, slots=True)
class Annotated:
    data: bytes
    """Always XLSX."""
    losses: tuple[Text, ...]


def annotate(data: bytes, audit: Audit, lang: Language) -> Annotated:
    cells = workbook.read(data, audit.file, Options()).workbook
    sheets = cells.sheets if cells else {}
    book, source, losses = _open(data, sheets)
    marked = [check for check in audit.checks if check.verdict in (Verdict.DISCREPANCY, Verdict.DOUBTFUL)]
    _mark(book, marked, lang)
    _add_list(book, marked, audit, lang)
    saved = BytesIO()
    book.save(saved)
    copy = _with_stored_values(saved.getvalue(), [sheets.get(sheet.title) for sheet in book.worksheets])
    return Annotated(copy, (*losses, *(_losses(open_zip(source), open_zip(copy)) if source else ())))


def _open(data: bytes, sheets: Mapping[str, Sheet]) -> tuple[Any, bytes | None, list[Text]]:
    """The workbook to write on, the XLSX that it came from, and what was lost on the way."""
    if book := _load(data, sheets):
        return book, data, []
    with suppress(AuditError):
        # LibreOffice goes by the content, not by the suffix.
        converted = office.convert(data, "xls", "xlsx")
        if book := _load(converted, sheets):
            return book, converted, [Message("The copy was converted to XLSX, which may change its appearance.")]
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for name, sheet in sheets.items():
        page = book.create_sheet(re.sub(r"[\\/*?:\[\]]", "_", name))
        for (row, column), value in sheet.values.items():
            _write(page.cell(row, column), value.code if isinstance(value, ErrorValue) else value)
    return book, None, [Message("The copy holds only values: save the workbook as XLSX to annotate it whole.")]


def _load(data: bytes, sheets: Mapping[str, Sheet]) -> Any:
    # openpyxl raises almost anything on a file that it does not know, and finds no sheets in a strict OOXML one.
    with suppress(Exception), warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(BytesIO(data), rich_text=True)
        if sheets.keys() <= set(book.sheetnames):
            book.template = False
            return book
    return None


def _write(cell: Any, value: str | float) -> None:
    cell.value = wording.storable(value, "en")[:_LONGEST_TEXT] if isinstance(value, str) else value
    if cell.data_type in ("f", "e"):
        cell.data_type, cell.quotePrefix = "s", True


def _fill(check: Check) -> Any:
    return PatternFill("solid", fgColor=_COLOURS[check.severity])


def _sentence(check: Check, lang: Language) -> str:
    return " ".join(wording.storable(wording.sentence(text), lang) for text in (check.message, check.cause) if text)


def _mark(book: Any, checks: Sequence[Check], lang: Language) -> None:
    notes: dict[Any, list[str]] = {}
    # The gravest finding is painted last, and its note comes first.
    for check in sorted(checks, key=lambda check: list(_COLOURS).index(check.severity), reverse=True):
        kind, fill = wording.kind(check).render(lang), _fill(check)
        again = Message("The same finding as in {place}.", place=check.at).render(lang)
        for index, place in enumerate((check.at, *check.also_at)):
            if place.sheet in book.sheetnames and place.cell:
                cell = _writable(book[place.sheet], place.cell.partition(":")[0])
                cell.fill = fill
                if index < _MOST_COMMENTED:
                    notes.setdefault(cell, []).insert(0, f"{kind}: {again if index else _sentence(check, lang)}")
    for cell, texts in notes.items():
        text = "\n\n".join([*texts, *([cell.comment.text] if cell.comment else [])])[:_LONGEST_TEXT]
        cell.comment = Comment(text, _AUTHOR, height=min(60 + len(text) // 2, 500), width=380)


def _writable(sheet: Any, name: str) -> Any:
    """Of a merged range, only the first cell takes a comment."""
    if isinstance(sheet[name], openpyxl.cell.MergedCell):
        return next(merged.start_cell for merged in sheet.merged_cells.ranges if name in merged)
    return sheet[name]


def _add_list(book: Any, checks: Sequence[Check], audit: Audit, lang: Language) -> None:
    sheet = book.create_sheet(Message("Audit").render(lang))
    for column, (title, width) in enumerate(_COLUMNS, 1):
        cell = sheet.cell(1, column, title.render(lang))
        cell.font, sheet.column_dimensions[cell.column_letter].width = Font(bold=True), width
    for row, check in enumerate(checks, 2):
        fields = (wording.kind(check), places((check.at, *check.also_at)), check.subject, check.stated)
        for column, field in enumerate((*fields, wording.right_value(check), _sentence(check, lang)), 1):
            _write(sheet.cell(row, column), wording.storable(field, lang))
            sheet.cell(row, column).alignment = Alignment(wrap_text=True, vertical="top")
        sheet.cell(row, 1).fill = _fill(check)
        if check.at.sheet in book.sheetnames and check.at.cell:
            link = sheet.cell(row, 2)
            link.hyperlink = Hyperlink(link.coordinate, location=sheet_prefix(check.at.sheet or "") + check.at.cell)
            link.font = Font(color="0B57A4", underline="single")
    remarks: list[Text] = [*(notice.message for notice in audit.notices), wording.DISCLAIMER]
    if not checks:
        nothing = Message("Nothing in the workbook could be checked.")
        remarks.insert(0, nothing if audit.outcome == "unchecked" else Message("No discrepancy was found."))
    for row, remark in enumerate(remarks, len(checks) + 3):
        _write(sheet.cell(row, 1), remark.render(lang))
    sheet.freeze_panes = "A2"
    # Two selected sheets would be edited as a group.
    for other in book.worksheets:
        other.sheet_view.tabSelected = other is sheet
    book.active = sheet


def _with_stored_values(data: bytes, sheets: Sequence[Sheet | None]) -> bytes:
    """openpyxl drops the results of formulas, which would show blank in a preview and in Excel's Protected View."""
    parts = {f"xl/worksheets/sheet{number}.xml": sheet for number, sheet in enumerate(sheets, 1)}
    result = BytesIO()
    with ZipFile(BytesIO(data)) as source, ZipFile(result, "w", ZIP_DEFLATED) as target:
        for name in source.namelist():
            sheet = parts.get(name)
            target.writestr(name, _fill_results(source.read(name), sheet) if sheet else source.read(name))
    return result.getvalue()


def _fill_results(xml: bytes, sheet: Sheet) -> bytes:
    def fill(cell: re.Match[bytes]) -> bytes:
        value = sheet.values.get(position_of(cell[1].decode()))
        if value is None:
            return cell[0]
        kind, text = (part.encode() for part in _stored_form(value))
        return b'<c r="%s"%s t="%s">%s<v>%s</v>' % (cell[1], cell[2], kind, cell[3], text)

    return _EMPTY_RESULT.sub(fill, xml)


def _stored_form(value: Value) -> tuple[str, str]:
    if isinstance(value, ErrorValue):
        return "e", escape(value.code)
    if isinstance(value, str):
        return "str", escape(wording.storable(value, "en"))
    return ("b", str(int(value))) if isinstance(value, bool) else ("n", repr(value))


def _losses(source: ZipFile, copy: ZipFile) -> list[Text]:
    names = source.namelist()
    losses: list[Text] = [loss for pattern, loss in _FRAGILE_PARTS if any(re.search(pattern, name) for name in names)]
    if _count(copy, "xl/drawings/", "pic") < _count(source, "xl/drawings/", "pic"):
        losses.append(Message("The copy loses some pictures."))
    if _count(source, "xl/drawings/", "sp|cxnSp"):
        losses.append(Message("The copy loses text boxes, equations and drawn shapes."))
    if _count(source, "xl/worksheets/", "extLst"):
        losses.append(Message("The copy loses sparklines and some conditional formats and validation lists."))
    return losses


def _count(archive: ZipFile, folder: str, tags: str) -> int:
    opening = re.compile(rf"<(?:\w+:)?(?:{tags})[ >]".encode())
    parts = (name for name in archive.namelist() if name.startswith(folder) and name.endswith(".xml"))
    return sum(len(opening.findall(archive.read(name))) for name in parts)
