"""The files of a batch ranked, and their faults counted and grouped."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from auditor.batch.likeness import Sketch, number_templates, wording
from auditor.batch.records import Entry, Finding, Status
from auditor.model.message import Message

STATUSES: Mapping[Status, Message] = {
    "findings": Message("With errors or warnings"),
    "failed": Message("Could not be audited"),
    "unchecked": Message("Nothing to check"),
    "clear": Message("No errors or warnings"),
    "skipped": Message("Skipped"),
}
"""Worst first."""
COUNTS = {
    "error": Message("Errors"),
    "warning": Message("Warnings"),
    "note": Message("Notes"),
    "confirmed": Message("Confirmed figures"),
    "doubtful": Message("To be looked at"),
    "unverifiable": Message("Figures not checked"),
}


@dataclass(frozen=True, slots=True)
class Fault:
    """A fault and the memorials that have it. Identical files count as one memorial."""

    example: Finding
    entries: tuple[Entry, ...]
    template: int | None = None


@dataclass(frozen=True, slots=True)
class Summary:
    entries: tuple[Entry, ...]
    """Worst first."""
    templates: Mapping[Sketch, int]
    commonest: tuple[Fault, ...]
    """By rule."""
    shared: tuple[Fault, ...]
    """The same rule on the same figure, in two or more memorials of one template."""

    @classmethod
    def of(cls, entries: Sequence[Entry]) -> "Summary":
        templates = number_templates(entry.record.template for entry in entries)
        by_rule: _Groups = defaultdict(dict)
        by_template: _Groups = defaultdict(dict)
        originals = [entry for entry in entries if not entry.same_as]
        for number, entry in enumerate(originals):
            template = templates.get(entry.record.template)
            for finding in (each for each in entry.record.findings if each.is_alarm):
                by_rule[None, finding.rule, ""].setdefault(number, finding)
                if template:
                    by_template[template, finding.rule, wording(finding.subject)].setdefault(number, finding)
        shared = tuple(fault for fault in _faults(by_template, originals) if len(fault.entries) > 1)
        return cls(tuple(sorted(entries, key=_badness)), templates, _faults(by_rule, originals), shared)

    def tally(self) -> list[tuple[Status, int]]:
        found = Counter(entry.record.status for entry in self.entries)
        return [(status, found[status]) for status in STATUSES if found[status]]


_Groups = dict[tuple[int | None, str, str], dict[int, Finding]]
"""For a template, a rule and a subject: the first such finding of each memorial, by the memorial's number."""


def _faults(groups: _Groups, entries: Sequence[Entry]) -> tuple[Fault, ...]:
    faults = [
        Fault(next(iter(members.values())), tuple(entries[number] for number in members), template)
        for (template, _, _), members in groups.items()
    ]
    return tuple(sorted(faults, key=lambda fault: -len(fault.entries)))


def _badness(entry: Entry) -> tuple[int, int, int]:
    counts = entry.record.counts
    return list(STATUSES).index(entry.record.status), -counts.get("error", 0), -counts.get("warning", 0)
