"""Rows as plain text in which every character still knows its place."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from operator import or_

from auditor.model.document import Cell, Row
from auditor.model.place import Place
from auditor.notation.tokens import Token, tokenize

_QUOTED = 300
"""The most characters of a long paragraph that a place quotes."""


@dataclass(frozen=True, slots=True)
class Span:
    start: int
    cell: Cell
    row: int


@dataclass(frozen=True, slots=True)
class Line:
    """One or more rows. A tab stands between cells."""

    text: str
    spans: tuple[Span, ...]
    after_gap: bool = False
    rebuilt: bool = False
    """Put together from the scattered lines of a stacked equation, which is guesswork."""
    _tokens: list[Token] = field(default_factory=list, init=False, repr=False, compare=False)

    @staticmethod
    def of(index: int, row: Row, cells: Sequence[Cell]) -> "Line":
        spans, start = [], 0
        for cell in cells:
            spans.append(Span(start, cell, index))
            start += len(cell.text) + 1
        text = "\t".join(cell.text.replace("\t", " ").replace("\n", " ") for cell in cells)
        return Line(text, tuple(spans), row.after_gap)

    @property
    def row(self) -> int:
        return self.spans[0].row

    def followed_by(self, other: "Line", joint: str = " ") -> "Line":
        shift = len(self.text) + len(joint)
        moved = tuple(Span(span.start + shift, span.cell, span.row) for span in other.spans)
        return Line(self.text + joint + other.text, self.spans + moved, self.after_gap, self.rebuilt or other.rebuilt)

    def span_at(self, offset: int) -> Span:
        return self.spans[max(bisect_right(self.spans, offset, key=lambda span: span.start) - 1, 0)]

    def tokens(self) -> list[Token]:
        """Each number is read with the decimal mark of its own cell."""
        if not self._tokens:
            text = self.text.replace("<<", "\t ")  # an arrow to a remark
            has_points = any(span.cell.decimal_point for span in self.spans)
            self._tokens.extend(tokenize(text, lambda at: has_points and self.span_at(at).cell.decimal_point))
        return self._tokens.copy()

    def place(self, start: int, end: int) -> Place:
        span = self.span_at(start)
        start, end = start - span.start, end - span.start
        place = span.cell.place
        if boxes := [word.box for word in span.cell.words if word.start < end and start < word.end]:
            place = replace(place, box=reduce(or_, boxes))
        if len(place.text) > _QUOTED and (offset := place.text.lower().find(span.cell.text.lower())) >= 0:
            place = replace(place, text=_around(place.text, offset + start))
        return place


def _around(text: str, position: int) -> str:
    start = max(0, min(position - _QUOTED * 2 // 3, len(text) - _QUOTED + 2))
    if start:
        start = text.find(" ", start, position) + 1 or start
    end = start + _QUOTED - 2
    return ("…" if start else "") + text[start:end] + ("…" if end < len(text) else "")
