"""The pieces and rules of a page, searchable by height while equations are put together."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable
from operator import attrgetter

from auditor.readers.layout.piece import Piece
from auditor.readers.layout.rules import Rule

_middle, _at = attrgetter("middle"), attrgetter("at")


class Board:
    def __init__(self, pieces: list[Piece], horizontal: list[Rule], vertical: list[Rule], noisy: bool) -> None:
        self.pieces = sorted(pieces, key=_middle)
        self.horizontal = sorted(horizontal)
        self.vertical = vertical
        self.noisy = noisy
        """The boxes come from OCR."""

    def between(self, top: float, bottom: float) -> list[Piece]:
        return self.pieces[bisect_right(self.pieces, top, key=_middle) : bisect_left(self.pieces, bottom, key=_middle)]

    def rules_between(self, top: float, bottom: float) -> list[Rule]:
        rules = self.horizontal
        return rules[bisect_right(rules, top, key=_at) : bisect_left(rules, bottom, key=_at)]

    def is_walled(self, left: float, right: float, y: float) -> bool:
        """Whether a vertical rule stands between the two."""
        walls = self.vertical[bisect_left(self.vertical, left, key=_at) : bisect_right(self.vertical, right, key=_at)]
        return any(wall.start - 1.5 <= y <= wall.end + 1.5 and wall.length > 5 for wall in walls)

    def substitute(self, parts: Iterable[Piece], whole: Piece, bar: Rule) -> None:
        for part in parts:
            del self.pieces[self.pieces.index(part, bisect_left(self.pieces, part.middle, key=_middle))]
        insort(self.pieces, whole, key=_middle)
        self.horizontal.remove(bar)
