"""Every check as a row of a spreadsheet, in XLSX or in the CSV that Brazilian Excel opens."""

import csv
import io
import math
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from auditor.model.audit import Audit
from auditor.model.check import Check, Verdict
from auditor.model.message import Language, Listing, Message, Text
from auditor.report import wording
from auditor.report.overview import overview_of
from auditor.review import Review

Value = str | float | None

COLUMNS = (
    (Message("Finding"), 13),
    (Message("Result"), 19),
    (Message("Severity"), 12),
    (Message("Section"), 28),
    (Message("Figure"), 32),
    (Message("Place"), 16),
    (Message("In the memorial"), 15),
    (Message("Recomputed or reference"), 26),
    (Message("Unit"), 10),
    (Message("Lowest accepted"), 15),
    (Message("Highest accepted"), 15),
    (Message("Description"), 70),
    (Message("Likely cause"), 40),
    (Message("Formula"), 30),
    (Message("Calculation"), 30),
    (Message("Values used"), 40),
    (Message("Also at"), 20),
    (Message("Decision"), 13),
    (Message("Reviewer's comment"), 40),
    (Message("In the original"), 50),
    (Message("Rule"), 28),
    (Message("Identifier"), 20),
)
"""Each heading, and its width in characters."""
LONGEST_CELL = 32_767
_FORMULA_STARTS = ("=", "+", "-", "@")


def checks_csv(audit: Audit, lang: Language, review: Review) -> bytes:
    """Semicolons, decimal commas and a byte order mark, whatever the language of the words."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    writer.writerow(heading.render(lang) for heading, _ in COLUMNS)
    writer.writerows(map(_csv_field, row) for row in _rows(audit, lang, review))
    return text.getvalue().encode("utf-8-sig")


def checks_xlsx(audit: Audit, lang: Language, review: Review) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet(Message("Checks").render(lang))
    for number, (_, width) in enumerate(COLUMNS, 1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(COLUMNS))}{len(audit.checks) + 1}"
    headings = [_text_cell(sheet, heading.render(lang)) for heading, _ in COLUMNS]
    for heading in headings:
        heading.font = Font(name="Calibri", size=11, bold=True)
    sheet.append(headings)
    for row in _rows(audit, lang, review):
        sheet.append([_xlsx_value(sheet, value) for value in row])

    about = book.create_sheet(Message("About this audit").render(lang))
    about.column_dimensions["A"].width, about.column_dimensions["B"].width = 26, 110
    for pair in _record(audit, review):
        about.append([_xlsx_value(about, wording.storable(text, lang)) for text in pair])
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _rows(audit: Audit, lang: Language, review: Review) -> Iterator[list[Value]]:
    numbers = {id(finding): number for number, finding in enumerate(audit.findings, 1)}
    for check in audit.checks:
        yield [_value(field, lang) for field in (numbers.get(id(check)), *_fields(check, review))]


def _fields(check: Check, review: Review) -> tuple[Text | Value, ...]:
    decision = review.decision(check)
    amount = check.stated or check.expected
    return (
        wording.VERDICTS[check.verdict],
        wording.SEVERITIES[check.severity] if check.severity else None,
        check.section,
        check.subject,
        check.at,
        check.stated.value if check.stated else None,
        check.expected.value if check.expected else None,
        amount.unit if amount else None,
        *(check.accepted or (None, None)),
        check.message,
        wording.sentence(check.cause) if check.cause else None,
        check.formula,
        check.substitution,
        wording.inputs_of(check),
        Listing(check.also_at),
        wording.STATUSES[decision.status] if check.verdict is Verdict.DISCREPANCY else None,
        decision.comment,
        check.at.text,
        check.rule,
        check.id,
    )


def _value(field: Text | Value, lang: Language) -> Value:
    if isinstance(field, int | float):
        return field if math.isfinite(field) else None
    return wording.storable(field, lang)[:LONGEST_CELL] or None


def _record(audit: Audit, review: Review) -> Iterator[tuple[Text | str, Text | str]]:
    overview = overview_of(audit, review)
    yield Message("File"), audit.file
    yield "SHA-256", audit.sha256
    yield Message("Conclusion"), Listing((overview.conclusion, *overview.caveats), " ")
    yield from ((notice.at or "", notice.message) for notice in audit.notices)
    yield Message("Limits applied"), audit.profile_title
    yield Message("Versions"), wording.versions(audit)
    yield "", wording.DISCLAIMER


def _csv_field(value: Value) -> str:
    if isinstance(value, str):
        # CSV has no types: only the apostrophe keeps a spreadsheet from running the text as a formula.
        return f"'{value}" if value.lstrip().startswith(_FORMULA_STARTS) else value
    return "" if value is None else format(Decimal(f"{value:.12g}"), "f").replace(".", ",")


def _xlsx_value(sheet: Any, value: Value) -> Any:
    """openpyxl would store "=…" as a formula and "#N/A" as an error."""
    return _text_cell(sheet, value) if isinstance(value, str) and value.startswith((*_FORMULA_STARTS, "#")) else value


def _text_cell(sheet: Any, text: str) -> Any:
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"
    # Keeps it text even after the user edits the cell.
    cell.quotePrefix = True
    return cell
