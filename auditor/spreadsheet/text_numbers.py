"""Numbers stored as text, which a sum skips without a word."""

import re
from collections.abc import Iterator

from auditor.model.check import Check, Severity
from auditor.model.message import Message
from auditor.model.workbook import Area, PositionIndex, Sheet
from auditor.spreadsheet.book import Book, Spot, matters

_NUMBER = re.compile(r"\s*(-?\d[\d.,]{0,20})\s*(?:m|km|m²|m³|m3|l/s|mca|hab)?\.?\s*", re.IGNORECASE)
_GROUPED = re.compile(r"-?[1-9]\d{0,2}(\.\d{3})+")


def skipped_text(book: Book) -> Iterator[Check]:
    numbers = {sheet.name: _text_numbers(sheet) for sheet in book.sheets}
    indices = {name: PositionIndex(spot.position for spot in found) for name, found in numbers.items() if found}
    reported: set[Spot] = set()
    for sheet, shape, positions in book.shapes():
        sums = [
            reference
            for reference, use in zip(shape.references, shape.skeleton.uses, strict=True)
            if use.function in ("SUM", "AVERAGE", "SUBTOTAL") and reference.sheet in indices
        ]
        affected = [
            (Spot(sheet.name, position), areas)
            for position in (positions if sums else ())
            if (areas := [area for each in sums if (area := _with_text(book, each.area(*position), indices))])
        ]
        if affected:
            skipped = [Spot(area.sheet, cell) for area in affected[0][1] for cell in indices[area.sheet].within(area)]
            if not reported.issuperset(skipped):
                reported.update(skipped)
                total = sum(numbers[spot.sheet][spot] for spot in skipped)
                yield _finding(book, [spot for spot, _ in affected], skipped, total)


def _text_numbers(sheet: Sheet) -> dict[Spot, float]:
    texts = ((position, value) for position, value in sheet.values.items() if type(value) is str)
    return {Spot(sheet.name, position): number for position, text in texts if (number := _number(text))}


def _number(text: str) -> float | None:
    match = _NUMBER.fullmatch(text)
    if match is None:
        return None
    digits = match[1]
    if digits.rfind(",") > digits.rfind(".") or _GROUPED.fullmatch(digits):
        digits = digits.replace(".", "").replace(",", ".")
    try:
        return float(digits.replace(",", ""))
    except ValueError:
        return None


def _with_text(book: Book, area: Area, indices: dict[str, PositionIndex]) -> Area | None:
    """The area without its heading, if numbers stored as text remain in it."""
    if indices[area.sheet].count(area) and _starts_with_heading(book, area):
        area = area._replace(left=area.left + 1) if area.top == area.bottom else area._replace(top=area.top + 1)
    return area if indices[area.sheet].count(area) > 0 else None


def _starts_with_heading(book: Book, area: Area) -> bool:
    """A range may take in its heading, such as a year or a diameter: a whole number as text, beside its like."""
    down = int(area.top == area.bottom)
    first, *beside = (
        book.value(Spot(area.sheet, (area.top + step * down, area.left + step * (1 - down)))) for step in (0, -1, 1)
    )
    is_whole = isinstance(first, str) and first.strip().isdigit()
    return is_whole and any(isinstance(value, str) and _number(value) for value in beside)


def _finding(book: Book, sums: list[Spot], skipped: list[Spot], total: float) -> Check:
    spot = sums[0]
    shape, stated = book.shape(spot), book.number(spot)
    is_plain_sum = shape and re.fullmatch(r"\+?SUM\(,*\)", "".join(shape.skeleton.pieces), re.IGNORECASE)
    expected = stated + total if is_plain_sum and stated is not None else None
    message = Message(
        "The formula {formula} skips {cell}, where “{text}” is stored as text and not as a number.",
        formula=book.source(spot),
        cell=book.place(skipped[0]),
        text=book.place(skipped[0]).text,
    )
    severity = Severity.WARNING if expected is None else Severity.ERROR if matters(stated, expected) else Severity.NOTE
    return book.finding("cells.text-number", severity, [spot, *skipped, *sums], message, expected)
