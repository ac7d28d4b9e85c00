"""Finds the runs of rows that are laid out alike, across blank lines, group names and page breaks."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from auditor.parse.tables.lines import Line, is_numbering, with_last_word_as_number
from auditor.parse.tables.vocabulary import Vocabulary

_LONGEST_PAUSE = 2
_LONGEST_PAGE_BREAK = 12
_ESTABLISHED = 5


@dataclass(slots=True)
class Body:
    lines: list[Line]
    """Its records, with any subtotals between them."""
    repeated: list[int] = field(default_factory=list)
    """The rows that repeat its header."""
    incomplete: bool = False
    widths: Counter[int] = field(default_factory=Counter)
    columns: set[int] = field(default_factory=set)

    @property
    def width(self) -> int:
        return max(self.widths, key=lambda width: (self.widths[width], width))

    def add(self, line: Line) -> None:
        self.lines.append(line)
        self.widths[line.width] += 1
        self.columns.update(line.numbers)


def is_record(line: Line) -> bool:
    return len(line.numbers) > 1 and len(line.tail) < 8 and not is_numbering(line)


def grow(lines: Sequence[Line], start: int, vocabulary: Vocabulary) -> Body:
    body = Body([])
    body.add(lines[start])
    header = {line.row.text for line in lines[max(start - 4, 0) : start] if not is_record(line)}
    while (following := _next_record(lines, body)) is not None:
        pause = lines[body.lines[-1].index + 1 : following.index]
        if not _continues(body, pause, following, header, vocabulary) or _changes_width(lines, body, following):
            break
        for line in pause:
            if line.row.text in header:
                body.repeated.append(line.index)
            elif _belongs(body, line, vocabulary):
                body.lines.append(line)
            elif line.numbers and not line.tail and not _turns_page(body, following):
                body.incomplete = True
        body.add(following)
    return body


def with_touching_numbers(body: Body) -> Body:
    """A label that nearly reaches a tab stop touches its first number, and leaves its row one short of the others."""
    if body.lines[0].gridded or len(body.widths) < 2:
        return body
    widest = max(body.widths)
    parted = [with_last_word_as_number(line) for line in body.lines]
    if any(longer for line, longer in zip(body.lines, parted, strict=True) if line.width == widest):
        return body
    lines = [
        longer if longer and longer.width == widest else line for line, longer in zip(body.lines, parted, strict=True)
    ]
    widths = Counter(line.width for line in lines)
    return replace(body, lines=lines, widths=widths) if 2 * widths[widest] > len(lines) else body


def _next_record(lines: Sequence[Line], body: Body) -> Line | None:
    after = body.lines[-1].index + 1
    for index in range(after, min(after + _LONGEST_PAGE_BREAK + 1, len(lines))):
        if is_record(lines[index]) and (index == after or _fits(body, lines[index])):
            return lines[index]
    return None


def _fits(body: Body, line: Line) -> bool:
    if line.gridded != body.lines[0].gridded:
        return False
    if line.gridded:
        return 2 * len(body.columns.intersection(line.numbers)) > len(line.numbers)
    return line.width == body.width


def _turns_page(body: Body, line: Line) -> bool:
    before, after = body.lines[-1].row.cells[0].place, line.row.cells[0].place
    # A text file does not say where its pages end.
    return before.page != after.page or (after.line is not None and len(body.lines) >= _ESTABLISHED)


def _continues(body: Body, pause: Sequence[Line], line: Line, header: set[str], vocabulary: Vocabulary) -> bool:
    first = body.lines[0]
    if line.gridded != first.gridded or (line.row.grid != first.row.grid and not _turns_page(body, line)):
        return False
    if not pause:
        closed = len(line.numbers) != len(body.lines[-1].numbers) and _is_stranger(body, line, vocabulary)
        return not closed and (not line.gridded or len(body.lines) == 1 or _fits(body, line))
    if _is_stranger(body, line, vocabulary) or any(
        _is_stranger(body, each, vocabulary) for each in pause if each.numbers
    ):
        return False
    totalled = any(vocabulary.begins_with("total", each.label) for each in (body.lines[-1], *pause))
    repeats = [each for each in pause if each.row.text in header and _is_header(each, vocabulary)]
    if any(_is_header(each, vocabulary) for each in pause if each.row.text not in header):
        return False
    if _turns_page(body, line) and not totalled:
        return len(line.numbers) >= len(body.lines[-1].numbers) - 2
    return not repeats and len(pause) <= _LONGEST_PAUSE and not any(each.row.heading for each in pause)


def _is_stranger(body: Body, line: Line, vocabulary: Vocabulary) -> bool:
    """Whether it states a quantity of its own under rows that are items."""
    return vocabulary.begins_with("measures", line.label) and not vocabulary.begins_with(
        "measures", body.lines[0].label
    )


def _is_header(line: Line, vocabulary: Vocabulary) -> bool:
    if line.numbers and not line.tail:
        return False
    cells = line.row.cells
    parts = [cell.text for cell in cells] if len(cells) > 1 else cells[0].text.split()[:30]
    named = {kind for part in parts if (kind := vocabulary.name(part[:80]).kind)}
    return len(named) > 1 and 3 * len(named) >= len(parts)


def _changes_width(lines: Sequence[Line], body: Body, line: Line) -> bool:
    """Whether another table begins at this line, with nothing to set it apart."""
    if line.gridded or line.width == body.width or body.widths[body.width] < 3:
        return False
    return all(later.width == line.width for later in lines[line.index : line.index + _ESTABLISHED])


def _belongs(body: Body, line: Line, vocabulary: Vocabulary) -> bool:
    """Whether a row with one number, between two records, is a record or a subtotal."""
    if not line.numbers or line.gridded != body.lines[0].gridded:
        return False
    if line.gridded:
        return body.columns.issuperset(line.numbers)
    return not line.tail and vocabulary.begins_with("total", line.label)
