"""What a workbook holds beneath the text that it shows: values, formulas by shape, and what is hidden."""

import gc
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from math import isclose
from typing import NamedTuple

from auditor.model.message import Text

Position = tuple[int, int]
"""A row and a column, from 1."""
LAST_ROW = 1_048_576
LAST_COLUMN = 16_384


@dataclass(frozen=True, slots=True)
class ErrorValue:
    code: str
    """As Excel writes it in English: "#DIV/0!"."""


Value = float | str | bool | ErrorValue


def same_value(one: Value | None, other: Value | None) -> bool:
    """Equal but for the last digits, in which spreadsheet programs differ. A blank equals zero and empty text."""
    if isinstance(one, float) and isinstance(other, float):
        return isclose(one, other, rel_tol=1e-8, abs_tol=1e-10)
    return one == other or not (one or other)


@contextmanager
def collection_paused() -> Iterator[None]:
    """A large workbook is a million objects that all stay alive. Scanning them for garbage adds half to the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@cache
def column_letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (column_letters(before) if before else "") + chr(ord("A") + last)


def cell_name(position: Position) -> str:
    return f"{column_letters(position[1])}{position[0]}"


class Area(NamedTuple):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def size(self) -> int:
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)

    def positions(self) -> list[Position]:
        return list(product(range(self.top, self.bottom + 1), range(self.left, self.right + 1)))

    def holds(self, sheet: str, position: Position) -> bool:
        return sheet == self.sheet and self.top <= position[0] <= self.bottom and self.left <= position[1] <= self.right


class Corner(NamedTuple):
    """A fixed row or column is its number; any other is its distance from the formula."""

    row: int
    column: int
    fixed_row: bool
    fixed_column: bool

    def at(self, row: int, column: int) -> Position:
        return (
            self.row if self.fixed_row else (row + self.row - 1) % LAST_ROW + 1,
            self.column if self.fixed_column else (column + self.column - 1) % LAST_COLUMN + 1,
        )


class Reference(NamedTuple):
    sheet: str
    first: Corner
    last: Corner | None = None
    """None for a single cell."""

    def keeps_line(self, axis: int) -> bool:
        """Whether it reads only the formula's own row (axis 0) or column (axis 1), wherever it is copied."""
        last = self.last or self.first
        return not (self.first[axis] or last[axis])

    def area(self, row: int, column: int) -> Area:
        top, left = self.first.at(row, column)
        if self.last is None:
            return Area(self.sheet, top, left, top, left)
        bottom, right = self.last.at(row, column)
        return Area(self.sheet, min(top, bottom), min(left, right), max(top, bottom), max(left, right))


@dataclass(frozen=True, slots=True)
class Use:
    """What a formula does with one of its references."""

    function: str = ""
    """The function that takes it as a whole argument."""
    always: bool = True
    """Every cell of it is read whatever the data: it stands in no branch of an IF and is no lookup table."""


@dataclass(frozen=True, slots=True, eq=False)
class Skeleton:
    """A formula with its references taken out. There is one object for each, so they compare by identity."""

    pieces: tuple[str, ...]
    """The text before, between and after the references."""
    uses: tuple[Use, ...]
    functions: frozenset[str] = frozenset()
    obstacle: Text | None = None
    """Why it cannot be recomputed."""
    links: tuple[str, ...] = ()
    """The other files that it reads."""


@dataclass(frozen=True, slots=True, eq=False)
class Shape:
    """What the copies of a formula on one sheet share, names spelt out. Shapes too compare by identity."""

    sheet: str
    skeleton: Skeleton
    references: tuple[Reference, ...]

    def areas(self, position: Position) -> list[Area]:
        return [reference.area(*position) for reference in self.references]

    def text(self, position: Position) -> str:
        """The formula as it reads when copied to `position`."""
        parts = ["=", self.skeleton.pieces[0]]
        for reference, piece in zip(self.references, self.skeleton.pieces[1:], strict=True):
            prefix = "" if reference.sheet == self.sheet else sheet_prefix(reference.sheet)
            corners = (_corner_text(corner, position) for corner in reference[1:] if isinstance(corner, Corner))
            parts += [prefix, ":".join(corners), piece]
        return "".join(parts)


def sheet_prefix(name: str) -> str:
    return (
        f"{name}!" if name.isalpha() or (name.isidentifier() and "_" in name) else "'" + name.replace("'", "''") + "'!"
    )


def _corner_text(corner: Corner, position: Position) -> str:
    row, column = corner.at(*position)
    return f"{'$' * corner.fixed_column}{column_letters(column)}{'$' * corner.fixed_row}{row}"


class PositionIndex:
    """Finds the positions inside an area without walking its blank cells."""

    def __init__(self, positions: Iterable[Position]) -> None:
        self.rows: dict[int, list[int]] = {}
        for row, column in positions:
            self.rows.setdefault(column, []).append(row)
        for rows in self.rows.values():
            rows.sort()
        self._columns = sorted(self.rows)

    def spans(self, area: Area) -> list[tuple[int, int, int]]:
        """Each column of the area, with the start and the end of its slice of `rows[column]`."""
        columns = self._columns[bisect_left(self._columns, area.left) : bisect_right(self._columns, area.right)]
        return [(c, bisect_left(self.rows[c], area.top), bisect_right(self.rows[c], area.bottom)) for c in columns]

    def count(self, area: Area) -> int:
        return sum(end - start for _, start, end in self.spans(area))

    def within(self, area: Area) -> list[Position]:
        """In reading order."""
        return sorted((row, column) for column, start, end in self.spans(area) for row in self.rows[column][start:end])


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str
    values: Mapping[Position, Value]
    """What is stored; for a formula saved with no value, what it gives."""
    filled: PositionIndex
    """The positions of `values`."""
    shapes: Mapping[Position, Shape] = field(default_factory=dict)
    copies: Mapping[Shape, Sequence[Position]] = field(default_factory=dict)
    """`shapes` the other way round, in reading order."""
    stale: Mapping[Position, Value] = field(default_factory=dict)
    """What a formula gives from the stored values of its inputs, where that is not what it stores."""
    obstacles: Mapping[Position, Text] = field(default_factory=dict)
    """Why a formula was not recomputed."""
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()


Trial = tuple[Shape, Position]


@dataclass(frozen=True, slots=True)
class Workbook:
    sheets: Mapping[str, Sheet]
    calculate: Callable[[Sequence[Trial]], list[Value | None]]
    """What each shape would give at its position, from the stored values. None where it cannot be worked out."""
    iterates: bool = False
    """The author turned on iterative calculation, so circular references are meant."""

    def sheets_in_use(self) -> list[Sheet]:
        """All but the hidden sheets that feed no visible one, which are mostly left over from another project."""
        used = [name for name, sheet in self.sheets.items() if not sheet.hidden]
        for name in used:
            read = {reference.sheet for shape in self.sheets[name].copies for reference in shape.references}
            used.extend(read.difference(used))
        return [sheet for name, sheet in self.sheets.items() if name in used]
