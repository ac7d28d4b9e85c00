"""Footnote marks, which are neither exponents nor digits: `L = 1840² m` above the note `² Medido em campo.`

A raised number is a mark only where a note bears the same number: on the same page, where there are pages.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import Enum, auto
from itertools import groupby
from statistics import median
from typing import NamedTuple

from auditor.model.document import Cell, Row, Word

_NOTE = re.compile(
    r"(?:(?i:notas?|obs\.?):? +)?\^?(?P<open>\(|\[)?(?P<number>[1-9]\d?|[²³])(?(open)[)\]])(?: ?[-–:])? *"
    r"(?=[A-ZÀ-Ü“\"](?:[a-zà-ü]|[A-Z]{2}| [a-zà-ü]))"
)
_RAISED = re.compile(
    r"\^(?:(?P<bare>[1-9]\d?)(?![.,]?\d)|\((?P<listed>\[?[1-9]\d?(?:(?:, |;| e )[1-9]\d?)*\]?)\))|(?P<typed>[²³])"
)
_DIGITS = str.maketrans("²³", "23")
_OPERATOR = re.compile(r"[×*·+÷√^]|\b[xX]\b|[\d)] ?[-−/.] ?\(|[\d)] ?[-−/x] ?\d|\s[-−/.]\s|\)/|/\(")
_EQUALS = re.compile("[=≈≅]")
_POWERED_UNIT = re.compile(r"(?:(?<![^\W\d])(?:[cdkm]?m|pol|in|ft)|/ ?(?:s|seg))$", re.IGNORECASE)
_UNIT_AFTER_A_NUMBER = re.compile(r"\d ?[^\W\d][\w/.²³]{0,12}$")
_WORD_OR_STOP = re.compile(r"(?:[^\W\d_]{4}\)?|[.,;:%”])$")
_NUMBER = re.compile(r"(?<![\w.,])(?!10$)\d[\d.,]*$")
SMALL_PRINT = 0.93
"""Of the height of the page's usual words."""


class _Kind(Enum):
    MARK = auto()
    """Nobody would write a power there."""
    EITHER = auto()


class _Call(NamedTuple):
    row: int
    cell: int
    start: int
    end: int
    numbers: tuple[str, ...]
    kind: _Kind


def without_marks(rows: Sequence[Row]) -> tuple[Row, ...]:
    """The rows without the marks that call notes, and without the numbers that those notes begin with."""
    pages = (list(page) for _, page in groupby(rows, lambda row: row.cells[0].place.page))
    return tuple(row for page in pages for row in _page_without_marks(page))


def _page_without_marks(rows: list[Row]) -> list[Row]:
    notes = {note["number"].translate(_DIGITS): (index, note) for index, row in enumerate(rows) if (note := _note(row))}
    if not notes:
        return rows
    calls: defaultdict[str, list[_Call]] = defaultdict(list)
    for call in _calls(rows):
        if all(number in notes and call.row < notes[number][0] for number in call.numbers):
            for number in call.numbers:
                calls[number].append(call)
    marks = {number: [call for call in found if call.kind is _Kind.MARK] for number, found in calls.items()}
    for number, found in calls.items():
        # Every note is called from somewhere. Where only one place can be the call, it is.
        if len(found) == 1 and _is_footnote(rows, notes[number][0], any(marks.values())):
            marks[number] = found
    cuts = {call[:4] for found in marks.values() for call in found}
    cuts |= {(index, 0, *note.span()) for number, (index, note) in notes.items() if marks.get(number)}
    for index, cell, start, end in sorted(cuts, reverse=True):
        rows[index] = _cut(rows[index], cell, start, end)
    return rows


def _note(row: Row) -> re.Match[str] | None:
    """The number that a note begins with. A heading or an item of a table is no note."""
    is_title = row.cells[-1].text.isupper() and not re.search(r"[.\d]$", row.cells[-1].text)
    if row.heading or row.emphasised or is_title or len(row.cells) > 2:
        return None
    # With no page to stand at the foot of, a row that opens with a plain number and a dash is an item of a list.
    if row.cells[0].place.page is None and re.match(r"[1-9]\d? ?[-–]", row.text):
        return None
    return _NOTE.match(row.text) if len(row.cells) == 1 or len(row.cells[0].text) <= 4 else None


def _is_footnote(rows: Sequence[Row], index: int, has_other_marks: bool) -> bool:
    """Whether the row is surely a note: the page calls other notes, or it is in small print to the page's end."""
    heights = [[word.box.bottom - word.box.top for cell in row.cells for word in cell.words] for row in rows]
    above = [max(row) for row in heights[:index] if row]
    if has_other_marks or not above:
        return has_other_marks
    return all(row and max(row) < SMALL_PRINT * median(above) for row in heights[index:])


def _calls(rows: Sequence[Row]) -> Iterator[_Call]:
    for index, row in enumerate(rows):
        for position, cell in enumerate(row.cells):
            for raised in _RAISED.finditer(cell.text):
                numbers = tuple(re.findall(r"\d+", raised[0].translate(_DIGITS)))
                if kind := _kind(raised, numbers):
                    yield _Call(index, position, *raised.span(), numbers, kind)


def _kind(raised: re.Match[str], numbers: tuple[str, ...]) -> _Kind | None:
    """None where it can only be an exponent."""
    text, start, end = raised.string, raised.start(), raised.end()
    before, after = text[max(start - 120, 0) : start], text[end : end + 120]
    if not before or re.search(r"(?<![\d,.])10$", before) or re.match(r"\)? ?/", after):
        return None
    if numbers == ("1",) or (raised["listed"] and not raised["listed"].isdigit()):
        return _Kind.MARK
    if raised["typed"] and _POWERED_UNIT.search(before):
        return _Kind.EITHER
    term = _EQUALS.split(before)[-1] + " " + _EQUALS.split(after)[0]
    # A numerator or a denominator may stand on a line of its own, with no equals sign.
    is_calculated = _OPERATOR.search(term) and (_EQUALS.search(text) or not re.search(r"[^\W\d_]{4}", text))
    if raised["listed"] or before[-1] in ".,;:%”":
        return _Kind.MARK
    # "A = 2,5² = 6,25" has no other operator.
    if is_calculated or (_NUMBER.search(before) and re.match(r"[^;,:]{0,12}[=≈≅]", after)):
        return _Kind.EITHER
    is_plain = _WORD_OR_STOP.search(before) or _NUMBER.search(before) or _UNIT_AFTER_A_NUMBER.search(before)
    return _Kind.MARK if is_plain else _Kind.EITHER


def _cut(row: Row, position: int, start: int, end: int) -> Row:
    """The row without that stretch of one cell's text."""
    cell = row.cells[position]
    text = cell.text[:start] + cell.text[end:]

    def moved(offset: int) -> int:
        return offset if offset <= start else max(offset - (end - start), start)

    words = (Word(moved(word.start), moved(word.end), word.box) for word in cell.words)
    cut: list[Cell] = [replace(cell, text=text, words=tuple(word for word in words if word.end > word.start))]
    cells = (*row.cells[:position], *(cut if text else ()), *row.cells[position + 1 :])
    if cell.place.line is None:
        whole = "  ".join(one.text for one in cells)
        cells = tuple(replace(one, place=replace(one.place, text=whole)) for one in cells)
    return replace(row, cells=cells)
