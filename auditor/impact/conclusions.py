"""From the checks to what they mean for the works."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from auditor.decide.verdicts import Judgement
from auditor.derive.binder import Binder
from auditor.impact.design import Rerun
from auditor.impact.doubt import weigh_doubts
from auditor.impact.grouping import grouped_by_row
from auditor.impact.inheritance import trace_inheritance
from auditor.impact.ranking import ranked, with_ids
from auditor.limits.conflicts import CONFLICT
from auditor.model.audit import DesignItem
from auditor.model.check import Check
from auditor.parse.ledger import PRINTING, Figure


@dataclass(frozen=True, slots=True)
class Conclusions:
    checks: tuple[Check, ...]
    design: tuple[DesignItem, ...]


def conclude(binder: Binder, checks: Sequence[Check], judgements: Sequence[Judgement]) -> Conclusions:
    figures = binder.memorial.figures
    checks = weigh_doubts(with_ids(checks), binder.memorial.ledger.document)
    index = {figure.id: at for at, figure in enumerate(figures)}
    alarms = [(index[check.figure], check) for check in checks if check.is_alarm and check.figure in index]
    elsewhere = {
        at: check.expected.value for at, check in alarms if check.expected and _is_judged_elsewhere(figures[at], check)
    }
    wrong = {at for at, _ in alarms if judgements[at].is_wrong} | elsewhere.keys()
    design = list(Rerun(binder, judgements, wrong, elsewhere).design())
    changes: dict[str | None, list[str]] = defaultdict(list)
    for item, faults in design:
        for fault in faults if item.changed else ():
            changes[figures[fault].id].append(item.key)
    checks = [
        replace(check, changes=tuple(changes[check.figure])) if check.is_alarm and check.figure in changes else check
        for check in checks
    ]
    traced = trace_inheritance(checks, {figures[at].id for at in wrong})
    grouped = grouped_by_row(traced, {figure.id: figure for figure in figures})
    return Conclusions(ranked(list(map(_on_whole_figures, grouped))), tuple(item for item, _ in design))


def _is_judged_elsewhere(figure: Figure, check: Check) -> bool:
    """A table's cell or total, a cell's range, or a result copied wrongly from where it was worked out."""
    is_miscopied = check.rule == CONFLICT and not (figure.section.summary or figure.has_trait("chosen"))
    return is_miscopied or check.rule.startswith(("cells.", "table."))


def _on_whole_figures(check: Check) -> Check:
    """The audit lists a figure once, however many units it is printed in."""
    if not any(PRINTING in (each or "") for each in (check.figure, *(given.figure for given in check.inputs))):
        return check
    inputs = tuple(replace(each, figure=each.figure and each.figure.partition(PRINTING)[0]) for each in check.inputs)
    return replace(check, figure=None if PRINTING in (check.figure or "") else check.figure, inputs=inputs)
