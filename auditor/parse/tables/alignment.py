"""Puts the numbers of rows that lie on no grid into their columns."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from auditor.parse.tables.lines import Line
from auditor.parse.tables.table import Entry


def trimmed(line: Line, width: int, labelled: bool) -> Line:
    """A line with too many numbers: the first end its label, or else the last stand beside the table."""
    extra = line.width - width
    if not labelled:
        numbers = {slot: entry for slot, entry in line.numbers.items() if slot < width}
        return replace(line, numbers=numbers, width=width)
    texts = {slot - extra: text for slot, text in line.texts.items()}
    texts |= {slot - extra: entry.text for slot, entry in line.numbers.items() if slot < extra}
    numbers = {slot - extra: entry for slot, entry in line.numbers.items() if slot >= extra}
    return replace(line, numbers=numbers, texts=texts, width=width)


def spread(line: Line, neighbour: Line) -> Line:
    """A line with too few numbers, each under the number of a full line that it most resembles."""
    columns = list(neighbour.numbers)
    entries = list(line.numbers.values())[: len(columns)]

    def unlikeness(entry: Entry, at: int) -> float:
        other = neighbour.numbers[columns[at]]
        own_box, other_box = entry.at.box, other.at.box
        if own_box and other_box:
            return abs(own_box.right - other_box.right)
        return distance(entry.value, other.value) + abs(entry.printed.decimals - other.printed.decimals)

    places = in_order(entries, len(columns), unlikeness)
    return replace(line, numbers={columns[at]: entry for at, entry in zip(places, entries, strict=True)})


def distance(one: float, other: float) -> float:
    return abs(math.log((abs(one) + 1e-3) / (abs(other) + 1e-3)))


def in_order(entries: Sequence[Entry], count: int, cost: Callable[[Entry, int], float]) -> list[int]:
    """The cheapest of `count` places for each entry, keeping their order."""
    best: dict[int, tuple[float, list[int]]] = {-1: (0.0, [])}
    for entry in entries:
        following = {}
        for at in range(min(best) + 1, count):
            total, places = min(found for last, found in best.items() if last < at)
            following[at] = (total + cost(entry, at), [*places, at])
        best = following
    return min(best.values())[1]
