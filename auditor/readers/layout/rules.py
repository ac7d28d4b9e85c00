"""Strokes into whole horizontal and vertical rules."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from auditor.model.place import Box


class Rule(NamedTuple):
    at: float
    """The y of a horizontal rule, the x of a vertical one."""
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start


def rules_of(strokes: Sequence[Box]) -> tuple[list[Rule], list[Rule]]:
    """The horizontal and the vertical rules. A fraction bar stays apart from the bar of a radical just below it."""
    horizontal, vertical = [], []
    for box in strokes:
        if box.right - box.left >= box.bottom - box.top:
            horizontal.append(Rule((box.top + box.bottom) / 2, box.left, box.right))
        else:
            vertical.append(Rule((box.left + box.right) / 2, box.top, box.bottom))
    return merged(horizontal, 0.6, 0.8), merged(vertical, 0.6, 0.8)


def merged(rules: Iterable[Rule], offset: float, gap: float) -> list[Rule]:
    """In order of position, with those joined that are within `offset` of one line and `gap` of each other."""
    wholes = []
    for line in _collinear(rules, offset):
        line.sort(key=lambda rule: rule.start)
        at, start, end = line[0]
        for rule in line[1:]:
            if rule.start - end > gap:
                wholes.append(Rule(at, start, end))
                at, start = rule.at, rule.start
            end = max(end, rule.end)
        wholes.append(Rule(at, start, end))
    return sorted(wholes)


def distinct(positions: Iterable[float], offset: float) -> list[float]:
    """In order, without those that are within `offset` of the one before."""
    kept: list[float] = []
    for position in sorted(positions):
        if not kept or position - kept[-1] > offset:
            kept.append(position)
    return kept


def crossing(rules: Sequence[Rule], position: float) -> list[float]:
    return [rule.at for rule in rules if rule.start <= position <= rule.end]


def _collinear(rules: Iterable[Rule], offset: float) -> list[list[Rule]]:
    lines: list[list[Rule]] = []
    for rule in sorted(rules):
        if not lines or rule.at - lines[-1][0].at > offset:
            lines.append([])
        lines[-1].append(rule)
    return lines
