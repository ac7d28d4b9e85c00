"""A table of records: each row is an item, and each column a quantity."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from operator import or_
from typing import NamedTuple

from auditor.catalogue.columns import ColumnKind
from auditor.model.document import Cell
from auditor.model.place import Place
from auditor.notation.numbers import Printed
from auditor.notation.units import Unit


class Entry(NamedTuple):
    """One number of a table."""

    value: float
    """What a workbook stores, or else what is printed."""
    printed: Printed
    unit: Unit | None
    cell: Cell
    span: tuple[int, int] | None = None
    """Where it stands in the cell's text, when the cell holds more."""

    @property
    def text(self) -> str:
        return self.cell.text[slice(*self.span)] if self.span else self.cell.text

    @property
    def at(self) -> Place:
        if self.span is None:
            return self.cell.place
        start, end = self.span
        boxes = [word.box for word in self.cell.words if word.start < end and start < word.end]
        return replace(self.cell.place, box=reduce(or_, boxes)) if boxes else self.cell.place


@dataclass(frozen=True, slots=True)
class Column:
    header: str
    kind: ColumnKind | None
    unit: Unit | None
    entries: Sequence[Entry | None]
    """One for each record."""

    def is_a(self, *kinds: str) -> bool:
        return self.kind is not None and self.kind.id in kinds

    def has(self, trait: str) -> bool:
        return self.kind is not None and trait in self.kind.traits


@dataclass(frozen=True, slots=True)
class Record:
    row: int
    """The index of its row in the document."""
    label: str
    ends: tuple[str, str] | None = None
    """The names of a reach's upstream and downstream nodes."""
    shaky: bool = False
    """Its numbers were put in their columns by guesswork."""


@dataclass(frozen=True, slots=True)
class Total:
    row: int
    label: str
    after: int
    """How many records stand above it."""
    entries: Mapping[int, Entry]
    """By the index of their column."""
    sure: bool = True
    """It is meant as the plain sum of the records above it."""


@dataclass(frozen=True, slots=True, eq=False)
class Table:
    rows: frozenset[int]
    """The rows of the document that it consumes, headers included."""
    columns: tuple[Column, ...] = ()
    """Those that hold numbers. A look-up table has none."""
    records: tuple[Record, ...] = ()
    totals: tuple[Total, ...] = ()
    leftovers: Mapping[int, tuple[Cell, ...]] = field(default_factory=dict)
    """The cells of a side block, by the index of the consumed row that they stand in."""
    notes: str = ""
    """The text around it, which may give the constants that it uses."""
    surely_headed: bool = False
    """Each header is known to stand over its column."""
    fittings: bool = False
    by_node: bool = False
    is_network: bool = False
    """A distribution network, and not a main: the limits on pressure apply to it."""
    incomplete: bool = False
    """Some of its rows or cells could not be read."""
    ocr: bool = False

    def of_kind(self, *kinds: str) -> list[int]:
        """The indexes of the columns of these kinds, in the order of the kinds."""
        return [index for kind in kinds for index, column in enumerate(self.columns) if column.is_a(kind)]

    @property
    def is_understood(self) -> bool:
        """Whether its headers say enough of what it is to expect its layout to be a plain one."""
        telling = (c for c in self.columns if c.kind and not c.has("identifier") and not c.is_a("total", "year"))
        return self.fittings or 3 * sum(1 for _ in telling) >= len(self.columns)

    def is_source(self, record: int) -> bool:
        """A table of nodes begins at the tank, and one of reaches at the end of the first reach."""
        lengths = (column.entries[0] for column in self.columns if column.is_a("length"))
        return record == 0 and not any(entry and entry.value > 0 for entry in lengths)
