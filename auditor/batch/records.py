"""What a batch keeps of each file: enough for the summaries, without opening its report again."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from auditor.batch.likeness import template_sketch
from auditor.model.audit import Audit
from auditor.model.check import Check, Severity
from auditor.model.message import Language

Status = Literal["findings", "failed", "unchecked", "clear", "skipped"]


@dataclass(frozen=True, slots=True)
class Finding:
    rule: str
    title: str
    severity: str
    place: str
    subject: str
    message: str
    stated: float | None
    expected: float | None
    unit: str

    @property
    def is_alarm(self) -> bool:
        return self.severity != Severity.NOTE


@dataclass(frozen=True, slots=True)
class Record:
    status: Status
    cause: str = ""
    """Why the file, or a part of it, was not audited."""
    counts: Mapping[str, int] = field(default_factory=dict)
    """Of discrepancies by severity, and of the other checks by verdict."""
    findings: tuple[Finding, ...] = ()
    template: tuple[int, ...] = ()
    report: str = ""
    """Its path from the output folder."""


@dataclass(frozen=True, slots=True)
class Entry:
    """One line of the summary."""

    label: str
    record: Record
    same_as: str = ""
    """The label of the identical file that was audited in its place."""


def record_of(audit: Audit, lang: Language) -> Record:
    return Record(
        audit.outcome,
        " ".join(dict.fromkeys(notice.message.render(lang) for notice in audit.notices if notice.unread)),
        dict(Counter((check.severity or check.verdict).value for check in audit.checks)),
        tuple(_finding(check, audit, lang) for check in audit.findings),
        template_sketch(figure.label for figure in audit.figures),
    )


def _finding(check: Check, audit: Audit, lang: Language) -> Finding:
    rule, amount = audit.rules.get(check.rule), check.stated or check.expected
    return Finding(
        check.rule,
        rule.title.render(lang) if rule else check.rule,
        (check.severity or Severity.ERROR).value,
        check.at.render(lang),
        check.subject,
        check.message.render(lang),
        float(check.stated.value) if check.stated else None,
        float(check.expected.value) if check.expected else None,
        amount.unit if amount else "",
    )
