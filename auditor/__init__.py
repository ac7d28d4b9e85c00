"""Audits the memorial de cálculo of a water-supply project."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from auditor.model.audit import Audit
from auditor.model.check import Check, Severity, Verdict
from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.version import __version__

__all__ = ["Audit", "AuditError", "Check", "Severity", "Verdict", "__version__", "audit"]


def audit(
    path: str | PathLike[str],
    *,
    profile: str | None = None,
    rules: Iterable[str | PathLike[str]] = (),
    pages: Iterable[int] | None = None,
    password: str | None = None,
) -> Audit:
    """Audit one file, writing nothing. Raises AuditError where the file or an argument cannot be used.

    `profile` names the set of limits, `rules` are folders of further rules, and `pages`, counted from 1, and
    `password` apply to PDFs.
    """
    from auditor.pipeline import audit_file

    folders = [rules] if isinstance(rules, str | PathLike) else rules
    options = Options(profile, tuple(map(Path, folders)), None if pages is None else frozenset(pages), password)
    return audit_file(Path(path), options).audit
