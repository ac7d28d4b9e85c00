"""One memorial on the desk: its folder on disk, and its audit in memory."""

import hashlib
import os
import threading
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from auditor.model.errors import AuditError
from auditor.model.message import Listing, Message, Text
from auditor.model.options import Options
from auditor.pipeline import Result, audit_bytes, audit_document
from auditor.readers import load
from auditor.report.excerpt import Excerpts
from auditor.report.failures import explain_failure
from auditor.report.files import write_atomically
from auditor.report.view import ReportView
from auditor.review import Review, dump_review, load_review

MEMORIAL = "memorial"
DECISIONS = "decisions.json"


@dataclass(frozen=True, slots=True)
class Audited:
    result: Result
    options: Options
    """With the corrections that `result` rests on."""
    excerpts: Excerpts


class Case:
    """The decisions file is the only record of the reviewer's work: it is read before each change and written after."""

    def __init__(self, folder: Path, options: Options) -> None:
        self.folder = folder
        self.key = folder.name
        self.busy = False
        self.progress: tuple[int, int] | None = None
        """Pages done and pages in all. None until the work starts."""
        self.failure: Text | None = None
        self.cancelled = False
        self._options = options
        self._audited: Audited | None = None
        self._lock = threading.RLock()

    @staticmethod
    def key_of(data: bytes) -> str:
        return hashlib.sha256(data).hexdigest()[:16]

    @property
    def ready(self) -> bool:
        return self._audited is not None

    @property
    def name(self) -> str:
        try:
            return self.review().file
        except AuditError:
            return self.key

    @property
    def added_at(self) -> datetime:
        return datetime.fromtimestamp((self.folder / MEMORIAL).stat().st_mtime)

    def store(self, data: bytes, name: str) -> None:
        """Keep a copy of the file. Decisions made on the same file before are kept."""
        with self._lock:
            write_atomically(self.folder / MEMORIAL, data)
            try:
                self.review()
            except AuditError:
                self._keep_aside()
                self._save(Review(name, hashlib.sha256(data).hexdigest()))

    def review(self) -> Review:
        try:
            # Windows cannot replace a file while another thread reads it.
            with self._lock:
                return load_review(self.folder / DECISIONS)
        except AuditError as error:
            remedy = Message("To start the review afresh, drop the memorial on the desk again.")
            raise AuditError(Listing((error.message, remedy), " ")) from error

    def audit(self, password: str | None) -> None:
        """Read and audit the file, which may take minutes. It ends with the case ready or with its failure."""
        try:
            self._advance(0, 0)
            review = self.review()
            options = review.options(self._options)
            reading = replace(options, password=password or options.password, progress=self._advance)
            result = audit_bytes(load(self.folder / MEMORIAL), review.file, reading)
            self._audited = Audited(result, options, Excerpts(result.document))
        except Exception as error:
            self.failure = explain_failure(error)
        finally:
            self.busy, self.progress = False, None

    def forget(self) -> None:
        self._audited = None

    def current(self) -> tuple[Result, Review]:
        with self._lock:
            review = self.review()
            return self._under(review).result, review

    def view(self) -> ReportView:
        with self._lock:
            review = self.review()
            audited = self._under(review)
            return ReportView(audited.result.audit, review, audited.excerpts)

    def change(self, edit: Callable[[Review], Review]) -> None:
        """Save the edited decisions, unless the audit cannot run with them."""
        with self._lock:
            review = edit(self.review())
            self._under(review)
            self._save(review)

    def restore(self, review: Review) -> None:
        """Take over decisions made elsewhere on the same file. The present ones stay in the folder."""
        with self._lock:
            review.require_file(self._under(self.review()).result.audit)
            self._under(review)
            self._keep_aside()
            self._save(review)

    def _under(self, review: Review) -> Audited:
        """The audit with these corrections, run again from the document already read if they are new."""
        audited, options = self._audited, review.options(self._options)
        if audited is None:
            raise AuditError(self.failure or Message("This memorial is being read again: wait a moment."))
        if options != audited.options:
            result = audit_document(audited.result.document, review.file, audited.result.audit.sha256, options)
            audited = self._audited = Audited(result, options, audited.excerpts)
        return audited

    def _advance(self, done: int, total: int) -> None:
        if self.cancelled:
            raise AuditError(Message("The audit was cancelled."))
        self.progress = done, total

    def _save(self, review: Review) -> None:
        write_atomically(self.folder / DECISIONS, dump_review(review))

    def _keep_aside(self) -> None:
        decisions = self.folder / DECISIONS
        if decisions.exists():
            name = f"decisions-{datetime.now():%Y%m%d-%H%M%S}-{os.urandom(2).hex()}.json"
            write_atomically(self.folder / name, decisions.read_bytes())
