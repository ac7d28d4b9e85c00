"""Tells the line that closes a table from a statement that follows it, and puts its numbers under their columns."""

from collections.abc import Mapping, Sequence

from auditor.parse.tables.alignment import distance, in_order
from auditor.parse.tables.lines import Line
from auditor.parse.tables.table import Column, Entry, Total
from auditor.parse.tables.vocabulary import Vocabulary

_SUMS = {"length_total": ("length", "length_total"), "total": ("total", "power")}


def read_total(
    line: Line, columns: Mapping[int, Column], records: range, fittings: bool, vocabulary: Vocabulary
) -> Total | None:
    """`columns` go by the keys of the lines' numbers; `records` are those since the total before."""
    if not line.numbers or not records or len(line.tail) > 1:
        return None
    listed = list(columns.values())
    entries = _placed(line, columns, records)
    if not entries:
        return None
    label = line.label.rstrip(" =:")
    adds_up = any(_adds_up(entry, listed[index], records) for index, entry in entries.items())
    named = vocabulary.is_total(line.phrases) or any(
        _names_the_sum(label, listed[index], fittings, vocabulary) for index in entries
    )
    bare = not label and len(line.numbers) < len(columns) and (fittings or line.gridded)
    if not (named or bare or (adds_up and (fittings or vocabulary.mentions("total", label) or not label))):
        return None
    sure = fittings or (named and not vocabulary.mentions("adjusted", label))
    return Total(line.index, label, records.stop, entries, sure)


def _placed(line: Line, columns: Mapping[int, Column], records: range) -> dict[int, Entry]:
    keys, listed = list(columns), list(columns.values())
    if line.gridded and all(key in columns for key in line.numbers):
        return {keys.index(key): entry for key, entry in line.numbers.items()}
    entries = list(line.numbers.values())
    if len(entries) > len(listed):
        return {}

    def cost(entry: Entry, index: int) -> float:
        column = listed[index]
        if _adds_up(entry, column, records):
            return 0.0
        likely = column.has("additive") or (index == len(listed) - 1 and not column.has("identifier"))
        return 0.1 + distance(entry.value, _sum(column, records)) + 2 * (not likely)

    return dict(zip(in_order(entries, len(listed), cost), entries, strict=True))


def _sum(column: Column, records: range) -> float:
    return sum(entry.value for entry in column.entries[records.start : records.stop] if entry)


def _adds_up(entry: Entry, column: Column, records: range) -> bool:
    return len(records) > 1 and abs(entry.value - _sum(column, records)) <= 0.51 * entry.printed.step


def _names_the_sum(label: str, column: Column, fittings: bool, vocabulary: Vocabulary) -> bool:
    """As "Extensão total" does under the lengths, or "Coeficiente K do recalque" under the fittings."""
    kind = vocabulary.name(label[:80]).kind
    if kind is None:
        return False
    if fittings:
        return kind.id in ("k_each", "k_total", "length_each", "length_total") and not _is_virtual(label)
    alike: Sequence[str] = _SUMS.get(kind.id, (kind.id,))
    return vocabulary.mentions("total", label) and column.is_a(*alike)


def _is_virtual(label: str) -> bool:
    return any(word in label.lower() for word in ("virtual", "+", "tubula"))
