"""The report's first screen: the conclusion, and how much was checked."""

from collections import Counter
from dataclasses import dataclass

from auditor.model.audit import Audit
from auditor.model.check import Check, Severity, Verdict
from auditor.model.message import Listing, Message, Text
from auditor.report.unplaced import unplaced_warning
from auditor.report.wording import joined
from auditor.review import Review


@dataclass(frozen=True, slots=True)
class Overview:
    tone: str
    """"error", "warning", "clear", or "unchecked" wherever silence might pass for approval."""
    conclusion: Text
    caveats: tuple[Text, ...]
    counts: Counter[Verdict]
    coverage: Text


def coverage_of(audit: Audit) -> Text:
    """One sentence on the results, and one on the checks that do not show a figure to be right."""
    coverage = audit.coverage
    results = Message(
        "Results recomputed: {recomputed} of {results}.", recomputed=coverage.recomputed, results=coverage.results
    )
    others = (
        (coverage.repeats, Message("repeats compared: {count}", count=coverage.repeats)),
        (coverage.limits, Message("limits applied: {count}", count=coverage.limits)),
        (coverage.cells, Message("cells checked only against their own formula: {count}", count=coverage.cells)),
    )
    apart = Listing(tuple(said for count, said in others if count), "; ")
    return Listing((results, Message("Counted apart, {others}.", others=apart)), " ") if apart.items else results


def overview_of(audit: Audit, review: Review) -> Overview:
    counts = Counter(check.verdict for check in audit.checks)
    alarms = [check for check in audit.findings if check.is_alarm and not review.dismisses(check)]
    dismissed = sum(map(review.dismisses, audit.findings))
    notes = sum(not check.is_alarm and not review.dismisses(check) for check in audit.findings)
    unread = any(notice.unread for notice in audit.notices)
    caveats = _caveats(counts, notes, dismissed, unread, len(review.corrections) + len(review.supplied))
    caveats = (*caveats, *unplaced_warning(review))
    coverage = coverage_of(audit)
    if alarms:
        tone = "error" if any(check.severity is Severity.ERROR for check in alarms) else "warning"
        return Overview(tone, _with_alarms(alarms), caveats, counts, coverage)
    if review.outcome(audit) == "unchecked":
        nothing = Message("Nothing in this file could be checked, so this report does not say that it is right.")
        return Overview("unchecked", nothing, caveats, counts, coverage)
    gaps = counts[Verdict.DOUBTFUL] + counts[Verdict.UNVERIFIABLE]
    if unread or gaps > counts[Verdict.CONFIRMED]:
        partly = Message("Only part of the memorial could be checked; that part has no outstanding error or warning.")
        return Overview("unchecked", partly, caveats, counts, coverage)
    if dismissed:
        return Overview("clear", Message("No error or warning remains after the review."), caveats, counts, coverage)
    return Overview(
        "clear", Message("No error or warning was found in what could be checked."), caveats, counts, coverage
    )


def _with_alarms(alarms: list[Check]) -> Text:
    errors = sum(check.severity is Severity.ERROR for check in alarms)
    warnings = len(alarms) - errors
    found = joined(
        _counted(errors, Message("1 error"), Message("{count} errors", count=errors))
        + _counted(warnings, Message("1 warning"), Message("{count} warnings", count=warnings))
    )
    changing = sum(bool(check.changes) for check in alarms)
    if not changing:
        return Message("The memorial has {found}.", found=found)
    if len(alarms) == 1:
        return Message("The memorial has {found}, which changes the design of the works.", found=found)
    if changing == len(alarms):
        return Message("The memorial has {found}, which change the design of the works.", found=found)
    if changing == 1:
        return Message("The memorial has {found}; 1 of them changes the design of the works.", found=found)
    return Message(
        "The memorial has {found}; {count} of them change the design of the works.", found=found, count=changing
    )


def _caveats(counts: Counter[Verdict], notes: int, dismissed: int, unread: bool, entered: int) -> tuple[Text, ...]:
    doubts, gaps = counts[Verdict.DOUBTFUL], counts[Verdict.UNVERIFIABLE]
    return (
        *_counted(notes, Message("There is 1 minor note."), Message("There are {count} minor notes.", count=notes)),
        *([Message("Part of the file could not be read.")] if unread else []),
        *_counted(
            doubts,
            Message("1 figure may be wrong, and is listed to be looked at."),
            Message("{count} figures may be wrong, and are listed to be looked at.", count=doubts),
        ),
        *_counted(
            gaps,
            Message("1 figure could not be checked."),
            Message("{count} figures could not be checked.", count=gaps),
        ),
        *_counted(
            dismissed,
            Message("The reviewer dismissed 1 finding."),
            Message("The reviewer dismissed {count} findings.", count=dismissed),
        ),
        *_counted(
            entered,
            Message("The audit uses 1 value entered by the reviewer."),
            Message("The audit uses {count} values entered by the reviewer.", count=entered),
        ),
    )


def _counted(count: int, one: Text, many: Text) -> list[Text]:
    return [] if count == 0 else [one if count == 1 else many]
