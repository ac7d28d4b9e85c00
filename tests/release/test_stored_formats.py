"""Files that an earlier release wrote must open. When a format changes, add a fixture and keep the old ones."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import jsonschema
import pytest

from auditor.batch import index
from auditor.batch.records import Entry
from auditor.batch.summary import Summary
from auditor.batch.writing import write_summaries
from auditor.model.errors import AuditError
from auditor.report import json_output

# Both come from a memorial whose line 7 says that 1,2 × 400 × 100 / 1000 is 84; the index has an empty file too.
FIXTURES = Path(__file__).with_name("fixtures")


@pytest.fixture
def index_file(tmp_path):
    return Path(shutil.copy(FIXTURES / "batch-index-1.sqlite", tmp_path))


def test_the_current_versions_have_fixtures():
    assert (FIXTURES / f"audit-{json_output.SCHEMA_VERSION}.json").exists()
    assert (FIXTURES / f"batch-index-{index.VERSION}.sqlite").exists()


def test_an_audit_of_version_1():
    stored = json.loads((FIXTURES / "audit-1.json").read_bytes())
    jsonschema.validate(stored, json.loads(json_output.SCHEMA_FILE.read_bytes()))
    audit = json_output.from_json(stored)
    (finding,) = audit.findings
    assert (audit.file, audit.outcome, finding.at.line) == ("memorial.txt", "findings", 7)
    assert (finding.stated.value, finding.expected.value) == (84, pytest.approx(48))


def test_a_batch_index_of_version_1(index_file, tmp_path):
    with closing(sqlite3.connect(index_file)) as connection:
        keys = connection.execute("SELECT key, guard FROM audits").fetchall()
    with closing(index.Index(index_file)) as opened:
        records = {record.status: record for record in (opened.get(*key) for key in keys)}
        assert not opened.has_summaries("of another run")
    (finding,) = records["findings"].findings
    assert (finding.place, finding.stated, finding.expected) == ("line 7", 84, pytest.approx(48))
    assert records["failed"].cause == "The file is empty."
    write_summaries(Summary.of([Entry(*pair) for pair in records.items()]), tmp_path, "en")
    assert ";84;48;" in (tmp_path / "achados.csv").read_text(encoding="utf-8")


def test_a_batch_index_of_a_newer_version_is_refused_and_kept(index_file):
    with closing(sqlite3.connect(index_file)) as connection:
        connection.execute(f"PRAGMA user_version = {index.VERSION + 1}")
    before = index_file.read_bytes()
    with pytest.raises(AuditError, match="versão mais nova"):
        index.Index(index_file)
    assert index_file.read_bytes() == before
