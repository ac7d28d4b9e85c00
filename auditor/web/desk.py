"""The memorials on the desk, and the queue that audits them one at a time."""

import queue
import re
import shutil
import threading
from pathlib import Path

from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.model.options import Options
from auditor.web.case import MEMORIAL, Case

MOST_IN_MEMORY = 12
_KEY = re.compile(r"[0-9a-f]{16}")


class Desk:
    def __init__(self, folder: Path, options: Options) -> None:
        try:
            folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            kept = [path for path in folder.iterdir() if _KEY.fullmatch(path.name) and (path / MEMORIAL).is_file()]
        except OSError as error:
            raise AuditError(
                Message("The folder {path} cannot hold the reviews; choose another with --data.", path=str(folder))
            ) from error
        self.folder = folder
        self._options = options
        # From the least recently used to the most.
        self._cases = {path.name: Case(path, options) for path in kept}
        self._lock = threading.RLock()
        self._waiting: queue.SimpleQueue[tuple[Case, str | None] | None] = queue.SimpleQueue()
        threading.Thread(target=self._work, daemon=True).start()

    def cases(self) -> list[Case]:
        with self._lock:
            on_disk = [case for case in self._cases.values() if (case.folder / MEMORIAL).is_file()]
            return sorted(on_disk, key=lambda case: case.added_at, reverse=True)

    def get(self, key: str) -> Case | None:
        with self._lock:
            return self._cases.get(key)

    def add(self, data: bytes, name: str) -> Case:
        key = Case.key_of(data)
        with self._lock:
            case = self._cases.get(key) or Case(self.folder / key, self._options)
            case.store(data, name)
            self._cases[key] = case
            self.retry(case)
        return case

    def open(self, case: Case, password: str | None = None) -> None:
        """Queue the case, unless its audit is at hand, under way or known to fail."""
        with self._lock:
            if self._cases.pop(case.key, None):
                self._cases[case.key] = case
            if not (case.ready or case.busy or case.failure):
                case.busy = True
                self._waiting.put((case, password))

    def retry(self, case: Case, password: str | None = None) -> None:
        case.failure = None
        self.open(case, password)

    def remove(self, case: Case) -> None:
        with self._lock:
            try:
                shutil.rmtree(case.folder)
            except OSError as error:
                raise AuditError(
                    Message("The folder {path} could not be deleted: it may be in use.", path=str(case.folder))
                ) from error
            case.cancelled = True
            self._cases.pop(case.key, None)

    def close(self) -> None:
        """Stop the audit under way at its next page."""
        with self._lock:
            for case in self._cases.values():
                case.cancelled = True
        self._waiting.put(None)

    def _work(self) -> None:
        while job := self._waiting.get():
            case, password = job
            case.audit(password)
            with self._lock:
                others = [other for other in self._cases.values() if other.ready and other is not case]
            for stale in others[: -(MOST_IN_MEMORY - 1)]:
                stale.forget()
