import json

import docx
import openpyxl
import pytest

from auditor.cli import main
from tests.review.memorials import FAULTY, MENDED


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.txt").write_bytes(FAULTY.encode())
    (tmp_path / "b.txt").write_bytes(MENDED.encode())
    return tmp_path


def test_compare_follows_a_finding_and_an_input_to_other_lines(capsys):
    assert main(["compare", "a.txt", "b.txt", "--format", "json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert [(fate["old"]["at"], fate["new"]["at"]) for fate in found["mended"]] == [("linha 4", "linha 7")]
    assert [(each["old"]["value"], each["new"]["value"]) for each in found["inputs"]] == [(1200, 1600)]
    assert found["remaining"] == found["introduced"] == found["unconfirmed"] == []


def test_compare_exits_with_one_when_the_new_revision_has_errors(folder, capsys):
    assert main(["compare", "b.txt", "a.txt", "-o", "c.html", "--lang", "en"]) == 1
    assert "Findings mended: 0; remaining: 0; new: 1." in capsys.readouterr().out
    assert "New findings" in (folder / "c.html").read_text(encoding="utf-8")


def test_compare_names_the_file_that_it_cannot_use(capsys):
    assert main(["compare", "a.txt", "absent.txt"]) == 2
    assert capsys.readouterr().err.startswith("absent.txt: ")


def test_export_writes_each_kind_of_file(folder):
    assert main(["export", "a.txt", "--accept-all", "-o", "p.docx", "-o", "v.xlsx", "-o", "v.csv"]) == 0
    assert "5,10 m" in [cell.text for row in docx.Document("p.docx").tables[1].rows for cell in row.cells]
    assert openpyxl.load_workbook("v.xlsx").active["G2"].value == 8.5
    assert ";8,5;5,1;m;" in (folder / "v.csv").read_text(encoding="utf-8-sig")


@pytest.mark.parametrize(
    ("outputs", "cause"),
    [(["t.csv"], "which is an input"), (["v.pdf"], ".docx, .xlsx, .csv"), (["v.csv", "p.docx"], "has been accepted")],
)
def test_a_refused_export_writes_nothing(folder, capsys, outputs, cause):
    (folder / "a.txt").rename(folder / "t.csv")
    assert main(["export", "t.csv", "--lang", "en", *(f"--output={name}" for name in outputs)]) == 2
    assert cause in capsys.readouterr().err
    assert {path.name for path in folder.iterdir()} == {"t.csv", "b.txt"}
    assert (folder / "t.csv").read_bytes() == FAULTY.encode()
