"""From the checks to what they mean for the works."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from auditor.checks.context import Context
from auditor.checks.hearing import Judgement
from auditor.diagnose.design import Rerun
from auditor.diagnose.doubt import weigh_doubts
from auditor.diagnose.grouping import grouped_by_row
from auditor.diagnose.inheritance import trace_inheritance
from auditor.diagnose.ranking import ranked, with_ids
from auditor.extract.ledger import Figure
from auditor.model.audit import DesignItem
from auditor.model.check import Check


@dataclass(frozen=True, slots=True)
class Conclusions:
    checks: tuple[Check, ...]
    design: tuple[DesignItem, ...]


def conclude(context: Context, checks: Sequence[Check], judgements: Mapping[Figure, Judgement]) -> Conclusions:
    checks = weigh_doubts(with_ids(checks), context.ledger.document)
    figures = {figure.id: figure for figure in judgements}
    alarms = [(figures[check.figure], check) for check in checks if check.is_alarm and check.figure in figures]
    elsewhere = {
        figure: check.expected.value
        for figure, check in alarms
        if check.expected and _is_judged_elsewhere(figure, check, judgements[figure])
    }
    wrong = {figure for figure, _ in alarms if judgements[figure].is_wrong} | elsewhere.keys()
    design = list(Rerun(context, judgements, wrong, elsewhere).design())
    changes: dict[str | None, list[str]] = defaultdict(list)
    for item, faults in design:
        for fault in faults if item.changed else ():
            changes[fault.id].append(item.key)
    checks = [
        replace(check, changes=tuple(changes[check.figure])) if check.is_alarm and check.figure in changes else check
        for check in checks
    ]
    return Conclusions(
        ranked(grouped_by_row(trace_inheritance(checks, {figure.id for figure in wrong}), figures)),
        tuple(item for item, _ in design),
    )


def _is_judged_elsewhere(figure: Figure, check: Check, judgement: Judgement) -> bool:
    """A table's total, a cell's range, or a figure copied wrongly from where it was worked out."""
    copied = check.rule == "consistency.conflict" and not figure.section.summary
    return not (judgement.is_wrong and judgement.trial) and (
        figure.in_table or copied or check.rule.startswith("cells.")
    )
