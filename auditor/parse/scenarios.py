"""One label over several values: alternatives, horizons or stations side by side."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from string import digits

from auditor.catalogue import Catalogue
from auditor.model.document import Cell, Document, Row
from auditor.model.place import Place
from auditor.notation.numbers import read_number
from auditor.parse.ledger import Column, Value
from auditor.parse.statements import Statement

_FURTHEST_HEADER = 80
_ALIGNED = 4
"""Points."""
_HORIZON = re.compile(r"(?:20\d\d|ano \d{1,4}|\d{1,2}º? anos?)(?: ?[(–-].{1,24})?", re.IGNORECASE)


def columns_of(statement: Statement, document: Document) -> Iterator[tuple[Sequence[Value], Column | None]]:
    if not statement.across:
        yield statement.values, statement.lane and _lane(statement, statement.lane, document)
        return
    values = [statement.values[0], *statement.across]
    headers = _headers(document.rows, statement.row, values)
    for index, (value, header) in enumerate(zip(values, headers, strict=True)):
        yield [value, *(row[index] for row in statement.below)], Column(index, len(values), header)


def continue_lanes(statements: Sequence[Statement], rows: Sequence[Row]) -> None:
    """Of two blocks side by side one runs on further, and its last rows are still its own."""
    above: list[Statement] = []
    for index, group in groupby((each for each in statements if each.values and each.at), lambda each: each.row):
        blocks = [each for each in group if not (each.mention or each.is_enclosed)]
        runs_on = len(blocks) == 1 and above and above[0].row == index - 1 and not rows[index].after_gap
        if runs_on and not blocks[0].across:
            blocks[0].lane = next((each.lane for each in above if _are_aligned(each.at, blocks[0].at)), None)
        above = [each for each in blocks if each.lane]


def _are_aligned(one: Place | None, other: Place | None) -> bool:
    if one and other and one.cell and other.cell:
        return one.cell.rstrip(digits) == other.cell.rstrip(digits)
    return bool(one and other and one.box and other.box and abs(one.box.left - other.box.left) < _ALIGNED)


def is_priced(statement: Statement, document: Document, catalogue: Catalogue) -> bool:
    """In a price list, `Tubo DN 100 | m | 66,05` is no length."""
    row = document.rows[statement.row]
    if statement.unit is None or len(row.cells) < 3 or statement.formulas:
        return False
    above = (
        each
        for each in reversed(document.rows[max(statement.row - _FURTHEST_HEADER, 0) : statement.row])
        if len(each.cells) >= len(row.cells)
    )
    header = next((each for each in above if not any(map(_holds_a_figure, each.cells))), None)
    return header is not None and (
        "R$" in header.text or catalogue.words.mentions(header.text, catalogue.phrases["priced"])
    )


def _lane(statement: Statement, lane: Column, document: Document) -> Column:
    """Blocks side by side take their headers from the nearest row above that has one title for each."""
    for row in reversed(document.rows[max(statement.row - _FURTHEST_HEADER, 0) : statement.row]):
        if len(row.cells) == lane.count and not any(_holds_a_figure(cell) or ":" in cell.text for cell in row.cells):
            return Column(lane.index, lane.count, row.cells[lane.index].text, is_lane=True)
    return Column(lane.index, lane.count, is_lane=True)


def _headers(rows: Sequence[Row], index: int, values: Sequence[Value]) -> list[str]:
    own = [cell for cell in rows[index].cells if _holds_a_figure(cell)][-len(values) :]
    for row in reversed(rows[max(index - _FURTHEST_HEADER, 0) : index]):
        if row.cells[0].place.sheet != rows[index].cells[0].place.sheet:
            break
        if len(row.cells) < len(values):
            continue
        above = (
            _cells_above(row, own)
            if row.grid is not None and row.grid == rows[index].grid
            else _last_titles(row, len(values))
        )
        if len(above) == len(values) and len({cell.text for cell in above}) > 1 and _are_titles(above, row):
            return [cell.text for cell in above]
    return [""] * len(values)


def _cells_above(row: Row, cells: Sequence[Cell]) -> list[Cell]:
    columns = [cell.column for cell in cells if cell.column is not None]
    return [
        cell
        for column in columns
        for cell in row.cells
        if cell.column is not None and cell.column <= column < cell.column + cell.span
    ]


def _last_titles(row: Row, count: int) -> list[Cell]:
    cells = [cell for cell in row.cells if not cell.text.lower().startswith(("unid", "obs"))]
    return cells[-count:]


def _holds_a_figure(cell: Cell) -> bool:
    return cell.value is not None or read_number(cell.text.split(" ")[0].rstrip("%")) is not None


def names_horizons(row: Row) -> bool:
    """`Grandeza | 2026 (ano 0) | 2046 (ano 20)` heads columns, and states nothing."""
    dated = [cell.text for cell in row.cells if _HORIZON.fullmatch(cell.text.strip())]
    years = [int(text[:4]) for text in dated if text[:4].isdigit()]
    is_a_plan = len(years) < len(dated) or all(
        0 < later - earlier <= 30 and (later - earlier) % 5 == 0 for earlier, later in pairwise(years)
    )
    return len(dated) > 1 and len(dated) >= sum(map(_holds_a_figure, row.cells)) and is_a_plan


def _are_titles(cells: Sequence[Cell], row: Row) -> bool:
    if names_horizons(row):
        return True
    if not any(_holds_a_figure(cell) and "ano" not in cell.text.lower() for cell in cells):
        return True
    return all(cell.text.strip().isdigit() and 1990 < int(cell.text) < 2100 for cell in cells) and (
        row.emphasised or "ano" in row.text.lower()
    )
