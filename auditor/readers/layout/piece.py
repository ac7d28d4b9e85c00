"""The unit of layout: a word at first, then a word with its scripts, a fraction, a cell."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from operator import attrgetter
from string import digits
from typing import Literal

from auditor.model.page import Run
from auditor.model.place import Box
from auditor.readers import linear

Built = Literal["", "turned", "script", "stack", "root", "phrase"]
Span = tuple[int, int, Box]
"""The start and end of a printed word in a piece's text, and its box."""

AXIS = 0.28
"""How far above the baseline, in ems, a fraction bar and the middle of a bracket stand."""
SPACE, THIN_SPACE = 0.19, 0.11
"""In ems."""
SIGNS = frozenset("=+-×÷·.")
LEFT, RIGHT, SIZE, BASELINE, _top, _bottom = map(attrgetter, ("left", "right", "size", "baseline", "top", "bottom"))


@dataclass(slots=True, eq=False)
class Piece:
    text: str
    left: float
    top: float
    right: float
    bottom: float
    baseline: float
    size: float
    bold: bool
    spans: list[Span]
    built: Built = ""
    """A "stack" is a fraction or an nth root, which some neighbours force into brackets. A word is ""."""

    @classmethod
    def of(cls, run: Run) -> "Piece":
        box, text = run.box, run.text
        size, spans = max(run.size, 0.1), [(0, len(text), box)]
        built: Built = "turned" if run.turned else ""
        return cls(text, box.left, box.top, box.right, box.bottom, run.baseline, size, run.bold, spans, built)

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


def rewritten(text: str, pieces: Sequence[Piece], built: Built) -> Piece:
    """The pieces under a text that holds their words in order, among the signs of the linear notation."""
    spans, cursor = [], 0
    for piece in pieces:
        for start, end, box in piece.spans:
            found = text.find(piece.text[start:end], cursor)
            # The notation may have changed the word, as it does a raised 3 into ³.
            start, cursor = (found, found + end - start) if found >= 0 else (min(cursor, len(text) - 1), cursor)
            spans.append((start, max(cursor, start + 1), box))
    return _covering(pieces, text, spans, built)


def phrase(pieces: Sequence[Piece]) -> Piece:
    """Pieces of one line, left to right, with a space where one was printed or is needed."""
    if len(pieces) == 1:
        return pieces[0]
    separators = _separators(pieces)
    if not any(piece.built == "stack" for piece in pieces):
        return _joined(pieces, separators)
    parts = [
        part
        for separator, piece in zip(separators, pieces, strict=True)
        for part in (linear.Part(separator), linear.Part(piece.text, "stack" if piece.built == "stack" else "text"))
    ]
    return rewritten(linear.join(linear.merged(parts)), pieces, "phrase")


def stack(lines: Sequence[Piece], separator: str = " ") -> Piece:
    """The lines of a wrapped cell as one text."""
    return _joined(lines, ["", *[separator] * (len(lines) - 1)]) if len(lines) > 1 else lines[0]


def cut(piece: Piece, index: int) -> tuple[Piece, Piece]:
    """What comes before the word of that index, and the rest."""
    (_, _, last), (start, _, first) = piece.spans[index - 1 : index + 1]
    moved = [(begin - start, stop - start, box) for begin, stop, box in piece.spans[index:]]
    return (
        replace(piece, text=piece.text[:start].rstrip(), right=last.right, spans=piece.spans[:index]),
        replace(piece, text=piece.text[start:], left=first.left, spans=moved),
    )


def overlap(one: Piece, other: Piece) -> float:
    """The width that two pieces share, negative where there is a gap between them."""
    return min(one.right, other.right) - max(one.left, other.left)


def _joined(pieces: Sequence[Piece], separators: list[str]) -> Piece:
    text, spans = "", []
    for separator, piece in zip(separators, pieces, strict=True):
        offset = len(text) + len(separator)
        text += separator + piece.text
        for start, end, box in piece.spans:
            spans.append((start + offset, end + offset, box))
    return _covering(pieces, text, spans, "phrase")


def _covering(pieces: Sequence[Piece], text: str, spans: list[Span], built: Built) -> Piece:
    """On the baseline of the largest piece."""
    lead = max(pieces, key=SIZE)
    left, top = min(map(LEFT, pieces)), min(map(_top, pieces))
    right, bottom = max(map(RIGHT, pieces)), max(map(_bottom, pieces))
    bold = lead.bold and all(piece.bold or not any(map(str.isalnum, piece.text)) for piece in pieces)
    return Piece(text, left, top, right, bottom, lead.baseline, lead.size, bold, spans, built)


def _separators(pieces: Sequence[Piece]) -> list[str]:
    """What goes before each piece."""
    gaps = [(after.left - before.right) / max(before.size, after.size) for before, after in pairwise(pieces)]
    spaces = [gap > SPACE or _needs_space(*pair, gap) for gap, pair in zip(gaps, pairwise(pieces), strict=True)]
    for index in range(1, len(gaps)):
        if pieces[index].text in SIGNS and _is_operator(pieces[index - 1], pieces[index], *gaps[index - 1 : index + 1]):
            spaces[index - 1] = spaces[index] = True
    return ["", *[" " if space else "" for space in spaces]]


def _needs_space(before: Piece, piece: Piece, gap: float) -> bool:
    last, first = before.text[-1], piece.text[0]
    if before.built in ("script", "root") and (first.isalnum() or first in "(√"):
        return True
    if before.text[-2:].isalpha() and piece.text[:2].isalpha() and min(len(before.text), len(piece.text)) > 1:
        return True
    # Equation editors set a decimal mark as a glyph of its own, a little apart from the digits.
    if (last.isdigit() and first in ",.") or (before.text[-2:].lstrip(digits) in (",", ".") and first.isdigit()):
        return False
    return gap > THIN_SPACE and last not in "([/" and first not in ")]/"


def _is_operator(before: Piece, sign: Piece, gap_before: float, gap_after: float) -> bool:
    """Equation editors put uneven room round an operator, and "6 .3600" or "5 -3" would read as two numbers."""
    if sign.text == "=":
        return before.text[-1] not in "<>"
    if sign.text == ".":
        return gap_before > SPACE and gap_after > 0.04
    after_operand = before.text[-1].isdigit() or before.text[-1] in ")]" or bool(before.built)
    return gap_after > 0.015 and gap_before + gap_after > 0.06 and (after_operand or sign.text != "-")
