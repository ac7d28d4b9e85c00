"""Gives each check its id, and puts the findings that matter most first."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from auditor.catalogue.words import fold
from auditor.model.check import Check, Severity, Verdict

_GRAVITY: list[Severity | None] = [*Severity, None]
_NUMBERING = re.compile(r"^[\d.\s)–-]+")


def with_ids(checks: Sequence[Check]) -> list[Check]:
    """An id comes from the rule and from what is judged, so that a finding keeps it in a new revision of the file."""
    seen = Counter[str]()
    result = []
    for check in checks:
        what = check.figure or fold(f"{_NUMBERING.sub('', check.section)}/{check.subject or check.at.render('en')}")
        key = f"{check.rule}|{what}"
        seen[key] += 1
        result.append(check.with_id(hashlib.sha256(f"{key}|{seen[key]}".encode()).hexdigest()[:12]))
    renamed = {old.id: new.id for old, new in zip(checks, result, strict=True) if old.id}
    return [
        replace(check, origins=tuple(renamed.get(each, each) for each in check.origins)) if check.origins else check
        for check in result
    ]


def ranked(checks: Sequence[Check]) -> tuple[Check, ...]:
    heirs = Counter(origin for check in checks for origin in check.origins)

    def weight(check: Check) -> tuple[int, int, int, float]:
        return _GRAVITY.index(check.severity), -len(check.changes), -heirs[check.id], -_deviation(check)

    findings = sorted((check for check in checks if check.verdict is Verdict.DISCREPANCY), key=weight)
    return (*findings, *(check for check in checks if check.verdict is not Verdict.DISCREPANCY))


def _deviation(check: Check) -> float:
    if not check.stated or not check.expected:
        return 0.0
    return abs(check.stated.value - check.expected.value) / max(
        abs(check.stated.value), abs(check.expected.value), 1e-300
    )
