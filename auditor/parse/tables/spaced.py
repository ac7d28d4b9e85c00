"""Headers of several lines in a text file whose columns are lined up with spaces."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from auditor.parse.tables.lines import Line

_PHRASE = re.compile(r"\S+(?: \S+)*")
_OFF_CENTRE = 2.5
"""In characters: how far the name of a group may stand from the middle of its columns."""


class _Phrase(NamedTuple):
    text: str
    start: int
    end: int

    @property
    def centre(self) -> float:
        return (self.start + self.end) / 2


def spaced_names(tiers: Sequence[Line], model: Line) -> dict[int, str]:
    """The words over each cell of the record `model`, by its keys. Empty where the places of the words are lost."""
    cells, *lines = (_phrases(line) for line in (model, *tiers))
    if len(cells) != model.width + len(model.texts) or not all(lines):
        return {}
    # A header may be lined up with itself alone, and then only the order ties it to the figures.
    columns = next((line for line in reversed(lines) if len(line) == len(cells)), cells)
    stacks: list[list[_Phrase]] = [[] for _ in columns]
    for line in reversed(lines):
        free = 0
        for phrase, following in zip(line, [*line[1:], None], strict=True):
            stop = _nearest(following, columns) if following else len(columns)
            covered = _group(phrase, stacks, range(free, stop)) or [_nearest(phrase, columns)]
            for column in covered:
                stacks[column].append(phrase)
            free = covered[-1] + 1
    names = [" ".join(phrase.text for phrase in reversed(stack)) for stack in stacks]
    return dict(enumerate(names, -len(model.texts)))


def _phrases(line: Line) -> list[_Phrase]:
    place = line.row.cells[0].place
    if place.line is None or "\t" in place.text:
        return []
    return [_Phrase(match[0], *match.span()) for match in _PHRASE.finditer(place.text)]


def _nearest(phrase: _Phrase, columns: Sequence[_Phrase]) -> int:
    def distance(at: int) -> tuple[bool, float]:
        return columns[at].start != phrase.start, abs(columns[at].centre - phrase.centre)

    return min(range(len(columns)), key=distance)


def _group(phrase: _Phrase, stacks: Sequence[Sequence[_Phrase]], free: range) -> list[int]:
    """The most columns with a heading of one word that the phrase is centred over, if there are several."""
    bare = {at: stacks[at][0] for at in free if len(stacks[at]) == 1 and not re.search(r"[ (]", stacks[at][0].text)}
    groups = [
        list(range(first, last + 1))
        for first, left in bare.items()
        for last, right in bare.items()
        if first < last and abs((left.centre + right.centre) / 2 - phrase.centre) <= _OFF_CENTRE
    ]
    return max((group for group in groups if all(at in bare for at in group)), key=len, default=[])
