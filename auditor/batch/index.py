"""The SQLite file in which a batch remembers what it has audited."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path

from auditor.batch.records import Finding, Record
from auditor.model.errors import AuditError
from auditor.model.message import Message

VERSION = 1

_SCHEMA = f"""
BEGIN;
CREATE TABLE audits (
    key TEXT PRIMARY KEY,  -- SHA-256 of the content, the rules, the options and the program's version
    guard TEXT NOT NULL,   -- the time and memory allowed
    record TEXT NOT NULL   -- JSON
);
CREATE TABLE summaries (stamp TEXT NOT NULL);  -- one row: what the summaries were last written from
PRAGMA user_version = {VERSION};
COMMIT;
"""


class Index:
    """Each record is committed as it comes, so a kill loses only the files in progress."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with self._explaining():
            try:
                self._connect()
            except sqlite3.DatabaseError as error:
                if error.sqlite_errorcode not in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT):
                    raise
                # All that it holds can be worked out again.
                path.replace(path.with_suffix(".damaged"))
                self._connect()

    def _connect(self) -> None:
        self._connection = connection = sqlite3.connect(self._path, timeout=1, isolation_level=None)
        try:
            # The lock is kept until the end, which keeps a second batch out of this folder.
            connection.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT;")
            (version,) = connection.execute("PRAGMA user_version").fetchone()
            if version > VERSION:
                raise AuditError(
                    Message("{path} was made by a newer version: update the program.", path=str(self._path))
                )
            if version == 0:
                connection.executescript(_SCHEMA)
        except BaseException:
            connection.close()
            raise

    def get(self, key: str, guard: str) -> Record | None:
        """A failure counts only under the guard that it happened under: with more time, the file may pass."""
        with self._explaining():
            row = self._connection.execute("SELECT guard, record FROM audits WHERE key = ?", (key,)).fetchone()
        if row is None:
            return None
        stored = json.loads(row[1])
        findings = tuple(Finding(**finding) for finding in stored["findings"])
        record = Record(**{**stored, "findings": findings, "template": tuple(stored["template"])})
        return None if record.status == "failed" and row[0] != guard else record

    def put(self, key: str, guard: str, record: Record) -> None:
        with self._explaining():
            self._connection.execute("REPLACE INTO audits VALUES (?, ?, ?)", (key, guard, json.dumps(asdict(record))))

    def has_summaries(self, stamp: str) -> bool:
        with self._explaining():
            return (stamp,) in self._connection.execute("SELECT stamp FROM summaries").fetchall()

    def put_summaries(self, stamp: str) -> None:
        with self._explaining():
            self._connection.execute("REPLACE INTO summaries (rowid, stamp) VALUES (1, ?)", (stamp,))

    def close(self) -> None:
        self._connection.close()

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.DatabaseError as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                message = Message("Another batch is writing to {path}: wait for it.", path=str(self._path.parent))
            else:
                message = Message("The index {path} cannot be used ({cause}).", path=str(self._path), cause=str(error))
            raise AuditError(message) from error
