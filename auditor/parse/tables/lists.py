"""Tables of one column: a list closed by its total, and a list of ranges copied from a handbook."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from auditor.notation.units import Unit, read_unit
from auditor.parse.tables.lines import Line
from auditor.parse.tables.table import Column, Entry, Record, Table, Total
from auditor.parse.tables.vocabulary import Vocabulary

_OPEN_RANGE = re.compile(
    r"(?i)(?:^de|\b(?:até|acima de|abaixo de|mais de|menos de|(?:maior|menor)(?:es)? (?:que|de))"
    r"|\b(?:superior|inferior) a|[<>≤≥](?: ?ou ?=| de|=)?) ?\d"
)
_RANGE = re.compile(r"(?i)\d ?(?:cv|hp)? (?:a|à|e|-|–) \d")
_LEAST_RANGES = 3
_LONGEST_RANGE_ROW = 80


def range_lists(lines: Sequence[Line], free: Sequence[bool]) -> Iterator[Table]:
    def is_range(line: Line) -> bool:
        if not (0 < len(line.numbers) <= 3 and free[line.index]) or len(text := line.row.text) > _LONGEST_RANGE_ROW:
            return False
        return bool(_RANGE.search(text) or _OPEN_RANGE.search(text))

    for group in (list(group) for ranged, group in groupby(lines, is_range) if ranged):
        # Reaches are named "1 a 2" as well; a scale has closed steps and an open end.
        open_ended = [bool(_OPEN_RANGE.search(line.row.text)) for line in group]
        stepped = any(_RANGE.search(line.row.text) for line in group) or len({line.label[:3] for line in group}) == 1
        if len(group) >= _LEAST_RANGES and (open_ended[0] or open_ended[-1]) and stepped:
            yield Table(frozenset(line.index for line in group))


def summed_lists(lines: Sequence[Line], free: Sequence[bool], vocabulary: Vocabulary) -> Iterator[Table]:
    for line in lines:
        if not (_is_item(line) and free[line.index] and line.index > 1 and _is_item(lines[line.index - 1])):
            continue
        if line.label and not _is_total(line, vocabulary):
            continue
        items = _items_above(lines, line, free, vocabulary)
        if len(items) > 1 and (table := _table(lines, items, line, vocabulary)):
            yield table


def _is_item(line: Line) -> bool:
    return len(line.numbers) == 1 and not line.tail


def _is_total(line: Line, vocabulary: Vocabulary) -> bool:
    has_its_own_formula = re.search(r"\d ?[x×*] ?\d", line.label) is not None
    return (
        not has_its_own_formula
        and bool(re.search(r"(?i)tota|soma|[Σ∑]", line.label))
        and vocabulary.mentions("total", line.label)
    )


def _entry(line: Line) -> Entry:
    return next(iter(line.numbers.values()))


def _unit(line: Line) -> Unit | None:
    beside = line.texts.get(max(line.numbers) + 1, "") if line.gridded else ""
    return _entry(line).unit or (read_unit(beside[:16]) if beside else None)


def _items_above(lines: Sequence[Line], total: Line, free: Sequence[bool], vocabulary: Vocabulary) -> list[Line]:
    items: list[Line] = []
    for index in range(total.index - 1, -1, -1):
        line = lines[index]
        if not (free[index] and _is_item(line) and line.label) or _is_total(line, vocabulary) or line.row.heading:
            break
        if line.gridded and total.gridded and line.numbers.keys() != total.numbers.keys():
            break
        if _unit(line) != _unit(items[0] if items else line) or (
            _unit(line) and _unit(total) not in (None, _unit(line))
        ):
            break
        items.insert(0, line)
    return items


def _table(lines: Sequence[Line], items: Sequence[Line], total: Line, vocabulary: Vocabulary) -> Table | None:
    fitted = [vocabulary.begins_with("fittings", line.label) for line in items]
    fittings = 2 * sum(fitted) > len(items)
    if fittings:
        # The pipe's diameter and velocity often stand just above its fittings.
        while vocabulary.begins_with("measures", items[0].label) or len(items[0].label) < 2:
            items = items[1:]
    elif not total.label:
        return None
    above = lines[max(items[0].index - 1, 0)]
    header = "" if above.numbers else above.row.cells[-1].text[-60:]
    kind, unit, *_ = vocabulary.name(header if len(above.row.cells) > 1 else header.partition(" ")[2])
    stated = sum(vocabulary.begins_with("measures", line.label) or "=" in line.row.text for line in items)
    if 2 * stated >= len(items) and not fittings:
        return None
    plain = vocabulary.begins_with("total", total.label) and not vocabulary.mentions("adjusted", total.label)
    sure = fittings or (not stated and (plain or (len(above.row.cells) > 1 and not above.numbers)))
    return Table(
        # Each item of any other list is a statement too, such as the load of one motor.
        rows=frozenset(line.index for line in (*items, total) if fittings),
        columns=(Column(header if kind else "", kind, _unit(items[0]) or unit, [_entry(line) for line in items]),),
        records=tuple(Record(line.index, line.label[:60]) for line in items),
        totals=(Total(total.index, total.label, len(items), {0: _entry(total)}, sure),),
        fittings=fittings,
        incomplete=bool(above.numbers) and not fittings,
        ocr=total.row.ocr,
    )
