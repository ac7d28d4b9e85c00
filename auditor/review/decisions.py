"""The reviewer's work on one file."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Literal

from auditor.model.audit import Audit
from auditor.model.check import Check
from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.model.options import Correction, Options, Supplied


class Status(StrEnum):
    OPEN = "open"
    ACCEPTED = "accepted"
    DISMISSED = "dismissed"


@dataclass(frozen=True, slots=True)
class Decision:
    status: Status = Status.OPEN
    comment: str = ""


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
    file: str
    sha256: str
    decisions: Mapping[str, Decision] = field(default_factory=dict)
    """By `Check.id`."""
    corrections: tuple[Correction, ...] = ()
    supplied: tuple[Supplied, ...] = ()
    letterhead: Letterhead = Letterhead()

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
