"""Where a figure or a finding stands and what is printed there. Ids change with the program; these do not."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from auditor.model.audit import Audit, FigureRead
from auditor.model.check import Amount, Check, Severity
from auditor.model.place import Box, Place
from auditor.notation.numbers import read_number

_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
_SAME_EXPECTATION = 0.01


@dataclass(frozen=True, slots=True)
class Anchor:
    """A finding on a figure has that figure's anchor, and what it says of it."""

    at: Place
    printed: Amount | None
    """As the program read it, before any correction."""
    label: str = ""
    symbol: str = ""
    twin: tuple[int, int] = (1, 1)
    """Which one it is, and of how many, where figures share all the above, as the columns of a line of text may."""
    rule: str = ""
    severity: Severity | None = None
    expected: Amount | None = None


class Anchors:
    """The anchors of one file. It takes the audit without the reviewer's values."""

    def __init__(self, as_read: Audit) -> None:
        self._figures = {figure.id: figure for figure in as_read.figures}
        self._near: dict[object, list[FigureRead]] = defaultdict(list)
        for figure in as_read.figures:
            self._near[_address(figure.at)].append(figure)

    def of_figure(self, figure_id: str) -> Anchor | None:
        """The anchor of the figure with that id, or None if the file prints no such figure."""
        if (figure := self._figures.get(figure_id)) is None:
            return None
        looks = (figure.at, figure.amount, figure.label, figure.symbol)
        near = self._near[_address(figure.at)]
        twins = [each.id for each in near if each is figure or (each.at, each.amount, each.label, each.symbol) == looks]
        twin = twins.index(figure.id) + 1, len(twins)
        return Anchor(figure.at, _finite(figure.amount), figure.label, figure.symbol, twin)

    def of_finding(self, finding: Check) -> Anchor:
        """The anchor of a finding, whether or not the reviewer's values led to it."""
        spot = self.of_figure(finding.figure or "") or Anchor(finding.at, _finite(finding.stated), finding.subject)
        return replace(spot, rule=finding.rule, severity=finding.severity, expected=_finite(finding.expected))

    def figures_at(self, anchor: Anchor) -> dict[str, Anchor]:
        """The anchors, by id, of the figures at that anchor's place, whatever their values."""
        near = self._near.get(_address(anchor.at), ())
        return {each.id: own for each in near if same_place(anchor.at, each.at) and (own := self.of_figure(each.id))}


def find(anchor: Anchor, old_id: str, among: Mapping[str, Anchor], cited: Collection[str] = ()) -> str | None:
    """The id, `among` today's anchors, of what `anchor` was made from. None where nothing fits, or several do.

    `cited` are the rules of today's checks.
    """
    found = [key for key, other in among.items() if _same_print(anchor, other) and _same_claim(anchor, other, cited)]
    ties: Sequence[Callable[[str], bool]] = (
        lambda key: _same_words(anchor, among[key]),
        lambda key: among[key].rule == anchor.rule,
        lambda key: _same_expectation(anchor, among[key]),
        lambda key: key == old_id,
    )
    for agrees in ties:
        found = list(filter(agrees, found)) or found
    return found[0] if len(found) == 1 else None


def same_place(one: Place, other: Place) -> bool:
    """Whether two readings of one file point at the same spot. A box may move a little from one to the next."""
    if _address(one) != _address(other):
        return False
    if one.box and other.box:
        return _holds_middle(one.box, other.box) or _holds_middle(other.box, one.box)
    # Paragraphs are counted by the reader, and a new one may count differently.
    shorter, longer = sorted(("".join(place.text.casefold().split()) for place in (one, other)), key=len)
    return bool(one.cell) or shorter in longer


def same_value(one: Amount | None, other: Amount | None) -> bool:
    """Whether the numbers are equal. The unit is left out, since it is the program's reading of what is printed."""
    return math.isclose(one.value, other.value, rel_tol=1e-9) if one and other else one is other


def _same_print(one: Anchor, other: Anchor) -> bool:
    if not (same_place(one.at, other.at) and same_value(one.printed, other.printed)):
        return False
    return (_stands_alone(one) and _stands_alone(other)) or (_same_words(one, other) and one.twin == other.twin)


def _stands_alone(anchor: Anchor) -> bool:
    """In `K1 = 1,2 e K2 = 1,2`, the place and the value do not tell which figure is meant."""
    if anchor.printed is None:
        return bool(anchor.at.cell)
    value = abs(anchor.printed.value)
    printings = sum(
        any((read := read_number(digits, point)) and math.isclose(read.value, value) for point in (False, True))
        for digits in _NUMBER.findall(anchor.at.text)
    )
    return printings <= 1 and anchor.twin == (1, 1)


def _same_words(one: Anchor, other: Anchor) -> bool:
    return (one.label, one.symbol) == (other.label, other.symbol)


def _same_claim(one: Anchor, other: Anchor, cited: Collection[str]) -> bool:
    """To dismiss one thing said of a figure is not to dismiss whatever else may be said of it."""
    if one.rule == other.rule:
        return True
    if one.expected or other.expected:
        return _same_expectation(one, other)
    # A rule that is still cited was not renamed: its finding is gone, and this is another.
    return one.severity is other.severity and one.rule not in cited


def _same_expectation(one: Anchor, other: Anchor) -> bool:
    if one.expected and other.expected:
        return math.isclose(one.expected.value, other.expected.value, rel_tol=_SAME_EXPECTATION)
    return one.expected is other.expected


def _address(place: Place) -> object:
    return place.sheet, place.cell, place.page, place.line, place.paragraph


def _holds_middle(outer: Box, inner: Box) -> bool:
    across, down = (inner.left + inner.right) / 2, (inner.top + inner.bottom) / 2
    return outer.left <= across <= outer.right and outer.top <= down <= outer.bottom


def _finite(amount: Amount | None) -> Amount | None:
    """JSON cannot hold the others."""
    return amount if amount and math.isfinite(amount.value) else None
