"""Takes one row apart into its label, its numbers and what stands beside them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from auditor.model.document import Cell, Row
from auditor.notation.numbers import NUMBER, Printed, read_number
from auditor.notation.units import Unit, read_unit
from auditor.parse.tables.table import Entry

_PLAIN = re.compile(r"-?[0-9]{1,15},([0-9]{1,15})")
_PREFIX = re.compile(r"(?:R\$|DN|[Øø])\s?")
_SPACED_THOUSANDS = re.compile(r"\d{1,3}(?:[ \u00a0\u202f]\d{3})+,\d+")
_BLANK = re.compile(r"[-–—]{1,3}")
_GARBLED = re.compile(r"(?=.*\d)(?=.*[.,])[\dOolISB.,'’:;]{3,}")
_NOISE = re.compile(r"[|¦\[\]_:]+|R\$|[.-]{4,}")
# The number of "Curva 90" or "DN 50" belongs to the name.
_WORD = re.compile(
    r"(?i:(?:curva|joelho|cotovelo)s? (?:de )?(?:90|45|22|11)|(?:DN|classe|CL) \d+)(?![\d,.])\S*|[^\s=]+|="
)
_ARITHMETIC = re.compile(r"[x×*·/+^.-]")
_ENDING_NUMBER = re.compile(r"(?:(?<= )|(?<=[a-zà-ú]{3})|(?<=[)°º]))\d[\d.,]*$")
_DIGIT = re.compile(r"\d")
_LONGEST_LINE = 400
_LONGEST_LABEL = 16


class Token(NamedTuple):
    text: str
    cell: Cell
    start: int
    entry: Entry | None


@dataclass(slots=True, eq=False)
class Line:
    index: int
    row: Row
    numbers: dict[int, Entry]
    """By grid column; off a grid, by their order, with a gap for each dash or garbled number."""
    texts: dict[int, str]
    """By grid column; off a grid, the words or cells of the label, from -1 backwards."""
    gridded: bool
    width: int = 0
    tail: Sequence[Token] = ()
    """Off a grid, what follows the numbers."""

    @property
    def label(self) -> str:
        last = max(self.numbers, default=None)
        return " ".join(text for column, text in sorted(self.texts.items()) if last is None or column < last)

    @property
    def phrases(self) -> Iterable[str]:
        """Its texts, cell by cell."""
        return self.texts.values() if self.gridded else (cell.text for cell in self.row.cells)

    def text_at(self, key: int) -> str:
        return (self.numbers[key].text if key in self.numbers else self.texts.get(key, "")).strip()


def read_line(index: int, row: Row) -> Line:
    if len(row.cells) > 1 and row.cells[0].column is not None:
        return _grid_line(index, row)
    return loose_line(index, row)


def loose_line(index: int, row: Row) -> Line:
    """The row as a run of words, whatever grid it lies on."""
    text = row.text
    if len(text) > _LONGEST_LINE or not _DIGIT.search(text):
        return Line(index, row, {}, {-1: text}, False)
    tokens = _tokens(row)
    run = max(reversed(_runs(tokens, len(row.cells) > 2)), key=len, default=[])
    if not run or run[0] > _LONGEST_LABEL or _is_equation(tokens, run):
        return Line(index, row, {}, {-1: text}, False)
    numbers = {slot: entry for slot, at in enumerate(run) if (entry := tokens[at].entry)}
    texts = {at - run[0]: token.text for at, token in enumerate(tokens[: run[0]])}
    return Line(index, row, numbers, texts, False, len(run), tokens[run[-1] + 1 :])


def with_last_word_as_number(line: Line) -> Line | None:
    """The line with the number that ends its label as its first, or None if its label ends in none."""
    cells = [cell for cell in line.row.cells if cell.text == line.texts.get(-1)]
    match = _ENDING_NUMBER.search(cells[0].text) if cells else None
    found = _number(match[0], cells[0].decimal_point) if match else None
    if not match or not found or _WORD.findall(cells[0].text)[-1].count(" "):
        return None
    numbers = {0: Entry(found[0].value, *found, cells[0], match.span())}
    numbers |= {slot + 1: entry for slot, entry in line.numbers.items()}
    texts = {**line.texts, -1: cells[0].text[: match.start()].rstrip()}
    return replace(line, numbers=numbers, texts=texts, width=line.width + 1)


def _is_equation(tokens: Sequence[Token], run: Sequence[int]) -> bool:
    before = [token.text for token in tokens[: run[0]]]
    after = tokens[run[-1] + 1].text if run[-1] + 1 < len(tokens) else ""
    operates = any(_ARITHMETIC.fullmatch(text) for text in (*before[-1:], after))
    return after == "=" or ("=" in before and (operates or any(map(_DIGIT.search, before[before.index("=") :]))))


def is_numbering(line: Line) -> bool:
    """Whether it only numbers the columns: 1, 2, 3 and so on."""
    first = next(iter(line.numbers.values()), None)
    if first is None or first.printed.decimals or first.value > 3 or len(line.numbers) < 4:
        return False
    return all(entry.text == f"{first.value + at:.0f}" for at, entry in enumerate(line.numbers.values()))


def are_years(values: Iterable[float]) -> bool:
    return all(1900 < value < 2150 and value % 1 == 0 for value in values)


def side_block(tail: Sequence[Token]) -> tuple[Cell, ...]:
    """The cells of a labelled figure that follows a row's numbers."""
    if not any(token.entry for token in tail):
        return ()
    starts: dict[int, tuple[Cell, int]] = {}
    for token in tail:
        starts.setdefault(id(token.cell), (token.cell, token.start))
    return tuple(replace(cell, text=cell.text[start:], words=()) if start else cell for cell, start in starts.values())


