"""The reviewer's work on one file."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Literal

from auditor.model.audit import Audit
from auditor.model.check import Check
from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.model.options import Correction, Options, Supplied
from auditor.review.anchors import Anchor


class Status(StrEnum):
    OPEN = "open"
    ACCEPTED = "accepted"
    DISMISSED = "dismissed"


@dataclass(frozen=True, slots=True)
class Decision:
    status: Status = Status.OPEN
    comment: str = ""


@dataclass(frozen=True, slots=True)
class Entry:
    """One piece of the reviewer's work, apart from any audit."""

    kind: Literal["decision", "correction", "supplied"]
    id: str
    """The id that its finding or figure had when it was saved, or the name of the input."""
    decision: Decision | None = None
    value: float | None = None
    unit: str = ""
    anchor: Anchor | None = None
    """Version 1 saved none, and a supplied input has none."""

    @property
    def key(self) -> str:
        """Tells it from the other unplaced entries, which may once have had the same id."""
        return hashlib.sha256(ascii(self).encode()).hexdigest()[:12]


@dataclass(frozen=True, slots=True)
class Letterhead:
    """What the letter says of the process and its author. An empty field becomes a blank to fill in."""

    agency: str = ""
    number: str = ""
    process: str = ""
    project: str = ""
    addressee: str = ""
    city: str = ""
    reviewer: str = ""
    registration: str = ""


@dataclass(frozen=True, slots=True)
class Review:
    """A saved review goes by the ids of its day: `attaching.py` gives it those of an audit before it is used."""

    file: str
    sha256: str
    decisions: Mapping[str, Decision] = field(default_factory=dict)
    """By `Check.id`."""
    corrections: tuple[Correction, ...] = ()
    supplied: tuple[Supplied, ...] = ()
    letterhead: Letterhead = Letterhead()
    finding_anchors: Mapping[str, Anchor] = field(default_factory=dict)
    figure_anchors: Mapping[str, Anchor] = field(default_factory=dict)
    unplaced: tuple[Entry, ...] = ()
    """What fits nothing in the audit for certain. It has no effect, and is kept until it is placed or discarded."""

    @classmethod
    def blank(cls, audit: Audit) -> "Review":
        return cls(audit.file, audit.sha256)

    def options(self, options: Options) -> Options:
        """`options` with the reviewer's corrections and supplied inputs added."""
        return replace(
            options, corrections=options.corrections + self.corrections, supplied=options.supplied + self.supplied
        )

    def require_file(self, audit: Audit) -> None:
        """Refuse the audit of any other file: in a new revision, an old correction would hide the new figure."""
        if audit.sha256 != self.sha256:
            raise AuditError(
                Message(
                    "These decisions were made on another file or another revision ({reviewed}), not on {file}; "
                    "to see what changed between revisions, use auditor compare.",
                    reviewed=self.file,
                    file=audit.file,
                )
            )

    def decision(self, check: Check) -> Decision:
        return self.decisions.get(check.id, Decision())

    def dismisses(self, check: Check) -> bool:
        return self.decision(check).status is Status.DISMISSED

    def outcome(self, audit: Audit) -> Literal["findings", "clear", "unchecked"]:
        """The audit's outcome, leaving out the dismissed findings."""
        return replace(audit, checks=tuple(check for check in audit.checks if not self.dismisses(check))).outcome

    def deciding(self, check_id: str, decision: Decision) -> "Review":
        decisions = {**self.decisions, check_id: decision}
        return replace(self, decisions={key: made for key, made in decisions.items() if made != Decision()})

    def having(self, status: Status, audit: Audit) -> list[Check]:
        return [finding for finding in audit.findings if self.decision(finding).status is status]

    def tally(self, audit: Audit) -> Counter[Status]:
        return Counter(self.decision(finding).status for finding in audit.findings)

    def accepting_the_rest(self, audit: Audit) -> "Review":
        """With every undecided finding accepted."""
        rest = {
            check.id: replace(self.decision(check), status=Status.ACCEPTED) for check in self.having(Status.OPEN, audit)
        }
        return replace(self, decisions={**self.decisions, **rest})

    def correcting(self, figure: str, value: float | None) -> "Review":
        """With that figure read as `value`. None goes back to the program's reading."""
        others = tuple(correction for correction in self.corrections if correction.figure != figure)
        return replace(self, corrections=others if value is None else (*others, Correction(figure, value)))

    def supplying(self, name: str, value: float | None, unit: str = "") -> "Review":
        """With that missing input given. None withdraws it."""
        others = tuple(supplied for supplied in self.supplied if supplied.name != name)
        return replace(self, supplied=others if value is None else (*others, Supplied(name, value, unit)))

    def entries(self) -> Iterator[Entry]:
        """The decisions, corrections and supplied inputs that are in effect."""
        for key, decision in self.decisions.items():
            yield Entry("decision", key, decision, anchor=self.finding_anchors.get(key))
        for each in self.corrections:
            yield Entry("correction", each.figure, value=each.value, anchor=self.figure_anchors.get(each.figure))
        for given in self.supplied:
            yield Entry("supplied", given.name, value=given.value, unit=given.unit)

    def has(self, entry: Entry, target: str) -> bool:
        """Whether the finding, figure or input `target` already has an entry of that kind."""
        if entry.kind == "decision":
            return target in self.decisions
        if entry.kind == "correction":
            return any(each.figure == target for each in self.corrections)
        return any(each.name == target for each in self.supplied)

    def placing(self, entry: Entry, target: str | None) -> "Review":
        """With the entry on the finding, figure or input `target`; among the unplaced, if that is None or taken."""
        if target is None or self.has(entry, target):
            return replace(self, unplaced=(*self.unplaced, entry))
        if entry.decision:
            return replace(self, decisions={**self.decisions, target: entry.decision})
        if entry.kind == "correction":
            return self.correcting(target, entry.value)
        return self.supplying(target, entry.value, entry.unit)

    def discarding(self, entry: Entry) -> "Review":
        """Without that unplaced entry."""
        return replace(self, unplaced=tuple(each for each in self.unplaced if each != entry))
