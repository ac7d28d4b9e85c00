"""The stretches of a page's width that the columns of an unruled table take."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from auditor.readers.layout.piece import Piece


class Columns:
    """Stretches of the page's width that never overlap, from left to right."""

    def __init__(self, stretches: Sequence[tuple[float, float]] = ()) -> None:
        self.lefts = [left for left, _ in stretches]
        self.rights = [right for _, right in stretches]

    def __len__(self) -> int:
        return len(self.lefts)

    def under(self, left: float, right: float) -> range:
        """Where there is none, the empty range starts at the next column to the right."""
        return range(bisect_right(self.rights, left), bisect_left(self.lefts, right))

    def add(self, cell: Piece) -> None:
        found = self.under(cell.left, cell.right)
        if not found:
            self.lefts.insert(found.start, cell.left)
            self.rights.insert(found.start, cell.right)
        elif len(found) == 1:
            self.widen(found.start, cell)

    def widen(self, column: int, cell: Piece) -> None:
        self.lefts[column] = min(self.lefts[column], cell.left)
        self.rights[column] = max(self.rights[column], cell.right)
