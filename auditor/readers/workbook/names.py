"""Replaces defined names and table references in a formula with the cells that they stand for."""

import re

from auditor.model.workbook import LAST_COLUMN, LAST_ROW, Position, cell_name, column_letters, sheet_prefix
from auditor.readers.workbook.stored import StoredBook, Table, column_number

QUOTED = r'"(?:[^"]|"")*"'
SHEET = r"'(?:[^']|'')+'|[\w.]+(?::[\w.]+)?"
_BRACKETED = r"\[(?:'.|[^\[\]'])*\]"
_NAME = re.compile(
    rf"""{QUOTED}|(?<![\w.$\]!\#])(?:(?P<sheet>\[0\]|{SHEET})!)?(?P<name>(?:[^\W\d]|\\)[\w.]*+)
    (?P<columns>\[(?:'.|[^\[\]']|{_BRACKETED})*\])?(?![(!$])|'(?:[^']|'')*'""",
    re.VERBOSE,
)
_CORNER = re.compile(rf"{QUOTED}|'(?:[^']|'')*'|(?<![\w.$])(\$?)([A-Z]{{1,3}})(\$?)(\d+)(?![\w.(!])")
_PLAIN_RANGE = re.compile(rf"(?:(?:{SHEET})!)?[$A-Z\d:]+")
_DEEPEST = 8
_LONGEST = 32_768


def spell_out(formula: str, book: StoredBook, sheet: str, position: Position, depth: int = 0) -> str:
    if not (book.names or book.tables) or depth > _DEEPEST:
        return formula
    room = _LONGEST

    def replace(match: re.Match[str]) -> str:
        nonlocal room
        name = (match["name"] or "").upper()
        if name in book.tables:
            return _table_range(book.tables[name], match["columns"] or "", position[0]) or match[0]
        owner = (match["sheet"] or sheet).strip("'").replace("''", "'")
        definition = book.names.get((owner, name)) or book.names.get((None, name))
        if not definition or room < 0 or "[" in owner.removeprefix("[0]"):
            return match[0]
        text = spell_out(moved(definition, (1, 1), position), book, sheet, position, depth + 1)
        room -= len(text)
        return text if _PLAIN_RANGE.fullmatch(text) else f"({text})"

    return _NAME.sub(replace, formula)


def moved(formula: str, start: Position, end: Position) -> str:
    """The formula copied from one cell to another. A name's relative references are stored as seen from A1."""

    def move(match: re.Match[str]) -> str:
        if not match[2]:
            return match[0]
        column = column_number(match[2]) + (0 if match[1] else end[1] - start[1])
        row = int(match[4]) + (0 if match[3] else end[0] - start[0])
        return f"{match[1]}{column_letters((column - 1) % LAST_COLUMN + 1)}{match[3]}{(row - 1) % LAST_ROW + 1}"

    return _CORNER.sub(move, formula)


def _table_range(table: Table, selector: str, row: int) -> str | None:
    items = [item[1:-1].upper() for item in re.findall(_BRACKETED, selector) if item != "[]"]
    sheet, top, left, bottom, right = table.body
    first, last = top - table.header_rows, bottom + table.total_rows
    parts = {"#ALL": (first, last), "#DATA": (top, bottom), "#HEADERS": (first, top - 1), "#TOTALS": (bottom + 1, last)}
    names = [re.sub("'(.)", r"\1", item) for item in items if item not in parts and item != "#THIS ROW"]
    if any(name not in table.columns for name in names):
        return None
    columns = [left + table.columns.index(name) for name in names] or [left, right]
    if "#THIS ROW" in items:
        corners = [cell_name((row, column)) for column in (min(columns), max(columns))]
    else:
        rows = [edge for item in items for edge in parts.get(item, ())] or [top, bottom]
        corners = [f"${column_letters(pick(columns))}${pick(rows)}" for pick in (min, max)]
    return sheet_prefix(sheet) + ":".join(dict.fromkeys(corners))
