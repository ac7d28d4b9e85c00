"""The audit of one file of a batch. A job carries all that it needs, so it runs as well on another machine."""

import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from auditor.batch.records import Record, record_of
from auditor.model.message import Language, Text
from auditor.model.options import Options
from auditor.report.failures import explain_failure

RuleFolder = tuple[tuple[str, bytes], ...]
"""The path and the content of each rule file."""


@dataclass(frozen=True, slots=True)
class Settings:
    """Everything but the file's content that a result depends on."""

    lang: Language
    profile: str | None
    password: str | None = field(repr=False)
    rules: tuple[RuleFolder, ...]
    program: str
    """The program's version and the fingerprint of its own rules."""


@dataclass(frozen=True, slots=True)
class Job:
    key: str
    name: str
    data: bytes = field(repr=False)
    settings: Settings
    ocr_workers: int = 1


@dataclass(frozen=True, slots=True)
class Done:
    record: Record
    html: bytes = b""
    json: bytes = b""

    @classmethod
    def failure(cls, cause: Text, lang: Language) -> "Done":
        return cls(Record("failed", cause.render(lang)))


def program_identity() -> str:
    from auditor.catalogue import fingerprint
    from auditor.version import __version__

    return f"{__version__} ({fingerprint(())})"


def pack_rules(folders: Sequence[Path]) -> tuple[RuleFolder, ...]:
    return tuple(
        tuple((path.relative_to(folder).as_posix(), path.read_bytes()) for path in sorted(folder.rglob("*.toml")))
        for folder in folders
    )


def audit_job(job: Job, progress: Callable[[int, int], None]) -> Done:
    from auditor.pipeline import audit_bytes
    from auditor.report.html import render_report
    from auditor.report.json_output import dumps, to_json

    settings, lang = job.settings, job.settings.lang
    try:
        options = Options(
            profile=settings.profile,
            rules=tuple(map(_unpacked, settings.rules)),
            password=settings.password,
            workers=job.ocr_workers,
            progress=progress,
        )
        result = audit_bytes(job.data, job.name, options)
        html = render_report(result, lang).encode(errors="replace")
        return Done(record_of(result.audit, lang), html, dumps(to_json(result.audit, lang)).encode())
    except Exception as error:
        return Done.failure(explain_failure(error), lang)


@cache
def _unpacked(rules: RuleFolder) -> Path:
    """In the worker's own temporary folder, which goes when the worker does."""
    folder = Path(tempfile.mkdtemp())
    for name, content in rules:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder
