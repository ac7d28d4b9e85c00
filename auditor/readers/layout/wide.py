"""Tables too wide for the paper, whose further columns are printed on later pages at the same heights."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from auditor.readers.layout.cells import NUMBER
from auditor.readers.layout.sheet import Draft, Sheet
from auditor.readers.layout.strip import Grid

FEWEST_ROWS = 3
MOST_PAGES_BETWEEN = 2
SCAN_SHIFT = 15.0
"""In points: how far the pages of a scan may lie off one another."""


@dataclass(slots=True, eq=False)
class Part:
    """What one page shows of a table."""

    sheet: Sheet
    grid: Grid | None
    """None for a lone column."""
    header: list[Draft]
    body: list[Draft]
    further: list["Part"] = field(default_factory=list)
    """The parts that go on to its right."""

    @property
    def heading(self) -> str:
        return " ".join(draft.text for draft in self.header)

    @property
    def width(self) -> int:
        return len(self.grid.columns) if self.grid else 1


def join_wide_tables(sheets: Sequence[Sheet]) -> None:
    """Moves the further columns into the rows that they belong to, whether the pages go down or across first."""
    tables: list[list[Part]] = []
    for part in (part for sheet in sheets for part in _parts(sheet)):
        recent = (table for table in reversed(tables[-8:]) if 0 < _pages_after(table, part) <= MOST_PAGES_BETWEEN)
        if not any(_take(table, part) for table in recent) and part.grid and part.header:
            tables.append([part])
    for table in (table for table in tables if table[0].further):
        for part in table:
            _join(part, table[0])


def _parts(sheet: Sheet) -> Iterator[Part]:
    for grid, group in groupby(sheet.drafts, lambda draft: draft.grid):
        drafts = list(group)
        counts = [len(draft.cells) if _has_figure(draft) else 0 for draft in drafts]
        if not any(counts) or (grid is None and max(counts) > 1):
            continue
        enough = 0.6 * max(counts)
        full = [index for index, count in enumerate(counts) if count > enough]
        start = full[0]
        while start and not counts[start - 1] and (start == full[0] or not drafts[start].after_gap):
            start -= 1
        last = max(index for index, count in enumerate(counts) if count)
        yield Part(sheet, grid, drafts[start : full[0]], drafts[full[0] : last + 1])


def _has_figure(draft: Draft) -> bool:
    return any(NUMBER.fullmatch(cell.text) for cell in draft.cells)


def _pages_after(table: list[Part], part: Part) -> int:
    return part.sheet.number - max(one.sheet.number for left in table for one in (left, *left.further))


def _take(table: list[Part], part: Part) -> bool:
    """Adds the part to the table, if it holds more of its columns or more of its rows."""
    first = table[0]
    if part.header and all(part.heading != one.heading for one in (first, *first.further)):
        fits = len(part.body) >= FEWEST_ROWS and _had_no_room(first, part) and _is_level(first, part)
        first.further += [part] * fits
        return fits
    waiting = next((left for left in table if len(left.further) < len(first.further)), None)
    if waiting:
        model = first.further[len(waiting.further)]
        if part.heading in ("", model.heading) and part.width == model.width and _is_level(waiting, part):
            waiting.further.append(part)
            return True
    goes_on = part.heading in ("", first.heading) and part.width == first.width and part.grid is not None
    table += [part] * goes_on
    return goes_on


def _had_no_room(first: Part, part: Part) -> bool:
    """Whether the part's columns would not have fitted beside those before them, and name no rows of their own."""
    before = (first.further or [first])[-1]
    left, right = _extent(before)
    start, end = _extent(part)
    if right + (end - start) / part.width < 0.8 * first.sheet.width - left:
        return False
    if sum(len(draft.cells) > 2 for draft in first.body) < len(first.body) / 2:
        return False
    names = [draft.cells[0].text for draft in part.body if not NUMBER.fullmatch(draft.cells[0].text)]
    return _repeated(first, part) > 0 or 2 * len(set(names)) <= len(part.body)


def _extent(part: Part) -> tuple[float, float]:
    boxes = [box for draft in (*part.header, *part.body) for cell in draft.cells if (box := cell.place.box)]
    return min(box.left for box in boxes), max(box.right for box in boxes)


