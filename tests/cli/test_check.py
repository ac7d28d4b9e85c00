import json
import os
import subprocess
import sys
import webbrowser

import openpyxl
import pytest

from auditor.model.options import Options
from auditor.pipeline import audit_file
from auditor.review import Decision, Review, Status, dump_review
from auditor.review.attaching import Attacher

SOUND, WRONG = 48, 84


@pytest.fixture
def files(write_memorial, tmp_path):
    write_memorial("sound.txt", volume=SOUND)
    write_memorial("wrong.txt", volume=WRONG)
    (tmp_path / "prose.txt").write_text("Segue em anexo o projeto.", encoding="utf-8")
    (tmp_path / "empty.pdf").write_bytes(b"")
    (tmp_path / "damaged.xlsx").write_bytes(b"PK\x03\x04" + bytes(200))
    return tmp_path


@pytest.mark.parametrize(
    ("names", "code"),
    [
        ("sound.txt", 0),
        ("wrong.txt", 1),
        ("absent.txt", 2),
        ("prose.txt", 3),
        ("sound.txt wrong.txt", 1),
        ("wrong.txt prose.txt", 3),
        ("prose.txt absent.txt wrong.txt", 2),
    ],
)
def test_exit_code(command, files, names, code):
    assert command("check", *names.split()).code == code


