"""Infers the decimal mark, which decides whether 104.525 is about a hundred and 9,810 nearly ten thousand.

The numbers that can be read in only one way vote, in each sheet or page and in the whole document. Cells that hold
just a number vote apart from typed text, since a spreadsheet in English prints `1.736` beside a typed `1,2 × Qm`.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from auditor.model.document import Cell, Row
from auditor.notation.numbers import certain_mark

_NUMBER = re.compile(r"(?<![\w.,/])\d+[.,]\d[\d.,]*(?<=\d)")
_LONE = re.compile(r"[-−+]?[\d.,]+(?: ?\S{1,9})?")
_CITED = re.compile(r"(?i)(?:ite[mn]s?|tabela|quadro|figura|anexo|se[çc][ãa]o|eq\.|equa[çc][ãa]o|vers[ãa]o|epanet) ?$")
_NUMBERS_AN_ITEM = re.compile(r"\W*\d{1,2}\.\d{1,2}\b")
_DECISIVE = 4
"""Votes by which a sheet or a page may differ from its document."""

_Votes = dict[tuple[object, bool | None], Counter[str]]
"""For each mark, by area and by whether the cell holds just a number; None counts both kinds."""


def with_decimal_marks(rows: Sequence[Row]) -> tuple[tuple[Row, ...], bool]:
    """The rows with `Cell.decimal_point` set, and whether any number of the document surely has a decimal point."""
    votes: _Votes = {}
    for row in rows:
        for cell, mark in _marks(row):
            for area in (_area(cell), "document"):
                for kind in (_is_lone(cell), None):
                    votes.setdefault((area, kind), Counter())[mark] += 1
    if not votes.get(("document", None), Counter())["."]:
        return tuple(rows), False

    has_a_point = cache(partial(_has_a_point, votes))

    def marked(cell: Cell) -> Cell:
        is_typed = cell.value is None
        return replace(cell, decimal_point=True) if is_typed and has_a_point(_area(cell), _is_lone(cell)) else cell

    return tuple(replace(row, cells=tuple(map(marked, row.cells))) for row in rows), True


def _has_a_point(votes: _Votes, area: object, is_lone: bool) -> bool:
    """The narrowest count with enough votes decides, unless the sheet or page plainly uses commas."""
    if (around := votes.get((area, None))) and around[","] > around["."] + _DECISIVE:
        return False
    polls = {(area, is_lone): _DECISIVE, ("document", is_lone): 2, (area, None): _DECISIVE, ("document", None): 1}
    poll = next(votes[key] for key, least in polls.items() if key in votes and votes[key].total() >= least)
    return poll["."] > 2 * poll[","]


def _marks(row: Row) -> Iterator[tuple[Cell, str]]:
    """A workbook's own numbers are shown with a comma whatever the author saw, so they have no vote."""
    for cell in row.cells:
        for number in _NUMBER.finditer(cell.text) if cell.value is None else ():
            is_numbering = (
                cell is row.cells[0] and (item := _NUMBERS_AN_ITEM.match(cell.text)) and number.end() <= item.end()
            )
            is_cited = _CITED.search(cell.text, max(number.start() - 10, 0), number.start())
            if not (is_numbering or is_cited) and (mark := certain_mark(number[0])):
                yield cell, mark


def _area(cell: Cell) -> object:
    return cell.place.sheet or cell.place.page


def _is_lone(cell: Cell) -> bool:
    return _LONE.fullmatch(cell.text) is not None
