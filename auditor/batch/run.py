"""A batch from start to end: find the files, audit those that are new, write the summaries."""

import hashlib
from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing
from dataclasses import astuple, dataclass, replace
from functools import cached_property
from pathlib import Path

from auditor.batch import folder
from auditor.batch.index import Index
from auditor.batch.job import Job, Settings, pack_rules, program_identity
from auditor.batch.records import Entry, Record
from auditor.batch.runners import LocalRunner, Runner
from auditor.batch.sources import Finder, Opener, Source
from auditor.batch.summary import Summary
from auditor.batch.worker import Guard
from auditor.model.errors import AuditError
from auditor.model.message import Language, Message
from auditor.model.options import Options
from auditor.readers import office, scan

Progress = Callable[[int, int], None]
"""Called with the files done and the files in all."""


@dataclass(frozen=True, slots=True)
class Plan:
    inputs: Sequence[Path]
    out: Path
    lang: Language
    options: Options
    guard: Guard
    workers: int
    scheduler: str | None = None
    retry: bool = False
    """Audit again the files that failed before."""


def run_batch(plan: Plan, progress: Progress | None = None) -> tuple[Summary, int]:
    """The summary, and how many files had to be audited."""
    options = plan.options
    settings = Settings(plan.lang, options.profile, options.password, pack_rules(options.rules), program_identity())
    folder.prepare(plan.out, plan.inputs)
    with ExitStack() as stack:
        opener = stack.enter_context(closing(Opener()))
        sources = Finder(opener, plan.out, plan.lang).find(plan.inputs)
        if not sources:
            raise AuditError(Message("There are no files there."))
        index = stack.enter_context(closing(Index(plan.out / folder.INDEX)))
        run = _Run(plan, settings, sources, index, stack)
        summary = Summary.of(run.audit(opener, progress or (lambda done, total: None)))
        run.write(summary)
    return summary, run.audited


class _Run:
    def __init__(self, plan: Plan, settings: Settings, sources: list[Source], index: Index, stack: ExitStack) -> None:
        self._plan, self._settings, self._sources, self._index, self._stack = plan, settings, sources, index, stack
        # Installing Tesseract or LibreOffice changes what can be read.
        self._basis = repr((astuple(settings), scan.available(), bool(office.find()))).encode()
        self._guard = f"{plan.guard.seconds} s, {plan.guard.megabytes} MB"
        wanted = sum(source.settled is None for source in sources)
        self._ocr_workers = 1 if plan.scheduler else max(1, plan.workers // max(1, wanted))
        self._records: dict[str, Record] = {}
        self._under_way: dict[str, str] = {}
        """The name of each file being audited, by key."""
        self.audited = 0

    def audit(self, opener: Opener, progress: Progress) -> list[Entry]:
        started: dict[Source, str | Record] = {}
        # ZIP by ZIP, and the largest first, so that no long audit is left to run alone at the end.
        for source in sorted(self._sources, key=_reading_order):
            started[source] = source.settled or self._start(source, opener)
            progress(len(started) - len(self._under_way), len(self._sources))
        while self._under_way:
            self._finish_one()
            progress(len(started) - len(self._under_way), len(self._sources))
        first_with: dict[str, Source] = {}
        entries = []
        for source in self._sources:
            if isinstance(key := started[source], Record):
                entries.append(Entry(source.label, key))
            else:
                first = first_with.setdefault(key, source)
                entries.append(Entry(source.label, self._records[key], "" if first is source else first.label))
        return entries

    def write(self, summary: Summary) -> None:
        """Unless they are up to date: writing them would be most of a run in which nothing has changed."""
        content = hashlib.sha256(repr(summary.entries).encode() + self._basis).hexdigest()
        out = self._plan.out
        if not self._index.has_summaries(f"{content} {folder.state_of_summaries(out)}"):
            from auditor.batch.writing import write_summaries

            write_summaries(summary, out, self._plan.lang)
            self._index.put_summaries(f"{content} {folder.state_of_summaries(out)}")

    def _start(self, source: Source, opener: Opener) -> str | Record:
        """The key under which the file's record is or will be, or the record of why it could not be read."""
        try:
            data = opener.read(source)
        except AuditError as error:
            return Record("failed", error.message.render(self._plan.lang))
        key = hashlib.sha256(hashlib.sha256(data).digest() + self._basis).hexdigest()
        if key in self._records or key in self._under_way:
            return key
        if record := self._remembered(key):
            self._records[key] = record
            return key
        while len(self._under_way) >= self._runner.room():
            self._finish_one()
        self._runner.submit(Job(key, source.name, data, self._settings, self._ocr_workers))
        self._under_way[key] = source.name
        return key

    def _remembered(self, key: str) -> Record | None:
        record = self._index.get(key, self._guard)
        if record is None:
            return None
        still_good = not self._plan.retry if record.status == "failed" else folder.has_report(self._plan.out, record)
        return record if still_good else None

    def _finish_one(self) -> None:
        key, done = self._runner.next_done()
        name, record = self._under_way.pop(key), done.record
        if done.html:
            record = replace(record, report=folder.save_report(self._plan.out, name, key, done))
        self._index.put(key, self._guard, record)
        self._records[key] = record
        self.audited += 1

    @cached_property
    def _runner(self) -> Runner:
        """Made only if there is something to audit."""
        plan = self._plan
        runner: Runner
        if plan.scheduler:
            from auditor.batch.cluster import ClusterRunner

            runner = ClusterRunner(plan.scheduler, plan.guard, plan.lang)
        else:
            runner = LocalRunner(plan.workers, plan.guard)
        self._stack.callback(runner.close)
        return runner


def _reading_order(source: Source) -> tuple[str, tuple[int, ...], int]:
    return str(source.path) if source.members else "", source.members[:-1], -source.size
