"""A workbook as its file stores it, whatever the format, before any formula is understood."""

from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from auditor.model.document import Notice
from auditor.model.workbook import Area, Position, Value


class Style(NamedTuple):
    number_format: str = "General"
    bold: bool = False
    size: float = 0.0


PLAIN = Style()


class Drawing(NamedTuple):
    """A text box or an equation, a line for each paragraph. A picture or an embedded object has no lines."""

    anchor: Position
    lines: tuple[str, ...] = ()


@dataclass(slots=True)
class StoredSheet:
    name: str
    hidden: bool = False
    values: dict[Position, Value] = field(default_factory=dict)
    styles: dict[Position, Style] = field(default_factory=dict)
    formulas: dict[Position, str] = field(default_factory=dict)
    """In Excel's English notation, with no leading equals sign."""
    shared: dict[Position, Position] = field(default_factory=dict)
    """The cells that hold a copy of another cell's formula."""
    arrays: dict[Position, Area] = field(default_factory=dict)
    """The area that each array formula fills."""
    merges: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    drawings: list[Drawing] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Table:
    body: Area
    columns: tuple[str, ...]
    header_rows: int
    total_rows: int


@dataclass(slots=True)
class StoredBook:
    sheets: list[StoredSheet] = field(default_factory=list)
    names: dict[tuple[str | None, str], str] = field(default_factory=dict)
    """The definition of each name, by the sheet that it is local to and the name in upper case."""
    tables: dict[str, Table] = field(default_factory=dict)
    links: list[str] = field(default_factory=list)
    """The files that formulas call [1], [2] and so on."""
    from_1904: bool = False
    iterates: bool = False
    rounds_as_shown: bool = False
    notices: list[Notice] = field(default_factory=list)


@cache
def column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


def position_of(name: str) -> Position:
    plain = name.replace("$", "")
    letters = plain.rstrip("0123456789")
    return int(plain[len(letters) :]), column_number(letters)


def area_of(sheet: str, name: str) -> Area:
    first, _, last = name.partition(":")
    return Area(sheet, *position_of(first), *position_of(last or first))
