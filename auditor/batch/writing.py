"""The summaries of a batch: its index page, and its tables as XLSX and CSV."""

import base64
import hashlib
import io
import math
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from auditor.batch import folder
from auditor.batch.summary import COUNTS, STATUSES, Summary
from auditor.model.check import Severity
from auditor.model.message import Language, Message, Text
from auditor.report import wording
from auditor.report.files import write_atomically
from auditor.report.tables import LONGEST_CELL
from auditor.report.templating import environment
from auditor.version import __version__

TEMPLATES = Path(__file__).parent / "templates"
MOST_SHEET_ROWS = 1_048_575
WIDEST_COLUMN = 70

Row = Sequence[Text | str | float | None]


class Table(NamedTuple):
    title: str
    frame: Any


def write_summaries(summary: Summary, out: Path, lang: Language) -> None:
    write_atomically(out / folder.PAGE, _page(summary, lang).encode(errors="replace"))
    files = _table(Message("Files"), _files(summary), lang)
    findings = _table(Message("Findings"), _findings(summary), lang)
    shared = _table(Message("Shared faults"), _shared(summary), lang)
    write_atomically(out / folder.FILES_TABLE, _csv(files))
    write_atomically(out / folder.FINDINGS_TABLE, _csv(findings))
    write_atomically(out / folder.WORKBOOK, _xlsx([files, findings, shared]))


def _page(summary: Summary, lang: Language) -> str:
    script = (TEMPLATES / "batch.js").read_text(encoding="utf-8")
    page = environment(lang, TEMPLATES).get_template("batch.html")
    return page.render(
        summary=summary,
        statuses=STATUSES,
        counts=COUNTS,
        folder=folder,
        version=__version__,
        script=script,
        script_digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def _files(summary: Summary) -> Iterator[Row]:
    """The headings, then the rows. So with the other two tables."""
    yield (
        *(Message("File"), Message("Result"), *COUNTS.values()),
        *(Message("Template"), Message("Identical to"), Message("Remarks"), Message("Report")),
    )
    for entry in summary.entries:
        record = entry.record
        counts = (record.counts.get(key, 0) if record.report else None for key in COUNTS)
        template = summary.templates.get(record.template)
        yield entry.label, STATUSES[record.status], *counts, template, entry.same_as, record.cause, record.report


def _findings(summary: Summary) -> Iterator[Row]:
    yield (
        *(Message("File"), Message("Severity"), Message("Place"), Message("Figure")),
        *(Message("In the memorial"), Message("Recomputed"), Message("Unit"), Message("Description"), Message("Rule")),
    )
    for entry in (entry for entry in summary.entries if not entry.same_as):
        for found in entry.record.findings:
            where = entry.label, wording.SEVERITIES[Severity(found.severity)], found.place, found.subject
            yield *where, found.stated, found.expected, found.unit, found.message, found.rule


def _shared(summary: Summary) -> Iterator[Row]:
    yield Message("Template"), Message("Fault"), Message("Figure"), Message("Memorials"), Message("File")
    for fault in summary.shared:
        for entry in fault.entries:
            yield fault.template, fault.example.title, fault.example.subject, len(fault.entries), entry.label


def _table(title: Text, rows: Iterable[Row], lang: Language) -> Table:
    import pandas

    headings, *body = ([_stored(value, lang) for value in row] for row in rows)
    # As objects, so that a count stays whole in a column with blanks.
    return Table(title.render(lang), pandas.DataFrame(body, columns=headings, dtype=object))


def _stored(value: Text | str | float | None, lang: Language) -> str | float | None:
    if isinstance(value, int | float):
        return value if math.isfinite(value) else None
    return wording.storable(value, lang)[:LONGEST_CELL] or None


def _csv(table: Table) -> bytes:
    """As Brazilian Excel opens it: semicolons, decimal commas and a byte order mark."""

    def field(value: object) -> str:
        if isinstance(value, str):
            return "'" + value if value.lstrip()[:1] in tuple("=+-@") else value
        return "" if value is None else f"{value:.12G}".replace(".", ",")

    text: str = table.frame.map(field).to_csv(sep=";", index=False, lineterminator="\r\n")
    return text.encode("utf-8-sig")


def _xlsx(tables: Sequence[Table]) -> bytes:
    import pandas

    saved = io.BytesIO()
    with pandas.ExcelWriter(saved, engine="openpyxl") as writer:
        for title, frame in tables:
            frame.head(MOST_SHEET_ROWS).to_excel(writer, sheet_name=title, index=False, freeze_panes=(1, 1))
            _finish_sheet(writer.sheets[title])
    return saved.getvalue()


def _finish_sheet(sheet: Any) -> None:
    from openpyxl.styles import Font

    sheet.auto_filter.ref = sheet.dimensions
    for column in sheet.iter_cols():
        column[0].font = Font(name="Calibri", size=11, bold=True)
        longest = max(len(str(cell.value)) for cell in column)
        sheet.column_dimensions[column[0].column_letter].width = min(longest + 4, WIDEST_COLUMN)
        for cell in column:
            # openpyxl takes "=…" for a formula and "#N/A" for an error; here they are a user's text.
            if cell.data_type in ("f", "e"):
                cell.data_type, cell.quotePrefix = "s", True
