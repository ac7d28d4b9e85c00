"""What changed between two revisions of a memorial. Ids and names do the matching, so pages and rows may move."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from auditor.model.audit import Audit, DesignItem, FigureRead
from auditor.model.check import Amount, Check, Verdict

_Item = TypeVar("_Item")
_RECOMPUTED = (Verdict.CONFIRMED, Verdict.INHERITED)

# From the surest sign that two checks judge the same thing to the loosest. None matches nothing.
_KEYS: tuple[Callable[[Check], Hashable | None], ...] = (
    lambda check: check.id or None,
    lambda check: check.figure and (check.figure, check.rule),
    lambda check: check.figure,
    lambda check: check.subject and (check.rule, check.section, check.subject),
    # A section that was renamed gives new ids to a finding that was not touched.
    lambda check: check.stated and (check.rule, check.subject, check.stated),
)
# Likewise for figures. Their ids change when a section is renamed, or a workbook comes back as a PDF.
_NAMES: tuple[Callable[[FigureRead], Hashable | None], ...] = (
    lambda figure: figure.id,
    lambda figure: (figure.section, figure.label, figure.symbol),
    lambda figure: figure.label and (figure.label, figure.symbol),
    lambda figure: figure.quantity and (figure.section, figure.quantity),
)
_SIZE_NAMES: tuple[Callable[[DesignItem], Hashable], ...] = (
    lambda size: size.key,
    lambda size: (size.section, size.title.render("en")),
    lambda size: size.title.render("en"),
)


@dataclass(frozen=True, slots=True)
class Fate:
    """An old finding, and the check that judges the same thing in the new revision."""

    old: Check
    new: Check | None


@dataclass(frozen=True, slots=True)
class Comparison:
    old: Audit
    new: Audit
    mended: tuple[Fate, ...]
    remaining: tuple[Fate, ...]
    unconfirmed: tuple[Fate, ...]
    """No longer raised, but not recomputed either: deleting a wrong figure does not mend it."""
    introduced: tuple[Check, ...]
    changed_inputs: tuple[tuple[FigureRead, FigureRead], ...]
    removed_inputs: tuple[FigureRead, ...]
    added_inputs: tuple[FigureRead, ...]
    changed_design: tuple[tuple[DesignItem, DesignItem], ...]


def compare(old: Audit, new: Audit) -> Comparison:
    after = {was.id: now for was, now in _pairs(old.figures, new.figures, _NAMES)}
    kept = {figure.id for figure in after.values()}
    renamed = [replace(each, figure=after[each.figure].id) if each.figure in after else each for each in old.findings]
    successors = _successors(renamed, new.checks)
    fates = [Fate(finding, successors.get(index)) for index, finding in enumerate(old.findings)]
    followed = {id(check) for check in successors.values()}
    inputs = [figure for figure in old.figures if not figure.computed]
    same_sizes = _pairs(old.design, new.design, _SIZE_NAMES)

    def same(was: Amount, now: Amount) -> bool:
        if (old.format == "workbook") == (new.format == "workbook"):
            return _same(was, now)
        return _prints_as(was, now) if old.format == "workbook" else _prints_as(now, was)

    def ending_in(*verdicts: Verdict | None) -> tuple[Fate, ...]:
        return tuple(fate for fate in fates if (fate.new and fate.new.verdict) in verdicts)

    return Comparison(
        old,
        new,
        mended=ending_in(*_RECOMPUTED),
        remaining=ending_in(Verdict.DISCREPANCY),
        unconfirmed=ending_in(None, Verdict.DOUBTFUL, Verdict.UNVERIFIABLE),
        introduced=tuple(finding for finding in new.findings if id(finding) not in followed),
        changed_inputs=tuple(
            (was, now) for was in inputs if (now := after.get(was.id)) and not same(was.amount, now.amount)
        ),
        removed_inputs=tuple(figure for figure in inputs if figure.id not in after),
        added_inputs=tuple(figure for figure in new.figures if not figure.computed and figure.id not in kept),
        changed_design=tuple((was, now) for was, now in same_sizes if not same(was.printed, now.printed)),
    )


def _pairs(
    old: Sequence[_Item], new: Sequence[_Item], names: Sequence[Callable[[_Item], Hashable]]
) -> list[tuple[_Item, _Item]]:
    """Each old item with the same item in the new revision. A name that two items share pairs neither."""
    paired: dict[int, _Item] = {}
    for name in names:
        taken = set(map(id, paired.values()))
        before = _uniquely_named([item for item in old if id(item) not in paired], name)
        after = _uniquely_named([item for item in new if id(item) not in taken], name)
        paired |= {id(item): after[key] for key, item in before.items() if key in after}
    return [(item, paired[id(item)]) for item in old if id(item) in paired]


def _uniquely_named(items: list[_Item], name: Callable[[_Item], Hashable]) -> dict[Hashable, _Item]:
    counts = Counter(map(name, items))
    return {key: item for item in items if (key := name(item)) and counts[key] == 1}


def _successors(findings: list[Check], checks: tuple[Check, ...]) -> dict[int, Check]:
    """For each finding, by its index, the new check that matches it. A new finding succeeds one old finding at most."""
    successors: dict[int, Check] = {}
    gravest_first = sorted(
        checks, key=lambda check: (check.verdict in _RECOMPUTED, check.verdict is not Verdict.DISCREPANCY)
    )
    for key in _KEYS:
        taken = {id(check) for check in successors.values()}
        candidates = defaultdict(list)
        for check in gravest_first:
            if (found := key(check)) and not (check.verdict is Verdict.DISCREPANCY and id(check) in taken):
                candidates[found].append(check)
        for index, finding in enumerate(findings):
            if index not in successors and (matches := candidates.get(key(finding))):
                successors[index] = matches.pop(0) if matches[0].verdict is Verdict.DISCREPANCY else matches[0]
    return successors


def _same(one: Amount, other: Amount) -> bool:
    return one.unit == other.unit and math.isclose(one.value, other.value, rel_tol=1e-9)


def _prints_as(stored: Amount, printed: Amount) -> bool:
    """A workbook stores digits that its print does not show."""
    if printed.decimals is None or stored.unit != printed.unit:
        return _same(stored, printed)
    return abs(stored.value - printed.value) <= 0.500001 * 10.0**-printed.decimals
