import sys

import pytest

from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.readers import office, read

RTF = rb"{\rtf1\ansi Vaz\'e3o = 2,5 m{\super 3}/h\par K{\sub 1}\tab 1,2\par}"


@pytest.mark.skipif(office.find() is None, reason="LibreOffice is not installed")
@pytest.mark.parametrize("suffix", [".rtf", ".doc"])
def test_older_formats_are_read_through_libreoffice(suffix):
    data = RTF if suffix == ".rtf" else office.convert(RTF, ".rtf", suffix)
    rows = read(data, "memorial", Options()).rows
    assert [[cell.text for cell in row.cells] for row in rows] == [["Vazão = 2,5 m³/h"], ["K_1", "1,2"]]


def test_without_libreoffice_the_message_gives_both_remedies(monkeypatch):
    monkeypatch.setattr(office, "find", lambda: None)
    with pytest.raises(AuditError, match=r"RTF exige o LibreOffice.*instale-o ou salve o arquivo como DOCX"):
        read(RTF, "memorial.doc", Options())


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in for LibreOffice is a shell script")
@pytest.mark.parametrize(
    ("script", "seconds", "cause"), [("exit 1", 60, "não conseguiu abrir"), ("sleep 60", 0, "não converteu")]
)
def test_a_failed_conversion_is_explained(tmp_path, monkeypatch, script, seconds, cause):
    program = tmp_path / "soffice"
    program.write_text(f"#!/bin/sh\n{script}\n")
    program.chmod(0o700)
    monkeypatch.setattr(office, "find", lambda: program)
    monkeypatch.setattr(office, "TIMEOUT_SECONDS", seconds)
    with pytest.raises(AuditError, match=cause):
        read(RTF, "memorial.rtf", Options())