def _is_level(left: Part, part: Part) -> bool:
    """Whether the two have their rows at the same heights. A total or the name of a group may be on one alone."""
    pairs = _pairs(left.body, part.body, _shift(left, part))
    if not pairs or pairs[0] != (left.body[0], part.body[0]):
        return False
    rows = sum(map(_has_figure, left.body))
    return len(pairs) >= max(rows, len(part.body)) - (len(pairs) >= FEWEST_ROWS) * _count_totals(left, part)


def _count_totals(*parts: Part) -> int:
    """The rows with fewer cells than the first."""
    return sum(1 for part in parts for draft in part.body if len(draft.cells) < len(part.body[0].cells))


def _shift(left: Part, part: Part) -> float:
    shift = part.body[0].bottom - left.body[0].bottom
    return shift if part.body[0].ocr and abs(shift) < SCAN_SHIFT else 0


def _pairs(lefts: Sequence[Draft], rights: Sequence[Draft], shift: float) -> list[tuple[Draft, Draft]]:
    pairs, at = [], 0
    for right in rights:
        top, bottom = right.top - shift, right.bottom - shift
        while at < len(lefts) and lefts[at].bottom < top + 0.5 * min(bottom - top, lefts[at].bottom - lefts[at].top):
            at += 1
        if at < len(lefts) and lefts[at].top < bottom - 0.5 * min(bottom - top, lefts[at].bottom - lefts[at].top):
            pairs.append((lefts[at], right))
            at += 1
    return pairs


def _repeated(left: Part, part: Part) -> int:
    """How many of its first columns are printed again on the part's page."""
    pairs = _pairs(left.body, part.body, _shift(left, part))
    for column in range(min(left.width, part.width) - 1):
        texts = [[_text_in(draft, column) for draft in pair] for pair in pairs]
        if not texts or sum(one == other for one, other in texts) < 0.8 * len(texts):
            return column
    return min(left.width, part.width) - 1


def _text_in(draft: Draft, column: int) -> str:
    return next((cell.text for cell in draft.cells if cell.column == column), "")


def _join(left: Part, first: Part) -> None:
    """`first` is the table's first part, whose grid all its rows come to share."""
    for draft in (*left.header, *left.body):
        draft.grid = first.grid
    start = left.width
    for part, model in zip(left.further, first.further, strict=False):
        repeated, shift = _repeated(first, model), _shift(left, part)
        moved = {*part.header, *part.body, *(_copies(left.sheet, part.sheet, shift) if repeated else ())}
        part.sheet.drafts = [draft for draft in part.sheet.drafts if draft not in moved]
        for own, added in ((left.header, part.header), (left.body, part.body)):
            partners = {right: row for row, right in _pairs(own, added, shift)}
            for draft in added:
                cells = tuple(
                    replace(cell, column=start + (cell.column or 0) - repeated)
                    for cell in draft.cells
                    if (cell.column or 0) >= repeated
                )
                if draft in partners:
                    partners[draft].cells += cells
                elif cells:
                    row = replace(
                        draft, cells=cells, grid=first.grid, top=draft.top - shift, bottom=draft.bottom - shift
                    )
                    _insert(row, own or left.body, left.sheet)
        start += part.width - repeated


def _copies(first: Sheet, further: Sheet, shift: float) -> list[Draft]:
    """The rows of the further page that show only what the repeated columns hold, such as "Total"."""
    return [
        copy
        for row, copy in _pairs(first.drafts, further.drafts, shift)
        if all(cell.text in row.text for cell in copy.cells)
    ]


def _insert(row: Draft, rows: list[Draft], sheet: Sheet) -> None:
    """Puts a row that only the further page has among `rows`, and on their sheet."""
    at = sum(1 for draft in rows if draft.top < row.top)
    sheet.drafts.insert(sheet.drafts.index(rows[at - 1]) + 1 if at else sheet.drafts.index(rows[0]), row)
    row.after_gap = False
    if not at:
        row.after_gap, rows[0].after_gap = rows[0].after_gap, False
    rows.insert(at, row)
