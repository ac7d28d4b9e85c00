"""What a writer works with: figures, faults, and the blocks of the document.

A figure in an f-string leaves a token, which each renderer swaps for the printed number while noting where it fell.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal
from typing import Literal, TypeVar, get_args

T = TypeVar("T")
TOKEN = re.compile("\ue000([0-9]+)\ue001")
Role = Literal["quote", "result", "fault", "tolerated"]
Subject = Literal["water", "specification", "budget", "building", "other"]


class BuildError(Exception):
    """A memorial cannot be built as it is described."""


@dataclass(frozen=True)
class Style:
    """The habits of one office."""

    font: str = "Arial"
    size: float = 11
    header: str = ""  # at the top of every page
    landscape: bool = False
    wrap: int = 100  # columns of a text file
    thousands: bool = True  # 1.234,5 and not 1234,5
    truncate: bool = False  # cut decimals off, where others round
    carry_printed: bool = False  # go on from the printed figure, as with a calculator
    pasted: bool = False  # a workbook holds values and no formulas


@dataclass(frozen=True)
class Mark:
    """One appearance of a figure, or of words that carry a label."""

    text: str
    role: Role
    figure: Figure | None = None
    why: str = ""


@dataclass(frozen=True)
class Block:
    """A piece of the document, as rows of cells. Only a table has more than one cell."""

    kind: Literal["heading", "text", "equation", "table", "page", "sheet"]
    rows: tuple[tuple[str, ...], ...]
    widths: Sequence[float] = ()
    head: int = 0
    borders: bool = False
    subject: Subject | None = None

    @property
    def text(self) -> str:
        return self.rows[0][0]


class Figure(float):
    """A number for the writer's arithmetic. `f"{x:=}"` states it as a result; `f"{x}"` only quotes it."""

    memorial: Memorial
    index: int
    what: str
    computed: bool
    decimals: int
    printed: str
    formula: str
    fault: Fault | None

    def __format__(self, spec: str) -> str:
        if spec not in ("", "="):
            raise BuildError(f"{self.what or self.printed}: write {{x}} or {{x:=}}, or format float(x)")
        if spec and self.fault:
            return self.fault.at(self)
        return self.memorial.mark(self, "result" if spec else "quote")


@dataclass(frozen=True)
class Fault:
    """A planted mistake. It is true in the editions that hold it."""

    memorial: Memorial
    what: str
    valued: bool
    minor: bool

    def __bool__(self) -> bool:
        return self.what in self.memorial.planted

    def __call__(self, right: T, wrong: T) -> T:
        return wrong if self else right

    def at(self, shown: Figure | str) -> str:
        """Print something at which the fault may be reported."""
        return self.memorial.mark(shown, "fault" if self else "result", self.what)

    def spoils(self, shown: Figure | str) -> str:
        """Print something that reads the same in both editions but no longer holds once the fault is in."""
        return self.memorial.mark(shown, "tolerated" if self else "result", f"follows from: {self.what}")


class Memorial:
    """One edition of a memorial: the one that holds the faults named in `planted`."""

    def __init__(self, style: Style, planted: Collection[str] = ()) -> None:
        self.style = style
        self.planted = planted
        self.blocks: list[Block] = []
        self.figures: list[Figure] = []
        self.faults: list[Fault] = []
        self._marks: list[Mark] = []
        self._subject: Subject | None = None

    def fault(self, what: str, *, valued: bool = True, minor: bool = False) -> Fault:
        """Declare a fault. Pass `valued=False` where no single number is the right one."""
        self.faults.append(Fault(self, what, valued, minor))
        return self.faults[-1]

    def given(self, value: float, decimals: int = 0, what: str = "", *, fault: Fault | None = None) -> Figure:
        """An input or an adopted size: printed, but not computed."""
        figure = self.figure(what, value, decimals, fault=fault)
        figure.computed = False
        return figure

    def figure(
        self, what: str, value: float, decimals: int = 2, formula: str = "", *, fault: Fault | None = None
    ) -> Figure:
        """A computed figure. `formula` is for live workbooks, as in `f"={flow}*3.6"`."""
        rounding = ROUND_DOWN if self.style.truncate else ROUND_HALF_UP
        shown = Decimal(f"{float(value):.12g}").quantize(Decimal(10) ** -decimals, rounding)
        figure = Figure(shown if self.style.carry_printed else value)
        figure.printed = format(shown, ",f" if self.style.thousands else "f").translate(str.maketrans(",.", ".,"))
        figure.memorial, figure.index, figure.what = self, len(self.figures), what
        figure.decimals, figure.formula, figure.fault, figure.computed = decimals, formula, fault, bool(what)
        self.figures.append(figure)
        return figure

    def tolerate(self, shown: Figure | str, why: str) -> str:
        """Print a matter of judgement, which is not scored in either edition."""
        return self.mark(shown, "tolerated", why)

    def subject(self, subject: Subject) -> None:
        """Say what the blocks from here on are about. Nothing is printed."""
        if subject not in get_args(Subject):
            raise BuildError(f"a subject is one of {', '.join(get_args(Subject))}")
        self._subject = subject

    def heading(self, text: str) -> None:
        self._add(Block("heading", ((text,),)))

    def text(self, *paragraphs: str) -> None:
        for paragraph in paragraphs:
            self._add(Block("text", ((paragraph,),)))

    def equation(self, *lines: str) -> None:
        """A figure quoted in an equation gets no label: the result names the place, and a bare "3" would name any."""
        for line in lines:
            unquoted = TOKEN.sub(lambda at: self.resolve(at[0]) if self.mark_of(at).role == "quote" else at[0], line)
            self._add(Block("equation", ((unquoted,),)))

    def table(
        self, *rows: Sequence[Figure | str], head: int = 1, borders: bool = True, widths: Sequence[float] = ()
    ) -> None:
        """Rows of cells; a bare figure is stated there as a result. `widths` are Word's, in centimetres."""
        cells = tuple(tuple(f"{cell:=}" if isinstance(cell, Figure) else cell for cell in row) for row in rows)
        self._add(Block("table", cells, widths, head, borders))

    def page(self) -> None:
        self._add(Block("page", ()))

    def sheet(self, name: str, widths: Sequence[float] = ()) -> None:
        """Start a worksheet, with column widths in characters. In other formats it starts a page."""
        self._add(Block("sheet", ((name,),), widths))

    def _add(self, block: Block) -> None:
        self.blocks.append(replace(block, subject=self._subject))

    # The rest serves the renderers.

    def mark(self, shown: Figure | str, role: Role, why: str = "") -> str:
        figure = shown if isinstance(shown, Figure) else None
        self._marks.append(Mark(shown.printed if isinstance(shown, Figure) else shown, role, figure, why))
        return f"\ue000{len(self._marks) - 1}\ue001"

    def mark_of(self, token: re.Match[str]) -> Mark:
        return self._marks[int(token[1])]

    def marks_in(self, text: str) -> list[Mark]:
        return [self.mark_of(token) for token in TOKEN.finditer(text)]

    def resolve(self, text: str) -> str:
        return TOKEN.sub(lambda token: self.mark_of(token).text, text)

    def cells(self) -> Iterator[tuple[Block, str]]:
        """Every paragraph and cell, in reading order."""
        return ((block, cell) for block in self.blocks if block.kind != "sheet" for row in block.rows for cell in row)
