"""One mistake, one finding: a figure that follows from a wrong one is inherited, and is listed under it."""

from collections import defaultdict
from collections.abc import Sequence, Set
from dataclasses import replace

from auditor.model.check import Check, Severity, Verdict
from auditor.model.message import Message


def trace_inheritance(checks: Sequence[Check], wrong: Set[str]) -> list[Check]:
    """`wrong` holds the ids of the figures whose value is wrong, and not merely their printed formula."""
    origins: dict[str, dict[str, Check]] = defaultdict(dict)
    users: dict[str, list[Check]] = defaultdict(list)
    for check in checks:
        if (
            check.figure
            and check.figure in wrong
            and check.verdict is Verdict.DISCREPANCY
            and check.severity is not Severity.NOTE
        ):
            origins[check.figure][check.id] = check
        passes_it_on = check.verdict is Verdict.DISCREPANCY and check.figure in wrong and check.accepted
        for source in check.inputs if check.verdict is Verdict.CONFIRMED or passes_it_on else ():
            users[source.figure or ""].append(check)
    inherited: dict[str, dict[str, Check]] = defaultdict(dict)
    waiting = list(origins)
    while waiting:
        figure = waiting.pop()
        for check in users[figure]:
            if origins[figure].keys() - inherited[check.id].keys():
                inherited[check.id] |= origins[figure]
                # A size that passes against a wrong requirement is in doubt, but its own value feeds on nothing.
                if check.figure and (check.accepted or check.rule == "consistency.repeated"):
                    origins[check.figure] |= origins[figure]
                    waiting.append(check.figure)
    return [
        _inherited(check, list(inherited[check.id].values()))
        if inherited.get(check.id) and check.verdict is Verdict.CONFIRMED
        else check
        for check in checks
    ]


def _inherited(check: Check, origins: Sequence[Check]) -> Check:
    first = origins[0]
    message = Message(
        "{finding} But it rests on {origin} ({place}), which is wrong.",
        finding=check.message,
        origin=first.subject,
        place=first.at,
    )
    return replace(check, verdict=Verdict.INHERITED, message=message, origins=tuple(origin.id for origin in origins))
