"""A row of a page while it is still geometry."""

from dataclasses import dataclass, field

from auditor.readers.layout.piece import Piece


@dataclass(slots=True, eq=False)
class Grid:
    """One table on one page."""

    columns: list[tuple[float, float]]
    """The left and right of each."""

    def is_continued_by(self, other: "Grid") -> bool:
        """Facing pages and repeated print titles may shift a table, but leave its columns as wide."""
        if len(self.columns) != len(other.columns):
            return False
        shifts = (0, other.columns[0][0] - self.columns[0][0])
        pairs = list(zip(self.columns, other.columns, strict=True))
        return any(all(_mostly_shared(one, (left - by, right - by)) for one, (left, right) in pairs) for by in shifts)


@dataclass(slots=True)
class Strip:
    cells: list[Piece]
    grid: Grid | None = None
    columns: list[tuple[int, int]] = field(default_factory=list)
    """With a grid: each cell's column and span."""
    after_gap: bool | None = None
    """Known in a ruled table, where an empty row is the gap. Elsewhere it follows from the spacing."""

    @property
    def top(self) -> float:
        return min([cell.top for cell in self.cells])

    @property
    def bottom(self) -> float:
        return max([cell.bottom for cell in self.cells])


def _mostly_shared(one: tuple[float, float], other: tuple[float, float]) -> bool:
    shared = min(one[1], other[1]) - max(one[0], other[0])
    return shared > 0.7 * min(one[1] - one[0], other[1] - other[0])
