import os
from pathlib import Path

import pytest

from auditor.model.errors import AuditError
from auditor.report.files import write_atomically


def test_a_file_is_replaced_and_nothing_else_is_left(tmp_path):
    path = tmp_path / "new" / "report.html"
    write_atomically(path, b"old")
    write_atomically(path, b"new")
    assert [(each, each.read_bytes()) for each in path.parent.iterdir()] == [(path, b"new")]


def test_a_file_open_in_another_program_stays_whole(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError

    path = tmp_path / "resumo.xlsx"
    path.write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(AuditError, match="aberto em outro programa"):
        write_atomically(path, b"new")
    assert [(each, each.read_bytes()) for each in tmp_path.iterdir()] == [(path, b"old")]


@pytest.mark.skipif(os.name != "posix", reason="needs a named pipe")
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with os.fdopen(os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_atomically(tmp_path / "pipe", b"report")
        assert reader.read() == b"report"
