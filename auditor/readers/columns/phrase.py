"""What the search for columns knows of a page."""

from collections.abc import Iterable
from dataclasses import dataclass

LEVEL = 0.3
"""In ems: two baselines this close are one row."""


@dataclass(frozen=True, slots=True, eq=False)
class Phrase:
    """Words of one line with only spaces between them. A horizontal rule is a phrase with no text."""

    text: str
    left: float
    right: float
    top: float
    bottom: float
    baseline: float
    size: float
    order: int | None = None
    """Its rank in the order of drawing, where the file has one."""

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


@dataclass(frozen=True, slots=True)
class Line:
    """The phrases that share a baseline on one side of a gutter."""

    phrases: list[Phrase]
    text: str
    baseline: float
    size: float


def lines_of(phrases: Iterable[Phrase]) -> list[Line]:
    """The lines from top to bottom. Indices and exponents go with their line."""
    groups: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.baseline):
        if not groups or phrase.baseline - groups[-1][0].baseline > 0.7 * max(phrase.size, groups[-1][0].size):
            groups.append([])
        groups[-1].append(phrase)
    lines = []
    for group in groups:
        group.sort(key=lambda phrase: phrase.left)
        lead = max(group, key=lambda phrase: len(phrase.text))
        lines.append(Line(group, " ".join([phrase.text for phrase in group]), lead.baseline, lead.size))
    return lines
