"""Finds, for a place in a scanned document, the words that were read there."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from operator import or_
from typing import Literal

from auditor.model.check import Amount
from auditor.model.document import Cell, Document, Row, Word
from auditor.model.place import Box, Place
from auditor.notation.numbers import DIGITS, read_number
from auditor.notation.tokens import Kind, tokenize
from auditor.notation.units import read_unit
from auditor.readers.boxes import holds_middle

NUMBER = re.compile(rf"(?<![^\W\dx])(?<![\d_]){DIGITS}")
SPLIT_NUMBER = re.compile(r"(?:^|(?<=[=:] )|(?<=[=:])|(?<=[^\W\d] ))(\d+(?:\.\d{3})*) (\d+)(?![.,/]?\d| \d)")
GARBLED = re.compile(r"[«»£¢¬§¨]|[?!|]\w|\d[?!|]|\d·$|^·\d|^[^\w\s()=<>.-]{2,}$")
NAME = re.compile(r"[^\W\d]{0,3}[-. ]?\w{1,3}(?:-\w{1,4})?")


@dataclass(frozen=True, slots=True)
class Sighting:
    """Something that OCR read and that a check rests on: a figure with its unit, a printed calculation, or the names
    of a table row's pipe and nodes."""

    kind: Literal["figure", "calculation", "names"]
    text: str
    row: Row
    page: int | None
    box: Box | None
    number: str = ""
    """The figure as it is spelt in `text`; empty for a calculation."""
    whole: str = ""
    """The figure joined to digits that stand against it, as where the side of a stamp cuts through a number, or
    where a comma left only a space."""


class Sightings:
    def __init__(self, document: Document) -> None:
        self._rows: dict[tuple[int | None, int | None], list[Row]] = defaultdict(list)
        self._before: dict[int, tuple[Row, ...]] = {}
        for index, row in enumerate(document.rows):
            if row.ocr:
                for key in {(cell.place.page, cell.place.line or cell.place.paragraph) for cell in row.cells}:
                    self._rows[key].append(row)
                self._before[id(row)] = document.rows[max(index - 2, 0) : index]

    def figure(self, at: Place, amount: Amount | None) -> Sighting | None:
        """None where the place was not read by OCR."""
        row = self._row_at(at)
        if row is None:
            return None
        if at.box is None:
            number = _spelling(amount, row.text)
            return Sighting("figure", row.text, row, None, None, number, _with_comma(row, number))
        words = [word for cell in row.cells for word in _words(cell)]
        inside = [index for index, (_, box) in enumerate(words) if holds_middle(at.box, box)]
        following = inside[-1] + 1 if inside else len(words)
        if following < len(words) and amount and amount.unit and read_unit(words[following][0].rstrip(".,;)")):
            inside.append(following)
        text = " ".join(words[index][0] for index in inside)
        box = reduce(or_, (words[index][1] for index in inside), at.box)
        number = _spelling(amount, text)
        return Sighting("figure", text, row, at.page, box, number, _whole(row, at.box) or _with_comma(row, number))

    def calculations(self, at: Place, substitution: str) -> list[Sighting]:
        """The cells that print a calculation on the figure's row, or that print these numbers just above it."""
        row = self._row_at(at)
        if row is None or not substitution:
            return []
        wanted = set(NUMBER.findall(substitution))
        above = [
            other
            for other in self._before[id(row)]
            if other.ocr and len(wanted & set(NUMBER.findall(other.text))) > len(wanted) / 2
        ]
        return [
            Sighting(
                "calculation",
                " ".join(text for text, _ in _words(cell)) or cell.text,
                own,
                cell.place.page,
                cell.place.box,
            )
            for own in (row, *above)
            for cell in own.cells
            if _calculates(cell.text)
        ]

    def names(self, places: Iterable[Place]) -> list[Sighting]:
        """The first cells of these table rows, which say which row feeds which."""
        found = []
        for row in filter(None, map(self._row_at, places)):
            cells = [cell for cell in row.cells[:3] if NAME.fullmatch(cell.text) and any(map(str.isdigit, cell.text))]
            if boxes := [cell.place.box for cell in cells if cell.place.box]:
                text = " ".join(
                    cell.text for cell in row.cells[row.cells.index(cells[0]) : row.cells.index(cells[-1]) + 1]
                )
                found.append(Sighting("names", text, row, cells[0].place.page, reduce(or_, boxes)))
        return found

    def _row_at(self, at: Place) -> Row | None:
        rows = self._rows.get((at.page, at.line or at.paragraph), [])
        if at.box is None:
            own = (row for row in rows if row.cells[0].place.text == at.text)
            return next(own, rows[0]) if rows and (at.line or at.paragraph) else None
        near = [row for row in rows if any(cell.place.box and _meet(cell.place.box, at.box) for cell in row.cells)]
        return next((row for row in near if row.cells[0].place.text == at.text), near[0] if near else None)


def is_garbled(seen: Sighting) -> bool:
    """Whether stray marks touch the figure, or make up a third of the words of its row."""
    words = seen.row.text.split()
    garbled = [word for word in words if GARBLED.search(word)]
    return any(seen.number in NUMBER.findall(word) for word in garbled) or 3 * len(garbled) >= max(len(words), 6)


def _calculates(text: str) -> bool:
    """The slash of a unit and the x of a word are no operators."""
    inner = tokenize(text)[1:-1]
    return not read_unit(text) and any(token.kind is Kind.OPERATOR or token.text in ("x", "X") for token in inner)


def _words(cell: Cell) -> list[tuple[str, Box]]:
    if cell.words or cell.place.box is None:
        return [(_spelt(cell.text, word), word.box) for word in cell.words]
    return [(cell.text, cell.place.box)]


def _whole(row: Row, box: Box) -> str:
    for before, after in pairwise(row.cells):
        (head, one), (tail, other) = _words(before)[-1], _words(after)[0]
        touching = other.left - one.right < 0.45 * (box.bottom - box.top) and (_meet(box, one) or _meet(box, other))
        if touching and NUMBER.fullmatch(head + tail):
            return head + tail
    return ""


def _with_comma(row: Row, number: str) -> str:
    """Gives "131,20" for either half of a "131 20" that ends a value, where a comma did not print."""
    halves = (found for cell in row.cells for found in SPLIT_NUMBER.finditer(cell.text))
    return next((f"{found[1]},{found[2]}" for found in halves if number in found.groups()), "")


def _spelt(text: str, word: Word) -> str:
    is_an_index = text[: word.start].endswith(("_", "_{"))
    return "_" * is_an_index + text[word.start : word.end]


def _spelling(amount: Amount | None, text: str) -> str:
    """The last number in the text that has that value: a result stands after its calculation."""
    for spelt in reversed(NUMBER.findall(text)) if amount else ():
        number = read_number(spelt)
        if amount and number and abs(amount.value) in (number.value, number.other and number.other.value):
            return str(spelt)
    return ""


def _meet(one: Box, other: Box) -> bool:
    return holds_middle(one, other) or holds_middle(other, one)