def test_summary_names_the_place_and_the_report(command, files):
    out = command("check", "wrong.txt").out
    assert "O memorial apresenta 1 erro." in out
    assert "1. Erro (linha 7). " in out
    assert "wrong.txt.auditoria.html" in out
    assert 'lang="pt-BR"' in (files / "wrong.txt.auditoria.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("call", ["check wrong.txt --lang en", "--lang=en check wrong.txt"])
def test_english(command, files, call):
    assert "1. Error (line 7). " in command(*call.split()).out
    assert 'lang="en"' in (files / "wrong.txt.auditoria.html").read_text(encoding="utf-8")


def test_a_file_with_nothing_to_check_is_not_called_sound(command, files):
    assert "Nada neste arquivo pôde ser conferido" in command("check", "prose.txt").out


def test_json_writes_no_file(command, files):
    before = set(files.iterdir())
    first = json.loads(command("check", "wrong.txt", "--format", "json").out)["checks"][0]
    assert (first["verdict"], first["severity"], first["at"]["line"]) == ("discrepancy", "error", 7)
    assert (first["stated"]["value"], first["expected"]["value"]) == (WRONG, pytest.approx(SOUND))
    assert set(files.iterdir()) == before


def test_json_stays_alone_on_standard_output(command, files):
    ran = command("check", "sound.txt", "absent.txt", "wrong.txt", "--format", "json", "-o", "out")
    printed = [json.loads(line) for line in ran.out.splitlines()]
    assert [audit["file"] for audit in printed] == ["sound.txt", "wrong.txt"]
    assert json.loads((files / "out/wrong.txt.auditoria.json").read_bytes()) == printed[1]


@pytest.mark.parametrize(("name", "start"), [("r.json", b'{"schema": 1'), ("new/r.html", b"<!doctype html>")])
@pytest.mark.parametrize("format", ["text", "json"])
def test_the_name_of_the_output_chooses_its_content(command, files, name, start, format):
    command("check", "sound.txt", "-o", name, "--format", format)
    assert (files / name).read_bytes().startswith(start)


@pytest.mark.parametrize("name", ["absent.txt", "empty.pdf", "damaged.xlsx", "."])
def test_an_unusable_file_gets_one_line_and_the_next_is_audited(command, files, name):
    ran = command("check", name, "sound.txt")
    (line,) = ran.err.splitlines()
    assert line.startswith(f"{name}: ")
    assert "AUDITOR_DEBUG" not in line
    assert (files / "sound.txt.auditoria.html").exists()


def test_a_defect_gets_one_line(command, files, monkeypatch):
    monkeypatch.delenv("AUDITOR_DEBUG", raising=False)
    monkeypatch.setattr("auditor.pipeline.audit_bytes", lambda *_: 1 / 0)
    ran = command("check", "sound.txt")
    assert (ran.code, len(ran.err.splitlines())) == (2, 1)
    assert "ZeroDivisionError" in ran.err


@pytest.mark.parametrize(
    "call",
    [
        "page.html -o page.html",
        "page.html -o sub/../page.html",
        "-o sound.txt wrong.txt",
        "sound.txt wrong.txt -o page.html",
    ],
)
def test_a_memorial_is_never_overwritten(command, files, write_memorial, call):
    write_memorial("page.html")
    before = {path: path.read_bytes() for path in files.iterdir()}
    assert command("check", *call.split()).code == 2
    assert {path: path.read_bytes() for path in files.iterdir()} == before


def test_equal_names_get_separate_reports(command, write_memorial, tmp_path):
    command("check", write_memorial("a/m.txt"), write_memorial("b/M.txt", 200), "-o", "out")
    assert {path.name for path in (tmp_path / "out").iterdir()} == {"m.txt.auditoria.html", "M.txt-2.auditoria.html"}


def test_wildcards_are_expanded_without_a_shell(command, write_memorial):
    for name in ("lote [2]/b.txt", "lote [2]/a.txt", "lote [2]/a.txt.auditoria.html"):
        write_memorial(name)
    out = command("check", "lote [2]/*", "--format", "json").out
    assert [json.loads(line)["file"] for line in out.splitlines()] == ["a.txt", "b.txt"]


def test_a_report_that_cannot_be_written_is_told(command, files):
    ran = command("check", "sound.txt", "-o", "wrong.txt/r.html")
    assert (ran.code, "Não foi possível gravar" in ran.err) == (2, True)


def test_open(command, files, monkeypatch):
    opened = []
    monkeypatch.setattr(webbrowser, "open", lambda address: opened.append(address) or True)
    command("check", "sound.txt", "--open")
    assert opened == [(files / "sound.txt.auditoria.html").resolve().as_uri()]


def test_a_dismissed_finding_does_not_count(command, files):
    audit = json.loads(command("check", "wrong.txt", "--format", "json").out)
    decisions = {audit["checks"][0]["id"]: Decision(Status.DISMISSED, "inclui a escola")}
    result = audit_file(files / "wrong.txt", Options())
    review = Attacher(result, Options()).anchored(Review("wrong.txt", audit["sha256"], decisions), result.audit)
    (files / "review.json").write_bytes(dump_review(review))
    ran = command("check", "wrong.txt", "--review", "review.json", "--format", "json")
    reviewed = json.loads(ran.out)
    assert (ran.code, reviewed["outcome"]) == (0, "clear")
    assert reviewed["checks"][0]["decision"] == {"status": "dismissed", "comment": "inclui a escola"}
    assert command("check", "sound.txt", "--review", "review.json").code == 2
    assert command("check", "wrong.txt", "--review", "review.json", "-o", "review.json").code == 2


def test_annotate(command, samples, tmp_path):
    command("check", samples / "cacimba-do-vento-faulty.xlsx", "--annotate", "-o", "out")
    book = openpyxl.load_workbook(tmp_path / "out/cacimba-do-vento-faulty.anotada.xlsx")
    (loss,) = (row for row in book["Adutora"].iter_rows() if row[0].value == "Perda de carga distribuída")
    assert loss[2].comment is not None


def test_pages(command, samples):
    out = command("figures", samples / "cacimba-do-vento-sound.pdf", "--pages", "1, 3-3", "--format", "json").out
    assert {figure["at"]["page"] for figure in json.loads(out)["figures"]} == {1, 3}


def test_a_narrow_console_and_a_hostile_name(write_memorial):
    path = write_memorial("√π\x1b[2J.txt" if os.name == "posix" else "√π [2J.txt")
    environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    ran = subprocess.run([sys.executable, "-m", "auditor", "check", path], capture_output=True, env=environment)
    assert (ran.returncode, ran.stderr) == (0, b"")
    assert ran.stdout.decode("cp1252").startswith("?? [2J.txt: Não foi encontrado erro nem alerta")


def test_a_text_file_loads_no_heavy_library(write_memorial):
    program = "import sys; from auditor.cli import main; main(sys.argv[1:]); print(*sys.modules)"
    ran = subprocess.run([sys.executable, "-c", program, "check", write_memorial("m.txt")], capture_output=True)
    loaded = set(ran.stdout.decode(errors="replace").split())
    assert "auditor.pipeline" in loaded
    assert loaded.isdisjoint({"pandas", "openpyxl", "pdfplumber", "pypdfium2", "flask", "rich", "distributed"})
