"""What recomputing shows: formulas that hold, stale values, and formulas that could not be worked out."""

from collections.abc import Iterator
from pathlib import PureWindowsPath

from auditor.model.check import Amount, Check, Severity, Verdict
from auditor.model.document import Document
from auditor.model.message import Message, Text
from auditor.model.workbook import ErrorValue, Value
from auditor.spreadsheet.book import Book, Spot, matters
from auditor.spreadsheet.formula_text import FormulaText


def confirmations(document: Document, faulty: set[tuple[str | None, str | None]]) -> list[Check]:
    message = Message("The cell's formula gives the value shown.")
    checks = []
    for row in document.rows:
        subject = row.cells[0].text
        for cell in row.cells:
            formula, value, place = cell.formula, cell.value, cell.place
            if formula is None or value is None or not formula.holds or (place.sheet, place.cell) in faulty:
                continue
            # The zeros of a blank template prove nothing.
            if value or any(document.cells[address].value for address in formula.precedents):
                stated = Amount(value * 100, "%") if cell.text[-1] == "%" else Amount(value)
                checks.append(
                    Check(
                        "cells.recomputed",
                        Verdict.CONFIRMED,
                        place,
                        message,
                        None,
                        subject,
                        stated=stated,
                        confidence=1.0,
                        kind="cell",
                    )
                )
    return checks


def stale_values(book: Book) -> Iterator[Check]:
    for sheet in book.sheets:
        groups: dict[object, list[Spot]] = {}
        for position in sheet.stale:
            groups.setdefault(sheet.shapes[position], []).append(Spot(sheet.name, position))
        for spots in groups.values():
            spots.sort(key=lambda spot: not matters(book.value(spot), sheet.stale[spot.position]))
            stored, result = book.value(spots[0]), sheet.stale[spots[0].position]
            message = Message(
                "The cell holds {stored}, but its formula {formula} gives {result}: the workbook was saved without "
                "recalculating.",
                stored=_said(book, spots[0], stored),
                formula=book.source(spots[0]),
                result=_said(book, spots[0], result),
            )
            severity = Severity.ERROR if matters(stored, result) else Severity.NOTE
            yield book.finding("cells.stale", severity, spots, message, result)


def _said(book: Book, spot: Spot, value: Value | None) -> Text | str:
    if isinstance(value, bool):
        return Message("TRUE") if value else Message("FALSE")
    return FormulaText(value.code) if isinstance(value, ErrorValue) else book.amount(spot, value) or f"“{value}”"


def links(book: Book) -> Iterator[Check]:
    files: dict[str, list[Spot]] = {}
    for sheet, shape, positions in book.shapes():
        for file in shape.skeleton.links:
            files.setdefault(file, []).extend(Spot(sheet.name, position) for position in positions)
    for file, spots in files.items():
        message = Message(
            "The formula reads the file “{file}”, which is not part of this workbook: the value is the one last "
            "saved, and its origin cannot be checked.",
            file=PureWindowsPath(file).name,
        )
        yield book.finding("cells.link", Severity.WARNING, spots, message)


def not_recomputed(book: Book, faulty: set[tuple[str | None, str | None]]) -> Iterator[Check]:
    for sheet in book.sheets:
        groups: dict[tuple[object, Text], list[Spot]] = {}
        for position, reason in sheet.obstacles.items():
            spot = Spot(sheet.name, position)
            if book.value(spot) != "" and (sheet.name, book.place(spot).cell) not in faulty:
                groups.setdefault((sheet.shapes[position].skeleton, reason), []).append(spot)
        for (_, reason), (first, *others) in groups.items():
            yield Check(
                "cells.not-recomputed",
                Verdict.UNVERIFIABLE,
                book.place(first),
                Message(
                    "The formula {formula} was not recomputed: {reason}.", formula=book.source(first), reason=reason
                ),
                subject=book.label(first),
                stated=book.amount(first, book.number(first)),
                also_at=tuple(map(book.place, others)),
            )