def _grid_line(index: int, row: Row) -> Line:
    numbers, texts = {}, {}
    for cell in row.cells:
        found = _number(cell.text, cell.decimal_point)
        if found is None:
            texts[cell.column or 0] = cell.text
        elif found[1] is None and cell.value is not None:
            # The commonest cell of a long sheet, built with no call in between.
            numbers[cell.column or 0] = tuple.__new__(Entry, (cell.value, found[0], None, cell, None))
        else:
            numbers[cell.column or 0] = _with_value(cell, *found)
    return Line(index, row, numbers, texts, True)


def _entry(cell: Cell) -> Entry | None:
    found = _number(cell.text, cell.decimal_point)
    return _with_value(cell, *found) if found else None


def _with_value(cell: Cell, printed: Printed, unit: Unit | None) -> Entry:
    value = printed.value if cell.value is None else cell.value * (100 if unit and unit.name == "%" else 1)
    return Entry(value, printed, unit, cell, None)


@lru_cache(maxsize=65536)
def _number(text: str, decimal_point: bool) -> tuple[Printed, Unit | None] | None:
    # Nearly all the cells of a long sheet are of this one form.
    if not decimal_point and (plain := _PLAIN.fullmatch(text)):
        return Printed(float(text.replace(",", ".")), len(plain[1])), None
    if text[:1].isalpha() and not _PREFIX.match(text):
        return None
    if printed := read_number(text, decimal_point):
        return printed, None
    bare = text.strip().replace("−", "-")
    if prefix := _PREFIX.match(bare):
        bare = bare[prefix.end() :]
    if _SPACED_THOUSANDS.fullmatch(bare):
        bare = "".join(bare.split())
    match = NUMBER.match(bare)
    if match is None or (printed := read_number(match[0], decimal_point)) is None:
        return None
    rest = bare[match.end() :].strip()
    unit = read_unit(rest) if 0 < len(rest) < 16 else None
    return (printed, unit) if not rest or (unit and unit.name not in ("°", "pol")) else None


def _tokens(row: Row) -> list[Token]:
    whole = [_entry(cell) for cell in row.cells]
    tokens = []
    for cell, entry in zip(row.cells, whole, strict=True):
        words = [] if entry else _words(cell)
        packed = len(words) > 1 and all(word.entry for word in words[-2:])
        if entry or (any(whole) and not packed):
            tokens.append(Token(cell.text, cell, 0, entry))
        else:
            tokens += words
    return _with_units([token for token in tokens if not _NOISE.fullmatch(token.text)])


def _words(cell: Cell) -> list[Token]:
    words = []
    for match in _WORD.finditer(cell.text):
        found = _number(match[0], cell.decimal_point) if match[0][0] in "0123456789-−" else None
        entry = Entry(found[0].value, *found, cell, match.span()) if found else None
        words.append(Token(match[0], cell, match.start(), entry))
    return words


def _with_units(tokens: list[Token]) -> list[Token]:
    """Joins a number to the unit after it, unless that word begins something else."""
    joined: list[Token] = []
    for at, token in enumerate(tokens):
        before = joined[-1].entry if joined else None
        closes = at + 1 == len(tokens) or tokens[at + 1].entry
        if before and not before.unit and not token.entry and closes and (unit := read_unit(token.text[:16])):
            joined[-1] = joined[-1]._replace(entry=before._replace(unit=unit))
        else:
            joined.append(token)
    return joined


def _runs(tokens: Sequence[Token], in_cells: bool) -> list[list[int]]:
    """The positions of each run of numbers. One word inside a run, such as a pipe's material, does not end it."""
    runs: list[list[int]] = [[]]
    for at, token in enumerate(tokens):
        following = [bool(later.entry) for later in tokens[at + 1 : at + 3]]
        gap = _BLANK.fullmatch(token.text) and (in_cells or len(runs[-1]) > 1 or following == [True, True])
        if token.entry or (runs[-1] and (gap or _GARBLED.fullmatch(token.text))):
            runs[-1].append(at)
        elif not (runs[-1] and following == [True, True] and len(token.text) > 1 and token.text[0].isupper()):
            runs.append([])
    return [run for run in runs if run]
