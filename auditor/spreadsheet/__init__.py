"""Checks on a workbook's cells as such: what a printout hides. They know no hydraulics."""

from collections.abc import Mapping
from dataclasses import replace

from auditor.model.audit import RuleInfo
from auditor.model.check import Check, Severity
from auditor.model.document import Document
from auditor.model.message import Message
from auditor.model.workbook import collection_paused
from auditor.spreadsheet.book import Book
from auditor.spreadsheet.cycles import circular_references
from auditor.spreadsheet.errors import error_values
from auditor.spreadsheet.hidden import hidden_inputs
from auditor.spreadsheet.patterns import odd_cells
from auditor.spreadsheet.ranges import short_ranges
from auditor.spreadsheet.recomputed import confirmations, links, not_recomputed, stale_values
from auditor.spreadsheet.text_numbers import skipped_text
from auditor.spreadsheet.totals import uneven_totals

__all__ = ["RULES", "check_cells"]

RULES: Mapping[str, RuleInfo] = {
    "cells.recomputed": RuleInfo(Message("Cell formula recomputed")),
    "cells.not-recomputed": RuleInfo(Message("Cell formula that could not be recomputed")),
    "cells.circular": RuleInfo(Message("Circular reference")),
    "cells.error": RuleInfo(Message("Error value in a cell")),
    "cells.stale": RuleInfo(Message("Stored value that its formula no longer gives")),
    "cells.text-number": RuleInfo(Message("Number stored as text and left out of a sum")),
    "cells.short-range": RuleInfo(Message("Range that leaves out a neighbouring cell")),
    "cells.unlike": RuleInfo(Message("Formula unlike the rest of its row or column")),
    "cells.typed-over": RuleInfo(Message("Number typed over a formula")),
    "cells.link": RuleInfo(Message("Link to another file")),
    "cells.hidden": RuleInfo(Message("Hidden cells that feed a result")),
}

_GRAVITY: list[Severity | None] = list(Severity)
# A cell keeps one finding: a cycle, or else the gravest, and of equals the cause before its symptoms.
_FINDERS = (
    short_ranges,
    uneven_totals,
    odd_cells,
    error_values,
    stale_values,
    skipped_text,
    links,
)


@collection_paused()
def check_cells(document: Document) -> list[Check]:
    if document.workbook is None:
        return []
    book = Book(document, document.workbook)
    findings = []
    faulty: set[tuple[str | None, str | None]] = set()
    found = [check for finder in _FINDERS for check in finder(book)]
    for check in (*circular_references(book), *sorted(found, key=lambda check: _GRAVITY.index(check.severity))):
        if (check.at.sheet, check.at.cell) not in faulty:
            others = tuple(place for place in check.also_at if (place.sheet, place.cell) not in faulty)
            findings.append(replace(check, also_at=others))
            faulty.update((place.sheet, place.cell) for place in (check.at, *others))
    return [*findings, *hidden_inputs(book), *not_recomputed(book, faulty), *confirmations(document, faulty)]
