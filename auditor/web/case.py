"""One memorial on the desk: its folder on disk, and its audit in memory."""

import hashlib
import os
import threading
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from auditor.model.audit import Audit
from auditor.model.errors import AuditError
from auditor.model.message import Listing, Message, Text
from auditor.model.options import Options
from auditor.pipeline import audit_bytes
from auditor.readers import load
from auditor.report.excerpt import Excerpts
from auditor.report.failures import explain_failure
from auditor.report.files import write_atomically
from auditor.report.view import ReportView
from auditor.review import Entry, Review, dump_review, load_review
from auditor.review.attaching import Attacher, Reviewed
from auditor.review.storage import is_outdated

MEMORIAL = "memorial"
DECISIONS = "decisions.json"


@dataclass(frozen=True, slots=True)
class Audited:
    attacher: Attacher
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
        """As it is on disk, by the ids of the day that it was saved."""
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
            options = self._options
            reading = replace(options, password=password or options.password, progress=self._advance)
            result = audit_bytes(load(self.folder / MEMORIAL), review.file, reading)
            attacher = Attacher(result, options)
            attacher.attach(review)  # here, so that no page waits for it
            self._audited = Audited(attacher, Excerpts(result.document))
        except Exception as error:
            self.failure = explain_failure(error)
        finally:
            self.busy, self.progress = False, None

    def forget(self) -> None:
        self._audited = None

    def current(self) -> Reviewed:
        """The audit with the reviewer's values, and the decisions by its ids."""
        with self._lock:
            review = self.review()
            return self._at_hand().attacher.attach(review)

    def view(self) -> ReportView:
        with self._lock:
            result, review = self.current()
            return ReportView(result.audit, review, self._at_hand().excerpts)

    def likely(self, entry: Entry, audit: Audit) -> list[str]:
        """The ids in `audit` that an unplaced entry may belong to, the likeliest first."""
        with self._lock:
            return self._at_hand().attacher.likely(entry, audit)

    def change(self, edit: Callable[[Review], Review]) -> None:
        """Save the edited decisions, unless the audit cannot run with them. A file of version 1 stays in the folder."""
        with self._lock:
            attacher, (result, review) = self._at_hand().attacher, self.current()
            review = attacher.attach(attacher.anchored(edit(review), result.audit)).review
            if is_outdated((self.folder / DECISIONS).read_bytes()):
                self._keep_aside()
            self._save(review)

    def restore(self, review: Review) -> None:
        """Take over decisions made elsewhere on the same file. The present ones stay in the folder."""
        with self._lock:
            review = self._at_hand().attacher.attach(review).review
            self._keep_aside()
            self._save(review)

    def _at_hand(self) -> Audited:
        if (audited := self._audited) is None:
            raise AuditError(self.failure or Message("This memorial is being read again: wait a moment."))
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
