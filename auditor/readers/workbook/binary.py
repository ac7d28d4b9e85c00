"""XLS and XLSB files: whole through LibreOffice where it is installed, and otherwise their values alone."""

from contextlib import suppress
from datetime import date, datetime, time, timedelta
from io import BytesIO

import python_calamine as calamine

from auditor.model.document import Notice
from auditor.model.errors import AuditError
from auditor.model.limits import CELLS
from auditor.model.message import Message
from auditor.model.workbook import Area, Value
from auditor.readers import office
from auditor.readers.archive import DAMAGED, open_zip
from auditor.readers.kinds import PROTECTED
from auditor.readers.workbook.number_format import serial_of
from auditor.readers.workbook.package import Package
from auditor.readers.workbook.panics import panics_as
from auditor.readers.workbook.stored import PLAIN, StoredBook, StoredSheet, Style
from auditor.readers.workbook.xlsx import read_xlsx

_VALUES_ONLY = Message(
    "Only the values of this workbook could be read, without its formulas and number formats: save it as XLSX, or "
    "install LibreOffice, to have those checked too."
)


def read_binary(data: bytes, suffix: str) -> StoredBook:
    try:
        stored = _stored_values(data)
    except calamine.CalamineError as error:
        # LibreOffice opens more, such as a write-protected workbook, whose password every program knows.
        if converted := _converted(data, suffix):
            return converted
        raise AuditError(PROTECTED if isinstance(error, calamine.PasswordError) else DAMAGED) from error
    book = _converted(data, suffix)
    if book is None:
        stored.notices.append(Notice(_VALUES_ONLY))
        return stored
    _restore_stored_results(book, stored)
    return book


def _converted(data: bytes, suffix: str) -> StoredBook | None:
    with suppress(AuditError):
        if office.find():
            return read_xlsx(Package(open_zip(office.convert(data, suffix, "xlsx"))), "xl/workbook.xml")
    return None


def _restore_stored_results(book: StoredBook, stored: StoredBook) -> None:
    """LibreOffice may recalculate as it converts, which would hide a stale value."""
    originals = {sheet.name: sheet for sheet in stored.sheets}
    for sheet in book.sheets:
        original = originals.get(sheet.name, sheet)
        for position in (*sheet.formulas, *sheet.shared):
            value, result = original.values.get(position), sheet.values.get(position)
            # Some programs store a zero in place of text or an error.
            if isinstance(value, float) and original.styles[position] == PLAIN and (value or type(result) is float):
                sheet.values[position] = value


@panics_as(calamine.CalamineError)
def _stored_values(data: bytes) -> StoredBook:
    book, source = StoredBook(), calamine.CalamineWorkbook.from_filelike(BytesIO(data))
    for entry in source.sheets_metadata:
        if entry.typ == calamine.SheetTypeEnum.WorkSheet:
            sheet = StoredSheet(entry.name, hidden=entry.visible != calamine.SheetVisibleEnum.Visible)
            _read_sheet(source.get_sheet_by_name(entry.name), sheet)
            book.sheets.append(sheet)
            CELLS.enforce(sum(len(each.values) for each in book.sheets))
    return book


def _read_sheet(source: calamine.CalamineSheet, sheet: StoredSheet) -> None:
    top, left = source.start or (0, 0)
    for row, contents in enumerate(source.to_python(), top + 1):
        for column, content in enumerate(contents, left + 1):
            if content != "":
                sheet.values[row, column], sheet.styles[row, column] = _styled(content)
    for (row, first), (bottom, last) in source.merged_cell_ranges or ():
        sheet.merges.append(Area(sheet.name, row + 1, first + 1, bottom + 1, last + 1))


def _styled(content: float | str | date | time | timedelta) -> tuple[Value, Style]:
    if isinstance(content, str | bool):
        return content, PLAIN
    if isinstance(content, datetime):
        return serial_of(content, False), Style("dd/mm/yyyy h:mm")
    if isinstance(content, date):
        return serial_of(datetime.combine(content, time()), False), Style("dd/mm/yyyy")
    if isinstance(content, time):
        content = datetime.combine(date.min, content) - datetime.min
    if isinstance(content, timedelta):
        return content / timedelta(days=1), Style("[h]:mm:ss")
    return float(content), PLAIN
