"""Many places said in few words: "lines 422–430, 432", "Rede!F5:F40"."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby

from auditor.model.message import Listing, Message, Text
from auditor.model.place import Place

MOST_RUNS = 30
_ADDRESS = re.compile(r"([A-Z]+)(\d+)")


def places(found: Iterable[Place]) -> Text:
    distinct = list({place.render("en"): place for place in found}.values())
    if len(distinct) < 2:
        return Listing(tuple(distinct))
    if all(place.sheet is not None for place in distinct):
        return _first(list(_cell_ranges(distinct)))
    if all(place.page for place in distinct):
        return Message("pages {numbers}", numbers=_numbers(place.page for place in distinct))
    if all(place.line for place in distinct):
        return Message("lines {numbers}", numbers=_numbers(place.line for place in distinct))
    if all(place.paragraph for place in distinct):
        return Message("paragraphs {numbers}", numbers=_numbers(place.paragraph for place in distinct))
    return _first([*distinct])


def _cell_ranges(cells: list[Place]) -> Iterator[Text | str]:
    rows = defaultdict(list)
    for place in cells:
        if address := _ADDRESS.fullmatch(place.cell or ""):
            rows[place.sheet, address[1]].append(int(address[2]))
        else:
            yield place
    for (sheet, column), numbers in rows.items():
        for first, last in _runs(numbers):
            yield f"{sheet}!{column}{first}" + (f":{column}{last}" if last > first else "")


def _numbers(numbers: Iterable[int | None]) -> Text:
    return _first([f"{first}–{last}" if last > first else str(first) for first, last in _runs(filter(None, numbers))])


def _runs(numbers: Iterable[int]) -> Iterator[tuple[int, int]]:
    """The first and the last of each run of consecutive numbers."""
    for _, pairs in groupby(enumerate(sorted(set(numbers))), key=lambda pair: pair[1] - pair[0]):
        run = [number for _, number in pairs]
        yield run[0], run[-1]


def _first(said: list[Text | str]) -> Text:
    shown = Listing(tuple(said[:MOST_RUNS]))
    return Message("{places} and others", places=shown) if said[MOST_RUNS:] else shown
