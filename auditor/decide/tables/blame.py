"""Finds the few cells that account for all the broken rows, and the cells that merely follow from them."""

from collections import defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from auditor.derive.tables.formulas import ColumnFormula, Trial
from auditor.derive.tables.sheet import Sheet, Spot
from auditor.notation.interval import Interval

Break = tuple[ColumnFormula, int]
"""A formula, and a row that does not obey it."""
_NEWTON_STEPS = 8


@dataclass(frozen=True, slots=True)
class Culprit:
    value: Interval
    """What the cell should hold."""
    fit: ColumnFormula
    row: int
    """The formula and the row that say so. The cell may be an input of it, if it breaks other formulas too."""


@dataclass(slots=True)
class Blame:
    culprits: dict[Spot, Culprit] = field(default_factory=dict)
    cleared: set[Spot] = field(default_factory=set)
    """Results that disagree with a wrong cell, and agree with what it should hold."""

    def corrections(self, spots: Iterable[Spot]) -> dict[Spot, Interval]:
        return {spot: self.culprits[spot].value for spot in spots if spot in self.culprits}


def assign_blame(sheet: Sheet, breaks: Sequence[Break], searching: bool) -> Blame:
    """`searching` looks for a single wrong cell behind several breaks, which takes time."""
    blame = Blame()
    involved: dict[Spot, list[Break]] = defaultdict(list)
    for fit, row in breaks:
        for spot in dict.fromkeys((Spot(row, fit.result), *fit.spots(sheet, row))):
            involved[spot].append((fit, row))
    standing = set(breaks)
    results = {Spot(row, fit.result) for fit, row in breaks}
    for spot in sorted(involved, key=lambda spot: (-len(involved[spot]), spot not in results, spot)):
        shared = [each for each in involved[spot] if each in standing]
        if searching and len(shared) > 1 and (culprit := _mends_all(sheet, spot, shared)):
            blame.culprits[spot] = culprit
            blame.cleared |= {Spot(row, fit.result) for fit, row in shared} - {spot}
            standing -= set(shared)
    for fit, row in sorted(standing, key=lambda each: (each[1], each[0].result)):
        with sheet.changed(blame.corrections(fit.spots(sheet, row))):
            mended = fit.holds_at(sheet, row)
        if mended:
            blame.cleared.add(Spot(row, fit.result))
        else:
            blame.culprits[Spot(row, fit.result)] = Culprit(_predicted(sheet, fit, row), fit, row)
    return blame


def _predicted(sheet: Sheet, fit: ColumnFormula, row: int) -> Interval:
    return fit.predict(sheet, np.array([row])).interval(0)


def _mends_all(sheet: Sheet, spot: Spot, breaks: Sequence[Break]) -> Culprit | None:
    own = [(fit, row) for fit, row in breaks if Spot(row, fit.result) == spot]
    for fit, row in (*own, *breaks[:4]):
        value = _predicted(sheet, fit, row) if (fit, row) in own else _implied(sheet, spot, fit, row)
        with sheet.changed({spot: value}):
            mended = all(other.holds_at(sheet, at) for other, at in breaks)
        if mended:
            return Culprit(_predicted(sheet, *own[0]), *own[0]) if own else Culprit(value, fit, row)
    return None


def _implied(sheet: Sheet, spot: Spot, fit: ColumnFormula, row: int) -> Interval:
    """The value of an input that gives the row's result."""

    def result(value: float) -> np.float64:
        with sheet.changed({spot: Interval.exact(value)}):
            return np.float64(_predicted(sheet, fit, row).value)

    target, value = sheet.stated[fit.result].value[row], float(sheet.stated[spot.column].value[spot.row])
    for _ in range(_NEWTON_STEPS):
        found, nudge = result(value), abs(value) * 1e-6 + 1e-9
        step = float((target - found) * nudge / (result(value + nudge) - found))
        value = value + step if value + step > 0 or value <= 0 else value / 3
        if not abs(step) > 1e-6 * abs(value):
            break
    return Interval.exact(value)


def heirs(sheet: Sheet, trials: Sequence[Trial], origins: Mapping[Spot, str]) -> dict[Spot, str]:
    """The cells that hold with a wrong input, each with the finding that it comes from."""
    readers: dict[int, list[tuple[Trial, Mapping[int, list[int]] | None]]] = defaultdict(list)
    for trial in trials if origins else ():
        for term in trial.fit.columns:
            readers[term.column].append((trial, None if term.rows == "same" else _inverse(term.links(sheet).tolist())))
    found: dict[Spot, str] = {}
    queue = deque(origins.items())
    while queue:
        spot, origin = queue.popleft()
        for trial, takers in readers[spot.column]:
            for row in (spot.row,) if takers is None else takers.get(spot.row, ()):
                heir = Spot(row, trial.fit.result)
                if heir not in found and heir not in origins and trial.holds[row]:
                    found[heir] = origin
                    queue.append((heir, origin))
    return found


def _inverse(links: Sequence[Sequence[int]]) -> Mapping[int, list[int]]:
    takers = defaultdict(list)
    for row, sources in enumerate(links):
        for source in sources:
            takers[source].append(row)
    return takers
